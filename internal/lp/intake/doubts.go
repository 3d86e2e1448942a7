package intake

import (
	"bytes"
	"slices"

	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/lp/programs"
)

// noteDoubtfulProblem speaks of a deck whose fields are all in order, but which can hardly be what was meant.
func (d *Deck) noteDoubtfulProblem() {
	if d.Size.Rows == 1 || d.Size.Columns == 1 {
		d.Notes.Add(d.Remark("sizes of 1", "a %v matrix has no constraint or no activity. Each DO loop still runs once, so what is printed answers no problem", d.Size))
		return
	}
	anyConstant := false
	for k := range d.Cards {
		if anyConstant && !d.Setup.NeedsFeasibleStart() {
			return
		}
		if use := d.Use(k); use.Role == programs.RowCard && use.First+use.Fields-1 == d.Size.Columns {
			slot := use.Slot(use.Fields - 1)
			anyConstant = anyConstant || !isBlank(slot.Text(&d.Cards[k]))
			if d.Setup.NeedsFeasibleStart() && use.Row-1 != d.ObjectiveRow() {
				d.noteNegativeConstant(k, slot)
			}
		}
	}
	if !anyConstant {
		d.Notes.Add(d.Remark("blank constants", "the last column, the constants, is blank in every row and is read as zeros; check N on the first card"))
	}
}

func (d *Deck) noteNegativeConstant(k int, slot programs.Slot) {
	if constant := d.Read(k, slot).Value.Real(); constant.Sign() < 0 {
		note := d.at(k, slot.Column, slot.Width, "the constant %v is negative. %s has no first phase to remove it, so its answer is meaningless; lp68 check gives the true one", constant, d.Setup.Title)
		note.Kind, note.Caret = "negative constants", slot.Column+bytes.IndexByte(slot.Text(&d.Cards[k]), '-')
		d.Notes.Add(*note)
	}
}

func (d *Deck) noteUnnamedLabel(names *legend.Legend) {
	rows, columns := d.labels()
	labels := slices.Concat(columns[:len(columns)-1], rows)
	if i := slices.IndexFunc(labels, func(label int) bool { return names.Name(label) == "" }); i >= 0 {
		d.Notes.Add(d.Remark("legends", "the legend has no name for the label %d; is it another deck's?", labels[i]))
	}
}
