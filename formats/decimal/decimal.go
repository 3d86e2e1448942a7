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

// MaxInteger is the largest integer that the machine's four digits hold.
const MaxInteger = 9999

// The eight digits of a number that is not zero lie between these.
const minDigits, maxDigits = 10_000_000, 99_999_999

var powersOfTen = [...]uint64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9,
	1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
}

// Number is ±.dddddddd times a power of ten. The zero value is zero, and
// equal numbers compare equal with ==.
type Number struct {
	digits uint32 // eight, or zero
	head   head
}

// head is a sign in the top bit, over nine bits of exponent. To add two heads is
// to multiply the signs and add the exponents. Only zero has a head of 0.
type head uint32

const (
	minus     head = 1 << 31
	placeBits      = 22
	onePlace  head = 1 << placeBits

	bias        = 100
	maxExponent = 99 + bias
)

func places(count int32) head { return head(count) << placeBits }

// exponent is biased: from 1 to maxExponent.
func (h head) exponent() int32 { return int32(h &^ minus >> placeBits) }

// sign returns 1 or -1. Signs are unpredictable, so it does without a branch, like the next two.
func (h head) sign() int64 { return int64(int32(h)>>31 | 1) }

func signOf(v int64) head { return head(v>>32) & minus }

func magnitude(v int64) uint64 { return uint64(v ^ v>>63 - v>>63) }

// New returns coefficient × 10^power cut to eight digits. Out of range it
// returns what the machine keeps: the largest number, or zero.
func New(coefficient int64, power int) Number {
	size := magnitude(coefficient)
	count := digitCount(size)
	if count > 8 {
		size /= powersOfTen[count-8]
	} else {
		size *= powersOfTen[8-count]
	}
	exponent := min(max(power, -2*bias), 2*bias) + int(count) + bias
	h := signOf(coefficient) + places(int32(exponent))
	switch {
	case exponent < 1:
		return Number{}
	case exponent > maxExponent && size != 0:
		return largest(h)
	}
	return Number{uint32(size), h & head(-int32(size)>>31)} // zeros are too common to branch on
}

// FromLetters returns the real in which an A field keeps four characters as eight
// digits. If the first digit is 0 the exponent is -99, and the digits are not shifted.
// Such a number keeps its digits when it is copied, and counts as zero in a product or a quotient.
func FromLetters(digits int) Number {
	if 0 < digits && digits < minDigits {
		return Number{uint32(digits), onePlace}
	}
	return New(int64(digits), -8)
}

// Integer cuts n towards zero. Beyond four digits it returns 9999 with n's sign,
// and the machine prints ER E9.
func (n Number) Integer() (whole int, fits bool) {
	_, exponent := n.Parts()
	if exponent > 4 {
		return n.Sign() * MaxInteger, false
	}
	return n.Sign() * int(n.digits/uint32(powersOfTen[min(8-exponent, 8)])), true
}

// Abs returns n without its sign.
func (n Number) Abs() Number { return Number{n.digits, n.head &^ minus} }

// Parts returns the eight digits, with the sign, and the exponent: the value
// is mantissa × 10^(exponent-8). Zero has the exponent -99.
func (n Number) Parts() (mantissa, exponent int) {
	return int(n.digits) * int(n.head.sign()), int(max(n.head.exponent(), 1)) - bias
}

// Sign returns -1, 0 or 1.
func (n Number) Sign() int {
	return int(int32(n.head)>>31) | int(-n.digits>>31)
}

// Compare returns -1, 0 or 1 as n is less than m, equal to it, or greater.
func (n Number) Compare(m Number) int {
	difference := n.rank() - m.rank()
	return int(difference>>63) | int(uint64(-difference)>>63)
}

// rank is a whole number that is in the same order as n.
func (n Number) rank() int64 { return (int64(n.head&^minus)<<8 | int64(n.digits)) * n.head.sign() }

// Neg returns -n.
func (n Number) Neg() Number {
	return Number{n.digits, n.head ^ head(-n.digits)&minus}
}

// Stored returns the number as the machine holds it, like -.25000000E+00.
func (n Number) Stored() string {
	_, exponent := n.Parts()
	return fmt.Sprintf("%s.%08dE%+03d", n.minus(), n.digits, exponent)
}

// String returns every digit in today's notation, like -0.25 or 1.5e-20.
// The text is a valid JSON number.
func (n Number) String() string {
	if n.digits == 0 {
		return "0"
	}
	_, exponent := n.Parts()
	digits := strings.TrimRight(strconv.FormatUint(uint64(n.digits), 10), "0")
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
	if n.Sign() < 0 {
		return "-"
	}
	return ""
}

func digitCount(v uint64) int32 {
	// 1233/4096 is just above log10(2), so the estimate is right or one short.
	count := int32(bits.Len64(v|1) * 1233 >> 12)
	return count + int32((powersOfTen[count]-1-v)>>63)
}
