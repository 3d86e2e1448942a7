package formats

import "github.com/lp68/lp68/formats/decimal"

// The codes of the two messages that a PRINT can raise.
const (
	codeTooWide    = "F8"
	codeTooLargeI4 = "E9"
)

// appendField writes v in exactly s.Width characters, and returns the code of
// the ER message that this raises, if any.
func (s Spec) appendField(record []byte, v Value) (_ []byte, code string) {
	for range s.Width {
		record = append(record, ' ')
	}
	field := record[len(record)-s.Width:]
	switch s.Kind {
	case 'I':
		code = writeInteger(field, v)
	case 'F':
		code = writeFixed(field, v.Real(), s.Decimals)
	default:
		s.writeExponential(field, v.Real())
	}
	return record, code
}

// A real that meets an I field is cut to an integer: wide-8.out and wide-14.out.
func writeInteger(field []byte, v Value) (code string) {
	whole := int(v.whole)
	if v.isReal {
		mantissa, exponent := v.number.Parts()
		if exponent > 4 {
			whole, code = v.number.Sign()*mostInteger, codeTooLargeI4
		} else {
			whole = dropDigits(mantissa, 8-exponent)
		}
	}
	size, length := abs(whole), 1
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

// An F field keeps a column for the sign even when there is none: too-wide-for-f10-4.out.
func writeFixed(field []byte, x decimal.Number, decimals int) (code string) {
	mantissa, exponent := x.Parts()
	point := len(field) - decimals - 1
	start := point - max(exponent, 0)
	if start < 1 {
		return codeTooWide
	}
	places := exponent + decimals // how many digits of the mantissa reach the paper
	if mantissa == 0 || places <= 0 {
		writeDigits(field[point-1:], 0)
		field[point] = '.'
		return ""
	}
	writePointed(field[start:], point-start, dropDigits(abs(mantissa), 8-places), max(places-8, 0))
	if mantissa < 0 {
		field[start-1] = '-'
	}
	return ""
}

func (s Spec) shownDigits() int { return min(8, s.Width-len("-.E+00")) }

func (s Spec) writeExponential(field []byte, x decimal.Number) {
	mantissa, exponent := x.Parts()
	shown := s.shownDigits()
	before := shown - s.Decimals
	if mantissa != 0 {
		exponent -= before
	}
	end := len(field) - len("E+00")
	start := end - shown - 1
	writePointed(field[start:end], before, dropDigits(abs(mantissa), 8-shown), 0)
	if mantissa < 0 {
		field[start-1] = '-'
	}
	copy(field[end:], "E+")
	// write-fields.tsv has E-00 under E12.5 and E+00 under E15.4; that the
	// dropping of digits makes the difference is inferred.
	if exponent < 0 || exponent == 0 && shown < 8 {
		field[end+1] = '-'
	}
	writeDigits(field[end+2:], abs(exponent))
}

// writePointed fills field with n, followed by so many zeros, around a point at the given place.
func writePointed(field []byte, point, n, zeros int) {
	rest := uint32(n)
	for at := len(field) - 1; at >= 0; at-- {
		switch {
		case at == point:
			field[at] = '.'
		case zeros > 0:
			field[at], zeros = '0', zeros-1
		default:
			field[at], rest = '0'+byte(rest%10), rest/10
		}
	}
}

func writeDigits(field []byte, n int) { writePointed(field, -1, n, 0) }

var tens = [...]int{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8}

func dropDigits(mantissa, count int) int {
	return int(int32(mantissa) / int32(tens[min(max(count, 0), 8)]))
}

func abs(n int) int { return max(n, -n) }
