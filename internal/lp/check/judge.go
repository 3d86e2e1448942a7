package check

import (
	"context"
	"errors"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/lp/replay"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// Judge checks a run that its caller makes, with a printer and watchers of the caller's own.
// Pass every pivot of the run to OnPivot, and then call Report.
type Judge struct {
	// Problem is the deck's matrix in fractions. It is set even if Report will refuse the deck.
	Problem *exact.Problem

	deck    *intake.Deck
	options Options
	refusal error
	basis   exact.Basis
}

// NewJudge returns a judge for one run of the deck.
func NewJudge(d *intake.Deck, options Options) *Judge {
	j := &Judge{deck: d, options: options}
	j.Problem, j.refusal = d.Problem()
	if j.refusal != nil {
		j.Problem = d.Matrix()
	}
	j.basis = exact.FirstBasis(d.Size.Rows-1, d.Size.Columns-1)
	return j
}

// OnPivot keeps track of which variable is where. The labels cannot tell, as two may be alike.
func (j *Judge) OnPivot(pivot emulator.Pivot) {
	if j.refusal == nil {
		j.basis.Exchange(StandardPlace(j.deck, pivot))
	}
}

// Report solves the problem and judges the finished run. Only a wrong run is replayed, to find its cause.
// It returns a [notes.Note] for a deck that states no problem.
func (j *Judge) Report(ctx context.Context, run *replay.Run) (*Report, error) {
	if j.refusal != nil {
		return nil, j.refusal
	}
	solution, err := exact.Solve(ctx, j.Problem)
	if err != nil {
		return nil, err
	}
	r := &Report{Options: j.options, Run: run, Problem: j.Problem, Exact: solution}
	r.Model = r.Legend.Model(r.Problem)
	r.readOff(j.basis.RowVariable, j.basis.ColumnVariable)
	r.Verdict = r.judge()
	if r.Verdict != Agrees {
		r.Causes, err = findCauses(ctx, r)
	}
	return r, err
}

// Explain returns the answer in words under the deck's title, or says why there is none.
func (j *Judge) Explain(ctx context.Context, run *replay.Run) (string, error) {
	title := "\n" + english.Printable(j.deck.Title(), maxTitle)
	report, err := j.Report(ctx, run)
	if note, ok := errors.AsType[*notes.Note](err); ok {
		return title + ": no answer in words: " + note.Text + "\n", nil
	}
	if err != nil {
		return "", err
	}
	return title + ": the answer in words\n" + report.Explain().Text(), nil
}

// Explaining returns a [replay.FeedOptions.Watch] that puts the answer of each run into words.
func Explaining(names *legend.Legend) func(*intake.Deck) replay.Watcher {
	return func(d *intake.Deck) replay.Watcher {
		return NewJudge(d, Options{Tolerance: DefaultTolerance, Legend: names})
	}
}
