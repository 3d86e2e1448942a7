package syntax

import (
	"strconv"
	"strings"

	"github.com/lp68/lp68/formats/decimal"
)

// expression reads terms from left to right. A leading sign belongs to the first
// factor, after its power: fortran/order-of-operations.job.
func (p *parser) expression() Expr {
	x := p.term(p.signedFactor())
	for p.peek() == '+' || p.peek() == '-' {
		sum := p.operator(x)
		sum.Y = p.term(p.factor())
		x = sum
	}
	return x
}

func (p *parser) term(x Expr) Expr {
	for p.peek() == '*' || p.peek() == '/' {
		product := p.operator(x)
		product.Y = p.factor()
		x = product
	}
	return x
}

func (p *parser) operator(left Expr) *Binary {
	operation := &Binary{Pos: p.pos(), Op: p.peek(), X: left}
	p.at++
	return operation
}

func (p *parser) signedFactor() Expr {
	at, sign := p.pos(), p.peek()
	if p.take("+") || p.take("-") {
		return &Unary{at, sign, p.factor()}
	}
	return p.factor()
}

// factor reads powers, which go from the right.
func (p *parser) factor() Expr {
	x, at := p.operand(), p.pos()
	if p.take("**") {
		return &Binary{at, '^', x, p.factor()}
	}
	return x
}

func (p *parser) operand() Expr {
	at, next := p.pos(), p.peek()
	switch {
	case isLetter(next):
		return p.use()
	case isDigit(next) || next == '.':
		return p.constant()
	case p.take("("):
		x := p.expression()
		p.need(")", "an operator or a closing bracket")
		return &Unary{at, '(', x}
	case next == '+' || next == '-':
		p.failAt(at, p.ibm, "two operators cannot stand together; put the sign in brackets, as in A*(-B)")
	case next == '@':
		p.failAt(at, p.ibm, "text in quotes is later FORTRAN; on the 1620, text stands only in a FORMAT, as in 5HHELLO")
	}
	p.expected("a number, a name or an opening bracket")
	return nil
}

// use reads a name, with any subscripts or arguments.
func (p *parser) use() *Use {
	use := p.name()
	if p.take("(") {
		use.Args = commaList(p, p.expression)
		p.need(")", "an operator, a comma or a closing bracket")
	}
	return use
}

func (p *parser) constant() Expr {
	at, before := p.pos(), p.digits()
	if !p.take(".") {
		return p.integer(at, before)
	}
	after := p.digits()
	if before == "" && after == "" {
		p.failAt(at, p.ibm, "a point needs a digit beside it")
	}
	significant := strings.TrimLeft(before+after, "0")
	kept := significant[:min(len(significant), 8)]
	power := len(significant) - len(kept) - len(after) + p.exponent()
	size := len(kept) + power
	if kept != "" && (size > 99 || size < -99) {
		p.failAt(at, BadExpression, "this constant is out of range; a real is from 1.E-100 to just under 1.E99")
	}
	return &Real{at, decimal.New(int64(whole(kept)), power)}
}

func (p *parser) exponent() int {
	if p.peek() == 'D' {
		p.failAt(p.pos(), p.ibm, "an exponent with D is later FORTRAN's double precision; write E")
	}
	if !p.take("E") {
		return 0
	}
	sign := 1
	if !p.take("+") && p.take("-") {
		sign = -1
	}
	if !isDigit(p.peek()) {
		p.expected("the digits of the exponent")
	}
	return sign * min(whole(p.digits()), decimal.MaxInteger)
}

func (p *parser) integer(at Pos, digits string) *Integer {
	value := whole(digits)
	switch {
	case p.peek() == 'E':
		p.failAt(p.pos(), p.ibm, "a constant needs a point before its E, as in %s.E2", digits)
	case p.peek() == 'H':
		p.failAt(at, p.ibm, "an H constant is later FORTRAN; on the 1620, read the characters from a card under A")
	case len(strconv.Itoa(value)) > p.integerDigits:
		p.failAt(at, LongInteger, "the integer %s has more than %d digits; with a point it would be a real",
			digits, p.integerDigits)
	}
	return &Integer{at, value}
}
