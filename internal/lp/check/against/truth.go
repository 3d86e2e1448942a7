package against

import (
	"fmt"
	"math"
	"math/big"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/exact"
)

// plan is the levels that a file gives the deck's activities.
type plan struct {
	levels []*big.Rat
	// rounding is how far printing may have moved each level.
	rounding []float64
	// objective is what the levels give in the deck's objective row. It may be off by margin and still be right.
	objective, margin float64
}

func newPlan(report *check.Report, levels []figure, roundingOf func(figure) float64) *plan {
	problem, bottom := report.Problem, report.Problem.Constraints()
	p := &plan{margin: report.Allowance()}
	for j, level := range levels {
		p.levels = append(p.levels, new(big.Rat).SetFloat64(level.value))
		p.rounding = append(p.rounding, roundingOf(level))
		p.margin += p.rounding[j] * math.Abs(exact.Float(problem.A[bottom][j]))
	}
	p.objective = exact.Float(problem.Shown(bottom, problem.Value(bottom, p.levels)))
	return p
}

func objectiveConstant(p *exact.Problem) float64 {
	return exact.Float(p.Shown(p.Constraints(), p.A[p.Constraints()][p.Activities()]))
}

// own shows a value of the deck's objective row with the model's sign.
func own(report *check.Report, objective figure) string {
	if report.Model.Negated {
		objective.value = -objective.value
	}
	return objective.String()
}

// judgeTruth says whether an outcome is the true one, and an objective within a margin of the true one.
func (c *Comparison) judgeTruth(report *check.Report, outcome emulator.Outcome, objective figure, margin float64) {
	c.outcome = outcome
	right := covers(outcome, report.Exact.Outcome)
	if right && outcome == emulator.Optimal {
		if objective.tooWide {
			c.Truth = fmt.Sprintf("The file's optimum was too wide to print; the problem has %s.", report.Truth())
			return
		}
		right = report.Miss(objective.value) <= margin
	}
	if right {
		c.Right, c.Truth = new(true), "The file has the true answer."
	} else {
		c.setWrong("The file does not have the true answer: the problem has %s.", report.Truth())
	}
}

// judgePlan finds a file wrong if its levels break a constraint, or do not give the optimum that it states.
func (c *Comparison) judgePlan(report *check.Report, p *plan) {
	breach := report.WorstBreach(p.levels, p.rounding)
	switch {
	case breach != nil:
		c.setWrong("The file does not have the true answer: its levels %s.", report.DescribeBreach(breach))
	case c.isRight() && report.Miss(p.objective) > p.margin:
		c.setWrong("The file contradicts itself: it states the true optimum, but its levels give %s.",
			own(report, figure{value: p.objective}))
	}
}

func (c *Comparison) isRight() bool { return c.Right != nil && *c.Right }

func (c *Comparison) setWrong(format string, args ...any) {
	c.Right, c.Truth = new(false), fmt.Sprintf(format, args...)
}
