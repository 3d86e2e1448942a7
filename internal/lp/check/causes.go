package check

import (
	"fmt"
	"math"
	"math/big"
	"strings"

	"github.com/lp68/lp68/formats/decimal"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/notes/english"
)

// Cause is a step at which the machine went wrong.
type Cause struct {
	Kind      CauseKind `json:"kind"`
	Pivots    int       `json:"after_pivots"`
	Statement int       `json:"statement,omitempty"`
	// The element concerned, by the program's own subscripts; 0 for none.
	Row    int    `json:"row,omitempty"`
	Column int    `json:"column,omitempty"`
	Text   string `json:"text"`
}

// CauseKind sorts causes for counting.
type CauseKind string

// The kinds of cause.
const (
	FalseNegative CauseKind = "false-negative-resource"
	FalseGain     CauseKind = "false-gain"
	MissedSign    CauseKind = "missed-sign"
	ResiduePivot  CauseKind = "pivot-on-residue"
	WrongRow      CauseKind = "wrong-row"
	BeyondBound   CauseKind = "quotient-bound"
	Cycle         CauseKind = "cycle"
	PivotLimit    CauseKind = "pivot-limit"
	LostDigits    CauseKind = "lost-digits"
	NoFirstPhase  CauseKind = "no-first-phase"
)

// asPrinted drops the zero before the point, as the machine does.
func asPrinted(x decimal.Number) string {
	text := x.String()
	if strings.HasPrefix(text, "0.") || strings.HasPrefix(text, "-0.") {
		return strings.Replace(text, "0.", ".", 1)
	}
	return text
}

// exactly gives a true value, with its decimals if it is a fraction.
func exactly(x *big.Rat) string {
	short := exact.Short(x)
	switch {
	case short != x.RatString():
		return short
	case x.IsInt():
		return "exactly " + short
	}
	return fmt.Sprintf("exactly %s (%s)", x.RatString(), exact.Approximate(x, 10))
}

func (f *follower) cause(kind CauseKind, statement int, at cell, format string, args ...any) Cause {
	when := fmt.Sprintf("pivot %d", f.pivots+1)
	if f.pivots == f.Run.Pivots {
		when = "after " + english.Count(f.pivots, "pivot") + ", the last decision"
	}
	return Cause{
		Kind: kind, Pivots: f.pivots, Statement: statement,
		Row: f.Run.Deck.Setup.Layout.MachineRow(at.row, len(f.Problem.A)) + 1, Column: at.column + 1,
		Text: fmt.Sprintf("%s (statement %d) %s", when, statement, fmt.Sprintf(format, args...)),
	}
}

func (f *follower) rowName(i int) string { return "row " + f.Legend.Describe(f.truth.RowLabel(i)) }

// held describes an element as the machine has it, with the deck's own sign.
func (f *follower) held(at cell) string {
	value := f.machine[at.row][at.column]
	if f.Problem.Minimizes && at.row == f.truth.Bottom() {
		value = value.Neg()
	}
	text := asPrinted(value) + " in " + f.rowName(at.row)
	if at.column != f.truth.Last() {
		text += ", column " + f.Legend.Describe(f.truth.ColumnLabel(at.column)) + ","
	}
	return text
}

// trueValue says what an element is in fractions, and where its residue began if it has one.
func (f *follower) trueValue(at cell) string {
	text := "it is " + exactly(f.Problem.Shown(at.row, f.truth.At(at.row, at.column))) + "."
	r := f.residues[at]
	if r != nil {
		text += fmt.Sprintf(" The residue began at pivot %d, in row %d, column %d: "+
			"in eight digits, %s - (%s × %s) / %s came to %s where fractions give 0.",
			r.pivot, r.rowLabel, r.columnLabel,
			asPrinted(r.from), asPrinted(r.a), asPrinted(r.b), asPrinted(r.divisor), asPrinted(r.left))
	}
	return text
}

// mistook is the cause for an element that the machine took for something that it is not.
func (f *follower) mistook(kind CauseKind, statement int, at cell, takenFor string) *Cause {
	cause := f.cause(kind, statement, at, "took %s %s; %s", f.held(at), takenFor, f.trueValue(at))
	return &cause
}

func (f *follower) pivotOnResidue(row, column int) Cause {
	return *f.mistook(ResiduePivot, f.statements.Pivot, cell{row, column}, "for its pivot, and divided by that residue")
}

func (f *follower) wrongRow(taken, right, column int) *Cause {
	if f.machine[right][column].Sign() >= 0 {
		return f.mistook(MissedSign, f.statements.Ratio, cell{right, column}, "for an element that sets no limit")
	}
	cause := f.cause(WrongRow, f.statements.Ratio, cell{right, column},
		"took %s for the first to run out. Its quotient is %s, but that of %s is %s, which is nearer to zero.",
		f.rowName(taken), exactly(f.truth.Quotient(taken, column)),
		f.rowName(right), exactly(f.truth.Quotient(right, column)))
	return &cause
}

func (f *follower) beyondBound(row, column int) *Cause {
	cause := f.cause(BeyondBound, f.statements.Bound, cell{row, column},
		"started its search at Q = %s, which stands for no limit. "+
			"The quotient of %s, %s / %s, is %s: at or beyond that bound, so it was taken for none.",
		f.statements.BoundValue, f.rowName(row),
		asPrinted(f.machine[row][f.truth.Last()]), asPrinted(f.machine[row][column]),
		exactly(f.truth.Quotient(row, column)))
	return &cause
}

func (f *follower) noFirstPhase(row int) Cause {
	return Cause{Kind: NoFirstPhase, Text: fmt.Sprintf(
		"the program assumes that no constant is negative, but the constant of %s is %s.",
		f.rowName(row), exact.Plain(f.truth.At(row, f.truth.Last())))}
}

func (f *follower) cycle(since int) Cause {
	var labels []string
	for i := range f.truth.Bottom() {
		labels = append(labels, f.Legend.Describe(f.truth.RowLabel(i)))
	}
	then := "at the start"
	if since > 0 {
		then = fmt.Sprintf("after pivot %d", since)
	}
	text := fmt.Sprintf("a cycle of %d pivots: after pivot %d the rows are %s, as they were %s, with nothing gained. "+
		"The program keeps no record of where it has been.",
		f.pivots-since, f.pivots, english.List(labels, "and"), then)
	if f.causes == nil {
		text += " Every decision on the way was true, so this is a fault of the rule and not of the digits."
	}
	return Cause{Kind: Cycle, Pivots: f.pivots, Text: text}
}

func (f *follower) cutShort() Cause {
	return Cause{Kind: PivotLimit, Pivots: f.pivots, Text: "every decision was true and no table came twice; " +
		"the run was only stopped early. Raise --max-pivots."}
}

// weakPivot is the pivot that had the fewest good digits.
type weakPivot struct {
	number, digits int
	text           string
}

func goodDigits(held, truth *big.Rat) int {
	if held.Cmp(truth) == 0 {
		return 8
	}
	off := exact.Float(new(big.Rat).Sub(held, truth)) / exact.Float(truth)
	return int(min(max(math.Floor(-math.Log10(math.Abs(off))), 0), 8))
}

// trackWeakest remembers the pivot if it has fewer good digits than any before.
func (f *follower) trackWeakest(row, column int) {
	held, truth := f.machine[row][column], f.truth.At(row, column)
	digits := goodDigits(exact.Of(held), truth)
	if f.weakest == nil || digits < f.weakest.digits {
		f.weakest = &weakPivot{f.pivots + 1, digits, fmt.Sprintf("%s, which is %s", asPrinted(held), exactly(truth))}
	}
}

// lostDigits points at the objective or, if that is near enough, at the worst of the levels.
func (f *follower) lostDigits() Cause {
	last, row := f.truth.Last(), f.truth.Bottom()
	digits := func(i int) int { return goodDigits(exact.Of(f.machine[i][last]), f.truth.At(i, last)) }
	for i := range f.truth.Bottom() {
		if f.Breach != nil && f.truth.RowVariable[i] < last && digits(i) < digits(row) {
			row = i
		}
	}
	text := fmt.Sprintf("plain loss of digits. Every decision was true, "+
		"but of its 8 digits the final %s has %d left: it is %s.",
		f.held(cell{row, last}), digits(row), exactly(f.Problem.Shown(row, f.truth.At(row, last))))
	if f.weakest != nil && f.weakest.digits < 7 {
		text += fmt.Sprintf(" Pivot %d divided by %s: %s good.",
			f.weakest.number, f.weakest.text, english.Count(f.weakest.digits, "digit"))
	}
	return Cause{Kind: LostDigits, Pivots: f.pivots, Text: text}
}
