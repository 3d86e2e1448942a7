package fortran

import (
	"github.com/lp68/lp68/emulator/fortran/internal/resolve"
	"github.com/lp68/lp68/emulator/internal/timing"
	"github.com/lp68/lp68/formats/decimal"
)

// real returns a function that works out a real expression.
func (r *runner) real(e *resolve.Expr) func() decimal.Number {
	switch e.Op {
	case resolve.Load:
		return r.quickLoad(e.Ref, r.loadReal(e.Ref))
	case resolve.Bracket:
		return r.real(e.Args[0])
	case resolve.Negate:
		x := r.real(e.Args[0])
		return timed(r, costs(timing.Sign), func() decimal.Number { return x().Neg() })
	case resolve.Abs:
		x := r.real(e.Args[0])
		return timed(r, costs(timing.Sign), func() decimal.Number { return x().Abs() })
	case resolve.Convert:
		n := r.integer(e.Args[0])
		return timed(r, costs(timing.Convert), func() decimal.Number { return decimal.New(int64(n()), 0) })
	case resolve.Power:
		return r.realPower(e)
	case resolve.Library:
		return r.library(e)
	case resolve.CallStatement, resolve.CallSubprogram:
		call := r.function(e)
		return func() decimal.Number { return call().Real() }
	}
	return r.realArithmetic(e)
}

func (r *runner) loadReal(ref *resolve.Ref) func() decimal.Number {
	place := r.place(ref)
	return func() decimal.Number { return r.load(ref, place()).Real() }
}

type arithmetic struct {
	apply func(a, b decimal.Number) (decimal.Number, decimal.Fault)
	cost  timing.Operation
}

var realOps = map[resolve.Op]arithmetic{
	resolve.Add:      {decimal.Number.Add, timing.RealAdd},
	resolve.Subtract: {decimal.Number.Sub, timing.RealAdd},
	resolve.Multiply: {decimal.Number.Mul, timing.RealMultiply},
	resolve.Divide:   {decimal.Number.Div, timing.RealDivide},
}

// realOperation is a sum, a difference, a product or a quotient. Its closure holds
// it through one pointer, since Go saves all that a closure holds across each call.
type realOperation struct {
	x, y func() decimal.Number
	// xElement and yElement are short ways to an operand that is a mere element.
	xElement, yElement fixedElement

	apply func(a, b decimal.Number) (decimal.Number, decimal.Fault)
	raise func(a, b, result decimal.Number, fault decimal.Fault)
}

func (r *runner) realArithmetic(e *resolve.Expr) func() decimal.Number {
	op := realOps[e.Op]
	o := &realOperation{
		x: r.real(e.Args[0]), y: r.real(e.Args[1]), apply: op.apply,
		xElement: r.elementIn(e.Args[0]), yElement: r.elementIn(e.Args[1]),
		raise: func(a, b, result decimal.Number, fault decimal.Fault) {
			r.raise(fault.Codes(), e.Pos, operation(e.Op, a, b), result)
		},
	}
	if r.watched {
		o.apply = func(a, b decimal.Number) (decimal.Number, decimal.Fault) {
			timing.CountArithmetic(&r.clock.Tally, op.cost, a, b)
			return op.apply(a, b)
		}
	}
	return func() decimal.Number {
		a, ok := o.xElement.find().realValue()
		if !ok {
			a = o.x()
		}
		b, ok := o.yElement.find().realValue()
		if !ok {
			b = o.y()
		}
		result, fault := o.apply(a, b)
		if fault != 0 {
			o.raise(a, b, result, fault)
		}
		return result
	}
}

func (r *runner) realPower(e *resolve.Expr) func() decimal.Number {
	x := r.real(e.Args[0])
	if e.Args[1].IsReal {
		y := r.real(e.Args[1])
		return func() decimal.Number {
			a, b := x(), y()
			result, codes := a.Pow(b)
			if codes != nil {
				r.raise(codes, e.Pos, operation(e.Op, a, b), result)
			}
			if r.watched {
				timing.CountPower(&r.clock.Tally, a, b)
			}
			return result
		}
	}
	n := r.integer(e.Args[1])
	return func() decimal.Number {
		a, k := x(), n()
		result, codes := a.PowInt(k)
		if codes != nil {
			r.raise(codes, e.Pos, operation(e.Op, a, k), result)
		}
		if r.watched {
			timing.CountIntegerPower(&r.clock.Tally, a, k)
		}
		return result
	}
}

var routineCosts = map[string]timing.Operation{
	"SQRT": timing.Sqrt, "LOG": timing.Log, "EXP": timing.Exp,
	"SIN": timing.Sine, "COS": timing.Sine, "ATAN": timing.Atan,
}

func (r *runner) library(e *resolve.Expr) func() decimal.Number {
	x, routine, cost := r.real(e.Args[0]), e.Routine, routineCosts[e.Routine.Name]
	return func() decimal.Number {
		a := x()
		result, codes := routine.Of(a)
		if codes != nil {
			r.raise(codes, e.Pos, routine.Name+"("+a.String()+")", result)
		}
		if r.watched {
			timing.CountRoutine(&r.clock.Tally, cost, a, result)
		}
		return result
	}
}
