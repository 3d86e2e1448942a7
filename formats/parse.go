package formats

import (
	"fmt"
	"strings"
)

// Limits far beyond any FORMAT that a 1620 could store.
const (
	maxDepth = 8
	maxItems = 4096
	maxWidth = 255
)

// SyntaxError says what is wrong with the text of a FORMAT.
type SyntaxError struct {
	Offset int // in the text, from 0
	Reason string
}

func (e *SyntaxError) Error() string {
	return fmt.Sprintf("FORMAT, character %d: %s", e.Offset+1, e.Reason)
}

// Parse reads the bracketed part of a FORMAT statement, like "(1H ,I5,7F10.4)".
// It knows I, F, E, A, H, X, the slash, repeat counts and groups. Like the 1620's
// compiler, it needs no commas and ignores a scale factor. The error is a [*SyntaxError].
func Parse(text string) (*Format, error) {
	p := parser{text: text}
	if p.peek() != '(' {
		return nil, p.fail("a FORMAT begins with (")
	}
	if err := p.group(0); err != nil {
		return nil, err
	}
	if strings.TrimLeft(text[p.at:], " ") != "" {
		p.peek()
		return nil, p.fail("text follows the closing bracket")
	}
	return newFormat(p.items, p.restart), nil
}

// MustParse is [Parse] for a FORMAT written in a program. It panics on an error.
func MustParse(text string) *Format {
	format, err := Parse(text)
	if err != nil {
		panic(err)
	}
	return format
}

type parser struct {
	text    string
	at      int
	items   []item // with every repeat written out
	restart int    // the item at which the latest group begins
	groups  int    // opened so far
	texts   int    // H fields so far
}

func (p *parser) fail(reason string, args ...any) error {
	return &SyntaxError{p.at, fmt.Sprintf(reason, args...)}
}

// peek skips blanks, which mean nothing outside an H field. It returns 0 at the end.
func (p *parser) peek() byte {
	for p.at < len(p.text) && p.text[p.at] == ' ' {
		p.at++
	}
	if p.at == len(p.text) {
		return 0
	}
	return p.text[p.at]
}

// number stops growing past every limit, so that no count can overflow.
func (p *parser) number() (n int, found bool) {
	for '0' <= p.peek() && p.peek() <= '9' {
		n, found = min(10*n+int(p.peek()-'0'), maxItems+1), true
		p.at++
	}
	return n, found
}

// size is number for a field's width or decimals. Where the comma is left out, a
// blank parts it from the next count, as in I4 3X: fortran/format-restart.out.
func (p *parser) size() (n int, found bool) {
	p.peek()
	rest := strings.TrimLeft(p.text[p.at:], "0123456789")
	next := strings.TrimLeft(rest, " 0123456789")
	if next == "" || !strings.Contains("IFEAHXP(", next[:1]) {
		return p.number()
	}
	digits := parser{text: p.text[p.at : len(p.text)-len(rest)]}
	p.at += len(digits.text)
	return digits.number()
}

func (p *parser) group(depth int) error {
	if depth > maxDepth {
		return p.fail("groups nest more than %d deep", maxDepth)
	}
	for p.at++; p.peek() != ')'; {
		if p.peek() == ',' {
			p.at++
		} else if err := p.repeated(depth); err != nil {
			return err
		}
	}
	p.at++
	return nil
}

// repeated reads one item or group, and writes out its repeats.
func (p *parser) repeated(depth int) error {
	if p.skipScaleFactor() {
		return nil
	}
	count, counted := p.number()
	if counted && count == 0 {
		return p.fail("a count must be at least 1")
	}
	count = max(count, 1)
	start, groups := len(p.items), p.groups
	var err error
	kind := p.peek()
	switch kind {
	case 'H', 'X':
		err, count = p.literal(kind, count), 1
	case '(':
		p.restart = start
		p.groups++
		err = p.group(depth + 1)
	case '/':
		p.at++
		p.items = append(p.items, item{Spec: Spec{Kind: slashItem}})
	case 'I', 'F', 'E', 'A':
		err = p.field(kind)
	case 0:
		err = p.fail("a closing bracket is missing")
	default:
		err = p.fail("expected I, F, E, A, H, X, / or a group, not %q", kind)
	}
	if err != nil {
		return err
	}
	once := p.items[start:]
	if start+count*len(once) > maxItems {
		return p.fail("the repeats come to more than %d items", maxItems)
	}
	for range count - 1 {
		p.items = append(p.items, once...)
	}
	// A FORMAT starts over at its last opening bracket, even an inner one
	// (fortran/format-restart.out), and by then the outer repeats are used up.
	if p.groups > groups+1 {
		p.restart += (count - 1) * len(once)
	}
	return nil
}

// skipScaleFactor passes over a 1P or a -2P: fortran/format-restart.out.
func (p *parser) skipScaleFactor() bool {
	from := p.at
	if p.peek() == '-' {
		p.at++
	}
	if _, ok := p.number(); ok && p.peek() == 'P' {
		p.at++
		return true
	}
	p.at = from
	return false
}

func (p *parser) literal(kind byte, width int) error {
	p.at++
	it := item{Spec: Spec{Kind: textItem, Width: width}, text: strings.Repeat(" ", width)}
	switch {
	case width > maxWidth:
		return p.fail("a field may be at most %d wide", maxWidth)
	case kind == 'H' && p.at+width > len(p.text):
		return p.fail("the H field has fewer than its %d characters", width)
	case kind == 'H':
		p.texts++
		it.text, it.id = p.text[p.at:p.at+width], p.texts
		p.at += width
	}
	p.items = append(p.items, it)
	return nil
}

func (p *parser) field(kind byte) error {
	p.at++
	spec := Spec{Kind: kind}
	spec.Width, _ = p.size()
	if spec.Width < 1 || spec.Width > maxWidth {
		return p.fail("%c needs a width from 1 to %d", kind, maxWidth)
	}
	if kind == 'F' || kind == 'E' {
		found := p.peek() == '.'
		if found {
			p.at++
			spec.Decimals, found = p.size()
		}
		if !found {
			return p.fail("%c needs a point and a number of decimals, as in %[1]c10.4", kind)
		}
	}
	p.items = append(p.items, item{Spec: spec})
	return nil
}
