// Package exact solves a deck's problem in fractions, and proves the answer.
package exact

import (
	"math/big"
	"slices"

	"github.com/lp68/lp68/formats/decimal"
)

// Problem is a matrix in the bulletin's form: each row but the last gives a
// slack, which may not be negative; the last is to be maximized; the last
// column holds the constants.
//
// Its variables are numbered from 0: the activities, then the slacks.
type Problem struct {
	A            [][]*big.Rat
	RowLabels    []int
	ColumnLabels []int
	// Minimizes is set if the deck had the negative of the last row, to be minimized.
	Minimizes bool
}

// Constraints returns the number of rows without the objective, which is also the objective's index.
func (p *Problem) Constraints() int { return len(p.A) - 1 }

// Activities returns the number of columns without the constants, which is also the constants' index.
func (p *Problem) Activities() int { return len(p.A[0]) - 1 }

// Label returns a variable's label.
func (p *Problem) Label(variable int) int {
	if variable < p.Activities() {
		return p.ColumnLabels[variable]
	}
	return p.RowLabels[variable-p.Activities()]
}

// Shown turns a value of the given row between the bulletin's form and the deck's own.
func (p *Problem) Shown(row int, value *big.Rat) *big.Rat {
	if p.Minimizes && row == p.Constraints() {
		return Neg(value)
	}
	return value
}

// Value returns a row's value at the given activity levels.
func (p *Problem) Value(row int, levels []*big.Rat) *big.Rat {
	return dot(p.A[row], append(slices.Clip(levels), big.NewRat(1, 1)))
}

func dot(a, b []*big.Rat) *big.Rat {
	sum, term := new(big.Rat), new(big.Rat)
	for i := range b {
		if a[i].Sign() != 0 && b[i].Sign() != 0 {
			sum.Add(sum, term.Mul(a[i], b[i]))
		}
	}
	return sum
}

// Decimal returns digits × 10^power.
func Decimal(digits int64, power int) *big.Rat {
	scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(power, -power))), nil)
	if power < 0 {
		return new(big.Rat).SetFrac(big.NewInt(digits), scale)
	}
	return new(big.Rat).SetInt(scale.Mul(scale, big.NewInt(digits)))
}

// Of returns the value of a machine's number.
func Of(x decimal.Number) *big.Rat {
	mantissa, exponent := x.Parts()
	return Decimal(int64(mantissa), exponent-8)
}

// Neg returns -x.
func Neg(x *big.Rat) *big.Rat { return new(big.Rat).Neg(x) }

// Float returns the nearest float64, for comparing with a tolerance and for drawing.
func Float(x *big.Rat) float64 {
	f, _ := x.Float64()
	return f
}

// Approximate returns x in decimals, to so many significant digits.
func Approximate(x *big.Rat, digits int) string {
	return new(big.Float).SetPrec(128).SetRat(x).Text('g', digits)
}

// Short returns x as a fraction while that is easy to read, and otherwise as "about" its decimals.
func Short(x *big.Rat) string {
	fraction := x.RatString()
	if len(fraction) <= 21 {
		return fraction
	}
	return "about " + Approximate(x, 10)
}

// Plain returns all the digits of a number that was read from decimals.
func Plain(x *big.Rat) string {
	digits, _ := x.FloatPrec()
	return x.FloatString(digits)
}
