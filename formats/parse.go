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

// Parse reads the bracketed part of a FORMAT statement, like "(1H ,I5,7F10.4)".
// It knows I, F, E, H, X, the slash, repeat counts and groups.
func Parse(text string) (*Format, error) {
	p := parser{text: text}
	if p.peek() != '(' {
		return nil, p.fail("a FORMAT begins with (")
	}
	if err := p.group(0); err != nil {
		return nil, err
	}
	if p.peek(); p.at < len(text) {
		return nil, p.fail("text follows the closing bracket")
	}
	return &Format{layOut(p.items), layOut(p.items[p.restart:])}, nil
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
	restart int    // at the last group of the top level
}

func (p *parser) fail(reason string, args ...any) error {
	return fmt.Errorf("FORMAT, character %d: %s", p.at+1, fmt.Sprintf(reason, args...))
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

func (p *parser) repeated(depth int) error {
	count, counted := p.number()
	if counted && count == 0 {
		return p.fail("a count must be at least 1")
	}
	count = max(count, 1)
	start := len(p.items)
	var err error
	switch kind := p.peek(); kind {
	case 'H', 'X':
		err, count = p.literal(kind, count), 1
	case '(':
		if depth == 0 {
			p.restart = start
		}
		err = p.group(depth + 1)
	case '/':
		p.at++
		p.items = append(p.items, item{Spec: Spec{Kind: slashItem}})
	case 'I', 'F', 'E':
		err = p.field(kind)
	case 0:
		err = p.fail("a closing bracket is missing")
	default:
		err = p.fail("expected I, F, E, H, X, / or a group, not %q", kind)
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
	return nil
}

func (p *parser) literal(kind byte, width int) error {
	p.at++
	text := strings.Repeat(" ", width)
	switch {
	case width > maxWidth:
		return p.fail("a field may be at most %d wide", maxWidth)
	case kind == 'H' && p.at+width > len(p.text):
		return p.fail("the H field has fewer than its %d characters", width)
	case kind == 'H':
		text = p.text[p.at : p.at+width]
		p.at += width
	}
	p.items = append(p.items, item{Spec{Kind: textItem, Width: width}, text})
	return nil
}

func (p *parser) field(kind byte) error {
	p.at++
	spec := Spec{Kind: kind}
	spec.Width, _ = p.number()
	if spec.Width < 1 || spec.Width > maxWidth {
		return p.fail("%c needs a width from 1 to %d", kind, maxWidth)
	}
	if kind != 'I' {
		found := p.peek() == '.'
		if found {
			p.at++
			spec.Decimals, found = p.number()
		}
		if !found {
			return p.fail("%c needs a point and a number of decimals, as in %[1]c10.4", kind)
		}
	}
	if spec.Decimals > spec.Width || kind == 'E' && spec.Decimals > spec.shownDigits() {
		return p.fail("%v has no room for its decimals", spec)
	}
	p.items = append(p.items, item{Spec: spec})
	return nil
}
