package fortran

import (
	"cmp"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran/internal/resolve"
	"github.com/lp68/lp68/emulator/internal/timing"
	"github.com/lp68/lp68/formats"
)

// lastCardSwitch is the sense switch that is on once the last card has been read.
const lastCardSwitch = 9

// statement returns the code of a statement, which returns where to go next.
func (r *runner) statement(at int) func() int {
	s := r.statements[at]
	code := r.action(s, at+1)
	if s.Closes != nil && s.Kind != emulator.Return {
		code = r.thenStepLoops(code, s, at+1)
	}
	if r.watched {
		return r.watch(code, at)
	}
	return code
}

func (r *runner) action(s *resolve.Statement, next int) func() int {
	switch s.Kind {
	case emulator.Assign:
		return r.assignment(s, next)
	case emulator.If:
		return r.arithmeticIf(s)
	case emulator.IfSwitch:
		return r.ifSwitch(s)
	case emulator.GoTo:
		return r.goTo(s)
	case emulator.Do:
		l := r.loop(s.Range)
		return then(next, func() {
			r.beginLoop(l)
			r.recordSet(l.index.ref, l.index.slot.cell)
		})
	case emulator.Continue:
		return func() int { return next }
	case emulator.Call:
		call := r.call(s.Value)
		return then(next, func() {
			r.report()
			call()
		})
	case emulator.Return, emulator.End:
		return func() int { return returned }
	case emulator.Exit:
		return then(next, func() { r.finish(End) })
	case emulator.Stop:
		return then(next, r.printStop)
	case emulator.Pause:
		return then(next, r.pause)
	case emulator.Read, emulator.Accept:
		return then(next, r.input(s))
	}
	return then(next, r.output(s))
}

// then returns code that does something and goes on to a fixed statement.
func then(next int, do func()) func() int {
	return func() int {
		do()
		return next
	}
}

// assignment works out the value before it finds the place.
func (r *runner) assignment(s *resolve.Statement, next int) func() int {
	place := r.place(s.Ref)
	if r.watched {
		value := r.value(s.Value)
		return timed(r, costs(timing.Store), then(next, func() {
			v, c := value(), place()
			r.store(c, v)
			r.recordSet(s.Ref, c)
		}))
	}
	if s.Ref.IsReal {
		value := r.real(s.Value)
		return r.quickStore(s.Ref, value, next, func() int {
			x := value()
			r.storeReal(place(), x)
			return next
		})
	}
	value := r.integer(s.Value)
	return func() int {
		n := value()
		r.storeInteger(place(), n)
		return next
	}
}

func (r *runner) arithmeticIf(s *resolve.Statement) func() int {
	targets := [3]int(s.Targets)
	if r.watched {
		value := r.value(s.Value)
		return timed(r, costs(timing.Test), func() int {
			v := value()
			r.step.Value, r.step.Sign = v, v.Real().Sign()
			return targets[r.step.Sign+1]
		})
	}
	if s.Value.IsReal {
		value := r.real(s.Value)
		return func() int { return targets[value().Sign()+1] }
	}
	value := r.integer(s.Value)
	return r.quickCompare(s.Value, targets, func() int { return targets[cmp.Compare(value(), 0)+1] })
}

func (r *runner) ifSwitch(s *resolve.Statement) func() int {
	isOn := func() bool { return r.machine.Switches[s.Switch-1] }
	if s.Switch == lastCardSwitch {
		isOn = func() bool { return r.machine.Reader.Fed() > 0 && r.machine.Reader.Left() == 0 }
	}
	return func() int {
		if isOn() {
			r.step.Sign = 1
			return s.Targets[0]
		}
		return s.Targets[1]
	}
}

func (r *runner) goTo(s *resolve.Statement) func() int {
	if s.Ref == nil {
		target := s.Targets[0]
		return func() int { return target }
	}
	index := r.counter(s.Ref)
	return func() int {
		n := r.valueOf(index)
		if n < 1 || n > len(s.Targets) {
			r.stop(Fault, s.Ref.Pos, "%s is %d, and this computed GO TO has choices from 1 to %d. "+
				"The 1620 would have jumped to an unknown place", s.Ref.Name, n, len(s.Targets))
		}
		r.step.Value = formats.Int(n)
		return s.Targets[n-1]
	}
}

// printStop shows no number, whatever the statement has: fortran/devices.out.
func (r *runner) printStop() {
	r.machine.Printer.Print(stopFormat)
	r.finish(Stop)
}

var stopFormat = formats.MustParse("(5H STOP/)")

// finish ends the run at a statement that means to.
func (r *runner) finish(ending Ending) {
	r.report()
	panic(Result{Ending: ending})
}

func (r *runner) pause() {
	r.notify(emulator.Notice{Kind: emulator.Paused}, r.here(),
		"the 1620 would wait at this PAUSE until the operator pressed START; lp68 goes on")
}
