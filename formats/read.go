package formats

import (
	"errors"
	"fmt"

	"github.com/lp68/lp68/deck"
)

// ErrOutOfCards means that a READ needed a card and the hopper was empty.
var ErrOutOfCards = errors.New("the hopper is empty")

// Field is one field as a READ met it.
type Field struct {
	Reading
	Card   int // its place in the hopper, from 1
	Column int // where the field starts, from 1
}

// Read carries out a READ with a value for each place in list. It starts a new
// card, and takes another at a slash and whenever the FORMAT runs out.
func (f *Format) Read(hopper *deck.Hopper, list []Field) error {
	for _, specs := range f.records(len(list)) {
		card := hopper.Feed()
		if card == nil {
			return ErrOutOfCards
		}
		for i := range specs {
			spec, field := &specs[i], &list[i]
			end := spec.start + spec.Width
			if end > deck.Columns {
				return fmt.Errorf("the field %v would end in column %d, past the edge of the card", spec.Spec, end)
			}
			field.Card, field.Column = hopper.Fed(), spec.start+1
			spec.scanInto(&field.Reading, card[spec.start:end])
		}
		for i := range specs { // in a loop of its own, the processor overlaps one field with the next
			specs[i].convert(&list[i].Reading)
		}
		list = list[len(specs):]
	}
	if len(list) > 0 {
		return errNoField
	}
	return nil
}
