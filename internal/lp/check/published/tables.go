package published

import (
	"context"
	"math/big"
	"strconv"

	"github.com/lp68/lp68/internal/lp/byhand/assign"
	"github.com/lp68/lp68/internal/lp/byhand/costs"
	"github.com/lp68/lp68/internal/lp/byhand/survey"
	"github.com/lp68/lp68/internal/lp/byhand/transport"
)

// place is where a figure stands, in the words of golden.Figures.
type place struct{ pivots, row, column string }

// handWork has every number of a problem that was worked by hand.
type handWork map[place]*big.Rat

func (w handWork) find(f *Figure) string {
	value := w[place{f.Pivots, f.Row, f.Column}]
	if value == nil {
		return ""
	}
	return value.RatString()
}

func (w handWork) addCells(pivots string, table *costs.Table, cells [][]*big.Rat) {
	for i, row := range table.Rows {
		for j, column := range table.Columns {
			w[place{pivots, row, column}] = cells[i][j]
		}
	}
}

func workTransport(ctx context.Context, example string) (handWork, error) {
	table, err := survey.Transport.Find(example)
	if err != nil {
		return nil, err
	}
	s, err := transport.Work(ctx, table, table.Maximize)
	if err != nil {
		return nil, err
	}
	w := handWork{}
	for k, step := range s.Steps {
		pivots := strconv.Itoa(k)
		w.addCells(pivots, s.Table, step.Amounts)
		w[place{pivots, "Z", "1"}] = step.Total
		if step.Move != nil {
			w[place{pivots, "Z", "moved"}] = step.Move.Amount
		}
		for j, column := range s.Columns {
			w[place{pivots, "K", column}] = step.ColumnValues[j].Rest
		}
		for i, row := range s.Rows {
			w[place{pivots, row, "R"}] = step.RowValues[i].Rest
			for j, gain := range step.Gains[i] {
				if gain != nil {
					w[place{pivots, row, "gain in " + s.Columns[j]}] = gain.Rest
				}
			}
		}
	}
	return w, nil
}

func workAssignment(ctx context.Context, example string) (handWork, error) {
	table, err := survey.Assignment.Find(example)
	if err != nil {
		return nil, err
	}
	s, err := assign.Work(ctx, table, table.Maximize)
	if err != nil {
		return nil, err
	}
	w := handWork{{"end", "Z", "1"}: s.Total}
	for k, step := range s.Steps {
		w.addCells(strconv.Itoa(k), s.Table, step.Cells)
	}
	for _, c := range s.Assignment {
		w[place{"end", s.Rows[c.Row], "score"}] = s.Costs[c.Row][c.Column]
	}
	return w, nil
}
