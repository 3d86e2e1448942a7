package intake

import (
	"fmt"
	"math/big"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/exact"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/programs"
)

// Job is one problem's cards, ready for the hopper.
type Job struct {
	File      string
	Number    int // in its file, from 1
	OneOfMany bool
	Setup     programs.Setup

	Cards []deck.Card
	Lines []int              // each card's place in the file
	Size  emulator.Dimension // of the matrix, with objective and constants

	Notes notes.List
	// Misread is set if some field does not give the number that was meant.
	Misread bool
}

// Title names the deck in a report.
func (j *Job) Title() string {
	if j.OneOfMany {
		return fmt.Sprintf("%s, deck %d", j.File, j.Number)
	}
	return j.File
}

// HasSizes reports whether the first card is one of this program's, whatever is wrong with the rest.
func (j *Job) HasSizes() bool {
	if len(j.Cards) == 0 {
		return false
	}
	size, readable := j.Setup.Layout.Size(&j.Cards[0])
	return j.Size.Rows > 0 || readable && max(size.Rows, size.Columns) < 100
}

// Use returns the use of card k.
func (j *Job) Use(k int) programs.Card { return j.Setup.Layout.Card(j.Size, k) }

// Read returns what the machine reads in a slot of card k.
func (j *Job) Read(k int, slot programs.Slot) formats.Reading {
	return slot.Read(slot.Text(&j.Cards[k]))
}

func (j *Job) add(l *line) {
	j.Cards, j.Lines = append(j.Cards, l.card), append(j.Lines, l.number)
}

func (j *Job) at(k, column, width int, format string, args ...any) *notes.Note {
	return cardNote(j.File, j.Lines[k], j.Cards[k].String(), column, width, fmt.Sprintf(format, args...))
}

// Remark returns a note on the deck as a whole.
func (j *Job) Remark(kind, format string, args ...any) notes.Note {
	note := notes.Note{Kind: kind, File: j.File, Text: fmt.Sprintf(format, args...)}
	if j.OneOfMany {
		note.Line, note.Text = j.Lines[0], fmt.Sprintf("deck %d: %s", j.Number, note.Text)
	}
	return note
}

// Problem returns the numbers as punched, in the bulletin's form. It refuses a
// deck that states no problem with certainty.
func (j *Job) Problem() (*exact.Problem, error) {
	var refusal notes.Note
	switch {
	case j.Misread:
		refusal = j.Remark("", "a field is unreadable, so the deck states no certain problem; mend the card first")
	case j.Size.Rows < 2:
		refusal = j.Remark("", "the deck has no constraint, so it states no problem")
	case j.Size.Columns < 2:
		refusal = j.Remark("", "the deck has no activity, so it states no problem")
	default:
		return j.Matrix(), nil
	}
	return nil, &refusal
}

// Matrix is Problem without the refusals: an unreadable field is zero, as for the machine.
func (j *Job) Matrix() *exact.Problem {
	layout := &j.Setup.Layout
	machineRowLabels, columnLabels := layout.Numbering(j.Size)
	p := &exact.Problem{A: make([][]*big.Rat, j.Size.Rows), ColumnLabels: columnLabels, Minimizes: layout.Minimizes}
	for k := 1; k < len(j.Cards); k++ {
		use := j.Use(k)
		for i := range use.Fields {
			switch reading := j.Read(k, use.Slot(i)); use.Role {
			case programs.RowCard:
				row := layout.StandardRow(use.Row-1, j.Size.Rows)
				p.A[row] = append(p.A[row], p.Shown(row, exact.Decimal(reading.Digits, int(reading.Power))))
			case programs.RowLabelCard:
				machineRowLabels[use.First+i-1] = reading.Value.Int()
			default:
				columnLabels[use.First+i-1] = reading.Value.Int()
			}
		}
	}
	for i := range p.A {
		p.RowLabels = append(p.RowLabels, machineRowLabels[layout.MachineRow(i, j.Size.Rows)])
	}
	return p
}
