// Package formats is FORTRAN II's input and output on the IBM 1620: FORMAT
// statements, the conversion of fields, and the line printer.
package formats

import (
	"errors"
	"fmt"
	"iter"
	"strconv"
	"strings"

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
	// The records of the first pass, and of each pass after it for a list that outlasts the FORMAT.
	first, again []record
}

// record is the layout of one card or one line.
type record struct {
	text   []byte // the H fields in their places, and blanks elsewhere
	fields []placedSpec
}

type placedSpec struct {
	Spec
	start int // from 0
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

func layOut(items []item) []record {
	records := make([]record, 1)
	for _, it := range items {
		switch r := &records[len(records)-1]; it.Kind {
		case slashItem:
			records = append(records, record{})
		case textItem:
			r.text = append(r.text, it.text...)
		default:
			r.fields = append(r.fields, placedSpec{it.Spec, len(r.text)})
			r.text = append(r.text, strings.Repeat(" ", it.Width)...)
		}
	}
	return records
}

var errNoField = errors.New("the list has a value left, and the FORMAT has no field for it")

// records yields each record that a list of so many values takes, cut short at
// the first field for which no value is left. Reading and printing share these rules.
func (f *Format) records(values int) iter.Seq2[[]byte, []placedSpec] {
	return func(yield func([]byte, []placedSpec) bool) {
		for pass := f.first; ; pass = f.again {
			before := values
			for i := range pass {
				text, fields := pass[i].text, pass[i].fields
				if values -= len(fields); values < 0 {
					text, fields = text[:fields[len(fields)+values].start], fields[:len(fields)+values]
				}
				if !yield(text, fields) || values < 0 {
					return
				}
			}
			if values == 0 || values == before { // a pass that took nothing would go round for ever
				return
			}
		}
	}
}
