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

func (v *Variable) makeInteger(binary bool, line int) {
	v.Integer, v.Line = true, line
	if binary {
		v.Lower, v.Upper = new(big.Rat), big.NewRat(1, 1)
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
