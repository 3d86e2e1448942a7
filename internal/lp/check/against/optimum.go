package against

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/exact"
)

func valuesOf(figures []figure) (values []*big.Rat) {
	for _, f := range figures {
		values = append(values, new(big.Rat).SetFloat64(f.value))
	}
	return values
}

// sixDigits is how far a solver's level may be off by having been rounded as glpsol does.
func sixDigits(level figure) float64 { return min(level.unit/2, math.Abs(level.value)*5e-6) }

// judgeLevels withdraws "right" from a file whose levels break a constraint, or do not give the optimum.
func (c *Comparison) judgeLevels(report *check.Report, levels []figure, roundingOf func(figure) float64) {
	var rounding []float64
	for _, level := range levels {
		rounding = append(rounding, roundingOf(level))
	}
	value, slop := objectiveAt(report, levels, roundingOf)
	if breach := report.WorstBreach(valuesOf(levels), rounding); breach != nil {
		c.Right, c.Truth = new(false), "The file does not have the true answer: its levels "+report.DescribeBreach(breach)+"."
	} else if c.Right != nil && *c.Right && report.Miss(value) > slop {
		c.Right, c.Truth = new(false), fmt.Sprintf("The file contradicts itself: it states the true optimum, but its levels give %.8g.", value)
	}
}

// objectiveAt returns the deck's objective at some levels, and how far off that may be and still be right.
func objectiveAt(report *check.Report, levels []figure, roundingOf func(figure) float64) (value, slop float64) {
	p := report.Problem
	slop = report.Allowance()
	for j, level := range levels {
		slop += roundingOf(level) * math.Abs(exact.Float(p.A[p.Constraints()][j]))
	}
	return exact.Float(p.Shown(p.Constraints(), p.Value(p.Constraints(), valuesOf(levels)))), slop
}

func (c *Comparison) compareSolution(s *solution, report *check.Report) {
	c.Kind = "solution"
	if s.outcome == emulator.Optimal {
		c.compareOptimum(s, report)
	} else {
		c.compareNoOptimum(s, report)
	}
	if c.Line > 0 {
		c.Theirs = s.text(c.Line)
	}
	if s.hasRows {
		c.Text += " The values given for rows were not compared, as they follow from the levels."
	}
	if s.wrongSense && !c.Agrees() {
		c.Truth += " The solver went in the other direction than the deck: give glpsol --max for a maximum in MPS."
	}
}

func (c *Comparison) differs(report *check.Report, line int, claim string) {
	c.Difference, c.Line = OtherAnswer, line
	c.Text = fmt.Sprintf("A different answer: the solver has %s, and the %s run has %s.", claim, c.year, check.Claim(report.Run.Outcome, report.Run.Objective.String()))
}

func (c *Comparison) compareNoOptimum(s *solution, report *check.Report) {
	means := func(outcome emulator.Outcome) emulator.Outcome {
		if s.outcome == "" && (outcome == emulator.Infeasible || outcome == emulator.Unbounded) {
			return outcome
		}
		return s.outcome
	}
	claim := check.Claim(s.outcome, "")
	if s.outcome == "" {
		claim = "no optimum, without saying why (glpsol --nopresol does)"
	}
	c.Text = fmt.Sprintf("The solver has %s, in keeping with the %s run.", claim, c.year)
	if means(report.Run.Outcome) != report.Run.Outcome {
		c.differs(report, s.statusLine, claim)
	}
	c.judgeTruth(report, means(report.Exact.Outcome), nil)
}

func (c *Comparison) compareOptimum(s *solution, report *check.Report) {
	p := report.Problem
	// The levels are the solution; a stated objective only has more digits.
	value, slop := objectiveAt(report, s.levels, sixDigits)
	objective := &figure{value: value}
	if negated := s.wrongSense || report.Legend != nil && report.Legend.Negated; negated && s.objective != nil && math.Abs(s.objective.value+value) <= slop {
		s.objective.value = -s.objective.value // the model was solved as it was before it was punched
	}
	consistent := s.objective == nil || math.Abs(s.objective.value-value) <= slop
	if s.objective != nil && consistent {
		objective = s.objective
	}
	c.judgeTruth(report, emulator.Optimal, objective)
	if !consistent {
		c.Right, c.Truth = new(false), fmt.Sprintf("The file contradicts itself: it states an objective of %v, and its levels give %v.", s.objective, objective)
	}
	c.judgeLevels(report, s.levels, sixDigits)
	c.Text = fmt.Sprintf("The solver has the optimum and the levels of the %s run.", c.year)
	for j, level := range s.levels {
		if math.Abs(level.value-exact.Float(report.Levels[j])) > max(report.Tolerance, 1e-5)*max(1, math.Abs(level.value)) {
			c.Difference, c.Line = OtherCorner, level.line
			c.Text = fmt.Sprintf("The solver has the optimum of the %s run at another corner: %v of activity %s, against %s.",
				c.year, &level, report.Legend.Describe(p.Label(j)), exact.Approximate(report.Levels[j], 8))
			break
		}
	}
	switch {
	case report.Run.Outcome != emulator.Optimal || math.Abs(objective.value-exact.Float(exact.Of(report.Run.Objective))) > slop:
		c.differs(report, cmp.Or(objective.line, c.Line), check.Claim(emulator.Optimal, objective.String()))
	case c.Difference == OtherCorner && !*c.Right:
		c.Difference, c.Text = OtherAnswer, strings.Replace(c.Text, "at another corner", "with different levels", 1)
	}
}
