package fortran

import (
	"github.com/lp68/lp68/emulator/fortran/internal/resolve"
	"github.com/lp68/lp68/emulator/fortran/internal/syntax"
	"github.com/lp68/lp68/emulator/internal/timing"
	"github.com/lp68/lp68/formats/decimal"
	"github.com/lp68/lp68/formats/er"
)

// integer returns a function that works out an integer expression.
func (r *runner) integer(e *resolve.Expr) func() int {
	switch e.Op {
	case resolve.Load:
		return r.loadInteger(e.Ref)
	case resolve.Bracket:
		return r.integer(e.Args[0])
	case resolve.Negate:
		x := r.integer(e.Args[0])
		return timed(r, costs(timing.Sign), func() int { return -x() })
	case resolve.Abs:
		x := r.integer(e.Args[0])
		return timed(r, costs(timing.Sign), func() int { return abs(x()) })
	case resolve.Convert:
		x := r.real(e.Args[0])
		return timed(r, costs(timing.Convert), func() int { return r.toInteger(x(), e.Pos) })
	case resolve.CallStatement, resolve.CallSubprogram:
		call := r.function(e)
		return func() int { return call().Int() }
	case resolve.TooLongAnInteger:
		return func() int {
			r.refuseLongInteger(e.Pos, "this constant")
			return 0
		}
	}
	return r.integerArithmetic(e)
}

func abs(n int) int { return max(n, -n) }

func (r *runner) loadInteger(ref *resolve.Ref) func() int {
	if ref.Subscripts == nil {
		n := r.counter(ref)
		return func() int { return r.valueOf(n) }
	}
	place := r.place(ref)
	return func() int { return r.load(ref, place()).Int() }
}

func (r *runner) integerArithmetic(e *resolve.Expr) func() int {
	x, y := r.integer(e.Args[0]), r.integer(e.Args[1])
	switch e.Op {
	case resolve.Add:
		return timed(r, costs(timing.IntegerAdd), func() int { return r.fourDigits(x()+y(), e.Pos) })
	case resolve.Subtract:
		return timed(r, costs(timing.IntegerAdd), func() int { return r.fourDigits(x()-y(), e.Pos) })
	case resolve.Multiply:
		return timed(r, costs(timing.IntegerMultiply), func() int { return r.fourDigits(x()*y(), e.Pos) })
	}
	apply, ops := divide, costs(timing.IntegerDivide)
	if e.Op == resolve.Power {
		apply, ops = power, costs(timing.IntegerMultiply, timing.IntegerMultiply)
	}
	return timed(r, ops, func() int {
		a, b := x(), y()
		result, code := apply(a, b)
		if code != "" {
			r.raiseInteger(code, e.Pos, operation(e.Op, a, b), result)
		}
		return result
	})
}

// fourDigits keeps the sign and the last four digits, as the machine does without a message: fortran/integers.out.
func (r *runner) fourDigits(n int, at syntax.Pos) int {
	if uint(n+decimal.MaxInteger) > 2*decimal.MaxInteger {
		return r.wrap(n, at)
	}
	return n
}

func (r *runner) wrap(n int, at syntax.Pos) int {
	if r.hasLongIntegers() {
		r.refuseLongInteger(at, n)
	}
	return n % (decimal.MaxInteger + 1)
}

func (r *runner) hasLongIntegers() bool { return r.program.integerDigits > 4 }

func (r *runner) refuseLongInteger(at syntax.Pos, what any) {
	r.stop(Fault, at, "%v is beyond 9999. *FANDK asks for integers of %d digits, and lp68 has only four",
		what, r.program.integerDigits)
}

// raiseInteger prints an ER line, unless longer integers would have given another result.
func (r *runner) raiseInteger(code string, at syntax.Pos, what string, result int) {
	if r.hasLongIntegers() && abs(result) == decimal.MaxInteger {
		r.refuseLongInteger(at, what)
	}
	r.raise([]string{code}, at, what, result)
}

func (r *runner) toInteger(x decimal.Number, at syntax.Pos) int {
	n, fits := x.Integer()
	if !fits {
		r.raiseInteger(er.OverFourDigits, at, x.String(), n)
	}
	return n
}

func divide(a, b int) (quotient int, code string) {
	if b == 0 {
		return decimal.MaxInteger, er.IntegerDivisionByZero
	}
	return a / b, ""
}

func power(base, exponent int) (result int, code string) {
	sign := 1
	if base < 0 && exponent%2 != 0 {
		sign = -1
	}
	switch {
	case exponent == 0 || abs(base) == 1:
		return sign, ""
	case exponent < 0 && base == 0:
		return decimal.MaxInteger, er.IntegerZeroToNegative
	case exponent < 0:
		return 0, er.IntegerToNegative
	case base == 0:
		return 0, ""
	}
	result = 1
	for range exponent {
		result *= abs(base)
		if result > decimal.MaxInteger {
			return sign * decimal.MaxInteger, er.IntegerPowerTooLarge
		}
	}
	return sign * result, ""
}
