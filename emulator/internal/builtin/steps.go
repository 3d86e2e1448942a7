package builtin

import (
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/internal/timing"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
)

// Line is a statement's place in its program's listing.
type Line int

// Watch gives the clock and the watcher of steps, if there is either, the program's statements and variables.
func (r *Runtime) Watch(listing func() []emulator.Statement, symbols func() Symbols, work func() map[Line]Work) {
	r.clock = r.machine.Clock
	r.watched = r.machine.OnStep != nil || r.clock != nil
	if !r.watched {
		return
	}
	r.listing, r.symbols, r.work = listing(), symbols(), work()
	for _, s := range r.listing {
		if s.Kind == emulator.Do {
			r.loopEnds = append(r.loopEnds, s.Jumps[0])
		}
	}
	if r.clock != nil {
		timing.Count(&r.clock.Tally, timing.Start)
	}
}

// The next methods are small enough to be inlined, so that an unwatched
// statement costs one test of a flag.

// Watched reports whether anybody is told of the steps.
func (r *Runtime) Watched() bool { return r.watched }

// Did reports a statement that has been carried out.
func (r *Runtime) Did(at Line) {
	if r.watched {
		r.tell(at, decimal.Number{})
	}
}

// Changed reports an assignment to an element of A, with its old value.
func (r *Runtime) Changed(at Line, was decimal.Number) {
	if r.watched {
		r.tell(at, was)
	}
}

// If begins the arithmetic IF: p.If(s7, x).To(9, 9, 8).
func (r *Runtime) If(at Line, x decimal.Number) RealTest {
	if r.watched {
		r.tellIfReal(at, x)
	}
	return RealTest(x)
}

// IfDifference is If for a - b. Only a watcher needs the digits: the sign is that
// of a comparison, unless b is so near an end of the range that a fault could arise.
func (r *Runtime) IfDifference(at Line, a, b decimal.Number) IntegerTest {
	_, exponent := b.Parts()
	if r.watched || exponent < -90 || exponent > 90 {
		return IntegerTest(decimal.Number(r.If(at, r.Sub(a, b))).Sign())
	}
	return IntegerTest(a.Compare(b))
}

// IfInteger is If for an integer expression.
func (r *Runtime) IfInteger(at Line, n int) IntegerTest {
	if r.watched {
		r.tellIfInteger(at, n)
	}
	return IntegerTest(n)
}

// RealTest is the real expression of an arithmetic IF.
type RealTest decimal.Number

// IntegerTest is the integer expression of one, or has the sign of a real one.
type IntegerTest int

// To returns one of three statement numbers, by the expression's sign.
func (x RealTest) To(minus, zero, plus int) int {
	return IntegerTest(decimal.Number(x).Sign()).To(minus, zero, plus)
}

// To returns one of three statement numbers, by the expression's sign.
func (n IntegerTest) To(minus, zero, plus int) int {
	to := zero
	if n < 0 {
		to = minus
	}
	if n > 0 {
		to = plus
	}
	return to
}

//go:noinline
func (r *Runtime) tell(at Line, was decimal.Number) {
	r.send(at, emulator.Step{Was: formats.Real(was)})
}

//go:noinline
func (r *Runtime) tellIfInteger(at Line, n int) { r.tellIf(at, formats.Int(n)) }

//go:noinline
func (r *Runtime) tellIfReal(at Line, x decimal.Number) { r.tellIf(at, formats.Real(x)) }

func (r *Runtime) tellIf(at Line, x formats.Value) {
	sign := x.Real().Sign()
	r.send(at, emulator.Step{Value: x, Sign: sign, Goto: r.listing[at].Jumps[sign+1]})
}

func (r *Runtime) send(at Line, step emulator.Step) {
	if r.clock != nil {
		r.countStatement(at)
	}
	if r.machine.OnStep != nil {
		step.Statement, step.Index, step.Memory = &r.listing[at], int(at), r
		r.machine.OnStep(step)
	}
}
