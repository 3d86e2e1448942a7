package assign

import (
	"math/big"
	"slices"

	"github.com/lp68/lp68/internal/lp/byhand/costs"
)

// Lines are the fewest rows and columns that cover all the zeros of a table.
type Lines struct {
	Rows    []int `json:"rows"`
	Columns []int `json:"columns"`
}

func (l *Lines) count() int { return len(l.Rows) + len(l.Columns) }

func (l *Lines) through(i, j int) (inRow, inColumn bool) {
	return slices.Contains(l.Rows, i), slices.Contains(l.Columns, j)
}

// matching pairs rows with columns at zeros, no two of which share a row or a column.
type matching struct {
	cells [][]*big.Rat
	rowOf []int // by column; -1 if the column is free
}

// matchZeros returns a matching with as many pairs as there can be.
func matchZeros(cells [][]*big.Rat) *matching {
	m := &matching{cells: cells, rowOf: slices.Repeat([]int{-1}, len(cells))}
	for i := range cells {
		m.place(i, make([]bool, len(cells)))
	}
	return m
}

// place finds a column for a row, moving other rows aside if need be. It marks each column that it tries.
func (m *matching) place(i int, tried []bool) bool {
	for j, x := range m.cells[i] {
		if x == nil || x.Sign() != 0 || tried[j] {
			continue
		}
		tried[j] = true
		if m.rowOf[j] < 0 || m.place(m.rowOf[j], tried) {
			m.rowOf[j] = i
			return true
		}
	}
	return false
}

// cover draws one line through each pair: down its column if a row without a partner can reach that column, and
// otherwise along its row. These lines cover every zero (König's theorem), and no line can serve two pairs,
// so they are the fewest.
func (m *matching) cover() *Lines {
	reached := make([]bool, len(m.cells))
	for i := range m.cells {
		if !slices.Contains(m.rowOf, i) {
			m.place(i, reached) // it fails, since the matching is a largest one
		}
	}
	lines := &Lines{Rows: []int{}, Columns: []int{}}
	for j, i := range m.rowOf {
		switch {
		case reached[j]:
			lines.Columns = append(lines.Columns, j)
		case i >= 0:
			lines.Rows = append(lines.Rows, i)
		}
	}
	slices.Sort(lines.Rows)
	return lines
}

// canDoWithout reports whether every row can still have a zero when one of the chosen cells is forbidden.
func (m *matching) canDoWithout(c costs.Cell) bool {
	other := &matching{cells: costs.Clone(m.cells), rowOf: slices.Clone(m.rowOf)}
	other.cells[c.Row][c.Column], other.rowOf[c.Column] = nil, -1
	return other.place(c.Row, make([]bool, len(m.cells)))
}
