package deck

import (
	"errors"
	"fmt"
	"io"
	"math/bits"
	"strings"
)

// image is a card as holes, which may or may not be characters.
type image [Columns]Punches

const (
	twoByteCard = 2 * Columns
	jonesStock  = 3 // bytes that describe a card's colour, corners and printing
)

// binaryLayout turns the bytes of one card into holes, and back.
type binaryLayout struct {
	size   int
	decode func(raw []byte) (image, error)
	encode func(holes *image) []byte
}

func simhLayout() binaryLayout {
	return binaryLayout{
		size: twoByteCard,
		decode: func(raw []byte) (holes image, err error) {
			for i := range holes {
				if raw[2*i]&0x0f != 0 {
					return holes, fmt.Errorf("column %d has bits below row 9, so this is no SIMH card image", i+1)
				}
				holes[i] = Punches(raw[2*i])>>4 | Punches(raw[2*i+1])<<4
			}
			return holes, nil
		},
		encode: func(holes *image) (raw []byte) {
			for _, column := range holes {
				raw = append(raw, byte(column<<4), byte(column>>4))
			}
			return raw
		},
	}
}

func cbnLayout() binaryLayout {
	const sixRows, parity, cardStart = 0x3f, 0x40, 0x80
	return binaryLayout{
		size: twoByteCard,
		decode: func(raw []byte) (holes image, err error) {
			for i, b := range raw {
				if (b&cardStart != 0) != (i == 0) {
					return holes, fmt.Errorf("column %d: the mark of a card's first byte is out of place", i/2+1)
				}
				if bits.OnesCount8(b&^cardStart)%2 == 0 {
					return holes, fmt.Errorf("column %d fails its parity check", i/2+1)
				}
				holes[i/2] = holes[i/2]<<6 | Punches(b&sixRows)
			}
			return holes, nil
		},
		encode: func(holes *image) (raw []byte) {
			for _, column := range holes {
				for _, half := range [2]byte{byte(column >> 6), byte(column & sixRows)} {
					if bits.OnesCount8(half)%2 == 0 {
						half |= parity
					}
					raw = append(raw, half)
				}
			}
			raw[0] |= cardStart
			return raw
		},
	}
}

// jonesLayout has margin extra columns at each end: none in H80, one in H82.
func jonesLayout(margin int) binaryLayout {
	return binaryLayout{
		size: jonesStock + (Columns+2*margin)*3/2,
		decode: func(raw []byte) (holes image, err error) {
			if raw[0]&raw[1]&raw[2]&0x80 == 0 {
				return holes, errors.New("the three bytes that begin a card lack their top bits, so the file is damaged")
			}
			for i := range holes {
				column := i + margin
				at := jonesStock + column*3/2
				pair := Punches(raw[at])<<8 | Punches(raw[at+1])
				holes[i] = pair >> (4 * (1 - column%2)) & 0xfff
			}
			return holes, nil
		},
		encode: func(holes *image) []byte {
			raw := []byte{0x82, 0x90, 0x80} // cream, left corner cut; 026 FORTRAN keypunch; no logo
			for i := 0; i < Columns; i += 2 {
				raw = append(raw, byte(holes[i]>>4), byte(holes[i]<<4|holes[i+1]>>8), byte(holes[i+1]))
			}
			return raw
		},
	}
}

type binarySource struct {
	file   io.Reader
	layout binaryLayout
}

func newJonesSource(file io.Reader) (*binarySource, error) {
	var mark [3]byte
	_, _ = io.ReadFull(file, mark[:]) // a short file fails the test below
	switch string(mark[:]) {
	case "H80":
		return &binarySource{file, jonesLayout(0)}, nil
	case "H82":
		return &binarySource{file, jonesLayout(1)}, nil
	}
	return nil, errors.New("the file does not begin with H80 or H82")
}

func (s *binarySource) next(card *Card) error {
	raw := make([]byte, s.layout.size)
	if n, err := io.ReadFull(s.file, raw); errors.Is(err, io.ErrUnexpectedEOF) {
		return fmt.Errorf("the file ends inside this card, after %d of its %d bytes", n, len(raw))
	} else if err != nil {
		return err
	}
	holes, err := s.layout.decode(raw)
	if err != nil {
		return err
	}
	var problem *CardError
	for i, column := range holes {
		if card[i] = characters[column]; card[i] == 0 && problem == nil {
			problem = &CardError{Column: i + 1, Reason: fmt.Sprintf("the punches %v are no 1620 character", column)}
		}
	}
	if problem != nil {
		problem.Text = strings.ReplaceAll(card.String(), "\x00", "?")
		return problem
	}
	return nil
}
