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

// Read carries out a READ of count values and hands each to store. It starts a
// new card, and takes another at a slash and whenever the FORMAT runs out.
func (f *Format) Read(hopper *deck.Hopper, count int, store func(index int, field Field)) error {
	items, err := f.walk(count)
	if err != nil {
		return err
	}
	card, column, index := hopper.Feed(), 0, 0
	for card != nil {
		it := items.next()
		switch {
		case it == nil:
			return nil
		case it.Kind == slashItem:
			card, column = hopper.Feed(), 0
		case it.Kind == textItem:
			column += it.Width
		case column+it.Width > deck.Columns:
			return fmt.Errorf("the field %v would end in column %d, past the edge of the card", it.Spec, column+it.Width)
		default:
			store(index, Field{it.Read(card[column : column+it.Width]), hopper.Fed(), column + 1})
			index, column = index+1, column+it.Width
		}
	}
	return ErrOutOfCards
}
