package decimal

import (
	"strings"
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
	for bit, code := range [...]string{"E3", "E4", "E5", "E6", "E7", "E1", "E2"} {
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
	if n.exponent < m.exponent {
		n, m = m, n
	}
	total := n.mantissa + m.mantissa/int32(powersOfTen[min(n.exponent-m.exponent, 8)])
	if total == 0 {
		return Number{}, 0
	}
	// A carry drops the last digit, and a cancellation shifts zeros in.
	count := digitCount(magnitude(int64(total)))
	return fit(total*int32(powersOfTen[9-count])/10, n.exponent+count-8, AddOverflow)
}

// Sub returns n - m.
func (n Number) Sub(m Number) (Number, Fault) {
	return n.Add(m.Neg())
}

// Mul returns the first eight significant digits of n × m.
func (n Number) Mul(m Number) (Number, Fault) {
	size, exponent := magnitude(int64(n.mantissa)*int64(m.mantissa)), n.exponent+m.exponent-bias
	switch {
	case size == 0:
		return Number{}, 0
	case size < 1e15:
		size, exponent = size*10, exponent-1
	}
	return fit(signed(size/1e8, n.mantissa^m.mantissa), exponent, MulOverflow)
}

// Div returns the first eight significant digits of n / m.
func (n Number) Div(m Number) (Number, Fault) {
	switch {
	case m.mantissa == 0:
		return Number{signed(mostMantissa, n.mantissa), mostExponent}, DivByZero
	case n.mantissa == 0:
		return Number{}, 0
	}
	// The quotient has eight digits or nine.
	quotient := int64(n.mantissa) * 1e8 / int64(m.mantissa)
	exponent, tenth := n.exponent-m.exponent+bias, quotient/10
	if uint64(quotient+mostMantissa) > 2*mostMantissa {
		quotient, exponent = tenth, exponent+1
	}
	return fit(int32(quotient), exponent, DivOverflow)
}

// fit holds a result to the range. Each underflow is the bit after its overflow.
func fit(mantissa, exponent int32, overflow Fault) (Number, Fault) {
	switch {
	case uint32(exponent) <= mostExponent:
		return Number{mantissa, exponent}, 0
	case exponent < 0:
		return Number{}, overflow << 1
	}
	return Number{signed(mostMantissa, mantissa), mostExponent}, overflow
}
