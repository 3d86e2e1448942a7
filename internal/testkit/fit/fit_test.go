package fit_test

import (
	"slices"
	"testing"

	"github.com/lp68/lp68/internal/testkit/fit"
)

func TestCostsAreFoundAgainAndKeptAboveTheFloor(t *testing.T) {
	casesFor := func(a, b float64) (cases []fit.Case) {
		for n := range int64(10) {
			counts := []int64{20 + n*n, n, 0}
			total := 100 + a*float64(counts[0]) + b*float64(counts[1])
			cases = append(cases, fit.Case{Counts: counts, Known: 100, Total: total, Weight: 1})
		}
		return cases
	}
	got := fit.Costs(casesFor(30, 7), 2)
	if !slices.Equal(got, []int64{30, 7, 2}) {
		t.Errorf("the costs are %v", got)
	}
	got = fit.Costs(casesFor(30, -7), 2)
	if got[1] != 2 || got[0] >= 30 {
		t.Errorf("with a negative cost they are %v", got)
	}
}
