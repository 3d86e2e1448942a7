package transport

import (
	"cmp"
	"math/big"
	"strconv"

	"github.com/lp68/lp68/internal/lp/byhand/handout"
	"github.com/lp68/lp68/internal/lp/exact"
)

// Price is a cost, a row or column value, or a gain. It is M times the cost of a forbidden route, plus Rest.
// That cost stays a symbol, larger than any number, so that no choice of a large number can be too small.
type Price struct {
	M    int
	Rest *big.Rat
}

func (p Price) plus(q Price) Price { return Price{p.M + q.M, new(big.Rat).Add(p.Rest, q.Rest)} }

func (p Price) minus(q Price) Price { return Price{p.M - q.M, new(big.Rat).Sub(p.Rest, q.Rest)} }

func (p Price) compare(q Price) int { return cmp.Or(cmp.Compare(p.M, q.M), p.Rest.Cmp(q.Rest)) }

func (p Price) sign() int { return cmp.Or(cmp.Compare(p.M, 0), p.Rest.Sign()) }

// MarshalText writes a price like "7/2" or "M-3".
func (p Price) MarshalText() ([]byte, error) { return []byte(p.format(handout.Fractions)), nil }

func (p Price) format(decimals handout.Decimals) string {
	text := strconv.Itoa(p.M) + "M"
	switch p.M {
	case 0:
		return decimals.Format(p.Rest)
	case 1:
		text = "M"
	case -1:
		text = "-M"
	}
	switch p.Rest.Sign() {
	case 1:
		return text + "+" + decimals.Format(p.Rest)
	case -1:
		return text + "-" + decimals.Format(exact.Neg(p.Rest))
	}
	return text
}
