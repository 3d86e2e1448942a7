package model

import (
	"cmp"
	"errors"
	"math/big"
	"strings"

	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/notes/english"
)

// Relation is at most, equal, or at least.
type Relation int

// The relations. The negative of one is its mirror image.
const (
	AtMost Relation = iota - 1
	Equal
	AtLeast
)

func (r Relation) String() string { return [...]string{"at most", "exactly", "at least"}[r-AtMost] }

// Bound applies "something relation limit" to that thing's bounds.
func (r Relation) Bound(lower, upper **big.Rat, limit *big.Rat) {
	if r != AtMost {
		*lower = limit
	}
	if r != AtLeast {
		*upper = limit
	}
}

// RelationSigns has the ways to write each relation in signs.
var RelationSigns = map[string]Relation{
	"<": AtMost, "<=": AtMost, "=<": AtMost,
	">": AtLeast, ">=": AtLeast, "=>": AtLeast,
	"=": Equal, "==": Equal,
}

// MakeBinary keeps any bound that the file has given, as glpsol and HiGHS do in an LP file.
func (m *Model) MakeBinary(v *Variable, line int) {
	one := big.NewRat(1, 1)
	v.Integer, v.Line, v.Upper = true, line, cmp.Or(v.Upper, one)
	if v.Lower == nil || v.Lower.Sign() < 0 || v.Upper.Cmp(one) > 0 {
		m.Notef("binary variables", line, "%s is binary, but has bounds beyond 0 and 1, which are kept",
			english.Quote(v.Name))
	}
}

// Infinity is what solvers write for no bound.
var Infinity = exact.Decimal(1, 20)

// BoundOrLift is Bound, except that an infinite limit lifts the bound.
func (r Relation) BoundOrLift(lower, upper **big.Rat, limit *big.Rat) error {
	if new(big.Rat).Abs(limit).Cmp(Infinity) >= 0 {
		if limit.Sign() != -int(r) {
			return errors.New("nothing can meet this limit, which is infinite (1e20 or more) on the wrong side")
		}
		limit = nil
	}
	r.Bound(lower, upper, limit)
	return nil
}

// IsInfinity reports whether a word stands for Infinity in LP or MPS.
func IsInfinity(word string) bool {
	return strings.EqualFold(word, "inf") || strings.EqualFold(word, "infinity")
}
