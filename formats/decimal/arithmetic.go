package decimal

import (
	"strings"

	"github.com/lp68/lp68/formats/er"
)

// Fault is a set of the arithmetic errors that the machine reports as ER E1
// to ER E7. It carries on after each, with the largest number or with zero.
type Fault uint8

// The faults, in the order in which a rectangle can meet them.
const (
	MulOverflow  Fault = 1 << iota // ER E3
	MulUnderflow                   // ER E4
	DivOverflow                    // ER E5
	DivUnderflow                   // ER E6
	DivByZero                      // ER E7
	AddOverflow                    // ER E1
	AddUnderflow                   // ER E2
)

// Codes returns the machine's code for each fault in the set, like "E3".
func (f Fault) Codes() []string {
	var codes []string
	for bit, code := range [...]string{
		er.ProductTooLarge, er.ProductTooSmall, er.QuotientTooLarge, er.QuotientTooSmall, er.DivisionByZero,
		er.SumTooLarge, er.SumTooSmall,
	} {
		if f>>bit&1 == 1 {
			codes = append(codes, code)
		}
	}
	return codes
}

// String returns the codes with blanks between them.
func (f Fault) String() string {
	return strings.Join(f.Codes(), " ")
}

// Add returns n + m. There is no guard digit: what the alignment shifts out of
// the smaller operand is dropped before the addition.
func (n Number) Add(m Number) (Number, Fault) {
	if n.head.exponent() < m.head.exponent() {
		n, m = m, n
	}
	aligned := m.digits / uint32(powersOfTen[min(n.head.exponent()-m.head.exponent(), 8)])
	return normalize(int64(n.digits)+int64(aligned)*(n.head^m.head).sign(), n.head)
}

// normalize brings a sum to eight digits: a carry drops the last, and a cancellation shifts zeros in.
func normalize(total int64, h head) (Number, Fault) {
	if total == 0 {
		return Number{}, 0
	}
	size := magnitude(total)
	count := digitCount(size)
	return fit(size*powersOfTen[9-count]/10, h+signOf(total)+places(count-8), AddOverflow)
}

// Sub returns n - m.
func (n Number) Sub(m Number) (Number, Fault) {
	return n.Add(m.Neg())
}

// Mul returns the first eight significant digits of n × m.
func (n Number) Mul(m Number) (Number, Fault) {
	size, h := uint64(n.digits)*uint64(m.digits), n.head+m.head-places(bias)
	if size < minDigits*minDigits {
		return Number{}, 0
	}
	short := (size - 1e15) >> 63 // 1 if the product has fifteen digits and not sixteen
	return fit(size*powersOfTen[short]/1e8, h-places(int32(short)), MulOverflow)
}

// Div returns the first eight significant digits of n / m.
func (n Number) Div(m Number) (Number, Fault) {
	switch {
	case m.digits < minDigits:
		return largest(n.head), DivByZero
	case n.digits < minDigits:
		return Number{}, 0
	}
	less := (n.digits - m.digits) >> 31 // 1 if the quotient needs a place more to have eight digits
	digits := uint64(n.digits) * powersOfTen[7+less] / uint64(m.digits)
	return fit(digits, n.head-m.head+places(bias+1-int32(less)), DivOverflow)
}

// fit holds a result to the range. Each underflow is the bit after its overflow.
func fit(digits uint64, h head, overflow Fault) (Number, Fault) {
	const wrapped = 384              // from here up, the nine bits hold an exponent that went below 0
	above := (h - onePlace) &^ minus // how far the exponent lies above its least
	switch {
	case above < places(maxExponent):
		return Number{uint32(digits), h}, 0
	case above >= places(wrapped):
		return Number{}, overflow << 1
	}
	return largest(h), overflow
}

func largest(like head) Number { return Number{maxDigits, like&minus | maxExponent*onePlace} }
