package intake

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes/english"
)

// refuseSizes explains a first card whose M and N cannot be run. kind is what else the card looks like, or "".
func (d *Deck) refuseSizes(kind string) error {
	hint := d.otherProgram()
	if err := d.refuseFreeForm(0); err != nil && hint == "" {
		return err
	}
	use := d.Use(0)
	if kind != "" {
		return d.place(0).Errorf("this card looks like %s, so the card of sizes is missing or out of place. "+
			"A deck begins with M and N, as whole numbers that end in columns %d and %d",
			kind, use.Slot(0).End(), use.Slot(1).End())
	}
	for i := range 2 {
		text := d.faultOfSize(i)
		if text == "" {
			continue
		}
		if hint != "" {
			text = strings.TrimSuffix(text, " "+d.Setup.Overrun) + hint
		}
		return d.place(0).Columns(use.Slot(i).Column, use.Slot(i).Width).Errorf("%s", text)
	}
	return d.place(0).Errorf("M and N cannot be run")
}

// kindOfFirstCard names a card that stands where the sizes should, if it belongs later in a deck.
func (s *Stream) kindOfFirstCard() string {
	first, next := s.Peek(0), s.punchedAfter(0)
	numbers, _ := looseNumbers(statement(first), " ")
	sizes := s.Setup.Layout.Card(s.Setup.Array, 0)
	isBeyondSizes := func(number token) bool { return number.start >= sizes.Reach() }
	switch {
	case slices.ContainsFunc(numbers, token.hasPoint) && slices.ContainsFunc(numbers, isBeyondSizes):
		return "a row of numbers"
	case len(numbers) > 2 && looksLikeLabels(&first.Card) && next != nil && looksLikeLabels(&next.Card):
		return "a card of labels"
	}
	return ""
}

// otherProgram returns a sentence that names a program which could run the first card, or "".
func (d *Deck) otherProgram() string {
	for _, other := range programs.All() {
		size, readable := other.Layout.Size(&d.Cards[0])
		if other.Name != d.Setup.Name && readable && other.Dimension.Holds(size) {
			return fmt.Sprintf(" It looks like a deck for %s: try --program %s.", other.Title, other.Name)
		}
	}
	return ""
}

// faultOfSize says what is wrong with M (field 0) or N (field 1), or returns "".
func (d *Deck) faultOfSize(i int) string {
	card, setup, use := &d.Cards[0], d.Setup, d.Use(0)
	slot, name := use.Slot(i), use.FieldName(i)
	room := []int{setup.Array.Rows, setup.Array.Columns}[i] - setup.Layout.Uncounted
	size, readable := setup.Layout.Size(card)
	numbers, _ := looseNumbers(card.String(), " ")
	reading := d.Read(0, slot)
	value := reading.Value.Int()
	switch {
	case reading.Quirks&formats.Unreadable != 0:
		cause, _ := whyUnreadable(slot, card)
		return fmt.Sprintf("%s cannot be read: %s (ER F7). Punch it as a whole number that ends in column %d.",
			name, cause, slot.End())
	case value == 0 && len(numbers) > 1 && numbers[i].end() > slot.End():
		shift := english.Count(numbers[i].end()-slot.End(), "column")
		if i > 0 {
			return fmt.Sprintf("%s is blank, and so 0. Move %q %s to the left.", name, numbers[i].text, shift)
		}
		return fmt.Sprintf("%s is blank, and so 0. The card seems shifted to the right by %s; "+
			"if the whole deck is indented, remove that, and if this card is a title, add a word to it.", name, shift)
	case value < 1:
		return fmt.Sprintf("%s is %d, and must be at least 1. %s", name, value, setup.Overrun)
	case value <= room:
		return ""
	case reading.Quirks&formats.BlanksAsZeros != 0:
		return fmt.Sprintf("%s is read as %d, because blanks after a digit are zeros, "+
			"and that is beyond the %v array. Punch it to end in column %d.", name, value, setup.Array, slot.End())
	case !readable:
		return "" // the other size is at fault too, and no flag would help
	default:
		return fmt.Sprintf("%s is %d, and the %v array has room for %d; %s. %s",
			name, value, setup.Array, room, setup.Advice(size), setup.Overrun)
	}
}
