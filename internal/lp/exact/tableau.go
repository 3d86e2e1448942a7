package exact

import (
	"math/big"
	"slices"
)

// Tableau is a problem's matrix after some pivots, with the same shape.
//
// It holds whole numbers over one common denominator, which a pivot keeps whole
// (Edmonds' form of Bareiss' elimination). That spares a greatest common divisor
// for every element. Each row is first scaled to whole numbers, which scales its slack.
type Tableau struct {
	Problem *Problem
	Basis

	whole       [][]big.Int
	denominator big.Int    // positive
	scale       []*big.Int // by variable, and last the objective's
}

// NewTableau returns the problem's first table.
func NewTableau(p *Problem) *Tableau {
	t := &Tableau{Problem: p, Basis: FirstBasis(p.Constraints(), p.Activities())}
	t.denominator.SetInt64(1)
	for range p.Activities() {
		t.scale = append(t.scale, big.NewInt(1))
	}
	for _, row := range p.A {
		scale := big.NewInt(1)
		for _, x := range row {
			common := new(big.Int).GCD(nil, nil, scale, x.Denom())
			scale.Mul(scale, common.Quo(x.Denom(), common))
		}
		whole := make([]big.Int, len(row))
		for j, x := range row {
			whole[j].Mul(x.Num(), whole[j].Quo(scale, x.Denom()))
		}
		t.whole, t.scale = append(t.whole, whole), append(t.scale, scale)
	}
	return t
}

// Sign returns the sign of an element.
func (t *Tableau) Sign(i, j int) int { return t.whole[i][j].Sign() }

// At returns an element.
func (t *Tableau) At(i, j int) *big.Rat {
	numerator, rowScale := &t.whole[i][j], t.scale[len(t.scale)-1]
	if j < t.Last() {
		numerator = new(big.Int).Mul(numerator, t.scale[t.ColumnVariable[j]])
	}
	if i < t.Bottom() {
		rowScale = t.scale[t.RowVariable[i]]
	}
	return new(big.Rat).SetFrac(numerator, new(big.Int).Mul(&t.denominator, rowScale))
}

// Pivot exchanges a row and a column by the bulletin's four rules. The element must not be zero.
func (t *Tableau) Pivot(r, c int) {
	// Negating all that is stored keeps the new denominator, the pivot, positive.
	negate := t.Sign(r, c) < 0
	var pivot, factor, product, term, remainder big.Int
	pivot.Abs(&t.whole[r][c])
	for i, row := range t.whole {
		if i == r {
			continue
		}
		if negate {
			row[c].Neg(&row[c])
		}
		factor.Set(&row[c])
		for j := range row {
			if j != c {
				product.Sub(product.Mul(&row[j], &pivot), term.Mul(&t.whole[r][j], &factor))
				row[j].QuoRem(&product, &t.denominator, &remainder)
			}
		}
	}
	row := t.whole[r]
	row[c].Neg(&t.denominator)
	if !negate {
		for j := range row {
			row[j].Neg(&row[j])
		}
	}
	t.denominator.Set(&pivot)
	t.Exchange(r, c)
}

// Quotient returns a row's Q in a column: its constant over its element, which must not be zero.
func (t *Tableau) Quotient(row, column int) *big.Rat {
	return new(big.Rat).Quo(t.At(row, t.Last()), t.At(row, column))
}

// CompareQuotients compares |Q| of two rows in a column.
func (t *Tableau) CompareQuotients(i, k, column int) int {
	var left, right big.Int
	left.Mul(&t.whole[i][t.Last()], &t.whole[k][column])
	right.Mul(&t.whole[k][t.Last()], &t.whole[i][column])
	return left.CmpAbs(&right)
}

// PositiveColumn returns the first activity column in which a row is positive, or -1.
func (t *Tableau) PositiveColumn(row int) int {
	for j := range t.Last() {
		if t.Sign(row, j) > 0 {
			return j
		}
	}
	return -1
}

// NegativeRow returns the first constraint row with a negative constant, or -1.
func (t *Tableau) NegativeRow() int {
	return slices.IndexFunc(t.whole[:t.Bottom()], func(row []big.Int) bool { return row[t.Last()].Sign() < 0 })
}

// RowLabel returns the label that a row has now.
func (t *Tableau) RowLabel(i int) int {
	if i == t.Bottom() {
		return t.Problem.RowLabels[i]
	}
	return t.Problem.Label(t.RowVariable[i])
}

// ColumnLabel returns the label that a column has now.
func (t *Tableau) ColumnLabel(j int) int {
	if j == t.Last() {
		return t.Problem.ColumnLabels[j]
	}
	return t.Problem.Label(t.ColumnVariable[j])
}

// Levels returns every variable's value: a row's constant, and zero for a column.
func (t *Tableau) Levels() []*big.Rat { return t.alongColumn(t.Last()) }

// alongColumn returns a column's elements by the variables of their rows.
func (t *Tableau) alongColumn(j int) []*big.Rat {
	values := zeros(t.Bottom() + t.Last())
	for i, variable := range t.RowVariable {
		values[variable] = t.At(i, j)
	}
	return values
}

// Ray returns how each variable changes as a column's variable grows by one.
func (t *Tableau) Ray(column int) []*big.Rat {
	ray := t.alongColumn(column)
	ray[t.ColumnVariable[column]] = big.NewRat(1, 1)
	return ray
}

func zeros(n int) []*big.Rat {
	values := make([]*big.Rat, n)
	for i := range values {
		values[i] = new(big.Rat)
	}
	return values
}
