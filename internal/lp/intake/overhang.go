package intake

import (
	"fmt"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes/english"
)

// overhang says how to mend a number that lies partly in its field and partly outside. Otherwise it returns "".
func overhang(number token, slot programs.Slot) string {
	before, after := slot.Column-1-number.start, number.end()-slot.End()
	if number.start >= slot.End() || number.end() < slot.Column || before <= 0 && after <= 0 {
		return ""
	}
	field := fmt.Sprintf("%q overhangs its field, columns %d-%d", number.text, slot.Column, slot.End())
	switch {
	case len(number.text) > slot.Width:
		return fmt.Sprintf("%s; shorten it to %d characters", field, slot.Width)
	case after > 0:
		return fmt.Sprintf("%s; move it %s to the left", field, english.Count(after, "column"))
	case slot.Kind == 'I': // a whole number must end with its field
		before = -after
	}
	return fmt.Sprintf("%s; move it %s to the right", field, english.Count(before, "column"))
}

// overhangAt ends a note on a field with the advice for a number that crosses one of its edges.
func overhangAt(card *deck.Card, slot programs.Slot, use programs.Card) string {
	numbers, _ := looseNumbers(numberColumns(card, &use), " ")
	for _, number := range numbers {
		home := fieldAt(&use, number.start+(len(number.text)-1)/2)
		touches := number.start < slot.End() && number.end() >= slot.Column
		if !touches || home == use.Fields || len(number.text) > slot.Width+1 {
			continue
		}
		advice := overhang(number, use.Slot(home))
		if advice != "" {
			return ". " + advice
		}
	}
	return ""
}

// refuseOverhang refuses a card whose every number is at least partly in its own field, if some stick out.
func (d *Deck) refuseOverhang(k int, numbers []token) error {
	use := d.Use(k)
	if len(numbers) != use.Fields {
		return nil
	}
	var overhanging []int
	for i, number := range numbers {
		slot := use.Slot(i)
		if number.start >= slot.End() || number.end() < slot.Column {
			return nil
		}
		if overhang(number, slot) != "" {
			overhanging = append(overhanging, i)
		}
	}
	if len(overhanging) == 0 {
		return nil
	}
	number, slot := numbers[overhanging[0]], use.Slot(overhanging[0])
	others := ""
	if len(overhanging) > 1 {
		others = fmt.Sprintf(". In all, %d numbers on this card (%s) are not in their columns",
			len(overhanging), use.Name())
	}
	place := d.place(k).Columns(number.start+1, len(number.text))
	if number.end() > slot.End() {
		place = place.PointingAt(slot.End() + 1)
	}
	return place.Errorf("%s%s", overhang(number, slot), others)
}
