package against

import (
	"fmt"
	"math"
	"regexp"
	"slices"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/notes/english"
)

// printout is what a page says, whatever its layout.
type printout struct {
	start   []figure // may be left out
	pivots  []pivotLine
	outcome emulator.Outcome
	ending  int // the line that shows the outcome
	answer  []figure
	// objective is one of the answer's figures.
	objective figure
	// levels are the answer's figures for the variables, by label.
	levels map[int]figure
}

type pivotLine struct {
	choice  string
	line    int
	figures []figure
}

// paperReader reads one program's printouts, ours and theirs alike.
type paperReader struct {
	read func(*source, *exact.Problem) (*printout, error)
	// mark matches a line that only a printout has, if its other lines could pass for names and values.
	mark func() *regexp.Regexp
}

var paperReaders = map[string]paperReader{
	"bulletin493": {read: readLinePrinter},
	"memo484":     {read: readTypewriter, mark: lazy.Regexp(`(?i)ITERATION\s*NUMBER|PIVOT\s*(ROW|COLUMN)`)},
}

const neither = "this is neither a line of this deck's printout nor of a solver's answer; " +
	"lp68 check --help lists the files that can be compared"

// walk goes down two printouts, and keeps the first line of the greatest difference.
type walk struct {
	*Comparison
	theirs, ours *source
	tolerance    float64
}

func (c *Comparison) comparePrintouts(theirSource, ourSource *source, reader paperReader, report *check.Report) error {
	c.Kind = "printout"
	theirs, err := reader.read(theirSource, report.Problem)
	if err != nil {
		return err
	}
	ours, err := reader.read(ourSource, report.Problem)
	if err != nil {
		return err
	}
	endsEarly := theirs.outcome == emulator.Endless && len(theirs.pivots) <= len(ours.pivots)
	if endsEarly && ours.outcome != emulator.Endless {
		return theirSource.failAtEnd("the printout ends here, before its answer")
	}
	w := walk{c, theirSource, ourSource, report.Tolerance}
	w.compare(theirs, ours)
	w.conclude(theirs, ours, report)
	margin := report.Allowance() + min(theirs.objective.unit, check.DefaultTolerance)
	c.judgeTruth(report, theirs.outcome, theirs.objective, margin)
	if levels, ok := theirs.activityLevels(report.Problem); ok && theirs.outcome == emulator.Optimal {
		c.judgePlan(report, newPlan(report, levels, truncation))
	}
	return nil
}

// truncation is how far a printed level may be off: by the fourth decimal, or by the machine's eighth digit.
func truncation(level figure) float64 { return min(level.unit, max(1e-4, 1e-7*math.Abs(level.value))) }

func (w walk) compare(theirs, ours *printout) {
	w.Text = fmt.Sprintf("The printout has the pivots and the numbers of the %s run.", w.year)
	w.figures(theirs.start, ours.start, OtherProblem, "The printout starts from another matrix")
	answerOnly := theirs.start == nil && theirs.pivots == nil && ours.pivots != nil
	if answerOnly {
		w.Text = fmt.Sprintf("The printout has only the answer, which is that of the %s run.", w.year)
	}
	if answerOnly || w.paths(theirs, ours) {
		w.figures(theirs.answer, ours.answer, OtherFigure, "The printout has a different figure in its answer")
	}
}

// conclude says what the greatest difference means for the answer.
func (w walk) conclude(theirs, ours *printout, report *check.Report) {
	sameAnswer := theirs.outcome == ours.outcome &&
		(ours.outcome != emulator.Optimal || w.distance(&theirs.objective, &ours.objective) != OtherFigure)
	switch {
	case w.Difference == OtherProblem:
	case !sameAnswer:
		if w.Difference < OtherFigure {
			w.found(OtherAnswer, theirs.ending, ours.ending, "No pivot differs.")
		}
		w.Difference = OtherAnswer
		w.Text = fmt.Sprintf("A different answer: the printout has %s, and the %s run has %s. %s",
			check.Claim(theirs.outcome, own(report, theirs.objective)), w.year,
			check.Claim(ours.outcome, own(report, ours.objective)), w.Text)
	case w.Difference == OtherPath:
		w.Text += " Both paths lead to the same answer."
	case w.Difference == OtherFigure:
		w.Text += " The outcome and the optimum are the same. Lost digits can grow this far; so can a slip in typing."
	}
}

// activityLevels fails where labels are alike, or a level was not printed in digits.
func (p *printout) activityLevels(problem *exact.Problem) (levels []figure, known bool) {
	labels := slices.Concat(problem.ColumnLabels[:problem.Activities()], problem.RowLabels)
	for _, label := range labels[:problem.Activities()] {
		level := p.levels[label]
		if !level.isFinite() {
			return nil, false
		}
		levels = append(levels, level)
	}
	return levels, len(slices.Compact(slices.Sorted(slices.Values(labels)))) == len(labels)
}

func (w walk) found(difference Difference, theirLine, ourLine int, format string, args ...any) {
	if difference > w.Difference {
		w.Difference, w.Text = difference, fmt.Sprintf(format, args...)
		w.Line, w.Theirs, w.Ours = theirLine, w.theirs.text(theirLine), w.ours.text(ourLine)
	}
}

// paths reports whether both took the same pivots. Two runs without an end are compared as far as both go.
func (w walk) paths(theirs, ours *printout) bool {
	for i := range max(len(theirs.pivots), len(ours.pivots)) {
		their, our := theirs.pivot(i), ours.pivot(i)
		bothEndless := theirs.outcome == emulator.Endless && ours.outcome == emulator.Endless
		if bothEndless && (their.choice == "" || our.choice == "") {
			break
		}
		if their.choice != our.choice {
			w.found(OtherPath, their.line, our.line,
				"The printout takes a different path from pivot %d on: %s in all, against %d.",
				i+1, english.Count(len(theirs.pivots), "pivot"), len(ours.pivots))
			return false
		}
		what := fmt.Sprintf("The printout has a different figure at pivot %d", i+1)
		w.figures(their.figures, our.figures, OtherFigure, what)
	}
	return true
}

func (p *printout) pivot(i int) pivotLine {
	if i < len(p.pivots) {
		return p.pivots[i]
	}
	return pivotLine{line: p.ending}
}

func (w walk) figures(theirs, ours []figure, ifFar Difference, what string) {
	for i := range min(len(theirs), len(ours)) {
		their, our := &theirs[i], &ours[i]
		distance := w.distance(their, our)
		switch {
		case their.name != our.name:
			w.found(ifFar, their.line, our.line, "%s: it has %s where the run has %s.", what, their.name, our.name)
		case distance == OtherFigure:
			w.found(ifFar, their.line, our.line, "%s: %s is %v, and in the run %v.", what, our.name, their, our)
		case distance == LastDigit:
			w.found(LastDigit, their.line, our.line,
				"Only last digits differ, as rounding does from the 1620's truncation. The first is %s.", our.name)
		}
	}
}

// distance returns Same, LastDigit or OtherFigure.
func (w walk) distance(theirs, ours *figure) Difference {
	const minTooWide = 9999
	if theirs.tooWide || ours.tooWide {
		if theirs.tooWide && ours.tooWide || math.Abs(theirs.value+ours.value) >= minTooWide {
			return Same
		}
		return OtherFigure
	}
	gap, unit := math.Abs(theirs.value-ours.value), ours.unit
	switch {
	case gap < unit/1000:
		return Same
	case gap <= unit*1.001 || gap <= w.tolerance*max(1, math.Abs(ours.value)):
		return LastDigit
	}
	return OtherFigure
}
