package transport

import (
	"math/big"
	"slices"
)

// Shortage proves that a table cannot be met: some destinations need more than all the origins that reach them have.
type Shortage struct {
	Columns []int    `json:"columns"`
	Demand  *big.Rat `json:"demand"`
	Rows    []int    `json:"rows"`
	Supply  *big.Rat `json:"supply"`
}

// findShortage looks among the destinations whose column values have the most of M. The amount on forbidden
// routes is, by duality, at most the sum of the shortages of these nested sets, so one of them is short.
func (s *Solution) findShortage(last *Step) *Shortage {
	levels := make([]int, len(s.Columns))
	for j, value := range last.ColumnValues {
		levels[j] = value.M
		if s.Maximize {
			levels[j] = -value.M
		}
	}
	for level := slices.Max(levels); level >= slices.Min(levels); level-- {
		short := &Shortage{Demand: new(big.Rat), Rows: []int{}, Supply: new(big.Rat)}
		for j, demand := range s.Demands {
			if levels[j] >= level && demand.Sign() > 0 {
				short.Columns = append(short.Columns, j)
				short.Demand.Add(short.Demand, demand)
			}
		}
		for i, supply := range s.Supplies {
			if slices.ContainsFunc(short.Columns, func(j int) bool { return s.Costs[i][j] != nil }) {
				short.Rows = append(short.Rows, i)
				short.Supply.Add(short.Supply, supply)
			}
		}
		if short.Demand.Cmp(short.Supply) > 0 {
			return short
		}
	}
	panic("transport: a forbidden route is in use, yet no destination is short")
}
