package formats

import (
	"errors"
	"fmt"

	"github.com/lp68/lp68/deck"
)

// ErrOutOfCards means that a READ needed a card and the hopper was empty.
var ErrOutOfCards = errors.New("the hopper is empty")

// EdgeError is a field that does not end within its card.
type EdgeError struct {
	Column int // where it would end
}

func (e *EdgeError) Error() string {
	return fmt.Sprintf("a field would end in column %d, past the edge of the card", e.Column)
}

// Field is one field as a READ met it.
type Field struct {
	Reading
	Card   int // its place in the hopper, from 1
	Column int // where the field starts, from 1
}

// Read carries out a READ with a value for each place in list. It starts a new
// card, and takes another at a slash and whenever the FORMAT runs out.
func (f *Format) Read(hopper *deck.Hopper, list []Field) error {
	var in Input
	err := in.Start(f, hopper)
	for i := 0; i < len(list) && err == nil; i++ {
		_, err = in.Next(&list[i], true)
	}
	if err != nil {
		return err
	}
	return in.End()
}

// Input is a READ in progress, for a list that depends on the values read so far.
// Call Start, then Next for each value, then End, and stop at the first error.
type Input struct {
	// OnText, if set, is told of each H field that takes its text from a card.
	OnText func(column, width int)

	cursor
	hopper *deck.Hopper
	card   *deck.Card
}

// Start takes the first card.
func (in *Input) Start(format *Format, hopper *deck.Hopper) error {
	in.hopper = hopper
	in.start(format)
	return in.feed()
}

// Next reads a value into field, and returns how the FORMAT describes it. That
// description decides whether the value is an integer or a real; only an A
// field goes by intoReal, which is the kind of the variable.
func (in *Input) Next(field *Field, intoReal bool) (Spec, error) {
	if len(in.fields) == 0 {
		if err := in.findField(); err != nil {
			return Spec{}, err
		}
	}
	spec := &in.fields[0]
	in.fields = in.fields[1:]
	end := spec.start + spec.Width
	if end > deck.Columns {
		return spec.Spec, &EdgeError{end}
	}
	field.Card, field.Column = in.hopper.Fed(), spec.start+1
	spec.read(&field.Reading, in.card[spec.start:end], intoReal)
	return spec.Spec, nil
}

// Card returns the card that is being read, and its place in the hopper.
func (in *Input) Card() (*deck.Card, int) { return in.card, in.hopper.Fed() }

// End takes the cards and the text that come before the next field.
func (in *Input) End() error {
	for !in.endsHere() {
		if err := in.nextCard(); err != nil {
			return err
		}
	}
	return in.takeText()
}

func (in *Input) findField() (err error) {
	if in.laterField() == nil {
		return ErrNoField
	}
	for len(in.fields) == 0 && err == nil {
		err = in.nextCard()
	}
	return err
}

func (in *Input) nextCard() error {
	if err := in.takeText(); err != nil {
		return err
	}
	in.nextRecord()
	return in.feed()
}

func (in *Input) feed() error {
	in.card = in.hopper.Feed()
	if in.card == nil {
		return ErrOutOfCards
	}
	return nil
}

// takeText copies the card into the H fields that the list has reached: fortran/yield-line.out.
func (in *Input) takeText() error {
	if !in.format.writable {
		return nil
	}
	for _, t := range in.record.texts {
		if t.start >= in.reach() {
			break
		}
		if t.end > deck.Columns {
			return &EdgeError{t.end}
		}
		in.format.setText(t.id, in.card[t.start:t.end])
		if in.OnText != nil {
			in.OnText(t.start+1, t.end-t.start)
		}
	}
	return nil
}
