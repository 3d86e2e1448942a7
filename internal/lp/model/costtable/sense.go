package costtable

import (
	"slices"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/grid"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// statesSense reports whether a row of words is a phrase like "Maximize profit". A lone Max may be a name.
func statesSense(row grid.Cells) bool {
	stated := grid.StatedSense(row.String())
	return !hasCosts(row) && stated.Word != "" && (stated.IsVerb || stated.From(row.String()) != "")
}

// readSense looks for max or min in the top left cell and in the remarks, and passes over the other remarks.
func (r *costReader) readSense(t *model.CostTable) error {
	var doubted grid.Cell
	for i, c := range slices.Concat(grid.Cells{r.corner}, r.remarks) {
		stated, isRemark := grid.StatedSense(c.Text), i > 0
		switch {
		case stated.Unclear, stated.Word != "" && r.sense.Word != "" && stated.Minimize != r.sense.Minimize:
			return r.Errorf(c.Line, "the table asks for both max and min; keep the one that is meant")
		case stated.Word != "":
			r.sense = stated
			if isRemark && !stated.Minimize {
				t.SenseNotes.Add(r.senseNote(c, "%s is taken to ask for the greatest total"))
			}
			continue
		case isRemark:
			r.PassOver(c.Line, c.Text)
		}
		said := grid.SenseOf(c.Text)
		if said.Word != "" && !said.Minimize || grid.ProfitWord().MatchString(c.Text) {
			doubted = c
		}
	}
	if r.sense.Word == "" && doubted.Text != "" {
		t.SenseNotes.Add(r.senseNote(doubted,
			"%s does not clearly ask for the greatest total, so the least is sought; "+
				"to say which is meant, write max or min alone in the top left cell"))
	}
	t.Maximize = r.sense.Word != "" && !r.sense.Minimize
	return nil
}

func (r *costReader) senseNote(c grid.Cell, format string) notes.Note {
	return notes.At(r.File, c.Line).Note("objectives", format, english.Quote(c.Text))
}

// addRemark keeps words that stand outside the table, as one cell.
func (r *costReader) addRemark(words grid.Cells) {
	r.remarks = append(r.remarks, words[0].With(words.String()))
}
