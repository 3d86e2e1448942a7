package syntax

import (
	"errors"
	"slices"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
)

const (
	// MaxDepth is how deep brackets may nest.
	MaxDepth = 100
	// maxRecord is the printer's 120 columns and the carriage control.
	maxRecord = 121
)

func parse(s *Statement, integerDigits int) Node {
	p := newParser(s, integerDigits)
	p.refuseForeignCharacters()
	if strings.HasPrefix(p.text, "FORMAT(") && (s.Number != 0 || !isAssignment(p.text)) {
		return p.format()
	}
	p.refuseOtherFortran()
	p.matchBrackets()
	node := p.node()
	if p.peek() != 0 {
		p.expected("the end of the statement")
	}
	return node
}

// node tells the statement by its first letters. No word is reserved, so an assignment goes first.
func (p *parser) node() Node {
	if isAssignment(p.text) {
		return p.assignment()
	}
	transfers := []emulator.Kind{emulator.Read, emulator.Print, emulator.Punch, emulator.Type, emulator.Accept}
	for _, kind := range transfers {
		if p.take(string(kind)) {
			return p.transfer(kind)
		}
	}
	switch {
	case p.take("GOTO"):
		return p.goTo()
	case p.take("IF(SENSESWITCH"):
		return p.ifSwitch()
	case p.take("IF("):
		return p.arithmeticIf()
	case p.take("DO"):
		p.ibm = BadDo
		return &Do{p.label(), p.loopRange()}
	case p.take("CALL"):
		p.ibm = BadExpression
		return &Call{p.use()}
	case p.take("DIMENSION"):
		return &Dimension{commaList(p, p.use)}
	case p.take("COMMON"):
		return &Common{commaList(p, p.use)}
	case p.take("EQUIVALENCE"):
		return &Equivalence{commaList(p, p.equivalenceGroup)}
	case p.take("FUNCTION"):
		return &Header{true, p.use()}
	case p.take("SUBROUTINE"):
		return &Header{false, p.use()}
	}
	return p.keyword()
}

func (p *parser) keyword() *Keyword {
	for _, kind := range []emulator.Kind{emulator.Continue, emulator.Return, emulator.End} {
		if p.text == string(kind) && p.take(p.text) {
			return &Keyword{kind}
		}
	}
	for _, kind := range []emulator.Kind{emulator.Stop, emulator.Pause} {
		if p.take(string(kind)) {
			p.digits() // the number showed only in the console's lights
			return &Keyword{kind}
		}
	}
	if p.text == "" {
		p.failAt(p.statement.NumberPos(), NotRecorded, "the card has a statement number, but no statement")
	}
	p.failAt(p.pos(), UnknownStatement, "this is no statement of the 1620's FORTRAN II; a comment has C in column 1")
	return nil
}

// isAssignment reports whether text has the form NAME = ... or NAME(...) = ....
// A comma after the equals sign makes DO 2 I = 1,5 a loop, where DO 2 I = 1.5 sets DO2I.
func isAssignment(text string) bool {
	equals := indexOutsideBrackets(text, '=')
	if equals < 1 || !isLetter(text[0]) {
		return false
	}
	if strings.HasPrefix(text, "DO") && indexOutsideBrackets(text, ',') >= 0 {
		return false
	}
	rest := strings.TrimLeft(text[:equals], "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789")
	return rest == "" || rest[0] == '(' && indexOutsideBrackets(rest[1:], ')') == len(rest)-2
}

func indexOutsideBrackets(text string, wanted byte) int {
	depth := 0
	for i, char := range []byte(text) {
		switch {
		case char == wanted && depth == 0:
			return i
		case char == '(':
			depth++
		case char == ')':
			depth--
		}
	}
	return -1
}

func (p *parser) matchBrackets() {
	var open []int
	for i, char := range []byte(p.text) {
		switch {
		case char == '(' && len(open) == MaxDepth:
			p.failAt(p.posOf(i), NotRecorded, "brackets nest more than %d deep, which is lp68's limit", MaxDepth)
		case char == '(':
			open = append(open, i)
		case char == ')' && len(open) == 0:
			p.failAt(p.posOf(i), UnmatchedBracket, "this closing bracket has no opening one")
		case char == ')':
			open = open[:len(open)-1]
		}
	}
	if len(open) > 0 {
		p.failAt(p.posOf(open[len(open)-1]), UnmatchedBracket, "this bracket is never closed")
	}
}

func (p *parser) assignment() *Assignment {
	p.ibm = BadExpression
	to := p.use()
	p.need("=", "an equals sign")
	assignment := &Assignment{to, p.expression()}
	if p.peek() != 0 {
		p.expected("an operator")
	}
	return assignment
}

func (p *parser) goTo() *GoTo {
	if !p.take("(") {
		return &GoTo{Targets: []Label{p.label()}}
	}
	targets := commaList(p, p.label)
	p.need(")", "a comma or a closing bracket")
	p.take(",")
	return &GoTo{targets, p.name()}
}

func (p *parser) ifSwitch() *IfSwitch {
	at, number := p.pos(), whole(p.digits())
	if !slices.Contains([]int{1, 2, 3, 4, 9}, number) {
		p.failAt(at, NotRecorded, "the sense switches are 1 to 4, and 9 for the last card")
	}
	p.need(")", "a closing bracket")
	return &IfSwitch{number, p.targets(2, "two statement numbers, for on and off")}
}

func (p *parser) arithmeticIf() *If {
	p.ibm = BadExpression
	value := p.expression()
	p.need(")", "an operator or a closing bracket")
	p.ibm = NotRecorded
	return &If{value, p.targets(3, "three statement numbers, for minus, zero and plus")}
}

func (p *parser) targets(count int, what string) []Label {
	at, targets := p.pos(), commaList(p, p.label)
	if len(targets) != count {
		p.failAt(at, NotRecorded, "this IF needs %s", what)
	}
	return targets
}

func (p *parser) loopRange() Range {
	r := Range{Index: p.name()}
	p.need("=", "an equals sign")
	r.First = p.expression()
	p.need(",", "a comma and the loop's limit")
	r.Limit = p.expression()
	if p.take(",") {
		r.Step = p.expression()
	}
	return r
}

func (p *parser) equivalenceGroup() []*Use {
	p.need("(", "an opening bracket")
	group := commaList(p, p.use)
	p.need(")", "a comma or a closing bracket")
	return group
}

func (p *parser) transfer(kind emulator.Kind) *Transfer {
	if !isDigit(p.peek()) {
		p.failAt(p.pos(), NoFormatNumber, "%s needs the number of a FORMAT statement, as in %[1]s 1, X", kind)
	}
	transfer := &Transfer{Kind: kind, Format: p.label()}
	p.ibm = BadList
	if p.peek() != 0 {
		p.need(",", "a comma")
	}
	if p.peek() != 0 {
		transfer.List = commaList(p, p.item)
	}
	if p.peek() != 0 {
		p.refuseItem()
	}
	return transfer
}

func (p *parser) item() Item {
	if isLetter(p.peek()) {
		return Item{Use: p.use()}
	}
	if !p.take("(") {
		p.refuseItem()
	}
	var loop Item
	for loop.Items == nil || !isAssignment(p.rest()) {
		loop.Items = append(loop.Items, p.item())
		p.need(",", "a comma and the loop's range, as in (A(I), I = 1, N),")
	}
	loop.Range = p.loopRange()
	p.need(")", "a closing bracket")
	return loop
}

func (p *parser) refuseItem() {
	p.failAt(p.pos(), BadList, "a list holds only variables, elements, arrays and loops; "+
		"assign a constant or an expression to a variable first")
}

func (p *parser) format() *Format {
	if p.statement.Number == 0 {
		p.failAt(p.pos(), NotRecorded, "a FORMAT needs a statement number")
	}
	start := p.offsets[len("FORMAT")]
	text := p.statement.Text[start:]
	format, err := formats.Parse(text)
	if fault, ok := errors.AsType[*formats.SyntaxError](err); ok {
		if fault.Offset >= len(strings.TrimRight(text, " ")) {
			p.failAt(p.posOf(len(p.text)), NotRecorded, "%s; check the count of each H field", fault.Reason)
		}
		p.failAt(p.statement.PosOf(start+fault.Offset), BadFormat, "%s",
			explainFormat(text[fault.Offset], fault.Reason))
	}
	if format.Width() > maxRecord {
		p.failAt(p.posOf(len("FORMAT")), BadFormat, "this FORMAT makes a line of %d characters, "+
			"and the printer takes %d, counting the carriage control", format.Width(), maxRecord)
	}
	return &Format{format}
}
