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
func (s Spec) Read(field []byte) Reading {
	var r Reading
	exponent := int32(0)
	if s.Kind == 'E' {
		field, exponent, r.Quirks = cutExponent(field)
	}
	pointed := r.scan(field)
	if s.Kind == 'I' {
		if pointed || r.Quirks&Unreadable != 0 || r.Digits > mostInteger || r.Digits < -mostInteger {
			return Reading{Quirks: Unreadable}
		}
		r.Value = Value{whole: int32(r.Digits)}
		return r
	}
	if r.Quirks&Unreadable != 0 {
		return Reading{Value: Value{isReal: true}, Quirks: Unreadable}
	}
	if !pointed && r.Digits != 0 && s.Decimals != 0 {
		r.Power -= int32(s.Decimals)
		r.Quirks |= ImpliedPoint
	}
	r.Power += exponent
	r.Value = Real(decimal.New(r.Digits, int(r.Power)))
	return r
}

// scan reads blanks, a sign, and digits around one point, and reports whether it met the point.
func (r *Reading) scan(field []byte) (pointed bool) {
	at := 0
	for at < len(field) && field[at] == ' ' {
		at++
	}
	sign := int64(1)
	if at < len(field) && (field[at] == '-' || field[at] == '+') {
		if field[at] == '-' {
			sign = -1
		}
		at++
	}
	const room = 1e17 // digits beyond this many would overflow, and cannot matter
	var digits int64
	var power, perDigit int32
	blankDecimal := false
	for _, char := range field[at:] {
		digit := char - '0'
		switch {
		case digit <= 9:
			if blankDecimal && digit != 0 {
				r.Quirks |= BlanksAsZeros
			}
		case char == '.' && !pointed:
			pointed, perDigit = true, -1
			continue
		case char == ' ': // every blank after the first character is a zero: read-fields.tsv
			digit, blankDecimal = 0, pointed
			if !pointed && digits != 0 {
				r.Quirks |= BlanksAsZeros
			}
		default:
			r.Quirks |= Unreadable
			return pointed
		}
		power += perDigit
		if digits < room {
			digits = 10*digits + int64(digit)
		} else {
			power++
		}
	}
	r.Digits, r.Power = sign*digits, power
	return pointed
}

// No recording reads an E field, so this follows the F rules, with an I field for the exponent.
func cutExponent(field []byte) (mantissa []byte, exponent int32, quirks Quirk) {
	mantissa, rest, _ := bytes.Cut(field, []byte{'E'})
	power := Spec{Kind: 'I'}.Read(rest)
	return mantissa, power.Value.whole, power.Quirks
}
