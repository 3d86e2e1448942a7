package costtable_test

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/testkit/seeded"
	"github.com/lp68/lp68/internal/testkit/testmodel"
)

func TestATransportationTableIsToldByItsMargins(t *testing.T) {
	const costs = "N,4,6,30\nS,5,-,40\n"
	const routes = " 4 6 5; 1 1 0 <=30; 0 0 1 <=40; 1 0 1 >=45; 0 1 0 >=25"
	testmodel.WantModel(t, "min"+routes,
		",A,B,Supply\n"+costs+"Demand,45,25\n",
		"Cost per ton\nFrom/To,A,B,Plant capacity\n"+costs+"Requirement,45,25,70\n",
		",A,B,Available\n"+costs+"Total demand,45,25,\n",
		",A,B,Supply\n"+costs+"Total,45,25,70\n",
		",A,B,Demand\n"+costs+"Supply,45,25\n",
		costs+"Demand,45,25\n",
		"4,6,30\n5,-,40\n45,25,70\n",
		",A,B,Supply,Note\n,$/t,$/t,t\nN,4,6,30,by rail\nS,5,-,40\nDemand,45,25\n",
		",To,,Supply\nFrom,A,B,\n"+costs+"Demand,45,25\n",
		",A,B,a\n"+costs+"b,45,25\n",
		",A,B,Total\n"+costs+"Total,45,25,70\n",
		",Supply,A,B\nDemand,,45,25\nN,30,4,6\nS,40,5,-\n",
		"Cost per ton (max 40 t a truck)\n,A,B,Supply\n"+costs+"Demand,45,25\n",
		"Maximum daily supply and costs\n,A,B,Supply\n"+costs+"Demand,45,25\n",
		"Max Miller,A,B,Supply\n"+costs+"Demand,45,25\n",
		"A B Supply\nN 4 6 30\nS 5 - 40\nDemand 45 25\n",
	)
	testmodel.WantModel(t, "max"+routes,
		"Max profit,A,B,Supply\n"+costs+"Demand,45,25\n",
		",A,B,Supply\n"+costs+"Demand,45,25\nMaximize profit\n",
		",A,B,Supply\n"+costs+"Demand,45,25,max\n",
		"Maximize profit\n4 6 30\n5 - 40\n45 25 70\n",
	)
	testmodel.WantRefusals(t, [][2]string{
		{"Profit,A,B,Supply\n" + costs + "Demand,45,25\n", "write max or min"},
		{",A,B,Cost\n" + costs + "Required,45,25\n", "--input transport"},
		{",A,B,Supply\n" + costs + "Demand,45,2S\n", "row 4, column C"},
		{"4 6 30\n5 3 40\n20 25 70\n", "add up like demands and supplies"},
		{"4 6 30\n5 3 40\n45 25 0\n", "add up like demands and supplies"},
		{",a,b,Available\nProfit,30,20,0\nwood,4,2,40\nDemand,5,8\n", "give each constraint <=, >= or ="},
	})
	testmodel.WantNotes(t, [][2]string{
		{",A,B,Supply\n" + costs + "Demand,45,25\n", ""},
		{"4 6 30\n5 3 40\n45 25 70\n", "read as a transportation table"},
	})
}

// leastCost tries every way of shipping whole amounts, with all of the smaller total shipped.
// A nil cost is a forbidden route. It returns math.MaxInt if there is no way.
func leastCost(costs [][]*int, supplies, demands []int, route int) int {
	i, j := route/len(demands), route%len(demands)
	if i == len(supplies) {
		if slices.Max(supplies) > 0 && slices.Max(demands) > 0 {
			return math.MaxInt
		}
		return 0
	}
	least := leastCost(costs, supplies, demands, route+1)
	for amount := 1; costs[i][j] != nil && amount <= min(supplies[i], demands[j]); amount++ {
		supplies[i], demands[j] = supplies[i]-amount, demands[j]-amount
		rest := leastCost(costs, supplies, demands, route+1)
		supplies[i], demands[j] = supplies[i]+amount, demands[j]+amount
		if rest != math.MaxInt {
			least = min(least, rest+amount**costs[i][j])
		}
	}
	return least
}

func TestATransportationDeckHasTheLeastCost(t *testing.T) {
	seeded.Check(t, 200, func(rt *rapid.T) {
		amounts := rapid.SliceOfN(rapid.IntRange(0, 4), 1, 3)
		supplies, demands := amounts.Draw(rt, "supplies"), amounts.Draw(rt, "demands")
		costs, file := make([][]*int, len(supplies)), ""
		for i, supply := range supplies {
			for j := range demands {
				cost := rapid.IntRange(-2, 9).Draw(rt, "cost")
				if cost == 1 && i+j > 0 {
					costs[i], file = append(costs[i], nil), file+"- "
				} else {
					costs[i], file = append(costs[i], &cost), file+fmt.Sprint(cost, " ")
				}
			}
			file += fmt.Sprintln(supply)
		}
		for _, demand := range demands {
			file += fmt.Sprint(demand, " ")
		}
		m, err := testmodel.Read(t, file, model.Options{Format: "transport"})
		if err != nil {
			rt.Fatalf("%s\n%v", file, err)
		}
		least := leastCost(costs, supplies, demands, 0)
		want := strconv.Itoa(least)
		if least == math.MaxInt {
			want = "infeasible"
		}
		if testmodel.Optimum(t, m) != want {
			rt.Fatalf("%s\nhas the optimum %s, want %s", file, testmodel.Optimum(t, m), want)
		}
	})
}
