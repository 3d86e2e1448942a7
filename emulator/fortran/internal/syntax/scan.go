package syntax

import (
	"strings"

	"github.com/lp68/lp68/formats/decimal"
)

const maxNameLength = 6

// parser reads one statement with its blanks taken out. It panics with an [Error] at the first fault.
type parser struct {
	statement *Statement
	text      string
	offsets   []int // of each character, in the statement's own text
	at        int

	integerDigits int
	// ibm is the compiler's message for a fault in the part that is being read.
	ibm string
}

func newParser(s *Statement, integerDigits int) *parser {
	p := &parser{statement: s, text: squeeze(s.Text), integerDigits: integerDigits}
	p.offsets = make([]int, 0, len(p.text))
	for i := range len(s.Text) {
		if s.Text[i] != ' ' {
			p.offsets = append(p.offsets, i)
		}
	}
	return p
}

// posOf returns the place of a character, or the column after the last.
func (p *parser) posOf(at int) Pos {
	switch {
	case at < len(p.offsets):
		return p.statement.PosOf(p.offsets[at])
	case at == 0:
		return p.statement.Start()
	}
	last := p.posOf(len(p.offsets) - 1)
	return Pos{last.Card, last.Column + 1}
}

func (p *parser) pos() Pos { return p.posOf(p.at) }

func (p *parser) failAt(at Pos, ibm, format string, args ...any) {
	panic(p.statement.Error(at, ibm, format, args...))
}

// expected fails at the next character, and says what should have stood there.
func (p *parser) expected(what string) {
	if p.peek() == 0 {
		p.failAt(p.pos(), p.ibm, "the statement ends where %s should come", what)
	}
	p.failAt(p.pos(), p.ibm, "%s should come here, not %c", what, p.peek())
}

// peek returns 0 at the end.
func (p *parser) peek() byte {
	if p.at == len(p.text) {
		return 0
	}
	return p.text[p.at]
}

func (p *parser) rest() string { return p.text[p.at:] }

// take passes over the given text if it comes next.
func (p *parser) take(text string) bool {
	if !strings.HasPrefix(p.rest(), text) {
		return false
	}
	p.at += len(text)
	return true
}

func (p *parser) need(text, what string) {
	if !p.take(text) {
		p.expected(what)
	}
}

func (p *parser) digits() string {
	from := p.at
	for isDigit(p.peek()) {
		p.at++
	}
	return p.text[from:p.at]
}

// whole returns the value of some digits, or a billion if it is more.
func whole(digits string) (n int) {
	for _, digit := range []byte(digits) {
		n = int(min(10*int64(n)+int64(digit-'0'), 1e9))
	}
	return n
}

func (p *parser) name() *Use {
	use, from := &Use{Pos: p.pos()}, p.at
	if !isLetter(p.peek()) {
		p.expected("a name")
	}
	for isLetter(p.peek()) || isDigit(p.peek()) {
		p.at++
	}
	use.Name = p.text[from:p.at]
	if len(use.Name) > maxNameLength {
		p.failAt(use.Pos, LongName, "the name %s has %d characters, and six is the most", use.Name, len(use.Name))
	}
	return use
}

func (p *parser) label() Label {
	label := Label{Pos: p.pos()}
	if !isDigit(p.peek()) {
		p.expected("a statement number")
	}
	label.Number = whole(p.digits())
	if label.Number == 0 || label.Number > decimal.MaxInteger {
		p.failAt(label.Pos, NotRecorded, "a statement number is from 1 to 9999")
	}
	return label
}

// commaList reads one item or more, with commas between them.
func commaList[T any](p *parser, item func() T) []T {
	items := []T{item()}
	for p.take(",") {
		items = append(items, item())
	}
	return items
}
