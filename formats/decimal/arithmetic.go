package decimal

import (
	"math/bits"
	"strings"
)

// Fault is a set of the arithmetic errors that the machine reports as ER E1
// to ER E7. It carries on after each, with the largest number or with zero.
type Fault uint8

// The faults, in the order in which [Number.SubRatio] can meet them.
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
	total, exponent := alignedSum(n, m)
	if total == 0 {
		return Number{}, 0
	}
	mantissa, shift := normalized(total)
	return fit(mantissa, exponent+shift, AddOverflow)
}

// Sub returns n - m.
func (n Number) Sub(m Number) (Number, Fault) {
	return n.Add(m.Neg())
}

// Mul returns the first eight significant digits of n × m.
func (n Number) Mul(m Number) (Number, Fault) {
	if n.mantissa == 0 || m.mantissa == 0 {
		return Number{}, 0
	}
	size, shift := product(n.mantissa, m.mantissa)
	return fit(signed(size, n.mantissa^m.mantissa), n.exponent+m.exponent-bias+shift, MulOverflow)
}

// Div returns the first eight significant digits of n / m.
func (n Number) Div(m Number) (Number, Fault) {
	switch {
	case m.mantissa == 0:
		return Number{signed(mostMantissa, n.mantissa), mostExponent}, DivByZero
	case n.mantissa == 0:
		return Number{}, 0
	}
	divisor := magnitude(int64(m.mantissa))
	dividend, shift := scaledDividend(magnitude(int64(n.mantissa)), divisor)
	return fit(signed(dividend/divisor, n.mantissa^m.mantissa), n.exponent-m.exponent+bias+shift, DivOverflow)
}

// Divisor is a number made ready to be divided by many times.
type Divisor struct {
	number     Number
	size       uint64
	reciprocal uint64
}

// A dividend is below 2^54 and a divisor below 2^27, so multiplying by
// 2^81/divisor, rounded up, gives the true quotient.
const reciprocalShift = 54 + 27 - 64

// Divisor prepares n for [Number.SubRatio].
func (n Number) Divisor() Divisor {
	d := Divisor{number: n, size: magnitude(int64(n.mantissa))}
	if d.size != 0 {
		d.reciprocal, _ = bits.Div64(1<<reciprocalShift, 0, d.size)
		d.reciprocal++
	}
	return d
}

// SubRatio returns n - (a×b)/d, exactly as Mul, Div and Sub give it in turn.
// A simplex run spends most of its time here, so the usual case, in which
// nothing leaves the range, takes the same steps without the packing between them.
func (n Number) SubRatio(a, b Number, d *Divisor) (Number, Fault) {
	if d.size == 0 {
		return n.subRatioInTurn(a, b, d.number)
	}
	if a.mantissa == 0 || b.mantissa == 0 {
		return n, 0
	}
	size, shift := product(a.mantissa, b.mantissa)
	productExponent := a.exponent + b.exponent - bias + shift
	size, shift = scaledDividend(size, d.size)
	size, _ = bits.Mul64(size, d.reciprocal)
	ratioExponent := productExponent - d.number.exponent + bias + shift
	if uint32(productExponent) > mostExponent || uint32(ratioExponent) > mostExponent {
		return n.subRatioInTurn(a, b, d.number)
	}
	negated := Number{signed(size>>reciprocalShift, ^(a.mantissa ^ b.mantissa ^ d.number.mantissa)), ratioExponent}
	total, exponent := alignedSum(n, negated)
	if total == 0 {
		return Number{}, 0
	}
	mantissa, shift := normalized(total)
	return fit(mantissa, exponent+shift, AddOverflow)
}

func (n Number) subRatioInTurn(a, b, d Number) (Number, Fault) {
	ab, mulFault := a.Mul(b)
	ratio, divFault := ab.Div(d)
	result, subFault := n.Sub(ratio)
	return result, mulFault | divFault | subFault
}

// product returns the first eight digits of |a×b|, and -1 if it had only fifteen.
func product(a, b int32) (size uint64, shift int32) {
	size = magnitude(int64(a) * int64(b))
	short := int64(size-1e15) >> 63
	return (size + 9*size&uint64(short)) / 1e8, int32(short)
}

// scaledDividend scales a so that its quotient by b has eight digits.
func scaledDividend(a, b uint64) (dividend uint64, shift int32) {
	short := int64(a-b) >> 63
	return a * (1e7 + 9e7&uint64(short)), 1 + int32(short)
}

// alignedSum adds the mantissas at the larger of the two exponents.
func alignedSum(a, b Number) (total, exponent int32) {
	gap := a.exponent - b.exponent
	swap := gap >> 31
	exchange := (a.mantissa ^ b.mantissa) & swap
	shifted := (b.mantissa ^ exchange) / int32(powersOfTen[min(uint32(gap^swap-swap), 8)])
	return a.mantissa ^ exchange + shifted, a.exponent - gap&swap
}

// normalized brings a sum to eight digits: a carry drops the last digit, and a
// cancellation shifts zeros in.
func normalized(total int32) (mantissa, shift int32) {
	count := digitCount(magnitude(int64(total)))
	return total * int32(powersOfTen[9-count]) / 10, count - 8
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
