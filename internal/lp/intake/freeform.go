package intake

import (
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/programs"
)

const (
	anySeparator = " ,;\t"
	punchHint    = "lp68 punch makes a deck from numbers in free form"
)

var plainNumber = lazy.Regexp(`^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)(E[+-]?[0-9]+)?$`)

type token struct {
	text  string
	start int // from 0
}

func (t token) end() int { return t.start + len(t.text) }

// looseNumbers splits text as a person would, and returns the numbers that it
// begins with. ok reports that nothing else follows them.
func looseNumbers(text, separators string) (numbers []token, ok bool) {
	at := 0
	for piece := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(separators, r) }) {
		if !plainNumber().MatchString(piece) {
			return numbers, false
		}
		at += strings.Index(text[at:], piece)
		numbers = append(numbers, token{piece, at})
		at += len(piece)
	}
	return numbers, true
}

// refuseFreeForm refuses a card whose numbers are merely separated. One slip
// inside a field is not that: the machine's own reading of it is the exhibit.
func (d *Deck) refuseFreeForm(k int) error {
	use := d.Use(k)
	width := sequenceColumn - 1
	if use.Reach() > width {
		width = deck.Columns
	}
	text := string(d.Cards[k][:width])
	numbers, ok := looseNumbers(text, " ")
	how := "blanks"
	if !ok && strings.Contains(text, ",") && !spacedOut(text, &use) {
		numbers, ok = looseNumbers(text, " ,")
		how = "commas"
	}
	if !ok && len(numbers) != use.Fields { // words follow: trust only a full set
		return nil
	}
	stray := strayNumber(numbers, &use, d.Size.Columns)
	if stray == nil {
		return nil
	}
	first := use.Slot(0)
	return d.at(k, stray.start+1, 1, "the numbers are separated by %s and are not in their columns; on this card (%s) each has %d, the first ending in column %d. %s",
		how, use.Name(), first.Width, first.End(), punchHint)
}

// spacedOut reports whether a card is laid out in its fields, so that a comma is a slip for a point.
func spacedOut(text string, use *programs.Card) bool {
	for i := range use.Fields {
		slot := use.Slot(i)
		if field := strings.TrimSpace(text[slot.Column-1 : slot.End()]); strings.Contains(field, " ") || strings.Count(field, ",") > 1 {
			return false
		}
	}
	return strings.Contains(strings.TrimRight(text[:use.Reach()], " "), "  ")
}

// strayNumber returns the number that shows a card to be in free form, or nil.
func strayNumber(numbers []token, use *programs.Card, rowLength int) *token {
	fieldAt := func(column int) int {
		i := 0
		for i < use.Fields && column >= use.Slot(i).End() {
			i++
		}
		return i
	}
	fullSet := len(numbers) == use.Fields || use.Role == programs.RowCard && len(numbers) == rowLength
	lastIsHome := len(numbers) > 0 && fieldAt(numbers[len(numbers)-1].start) >= use.Fields-1
	sharing := 0
	for i := range numbers {
		number := &numbers[i]
		field := fieldAt(number.start)
		if field == use.Fields {
			break
		}
		if fullSet && fieldAt(number.end()-1) != field {
			return number
		}
		if i == 0 || fieldAt(numbers[i-1].end()-1) != field {
			sharing = 1
			continue
		}
		sharing++
		secondNumber := strings.ContainsAny(number.text[:1], "+-") || strings.Contains(number.text, ".") && strings.Contains(numbers[i-1].text, ".")
		if fullSet && (!lastIsHome || secondNumber) || sharing > 2 || secondNumber && len(numbers) < use.Fields {
			return number
		}
	}
	return nil
}
