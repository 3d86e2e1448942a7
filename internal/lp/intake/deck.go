package intake

import (
	"fmt"
	"math/big"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes"
)

// Deck is one problem's cards, ready for the hopper.
type Deck struct {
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

	// typed has the cards as their file holds them, for notes. It is valid only until the next deck is read.
	typed []*job.Line
}

// Title names the deck in a report.
func (d *Deck) Title() string {
	if d.OneOfMany {
		return fmt.Sprintf("%s, deck %d", d.File, d.Number)
	}
	return d.File
}

// HasSizes reports whether the first card is one of this program's, whatever is wrong with the rest.
func (d *Deck) HasSizes() bool {
	if len(d.Cards) == 0 {
		return false
	}
	size, readable := d.Setup.Layout.Size(&d.Cards[0])
	return d.Size.Rows > 0 || readable && max(size.Rows, size.Columns) < 100
}

// Use returns the use of card k.
func (d *Deck) Use(k int) programs.Card { return d.Setup.Layout.Card(d.Size, k) }

// ObjectiveRow returns the objective's row in the program's own table, counted from 0.
func (d *Deck) ObjectiveRow() int { return d.Setup.Layout.MachineRow(d.Size.Rows-1, d.Size.Rows) }

// Read returns what the machine reads in a slot of card k.
func (d *Deck) Read(k int, slot programs.Slot) formats.Reading {
	return slot.Read(slot.Text(&d.Cards[k]))
}

func (d *Deck) add(l *job.Line) {
	d.Cards, d.Lines, d.typed = append(d.Cards, l.Card), append(d.Lines, l.Number), append(d.typed, l)
}

// place returns where card k is, for a note on it.
func (d *Deck) place(k int) notes.Place { return notes.OnCard(d.File, d.Lines[k], d.typed[k].Text()) }

// Remark returns a note on the deck as a whole. In a file of many decks it says which.
func (d *Deck) Remark(kind, format string, args ...any) notes.Note {
	if d.OneOfMany {
		return notes.At(d.File, d.Lines[0]).Note(kind, "deck %d: %s", d.Number, fmt.Sprintf(format, args...))
	}
	return notes.In(d.File).Note(kind, format, args...)
}

// Problem returns the numbers as punched, in the bulletin's form. It refuses a
// deck that states no problem with certainty.
func (d *Deck) Problem() (*exact.Problem, error) {
	var refusal notes.Note
	switch {
	case d.Misread:
		refusal = d.Remark("", "a field is unreadable, so the deck states no certain problem; mend the card first")
	case d.Size.Rows < 2:
		refusal = d.Remark("", "the deck has no constraint, so it states no problem")
	case d.Size.Columns < 2:
		refusal = d.Remark("", "the deck has no activity, so it states no problem")
	default:
		return d.Matrix(), nil
	}
	return nil, &refusal
}

// Matrix is Problem without the refusals: an unreadable field is zero, as for the machine.
func (d *Deck) Matrix() *exact.Problem {
	p := &exact.Problem{A: make([][]*big.Rat, d.Size.Rows), Minimizes: d.Setup.Layout.Minimizes}
	p.RowLabels, p.ColumnLabels = d.labels()
	for k := range d.Cards {
		use := d.Use(k)
		if use.Role != programs.RowCard {
			continue
		}
		row := d.Setup.Layout.StandardRow(use.Row-1, d.Size.Rows)
		for i := range use.Fields {
			reading := d.Read(k, use.Slot(i))
			p.A[row] = append(p.A[row], p.Shown(row, exact.Decimal(reading.Digits, int(reading.Power))))
		}
	}
	return p
}

// labels returns those on the cards, or else the program's own, in the bulletin's order.
func (d *Deck) labels() (rows, columns []int) {
	layout := &d.Setup.Layout
	machineRows, columns := layout.Numbering(d.Size)
	for k := range d.Cards {
		var labels []int
		use := d.Use(k)
		switch use.Role {
		case programs.RowLabelCard:
			labels = machineRows
		case programs.ColumnLabelCard:
			labels = columns
		default:
			continue
		}
		for i := range use.Fields {
			labels[use.First+i-1] = d.Read(k, use.Slot(i)).Value.Int()
		}
	}
	for i := range machineRows {
		rows = append(rows, machineRows[layout.MachineRow(i, d.Size.Rows)])
	}
	return rows, columns
}
