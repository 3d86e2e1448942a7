package testcosts_test

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/testkit/seeded"
	"github.com/lp68/lp68/internal/testkit/testcosts"
)

func numbers(values ...int64) (all []*big.Rat) {
	for _, n := range values {
		all = append(all, big.NewRat(n, 1))
	}
	return all
}

// The methods by hand are held to Optimum, so it is held to the survey's published total.
func TestTheOptimumOfTheSurveysTable(t *testing.T) {
	seeded.Check(t, 1, func(t *rapid.T) {
		table := &model.CostTable{
			Costs:    [][]*big.Rat{numbers(9, 7, 10), numbers(3, 4, 5)},
			Supplies: numbers(100, 80), Demands: numbers(60, 70, 40),
		}
		total := testcosts.Optimum(t, table, false)
		if total.RatString() != "970" {
			t.Errorf("the least total is %v", total)
		}
		table.Costs[1] = make([]*big.Rat, 3)
		total = testcosts.Optimum(t, table, false)
		if total != nil {
			t.Errorf("without the second origin's routes, the least total is %v", total)
		}
	})
}
