package exact

import (
	"context"
	"fmt"
	"math/big"

	"github.com/lp68/lp68/emulator"
)

// Solution is a problem's true outcome, with what proves it. Its lists go by variable.
type Solution struct {
	Outcome emulator.Outcome
	// Levels are the optimum or, for an unbounded problem, where the ray starts.
	Levels []*big.Rat
	// Objective is the optimum in the bulletin's form; nil for other outcomes.
	Objective *big.Rat
	// Prices are the shadow prices at the optimum. For an infeasible problem they
	// are weights on the rows, whose sum can never reach zero.
	Prices []*big.Rat
	// Ray is a direction in which the objective grows without end.
	Ray []*big.Rat
	// Ties are the directions in which one more pivot would lead to other levels with the same objective.
	Ties [][]*big.Rat
}

// Solve finds the true outcome, and proves it against the problem's own numbers.
func Solve(ctx context.Context, p *Problem) (*Solution, error) {
	solution, err := solve(ctx, NewTableau(p))
	if err != nil {
		return nil, err
	}
	if err := solution.Prove(p); err != nil {
		return nil, fmt.Errorf("the exact answer failed its proof, which is a fault in lp68: %w", err)
	}
	return solution, nil
}

// solve raises each negative row to zero without letting another fall below it,
// and then raises the objective. No stage can cycle, so the whole ends.
func solve(ctx context.Context, t *Tableau) (*Solution, error) {
	stalled := false
	for ctx.Err() == nil {
		target := t.NegativeRow()
		if target < 0 {
			target = t.Bottom()
		}
		column := t.enteringColumn(target, stalled)
		if column < 0 {
			return t.finish(target), nil
		}
		row := t.blockingRow(target, column)
		if row < 0 {
			return &Solution{Outcome: emulator.Unbounded, Levels: t.Levels(), Ray: t.Ray(column)}, nil
		}
		stalled = t.Sign(row, t.Last()) == 0
		t.Pivot(row, column)
	}
	return nil, ctx.Err()
}

// enteringColumn takes the steepest column. After a pivot that gained nothing
// it takes the lowest variable: a cycle would consist of such pivots alone, and
// under that rule, which is Bland's, there is none.
func (t *Tableau) enteringColumn(target int, stalled bool) int {
	best, row := -1, t.whole[target]
	for j, variable := range t.ColumnVariable {
		switch {
		case row[j].Sign() <= 0:
		case best < 0,
			stalled && variable < t.ColumnVariable[best],
			!stalled && t.steepness(target, j).Cmp(t.steepness(target, best)) > 0:
			best = j
		}
	}
	return best
}

func (t *Tableau) steepness(i, j int) *big.Int {
	return new(big.Int).Mul(&t.whole[i][j], t.scale[t.ColumnVariable[j]])
}

// blockingRow returns the row that reaches zero first as the column's variable grows, or -1.
func (t *Tableau) blockingRow(target, column int) int {
	best := -1
	for i, variable := range t.RowVariable {
		if i != target && (t.Sign(i, column) >= 0 || t.Sign(i, t.Last()) < 0) {
			continue
		}
		order := -1
		if best >= 0 {
			order = t.CompareQuotients(i, best, column)
		}
		if order < 0 || order == 0 && variable < t.RowVariable[best] {
			best = i
		}
	}
	return best
}

// finish reads off the answer when the target row can rise no further.
func (t *Tableau) finish(target int) *Solution {
	prices := zeros(t.Bottom() + t.Last())
	for j, variable := range t.ColumnVariable {
		prices[variable] = Neg(t.At(target, j))
	}
	if target == t.Bottom() {
		s := &Solution{Outcome: emulator.Optimal, Levels: t.Levels(), Objective: t.At(target, t.Last()), Prices: prices}
		for j := range t.ColumnVariable {
			if _, ok := t.tie(j); ok {
				s.Ties = append(s.Ties, t.Ray(j))
			}
		}
		return s
	}
	prices[t.RowVariable[target]] = big.NewRat(1, 1)
	return &Solution{Outcome: emulator.Infeasible, Prices: prices}
}

// OtherOptimum returns a pivot that moves from an optimal table to other levels
// at no cost. The column is -1 if there is none, and the row if nothing ends the move.
func (t *Tableau) OtherOptimum() (row, column int) {
	for j := range t.ColumnVariable {
		if i, ok := t.tie(j); ok {
			return i, j
		}
	}
	return -1, -1
}

// tie reports whether a column's variable can grow at no cost, and returns the row that stops it, or -1.
func (t *Tableau) tie(column int) (row int, ok bool) {
	if t.Sign(t.Bottom(), column) != 0 {
		return -1, false
	}
	row = t.blockingRow(t.Bottom(), column)
	return row, row < 0 || t.Sign(row, t.Last()) != 0
}
