package punch

import (
	"math/big"

	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/legend"
)

// row is a line of the matrix: sign × (terms - limit).
type row struct {
	name  string
	line  int
	terms map[int]*big.Rat
	limit *big.Rat
	sign  int
	// mirrored is set if another row is this one's negative.
	mirrored bool
}

// column is sign × a variable.
type column struct {
	name     string
	variable int
	sign     int
	mirrored bool
}

// restate does the bulletin's set-up: every limit becomes a slack that may not be negative.
func restate(m *model.Model) (constraints []row, columns []column) {
	between := func(r model.Row, atMost, atLeast string) {
		both := r.Lower != nil && r.Upper != nil
		if r.Upper != nil {
			constraints = append(constraints, row{r.Name + atMost, r.Line, r.Terms, r.Upper, -1, both})
		}
		if r.Lower != nil {
			constraints = append(constraints, row{r.Name + atLeast, r.Line, r.Terms, r.Lower, 1, both})
		}
	}
	for _, r := range m.Constraints {
		if r.Lower != nil && r.Upper != nil {
			between(*r, legend.AtMostSuffix, legend.AtLeastSuffix)
		} else {
			between(*r, "", "")
		}
	}
	for index, v := range m.Variables {
		mayBeNegative := v.Lower == nil || v.Lower.Sign() < 0
		columns = append(columns, column{v.Name, index, 1, mayBeNegative})
		if mayBeNegative {
			columns = append(columns, column{v.Name + legend.NegativeSuffix, index, -1, true})
		}
		itself := map[int]*big.Rat{index: big.NewRat(1, 1)}
		bounds := model.Row{Name: v.Name, Line: v.Line, Terms: itself, Lower: v.Lower, Upper: v.Upper}
		if v.Lower != nil && v.Lower.Sign() == 0 {
			bounds.Lower = nil // the method keeps this one by itself
		}
		between(bounds, " (upper bound)", " (lower bound)")
	}
	return constraints, columns
}

func objectiveRow(m *model.Model, negated bool) row {
	objective := row{
		name: m.Objective.Name, line: m.Objective.Line, terms: m.Objective.Terms,
		limit: exact.Neg(m.Constant), sign: 1,
	}
	if negated {
		objective.sign = -1
	}
	return objective
}

func (r *row) direction() legend.Direction {
	if r.sign < 0 {
		return legend.AtMost
	}
	return legend.AtLeast
}

func (r *row) element(c column) *big.Rat { return times(r.terms[c.variable], r.sign*c.sign) }

func (r *row) constant() *big.Rat { return times(r.limit, -r.sign) }

func times(x *big.Rat, sign int) *big.Rat {
	switch {
	case x == nil:
		return new(big.Rat)
	case sign < 0:
		return exact.Neg(x)
	}
	return x
}
