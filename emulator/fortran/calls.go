package fortran

import (
	"slices"
	"strings"

	"github.com/lp68/lp68/emulator/fortran/internal/resolve"
	"github.com/lp68/lp68/emulator/internal/timing"
	"github.com/lp68/lp68/formats"
)

// value returns a function that works out an expression of either kind.
func (r *runner) value(e *resolve.Expr) func() formats.Value {
	if e.IsReal {
		x := r.real(e)
		return func() formats.Value { return formats.Real(x()) }
	}
	n := r.integer(e)
	return func() formats.Value { return formats.Int(n()) }
}

// function returns a function that calls a statement function or a FUNCTION.
func (r *runner) function(e *resolve.Expr) func() formats.Value {
	if e.Op == resolve.CallStatement {
		return r.callStatementFunction(e)
	}
	call, result := r.call(e), &resolve.Ref{Variable: e.Unit.Result, Pos: e.Pos}
	return func() formats.Value {
		call()
		return r.load(result, r.slots[result.ID].cell)
	}
}

func (r *runner) callStatementFunction(e *resolve.Expr) func() formats.Value {
	if r.functions[e.Function] == nil { // all its calls share one body
		r.functions[e.Function] = r.value(e.Function.Body)
	}
	body, ops := r.functions[e.Function], costs(timing.Call)
	var args []func() formats.Value
	for _, arg := range e.Args {
		args, ops = append(args, r.value(arg)), append(ops, timing.Argument)
	}
	values := make([]formats.Value, len(args))
	return timed(r, ops, func() formats.Value {
		r.tick()
		for i, arg := range args { // all come first, since one may call the same function
			values[i] = arg()
		}
		for i, dummy := range e.Function.Dummies {
			r.store(r.slots[dummy.ID].cell, values[i])
		}
		return body()
	})
}

// call returns a function that runs a subprogram. Its arguments go by address: fortran/arguments.job.
func (r *runner) call(e *resolve.Expr) func() {
	var args []func() slot
	ops := costs(timing.Call)
	for _, arg := range e.Args {
		args, ops = append(args, r.argument(arg)), append(ops, timing.Argument)
	}
	given := make([]slot, len(args))
	return func() {
		for i, arg := range args { // all come first, since one may call the same subprogram
			given[i] = arg()
		}
		caller := r.at
		r.callers = append(r.callers, caller)
		r.refuseRecursion(e)
		for i, dummy := range e.Unit.Dummies {
			r.slots[dummy.ID] = given[i]
		}
		if r.watched {
			timing.Count(&r.clock.Tally, ops...)
		}
		r.execute(e.Unit.Entry)
		r.at, r.callers = caller, r.callers[:len(r.callers)-1]
	}
}

// argument returns a function that finds an argument's storage. An element stands for the array that starts there.
func (r *runner) argument(e *resolve.Expr) func() slot {
	if e.Op != resolve.Load {
		value, temporary := r.value(e), r.slots[e.Temporary.ID]
		return func() slot {
			r.store(temporary.cell, value())
			return temporary
		}
	}
	place, array := r.place(e.Ref), &r.slots[e.Ref.ID]
	return func() slot {
		c := place()
		return slot{c, int(c.index), array.low, array.high}
	}
}

func (r *runner) refuseRecursion(call *resolve.Expr) {
	first := slices.IndexFunc(r.callers, func(at int) bool { return r.statements[at].Unit == call.Unit })
	if first < 0 {
		return
	}
	var chain []string
	for _, at := range r.callers[first:] {
		chain = append(chain, r.statements[at].Unit.Name)
	}
	r.stop(Fault, call.Pos, "%s is called while it is still running (%s calls %[1]s). FORTRAN II has no recursion: "+
		"the 1620 would have lost its way back", call.Unit.Name, strings.Join(chain, " calls "))
}
