package intake

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/programs"
)

// sequenceColumn is where card numbers were customarily punched, through column 80.
const sequenceColumn = 73

// inspect notes each field that may not mean what its author thinks, and
// refuses numbers that are not in their columns.
func (d *Deck) inspect() error {
	numbered := !isBlank(d.Cards[0][sequenceColumn-1:])
	for k := range d.Cards {
		use := d.Use(k)
		reach := use.Reach()
		unread := d.Cards[k][min(reach, sequenceColumn-1) : sequenceColumn-1]
		collides := numbered && reach >= sequenceColumn && sameShape(&d.Cards[0], &d.Cards[k])
		if collides || !isBlank(unread) || d.quirks(k, &use) != 0 {
			if err := d.inspectCard(k, collides); err != nil {
				return err
			}
		}
	}
	d.noteDoubtfulProblem()
	return nil
}

func (d *Deck) quirks(k int, use *programs.Card) (all formats.Quirk) {
	if use.Role != programs.SizesCard { // whose fields alone may differ in width
		return use.Slot(0).Quirks(d.Cards[k][:use.Reach()])
	}
	for i := range use.Fields {
		all |= d.Read(k, use.Slot(i)).Quirks
	}
	return all
}

func isBlank(columns []byte) bool { return bytes.Count(columns, []byte{' '}) == len(columns) }

// sameShape reports whether a card's last columns look like the first card's sequence number.
func sameShape(first, card *deck.Card) bool {
	class := func(char byte) byte {
		if '0' <= char && char <= '9' {
			return '0'
		}
		return char
	}
	for column := sequenceColumn - 1; column < deck.Columns; column++ {
		if first[column] != ' ' && class(first[column]) != class(card[column]) {
			return false
		}
	}
	return !bytes.ContainsRune(card[sequenceColumn-1:], '.')
}

func (d *Deck) inspectCard(k int, collides bool) error {
	if err := d.refuseFreeForm(k); err != nil {
		return err
	}
	use := d.Use(k)
	for i := range use.Fields {
		slot := use.Slot(i)
		reading := d.Read(k, slot)
		shown := strings.TrimLeft(string(slot.Text(&d.Cards[k])), " ")
		var kind, text string
		caret := slot.End() - len(shown) + 1
		unreadable := reading.Quirks&formats.Unreadable != 0
		switch {
		case slot.End() >= sequenceColumn && (collides || unreadable && sequenceNumber().Match(d.Cards[k][sequenceColumn-1:])):
			read := reading.Value.String()
			if unreadable {
				read = "zero (ER F7)"
			}
			kind, caret, d.Misread = "sequence numbers", max(slot.Column, sequenceColumn), true
			text = fmt.Sprintf("the sequence number in columns 73-80 collides with this field, which the 1620 reads as %s. "+
				"Such numbers are harmless only on cards whose fields end by column 72 (rows of up to 7 values); remove them", read)
		case unreadable:
			kind, d.Misread = "unreadable fields (ER F7)", true
			text, caret = whyUnreadable(slot, &d.Cards[k])
			text += "; the 1620 reads this field as zero (ER F7)"
		case reading.Quirks&formats.BlanksAsZeros != 0:
			kind = "blanks read as zeros"
			text = fmt.Sprintf("%q is read as %v, because blanks after a digit are zeros; end the number in column %d", shown, reading.Value, slot.End())
		case reading.Quirks&formats.ImpliedPoint != 0:
			kind = "implied points"
			text = fmt.Sprintf("%q has no point, so %v reads it as %v; punch the point if you mean %s", shown, slot.Spec, reading.Value, shown)
		default:
			continue
		}
		note := d.at(k, slot.Column, slot.Width, "%s", text)
		note.Kind, note.Caret = kind, caret
		d.Notes.Add(*note)
	}
	d.noteUnreadNumber(k, use.Reach())
	return nil
}

var (
	sequenceNumber = lazy.Regexp(`^[A-Z]{2}[A-Z0-9 ]*[0-9]$`)
	exponent       = lazy.Regexp(`^[0-9.][ED][ +-]?[0-9]`)
)

// whyUnreadable names what is wrong in a field, and its column.
func whyUnreadable(slot programs.Slot, card *deck.Card) (cause string, column int) {
	field := slot.Text(card)
	start := len(field) - len(bytes.TrimLeft(field, " "))
	has := func(at int, what string) (string, int) {
		return fmt.Sprintf("%q has %s", bytes.TrimSpace(field), what), slot.Column + at
	}
	for at := start; at < len(field); at++ {
		switch char := field[at]; {
		case char == ' ' || '0' <= char && char <= '9':
		case char == '+' || char == '-':
			if at > start {
				return has(at, "a sign that does not come first")
			}
		case char == '.' && slot.Kind == 'I':
			return has(at, "a point, where a whole number is wanted")
		case char == '.':
			if bytes.IndexByte(field, '.') < at {
				return has(at, "a second point")
			}
		case at > start && exponent().Match(field[at-1:]):
			return has(at, "an exponent")
		case 'A' <= char && char <= 'Z':
			return has(at, "the letter "+string(char))
		case char == ',':
			return has(at, "a comma")
		default:
			return has(at, "the character "+string(char))
		}
	}
	if bytes.ContainsRune(field[start:], ' ') {
		return has(start, "blanks after it, which count as zeros and take it over 9999")
	}
	return has(start, "more than the four digits of an integer")
}

// Words beyond the fields are a comment; a number there was probably meant to be read.
func (d *Deck) noteUnreadNumber(k, reach int) {
	if reach >= sequenceColumn {
		return
	}
	if numbers, ok := looseNumbers(string(d.Cards[k][reach:sequenceColumn-1]), " "); ok && len(numbers) > 0 {
		note := d.at(k, reach+numbers[0].start+1, len(numbers[0].text), "%q is never read, because this card's fields end in column %d; check M and N", numbers[0].text, reach)
		note.Kind = "numbers beyond the fields"
		d.Notes.Add(*note)
	}
}
