package deck

import (
	"fmt"
	"io"
	"math/bits"
	"strconv"
	"strings"
)

// wordForm is a way of keeping a column's 12 bits in two bytes.
type wordForm struct {
	swapped bool // the high byte comes first
	shift   int
	differs string // how the form differs from SIMH's
}

func simhForm() wordForm { return wordForm{shift: 4} }

// column returns the holes in two bytes. It is not ok if any of the four spare bits is set.
func (f wordForm) column(pair []byte) (holes Punches, ok bool) {
	word := uint16(pair[0]) | uint16(pair[1])<<8
	if f.swapped {
		word = bits.ReverseBytes16(word)
	}
	holes = Punches(word>>f.shift) & allRows
	return holes, uint16(holes)<<f.shift == word
}

type columnCount struct{ blank, unknown, invalid int }

func (f wordForm) count(head []byte) (count columnCount) {
	for ; len(head) >= 2; head = head[2:] {
		holes, ok := f.column(head)
		switch {
		case !ok:
			count.invalid++
		case holes == 0:
			count.blank++
		case characters[holes] == 0:
			count.unknown++
		}
	}
	return count
}

// bestWordForm returns SIMH's form, unless it does not fit the file and another does.
func bestWordForm(head []byte) wordForm {
	best := simhForm()
	count := best.count(head)
	if count.invalid == 0 {
		return best
	}
	fewest := count.invalid + count.unknown
	for _, form := range []wordForm{
		{true, 4, "the two bytes of each column seem swapped"},
		{false, 0, "each column seems to be in the low 12 bits of its word"},
		{true, 0, "each column seems to be in the low 12 bits of its word, with the bytes swapped"},
	} {
		other := form.count(head)
		if other.invalid == 0 && other.unknown < fewest {
			best, fewest = form, other.unknown
		}
	}
	return best
}

func (f wordForm) read(file io.Reader) (*punchedCard, error) {
	raw, err := readCard(file, twoByteCard)
	if err != nil {
		return nil, err
	}
	card := new(punchedCard)
	for i := range card.holes {
		holes, ok := f.column(raw[2*i:])
		if !ok {
			return nil, fmt.Errorf("column %d has bits outside its 12 rows, so this is no SIMH card image", i+1)
		}
		card.holes[i] = holes
	}
	return card, nil
}

func encodeSIMH(card *punchedCard) (raw []byte) {
	for _, column := range card.holes {
		raw = append(raw, byte(column<<4), byte(column>>4))
	}
	return raw
}

// isEndMark reports whether a line of text is one of SIMH's marks for the end of a record, file or job.
func isEndMark(text string) bool {
	switch strings.ToLower(text) {
	case "~", "~eor", "~eof", "~eoi":
		return true
	}
	return false
}

// parseRaw reads SIMH's line for a card that is not text: ~raw, and four octal digits a column.
func parseRaw(text string) (card *punchedCard, ok bool) {
	const width = 4
	digits, found := strings.CutPrefix(strings.ToLower(text), "~raw")
	if !found || len(digits)%width != 0 || len(digits) > width*Columns {
		return nil, false
	}
	card = new(punchedCard)
	for i := range len(digits) / width {
		holes, err := strconv.ParseUint(digits[i*width:][:width], 8, 12)
		if err != nil {
			return nil, false
		}
		card.holes[i] = Punches(holes)
	}
	return card, true
}
