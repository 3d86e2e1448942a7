package formats

import (
	"bytes"

	"github.com/lp68/lp68/formats/decimal"
)

// Quirk is a set of the ways in which a field's value may surprise its author.
type Quirk uint8

// The quirks.
const (
	Unreadable    Quirk = 1 << iota // the machine prints ER F7 and takes zero
	ImpliedPoint                    // no point was punched, so the FORMAT placed it
	BlanksAsZeros                   // blanks were read as zeros, and that changed the value
)

// Reading is what the machine makes of a field.
type Reading struct {
	Value Value
	// The number as punched, before it is cut to eight digits, is Digits × 10^Power.
	Digits int64
	Power  int32
	Quirks Quirk
}

// Read converts the characters of one field.
func (s Spec) Read(field []byte) (r Reading) {
	s.scanInto(&r, field)
	s.convert(&r)
	return r
}

func (s *Spec) scanInto(r *Reading, field []byte) {
	digits, power, plain := s.scanPlain(field)
	var quirks Quirk
	if !plain {
		digits, power, quirks = s.scan(field)
	}
	r.Digits, r.Power, r.Quirks = digits, power, quirks
}

func (s *Spec) convert(r *Reading) {
	if s.Kind == 'I' {
		r.Value = Value{whole: int32(r.Digits)}
	} else {
		r.Value = Real(decimal.New(r.Digits, int(r.Power)))
	}
}

// Quirks returns those of all the fields of this kind that columns hold, side by side.
func (s Spec) Quirks(columns []byte) (all Quirk) {
	for s.Width > 0 {
		if columns = s.skipPlain(columns); len(columns) < s.Width {
			break
		}
		_, _, quirks := s.scan(columns[:s.Width])
		all, columns = all|quirks, columns[s.Width:]
	}
	return all
}

// scan reads blanks, a sign, and digits around one point.
func (s *Spec) scan(field []byte) (digits int64, power int32, quirks Quirk) {
	if s.Kind == 'E' {
		return s.scanExponential(field)
	}
	for len(field) > 0 && field[0] == ' ' {
		field = field[1:]
	}
	if len(field) == 0 {
		return 0, 0, 0
	}
	sign := signOf[field[0]]
	field = field[sign&1:]
	decimals, met := -1, byte(0)
	for at, char := range field {
		value := digitOf[char]
		if value == thePoint && decimals < 0 {
			decimals = len(field) - 1 - at
			continue
		}
		if met |= value; digits>>59 == 0 {
			digits = 10*digits + int64(value&0x0f)
		} else { // more digits would overflow, and cannot matter
			power++
		}
	}
	if met > 0x0f {
		if quirks = oddities(field, met); quirks == Unreadable {
			return 0, 0, Unreadable
		}
	}
	switch {
	case s.Kind == 'I' && (decimals >= 0 || digits > mostInteger):
		return 0, 0, Unreadable
	case decimals >= 0:
	case digits != 0 && s.Decimals != 0:
		decimals, quirks = s.Decimals, quirks|ImpliedPoint
	default:
		decimals = 0
	}
	return digits * int64(sign|1), power - int32(decimals), quirks
}

// The values in digitOf beyond 0 to 9. Every blank after the first character is a zero: read-fields.tsv.
const aBlank, thePoint, noDigit = 0x10, 0x20, 0x40

var (
	signOf  = [256]int8{'+': 1, '-': -1}
	digitOf = func() (table [256]byte) {
		for char := range table {
			if table[char] = byte(char - '0'); table[char] > 9 {
				table[char] = noDigit
			}
		}
		table[' '], table['.'] = aBlank, thePoint
		return table
	}()
)

// oddities judges a field that has more than digits and one point.
func oddities(field []byte, met byte) Quirk {
	if met&(thePoint|noDigit) != 0 {
		return Unreadable
	}
	whole, decimals, _ := bytes.Cut(field, []byte{'.'})
	if bytes.ContainsRune(bytes.TrimLeft(whole, " 0"), ' ') || bytes.ContainsRune(bytes.TrimRight(decimals, " 0"), ' ') {
		return BlanksAsZeros
	}
	return 0
}

// No recording reads an E field, so this follows the F rules, with an I field for the exponent.
func (s *Spec) scanExponential(field []byte) (digits int64, power int32, quirks Quirk) {
	mantissa, rest, _ := bytes.Cut(field, []byte{'E'})
	digits, power, quirks = (&Spec{Kind: 'F', Decimals: s.Decimals}).scan(mantissa)
	exponent, _, more := (&Spec{Kind: 'I'}).scan(rest)
	if quirks |= more; quirks&Unreadable != 0 {
		return 0, 0, Unreadable
	}
	return digits, power + int32(exponent), quirks
}
