// Package deck is the paper side of the machine: 80-column cards, the punch
// code, a hopper, and the files in which cards are kept today.
package deck

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"
)

// Columns is the width of a card.
const Columns = 80

// Card holds one character of the 1620's set for each column.
type Card [Columns]byte

const blanks = "                                                                                "

// ParseCard punches a line of text. It takes lower case, & for +, and the
// dashes and no-break spaces of word processors. The error is a [*CardError].
func ParseCard(line string) (Card, error) {
	var card Card
	if problem := card.punch([]byte(line)); problem != nil {
		return card, problem
	}
	return card, nil
}

// String returns the card's text without trailing blanks.
func (c Card) String() string {
	return string(bytes.TrimRight(c[:], " "))
}

// IsBlank reports whether the card has no holes.
func (c *Card) IsBlank() bool {
	return string(c[:]) == blanks
}

// CardError says why a line or a card image is no 1620 card.
type CardError struct {
	Column int    // from 1
	Reason string // reads on from "card 3, column 7: "
	Text   string // the whole line, as far as it can be shown
}

func (e *CardError) Error() string {
	return fmt.Sprintf("column %d: %s", e.Column, e.Reason)
}

func (c *Card) punch(line []byte) *CardError {
	copy(c[:], blanks)
	if len(line) <= Columns && isPunchable(line) {
		copy(c[:], line)
		return nil
	}
	text := strings.TrimRightFunc(string(line), unicode.IsSpace)
	column := 0
	for _, r := range text {
		if r == '\ufeff' || column == 0 && (r == '\f' || r == '\x1a') { // left where one file was joined to another
			continue
		}
		char, ok := keypunchKey(r)
		column++
		switch {
		case r == '\t':
			return &CardError{column, "a tab has no certain width, so the columns after it are unknown; use blanks", text}
		case column > Columns && char != ' ':
			return &CardError{column, "the text runs past column 80, where a card ends", text}
		case !ok:
			return &CardError{column, fmt.Sprintf("no 1620 card could hold %q (%U)", r, r), text}
		case column <= Columns:
			c[column-1] = char
		}
	}
	return nil
}

func isPunchable(line []byte) bool {
	var foreign byte
	for ; len(line) >= 4; line = line[4:] {
		foreign |= isForeign[line[0]] | isForeign[line[1]] | isForeign[line[2]] | isForeign[line[3]]
	}
	for _, char := range line {
		foreign |= isForeign[char]
	}
	return foreign == 0
}

// isForeign is 1 for what no card can hold. Every byte of a batch passes it, so it is made to be or-ed.
var isForeign = func() (table [256]byte) {
	for char, holes := range punchCode {
		if holes == 0 && char != ' ' {
			table[char] = 1
		}
	}
	return table
}()

// keypunchKey returns the 1620 character that r stands for in a transcription.
func keypunchKey(r rune) (byte, bool) {
	switch {
	case r == '&': // how a commercial keypunch prints the 12 punch
		return '+', true
	case r == '−' || unicode.Is(unicode.Pd, r):
		return '-', true
	case unicode.Is(unicode.Zs, r):
		return ' ', true
	case 'a' <= r && r <= 'z':
		return byte(r - 'a' + 'A'), true
	case r < unicode.MaxASCII && punchCode[r] != 0:
		return byte(r), true
	}
	return 0, false
}
