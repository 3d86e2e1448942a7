package formats

import "github.com/lp68/lp68/formats/decimal"

// maxDecimals is the most that any field shows: fortran/fields-out.out.
const maxDecimals = 8

// write fills a blank field with v, or leaves it blank if v does not fit. Under I, v is an integer.
func (s *Spec) write(field []byte, v Value) (fits bool) {
	switch s.Kind {
	case 'F':
		return writeFixed(field, v.Real(), min(s.Decimals, maxDecimals))
	case 'I':
		return writeInteger(field, v.Int())
	case 'E':
		return writeExponential(field, v.Real(), min(s.Decimals, maxDecimals))
	}
	writeLetters(field, v)
	return true
}

func writeInteger(field []byte, n int) (fits bool) {
	size, length := uint32(abs(n)), 1
	for size >= tens[length] {
		length++
	}
	start := len(field) - length
	if start < 0 || start == 0 && n < 0 {
		return false
	}
	writeDigits(field[start:], size)
	if n < 0 {
		field[start-1] = '-'
	}
	return true
}

// An F field keeps a column for the sign even when there is none: too-wide-for-f10-4.out.
func writeFixed(field []byte, x decimal.Number, decimals int) (fits bool) {
	mantissa, exponent := x.Parts()
	point := len(field) - decimals - 1
	whole, shown := max(exponent, 0), exponent+decimals // digits before the point, and significant ones in all
	switch {
	case whole >= point:
		return false
	case shown <= 0: // it shows as zero, which has no sign and may take the sign's column
		writePointed(field[point-1:], 1, 0)
		return true
	case shown <= 8:
		writePointed(field[point-whole:], whole, dropDigits(mantissa, 8-shown))
	case whole <= 8: // zeros follow the eight digits
		end := point - whole + 8 + 1
		writePointed(field[point-whole:end], whole, uint32(abs(mantissa)))
		writeDigits(field[end:], 0)
	default: // and they begin before the point
		end := point - whole + 8
		writeDigits(field[point-whole:end], uint32(abs(mantissa)))
		writePointed(field[end:], point-end, 0)
	}
	if mantissa < 0 {
		field[point-whole-1] = '-'
	}
	return true
}

// No recording has an E field without room for its decimals; that nothing fits it is inferred from F.
func writeExponential(field []byte, x decimal.Number, decimals int) (fits bool) {
	mantissa, exponent := x.Parts()
	shown := min(8, len(field)-len("-.E+00"))
	before := shown - decimals
	if before < 0 {
		return false
	}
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
	if exponent < 0 || exponent == 0 && shown < 8 { // E-00 in a field of under 14 columns
		field[end+1] = '-'
	}
	writeDigits(field[end+2:], uint32(abs(exponent)))
	return true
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
