package against

import (
	"context"
	"errors"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// JobCheck is a compiled program's printout for one deck, held to the true answer.
type JobCheck struct {
	// Run is the compiled program's. Report is of the built-in program, as for any other comparison.
	Run        *job.Run
	Report     *check.Report
	Comparison *Comparison
}

// CompareJob runs a compiled program on a deck, and compares its printout as [Compare] does.
// Even with an error, the result has the run if there was one.
func CompareJob(
	ctx context.Context, source *job.Source, operator job.Operator, d *intake.Deck, options check.Options,
) (result JobCheck, err error) {
	if _, err := d.Problem(); err != nil {
		return result, err
	}
	lines := make([]job.Line, len(d.Cards))
	for i, card := range d.Cards {
		lines[i] = job.Line{Card: card, Number: d.Lines[i], FullWidth: true}
	}
	paper := files.Buffer{Limit: files.Limit, TooLong: job.ErrTooMuchOutput}
	machine := emulator.Machine{Printer: formats.NewPrinter(&paper, formats.Paper)}
	result.Run, err = source.Run(ctx, source.DataIn(job.FileOf(d.File, lines), false), machine, operator)
	if err != nil {
		return result, err
	}
	result.Report, result.Comparison, err = Compare(ctx, d, options, "the printout of "+source.File, paper.String())
	if note, ok := errors.AsType[*notes.Note](err); ok && note.File != d.File {
		refusal := *note
		refusal.Text = "check cannot find the deck's answer here. To be checked, a job must print " +
			"what the built-in program does, or at least each row's label and value"
		return result, &refusal
	}
	if err == nil {
		result.Comparison.Truth = strings.Replace(result.Comparison.Truth, "The file", "The printout", 1)
	}
	return result, err
}

// Right reports whether the compiled program has the true answer. How far it is from the built-in one does not matter.
func (c JobCheck) Right() bool {
	return c.Run.Trusted() && c.Comparison.isRight()
}

// Verdict returns the compiled program's, as far as its printout shows.
func (c JobCheck) Verdict() check.Verdict {
	switch {
	case c.Right():
		return check.Agrees
	case !c.Run.Ending.IsNormal():
		return check.Endless
	case c.Comparison.outcome != c.Report.Exact.Outcome:
		return check.WrongOutcome
	}
	return check.WrongOptimum
}

// Brief returns the compiled program's verdict, as a line of a batch's report.
func (c JobCheck) Brief() string {
	return english.Printable(c.Report.Run.Deck.Title(), 4096) + ": " + string(c.Verdict()) + "\n"
}

// Text returns the built-in program's report, and then the comparison.
func (c JobCheck) Text() string {
	if c.Comparison.Difference == Same { // then all that is said of the one holds for the other
		return c.Report.Text() + "\n" + c.Comparison.Report()
	}
	return "With the built-in program, " + c.Report.Grounds() + "\nWith the job's own source, " + c.Comparison.Report()
}

// JSON returns a report with a comparison beside it.
func JSON(report *check.Report, comparison *Comparison) any {
	return struct {
		*check.JSON
		Against *Comparison `json:"against"`
	}{report.JSON(), comparison}
}
