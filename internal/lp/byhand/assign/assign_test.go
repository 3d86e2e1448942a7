package assign_test

import (
	"fmt"
	"math/big"
	"math/bits"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lp68/lp68/internal/lp/byhand/assign"
	"github.com/lp68/lp68/internal/lp/byhand/costs"
	"github.com/lp68/lp68/internal/lp/byhand/handout"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/costtable"
	"github.com/lp68/lp68/internal/testkit/seeded"
	"github.com/lp68/lp68/internal/testkit/testcosts"
)

func TestRandomTablesAgreeWithTheExactSolver(t *testing.T) {
	seen := map[string]int{}
	seeded.Check(t, 1500, func(t *rapid.T) {
		table, maximize := testcosts.Draw(t), rapid.Bool().Draw(t, "maximize")
		one := []*big.Rat{big.NewRat(1, 1)}
		table.Supplies = slices.Repeat(one, len(table.Origins))
		table.Demands = slices.Repeat(one, len(table.Destinations))
		s, err := assign.Work(t.Context(), table, maximize)
		if err != nil {
			t.Fatal(err)
		}
		want := fmt.Sprint(testcosts.Optimum(t, table, maximize))
		if fmt.Sprint(s.Total) != want {
			t.Fatalf("the total is %v, want %v", s.Total, want)
		}
		for _, step := range s.Steps {
			if step.Lines != nil {
				checkLines(t, step)
			}
		}
		tied := slices.ContainsFunc(s.Assignment, func(c costs.Cell) bool {
			if s.IsFictitiousRow(c.Row) || s.IsFictitiousColumn(c.Column) {
				return false
			}
			without := *table
			without.Costs = costs.Clone(table.Costs)
			without.Costs[c.Row][c.Column] = nil
			return fmt.Sprint(testcosts.Optimum(t, &without, maximize)) == want
		})
		if s.Tied != tied {
			t.Fatalf("tied is %v", s.Tied)
		}
		seen[fmt.Sprint(s.Outcome, s.Tied)]++
	})
	if len(seen) != 3 {
		t.Errorf("some kind of table never came up: %v", seen)
	}
}

// checkLines tries every set of rows, with the columns that the other rows' zeros then need.
func checkLines(t *rapid.T, step *assign.Step) {
	fewest := len(step.Cells)
	for rows := range uint(1) << len(step.Cells) {
		var columns uint
		for i, row := range step.Cells {
			for j, x := range row {
				if x == nil || x.Sign() > 0 {
					continue
				}
				if x.Sign() < 0 || !slices.Contains(step.Lines.Rows, i) && !slices.Contains(step.Lines.Columns, j) {
					t.Fatalf("%v leave %v in %v", step.Lines, x, step.Cells)
				}
				if rows&(1<<i) == 0 {
					columns |= 1 << j
				}
			}
		}
		fewest = min(fewest, bits.OnesCount(rows)+bits.OnesCount(columns))
	}
	if len(step.Lines.Rows)+len(step.Lines.Columns) != fewest {
		t.Fatalf("%v where %d lines would do for %v", step.Lines, fewest, step.Cells)
	}
}

func TestTheHandout(t *testing.T) {
	for text, want := range map[string][]string{
		"1 2 3\n2 4 6\n3 6 9": {
			"(1, 2 and 3)", "(0, 1 and 2)", "Row 1 0+ 0- 0- Row 2 0| 1 2", "2 (across Row 1; down Column 1)",
			"Adjust: take 1 from", "Row 1 1 0 0* Row 2 0 0* 1", "cost is 10.", "Every other assignment",
		},
		"1 2 3\n2 4 6":        {"1 fictitious row", "Assign Row 1 to Column 2, for 2.", "Leave Column 3 without"},
		"5\n1/2\n1/2":         {"2 fictitious columns", "is 1/2 = 0.5.", "Leave Row 1 without", "another assignment"},
		"1 - -\n2 - -\n3 4 5": {"No solution", "The 2 rows Row 1 and Row 2 have only 1 column between them: Column 1."},
		"- -\n1 2":            {"Every column is forbidden to Row 1."},
	} {
		table, err := costtable.ReadAssignment("test", text, model.Options{})
		if err != nil {
			t.Fatal(err)
		}
		s, err := assign.Work(t.Context(), table, false)
		if err != nil {
			t.Fatal(err)
		}
		got := testcosts.Words(t, s.Handout(handout.Fractions))
		for _, piece := range want {
			if !strings.Contains(got, piece) {
				t.Errorf("%q lacks %q:\n%s", text, piece, got)
			}
		}
	}
}
