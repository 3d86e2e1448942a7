package byhand

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/lp68/lp68/internal/notes/english"
)

// resolveChoices turns the student's pivots into moves, and checks that the rule can go on from there.
func (w *worker) resolveChoices() ([]move, error) {
	var moves []move
	for _, choice := range w.Pivots {
		m, err := w.choose(choice)
		if err != nil {
			return nil, fmt.Errorf("--pivot %s: %w", english.Printable(choice, 80), err)
		}
		moves = append(moves, m)
		w.Pivot(m.row, m.column)
	}
	if w.Dual {
		return moves, w.checkDualStart()
	}
	return moves, nil
}

// choose finds a student's pivot. As in Gerber's method, any row may be exchanged with any column.
func (w *worker) choose(choice string) (move, error) {
	rowText, columnText, ok := strings.Cut(choice, ",")
	if !ok {
		return move{}, fmt.Errorf("give a row's label and a column's, like %d,%d", w.RowLabel(0), w.ColumnLabel(0))
	}
	row, err := w.find("row", rowText, w.Bottom(), w.RowLabel)
	if err != nil {
		return move{}, err
	}
	column, err := w.find("column", columnText, w.Last(), w.ColumnLabel)
	if err != nil {
		return move{}, err
	}
	if w.Sign(row, column) == 0 {
		return move{}, fmt.Errorf(
			"the element in row %s, column %s is zero, and nothing can be divided by a zero pivot",
			w.rowName(row), w.columnName(column))
	}
	return move{
		row: row, column: column, reason: "your choice.", byStudent: true, rowQuotients: w.limitingQuotients(column),
	}, nil
}

// find returns the row or column that has the given label or name.
func (w *worker) find(what, text string, count int, label func(int) int) (int, error) {
	text = strings.TrimSpace(text)
	var labels []string
	var matches []int
	for i := range count {
		labels = append(labels, strconv.Itoa(label(i)))
		if strings.TrimLeft(text, "XxSs") == labels[i] || text != "" && text == w.Legend.Name(label(i)) {
			matches = append(matches, i)
		}
	}
	switch len(matches) {
	case 0:
		return 0, fmt.Errorf("at that point the %ss to choose from are %s, and not %s",
			what, english.List(labels, "and"), english.Quote(text))
	case 1:
		return matches[0], nil
	}
	return 0, fmt.Errorf("several %ss have the label %s; give them labels of their own", what, english.Quote(text))
}

// judgeChoice says what harm the pivot just made has done. before is the objective's value ahead of it.
func (w *worker) judgeChoice(wasFeasible bool, before *big.Rat) (remarks []string) {
	row, after := w.NegativeRow(), w.At(w.Bottom(), w.Last())
	if wasFeasible && row >= 0 {
		remarks = append(remarks, fmt.Sprintf("This choice leaves the feasible region: %s becomes %s.",
			w.rowName(row), w.number(w.At(row, w.Last()))))
	}
	if after.Cmp(before) < 0 {
		remarks = append(remarks, fmt.Sprintf("This choice worsens the objective, from %s to %s.",
			w.number(w.objective(before)), w.number(w.objective(after))))
	}
	return remarks
}
