package transport

import (
	"math/big"

	"github.com/lp68/lp68/internal/lp/byhand/costs"
)

// Step is one table: a plan, its values and gains, and the move that improves it.
type Step struct {
	// Total is the cost of what goes by permitted routes, and Forbidden the amount that still goes by others.
	Total     *big.Rat `json:"total"`
	Forbidden *big.Rat `json:"forbidden"`
	// Amounts is nil in an empty cell, and Gains is nil on a stone.
	Amounts      [][]*big.Rat `json:"amounts"`
	RowValues    []*Price     `json:"row_values"`
	ColumnValues []*Price     `json:"column_values"`
	Gains        [][]*Price   `json:"gains"`
	// Move is nil in the last table.
	Move *Move `json:"move"`
}

// price returns a cell's cost. A forbidden cell costs M or, when maximizing, earns -M.
func (s *Solution) price(i, j int) Price {
	switch {
	case s.Costs[i][j] != nil:
		return Price{Rest: s.Costs[i][j]}
	case s.Maximize:
		return Price{M: -1, Rest: new(big.Rat)}
	}
	return Price{M: 1, Rest: new(big.Rat)}
}

// evaluate finds a plan's total, its row and column values, and the gain of each empty cell.
func (s *Solution) evaluate(amounts [][]*big.Rat) *Step {
	step := &Step{Total: new(big.Rat), Forbidden: new(big.Rat), Amounts: amounts}
	step.RowValues, step.ColumnValues = s.values(amounts)
	for i, row := range amounts {
		gains := make([]*Price, len(row))
		for j, amount := range row {
			switch {
			case amount == nil:
				gains[j] = new(s.gain(step.RowValues[i].plus(*step.ColumnValues[j]), s.price(i, j)))
			case s.Costs[i][j] == nil:
				step.Forbidden.Add(step.Forbidden, amount)
			default:
				step.Total.Add(step.Total, new(big.Rat).Mul(amount, s.Costs[i][j]))
			}
		}
		step.Gains = append(step.Gains, gains)
	}
	return step
}

// gain is how much the total improves when a unit goes directly, and no longer by way of the stones.
func (s *Solution) gain(byStones, direct Price) Price {
	if s.Maximize {
		return direct.minus(byStones)
	}
	return byStones.minus(direct)
}

// values returns row and column values that add up to the cost on every stone.
// As in the survey, the row with the most stones has the value zero.
func (s *Solution) values(amounts [][]*big.Rat) (rows, columns []*Price) {
	rows, columns = make([]*Price, len(s.Rows)), make([]*Price, len(s.Columns))
	var spread func(i int, value Price)
	spread = func(i int, value Price) {
		rows[i] = &value
		for j := range columns {
			if amounts[i][j] == nil || columns[j] != nil {
				continue
			}
			columns[j] = new(s.price(i, j).minus(value))
			for k := range rows {
				if amounts[k][j] != nil && rows[k] == nil {
					spread(k, s.price(k, j).minus(*columns[j]))
				}
			}
		}
	}
	spread(fullestRow(amounts), Price{Rest: new(big.Rat)})
	return rows, columns
}

// fullestRow returns the first row with the most stones.
func fullestRow(amounts [][]*big.Rat) int {
	fullest, most := 0, 0
	for i, row := range amounts {
		stones := 0
		for _, amount := range row {
			if amount != nil {
				stones++
			}
		}
		if stones > most {
			fullest, most = i, stones
		}
	}
	return fullest
}

func (t *Step) amount(c costs.Cell) *big.Rat { return t.Amounts[c.Row][c.Column] }

func (t *Step) gain(c costs.Cell) Price { return *t.Gains[c.Row][c.Column] }
