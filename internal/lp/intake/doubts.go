package intake

import (
	"bytes"
	"slices"

	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/lp/programs"
)

// noteDoubtfulProblem speaks of a deck whose fields are all in order, but which can hardly be what was meant.
func (j *Job) noteDoubtfulProblem() {
	if j.Size.Rows == 1 || j.Size.Columns == 1 {
		j.Notes.Add(j.Remark("sizes of 1", "a %v matrix has no constraint or no activity. Each DO loop still runs once, so what is printed answers no problem", j.Size))
		return
	}
	anyConstant := false
	for k := range j.Cards {
		if anyConstant && !j.Setup.NeedsFeasibleStart() {
			return
		}
		if use := j.Use(k); use.Role == programs.RowCard && use.First+use.Fields-1 == j.Size.Columns {
			slot := use.Slot(use.Fields - 1)
			anyConstant = anyConstant || !isBlank(slot.Text(&j.Cards[k]))
			if j.Setup.NeedsFeasibleStart() && use.Row-1 != j.ObjectiveRow() {
				j.noteNegativeConstant(k, slot)
			}
		}
	}
	if !anyConstant {
		j.Notes.Add(j.Remark("blank constants", "the last column, the constants, is blank in every row and is read as zeros; check N on the first card"))
	}
}

func (j *Job) noteNegativeConstant(k int, slot programs.Slot) {
	if constant := j.Read(k, slot).Value.Real(); constant.Sign() < 0 {
		note := j.at(k, slot.Column, slot.Width, "the constant %v is negative. %s has no first phase to remove it, so its answer is meaningless; lp68 check gives the true one", constant, j.Setup.Title)
		note.Kind, note.Caret = "negative constants", slot.Column+bytes.IndexByte(slot.Text(&j.Cards[k]), '-')
		j.Notes.Add(*note)
	}
}

func (j *Job) noteUnnamedLabel(names *legend.Legend) {
	rows, columns := j.labels()
	labels := slices.Concat(columns[:len(columns)-1], rows)
	if i := slices.IndexFunc(labels, func(label int) bool { return names.Name(label) == "" }); i >= 0 {
		j.Notes.Add(j.Remark("legends", "the legend has no name for the label %d; is it another deck's?", labels[i]))
	}
}
