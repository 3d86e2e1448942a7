package formats

import (
	"encoding/binary"
	"math/bits"

	"github.com/lp68/lp68/formats/decimal"
)

// Nearly every field of a batch is a plain F10.4 or a label. These take such a field's
// digits as one machine word; anything else goes the long way, to the same result.

const (
	eachByte    = 0x0101010101010101
	eightBlanks = ' ' * eachByte
)

var plainReal = Spec{'F', 10, 4}

// scanPlain reads a number that has a point, no plus sign, and at most eight
// characters, which end at the right of the field.
func (s *Spec) scanPlain(field []byte) (digits int64, power int32, ok bool) {
	if s.Kind != 'F' || len(field) != 10 || string(field[:2]) != "  " {
		return 0, 0, false
	}
	word, minus := unsigned(binary.LittleEndian.Uint64(field[2:]))
	point, ok := onlyPoint(word)
	if !ok {
		return 0, 0, false
	}
	word = word&(point-1)<<8 | word&-(point<<8) // closes the gap
	word = word * (10<<8 + 1) >> 8 & 0x00ff00ff00ff00ff
	word = word * (100<<16 + 1) >> 16 & 0x0000ffff0000ffff
	return int64(word*(10_000<<32+1)>>32) * (1 - 2*int64(minus)), int32(bits.TrailingZeros64(point)/8 - 7), true
}

// skipPlain passes over the fields that scanPlain would take, which have no quirks.
func (s *Spec) skipPlain(columns []byte) (rest []byte) {
	for s.Kind == 'F' && s.Width == 10 && len(columns) >= 10 && string(columns[:2]) == "  " {
		word, _ := unsigned(binary.LittleEndian.Uint64(columns[2:]))
		if _, ok := onlyPoint(word); !ok {
			break
		}
		columns = columns[10:]
	}
	return columns
}

// unsigned turns eight characters, the leftmost in the lowest byte, into digit
// values. Leading blanks and a minus after them become zeros. minus is 1 or 0.
func unsigned(word uint64) (values, minus uint64) {
	skipped := uint(bits.TrailingZeros64(word^eightBlanks|1<<63)) & 56
	minus = (word>>skipped&0xff ^ '-' - 1) >> 63
	return (word ^ '0'*eachByte) & (^(minus * 0xff) << skipped), minus
}

// onlyPoint returns the lowest bit of the point's byte, if all the others are digits.
func onlyPoint(values uint64) (point uint64, ok bool) {
	point = (values + 0x76*eachByte | values) >> 7 & eachByte // marks each byte that is no digit
	return point, point != 0 && point&(point-1) == 0 && values&(point*0xff) == point*('.'^'0')
}

// writePlain writes a real under F10.4, unless it is too wide.
func writePlain(field *[10]byte, x decimal.Number) (fits bool) {
	mantissa, exponent := x.Parts()
	if exponent > 4 {
		return false
	}
	if exponent < -3 {
		mantissa, exponent = 0, 1
	}
	word := spread(uint32(abs(mantissa))) << (uint(4-exponent) * 8 & 63)
	writeSigned((*[5]byte)(field[:]), uint32(word), uint(4-max(exponent, 0)), mantissa)
	field[5] = '.'
	binary.LittleEndian.PutUint32(field[6:], uint32(word>>32)|0x30303030)
	return true
}

// writeSmall writes a whole number of up to four digits, and its sign.
func writeSmall(field *[5]byte, n int) {
	word := uint32(spreadFours(uint64(abs(n))))
	writeSigned(field, word, uint(bits.TrailingZeros32(word|1<<24))/8, n)
}

// writeSigned writes four spread digits without so many leading zeros, after the sign of like.
func writeSigned(field *[5]byte, word uint32, zeros uint, like int) {
	// A zero becomes a blank by lacking the one bit that tells '0' from ' '.
	binary.LittleEndian.PutUint32(field[1:], word|0x20202020|0x10101010<<(8*zeros))
	field[zeros] = ' ' + byte(like>>31)&('-'-' ')
}

// spread gives each of eight digits a byte, the first the lowest.
func spread(n uint32) uint64 { return spreadFours(uint64(n/10_000) | uint64(n%10_000)<<32) }

// spreadFours does that for the four digits in each half of a word.
func spreadFours(word uint64) uint64 {
	hundreds := word * 10486 >> 20 & 0x0000007f0000007f
	word = hundreds | (word-100*hundreds)<<16
	tens := word * 103 >> 10 & 0x000f000f000f000f
	return tens | (word-10*tens)<<8
}
