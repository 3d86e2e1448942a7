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

func (t token) hasPoint() bool { return strings.Contains(t.text, ".") }

// looseNumbers splits text as a person would, and returns the numbers that it
// begins with. ok reports that nothing else follows them.
func looseNumbers(text, separators string) (numbers []token, ok bool) {
	at := 0
	isSeparator := func(r rune) bool { return strings.ContainsRune(separators, r) }
	for piece := range strings.FieldsFuncSeq(text, isSeparator) {
		if !plainNumber().MatchString(piece) {
			return numbers, false
		}
		at += strings.Index(text[at:], piece)
		numbers = append(numbers, token{piece, at})
		at += len(piece)
	}
	return numbers, true
}

// numberColumns returns the columns of a card that may hold its numbers.
func numberColumns(card *deck.Card, use *programs.Card) string {
	if isWide(*use) {
		return string(card[:])
	}
	return string(card[:lastDataColumn])
}

// refuseFreeForm refuses a card whose numbers are merely separated. A single slip
// inside a field is not refused, since the user should see how the machine reads it.
func (d *Deck) refuseFreeForm(k int) error {
	use := d.Use(k)
	text := numberColumns(&d.Cards[k], &use)
	numbers, ok := looseNumbers(text, " ")
	how := "blanks"
	if !ok && strings.Contains(text, ",") && !spacedOut(text, &use) {
		numbers, ok = looseNumbers(text, " ,")
		how = "commas"
	}
	if !ok && len(numbers) != use.Fields { // words follow: trust only a full set
		return nil
	}
	if err := d.refuseOverhang(k, numbers); err != nil && how == "blanks" {
		return err
	}
	stray := strayNumber(numbers, &use, d.Size.Columns)
	if stray == nil {
		return nil
	}
	first := use.Slot(0)
	return d.place(k).Columns(stray.start+1, 1).Errorf("the numbers are separated by %s and are not in their columns; "+
		"on this card (%s) each has %d, the first ending in column %d. %s",
		how, use.Name(), first.Width, first.End(), punchHint)
}

// spacedOut reports whether a card is laid out in its fields, so that a comma is a slip for a point.
func spacedOut(text string, use *programs.Card) bool {
	for i := range use.Fields {
		slot := use.Slot(i)
		field := strings.TrimSpace(text[slot.Column-1 : slot.End()])
		if strings.Contains(field, " ") || strings.Count(field, ",") > 1 {
			return false
		}
	}
	return strings.Contains(strings.TrimRight(text[:use.Reach()], " "), "  ")
}

// fieldAt returns which field has a column, counted from 0, or use.Fields if none has.
func fieldAt(use *programs.Card, column int) int {
	i := 0
	for i < use.Fields && column >= use.Slot(i).End() {
		i++
	}
	return i
}

// strayNumber returns the number that shows a card to be in free form, or nil.
func strayNumber(numbers []token, use *programs.Card, rowLength int) *token {
	fullSet := len(numbers) == use.Fields || use.Role == programs.RowCard && len(numbers) == rowLength
	lastIsHome := len(numbers) > 0 && fieldAt(use, numbers[len(numbers)-1].start) >= use.Fields-1
	sharing := 0
	for i := range numbers {
		number := &numbers[i]
		field := fieldAt(use, number.start)
		if field == use.Fields {
			break
		}
		if fullSet && fieldAt(use, number.end()-1) != field {
			return number
		}
		if i == 0 || fieldAt(use, numbers[i-1].end()-1) != field {
			sharing = 1
			continue
		}
		sharing++
		secondNumber := strings.ContainsAny(number.text[:1], "+-") || number.hasPoint() && numbers[i-1].hasPoint()
		if fullSet && (!lastIsHome || secondNumber) || sharing > 2 || secondNumber && len(numbers) < use.Fields {
			return number
		}
	}
	return nil
}
