package fortran

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran/internal/resolve"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
)

// cellDigits divides the sizes of both a real and an integer, so each begins at a cell.
const cellDigits = 2

// kind is what a cell holds, as the number of cells that the value covers.
type kind uint8

const (
	unset       kind = 0
	integerKind kind = emulator.IntegerDigits / cellDigits
	realKind    kind = emulator.RealDigits / cellDigits
)

func (k kind) String() string {
	if k == realKind {
		return "a real"
	}
	return "an integer"
}

func kindOf(isReal bool) kind {
	if isReal {
		return realKind
	}
	return integerKind
}

// cell is an address at which a value may begin. No two values overlap: to store
// one clears any that it covers. So a load or a store that finds its own kind in
// the cell need look no further, and an unset cell reads as zero.
type cell struct {
	real    decimal.Number
	integer int32
	index   uint16 // its own place; the limits on storage keep it within 16 bits
	kind    kind
}

func (c *cell) value(k kind) formats.Value {
	if k == realKind {
		return formats.Real(c.real)
	}
	return formats.Int(int(c.integer))
}

// slot is where a variable is. That of a subprogram's argument changes with each call.
type slot struct {
	cell *cell
	// first is the index of that cell. The storage of the array that it lies in goes from low to before high.
	first, low, high int
}

type storage struct {
	cells []cell
	slots []slot // by [resolve.Variable.ID]
}

func (s *storage) allocate(p *resolve.Program) {
	s.cells, s.slots = make([]cell, p.Digits/cellDigits), make([]slot, len(p.Variables))
	for _, v := range p.Variables {
		if v.Class != resolve.Dummy {
			first := v.Address / cellDigits
			s.slots[v.ID] = slot{&s.cells[first], first, first, first + v.Digits()/cellDigits}
		}
	}
}

func (s *storage) clearStorage(p *resolve.Program) {
	for i := range s.cells {
		s.cells[i] = cell{index: uint16(i)}
	}
	for _, v := range p.Variables {
		if v.Class == resolve.Constant {
			s.store(s.slots[v.ID].cell, v.Value)
		}
	}
}

// overlapping returns a value that shares digits with one of kind k at c, or nil.
func (s *storage) overlapping(c *cell, k kind) *cell {
	at := int(c.index)
	for i := max(at-int(realKind), 0); i < at+int(k); i++ {
		other := &s.cells[i]
		if other.kind != unset && i+int(other.kind) > at {
			return other
		}
	}
	return nil
}

// claim makes room for a value of kind k at c.
func (s *storage) claim(c *cell, k kind) {
	for other := s.overlapping(c, k); other != nil; other = s.overlapping(c, k) {
		*other = cell{index: other.index}
	}
	c.kind = k
}

func (s *storage) storeReal(c *cell, x decimal.Number) {
	if c.kind != realKind {
		s.claim(c, realKind)
	}
	c.real = x
}

func (s *storage) storeInteger(c *cell, n int) {
	if c.kind != integerKind {
		s.claim(c, integerKind)
	}
	c.integer = int32(n)
}

func (s *storage) store(c *cell, v formats.Value) {
	if v.IsReal() {
		s.storeReal(c, v.Real())
	} else {
		s.storeInteger(c, v.Int())
	}
}

// load returns the value that ref has in c.
func (r *runner) load(ref *resolve.Ref, c *cell) formats.Value {
	k := kindOf(ref.IsReal)
	if c.kind != k {
		r.loadFailed(ref, c)
	}
	return c.value(k)
}

// loadFailed deals with a cell that does not hold what ref expects. If it returns, the cell reads as zero.
func (r *runner) loadFailed(ref *resolve.Ref, c *cell) {
	r.refuseOverlap(ref, c)
	if r.firstTime(ref.Variable) {
		r.notify(emulator.Notice{Kind: emulator.UnsetVariable, Doubtful: true}, ref.Pos,
			"%s is used before anything has set it. lp68 takes zero; the 1620 would have used whatever its "+
				"storage held",
			r.nameAt(ref.Variable, c))
	}
}

func (r *runner) refuseOverlap(ref *resolve.Ref, c *cell) {
	k := kindOf(ref.IsReal)
	other := r.overlapping(c, k)
	if other == nil {
		return
	}
	part := ""
	if other.kind == k {
		part = "part of "
	}
	r.stop(Fault, ref.Pos, "%s is read as %v, but its place in COMMON holds %s%v, %v, that was stored under "+
		"another name. The programs' COMMON statements must agree in order and kind",
		r.nameAt(ref.Variable, c), k, part, other.kind, other.value(other.kind))
}

// nameAt returns the name under which v has the cell c, like X or A(2,3).
func (r *runner) nameAt(v *resolve.Variable, c *cell) string {
	switch {
	case v.Class == resolve.Constant:
		return "the constant " + v.Name
	case v.Dimensions == nil:
		return v.Name
	}
	element := (int(c.index) - r.slots[v.ID].first) / int(kindOf(v.IsReal))
	subscripts := make([]int, len(v.Dimensions))
	for i, side := range v.Dimensions {
		subscripts[i] = element + 1
		if i < len(subscripts)-1 {
			subscripts[i], element = element%side+1, element/side
		}
	}
	return subscripted(v.Name, subscripts)
}

func subscripted(name string, subscripts []int) string {
	texts := make([]string, len(subscripts))
	for i, n := range subscripts {
		texts[i] = strconv.Itoa(n)
	}
	return fmt.Sprintf("%s(%s)", name, strings.Join(texts, ","))
}
