package against

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/exact"
)

// solverCheck compares a solver's answer with the run and with the truth.
type solverCheck struct {
	*Comparison
	report *check.Report
	theirs *solution

	// objective is the solver's optimum as the deck's objective row has it. It may be off by margin.
	objective figure
	margin    float64
}

// compareByBestNames allows for a model whose own names are those of its export in another order. The model's
// come first. The export's are taken only if they make the answer true, and the file's objective bears them out.
func (c *Comparison) compareByBestNames(ctx context.Context, s *solution, names namings, report *check.Report) error {
	names, fresh := names.bestFirst(s.columns), *c
	if err := c.compareSolution(ctx, s, names, report); err != nil || c.isRight() {
		return err
	}
	for i := 1; i < len(names) && names[i].count(s.columns) == len(s.columns); i++ {
		other := fresh
		if err := other.compareSolution(ctx, s, names[i:], report); err != nil || !other.isRight() {
			continue
		}
		if s.objective == nil {
			c.Truth += " It would be true if its names were those of lp68 export, which differ from the model's own; " +
				"if they are, add the objective to the file."
		} else {
			*c = other
			c.Text += " Its names are read as those of lp68 export, since the model's own do not fit its numbers."
		}
		break
	}
	return nil
}

func (c *Comparison) compareSolution(ctx context.Context, s *solution, names namings, report *check.Report) error {
	c.Kind = "solution"
	levels, err := s.levels(report, names)
	if err != nil {
		return err
	}
	k := &solverCheck{Comparison: c, report: report, theirs: s}
	switch {
	case s.outcome != emulator.Optimal:
		k.compareNoOptimum()
	case s.coverage == noColumns:
		err = k.compareObjective()
	default:
		err = k.compareOptimum(levels)
	}
	if err != nil {
		return err
	}
	c.Theirs = s.text(c.Line)
	if s.hasRows {
		c.Text += " The values given for rows were not compared, as they follow from the levels."
	}
	if c.isRight() {
		return nil
	}
	return k.hintAtDirection(ctx)
}

func (k *solverCheck) differs(line int, claim string) {
	k.Difference, k.Line = OtherAnswer, line
	k.Text = fmt.Sprintf("A different answer: the solver has %s, and the %s run has %s.",
		claim, k.year, k.report.RunClaim())
}

func (k *solverCheck) compareNoOptimum() {
	outcome := k.theirs.outcome
	claim := check.Claim(outcome, "")
	if outcome == noOptimum {
		claim = "no optimum, without saying why (it may, with its presolver turned off)"
	}
	k.Text = fmt.Sprintf("The solver has %s, in keeping with the %s run.", claim, k.year)
	if !covers(outcome, k.report.Run.Outcome) {
		k.differs(k.theirs.statusLine, claim)
	}
	k.judgeTruth(k.report, outcome, figure{}, 0)
}

// compareObjective is for a file without levels.
func (k *solverCheck) compareObjective() (err error) {
	if k.theirs.objective == nil {
		return k.theirs.failAtEnd("the file ends here, and has given no activity's level and no objective")
	}
	if k.objective, err = k.theirs.figure(*k.theirs.objective); err != nil {
		return err
	}
	k.margin = k.report.Allowance()
	// The sign is the model's, unless only that of an export gives the optimum.
	isExported := k.report.Optimum() != nil && k.report.Miss(k.objective.value) <= k.margin
	if k.report.Model.Negated && !isExported {
		k.objective.value = -k.objective.value
	}
	k.judgeTruth(k.report, emulator.Optimal, k.objective, k.margin)
	k.Text = fmt.Sprintf("The solver has the optimum of the %s run. The file has no levels to compare.", k.year)
	k.compareWithRun()
	return nil
}

// sixDigits is how far a level may be off by having been rounded to six digits, as several solvers do.
func sixDigits(level figure) float64 { return min(level.unit/2, math.Abs(level.value)*5e-6) }

// compareOptimum takes the levels for the answer. An objective that the file states only has to suit them.
func (k *solverCheck) compareOptimum(levels []figure) error {
	p := newPlan(k.report, levels, sixDigits)
	k.objective, k.margin = figure{value: p.objective}, p.margin
	k.judgeTruth(k.report, emulator.Optimal, k.objective, k.margin)
	if k.theirs.objective != nil {
		stated, err := k.theirs.figure(*k.theirs.objective)
		if err != nil {
			return err
		}
		k.reconcile(stated)
	}
	k.judgePlan(k.report, p)
	k.compareLevels(levels, p)
	k.compareWithRun()
	return nil
}

// reconcile looks for the way in which the solver came from its levels to the objective that it states.
// Solvers differ on the sign of a maximum, and on what to do with a constant.
func (k *solverCheck) reconcile(stated figure) {
	margin := k.margin
	if stated.unit < 1 {
		margin += stated.unit / 2
	}
	constant := objectiveConstant(k.report.Problem)
	for times, remark := range []string{
		"",
		" The objective that it states leaves out the model's constant.",
		" The objective that it states has the model's constant with the opposite sign, as some solvers read MPS.",
	} {
		for _, sign := range []float64{1, -1} {
			meant := sign*stated.value + float64(times)*constant
			if math.Abs(meant-k.objective.value) > margin {
				continue
			}
			if sign < 0 && !k.report.Model.Negated { // for a negated deck, that is the model's own sign
				remark += fmt.Sprintf(" It states the objective as %v, so the solver seems to have %s "+
					"the negative of the objective.", &stated, oppositeDirection(k.report))
			}
			k.Truth += remark
			k.objective.line = stated.line
			if math.Abs(meant-k.objective.value) <= k.margin {
				k.objective.value = meant // it has more digits than the levels do
			}
			return
		}
	}
	k.setWrong("The file contradicts itself: it states an objective of %v, and its levels give %s.",
		&stated, own(k.report, k.objective))
}

func oppositeDirection(report *check.Report) string {
	if report.Model.Minimize {
		return "maximized"
	}
	return "minimized"
}

func (k *solverCheck) compareLevels(levels []figure, p *plan) {
	k.Text = fmt.Sprintf("The solver has the optimum and the levels of the %s run.", k.year)
	for _, v := range k.report.Model.Variables {
		theirs, ours := figure{value: exact.Float(v.Level(p.levels))}, v.Level(k.report.Levels)
		if math.Abs(theirs.value-exact.Float(ours)) <= max(k.report.Tolerance, 1e-5)*max(1, math.Abs(theirs.value)) {
			continue
		}
		k.Difference, k.Line = OtherCorner, levels[v.Column].line
		how := "at another corner"
		if !k.isRight() {
			k.Difference, how = OtherAnswer, "with different levels"
		}
		k.Text = fmt.Sprintf("The solver has the optimum of the %s run %s: %v of activity %s, against %s.", k.year, how,
			&theirs, k.report.Legend.Describe(k.report.Problem.Label(v.Column)), exact.Approximate(ours, 8))
		return
	}
}

func (k *solverCheck) compareWithRun() {
	run := k.report.Run
	if run.Outcome != emulator.Optimal || math.Abs(k.objective.value-exact.Float(exact.Of(run.Objective))) > k.margin {
		k.differs(cmp.Or(k.objective.line, k.Line), check.Claim(emulator.Optimal, own(k.report, k.objective)))
	}
}

// hintAtDirection notices a wrong answer that is right for the opposite direction.
// That is the commonest slip, since MPS has no standard way to ask for a maximum.
func (k *solverCheck) hintAtDirection(ctx context.Context) error {
	reversed, bottom := *k.report.Problem, k.report.Problem.Constraints()
	var negated []*big.Rat
	for _, x := range reversed.A[bottom] {
		negated = append(negated, exact.Neg(x))
	}
	reversed.A, reversed.Minimizes = append(slices.Clone(reversed.A[:bottom]), negated), !reversed.Minimizes
	answer, err := exact.Solve(ctx, &reversed)
	if err != nil || !covers(k.theirs.outcome, answer.Outcome) {
		return err
	}
	if answer.Outcome == emulator.Optimal {
		optimum := exact.Float(reversed.Shown(bottom, answer.Objective))
		sameEitherWay := k.report.Optimum() != nil && k.report.Miss(optimum) <= k.margin
		if sameEitherWay || math.Abs(k.objective.value-optimum) > k.margin+k.report.Tolerance*math.Abs(optimum) {
			return nil
		}
	}
	k.Truth += " It has the answer for the opposite direction, so the solver seems to have been given the wrong one. " +
		"An MPS file does not ask for a maximum: use glpsol --max, or -max for cbc, clp and lp_solve."
	return nil
}
