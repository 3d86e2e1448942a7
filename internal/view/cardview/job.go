package cardview

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lp68/lp68/emulator/fortran"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/intake"
)

// JobCards names what each line of a job is for: control, comment, source, data or unread.
func JobCards(lines []job.Line, split *fortran.Job) (cards []Card) {
	for i := range lines {
		l := &lines[i]
		cards = append(cards, Card{l.Number, l.Card.String(), string(split.Role(i, &l.Card)), []Field{}})
	}
	return cards
}

// JobRuler returns a job's cards under a column ruler, each with its use.
func JobRuler(cards []Card) string {
	var out strings.Builder
	out.WriteString(ruler(strings.Repeat(" ", len("1234 control "))))
	for _, card := range cards {
		line := fmt.Sprintf("%4d %-7s %s", card.Line, card.Use, card.Text)
		out.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return out.String()
}

// AddFields gives a job's data cards the fields that they have as a deck of a built-in program.
func (view *Deck) AddFields(d *intake.Deck) {
	for i := range view.Cards {
		if k, ok := slices.BinarySearch(d.Lines, view.Cards[i].Line); ok {
			view.Cards[i].Fields = Fields(d, k)
		}
	}
}
