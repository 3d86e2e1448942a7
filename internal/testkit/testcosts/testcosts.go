// Package testcosts draws transportation and assignment tables, and solves them by the exact solver.
package testcosts

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lp68/lp68/internal/lp/byhand/handout"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/model"
)

// Draw returns a small table. Its numbers are few, so that ties, zeros and equal totals are common.
func Draw(t *rapid.T) *model.CostTable {
	number := func(low, high int64) *big.Rat {
		denominator := rapid.SampledFrom([]int64{1, 1, 1, 2}).Draw(t, "denominator")
		return big.NewRat(rapid.Int64Range(low, high).Draw(t, "numerator"), denominator)
	}
	table := &model.CostTable{}
	for j := range rapid.IntRange(1, 6).Draw(t, "columns") {
		table.Destinations = append(table.Destinations, fmt.Sprint("D", j+1))
		table.Demands = append(table.Demands, number(0, 4))
	}
	forbiddenTenths := rapid.SampledFrom([]int{0, 1, 4}).Draw(t, "forbidden tenths")
	for i := range rapid.IntRange(1, 6).Draw(t, "rows") {
		table.Origins = append(table.Origins, fmt.Sprint("O", i+1))
		table.Supplies = append(table.Supplies, number(0, 4))
		row := make([]*big.Rat, len(table.Destinations))
		for j := range row {
			if rapid.IntRange(0, 9).Draw(t, "chance") < 10-forbiddenTenths {
				row[j] = number(-3, 12)
			}
		}
		table.Costs = append(table.Costs, row)
	}
	return table
}

// Optimum returns a table's best total as a linear program, or nil if it cannot be met.
// No supply or demand is exceeded, and the total sent is the smaller of their sums.
func Optimum(t *rapid.T, table *model.CostTable, maximize bool) *big.Rat {
	limits := slices.Concat(table.Supplies, table.Demands)
	p := &exact.Problem{A: make([][]*big.Rat, len(limits)+2), Minimizes: !maximize}
	sent, objective := len(limits), len(limits)+1
	addColumn := func(elements map[int]*big.Rat) {
		for i := range p.A {
			p.A[i] = append(p.A[i], cmp.Or(elements[i], new(big.Rat)))
		}
	}
	one, minusOne := big.NewRat(1, 1), big.NewRat(-1, 1)
	for i, row := range table.Costs {
		for j, cost := range row {
			if cost != nil {
				addColumn(map[int]*big.Rat{
					i: minusOne, len(table.Supplies) + j: minusOne, sent: one, objective: p.Shown(objective, cost),
				})
			}
		}
	}
	smaller := slices.MinFunc([]*big.Rat{Sum(table.Supplies), Sum(table.Demands)}, (*big.Rat).Cmp)
	constants := maps.Collect(slices.All(limits))
	constants[sent] = exact.Neg(smaller)
	addColumn(constants)

	solution, err := exact.Solve(t.Context(), p)
	if err != nil {
		t.Fatal(err)
	}
	if solution.Objective == nil {
		return nil
	}
	return p.Shown(objective, solution.Objective)
}

// Sum adds up the numbers that are not nil.
func Sum(numbers []*big.Rat) *big.Rat {
	total := new(big.Rat)
	for _, x := range numbers {
		if x != nil {
			total.Add(total, x)
		}
	}
	return total
}

// Words returns a handout as text on one line, with one blank between its words.
func Words(t *testing.T, sections iter.Seq[handout.Section]) string {
	t.Helper()
	var out strings.Builder
	if err := handout.Write(t.Context(), &out, "text", sections); err != nil {
		t.Fatal(err)
	}
	return strings.Join(strings.Fields(out.String()), " ")
}
