package formats

import (
	"bytes"
	"io"
)

// Style is the form in which a [Printer] writes.
type Style int

const (
	// Paper is the page as it looked: carriage control obeyed, trailing blanks cut.
	Paper Style = iota
	// ASA keeps each record's carriage-control character, for asa(1) and printer simulators.
	ASA
)

// Printer is the line printer, and the typewriter beside it. It buffers, and
// keeps its first error for [Printer.Err] and [Printer.Flush].
type Printer struct {
	out     io.Writer
	style   Style
	record  []byte
	page    []byte // printed, and not yet written
	written int64
	held    int // where held lines begin in page, or -1
	eject   bool
	err     error
}

// Misfit is a value that raised an ER message as it was printed.
type Misfit struct {
	Index int    // its place in the list, from 0
	Code  string // F8: too wide, and left blank; E9: over 9999 in an I field
}

// NewPrinter returns a printer that writes to out.
func NewPrinter(out io.Writer, style Style) *Printer {
	return &Printer{out: out, style: style, held: -1}
}

// Print carries out a PRINT. The first character of each record moves the
// paper: blank for one line, 0 for two, 1 for a new page, + for none.
func (p *Printer) Print(format *Format, values ...Value) []Misfit {
	return p.write(format, values, false)
}

// Type is Print on the typewriter, where the first character is typed like any other.
func (p *Printer) Type(format *Format, values ...Value) []Misfit {
	return p.write(format, values, true)
}

func (p *Printer) write(format *Format, values []Value, typed bool) (misfits []Misfit) {
	done := 0
	for text, specs := range format.records(len(values)) {
		p.record = append(p.record[:0], text...)
		for m := fill(p.record, specs, values[done:], 0); m.Code != ""; m = fill(p.record, specs, values[done:], m.Index+1) {
			// The record is still being filled, so the message comes out ahead of it.
			p.message(m.Code, values[done+m.Index])
			misfits = append(misfits, Misfit{done + m.Index, m.Code})
		}
		if done += len(specs); typed || len(p.record) == 0 {
			p.line(' ', p.record)
		} else {
			p.line(p.record[0], p.record[1:])
		}
	}
	if done < len(values) {
		p.fail(errNoField)
	}
	return misfits
}

// fill writes a record's fields from the given one on, and stops after any misfit.
func fill(record []byte, specs []placedSpec, values []Value, from int) Misfit {
	for i := from; i < len(specs); i++ {
		spec, v := &specs[i], &values[i]
		field := record[spec.start : spec.start+spec.Width]
		switch {
		case spec.Spec == plainReal && v.isReal && writePlain((*[10]byte)(field), v.number):
		case spec.Kind == 'I' && len(field) >= 5 && !v.isReal:
			writeSmall((*[5]byte)(field[len(field)-5:]), int(v.whole))
		default:
			if code := spec.write(field, v); code != "" {
				return Misfit{i, code}
			}
		}
	}
	return Misfit{}
}

// Message prints the machine's report of an error, like "ER E3" for the code E3.
func (p *Printer) Message(code string) { p.message(code, Value{}) }

func (p *Printer) message(code string, value Value) {
	record := append(make([]byte, 0, 32), "ER "...)
	record = append(record, code...)
	if code == codeTooWide {
		spec := Spec{'E', 14, 8}
		record = append(record, bytes.Repeat([]byte{' '}, 1+spec.Width)...)
		spec.write(record[len(record)-spec.Width:], &value)
	}
	p.line(' ', record)
	if code != "" && code[0] == 'F' { // the FORMAT routine's messages, unlike the arithmetic's, leave a line
		p.line(' ', nil)
	}
}

// Eject makes the next line the first of a new page.
func (p *Printer) Eject() { p.eject = true }

func (p *Printer) line(control byte, record []byte) {
	for len(record) > 0 && record[len(record)-1] == ' ' {
		record = record[:len(record)-1]
	}
	if p.eject {
		p.eject = false
		if control == '0' {
			p.line('1', nil)
			control = ' '
		} else {
			control = '1'
		}
	}
	switch {
	case p.style == ASA:
		p.page = append(p.page, control)
	case control == '0':
		p.page = append(p.page, '\n')
	case control == '1':
		p.page = append(p.page, '\f')
	case control == '+' && len(p.page) > max(p.held, 0):
		p.page[len(p.page)-1] = '\r'
	}
	p.page = append(append(p.page, record...), '\n')
	const batch = 16 << 10
	if len(p.page) > batch && p.held < 0 {
		p.send(len(p.page) - 1) // a + record may yet change the last line end
	}
}

// Hold keeps what is printed from now on unwritten, so that [Printer.Withdraw]
// can take it back. Flush ends the hold.
func (p *Printer) Hold() { p.held = len(p.page) }

// Withdraw forgets what was printed since Hold.
func (p *Printer) Withdraw() {
	if p.held >= 0 {
		p.page, p.held = p.page[:p.held], -1
	}
}

// Len returns how many bytes have been printed, written or not.
func (p *Printer) Len() int64 { return p.written + int64(len(p.page)) }

// Err returns the first error: a failed write, or a list that its FORMAT cannot print.
func (p *Printer) Err() error { return p.err }

// Flush writes out all that has been printed.
func (p *Printer) Flush() error {
	p.held = -1
	p.send(len(p.page))
	return p.err
}

func (p *Printer) send(n int) {
	if p.err == nil && n > 0 {
		_, err := p.out.Write(p.page[:n])
		p.fail(err)
	}
	p.written += int64(n)
	p.page = append(p.page[:0], p.page[n:]...)
}

func (p *Printer) fail(err error) {
	if p.err == nil {
		p.err = err
	}
}
