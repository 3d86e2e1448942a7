package model

import (
	"fmt"
	"math/big"
	"slices"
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
	for first := true; p.peek(0).kind == lpSign || first && (p.peek(0).kind == lpName || p.peek(0).kind == lpNumber); first = false {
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
		case p.peek(0).kind == lpName:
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

func isInfinity(token lpToken) bool {
	return token.kind == lpName && (strings.EqualFold(token.text, "inf") || strings.EqualFold(token.text, "infinity"))
}

// limitFirst reports whether a limit and a relation come next, as in 0 <= x.
func (p *lpParser) limitFirst() bool {
	i := 0
	if p.peek(0).kind == lpSign {
		i = 1
	}
	return (p.peek(i).kind == lpNumber || isInfinity(p.peek(i))) && p.peek(i+1).kind == lpRelation
}

// limit reads a relation and a number, in either order, into a pair of bounds.
func (p *lpParser) limit(lower, upper **big.Rat, numberFirst bool) error {
	var compare lpToken
	if !numberFirst {
		if compare = p.take(); compare.kind != lpRelation {
			return p.unexpected(compare, "<=, >= or =")
		}
	}
	value, token := p.sign(), p.take()
	if numberFirst {
		compare = p.take()
	}
	sense := relationSigns[compare.text]
	if numberFirst {
		sense = -sense
	}
	number := infinity
	if !isInfinity(token) {
		var err error
		if token.kind != lpNumber {
			return p.unexpected(token, "a number")
		} else if number, err = ParseNumber(token.text); err != nil {
			return p.failAt(token, "%v", err)
		}
	}
	if err := sense.boundOrLift(lower, upper, value.Mul(value, number)); err != nil {
		return p.failAt(token, "%v", err)
	}
	return nil
}

func (p *lpParser) constraint() error {
	row := &Row{Line: p.peek(0).line}
	row.Name = p.label(fmt.Sprintf("constraint %d", len(p.Constraints)+1))
	twoSided := p.limitFirst()
	if twoSided {
		if err := p.limit(&row.Lower, &row.Upper, true); err != nil {
			return err
		}
	}
	constant, err := p.sum(row)
	if err != nil {
		return err
	}
	if row.Terms == nil {
		return p.unexpected(p.peek(0), "a variable")
	}
	if !twoSided || p.peek(0).kind == lpRelation {
		line := p.peek(0).line
		if err := p.limit(&row.Lower, &row.Upper, false); err != nil {
			return err
		}
		if next := p.peek(0); next.line == line && next.kind != lpEnd && p.peek(1).kind != lpColon {
			return p.unexpected(next, "a new line, since only a number may stand on the right")
		}
	}
	for _, bound := range []**big.Rat{&row.Lower, &row.Upper} {
		if *bound != nil {
			*bound = new(big.Rat).Sub(*bound, constant)
		}
	}
	p.Constraints = append(p.Constraints, row)
	return nil
}

func (p *lpParser) boundLine() error {
	start := p.tokens
	limitFirst := p.limitFirst()
	if limitFirst { // it is read once its variable is known
		p.tokens = start[1+slices.IndexFunc(start, func(token lpToken) bool { return token.kind == lpRelation }):]
	}
	name := p.take()
	if name.kind != lpName {
		return p.unexpected(name, "a variable")
	}
	index := p.variable(name.text, name.line)
	v := p.Variables[index]
	if limitFirst {
		before := lpParser{p.Model, start}
		if err := before.limit(&v.Lower, &v.Upper, true); err != nil || p.peek(0).kind != lpRelation {
			return err
		}
	}
	if strings.EqualFold(p.peek(0).text, "free") {
		p.take()
		v.Lower, v.Upper = nil, nil
		return nil
	}
	return p.limit(&v.Lower, &v.Upper, false)
}

func (p *lpParser) integer(binary bool) error {
	name := p.take()
	if name.kind != lpName {
		return p.unexpected(name, "a variable")
	}
	index := p.variable(name.text, name.line)
	p.Variables[index].makeInteger(binary, name.line)
	return nil
}
