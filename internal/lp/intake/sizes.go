package intake

import (
	"fmt"
	"strings"

	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes/english"
)

// refuseSizes explains a first card whose M and N cannot be run.
func (d *Deck) refuseSizes() error {
	card, setup, use := &d.Cards[0], d.Setup, d.Use(0)
	hint := ""
	for _, other := range programs.All() {
		if size, readable := other.Layout.Size(card); other.Name != setup.Name && readable && other.Dimension.Holds(size) {
			hint = fmt.Sprintf(" It looks like a deck for %s: try --program %s.", other.Title, other.Name)
		}
	}
	if err := d.refuseFreeForm(0); err != nil && hint == "" {
		return err
	}
	size, readable := setup.Layout.Size(card)
	numbers, _ := looseNumbers(card.String(), " ")
	for i, room := range []int{setup.Array.Rows, setup.Array.Columns} {
		slot, name, most := use.Slot(i), use.FieldName(i), room-setup.Layout.Uncounted
		reading := d.Read(0, slot)
		value := reading.Value.Int()
		var text string
		switch {
		case reading.Quirks&formats.Unreadable != 0:
			cause, _ := whyUnreadable(slot, card)
			text = fmt.Sprintf("%s cannot be read: %s (ER F7). Punch it as a whole number that ends in column %d.", name, cause, slot.End())
		case value == 0 && len(numbers) > 1 && numbers[0].end() > slot.End():
			text = fmt.Sprintf("%s is blank, and so 0. The card seems shifted to the right by %s; if the whole deck is indented, remove that",
				name, english.Count(numbers[0].end()-slot.End(), "column"))
		case value < 1:
			text = fmt.Sprintf("%s is %d, and must be at least 1. %s", name, value, setup.Overrun)
		case value <= most:
			continue
		case reading.Quirks&formats.BlanksAsZeros != 0:
			text = fmt.Sprintf("%s is read as %d, because blanks after a digit are zeros, and that is beyond the %v array. Punch it to end in column %d.",
				name, value, setup.Array, slot.End())
		case !readable:
			continue // the other size is at fault too, and no flag would help
		default:
			text = fmt.Sprintf("%s is %d, and the %v array has room for %d; %s. %s", name, value, setup.Array, most, setup.Advice(size), setup.Overrun)
		}
		if hint != "" {
			text = strings.TrimSuffix(text, " "+setup.Overrun) + hint
		}
		return d.at(0, slot.Column, slot.Width, "%s", text)
	}
	return d.at(0, 0, 0, "M and N cannot be run")
}
