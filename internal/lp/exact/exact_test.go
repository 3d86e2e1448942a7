package exact_test

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/testkit/recordings"
	"github.com/lp68/lp68/internal/testkit/seeded"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

func TestTheTrueAnswersOfTheRecordings(t *testing.T) {
	for _, run := range recordings.Bulletin(t) {
		problem, err := testdeck.Deck(t, run.Deck).Problem()
		if (err != nil) != (run.ExactOutcome == "-") {
			t.Fatalf("%s: %v", run.Name, err)
		} else if err != nil {
			continue
		}
		solution, err := exact.Solve(t.Context(), problem)
		if err != nil {
			t.Fatalf("%s: %v", run.Name, err)
		}
		objective := ""
		if solution.Objective != nil {
			objective = solution.Objective.RatString()
		}
		if string(solution.Outcome) != run.ExactOutcome || objective != run.ExactObjective {
			t.Errorf("%s: %s %s, want %s %s",
				run.Name, solution.Outcome, objective, run.ExactOutcome, run.ExactObjective)
		}
	}
}

// Small whole numbers make ties and degenerate corners common.
func anyProblem(t *rapid.T) *exact.Problem {
	rows, columns := rapid.IntRange(2, 7).Draw(t, "rows"), rapid.IntRange(2, 7).Draw(t, "columns")
	p := &exact.Problem{A: make([][]*big.Rat, rows)}
	for i := range p.A {
		for range columns {
			over, under := rapid.Int64Range(-3, 3).Draw(t, "over"), rapid.Int64Range(1, 4).Draw(t, "under")
			p.A[i] = append(p.A[i], big.NewRat(over, under))
		}
	}
	return p
}

func TestEveryProblemGetsAProvedAnswer(t *testing.T) {
	seeded.Check(t, 2000, func(r *rapid.T) {
		if _, err := exact.Solve(t.Context(), anyProblem(r)); err != nil {
			r.Fatal(err)
		}
	})
}

func TestAPivotFollowsTheFourRules(t *testing.T) {
	seeded.Check(t, 300, func(t *rapid.T) {
		table := exact.NewTableau(anyProblem(t))
		for range 4 {
			r := rapid.IntRange(0, table.Bottom()-1).Draw(t, "row")
			c := rapid.IntRange(0, table.Last()-1).Draw(t, "column")
			i, j := rapid.IntRange(0, table.Bottom()).Draw(t, "i"), rapid.IntRange(0, table.Last()).Draw(t, "j")
			if table.Sign(r, c) == 0 {
				continue
			}
			want, pivot := new(big.Rat), table.At(r, c)
			switch {
			case i == r && j == c:
				want.Inv(pivot)
			case j == c:
				want.Quo(table.At(i, j), pivot)
			case i == r:
				want.Quo(exact.Neg(table.At(i, j)), pivot)
			default:
				want.Sub(table.At(i, j), want.Quo(want.Mul(table.At(r, j), table.At(i, c)), pivot))
			}
			if table.Pivot(r, c); table.At(i, j).Cmp(want) != 0 {
				t.Fatalf("got %v, want %v", table.At(i, j), want)
			}
		}
	})
}

func TestAWrongAnswerFailsItsProof(t *testing.T) {
	for _, c := range []struct {
		name  string
		spoil func(*exact.Solution) *big.Rat
	}{
		{"bulletin-maximum", func(s *exact.Solution) *big.Rat { return s.Levels[0] }},
		{"bulletin-maximum", func(s *exact.Solution) *big.Rat { return s.Prices[2] }},
		{"bulletin-maximum", func(s *exact.Solution) *big.Rat { return s.Objective }},
		{"no-solution-infinite", func(s *exact.Solution) *big.Rat { return s.Ray[1] }},
		{"bulletin-equality-pair", func(s *exact.Solution) *big.Rat { return s.Prices[2] }},
	} {
		problem := testdeck.Problem(t, c.name)
		solution, err := exact.Solve(t.Context(), problem)
		if err != nil {
			t.Fatal(err)
		}
		value := c.spoil(solution)
		if value.Add(value, big.NewRat(10, 1)); solution.Prove(problem) == nil {
			t.Errorf("%s: a spoilt answer was proved", c.name)
		}
	}
}
