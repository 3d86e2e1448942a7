// Package transport works a transportation table by the survey's stepping-stone method, in exact fractions.
//
// A stone is a cell that is part of the current plan. There is one stone fewer than there are rows and columns
// together, and the stones link every row and column without a loop.
package transport

import (
	"context"
	"math/big"
	"slices"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/byhand/costs"
	"github.com/lp68/lp68/internal/lp/model"
)

// Solution is a problem with all its tables. Its rows are the origins, and its columns the destinations.
type Solution struct {
	*costs.Table
	Supplies []*big.Rat `json:"supplies"`
	Demands  []*big.Rat `json:"demands"`

	// Outcome is Optimal or Infeasible. Total is nil if it is Infeasible.
	Outcome emulator.Outcome `json:"outcome"`
	Total   *big.Rat         `json:"total"`
	// Routes are the cells of the best plan that carry something.
	Routes []Route `json:"routes"`
	// Alternatives are the empty cells whose gain is zero at the end, each with the most that its path can move.
	Alternatives []Route   `json:"alternatives"`
	Shortage     *Shortage `json:"shortage,omitempty"`
	Steps        []*Step   `json:"tables"`
}

// Route is a cell with an amount.
type Route struct {
	costs.Cell
	Amount *big.Rat `json:"amount"`
}

// Work solves a transportation table.
func Work(ctx context.Context, given *model.CostTable, maximize bool) (*Solution, error) {
	table, err := costs.New(given, maximize)
	if err != nil {
		return nil, err
	}
	s := &Solution{
		Table: table, Supplies: slices.Clone(given.Supplies), Demands: slices.Clone(given.Demands),
		Routes: []Route{}, Alternatives: []Route{},
	}
	s.balance()
	amounts := s.northWestCorner()
	idle := 0 // how many of the latest moves moved nothing
	for ctx.Err() == nil {
		step := s.evaluate(amounts)
		s.Steps = append(s.Steps, step)
		step.chooseMove(idle >= maxIdleMoves)
		if step.Move == nil {
			s.conclude(step)
			return s, nil
		}
		idle++
		if step.Move.Amount.Sign() > 0 {
			idle = 0
		}
		amounts = step.next()
	}
	return nil, ctx.Err()
}

// balance adds a fictitious destination for a surplus, or a fictitious origin for a shortfall.
func (s *Solution) balance() {
	surplus := new(big.Rat).Sub(sum(s.Supplies), sum(s.Demands))
	switch surplus.Sign() {
	case 1:
		s.AddColumn()
		s.Demands = append(s.Demands, surplus)
	case -1:
		s.AddRow()
		s.Supplies = append(s.Supplies, surplus.Neg(surplus))
	}
}

// northWestCorner returns the first plan. Where a row and a column run out together it goes down, which
// leaves a stone of zero where the survey's Table 21 has it.
func (s *Solution) northWestCorner() [][]*big.Rat {
	supplies, demands := slices.Clone(s.Supplies), slices.Clone(s.Demands)
	amounts := make([][]*big.Rat, len(supplies))
	for i := range amounts {
		amounts[i] = make([]*big.Rat, len(demands))
	}
	for i, j := 0, 0; j < len(demands); {
		amount := supplies[i]
		if demands[j].Cmp(amount) < 0 {
			amount = demands[j]
		}
		amounts[i][j] = amount
		supplies[i], demands[j] = new(big.Rat).Sub(supplies[i], amount), new(big.Rat).Sub(demands[j], amount)
		if supplies[i].Sign() == 0 && i+1 < len(supplies) {
			i++
		} else {
			j++
		}
	}
	return amounts
}

// conclude reads the answer off the last table.
func (s *Solution) conclude(last *Step) {
	if last.Forbidden.Sign() > 0 {
		s.Outcome, s.Shortage = emulator.Infeasible, s.findShortage(last)
		return
	}
	s.Outcome, s.Total = emulator.Optimal, last.Total
	for i, row := range last.Amounts {
		for j, amount := range row {
			cell := costs.Cell{Row: i, Column: j}
			switch {
			case amount != nil && amount.Sign() > 0:
				s.Routes = append(s.Routes, Route{cell, amount})
			case amount == nil && s.Costs[i][j] != nil && last.Gains[i][j].sign() == 0:
				s.Alternatives = append(s.Alternatives, Route{cell, last.moveInto(cell).Amount})
			}
		}
	}
}

func sum(numbers []*big.Rat) *big.Rat {
	total := new(big.Rat)
	for _, x := range numbers {
		total.Add(total, x)
	}
	return total
}
