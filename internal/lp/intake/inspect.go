package intake

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/programs"
)

// inspect notes each field that may not mean what its author thinks, and
// refuses numbers that are not in their columns.
func (d *Deck) inspect() error {
	pattern := d.sequencePattern()
	if pattern != nil {
		d.noteCardsOutOfOrder(pattern)
	}
	clean := true
	for k := range d.Cards {
		use := d.Use(k)
		reach := use.Reach()
		collides := pattern != nil && reach > lastDataColumn && isNumberedLike(pattern, &d.Cards[k])
		unread := d.Cards[k][reach:]
		if pattern != nil && reach <= lastDataColumn && mayBeNumbered(&d.Cards[k]) {
			unread = d.Cards[k][reach:lastDataColumn]
		}
		if !collides && isBlank(unread) && d.quirks(k, &use) == 0 {
			continue
		}
		if clean {
			if err := d.refuseMissingRows(); err != nil {
				return err
			}
			clean = false
		}
		if err := d.inspectCard(k, collides); err != nil {
			return err
		}
	}
	d.noteBlankLabels()
	d.noteDoubtfulProblem()
	return nil
}

func (d *Deck) quirks(k int, use *programs.Card) (all formats.Quirk) {
	if use.Role != programs.SizesCard { // only its fields differ in width
		return use.Slot(0).Quirks(d.Cards[k][:use.Reach()])
	}
	for i := range use.Fields {
		all |= d.Read(k, use.Slot(i)).Quirks
	}
	return all
}

func (d *Deck) inspectCard(k int, collides bool) error {
	use := d.Use(k)
	if err := d.refuseFreeForm(k); err != nil {
		return err
	}
	for i := range use.Fields {
		d.inspectField(k, use.Slot(i), collides)
	}
	d.noteUnreadNumber(k, &use)
	return nil
}

var (
	namedSequence = lazy.Regexp(`^[A-Z]{2}[A-Z0-9 ]*[0-9]$`)
	exponent      = lazy.Regexp(`^[0-9.][ED][ +-]?[0-9]`)
)

func (d *Deck) inspectField(k int, slot programs.Slot, collides bool) {
	card, reading := &d.Cards[k], d.Read(k, slot)
	unreadable := reading.Quirks&formats.Unreadable != 0
	if reading.Quirks == 0 && !collides {
		return
	}
	shown := strings.TrimLeft(string(slot.Text(card)), " ")
	place := d.place(k).Columns(slot.Column, slot.Width).PointingAt(slot.End() - len(shown) + 1)
	advice := func(usual string) string { return cmp.Or(overhangAt(card, slot, d.Use(k)), usual) }
	switch {
	case slot.End() > lastDataColumn && (collides || unreadable && namedSequence().Match(sequenceField(card))):
		read := reading.Value.String()
		if unreadable {
			read = "zero (ER F7)"
		}
		d.Misread = true
		d.Notes.Add(place.PointingAt(max(slot.Column, job.SequenceColumn)).Note("sequence numbers",
			"the sequence number in columns 73-80 collides with this field, which the 1620 reads as %s. "+
				"Such numbers are harmless only on cards whose fields end by column 72 (rows of up to 7 values); "+
				"remove them", read))
	case unreadable:
		cause, column := whyUnreadable(slot, card)
		d.Misread = true
		d.Notes.Add(place.PointingAt(column).Note("unreadable fields (ER F7)",
			"%s; the 1620 reads this field as zero (ER F7)%s", cause, advice("")))
	case reading.Quirks&formats.BlanksAsZeros != 0:
		d.Notes.Add(place.Note("blanks read as zeros", "%q is read as %v, because blanks after a digit are zeros%s",
			shown, reading.Value, advice(fmt.Sprintf("; end the number in column %d", slot.End()))))
	case reading.Quirks&formats.ImpliedPoint != 0:
		d.Notes.Add(place.Note("implied points", "%q has no decimal point, so the 1620 reads it as %v%s",
			shown, reading.Value, advice("; punch the point if you mean "+shown)))
	}
}

// whyUnreadable names what is wrong in a field, and its column.
func whyUnreadable(slot programs.Slot, card *deck.Card) (cause string, column int) {
	field := slot.Text(card)
	start := len(field) - len(bytes.TrimLeft(field, " "))
	has := func(at int, what string) (string, int) {
		return fmt.Sprintf("%q has %s", bytes.TrimSpace(field), what), slot.Column + at
	}
	for at := start; at < len(field); at++ {
		char := field[at]
		switch {
		case char == ' ' || isDigit(char):
		case char == '+' || char == '-':
			if at > start {
				return has(at, "a sign that does not come first")
			}
		case char == '.' && slot.Kind == 'I':
			return has(at, "a point, where a whole number is wanted")
		case char == '.':
			if hasPoint(field[:at]) {
				return has(at, "a second point")
			}
		case at > start && exponent().Match(field[at-1:]):
			return has(at, "an exponent")
		default:
			return has(at, nameOf(char))
		}
	}
	if bytes.ContainsRune(field[start:], ' ') {
		return has(start, "blanks after it, which count as zeros and take it over 9999")
	}
	return has(start, "more than the four digits of an integer")
}

func nameOf(char byte) string {
	switch char {
	case ',':
		return "a comma"
	case '|', '!':
		return "a record mark"
	case '}', '"':
		return "a group mark"
	case ']':
		return "a flagged zero"
	case '=', '(', ')', '@':
		commercial := "#%<'"[strings.IndexByte("=()@", char)]
		return fmt.Sprintf("the character %c, which is also typed as %c", char, commercial)
	}
	if 'A' <= char && char <= 'Z' {
		return "the letter " + string(char)
	}
	return "the character " + string(char)
}

var leadingNumber = lazy.Regexp(`^ *([+-]?([0-9]+\.?[0-9]*|\.[0-9]+))`)

// noteUnreadNumber speaks of a number after the card's last field, which was probably meant to be read.
// Words there are a comment, and may begin with a number, unless that has a point or ends where a field would.
func (d *Deck) noteUnreadNumber(k int, use *programs.Card) {
	card, reach := &d.Cards[k], use.Reach()
	match := leadingNumber().FindSubmatchIndex(card[reach:])
	if match == nil {
		return
	}
	start, end := reach+match[2], reach+match[3]
	number := card[start:end]
	_, onlyNumbers := looseNumbers(string(card[min(reach, lastDataColumn):lastDataColumn]), " ")
	fillsField := (end-reach)%use.Slot(use.Fields-1).Width == 0
	standsAlone := end == deck.Columns || card[end] == ' '
	if hasPoint(number) && (fillsField || standsAlone) || start < lastDataColumn && (fillsField || onlyNumbers) {
		d.Notes.Add(d.place(k).Columns(start+1, len(number)).Note("numbers beyond the fields",
			"%q is never read, because this card's fields end in column %d; "+
				"check the sizes M and N on the deck's first card", number, reach))
	}
}
