package deck

import (
	"bufio"
	"fmt"
	"io"

	"golang.org/x/text/encoding/charmap"
)

// Write stores cards in an encoding, so that [Read] returns the same cards.
// Text has a card a line; EBCDIC has 80-byte records.
func Write(file io.Writer, cards []Card, encoding Encoding) error {
	out := bufio.NewWriter(file) // keeps the first write error for Flush
	var encode func(*Card) []byte
	switch encoding {
	case Text:
		encode = textLine
	case EBCDIC:
		encode = ebcdicRecord
	case SIMH:
		encode = simhLayout().encodeCard
	case CBN:
		encode = cbnLayout().encodeCard
	case H80:
		_, _ = out.WriteString("H80")
		encode = jonesLayout(0).encodeCard
	default:
		return unknownEncoding(encoding)
	}
	for i := range cards {
		if !isPunchable(cards[i][:]) {
			return fmt.Errorf("card %d holds a character that cannot be punched", i+1)
		}
	}
	for i := range cards {
		if encoding == Text && i == len(cards)-1 && cards[i].IsBlank() {
			_, _ = out.WriteString(blanks) // an empty last line would not count as a card
		}
		_, _ = out.Write(encode(&cards[i]))
	}
	return out.Flush()
}

func textLine(card *Card) []byte {
	return []byte(card.String() + "\n")
}

func ebcdicRecord(card *Card) []byte {
	record := make([]byte, Columns)
	for i, char := range card {
		record[i], _ = charmap.CodePage037.EncodeRune(rune(char))
	}
	return record
}

func (l binaryLayout) encodeCard(card *Card) []byte {
	var holes image
	for i, char := range card {
		holes[i] = PunchesOf(char)
	}
	return l.encode(&holes)
}
