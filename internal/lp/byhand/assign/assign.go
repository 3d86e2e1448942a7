// Package assign works an assignment table as the survey does, by what is now called the Hungarian method.
//
// Taking a number from a whole row or column changes every assignment's total alike. The method does that
// until no cell is negative and each row can have a zero in a column of its own.
package assign

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/byhand/costs"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/notes/english"
)

// Solution is a problem, made square, with all its tables.
type Solution struct {
	*costs.Table

	// Outcome is Optimal or Infeasible. Total is nil if it is Infeasible.
	Outcome emulator.Outcome `json:"outcome"`
	Total   *big.Rat         `json:"total"`
	// Assignment has a cell for each row.
	Assignment []costs.Cell `json:"assignment"`
	// Tied says that another assignment has the same total.
	Tied     bool      `json:"tied"`
	Shortage *Shortage `json:"shortage,omitempty"`
	Steps    []*Step   `json:"tables"`
}

// Shortage proves that there is no assignment: these rows are permitted only these columns, which are fewer.
type Shortage struct {
	Rows    []int `json:"rows"`
	Columns []int `json:"columns"`
}

// Kind says how a table was made from the one before.
type Kind string

// The kinds of table, in the order in which they come.
const (
	Converted      Kind = "converted" // each score was taken from the largest
	RowsReduced    Kind = "rows-reduced"
	ColumnsReduced Kind = "columns-reduced"
	Adjusted       Kind = "adjusted"
)

// Step is one table.
type Step struct {
	Kind Kind `json:"kind"`
	// By is what made the table: the largest score, the least of each row or column, or the least uncovered cell.
	By    []*big.Rat   `json:"by"`
	Cells [][]*big.Rat `json:"cells"`
	// Lines is nil until both the rows and the columns are reduced.
	Lines *Lines `json:"lines"`
}

// Work solves an assignment table.
func Work(ctx context.Context, given *model.CostTable, maximize bool) (*Solution, error) {
	table, err := costs.New(given, maximize)
	if err != nil {
		return nil, err
	}
	if err := refuseMargins(table); err != nil {
		return nil, err
	}
	for len(table.Rows) < len(table.Columns) {
		table.AddRow()
	}
	for len(table.Columns) < len(table.Rows) {
		table.AddColumn()
	}
	s := &Solution{Table: table, Assignment: []costs.Cell{}}
	step := s.reduce()
	for ctx.Err() == nil {
		m := matchZeros(step.Cells)
		step.Lines = m.cover()
		if step.Lines.count() == len(s.Rows) {
			s.conclude(m)
			return s, nil
		}
		least := step.leastUncovered()
		if least == nil {
			s.Outcome, s.Shortage = emulator.Infeasible, step.shortage()
			return s, nil
		}
		step = s.adjust(step, least)
	}
	return nil, ctx.Err()
}

var marginName = lazy.Regexp(`(?i)^((grand )?totals?|sums?|supply|supplies|demands?):?$`)

// refuseMargins keeps a spreadsheet's totals, or a transportation table's amounts, from being taken for costs.
func refuseMargins(table *costs.Table) error {
	refuse := func(what, name string) error {
		return fmt.Errorf("the last %s is named %s, and an assignment table has costs alone; remove it, "+
			"or rename it if it does hold costs (for supplies and demands, use lp68 transport)",
			what, english.Quote(name))
	}
	row, column := table.Rows[len(table.Rows)-1], table.Columns[len(table.Columns)-1]
	switch {
	case marginName().MatchString(row):
		return refuse("row", row)
	case marginName().MatchString(column):
		return refuse("column", column)
	}
	return nil
}

// addStep adds the table that change makes of each permitted cell.
func (s *Solution) addStep(kind Kind, by []*big.Rat, change func(i, j int, x *big.Rat) *big.Rat) *Step {
	step := &Step{Kind: kind, By: by, Cells: costs.Clone(s.latest())}
	for i, row := range step.Cells {
		for j, x := range row {
			if x != nil {
				row[j] = change(i, j, x)
			}
		}
	}
	s.Steps = append(s.Steps, step)
	return step
}

func (s *Solution) latest() [][]*big.Rat {
	if len(s.Steps) == 0 {
		return s.Costs
	}
	return s.Steps[len(s.Steps)-1].Cells
}

// reduce turns scores into costs, and then puts a zero into every row and every column that has a permitted cell.
func (s *Solution) reduce() *Step {
	if s.Maximize {
		largest := extreme(slices.Concat(s.Costs...), slices.MaxFunc)
		s.addStep(Converted, []*big.Rat{largest}, func(_, _ int, x *big.Rat) *big.Rat { return minus(largest, x) })
	}

	rows := make([]*big.Rat, len(s.Rows))
	for i, row := range s.latest() {
		rows[i] = extreme(row, slices.MinFunc)
	}
	s.addStep(RowsReduced, rows, func(i, _ int, x *big.Rat) *big.Rat { return minus(x, rows[i]) })

	columns := make([]*big.Rat, len(s.Columns))
	for j := range columns {
		var column []*big.Rat
		for _, row := range s.latest() {
			column = append(column, row[j])
		}
		columns[j] = extreme(column, slices.MinFunc)
	}
	return s.addStep(ColumnsReduced, columns, func(_, j int, x *big.Rat) *big.Rat { return minus(x, columns[j]) })
}

// adjust takes least from each uncovered cell, and adds it where two lines cross.
func (s *Solution) adjust(step *Step, least *big.Rat) *Step {
	return s.addStep(Adjusted, []*big.Rat{least}, func(i, j int, x *big.Rat) *big.Rat {
		inRow, inColumn := step.Lines.through(i, j)
		switch {
		case inRow && inColumn:
			return new(big.Rat).Add(x, least)
		case inRow || inColumn:
			return x
		}
		return minus(x, least)
	})
}

// leastUncovered returns nil if every uncovered cell is forbidden.
func (t *Step) leastUncovered() *big.Rat {
	var least *big.Rat
	for i, row := range t.Cells {
		for j, x := range row {
			inRow, inColumn := t.Lines.through(i, j)
			if x != nil && !inRow && !inColumn && (least == nil || x.Cmp(least) < 0) {
				least = x
			}
		}
	}
	return least
}

// shortage is for a table whose uncovered cells are all forbidden, so that the rows without a line can only
// have columns with one.
func (t *Step) shortage() *Shortage {
	short := &Shortage{Columns: t.Lines.Columns}
	for i := range t.Cells {
		if !slices.Contains(t.Lines.Rows, i) {
			short.Rows = append(short.Rows, i)
		}
	}
	return short
}

func (s *Solution) conclude(m *matching) {
	s.Outcome, s.Total = emulator.Optimal, new(big.Rat)
	for i := range s.Rows {
		c := costs.Cell{Row: i, Column: slices.Index(m.rowOf, i)}
		s.Assignment = append(s.Assignment, c)
		s.Total.Add(s.Total, s.Costs[i][c.Column])
		// To exchange one fictitious partner for another changes nothing.
		if !s.IsFictitiousRow(i) && !s.IsFictitiousColumn(c.Column) && m.canDoWithout(c) {
			s.Tied = true
		}
	}
}

// extreme applies slices.MinFunc or slices.MaxFunc to the permitted cells. It returns zero if there are none.
func extreme(cells []*big.Rat, pick func([]*big.Rat, func(a, b *big.Rat) int) *big.Rat) *big.Rat {
	permitted := slices.DeleteFunc(slices.Clone(cells), func(x *big.Rat) bool { return x == nil })
	if len(permitted) == 0 {
		return new(big.Rat)
	}
	return pick(permitted, (*big.Rat).Cmp)
}

func minus(x, y *big.Rat) *big.Rat { return new(big.Rat).Sub(x, y) }
