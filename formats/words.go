package formats

import (
	"encoding/binary"
	"math/bits"
)

// Nearly every field of a batch is a plain F10.4. These two take such a field's
// eight digits as one machine word; anything else goes the long way, to the same result.

const (
	eachByte    = 0x0101010101010101
	eightBlanks = ' ' * eachByte
)

// scanPlain reads a number that has a point, no plus sign, and at most eight
// characters, which end at the right of the field.
func (s *Spec) scanPlain(field []byte) (digits int64, power int32, ok bool) {
	if s.Kind != 'F' || len(field) != 10 || field[0] != ' ' || field[1] != ' ' {
		return 0, 0, false
	}
	word := binary.LittleEndian.Uint64(field[2:]) // the leftmost column is the lowest byte
	skipped := uint(bits.TrailingZeros64(word^eightBlanks|1<<63)) &^ 7
	minus := (word>>(skipped&63)&0xff ^ '-' - 1) >> 63
	word = (word ^ '0'*eachByte) & (^(minus * 0xff) << (skipped & 63))

	others := (word + 0x76*eachByte | word) & (0x80 * eachByte) // marks each byte that is no digit
	point := others >> 7
	if others == 0 || others&(others-1) != 0 || word&(point*0xff) != point*('.'^'0') {
		return 0, 0, false
	}
	word = word&(point-1)<<8 | word&-(point<<8) // closes the gap
	word = (10*word + word>>8) & 0x00ff00ff00ff00ff
	word = (100*word + word>>16) & 0x0000ffff0000ffff
	digits = int64(uint32(10_000*word + word>>32))
	return digits * (1 - 2*int64(minus)), int32(bits.TrailingZeros64(others)/8 - 7), true
}

// writePlain writes n ten-thousandths, of which so many digits stand before the point.
func writePlain(field *[10]byte, n uint32, wholeDigits int) {
	word := uint64(n/10_000) | uint64(n%10_000)<<32
	hundreds := word * 10486 >> 20 & 0x0000007f0000007f
	word = hundreds | (word-100*hundreds)<<16
	tens := word * 103 >> 10 & 0x000f000f000f000f
	word = tens | (word-10*tens)<<8

	// A leading zero becomes a blank by lacking the one bit that tells '0' from ' '.
	binary.LittleEndian.PutUint32(field[1:], uint32(word)|0x20202020|uint32(uint64(0x10101010<<32)>>(8*wholeDigits&63)))
	field[5] = '.'
	binary.LittleEndian.PutUint32(field[6:], uint32(word>>32)|0x30303030)
}
