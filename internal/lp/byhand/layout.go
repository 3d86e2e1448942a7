package byhand

import (
	"math/big"
	"slices"

	"github.com/lp68/lp68/internal/lp/exact"
)

// inMemoForm reports whether the tables minimize and have the objective at the top, as the memo's do.
func (w *worker) inMemoForm() bool { return w.Dual || w.Problem.Minimizes }

func (w *worker) objectiveIsNegated() bool { return w.Full || w.inMemoForm() }

// objective turns a value of the bulletin's bottom row into the one that the tables speak of.
func (w *worker) objective(x *big.Rat) *big.Rat {
	if w.inMemoForm() {
		return exact.Neg(x)
	}
	return x
}

// A column of a table shows one element of each row.
type column struct {
	heading string
	element func(row int) *big.Rat
	source  int // the tableau's column, or -1
}

func (w *worker) compactColumns() (columns []column) {
	for j := range w.Last() + 1 {
		columns = append(columns, column{w.columnName(j), func(i int) *big.Rat {
			if i == w.Bottom() {
				return w.objective(w.At(i, j))
			}
			return w.At(i, j)
		}, j})
	}
	return columns
}

// fullColumns moves every variable to the left of the equals sign, which changes
// its sign, and gives each row's own variable a column of the identity.
func (w *worker) fullColumns() (columns []column) {
	unit := func(row int) func(int) *big.Rat {
		return func(i int) *big.Rat {
			if i == row {
				return big.NewRat(1, 1)
			}
			return new(big.Rat)
		}
	}
	for variable := range w.Last() + w.Bottom() {
		j := slices.Index(w.ColumnVariable, variable)
		c := column{w.name(w.Problem.Label(variable)), unit(slices.Index(w.RowVariable, variable)), j}
		if j >= 0 {
			c.element = func(i int) *big.Rat { return exact.Neg(w.At(i, j)) }
		}
		columns = append(columns, c)
	}
	return append(columns, column{w.objectiveName(), unit(w.Bottom()), -1},
		column{"", func(i int) *big.Rat { return w.At(i, w.Last()) }, w.Last()})
}

// objectiveName has a minus where the row shown is the negative of the deck's.
func (w *worker) objectiveName() string {
	if w.Full && w.Problem.Minimizes || !w.Full && w.Dual && !w.Problem.Minimizes {
		return "-(" + w.rowName(w.Bottom()) + ")"
	}
	return w.rowName(w.Bottom())
}

// table lays out the present tableau, with the quotients that led to a move.
func (w *worker) table(m move) Table {
	columns := w.compactColumns()
	if w.Full {
		columns = w.fullColumns()
	}
	columns[len(columns)-1].heading = "constant"
	var t Table
	addRow := func(name string, cell func(column) string, quotient string) {
		row := []string{name}
		for _, c := range columns {
			row = append(row, cell(c))
		}
		if len(m.rowQuotients) > 0 {
			row = append(row, quotient)
		}
		t.Cells = append(t.Cells, row)
	}
	addRow("", func(c column) string { return c.heading }, "Q")
	for place := range w.Bottom() + 1 {
		i, name := place, w.objectiveName()
		if w.inMemoForm() && !w.Full {
			i = (place + w.Bottom()) % (w.Bottom() + 1)
		}
		if i != w.Bottom() {
			name = w.rowName(i)
		}
		if m.outcome == "" && i == m.row {
			j := slices.IndexFunc(columns, func(c column) bool { return c.source == m.column })
			t.Pivot = [2]int{len(t.Cells), 1 + j}
		}
		addRow(name, func(c column) string { return w.number(c.element(i)) }, w.quotient(m.rowQuotients[i]))
	}
	if len(m.columnQuotients) > 0 {
		addRow("Q", func(c column) string { return w.quotient(m.columnQuotients[c.source]) }, "")
	}
	return t
}

// quotient writes a Q, or nothing for nil. In the full tableau the pivot column has the other sign, and so has Q.
func (w *worker) quotient(q *big.Rat) string {
	switch {
	case q == nil:
		return ""
	case w.Full:
		q = exact.Neg(q)
	}
	return w.number(q)
}
