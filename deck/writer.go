package deck

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/encoding/charmap"
)

// Write stores cards in an encoding, so that a [Reader] returns the same cards.
// Text has a card a line; EBCDIC has 80-byte records. Only those two take [Unknown].
func Write(file io.Writer, cards []Card, encoding Encoding) error {
	lines := make([]Line, len(cards))
	for i, card := range cards {
		known := card[:]
		if !encoding.HoldsImages() {
			known = bytes.ReplaceAll(known, []byte{Unknown}, nil)
		}
		if !isPunchable(known) {
			return fmt.Errorf("card %d holds a character that cannot be punched", i+1)
		}
		lines[i].Card = card
	}
	return WriteLines(file, lines, encoding)
}

// HoldsImages reports whether the encoding can hold any pattern of holes.
func (e Encoding) HoldsImages() bool { return e != Text && e != EBCDIC }

// WriteLines stores every line that a [Reader] gave. Images keep their holes
// in an encoding that holds images, and a typed line with a Problem stays as
// typed in Text. Otherwise the line's Card is stored; as holes, [Unknown] is a
// column with all twelve, which reads back as Unknown.
func WriteLines(file io.Writer, lines []Line, encoding Encoding) error {
	var encode func(*Line) []byte
	var header, trailer string
	switch encoding {
	case Text:
		encode = textLine
	case EBCDIC:
		encode = ebcdicRecord
	case SIMH:
		encode = asHoles(encodeSIMH)
	case CBN:
		encode = asHoles(encodeCBN)
	case H80:
		encode, header = asHoles(encodeJones), "H80"
	case CB:
		encode, header, trailer = asHoles(encodeCB), cbHeader+"\n", cbTrailer+"\n"
	default:
		return unknownEncoding(encoding)
	}
	out := bufio.NewWriter(file) // keeps the first write error for Flush
	_, _ = out.WriteString(header)
	for i := range lines {
		if encoding == Text && (i == 0 || i == len(lines)-1) && lines[i].IsBlank() {
			_, _ = out.WriteString(blanks) // an empty line at either end would not count as a card
		}
		_, _ = out.Write(encode(&lines[i]))
	}
	_, _ = out.WriteString(trailer)
	return out.Flush()
}

func textLine(l *Line) []byte {
	text := l.Card.String()
	if l.Problem != nil {
		text = l.Text()
	}
	if _, ok := unquoted([]byte(text)); ok { // the card's own marks would be taken for a spreadsheet's
		text = `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return []byte(text + "\n")
}

func ebcdicRecord(l *Line) []byte {
	record := make([]byte, Columns)
	for i, char := range l.Card {
		record[i], _ = charmap.CodePage037.EncodeRune(rune(char))
	}
	return record
}

func asHoles(encode func(*punchedCard) []byte) func(*Line) []byte {
	return func(l *Line) []byte {
		if l.punched != nil {
			return encode(l.punched)
		}
		card := punchedCard{holes: l.Image()}
		for i, char := range l.Card {
			if char == Unknown {
				card.holes[i] = allRows
			}
		}
		return encode(&card)
	}
}
