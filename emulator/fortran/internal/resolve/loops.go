package resolve

import (
	"slices"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran/internal/syntax"
)

func (s *scope) loopRange(written syntax.Range, ibm string) Range {
	r := Range{
		Index: s.integerVariable(written.Index, ibm,
			"the index of a loop is a plain integer variable, whose name begins with I to N"),
		First: s.bound(written.First, ibm), Limit: s.bound(written.Limit, ibm), Step: Bound{Constant: 1},
	}
	if written.Step != nil {
		r.Step = s.bound(written.Step, ibm)
	}
	if r.First.Ref == nil && r.Limit.Ref == nil && r.First.Constant > r.Limit.Constant {
		s.fail(written.Limit.Position(), ibm, "the loop's limit is below its first value; a loop can only count up")
	}
	return r
}

func (s *scope) bound(x syntax.Expr, ibm string) Bound {
	if constant, ok := x.(*syntax.Integer); ok {
		return Bound{Constant: constant.Value}
	}
	return Bound{Ref: s.integerVariable(x, ibm, "the first value, limit and step of a loop are integer constants "+
		"or plain integer variables; assign anything else to a variable first")}
}

// integerVariable fails with the given rule unless x is one.
func (s *scope) integerVariable(x syntax.Expr, ibm, rule string) *Ref {
	use := plainName(x)
	if use == nil || isRealName(use.Name) || s.isArray(use.Name) {
		s.fail(x.Position(), ibm, "%s", rule)
	}
	return s.whole(use)
}

// matchLoops tells the last statement of each range which loops it closes.
func (s *scope) matchLoops() {
	var open []int // DO statements, the innermost last
	for _, source := range s.executable {
		place := s.places[source]
		statement := s.Statements[place]
		endsHere := func(do int) bool { return s.Statements[do].Targets[0] == place }
		first := slices.IndexFunc(open, endsHere)
		if first >= 0 {
			s.check(source, func() { s.closeLoops(statement, open[first:], endsHere) })
			open = slices.DeleteFunc(open, endsHere)
		}
		if statement.Kind != emulator.Do || statement.Targets == nil || statement.Targets[0] < 0 {
			continue
		}
		s.check(source, func() {
			if statement.Targets[0] <= place {
				s.fail(source.Node.(*syntax.Do).Last.Pos, syntax.NotRecorded,
					"the last statement of a loop must come after its DO")
			}
			open = append(open, place)
		})
	}
}

func (s *scope) closeLoops(last *Statement, loops []int, endsHere func(int) bool) {
	at := s.current.Start()
	switch {
	case isJump(s.current):
		s.fail(at, syntax.DoEndsOnJump,
			"a loop cannot end on a GO TO or an IF; end it on a CONTINUE after this statement")
	case last.Kind == emulator.Do || last.Kind == emulator.End:
		s.fail(at, syntax.NotRecorded, "a loop cannot end on a DO or on END; end it on a CONTINUE")
	}
	for _, do := range slices.Backward(loops) {
		if !endsHere(do) {
			s.fail(at, syntax.CrossedLoops,
				"a loop ends here while the one that begins inside it, on card %d, is still open",
				s.Statements[do].Source.Cards[0])
		}
		last.Closes = append(last.Closes, do)
	}
}
