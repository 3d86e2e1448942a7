// Package formats is FORTRAN II's input and output on the IBM 1620: FORMAT
// statements, the conversion of fields, and the line printer.
package formats

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/lp68/lp68/formats/decimal"
)

// Value is an item in the list of a READ or a PRINT: an integer or a real.
type Value struct {
	number decimal.Number
	whole  int32
	isReal bool
}

// mostInteger is the largest that the machine's four digits hold.
const mostInteger = 9999

// Int makes an integer item. Like the machine, it keeps the last four digits.
func Int(n int) Value { return Value{whole: int32(n % (mostInteger + 1))} }

// Real makes a real item.
func Real(x decimal.Number) Value { return Value{number: x, isReal: true} }

// Int returns an integer item's value, and 0 for a real.
func (v Value) Int() int { return int(v.whole) }

// Real returns the item's value as a real.
func (v Value) Real() decimal.Number {
	if v.isReal {
		return v.number
	}
	return decimal.New(int64(v.whole), 0)
}

// String returns the value in today's notation.
func (v Value) String() string { return v.Real().String() }

// Spec describes a numeric field: Iw, Fw.d or Ew.d.
type Spec struct {
	Kind            byte // 'I', 'F' or 'E'
	Width, Decimals int
}

// String returns the field as a FORMAT writes it, like F10.4.
func (s Spec) String() string {
	if s.Kind == 'I' {
		return "I" + strconv.Itoa(s.Width)
	}
	return fmt.Sprintf("%c%d.%d", s.Kind, s.Width, s.Decimals)
}

// Format is a parsed FORMAT statement. It is safe for concurrent use.
type Format struct {
	items   []item // with every repeat written out
	restart int    // where a list that outlasts the items starts over
}

// item is a numeric field, a text (H, or X as blanks), or the end of a record.
type item struct {
	Spec
	text string
}

const (
	textItem  = 'H'
	slashItem = '/'
)

func (it *item) isField() bool { return it.Kind != textItem && it.Kind != slashItem }

var errNoField = errors.New("the list has a value left, and the FORMAT has no field for it")

// cursor walks a Format for a list of known length. Reading and printing share its rules.
type cursor struct {
	format *Format
	at     int
	left   int
}

var endOfRecord = item{Spec: Spec{Kind: slashItem}}

// next returns the next item, or nil at the first field with no value for it or at the end.
func (c *cursor) next() *item {
	if c.at == len(c.format.items) {
		if c.left == 0 {
			return nil
		}
		c.at = c.format.restart
		return &endOfRecord
	}
	it := &c.format.items[c.at]
	if it.isField() {
		if c.left == 0 {
			return nil
		}
		c.left--
	}
	c.at++
	return it
}

// walk fails where the cursor would start over for ever without meeting a field.
func (f *Format) walk(values int) (cursor, error) {
	fields := 0
	for i := range f.items {
		if f.items[i].isField() {
			if fields++; fields >= values || i >= f.restart {
				return cursor{format: f, left: values}, nil
			}
		}
	}
	if values > 0 {
		return cursor{}, errNoField
	}
	return cursor{format: f}, nil
}
