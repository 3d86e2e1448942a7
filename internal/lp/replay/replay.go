// Package replay runs decks on the machine, and explains what happened. For a file
// with FORTRAN source, it also chooses between that and the built-in program.
package replay

import (
	"cmp"
	"context"
	"fmt"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/er"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// Options are what a caller may add to a run.
type Options struct {
	// Reader, if set, holds the deck's cards, so that a watcher can see how many have been read.
	Reader *deck.Hopper

	Legend    *legend.Legend
	Clock     *emulator.Clock
	OnStart   func(emulator.Table)
	OnStep    func(emulator.Step)
	OnPivot   func(emulator.Pivot)
	OnMessage func(emulator.Message)
}

// Run is a finished run.
type Run struct {
	emulator.Result
	Deck *intake.Deck
	// Notes are on the run; the deck has those on its cards.
	Notes notes.List
	// Period is after how many pivots the labels of a stopped run repeated, or 0.
	Period int
}

// Trusted reports whether the program read every field and reached its end.
func (r *Run) Trusted() bool { return !r.Deck.Misread && r.Outcome != emulator.Endless }

// Replay runs one deck.
func Replay(ctx context.Context, d *intake.Deck, printer *formats.Printer, options Options) (*Run, error) {
	run := &Run{Deck: d}
	history := make(history, 0, 32) // enough for most runs
	result, err := d.Setup.Run(ctx, &emulator.Machine{
		Reader: cmp.Or(options.Reader, deck.NewHopper(d.Cards)), Printer: printer,
		Dimension: d.Setup.Array, Core: d.Setup.Core, MaxPivots: d.Setup.MaxPivots,
		Clock: options.Clock, OnStart: options.OnStart, OnStep: options.OnStep,
		OnPivot: func(pivot emulator.Pivot) {
			history.add(pivot.Row, pivot.Column)
			if options.OnPivot != nil {
				options.OnPivot(pivot)
			}
		},
		OnMessage: func(message emulator.Message) {
			if message.Code != er.Unreadable { // the deck has said more about that than the machine knows
				run.Notes.Add(d.Remark(kindOf(message), "%s", Explain(message, options.Legend)))
			}
			if options.OnMessage != nil {
				options.OnMessage(message)
			}
		},
	})
	if err != nil {
		return nil, err
	}
	run.Result = result
	if result.Outcome == emulator.Endless {
		run.Period = history.period(d.Size)
		run.Notes.Add(d.Remark("stopped runs", "stopped after %s, with another due. %s",
			english.Count(result.Pivots, "pivot"), run.Repeating()))
	}
	return run, nil
}

// kindOf keeps a wide starting matrix from crowding out the notes on the answer.
func kindOf(message emulator.Message) string {
	switch message.Subject.Role {
	case emulator.Element:
		return "ER " + message.Code + " in the starting matrix"
	case emulator.Objective:
		return "ER " + message.Code + " in the pivots' lines"
	case emulator.Final:
		return "ER " + message.Code + " in the final objective"
	}
	return "ER " + message.Code
}

// Repeating says whether a stopped run was going round.
func (r *Run) Repeating() string {
	if r.Period == 0 {
		return "The run was not repeating itself so far; raise --max-pivots, or give 0 for no limit"
	}
	return fmt.Sprintf(
		"The run was coming back to the same labels every %d pivots, which the program cannot notice", r.Period)
}

// Explain says what an ER line means.
func Explain(message emulator.Message, names *legend.Legend) string {
	switch message.Code {
	case er.Unreadable:
		return "a field is unreadable, and is taken as zero (ER F7)"
	case er.TooWide:
		return fmt.Sprintf("%s is %v, but only values under 10000 fit on the paper, so its place is blank (ER F8)",
			whose(message, names), message.Value)
	case er.OverFourDigits:
		return fmt.Sprintf("%s is %v. The program prints the eighth value of a row as a whole number, "+
			"which cannot pass 9999 (ER E9); the run uses the full value", whose(message, names), message.Value)
	case er.DivisionByZero:
		return fmt.Sprintf("a division by zero near pivot %d gave the largest number (ER E7)", message.Pivots)
	}
	return fmt.Sprintf(outOfRange[message.Code]+" (ER %s)", message.Pivots, message.Code)
}

const tooLarge, tooSmall = "was too large, and became .99999999E+99", "was too small, and became zero"

var outOfRange = map[string]string{
	er.SumTooLarge:      "a sum near pivot %d " + tooLarge,
	er.SumTooSmall:      "a sum near pivot %d " + tooSmall,
	er.ProductTooLarge:  "a product near pivot %d " + tooLarge,
	er.ProductTooSmall:  "a product near pivot %d " + tooSmall,
	er.QuotientTooLarge: "a quotient near pivot %d " + tooLarge,
	er.QuotientTooSmall: "a quotient near pivot %d " + tooSmall,
}

func whose(message emulator.Message, names *legend.Legend) string {
	row, column := names.Describe(message.Subject.RowLabel), names.Describe(message.Subject.ColumnLabel)
	switch message.Subject.Role {
	case emulator.Element:
		return fmt.Sprintf("the starting element in row %s, column %s", row, column)
	case emulator.Objective:
		return fmt.Sprintf("the objective, row %s, after %s,", row, english.Count(message.Pivots, "pivot"))
	case emulator.Final:
		return "the final objective, row " + row + ","
	case emulator.Level:
		return "the level of " + row
	case emulator.Price:
		return "the shadow price of " + column
	}
	return "a printed value"
}
