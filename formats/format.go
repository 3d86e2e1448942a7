// Package formats is FORTRAN II's input and output on the IBM 1620: FORMAT
// statements, the conversion of fields, and the line printer.
package formats

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// Spec describes a field that holds a value: Iw, Fw.d, Ew.d or Aw.
type Spec struct {
	Kind            byte // 'I', 'F', 'E' or 'A'
	Width, Decimals int
}

// String returns the field as a FORMAT writes it, like F10.4.
func (s Spec) String() string {
	if s.Kind == 'I' || s.Kind == 'A' {
		return string(s.Kind) + strconv.Itoa(s.Width)
	}
	return fmt.Sprintf("%c%d.%d", s.Kind, s.Width, s.Decimals)
}

// Format is a parsed FORMAT statement. One from [Parse] is safe for concurrent use.
type Format struct {
	items   []item // with every repeat written out
	restart int    // the item at which a list that outlasts the FORMAT goes on

	// first is the records of the first pass, and again those of each later pass.
	first, again []record
	writable     bool
}

// item is a field, a text (H, or X as blanks), or the end of a record.
type item struct {
	Spec
	text string
	id   int // of an H field, from 1; its repeats share it
}

const (
	textItem  = 'H'
	slashItem = '/'
)

// record is the layout of one card or one line.
type record struct {
	text   []byte // the H fields in their places, and blanks elsewhere
	fields []placedSpec
	texts  []placedText
}

type placedSpec struct {
	Spec
	start int // from 0
}

type placedText struct{ id, start, end int }

func newFormat(items []item, restart int) *Format {
	return &Format{items: items, restart: restart, first: layOut(items), again: layOut(items[restart:])}
}

func layOut(items []item) []record {
	records := make([]record, 1)
	for _, it := range items {
		r := &records[len(records)-1]
		switch it.Kind {
		case slashItem:
			records = append(records, record{})
		case textItem:
			if it.id != 0 {
				r.texts = append(r.texts, placedText{it.id, len(r.text), len(r.text) + it.Width})
			}
			r.text = append(r.text, it.text...)
		default:
			r.fields = append(r.fields, placedSpec{it.Spec, len(r.text)})
			r.text = append(r.text, strings.Repeat(" ", it.Width)...)
		}
	}
	return records
}

// Width returns the length of the longest record.
func (f *Format) Width() (width int) {
	for _, r := range f.first {
		width = max(width, len(r.text))
	}
	return width
}

// Writable returns a FORMAT whose H fields take the text that a READ finds in
// their columns, as on the machine. If f has any, it is a copy, for one run alone.
func (f *Format) Writable() *Format {
	for _, it := range f.items {
		if it.id != 0 {
			writable := newFormat(f.items, f.restart)
			writable.writable = true
			return writable
		}
	}
	return f
}

// setText changes an H field wherever it stands.
func (f *Format) setText(id int, text []byte) {
	for _, pass := range [2][]record{f.first, f.again} {
		for _, r := range pass {
			for _, t := range r.texts {
				if t.id == id {
					copy(r.text[t.start:t.end], text)
				}
			}
		}
	}
}

// ErrNoField means that a list has a value left which its FORMAT can never take.
var ErrNoField = errors.New("the list has a value left, and the FORMAT has no field for it")

// cursor is a place in a FORMAT. Reading and writing move through it by the same rules.
type cursor struct {
	format *Format
	record *record
	fields []placedSpec // those of the record that have not been used
	later  []record     // the rest of this pass
}

func (c *cursor) start(format *Format) {
	c.format, c.later = format, format.first
	c.nextRecord()
}

func (c *cursor) nextRecord() {
	if len(c.later) == 0 {
		c.later = c.format.again
	}
	c.record, c.later = &c.later[0], c.later[1:]
	c.fields = c.record.fields
}

// laterField returns the first field in a later record, or nil.
func (c *cursor) laterField() *placedSpec {
	for _, pass := range [2][]record{c.later, c.format.again} {
		for i := range pass {
			if len(pass[i].fields) > 0 {
				return &pass[i].fields[0]
			}
		}
	}
	return nil
}

// endsHere reports whether a list that has run out ends in this record. If not,
// the records up to the next field, or to the end of the FORMAT, are still taken.
func (c *cursor) endsHere() bool { return len(c.fields) > 0 || len(c.later) == 0 }

// reach returns how far the record goes if no value is left: up to its next field.
func (c *cursor) reach() int {
	if len(c.fields) > 0 {
		return c.fields[0].start
	}
	return len(c.record.text)
}
