package transport_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lp68/lp68/internal/lp/byhand/costs"
	"github.com/lp68/lp68/internal/lp/byhand/handout"
	"github.com/lp68/lp68/internal/lp/byhand/transport"
	"github.com/lp68/lp68/internal/lp/model"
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
	table, err := model.ReadTransport("test", text, model.Options{})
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
		{"- 5 2\n4 1 3\n2 3", false, []string{"[M]", "*(M-8)", "is 3, besides an amount of 2 on forbidden", "cost is 19."}},
		{"- 5 2\n4 1 3\n2 3", true, []string{"[-M]", "*(M+8)", "profit is 19."}},
		{"- 5 2\n4 1 3\n4 1", false, []string{
			"No solution", "The demand of Destination 1 is 4, but routes lead there only from Origin 2, with a supply of 3.",
		}},
		{"- 5 2\n- 1 3\n4 1", false, []string{"The demand of Destination 1 is 4, and no route leads there."}},
		{"1 1 3\n1 1 2\n1 4", false, []string{"same total: Origin 2 to Destination 1 (its path can move 1)."}},
		{"1 9 9 1\n9 5 1 1\n0 5 5 1\n1 1 1", false, []string{"Move 0,", "to rule out a cycle"}},
	} {
		s, err := transport.Work(t.Context(), read(t, c.table), c.maximize)
		if err != nil {
			t.Fatal(err)
		}
		var out strings.Builder
		if err := handout.Write(t.Context(), &out, "text", s.Handout(handout.Fractions)); err != nil {
			t.Fatal(err)
		}
		for _, piece := range c.want {
			if !strings.Contains(strings.Join(strings.Fields(out.String()), " "), piece) {
				t.Errorf("%q lacks %q:\n%s", c.table, piece, out.String())
			}
		}
	}
}

// No cycle is possible as long as both choices after a move of nothing go by one fixed order.
func TestBlandsRuleFollowsAMoveOfNothing(t *testing.T) {
	seeded.Check(t, 500, func(t *rapid.T) {
		s, err := transport.Work(t.Context(), testcosts.Draw(t), false)
		if err != nil {
			t.Fatal(err)
		}
		for k, step := range s.Steps[1:] {
			if step.Move == nil || s.Steps[k].Move.Amount.Sign() > 0 {
				continue
			}
			first := slices.IndexFunc(slices.Concat(step.Gains...), func(p *transport.Price) bool {
				return p != nil && (p.M > 0 || p.M == 0 && p.Rest.Sign() > 0)
			})
			order := func(c costs.Cell) int { return c.Row*len(s.Columns) + c.Column }
			if order(step.Move.Path[0]) != first {
				t.Fatalf("table %d takes %v, and not cell %d", k+2, step.Move.Path[0], first)
			}
			for place, c := range step.Move.Path {
				emptied := place%2 == 1 && step.Amounts[c.Row][c.Column].Cmp(step.Move.Amount) == 0
				if emptied && order(c) < order(step.Move.Leaves) {
					t.Fatalf("table %d drops %v, and not %v", k+2, step.Move.Leaves, c)
				}
			}
		}
	})
}

func TestAnInterruptStopsTheWork(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := transport.Work(ctx, read(t, "1 1\n1"), false); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}
