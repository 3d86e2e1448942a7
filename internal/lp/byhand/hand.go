// Package byhand works a problem table by table, in fractions, as the sources do by hand.
package byhand

import (
	"context"
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/notes/english"
)

// Options choose the method and its look.
type Options struct {
	Dual bool // the memo's dual method, in place of the bulletin's rules
	Full bool // the full tableau, in place of the compact one
	// Pivots are the student's first choices, each "ROW,COLUMN" by labels or names.
	Pivots    []string
	Decimals  int // -1 for fractions
	MaxPivots int
	Legend    *legend.Legend
}

// Table is one table, with what is to be said under it.
type Table struct {
	Title string
	// Cells has the heading first, and each row's name first.
	Cells [][]string
	// Pivot is a place in Cells, or zero.
	Pivot   [2]int
	Remarks []string
}

type worker struct {
	*exact.Tableau
	Options
}

// Work hands over each table in turn. The outcome is Endless after a cycle or
// at the limit. A choice that cannot be made is refused before the first table.
func Work(ctx context.Context, p *exact.Problem, options Options, show func(Table) error) (emulator.Outcome, error) {
	if err := (&worker{exact.NewTableau(p), options}).rehearse(); err != nil {
		return "", err
	}
	w := &worker{exact.NewTableau(p), options}
	seen := map[string]int{}
	for number := 1; ctx.Err() == nil; number++ {
		m := w.nextMove(number, seen)
		table := w.table(m)
		table.Title = fmt.Sprintf("Table %d", number)
		if m.outcome == "" {
			table.Remarks = w.pivot(m, number <= len(w.Pivots))
		} else {
			table.Remarks = w.ending(m)
		}
		if err := show(table); err != nil || m.outcome != "" {
			return m.outcome, err
		}
	}
	return "", ctx.Err()
}

func (w *worker) rehearse() error {
	for _, choice := range w.Pivots {
		m, err := w.choose(choice)
		if err != nil {
			return fmt.Errorf("--pivot %s: %w", english.Printable(choice, 80), err)
		}
		w.Pivot(m.row, m.column)
	}
	if w.Dual {
		return w.fitForDual()
	}
	return nil
}

func (w *worker) nextMove(number int, seen map[string]int) move {
	if number <= len(w.Pivots) {
		m, _ := w.choose(w.Pivots[number-1]) // rehearsed
		return m
	}
	if earlier := seen[w.Key()]; earlier > 0 {
		return move{outcome: emulator.Endless, reason: fmt.Sprintf(
			"A cycle: this is table %d again, but for its order, after %d pivots that gained nothing. The work stops here; break a tie another way with --pivot.", earlier, number-earlier)}
	}
	seen[w.Key()] = number
	rule := w.bulletinRule
	if w.Dual {
		rule = w.dualRule
	}
	m := rule()
	if m.outcome == "" && w.MaxPivots > 0 && number > w.MaxPivots {
		return move{outcome: emulator.Endless, reason: "Stopped by --max-pivots, with another pivot due."}
	}
	return m
}

// choose finds a student's pivot: Gerber's exchange of any row with any column.
func (w *worker) choose(choice string) (move, error) {
	rowText, columnText, found := strings.Cut(choice, ",")
	if !found {
		return move{}, fmt.Errorf("give a row's label and a column's, like %d,%d", w.RowLabel(0), w.ColumnLabel(0))
	}
	row, err := w.place("row", rowText, w.Bottom(), w.RowLabel)
	if err != nil {
		return move{}, err
	}
	column, err := w.place("column", columnText, w.Last(), w.ColumnLabel)
	if err != nil {
		return move{}, err
	}
	if w.Sign(row, column) == 0 {
		return move{}, fmt.Errorf("the element in row %s, column %s is zero, and nothing can be divided by a zero pivot", w.rowName(row), w.columnName(column))
	}
	return move{row: row, column: column, reason: "your choice.", rowQuotients: w.limitingQuotients(column)}, nil
}

func (w *worker) place(what, text string, count int, label func(int) int) (int, error) {
	var labels []string
	var matches []int
	for i := range count {
		labels = append(labels, strconv.Itoa(label(i)))
		if text = strings.TrimSpace(text); strings.TrimLeft(text, "XxSs") == labels[i] || text != "" && text == w.Legend.Name(label(i)) {
			matches = append(matches, i)
		}
	}
	switch len(matches) {
	case 0:
		return 0, fmt.Errorf("at that point the %ss to choose from are %s, and not %s", what, english.List(labels, "and"), english.Quote(text))
	case 1:
		return matches[0], nil
	}
	return 0, fmt.Errorf("several %ss have the label %s; give them labels of their own", what, english.Quote(text))
}

// pivot makes a move, and says why and what came of it.
func (w *worker) pivot(m move, byStudent bool) []string {
	remarks := []string{fmt.Sprintf("Pivot on row %s, column %s: %s", w.rowName(m.row), w.columnName(m.column), m.reason)}
	wasFeasible, before := w.NegativeRow() < 0, w.At(w.Bottom(), w.Last())
	if w.Sign(m.row, w.Last()) == 0 {
		remarks = append(remarks, "Degeneracy: the pivot row's constant is zero, so the solution and the objective stay as they are.")
	}
	if tied := w.tiedRows(m); len(tied) > 0 && w.Sign(m.row, w.Last()) != 0 {
		remarks = append(remarks, fmt.Sprintf("Degeneracy: its Q ties with that of %s, so the next table has a zero among its constants.", english.List(tied, "and")))
	}
	w.Pivot(m.row, m.column)
	if !byStudent {
		return remarks
	}
	if row := w.NegativeRow(); wasFeasible && row >= 0 {
		remarks = append(remarks, fmt.Sprintf("This choice leaves the feasible region: %s becomes %s.", w.rowName(row), w.number(w.At(row, w.Last()))))
	}
	if after := w.At(w.Bottom(), w.Last()); after.Cmp(before) < 0 {
		remarks = append(remarks, fmt.Sprintf("This choice worsens the objective, from %s to %s.", w.number(w.objective(before)), w.number(w.objective(after))))
	}
	return remarks
}

func (w *worker) tiedRows(m move) (names []string) {
	for i := range w.Bottom() {
		if q := m.rowQuotients[i]; i != m.row && q != nil && m.rowQuotients[m.row] != nil && q.Cmp(m.rowQuotients[m.row]) == 0 {
			names = append(names, w.rowName(i))
		}
	}
	return names
}

func (w *worker) name(label int) string { return w.Legend.Describe(label) }

func (w *worker) rowName(i int) string { return w.name(w.RowLabel(i)) }

func (w *worker) columnName(j int) string { return w.name(w.ColumnLabel(j)) }

func (w *worker) number(x *big.Rat) string {
	if w.Decimals < 0 {
		return x.RatString()
	}
	text := x.FloatString(w.Decimals)
	if strings.Trim(text, "-0.") == "" {
		return strings.TrimPrefix(text, "-")
	}
	return text
}
