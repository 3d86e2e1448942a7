package intake

import (
	"fmt"
	"math/big"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes"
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

// ObjectiveRow returns the objective's row in the program's own table, counted from 0.
func (j *Job) ObjectiveRow() int { return j.Setup.Layout.MachineRow(j.Size.Rows-1, j.Size.Rows) }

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
	p := &exact.Problem{A: make([][]*big.Rat, j.Size.Rows), Minimizes: j.Setup.Layout.Minimizes}
	p.RowLabels, p.ColumnLabels = j.labels()
	for k := range j.Cards {
		if use := j.Use(k); use.Role == programs.RowCard {
			row := j.Setup.Layout.StandardRow(use.Row-1, j.Size.Rows)
			for i := range use.Fields {
				reading := j.Read(k, use.Slot(i))
				p.A[row] = append(p.A[row], p.Shown(row, exact.Decimal(reading.Digits, int(reading.Power))))
			}
		}
	}
	return p
}

// labels returns those on the cards, or else the program's own, in the bulletin's order.
func (j *Job) labels() (rows, columns []int) {
	layout := &j.Setup.Layout
	machineRows, columns := layout.Numbering(j.Size)
	for k := range j.Cards {
		var labels []int
		use := j.Use(k)
		switch use.Role {
		case programs.RowLabelCard:
			labels = machineRows
		case programs.ColumnLabelCard:
			labels = columns
		default:
			continue
		}
		for i := range use.Fields {
			labels[use.First+i-1] = j.Read(k, use.Slot(i)).Value.Int()
		}
	}
	for i := range machineRows {
		rows = append(rows, machineRows[layout.MachineRow(i, j.Size.Rows)])
	}
	return rows, columns
}
