package fortran

import (
	"fmt"
	"slices"

	"github.com/lp68/lp68/emulator/fortran/internal/resolve"
	"github.com/lp68/lp68/emulator/internal/timing"
)

// counter is a plain integer variable, or a constant that stands where one may: in a subscript or a loop's range.
type counter struct {
	slot *slot
	ref  *resolve.Ref
}

func (r *runner) counter(ref *resolve.Ref) counter { return counter{&r.slots[ref.ID], ref} }

func (r *runner) valueOf(n counter) int {
	c := n.slot.cell
	if c.kind != integerKind {
		r.loadFailed(n.ref, c)
	}
	return int(c.integer)
}

// address returns how far an element lies from the start of its array. Arrays
// lie by columns, so that is the offset plus each index times its stride.
func (r *runner) address(ref *resolve.Ref) (indexes []counter, strides []int, offset int) {
	stride := int(kindOf(ref.IsReal))
	for i, s := range ref.Subscripts {
		offset += (s.Offset - 1) * stride
		if s.Index != nil {
			indexes, strides = append(indexes, r.counter(s.Index)), append(strides, s.Factor*stride)
		}
		stride *= ref.Dimensions[i]
	}
	return indexes, strides, offset
}

// place returns a function that finds the cell of a variable or an element.
func (r *runner) place(ref *resolve.Ref) func() *cell {
	array := &r.slots[ref.ID]
	if ref.Subscripts == nil {
		return func() *cell { return array.cell }
	}
	indexes, strides, offset := r.address(ref)
	return timed(r, slices.Repeat(costs(timing.Subscript), len(indexes)), func() *cell {
		at := array.first + offset
		for n, index := range indexes {
			at += r.valueOf(index) * strides[n]
		}
		if at < array.low || at >= array.high {
			r.refuseSubscripts(ref)
		}
		return &r.cells[at]
	})
}

// refuseSubscripts stops at an element that lies outside its array's storage. One that is
// only beyond its own side is another element, as on the machine: fortran/equivalence.job.
func (r *runner) refuseSubscripts(ref *resolve.Ref) {
	var values []int
	for _, s := range ref.Subscripts {
		value := s.Offset
		if s.Index != nil {
			value += s.Factor * r.valueOf(r.counter(s.Index))
		}
		values = append(values, value)
	}
	r.refuseElement(ref, subscripted(ref.Name, values))
}

func (r *runner) refuseElement(ref *resolve.Ref, element string) {
	extent := "the storage of DIMENSION " + subscripted(ref.Name, ref.Dimensions)
	s := r.slots[ref.ID]
	if ref.Class == resolve.Dummy {
		extent = fmt.Sprintf("the storage that the caller gave for %s, which ends with element %d",
			ref.Name, (s.high-s.first)/int(kindOf(ref.IsReal)))
	}
	r.stop(Fault, ref.Pos, "%s lies outside %s. The 1620 checked no subscript, and would have used whatever lay there",
		element, extent)
}

// eachElement calls do for all of an array, in the order of its storage.
func (r *runner) eachElement(ref *resolve.Ref, do func(*cell)) {
	array, stride := r.slots[ref.ID], int(kindOf(ref.IsReal))
	for n := range ref.Elements() {
		at := array.first + n*stride
		if at >= array.high {
			r.refuseElement(ref, fmt.Sprintf("element %d of %s", n+1, ref.Name))
		}
		do(&r.cells[at])
	}
}
