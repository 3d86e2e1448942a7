package resolve

import (
	"fmt"

	"github.com/lp68/lp68/emulator/fortran/internal/syntax"
)

// MaxDigits is the storage of the largest 1620. The variables may take no more,
// and neither may the constants.
const MaxDigits = 60_000

// link says that b begins so many digits after a.
type link struct {
	a, b      *Variable
	distance  int
	statement *syntax.Statement
	pos       syntax.Pos
}

// layOut gives every variable its address: first each program's own, then COMMON.
func (r *resolver) layOut(scopes []*scope) {
	var common []*Variable // of all programs, with addresses from the top of storage
	named := 0
	for _, s := range scopes {
		common = append(common, s.layOut()...)
		for _, b := range s.unit.Blocks {
			named += b.Digits
		}
	}
	r.CommonDigits = r.place(common)
	named += r.CommonDigits

	text := ""
	switch {
	case named > MaxDigits:
		text = fmt.Sprintf("the variables take %d digits, and the largest 1620 has 60,000; "+
			"a real takes 10 digits, and an integer 4", named)
	case r.Digits-named > MaxDigits:
		text = "the constants and the arguments take more than 60,000 digits, the storage of the largest 1620"
	default:
		return
	}
	r.errors = append(r.errors, syntax.Error{Pos: firstDimension(scopes), Text: text})
}

func firstDimension(scopes []*scope) syntax.Pos {
	for _, s := range scopes {
		for _, statement := range s.statements {
			if _, ok := statement.Node.(*syntax.Dimension); ok {
				return statement.Start()
			}
		}
	}
	return scopes[0].statements[0].Start()
}

// place moves variables, whose distances are fixed, to the next free address. It returns their extent.
func (r *resolver) place(b []*Variable) (digits int) {
	if len(b) == 0 {
		return 0
	}
	low, high := b[0].Address, b[0].Address
	for _, v := range b {
		low, high = min(low, v.Address), max(high, v.Address+v.Digits())
	}
	for _, v := range b {
		v.Address += r.Digits - low
	}
	r.Digits += high - low
	return high - low
}

// layOut places the program's own variables, and returns those in COMMON.
func (s *scope) layOut() (common []*Variable) {
	links := map[*Variable][]link{}
	for _, l := range s.links {
		links[l.a] = append(links[l.a], l)
		links[l.b] = append(links[l.b], link{l.b, l.a, -l.distance, l.statement, l.pos})
	}
	placed := map[*Variable]bool{}

	// COMMON is filled downward, but an array in it still runs upward: fortran/common-order.job.
	address := 0
	for _, v := range s.common {
		address -= v.Digits()
		v.Address, placed[v] = address, true
	}
	common = s.extend(s.common, links, placed)
	for _, v := range common {
		v.Class = Common
	}

	for _, v := range s.unit.Variables {
		if placed[v] || v.Class == Dummy {
			continue
		}
		placed[v] = true
		tied := s.extend([]*Variable{v}, links, placed)
		digits := s.place(tied)
		if v.Class == Local {
			s.unit.Blocks = append(s.unit.Blocks, Block{tied, digits})
		}
	}
	return common
}

// extend adds to some placed variables all that EQUIVALENCE ties to them.
func (s *scope) extend(b []*Variable, links map[*Variable][]link, placed map[*Variable]bool) []*Variable {
	contradicted := false
	for i := 0; i < len(b); i++ {
		for _, l := range links[b[i]] {
			address := l.a.Address + l.distance
			switch {
			case !placed[l.b]:
				l.b.Address, placed[l.b] = address, true
				b = append(b, l.b)
			case l.b.Address != address && !contradicted:
				contradicted = true
				s.errors = append(s.errors, l.statement.Error(l.pos, syntax.NotRecorded,
					"%s and %s cannot share storage in this way, "+
						"because COMMON or another EQUIVALENCE places them otherwise", l.a.Name, l.b.Name))
			}
		}
	}
	return b
}
