package formats

import (
	"math/bits"
	"strconv"
	"strings"

	"github.com/lp68/lp68/formats/decimal"
)

// The codes of the two messages that a PRINT can raise.
const (
	codeTooWide        = "F8"
	codeOverFourDigits = "E9"
)

// write fills a blank field with v, and returns the code of the ER message that this raises, if any.
func (s *Spec) write(field []byte, v *Value) (code string) {
	switch s.Kind {
	case 'I':
		return writeInteger(field, v)
	case 'E':
		s.writeExponential(field, v.Real())
		return ""
	}
	// An F field keeps a column for the sign even when there is none: too-wide-for-f10-4.out.
	mantissa, exponent := v.Real().Parts()
	point, places := len(field)-s.Decimals-1, exponent+s.Decimals // places: how many digits reach the paper
	whole := max(exponent, 0)
	switch {
	case whole >= point:
		return codeTooWide
	case places <= 0 || mantissa == 0:
		mantissa, whole, places = 0, 1, 0
	}
	switch {
	case places <= 8:
		writePointed(field[point-whole:], whole, dropDigits(mantissa, 8-places))
	default: // zeros follow the eight digits
		digits := strings.Repeat("0", whole-exponent) + strconv.Itoa(abs(mantissa)) + strings.Repeat("0", places-8)
		copy(field[point-whole:], digits[:whole]+"."+digits[whole:])
	}
	if mantissa != 0 {
		field[point-whole-1] = " -"[uint(mantissa)>>(bits.UintSize-1)]
	}
	return ""
}

// A real that meets an I field is cut to an integer: wide-8.out and wide-14.out.
func writeInteger(field []byte, v *Value) (code string) {
	whole := int(v.whole)
	if v.isReal {
		mantissa, exponent := v.number.Parts()
		if exponent > 4 {
			whole, code = v.number.Sign()*mostInteger, codeOverFourDigits
		} else {
			whole = v.number.Sign() * int(dropDigits(mantissa, min(8-exponent, 8)))
		}
	}
	size, length := uint32(abs(whole)), 1
	for size >= tens[length] {
		length++
	}
	start := len(field) - length
	if start < 0 || start == 0 && whole < 0 {
		return codeTooWide
	}
	writeDigits(field[start:], size)
	if whole < 0 {
		field[start-1] = '-'
	}
	return code
}

func (s Spec) shownDigits() int { return min(8, s.Width-len("-.E+00")) }

func (s *Spec) writeExponential(field []byte, x decimal.Number) {
	mantissa, exponent := x.Parts()
	shown := s.shownDigits()
	before := shown - s.Decimals
	if mantissa != 0 {
		exponent -= before
	}
	end := len(field) - len("E+00")
	start := end - shown - 1
	writePointed(field[start:end], before, dropDigits(mantissa, 8-shown))
	if mantissa < 0 {
		field[start-1] = '-'
	}
	copy(field[end:], "E+")
	// write-fields.tsv has E-00 under E12.5 and E+00 under E15.4; that the
	// dropping of digits makes the difference is inferred.
	if exponent < 0 || exponent == 0 && shown < 8 {
		field[end+1] = '-'
	}
	writeDigits(field[end+2:], uint32(abs(exponent)))
}

// writePointed fills field with the digits of n, around a point at the given place.
func writePointed(field []byte, point int, n uint32) {
	writeDigits(field[:point], writeDigits(field[point+1:], n))
	field[point] = '.'
}

// writeDigits fills field with the last digits of n, and returns the others.
func writeDigits(field []byte, n uint32) uint32 {
	for at := len(field) - 1; at >= 0; at-- {
		rest := n / 10
		field[at], n = byte('0'+n-10*rest), rest
	}
	return n
}

var tens = [...]uint32{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8}

// dropDigits also drops the sign.
func dropDigits(mantissa, count int) uint32 { return uint32(abs(mantissa)) / tens[count] }

func abs(n int) int { return max(n, -n) }
