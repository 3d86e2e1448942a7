package formats

import (
	"strings"

	"github.com/lp68/lp68/formats/decimal"
)

// An A field keeps each character as two digits, from the left of its variable: fortran/letters.out.
const lettersInInteger, lettersInReal = 2, 4

// letterCodes has each character at the place of its two digits, and noLetter where there is none.
const letterCodes = "" +
	" ??.)?????" + "+??$*?????" + "-/?,(?????" + "???=@?????" + "?ABCDEFGHI" +
	"?JKLMNOPQR" + "??STUVWXYZ" + "0123456789" + "??????????" + "??????????"

const noLetter = '?'

// readLetters refuses a field that is wider than its variable.
func readLetters(field []byte, intoReal bool) Reading {
	room, zero := lettersInInteger, Int(0)
	if intoReal {
		room, zero = lettersInReal, Real(decimal.Number{})
	}
	digits := 0
	for i := range max(room, len(field)) {
		code := 0
		if i < len(field) {
			code = strings.IndexByte(letterCodes, field[i])
		}
		if i == room || code < 0 || letterCodes[code] == noLetter {
			return Reading{Value: zero, Quirks: Unreadable}
		}
		digits = 100*digits + code
	}
	if !intoReal {
		return Reading{Value: Int(digits), Digits: int64(digits)}
	}
	x := decimal.FromLetters(digits)
	_, exponent := x.Parts()
	return Reading{Value: Real(x), Digits: int64(digits), Power: int32(exponent - 8)}
}

// writeLetters leaves blank the columns for which the variable has no digits.
func writeLetters(field []byte, v Value) {
	digits, room := v.Int(), lettersInInteger
	if v.isReal {
		digits, _ = v.number.Parts()
		room = lettersInReal
	}
	for i := range min(room, len(field)) {
		field[i] = letterCodes[dropDigits(digits, 2*(room-1-i))%100]
	}
}
