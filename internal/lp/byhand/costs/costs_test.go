package costs_test

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/lp68/lp68/internal/lp/byhand/costs"
	"github.com/lp68/lp68/internal/lp/model"
)

func TestPaddingTakesUnusedNamesAndLeavesTheGivenTableAlone(t *testing.T) {
	given := &model.CostTable{
		Origins: []string{"Fictitious"}, Destinations: []string{"D"}, Costs: [][]*big.Rat{{big.NewRat(7, 1)}},
	}
	table, err := costs.New(given, false)
	if err != nil {
		t.Fatal(err)
	}
	table.AddRow()
	table.AddColumn()
	got := fmt.Sprintf("%q %q %v %v", table.Rows, table.Columns, table.Costs, given.Costs)
	if got != `["Fictitious" "Fictitious 2"] ["D" "Fictitious"] [[7/1 0/1] [0/1 0/1]] [[7/1]]` {
		t.Error(got)
	}
	if table.IsFictitiousRow(0) || !table.IsFictitiousRow(1) {
		t.Error("only the added row is fictitious")
	}
}

func TestTheLimitOfSize(t *testing.T) {
	for size, allowed := range map[[2]int]bool{{40, 40}: true, {41, 1}: false, {1, 41}: false} {
		given := &model.CostTable{Origins: make([]string, size[0]), Destinations: make([]string, size[1])}
		if _, err := costs.New(given, false); (err == nil) != allowed {
			t.Errorf("%v: %v", size, err)
		}
	}
}
