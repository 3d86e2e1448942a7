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

// Read converts the characters of one field. An A field is read as for a real.
func (s Spec) Read(field []byte) (r Reading) {
	s.read(&r, field, true)
	return r
}

func (s *Spec) read(r *Reading, field []byte, intoReal bool) {
	switch s.Kind {
	case 'A':
		*r = readLetters(field, intoReal)
		return
	case 'I':
		r.Digits, r.Power, r.Quirks = s.scan(field)
		r.Value = Value{whole: int32(r.Digits)}
		return
	case 'E':
		r.Digits, r.Power, r.Quirks = s.scanExponential(field)
	default:
		r.Digits, r.Power, r.Quirks = s.scan(field)
	}
	r.Value = Real(decimal.New(r.Digits, int(r.Power)))
}

// Quirks returns those of all the fields of this kind that columns hold, side by side.
func (s Spec) Quirks(columns []byte) (all Quirk) {
	for ; s.Width > 0 && len(columns) >= s.Width; columns = columns[s.Width:] {
		field := columns[:s.Width]
		if s.Kind == 'I' || s.Kind == 'F' { // a batch asks this of every card, and needs no value
			_, _, quirks := s.scan(field)
			all |= quirks
		} else {
			all |= s.Read(field).Quirks
		}
	}
	return all
}

// maxDigits is where scan stops gathering digits: more would overflow, and cannot matter.
const maxDigits = 1e17

// scan reads blanks, a sign, and digits around one point. Every blank after the
// first character is a zero: read-fields.tsv.
func (s *Spec) scan(field []byte) (digits int64, power int32, quirks Quirk) {
	start := 0
	for start < len(field) && field[start] == ' ' {
		start++
	}
	negative, field := cutSign(field[start:])
	decimals, hasBlank := -1, false
	for at, char := range field {
		digit := char - '0'
		switch {
		case digit <= 9:
		case char == '.' && decimals < 0:
			decimals = len(field) - 1 - at
			continue
		case char == ' ':
			digit, hasBlank = 0, true
		default:
			return 0, 0, Unreadable
		}
		if digits < maxDigits {
			digits = 10*digits + int64(digit)
		} else {
			power++
		}
	}
	if hasBlank && blanksMatter(field) {
		quirks = BlanksAsZeros
	}
	switch {
	case s.Kind == 'I' && (decimals >= 0 || digits > decimal.MaxInteger):
		return 0, 0, Unreadable
	case decimals >= 0:
	case digits != 0 && s.Decimals != 0:
		decimals, quirks = s.Decimals, quirks|ImpliedPoint
	default:
		decimals = 0
	}
	if negative {
		digits = -digits
	}
	return digits, power - int32(decimals), quirks
}

func cutSign(field []byte) (negative bool, rest []byte) {
	if len(field) > 0 && (field[0] == '-' || field[0] == '+') {
		return field[0] == '-', field[1:]
	}
	return false, field
}

// blanksMatter reports whether reading a number's blanks as zeros changes its value.
func blanksMatter(number []byte) bool {
	whole, decimals, _ := bytes.Cut(number, []byte{'.'})
	return bytes.ContainsRune(bytes.TrimLeft(whole, " 0"), ' ') ||
		bytes.ContainsRune(bytes.TrimRight(decimals, " 0"), ' ')
}

// scanExponential takes an exponent as E2, E+02, E 2 or +2. Blanks are zeros
// there too, and only its last two digits count: fortran/fields-in.out.
func (s *Spec) scanExponential(field []byte) (digits int64, power int32, quirks Quirk) {
	_, unsigned := cutSign(bytes.TrimLeft(field, " "))
	at := bytes.IndexAny(unsigned, "E+-")
	if at < 0 {
		return s.scan(field)
	}
	digits, power, quirks = s.scan(field[:len(field)-len(unsigned)+at])
	negative, written := cutSign(bytes.TrimPrefix(unsigned[at:], []byte{'E'}))
	if quirks&Unreadable != 0 || len(written) == 0 || len(bytes.Trim(written, " 0123456789")) > 0 {
		return 0, 0, Unreadable
	}
	exponent, _, _ := (&Spec{Kind: 'I'}).scan(written[max(len(written)-2, 0):])
	if blanksMatter(written) {
		quirks |= BlanksAsZeros
	}
	if negative {
		exponent = -exponent
	}
	return digits, power + int32(exponent), quirks
}
