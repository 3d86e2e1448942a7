// Package cplex reads the CPLEX LP format of GLPK's manual, appendix C. It also takes constants in a sum and
// two-sided constraints, which other solvers write.
package cplex

import (
	"cmp"
	"fmt"
	"math/big"
	"strings"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/notes/english"
)

type parser struct {
	lpFile
	tokens []lpToken
}

// Read fills an empty model from the text of an LP file.
func Read(m *model.Model, text string, _ model.Options) error {
	refusal := OtherLanguage(text)
	if refusal != "" {
		return m.Errorf(0, "%s", refusal)
	}
	tokens, err := scanLP(m, text)
	if err != nil {
		return err
	}
	p := &parser{lpFile{m}, tokens}
	sense := p.take()
	if sense.kind != keywordToken || sense.text != "max" && sense.text != "min" {
		return p.failAt(sense, "a CPLEX LP file begins with Maximize or Minimize; a title needs a \\ before it")
	}
	m.Minimize = sense.text == "min"
	m.Objective = model.Row{Name: p.label("objective"), Line: sense.line}
	m.Constant, err = p.sum(&m.Objective)
	if err != nil {
		return err
	}
	entries := map[string]func() error{
		"constraints": p.constraint, "bounds": p.boundLine,
		"integers": func() error { return p.integer(false) }, "binaries": func() error { return p.integer(true) },
	}
	for p.peek(0).kind != endToken {
		section := p.take()
		switch {
		case section.kind != keywordToken:
			return p.unexpected(section, "+, - or Subject To on a line of its own")
		case section.text == "end" && p.peek(0).kind != endToken:
			return p.failAt(p.peek(0), "text follows End")
		}
		for p.peek(0).kind != keywordToken && p.peek(0).kind != endToken {
			if entries[section.text] == nil {
				return p.failAt(section, "this section is no part of a linear program")
			}
			if err := entries[section.text](); err != nil {
				return err
			}
		}
	}
	noteDoubtfulNames(m)
	return nil
}

func (p *parser) peek(i int) lpToken { return p.tokens[min(i, len(p.tokens)-1)] }

func (p *parser) take() lpToken {
	token := p.peek(0)
	if token.kind != endToken {
		p.tokens = p.tokens[1:]
	}
	return token
}

func (p *parser) unexpected(token lpToken, wanted string) error {
	found := english.Quote(token.text)
	switch token.kind {
	case endToken:
		found = token.text
	case keywordToken:
		found = "the next section"
	}
	return p.failAt(token, "expected %s, and found %s", wanted, found)
}

func (p *parser) label(otherwise string) string {
	if p.peek(0).kind != nameToken || p.peek(1).kind != colonToken {
		return otherwise
	}
	name := p.take().text
	p.take()
	return name
}

func (p *parser) sign() *big.Rat {
	sign := big.NewRat(1, 1)
	for p.peek(0).kind == signToken {
		if p.take().text == "-" {
			sign.Neg(sign)
		}
	}
	return sign
}

// sum adds terms to a row, and returns the total of those without a variable.
func (p *parser) sum(row *model.Row) (*big.Rat, error) {
	constant := new(big.Rat)
	more := p.peek(0).kind == signToken || p.peek(0).kind == nameToken || p.peek(0).kind == numberToken
	for ; more; more = p.peek(0).kind == signToken {
		value, hasNumber := p.sign(), p.peek(0).kind == numberToken
		if hasNumber {
			token := p.take()
			number, err := model.ParseNumber(token.text)
			if err != nil {
				return nil, p.failAt(token, "%v", err)
			}
			value.Mul(value, number)
			if p.peek(0).kind == timesToken && p.peek(1).kind == nameToken {
				p.take()
			}
		}
		switch {
		case p.peek(0).kind == nameToken && p.peek(1).kind != colonToken:
			name := p.take()
			row.Add(p.Declare(name.text, name.line), value)
		case hasNumber:
			constant.Add(constant, value)
		default:
			return nil, p.unexpected(p.peek(0), "a number or a variable")
		}
	}
	return constant, nil
}

// afterNumber returns the index of the token after the signed number at index i, or -1 if there is none.
func (p *parser) afterNumber(i int) int {
	if p.peek(i).kind == signToken {
		i++
	}
	if p.peek(i).kind == numberToken || model.IsInfinity(p.peek(i).text) {
		return i + 1
	}
	return -1
}

// limitComesFirst reports whether a limit, a relation and then variables come next, as in 0 <= x.
func (p *parser) limitComesFirst() bool {
	i := p.afterNumber(0)
	if i < 0 || p.peek(i).kind != relationToken {
		return false
	}
	end := p.afterNumber(i + 1)
	return end < 0 || p.peek(end-1).kind == nameToken ||
		p.peek(end).kind != endToken && p.peek(end).line == p.peek(end-1).line
}

// lpLimit is a relation and its number, turned to read "variables, relation, number".
type lpLimit struct {
	relation model.Relation
	value    *big.Rat
	token    lpToken
}

// limit reads a relation and a number, in either order.
func (p *parser) limit(numberFirst bool) (limit lpLimit, err error) {
	if !numberFirst {
		compare := p.take()
		if compare.kind != relationToken {
			return limit, p.unexpected(compare, "<=, >= or =")
		}
		limit.relation = model.RelationSigns[compare.text]
	}
	sign := p.sign()
	limit.token = p.take()
	if numberFirst {
		limit.relation = -model.RelationSigns[p.take().text]
	}
	number := model.Infinity
	if !model.IsInfinity(limit.token.text) {
		if limit.token.kind != numberToken {
			return limit, p.unexpected(limit.token, "a number")
		}
		number, err = model.ParseNumber(limit.token.text)
		if err != nil {
			return limit, p.failAt(limit.token, "%v", err)
		}
	}
	limit.value = sign.Mul(sign, number)
	return limit, nil
}

// limited reads something with a limit before it, after it, or on both sides.
func (p *parser) limited(middle func(afterLimit bool) error) (limits []lpLimit, err error) {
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
	if limits != nil && p.peek(0).kind != relationToken {
		return limits, nil
	}
	after, err := p.limit(false)
	if err != nil {
		return nil, err
	}
	if limits != nil && (after.relation == model.Equal || after.relation != -limits[0].relation) {
		return nil, p.failAt(after.token, "the two relations do not point the same way, as in 3 <= x + y <= 10; "+
			"if these are two constraints, write each with its number on the right")
	}
	return append(limits, after), nil
}

func (p *parser) apply(limits []lpLimit, lower, upper **big.Rat) error {
	for _, limit := range limits {
		if err := limit.relation.BoundOrLift(lower, upper, limit.value); err != nil {
			return p.failAt(limit.token, "%v", err)
		}
	}
	return nil
}

func (p *parser) constraint() error {
	start := p.peek(0)
	row := &model.Row{Line: start.line, Name: p.label("")}
	var constant *big.Rat
	limits, err := p.limited(func(afterLimit bool) (err error) {
		before := p.tokens
		constant, err = p.sum(row)
		if err != nil {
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
	if next.line == limits[len(limits)-1].token.line && next.kind != endToken && p.peek(1).kind != colonToken {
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
func (p *parser) checkLineBreaks(start lpToken, terms []lpToken, isNamed bool) error {
	for i := 1; i < len(terms); i++ {
		token, previous := terms[i], terms[i-1]
		switch {
		case token.line == previous.line || previous.kind == signToken || token.column > start.column:
		case isNamed:
			p.Notef("continued rows", token.line, "this line is read as more of the constraint on line %d", start.line)
		default:
			return p.failAt(token, "this line may be a new constraint, or more of the one on line %d; "+
				"write that one with its number on the right, or indent this line to continue it", start.line)
		}
	}
	return nil
}

func (p *parser) takeVariable() (*model.Variable, error) {
	name := p.take()
	if name.kind != nameToken {
		return nil, p.unexpected(name, "a variable")
	}
	index := p.Declare(name.text, name.line)
	return p.Variables[index], nil
}

func (p *parser) boundLine() error {
	if strings.EqualFold(p.peek(1).text, "free") {
		v, err := p.takeVariable()
		if err == nil {
			p.take()
			v.Lower, v.Upper = nil, nil
		}
		return err
	}
	var v *model.Variable
	limits, err := p.limited(func(bool) (err error) {
		v, err = p.takeVariable()
		return err
	})
	if err != nil {
		return err
	}
	return p.apply(limits, &v.Lower, &v.Upper)
}

func (p *parser) integer(binary bool) error {
	line := p.peek(0).line
	v, err := p.takeVariable()
	if err != nil {
		return err
	}
	v.Integer, v.Line = true, line
	if binary {
		p.MakeBinary(v, line)
	}
	return nil
}
