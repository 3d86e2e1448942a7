package fortran

import (
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran/internal/resolve"
	"github.com/lp68/lp68/emulator/internal/timing"
)

// loop is a DO, or a loop in a list. It keeps nothing of its own: the index, the
// step and the limit are read afresh each time (fortran/do-loops.job).
type loop struct {
	index, first, limit, step counter
	body                      int // the first statement of a DO's range
}

func (r *runner) loop(written resolve.Range) *loop {
	bound := func(b resolve.Bound) counter {
		if b.Ref != nil {
			return r.counter(b.Ref)
		}
		return counter{slot: &slot{cell: &cell{integer: int32(b.Constant), kind: integerKind}}}
	}
	return &loop{index: r.counter(written.Index), first: bound(written.First), limit: bound(written.Limit),
		step: bound(written.Step)}
}

// beginLoop makes no test, so every range runs at least once.
func (r *runner) beginLoop(l *loop) {
	r.storeInteger(l.index.slot.cell, r.fourDigits(r.valueOf(l.first), l.index.ref.Pos))
	if r.watched {
		timing.Count(&r.clock.Tally, timing.Store)
	}
}

// stepLoop adds the step to an index that is set, and reports whether to go round again.
func (r *runner) stepLoop(l *loop) (again bool) {
	index := l.index.slot.cell
	n := r.fourDigits(int(index.integer)+r.valueOf(l.step), l.index.ref.Pos)
	index.integer = int32(n)
	again = n <= r.valueOf(l.limit)
	if r.watched {
		timing.Count(&r.clock.Tally, timing.LoopStep)
	}
	return again
}

// thenStepLoops adds to a statement's code the ends of its loops. They are stepped from
// the innermost out, whichever way control came: fortran/shared-last-statement.job.
func (r *runner) thenStepLoops(code func() int, s *resolve.Statement, next int) func() int {
	var loops []*loop
	for _, do := range s.Closes {
		l := r.loop(r.statements[do].Range)
		l.body, loops = do+1, append(loops, l)
	}
	general := func() int {
		code()
		for _, l := range loops {
			if l.index.slot.cell.kind != integerKind {
				r.leaveUnsetLoop(l)
				continue
			}
			again := r.stepLoop(l)
			if r.watched {
				r.recordLoop(l, emulator.LoopStep{Again: again})
			}
			if again {
				return l.body
			}
		}
		return next
	}
	if s.Kind == emulator.Continue {
		return r.quickContinue(loops[0], general)
	}
	return general
}

// leaveUnsetLoop does what every recording of the bulletin's listing did, when its
// first pivot was in row 1 and its jump to statement 23 came before any DO 23 JJ.
func (r *runner) leaveUnsetLoop(l *loop) {
	index := l.index.ref
	r.refuseOverlap(index, l.index.slot.cell)
	if r.watched {
		timing.Count(&r.clock.Tally, timing.LoopStep)
		r.recordLoop(l, emulator.LoopStep{Unset: true})
	}
	if r.firstTime(l) {
		r.notify(emulator.Notice{Kind: emulator.UnsetIndex}, r.here(),
			"a jump came to the end of the loop over %s, from card %d, before %[1]s had ever been set. "+
				"lp68 leaves that loop, as the recorded machine did; on a 1620 it depended on leftover storage",
			index.Name, index.Pos.Card)
	}
}
