// Package check holds a run against the true answer, and finds why they differ.
package check

import (
	"cmp"
	"context"
	"io"
	"math"
	"math/big"
	"slices"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/lp/replay"
)

// Verdict is the one word on a run.
type Verdict string

// The verdicts.
const (
	Agrees       Verdict = "agrees"
	WrongOutcome Verdict = "wrong-outcome"
	WrongOptimum Verdict = "wrong-optimum"
	Endless      Verdict = "endless"
)

// DefaultTolerance is the last place that F10.4 prints.
const DefaultTolerance = 1e-4

// Options are the terms of a check.
type Options struct {
	Tolerance float64
	Legend    *legend.Legend
	// Paper, if set, gets the printout of the run that Check makes.
	Paper io.Writer
}

// Report is the result of a check.
type Report struct {
	Options
	Verdict Verdict
	Run     *replay.Run
	Problem *exact.Problem
	Exact   *exact.Solution
	// Model is the problem as its author posed it, as far as the legend tells.
	Model *legend.Model

	// The run's last table, read off by variable as in exact.Solution.
	Levels, Prices []*big.Rat

	// Breach is the constraint that the run's levels break most, if by more than is allowed.
	Breach *Breach
	// OtherCorner is set if the run agrees, with levels other than those of the exact answer.
	OtherCorner bool
	// Causes of a wrong run: the first untrue decision and, if that was another, a pivot on a residue.
	Causes []Cause
}

// Breach is a variable that some levels make negative.
type Breach struct {
	Variable int
	Amount   float64
}

// Check replays a deck and solves its problem. It returns a [notes.Note] for a deck that states no problem.
func Check(ctx context.Context, d *intake.Deck, options Options) (*Report, error) {
	judge := NewJudge(d, options)
	if judge.refusal != nil {
		return nil, judge.refusal
	}
	printer := formats.NewPrinter(cmp.Or(options.Paper, io.Discard), formats.Paper)
	run, err := replay.Replay(ctx, d, printer, replay.Options{Legend: options.Legend, OnPivot: judge.OnPivot})
	if err != nil {
		return nil, err
	}
	return judge.Report(ctx, run)
}

// StandardPlace returns where a pivot is in the bulletin's form, counted from 0.
func StandardPlace(d *intake.Deck, pivot emulator.Pivot) (row, column int) {
	return d.Setup.Layout.StandardRow(pivot.Row-1, d.Size.Rows), pivot.Column - 1
}

func (r *Report) readOff(rowVariable, columnVariable []int) {
	table := standardTable(r.Run.Deck, r.Run.Table)
	count := len(rowVariable) + len(columnVariable)
	r.Levels, r.Prices = make([]*big.Rat, count), make([]*big.Rat, count)
	for i, variable := range rowVariable {
		r.Levels[variable], r.Prices[variable] = exact.Of(table[i][len(columnVariable)]), new(big.Rat)
	}
	for j, variable := range columnVariable {
		r.Levels[variable], r.Prices[variable] = new(big.Rat), exact.Of(table[len(rowVariable)][j].Neg())
	}
}

func (r *Report) judge() Verdict {
	switch {
	case r.Run.Outcome == emulator.Endless:
		return Endless
	case r.Run.Outcome != r.Exact.Outcome:
		return WrongOutcome
	case r.Run.Outcome != emulator.Optimal:
		return Agrees
	}
	activities := r.Levels[:r.Problem.Activities()]
	r.Breach = r.WorstBreach(activities, nil)
	if r.Breach != nil || r.Miss(exact.Float(exact.Of(r.Run.Objective))) > r.Allowance() {
		return WrongOptimum
	}
	r.OtherCorner = slices.ContainsFunc(r.Model.Variables, func(v legend.Variable) bool {
		got, want := exact.Float(v.Level(r.Levels)), exact.Float(v.Level(r.Exact.Levels))
		return (got == 0) != (want == 0) && math.Abs(got-want) > DefaultTolerance
	})
	return Agrees
}

// Optimum returns the true value of the deck's own objective row, or nil.
func (r *Report) Optimum() *big.Rat {
	if r.Exact.Objective == nil {
		return nil
	}
	return r.Problem.Shown(r.Problem.Constraints(), r.Exact.Objective)
}

// Miss returns how far a value is from the true optimum.
func (r *Report) Miss(objective float64) float64 {
	return math.Abs(objective - exact.Float(r.Optimum()))
}

// Allowance is the tolerance, of the larger of 1 and the true optimum.
func (r *Report) Allowance() float64 {
	if r.Exact.Objective == nil {
		return r.Tolerance
	}
	return r.Tolerance * max(1, math.Abs(exact.Float(r.Exact.Objective)))
}

// WorstBreach returns what some activity levels break most, if by more than is
// allowed. rounding, if given, is how far each level may be from what was meant.
func (r *Report) WorstBreach(levels []*big.Rat, rounding []float64) (worst *Breach) {
	consider := func(variable int, value *big.Rat, excused float64) {
		amount := -exact.Float(value)
		if amount > r.Allowance()+excused && (worst == nil || amount > worst.Amount) {
			worst = &Breach{variable, amount}
		}
	}
	for j, level := range levels {
		consider(j, level, 0)
	}
	for i := range r.Problem.Constraints() {
		excused := 0.0
		for j, off := range rounding {
			excused += off * math.Abs(exact.Float(r.Problem.A[i][j]))
		}
		consider(len(levels)+i, r.Problem.Value(i, levels), excused)
	}
	return worst
}
