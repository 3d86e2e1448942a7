package byhand

import (
	"errors"
	"fmt"
	"math/big"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/exact"
)

// move is a pivot with its reason or, if outcome is set, the end.
type move struct {
	row, column int
	reason      string
	byStudent   bool
	outcome     emulator.Outcome
	// The characteristic quotients that were compared, by row or, in the dual method, by column.
	rowQuotients, columnQuotients map[int]*big.Rat
}

// quotients returns constant over element for the rows of a column that qualify.
func (w *worker) quotients(column int, qualifies func(row int) bool) map[int]*big.Rat {
	found := map[int]*big.Rat{}
	for i := range w.Bottom() {
		if qualifies(i) {
			found[i] = w.Quotient(i, column)
		}
	}
	return found
}

func (w *worker) limitingQuotients(column int) map[int]*big.Rat {
	return w.quotients(column, func(i int) bool { return w.Sign(i, column) < 0 && w.Sign(i, w.Last()) >= 0 })
}

// The directions in which pick can look. They are results of big.Rat's Cmp.
const (
	largest  = 1
	smallest = -1
)

// pick returns the first index that has the largest or the smallest value, or -1 if there are no values.
func pick(values map[int]*big.Rat, count, direction int) int {
	best := -1
	for i := range count {
		if values[i] != nil && (best < 0 || values[i].Cmp(values[best]) == direction) {
			best = i
		}
	}
	return best
}

// bulletinRule is pages 10 to 13 of the bulletin. Where they leave the choice
// open it takes the first, as the program does.
func (w *worker) bulletinRule() move {
	if w.NegativeRow() >= 0 {
		return w.removeNegativeResource()
	}
	gains := map[int]*big.Rat{}
	for j := range w.Last() {
		if w.Sign(w.Bottom(), j) > 0 {
			gains[j] = w.At(w.Bottom(), j)
		}
	}
	m := move{column: pick(gains, w.Last(), largest)}
	if m.column < 0 {
		return move{outcome: emulator.Optimal}
	}
	m.rowQuotients = w.limitingQuotients(m.column)
	m.row = pick(m.rowQuotients, w.Bottom(), largest)
	if m.row < 0 {
		m.outcome = emulator.Unbounded
		return m
	}
	best := "largest positive"
	if w.objectiveIsNegated() {
		best = "most negative"
	}
	m.reason = fmt.Sprintf(
		"column %s has the %s element of the objective row, and row %s the Q of smallest absolute value.",
		w.columnName(m.column), best, w.rowName(m.row))
	return m
}

// removeNegativeResource follows the bulletin's text. Unlike the program, that stops at the first negative row
// that nothing can raise.
func (w *worker) removeNegativeResource() move {
	for i := range w.Bottom() {
		if w.Sign(i, w.Last()) < 0 && w.PositiveColumn(i) < 0 {
			return move{row: i, outcome: emulator.Infeasible}
		}
	}
	m := move{column: -1}
	for len(m.rowQuotients) == 0 {
		m.column++
		m.rowQuotients = w.quotients(m.column, func(i int) bool {
			return w.Sign(i, m.column) > 0 && w.Sign(i, w.Last()) < 0
		})
	}
	m.row = pick(m.rowQuotients, w.Bottom(), smallest)
	m.reason = fmt.Sprintf("a negative constant is a constraint that is not yet met, so these are removed first. "+
		"Column %s is the first that can raise one, and row %s has the Q of largest absolute value.",
		w.columnName(m.column), w.rowName(m.row))
	return m
}

// checkDualStart refuses a table that does not meet the optimality condition.
func (w *worker) checkDualStart() error {
	j := w.PositiveColumn(w.Bottom())
	if j >= 0 {
		return errors.New("the dual method needs a table in which no column improves the objective, and column " +
			w.columnName(j) + " does, by " + exact.Short(w.At(w.Bottom(), j)) + " a unit; use --rule bulletin")
	}
	return nil
}

// dualRule is section 10 of the memo.
func (w *worker) dualRule() move {
	negatives := map[int]*big.Rat{}
	for i := range w.Bottom() {
		if w.Sign(i, w.Last()) < 0 {
			negatives[i] = w.At(i, w.Last())
		}
	}
	m := move{row: pick(negatives, w.Bottom(), smallest), columnQuotients: map[int]*big.Rat{}}
	if m.row < 0 {
		return move{outcome: emulator.Optimal}
	}
	for j := range w.Last() {
		if w.Sign(m.row, j) > 0 {
			m.columnQuotients[j] = new(big.Rat).Quo(exact.Neg(w.At(w.Bottom(), j)), w.At(m.row, j))
		}
	}
	m.column = pick(m.columnQuotients, w.Last(), smallest)
	if m.column < 0 {
		return move{row: m.row, outcome: emulator.Infeasible}
	}
	m.reason = fmt.Sprintf("by the dual method, row %s has the most negative constant (the memo's rule 21), "+
		"and column %s the smallest Q (rule 22).",
		w.rowName(m.row), w.columnName(m.column))
	return m
}
