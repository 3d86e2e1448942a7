// Package decimal is the real number of FORTRAN II on the IBM 1620: a sign,
// eight decimal digits and an exponent from -99 to 99. Nothing is ever
// rounded, and no operation allocates.
package decimal

import (
	"fmt"
	"math/bits"
	"strconv"
	"strings"
)

const (
	mostMantissa = 99_999_999
	// bias is added to a stored exponent, so that Go's zero value is the machine's zero.
	bias         = 99
	mostExponent = 99 + bias
)

var powersOfTen = [...]uint64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9,
	1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
}

// Number is ±.dddddddd times a power of ten. The zero value is zero, and
// equal numbers compare equal with ==.
type Number struct {
	mantissa int32 // zero, or eight digits with the sign
	exponent int32 // biased
}

// New returns coefficient × 10^power cut to eight digits. Out of range it
// returns what the machine keeps: the largest number, or zero.
func New(coefficient int64, power int) Number {
	if coefficient == 0 {
		return Number{}
	}
	count := digitCount(magnitude(coefficient))
	if count > 8 {
		coefficient /= int64(powersOfTen[count-8])
	} else {
		coefficient *= int64(powersOfTen[8-count])
	}
	const farOutOfRange = 1000
	n, _ := fit(int32(coefficient), int32(min(max(power, -farOutOfRange), farOutOfRange))+count+bias, 0)
	return n
}

// Parts returns the eight digits, with the sign, and the exponent: the value
// is mantissa × 10^(exponent-8). Zero has the exponent -99.
func (n Number) Parts() (mantissa, exponent int) {
	return int(n.mantissa), int(n.exponent) - bias
}

// Sign returns -1, 0 or 1.
func (n Number) Sign() int {
	switch {
	case n.mantissa < 0:
		return -1
	case n.mantissa > 0:
		return 1
	}
	return 0
}

// Neg returns -n.
func (n Number) Neg() Number {
	return Number{-n.mantissa, n.exponent}
}

// Stored returns the number as the machine holds it, like -.25000000E+00.
func (n Number) Stored() string {
	_, exponent := n.Parts()
	return fmt.Sprintf("%s.%08dE%+03d", n.minus(), magnitude(int64(n.mantissa)), exponent)
}

// String returns every digit in today's notation, like -0.25 or 1.5e-20.
// The text is a valid JSON number.
func (n Number) String() string {
	if n.mantissa == 0 {
		return "0"
	}
	_, exponent := n.Parts()
	digits := strings.TrimRight(strconv.FormatUint(magnitude(int64(n.mantissa)), 10), "0")
	switch {
	case exponent > 15 || exponent < -11:
		return n.minus() + strings.TrimSuffix(digits[:1]+"."+digits[1:], ".") + "e" + strconv.Itoa(exponent-1)
	case exponent <= 0:
		return n.minus() + "0." + strings.Repeat("0", -exponent) + digits
	case exponent >= len(digits):
		return n.minus() + digits + strings.Repeat("0", exponent-len(digits))
	}
	return n.minus() + digits[:exponent] + "." + digits[exponent:]
}

// MarshalJSON writes the number with all of its digits.
func (n Number) MarshalJSON() ([]byte, error) {
	return []byte(n.String()), nil
}

func (n Number) minus() string {
	if n.mantissa < 0 {
		return "-"
	}
	return ""
}

// The signs of a matrix are unpredictable, so the next two helpers do without a branch.

func magnitude(v int64) uint64 {
	return uint64(v ^ v>>63 - v>>63)
}

// signed gives size the sign of like.
func signed(size uint64, like int32) int32 {
	return int32(size) ^ like>>31 - like>>31
}

func digitCount(v uint64) int32 {
	// 1233/4096 is just above log10(2), so the estimate is right or one short.
	count := int32(bits.Len64(v|1) * 1233 >> 12)
	return count + int32((powersOfTen[count]-1-v)>>63)
}
