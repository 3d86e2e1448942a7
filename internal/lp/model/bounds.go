package model

import (
	"errors"
	"math/big"

	"github.com/lp68/lp68/internal/lp/exact"
)

// relation is at most, equal, or at least.
type relation int

const (
	atMost relation = iota - 1
	equal
	atLeast
)

func (r relation) String() string { return [...]string{"at most", "exactly", "at least"}[r-atMost] }

// bound applies "something relation limit" to that thing's bounds.
func (r relation) bound(lower, upper **big.Rat, limit *big.Rat) {
	if r != atMost {
		*lower = limit
	}
	if r != atLeast {
		*upper = limit
	}
}

var relationSigns = map[string]relation{
	"<": atMost, "<=": atMost, "=<": atMost,
	">": atLeast, ">=": atLeast, "=>": atLeast,
	"=": equal, "==": equal,
}

// tighten adds a bound to those that a variable has been given already.
func (v *Variable) tighten(r relation, limit *big.Rat) {
	if r != atMost && (!v.hasLower || v.Lower == nil || limit.Cmp(v.Lower) > 0) {
		v.Lower, v.hasLower = limit, true
	}
	if r != atLeast && (v.Upper == nil || limit.Cmp(v.Upper) < 0) {
		v.Upper = limit
	}
}

// makeBinary keeps any bound that the file has given, as glpsol and HiGHS do.
func (v *Variable) makeBinary(line int) {
	v.Integer, v.Line = true, line
	if v.Upper == nil {
		v.Upper = big.NewRat(1, 1)
	}
}

// infinity is what solvers write for no bound.
var infinity = exact.Decimal(1, 20)

// boundOrLift is bound, except that an infinite limit lifts the bound.
func (r relation) boundOrLift(lower, upper **big.Rat, limit *big.Rat) error {
	if new(big.Rat).Abs(limit).Cmp(infinity) >= 0 {
		if limit.Sign() != -int(r) {
			return errors.New("nothing can meet this limit, which is infinite (1e20 or more) on the wrong side")
		}
		limit = nil
	}
	r.bound(lower, upper, limit)
	return nil
}
