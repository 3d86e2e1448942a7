package transport_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lp68/lp68/internal/lp/byhand/costs"
	"github.com/lp68/lp68/internal/lp/byhand/handout"
	"github.com/lp68/lp68/internal/lp/byhand/transport"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/costtable"
	"github.com/lp68/lp68/internal/testkit/seeded"
	"github.com/lp68/lp68/internal/testkit/testcosts"
)

func TestRandomTablesAgreeWithTheExactSolver(t *testing.T) {
	seen := map[string]int{}
	seeded.Check(t, 2000, func(t *rapid.T) {
		table, maximize := testcosts.Draw(t), rapid.Bool().Draw(t, "maximize")
		s, err := transport.Work(t.Context(), table, maximize)
		if err != nil {
			t.Fatal(err)
		}
		want := testcosts.Optimum(t, table, maximize)
		if fmt.Sprint(s.Total) != fmt.Sprint(want) {
			t.Fatalf("the total is %v, want %v", s.Total, want)
		}
		for _, step := range s.Steps {
			checkPlan(t, s, step)
			if step.Move != nil && step.Move.Amount.Sign() == 0 {
				seen["a move of nothing"]++
			}
		}
		if want == nil {
			checkShortage(t, s)
		}
		seen[fmt.Sprint(s.Outcome, " with fictitious ", s.FictitiousRows, s.FictitiousColumns)]++
	})
	if len(seen) != 7 {
		t.Errorf("some kind of table never came up: %v", seen)
	}
}

// checkPlan holds a table to the supplies and demands, and to the number of stones.
func checkPlan(t *rapid.T, s *transport.Solution, step *transport.Step) {
	stones := 0
	columns := make([][]*big.Rat, len(s.Columns))
	for i, row := range step.Amounts {
		if testcosts.Sum(row).Cmp(s.Supplies[i]) != 0 {
			t.Fatalf("row %d is %v, with a supply of %v", i, row, s.Supplies[i])
		}
		for j, amount := range row {
			if amount != nil && amount.Sign() >= 0 {
				stones++
				columns[j] = append(columns[j], amount)
			}
		}
	}
	for j, column := range columns {
		if testcosts.Sum(column).Cmp(s.Demands[j]) != 0 {
			t.Fatalf("column %d is %v, with a demand of %v", j, column, s.Demands[j])
		}
	}
	if stones != len(s.Rows)+len(s.Columns)-1 {
		t.Fatalf("%d stones in %v", stones, step.Amounts)
	}
}

func checkShortage(t *rapid.T, s *transport.Solution) {
	lacking := new(big.Rat)
	for _, j := range s.Shortage.Columns {
		lacking.Add(lacking, s.Demands[j])
		for i, row := range s.Costs {
			if row[j] != nil && !slices.Contains(s.Shortage.Rows, i) {
				t.Fatalf("%+v leaves out row %d", s.Shortage, i)
			}
		}
	}
	for _, i := range s.Shortage.Rows {
		lacking.Sub(lacking, s.Supplies[i])
	}
	if lacking.Sign() <= 0 {
		t.Fatalf("%+v is no shortage", s.Shortage)
	}
}

func read(t *testing.T, text string) *model.CostTable {
	t.Helper()
	table, err := costtable.ReadTransport("test", text, model.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func TestTheHandout(t *testing.T) {
	for _, c := range []struct {
		table    string
		maximize bool
		want     []string
	}{
		{"1 2 3\n4 1 1\n2 5", false, []string{"Demand exceeds supply by 3", "Leave Destination 2 short by 3."}},
		{"7/2 1\n1", false, []string{"the minimum total cost is 7/2 = 3.5."}},
		{"1 5 2\n4 1 2\n2 2", true, []string{
			"profit - R - K", "The start is degenerate", "*(7)", "the maximum total profit is 18.",
			"The path is Origin 1 to Destination 2 (+), Origin 1 to Destination 1 (-), " +
				"Origin 2 to Destination 1 (+), Origin 2 to Destination 2 (-). Move 2,",
		}},
		{"- 5 2\n4 1 3\n2 3", false, []string{
			"[M]", "*(M-8)", "is 3, besides an amount of 2 on forbidden", "cost is 19.",
		}},
		{"- 5 2\n4 1 3\n2 3", true, []string{"[-M]", "*(M+8)", "profit is 19."}},
		{"- 5 2\n4 1 3\n4 1", false, []string{
			"No solution",
			"The demand of Destination 1 is 4, but routes lead there only from Origin 2, with a supply of 3.",
		}},
		{"- 5 2\n- 1 3\n4 1", false, []string{"The demand of Destination 1 is 4, and no route leads there."}},
		{"1 1 3\n1 1 2\n1 4", false, []string{"same total: Origin 2 to Destination 1 (its path can move 1)."}},
		{"1 9 9 1\n9 5 1 1\n0 5 5 1\n1 1 1", false, []string{"Move 0,", "cost is 7."}},
	} {
		s, err := transport.Work(t.Context(), read(t, c.table), c.maximize)
		if err != nil {
			t.Fatal(err)
		}
		got := testcosts.Words(t, s.Handout(handout.Fractions))
		for _, piece := range c.want {
			if !strings.Contains(got, piece) {
				t.Errorf("%q lacks %q:\n%s", c.table, piece, got)
			}
		}
	}
}

// No cycle is possible as long as both choices of a stalled move go by one fixed order.
func TestBlandsRuleFollowsTenMovesOfNothing(t *testing.T) {
	const side = 20 // with supplies and demands of 1, nearly half of the stones are zero
	random := rand.New(rand.NewPCG(1968, 493))
	var text strings.Builder
	for range side {
		for range side {
			fmt.Fprint(&text, random.IntN(1000), " ")
		}
		text.WriteString("1\n")
	}
	s, err := transport.Work(t.Context(), read(t, text.String()+strings.Repeat("1 ", side)), false)
	if err != nil {
		t.Fatal(err)
	}
	idle, stalled := 0, 0
	for _, step := range s.Steps[:len(s.Steps)-1] {
		if idle >= 10 {
			stalled++
			checkBlandsRule(t, step)
		}
		idle++
		if step.Move.Amount.Sign() > 0 {
			idle = 0
		}
	}
	explained := strings.Count(testcosts.Words(t, s.Handout(handout.Fractions)), "to rule out a cycle")
	if stalled == 0 || explained != stalled {
		t.Errorf("%d moves were stalled, and %d say so", stalled, explained)
	}
}

func checkBlandsRule(t *testing.T, step *transport.Step) {
	t.Helper()
	order := func(c costs.Cell) int { return c.Row*len(step.ColumnValues) + c.Column }
	first := slices.IndexFunc(slices.Concat(step.Gains...), func(p *transport.Price) bool {
		return p != nil && p.Rest.Sign() > 0
	})
	if order(step.Move.Path[0]) != first {
		t.Errorf("%v enters, and not cell %d", step.Move.Path[0], first)
	}
	for place, c := range step.Move.Path {
		emptied := place%2 == 1 && step.Amounts[c.Row][c.Column].Cmp(step.Move.Amount) == 0
		if emptied && order(c) < order(step.Move.Leaves) {
			t.Errorf("%v leaves, and not %v", step.Move.Leaves, c)
		}
	}
}

func TestAnInterruptStopsTheWork(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := transport.Work(ctx, read(t, "1 1\n1"), false); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}
