package fortran

import (
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
)

// Line is a statement's place in its program's listing.
type Line int

// Watch gives the watcher of steps, if there is one, the program's statements and variables.
func (r *Runtime) Watch(listing func() []emulator.Statement, symbols func() Symbols) {
	if r.watched = r.machine.OnStep != nil; r.watched {
		r.listing, r.symbols = listing(), symbols()
	}
}

// The next methods are small enough to be inlined, so that an unwatched
// statement costs one test of a flag.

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

// If is the arithmetic IF: it returns one of three statement numbers, by the sign of x.
func (r *Runtime) If(at Line, x decimal.Number, minus, zero, plus int) int {
	to := [3]int{minus, zero, plus}[x.Sign()+1]
	if r.watched {
		r.tellIf(at, formats.Real(x), to)
	}
	return to
}

// IfInteger is If for an integer expression whose minus and plus lead to the same statement.
func (r *Runtime) IfInteger(at Line, n, nonzero, zero int) int {
	if n != 0 {
		zero = nonzero
	}
	if r.watched {
		r.tellIfInteger(at, n, zero)
	}
	return zero
}

//go:noinline
func (r *Runtime) tell(at Line, was decimal.Number) {
	r.machine.OnStep(emulator.Step{Statement: &r.listing[at], Index: int(at), Memory: r, Was: formats.Real(was)})
}

//go:noinline
func (r *Runtime) tellIfInteger(at Line, n, to int) { r.tellIf(at, formats.Int(n), to) }

func (r *Runtime) tellIf(at Line, x formats.Value, to int) {
	r.machine.OnStep(emulator.Step{Statement: &r.listing[at], Index: int(at), Memory: r, Value: x, Sign: x.Real().Sign(), Goto: to})
}
