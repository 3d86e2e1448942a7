// Package costs has what the transportation method and the assignment method
// share: a table of costs, its limit of size, and its fictitious rows and columns.
package costs

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/lp68/lp68/internal/lp/byhand/handout"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/notes/english"
)

// MaxSide is the most rows, and the most columns, that a user's table may have.
const MaxSide = 40

// Table is a user's costs, followed by any fictitious rows and columns, whose cells cost nothing.
type Table struct {
	Rows    []string `json:"rows"`
	Columns []string `json:"columns"`
	// Costs is nil where a cell is forbidden.
	Costs             [][]*big.Rat `json:"costs"`
	FictitiousRows    int          `json:"fictitious_rows"`
	FictitiousColumns int          `json:"fictitious_columns"`
	// Maximize says that the costs are profits or scores.
	Maximize bool `json:"maximize"`
}

// Cell is a place in a table, counted from zero.
type Cell struct {
	Row    int `json:"row"`
	Column int `json:"column"`
}

// New copies a user's costs, or refuses a table whose working would be too long to read.
func New(given *model.CostTable, maximize bool) (*Table, error) {
	rows, columns := len(given.Origins), len(given.Destinations)
	if rows > MaxSide || columns > MaxSide {
		return nil, fmt.Errorf("the table of costs is %d by %d, and the limit is %d rows and %[3]d columns",
			rows, columns, MaxSide)
	}
	return &Table{
		Rows: slices.Clone(given.Origins), Columns: slices.Clone(given.Destinations),
		Costs: Clone(given.Costs), Maximize: maximize,
	}, nil
}

// Clone copies a matrix. The copy shares its numbers, so they must be replaced and never altered.
func Clone(matrix [][]*big.Rat) [][]*big.Rat {
	rows := make([][]*big.Rat, len(matrix))
	for i, row := range matrix {
		rows[i] = slices.Clone(row)
	}
	return rows
}

// AddRow adds a fictitious row.
func (t *Table) AddRow() {
	t.FictitiousRows++
	t.Rows = append(t.Rows, unusedName(t.Rows))
	t.Costs = append(t.Costs, slices.Repeat([]*big.Rat{new(big.Rat)}, len(t.Columns)))
}

// AddColumn adds a fictitious column.
func (t *Table) AddColumn() {
	t.FictitiousColumns++
	t.Columns = append(t.Columns, unusedName(t.Columns))
	for i := range t.Costs {
		t.Costs[i] = append(t.Costs[i], new(big.Rat))
	}
}

func unusedName(names []string) string {
	name := "Fictitious"
	for n := 2; slices.Contains(names, name); n++ {
		name = fmt.Sprint("Fictitious ", n)
	}
	return name
}

// IsFictitiousRow reports whether a row was added.
func (t *Table) IsFictitiousRow(i int) bool { return i >= len(t.Rows)-t.FictitiousRows }

// IsFictitiousColumn reports whether a column was added.
func (t *Table) IsFictitiousColumn(j int) bool { return j >= len(t.Columns)-t.FictitiousColumns }

// AnyForbidden reports whether some cell is forbidden.
func (t *Table) AnyForbidden() bool {
	return slices.ContainsFunc(t.Costs, func(row []*big.Rat) bool { return slices.Contains(row, nil) })
}

// Layout returns a matrix of the table's shape under the table's names, with a dash for a forbidden cell.
func (t *Table) Layout(matrix [][]*big.Rat, decimals handout.Decimals) [][]handout.Cell {
	table := [][]handout.Cell{handout.Heading(t.Columns...)}
	for i, name := range t.Rows {
		row := []handout.Cell{handout.Name(name)}
		for _, x := range matrix[i] {
			cell := handout.Name("-")
			if x != nil {
				cell = decimals.Cell(x)
			}
			row = append(row, cell)
		}
		table = append(table, row)
	}
	return table
}

// List returns some of the names as "a, b and c".
func List(names []string, indexes []int) string {
	chosen := make([]string, len(indexes))
	for k, i := range indexes {
		chosen[k] = handout.Shorten(names[i])
	}
	return english.List(chosen, "and")
}
