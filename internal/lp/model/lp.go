package model

import (
	"cmp"
	"fmt"
	"math/big"
	"strings"

	"github.com/lp68/lp68/internal/notes/english"
)

// lpParser reads the CPLEX LP format of GLPK's manual, appendix C. It also takes
// constants in a sum and two-sided constraints, which other solvers write.
type lpParser struct {
	*Model
	tokens []lpToken
}

func readLP(m *Model, text string, _ Options) error {
	refusal := otherLanguage(sample(text))
	if refusal != "" {
		return m.fail(0, "%s", refusal)
	}
	tokens, err := scanLP(m, text)
	if err != nil {
		return err
	}
	p := &lpParser{m, tokens}
	sense := p.take()
	if sense.kind != lpKeyword || sense.text != "max" && sense.text != "min" {
		return p.failAt(sense, "a CPLEX LP file begins with Maximize or Minimize; a title needs a \\ before it")
	}
	m.Minimize = sense.text == "min"
	m.Objective = Row{Name: p.label("objective"), Line: sense.line}
	if m.Constant, err = p.sum(&m.Objective); err != nil {
		return err
	}
	entries := map[string]func() error{
		"constraints": p.constraint, "bounds": p.boundLine,
		"integers": func() error { return p.integer(false) }, "binaries": func() error { return p.integer(true) },
	}
	for p.peek(0).kind != lpEnd {
		section := p.take()
		switch {
		case section.kind != lpKeyword:
			return p.unexpected(section, "+, - or Subject To on a line of its own")
		case section.text == "end" && p.peek(0).kind != lpEnd:
			return p.failAt(p.peek(0), "text follows End")
		}
		for p.peek(0).kind != lpKeyword && p.peek(0).kind != lpEnd {
			if entries[section.text] == nil {
				return p.failAt(section, "this section is no part of a linear program")
			}
			if err := entries[section.text](); err != nil {
				return err
			}
		}
	}
	m.noteDoubtfulNames()
	return nil
}

func (p *lpParser) peek(i int) lpToken { return p.tokens[min(i, len(p.tokens)-1)] }

func (p *lpParser) take() lpToken {
	token := p.peek(0)
	if token.kind != lpEnd {
		p.tokens = p.tokens[1:]
	}
	return token
}

func (p *lpParser) unexpected(token lpToken, wanted string) error {
	found := english.Quote(token.text)
	switch token.kind {
	case lpEnd:
		found = token.text
	case lpKeyword:
		found = "the next section"
	}
	return p.failAt(token, "expected %s, and found %s", wanted, found)
}

func (p *lpParser) label(otherwise string) string {
	if p.peek(0).kind != lpName || p.peek(1).kind != lpColon {
		return otherwise
	}
	name := p.take().text
	p.take()
	return name
}

func (p *lpParser) sign() *big.Rat {
	sign := big.NewRat(1, 1)
	for p.peek(0).kind == lpSign {
		if p.take().text == "-" {
			sign.Neg(sign)
		}
	}
	return sign
}

// sum adds terms to a row, and returns the total of those without a variable.
func (p *lpParser) sum(row *Row) (*big.Rat, error) {
	constant := new(big.Rat)
	more := p.peek(0).kind == lpSign || p.peek(0).kind == lpName || p.peek(0).kind == lpNumber
	for ; more; more = p.peek(0).kind == lpSign {
		value, hasNumber := p.sign(), p.peek(0).kind == lpNumber
		if hasNumber {
			token := p.take()
			number, err := ParseNumber(token.text)
			if err != nil {
				return nil, p.failAt(token, "%v", err)
			}
			value.Mul(value, number)
			if p.peek(0).kind == lpTimes && p.peek(1).kind == lpName {
				p.take()
			}
		}
		switch {
		case p.peek(0).kind == lpName && p.peek(1).kind != lpColon:
			name := p.take()
			row.add(p.variable(name.text, name.line), value)
		case hasNumber:
			constant.Add(constant, value)
		default:
			return nil, p.unexpected(p.peek(0), "a number or a variable")
		}
	}
	return constant, nil
}

func isInfinity(word string) bool {
	return strings.EqualFold(word, "inf") || strings.EqualFold(word, "infinity")
}

// afterNumber returns the index of the token after the signed number at index i, or -1 if there is none.
func (p *lpParser) afterNumber(i int) int {
	if p.peek(i).kind == lpSign {
		i++
	}
	if p.peek(i).kind == lpNumber || isInfinity(p.peek(i).text) {
		return i + 1
	}
	return -1
}

// limitComesFirst reports whether a limit, a relation and then variables come next, as in 0 <= x.
func (p *lpParser) limitComesFirst() bool {
	i := p.afterNumber(0)
	if i < 0 || p.peek(i).kind != lpRelation {
		return false
	}
	end := p.afterNumber(i + 1)
	return end < 0 || p.peek(end-1).kind == lpName ||
		p.peek(end).kind != lpEnd && p.peek(end).line == p.peek(end-1).line
}

// lpLimit is a relation and its number, turned to read "variables, relation, number".
type lpLimit struct {
	relation relation
	value    *big.Rat
	token    lpToken
}

// limit reads a relation and a number, in either order.
func (p *lpParser) limit(numberFirst bool) (limit lpLimit, err error) {
	if !numberFirst {
		compare := p.take()
		if compare.kind != lpRelation {
			return limit, p.unexpected(compare, "<=, >= or =")
		}
		limit.relation = relationSigns[compare.text]
	}
	sign := p.sign()
	limit.token = p.take()
	if numberFirst {
		limit.relation = -relationSigns[p.take().text]
	}
	number := infinity
	if !isInfinity(limit.token.text) {
		if limit.token.kind != lpNumber {
			return limit, p.unexpected(limit.token, "a number")
		}
		if number, err = ParseNumber(limit.token.text); err != nil {
			return limit, p.failAt(limit.token, "%v", err)
		}
	}
	limit.value = sign.Mul(sign, number)
	return limit, nil
}

// limited reads something with a limit before it, after it, or on both sides.
func (p *lpParser) limited(middle func(afterLimit bool) error) (limits []lpLimit, err error) {
	if p.limitComesFirst() {
		before, err := p.limit(true)
		if err != nil {
			return nil, err
		}
		limits = append(limits, before)
	}
	if err := middle(limits != nil); err != nil {
		return nil, err
	}
	if limits != nil && p.peek(0).kind != lpRelation {
		return limits, nil
	}
	after, err := p.limit(false)
	if err != nil {
		return nil, err
	}
	if limits != nil && (after.relation == equal || after.relation != -limits[0].relation) {
		return nil, p.failAt(after.token, "the two relations do not point the same way, as in 3 <= x + y <= 10; "+
			"if these are two constraints, write each with its number on the right")
	}
	return append(limits, after), nil
}

func (p *lpParser) apply(limits []lpLimit, lower, upper **big.Rat) error {
	for _, limit := range limits {
		if err := limit.relation.boundOrLift(lower, upper, limit.value); err != nil {
			return p.failAt(limit.token, "%v", err)
		}
	}
	return nil
}

func (p *lpParser) constraint() error {
	start := p.peek(0)
	row := &Row{Line: start.line, Name: p.label("")}
	var constant *big.Rat
	limits, err := p.limited(func(afterLimit bool) (err error) {
		before := p.tokens
		if constant, err = p.sum(row); err != nil {
			return err
		}
		terms := before[:len(before)-len(p.tokens)]
		if len(terms) == 0 && (afterLimit || row.Name == "") {
			return p.unexpected(p.peek(0), "a variable")
		}
		if afterLimit {
			return p.checkLineBreaks(start, terms, row.Name != "")
		}
		return nil
	})
	if err != nil {
		return err
	}
	next := p.peek(0)
	if next.line == limits[len(limits)-1].token.line && next.kind != lpEnd && p.peek(1).kind != lpColon {
		return p.unexpected(next, "a new line, since only a number may stand on the right")
	}
	if err := p.apply(limits, &row.Lower, &row.Upper); err != nil {
		return err
	}
	for _, bound := range []**big.Rat{&row.Lower, &row.Upper} {
		if *bound != nil {
			*bound = new(big.Rat).Sub(*bound, constant)
		}
	}
	row.Name = cmp.Or(row.Name, fmt.Sprintf("constraint %d", len(p.Constraints)+1))
	p.Constraints = append(p.Constraints, row)
	return nil
}

// checkLineBreaks guards a row that begins with its limit. Such a row is complete at the end of any term, so the
// next line may be more of it or another row. Only indenting says which, or failing that a name on the row.
func (p *lpParser) checkLineBreaks(start lpToken, terms []lpToken, isNamed bool) error {
	for i := 1; i < len(terms); i++ {
		token, previous := terms[i], terms[i-1]
		switch {
		case token.line == previous.line || previous.kind == lpSign || token.column > start.column:
		case isNamed:
			p.note("continued rows", token.line, "this line is read as more of the constraint on line %d", start.line)
		default:
			return p.failAt(token, "this line may be a new constraint, or more of the one on line %d; "+
				"write that one with its number on the right, or indent this line to continue it", start.line)
		}
	}
	return nil
}

func (p *lpParser) takeVariable() (*Variable, error) {
	name := p.take()
	if name.kind != lpName {
		return nil, p.unexpected(name, "a variable")
	}
	index := p.variable(name.text, name.line)
	return p.Variables[index], nil
}

func (p *lpParser) boundLine() error {
	if strings.EqualFold(p.peek(1).text, "free") {
		v, err := p.takeVariable()
		if err == nil {
			p.take()
			v.Lower, v.Upper = nil, nil
		}
		return err
	}
	var v *Variable
	limits, err := p.limited(func(bool) (err error) {
		v, err = p.takeVariable()
		return err
	})
	if err != nil {
		return err
	}
	return p.apply(limits, &v.Lower, &v.Upper)
}

func (p *lpParser) integer(binary bool) error {
	line := p.peek(0).line
	v, err := p.takeVariable()
	if err != nil {
		return err
	}
	v.Integer, v.Line = true, line
	if !binary {
		return nil
	}
	v.makeBinary(line)
	if v.Lower == nil || v.Lower.Sign() < 0 || v.Upper.Cmp(big.NewRat(1, 1)) > 0 {
		p.note("binary variables", line, "%s is binary, but has bounds beyond 0 and 1; they are kept, as glpsol and "+
			"HiGHS keep them", english.Quote(v.Name))
	}
	return nil
}
