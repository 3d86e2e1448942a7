package formats

import (
	"fmt"
	"io"
	"strconv"

	"github.com/lp68/lp68/formats/er"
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
	output  Output // of Print and Type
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
// paper: 0 for two lines, 1 for a new page, and anything else, even +, for one line.
func (p *Printer) Print(format *Format, values ...Value) []Misfit {
	return p.write(format, values, false)
}

// Type is Print on the typewriter, where the first character is typed like any other.
func (p *Printer) Type(format *Format, values ...Value) []Misfit {
	return p.write(format, values, true)
}

func (p *Printer) write(format *Format, values []Value, typed bool) (misfits []Misfit) {
	out := &p.output
	out.To, out.Messages, out.Typed = p, p, typed
	out.Start(format)
	for i, v := range values {
		_, codes, err := out.Put(v)
		if err != nil {
			p.fail(err)
			return misfits
		}
		for _, code := range codes {
			misfits = append(misfits, Misfit{i, code})
		}
	}
	p.fail(out.End())
	return misfits
}

// Message prints the machine's report of an error, like "ER E3" for the code E3.
func (p *Printer) Message(code string) {
	if code == er.TooWide {
		p.tooWide('F', Value{})
		return
	}
	p.line(' ', []byte("ER "+code))
	if code == er.Unreadable { // the FORMAT routine's messages, unlike the others, leave a line
		p.line(' ', nil)
	}
}

// tooWide prints ER F8 with the value that did not fit a field of the given kind.
func (p *Printer) tooWide(kind byte, v Value) {
	shown := []byte("              ")
	if kind == 'I' {
		shown = strconv.AppendInt(nil, int64(v.Int()), 10)
	} else {
		writeExponential(shown, v.Real(), maxDecimals)
	}
	p.line(' ', fmt.Appendf(nil, "ER %s %s", er.TooWide, shown))
	p.line(' ', nil)
}

// Eject makes the next line the first of a new page.
func (p *Printer) Eject() { p.eject = true }

func (p *Printer) line(control byte, record []byte) {
	if control == '+' { // the 1620 could not overprint, so asa(1) must not: fortran/carriage-control.out
		control = ' '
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
	}
	p.page = append(append(p.page, record...), '\n')
	const batch = 16 << 10
	if len(p.page) > batch && p.held < 0 {
		p.send()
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
	p.send()
	return p.err
}

func (p *Printer) send() {
	if p.err == nil && len(p.page) > 0 {
		_, p.err = p.out.Write(p.page)
	}
	p.written += int64(len(p.page))
	p.page = p.page[:0]
}

func (p *Printer) fail(err error) {
	if p.err == nil {
		p.err = err
	}
}
