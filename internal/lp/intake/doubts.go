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
		d.Notes.Add(d.Remark("sizes of 1", "a %v matrix has no constraint or no activity. "+
			"The program runs all the same, but what it prints means nothing", d.Size))
		return
	}
	anyConstant := false
	for k := range d.Cards {
		if anyConstant && !d.Setup.NeedsFeasibleStart() {
			return
		}
		use := d.Use(k)
		if use.Role != programs.RowCard || use.First+use.Fields-1 != d.Size.Columns {
			continue
		}
		slot := use.Slot(use.Fields - 1)
		anyConstant = anyConstant || !isBlank(slot.Text(&d.Cards[k]))
		if d.Setup.NeedsFeasibleStart() && use.Row-1 != d.ObjectiveRow() {
			d.noteNegativeConstant(k, slot)
		}
	}
	if !anyConstant {
		d.Notes.Add(d.Remark("blank constants",
			"the last column, the constants, is blank in every row and is read as zeros; check N on the first card"))
	}
}

func (d *Deck) noteNegativeConstant(k int, slot programs.Slot) {
	constant := d.Read(k, slot).Value.Real()
	if constant.Sign() >= 0 {
		return
	}
	sign := slot.Column + bytes.IndexByte(slot.Text(&d.Cards[k]), '-')
	d.Notes.Add(d.place(k).Columns(slot.Column, slot.Width).PointingAt(sign).Note("negative constants",
		"the constant %v is negative. The program of %s assumes that no constant is, so its answer is "+
			"meaningless; lp68 check gives the true one", constant, d.Setup.Title))
}

// noteBlankLabels speaks of a card of labels that is blank or ends early. Labels
// that are all 0 make a printout useless, and most often a card has been lost.
func (d *Deck) noteBlankLabels() {
	for k := 1 + d.Setup.Layout.RowCards(d.Size); k < len(d.Cards); k++ {
		use := d.Use(k)
		wanted := use.Fields
		if k == len(d.Cards)-1 { // the label of the constants is 0 by custom, and may be left blank
			wanted--
		}
		given := wanted
		for given > 0 && isBlank(use.Slot(given-1).Text(&d.Cards[k])) {
			given--
		}
		switch given {
		case wanted:
		case 0:
			d.Notes.Add(d.place(k).Note("blank labels",
				"this label card (%s) is blank, so each of its labels is read as 0; a card may be lost", use.Name()))
		default:
			from := use.Slot(given).Column
			d.Notes.Add(d.place(k).Columns(from, use.Reach()-from+1).Note("blank labels",
				"this label card (%s) has %d of its %d labels, and the blank ones are read as 0; "+
					"check the sizes M and N on the deck's first card", use.Name(), given, use.Fields))
		}
	}
}

func (d *Deck) noteUnnamedLabel(names *legend.Legend) {
	rows, columns := d.labels()
	for _, label := range slices.Concat(columns[:len(columns)-1], rows) {
		if names.Name(label) == "" {
			d.Notes.Add(d.Remark("legends", "the legend has no name for the label %d; is it another deck's?", label))
			return
		}
	}
}
