// Package deck has 80-column cards, the punch code, a hopper, and the files in
// which cards are kept today.
package deck

import (
	"bytes"
	"fmt"
)

// Columns is the width of a card.
const Columns = 80

// Card holds one character of the 1620's set for each column. Besides digits,
// capitals, the blank and + - . , / * $ = ( ) @, these are the record mark |,
// the group mark }, their flagged forms ! and ", and the flagged zero ].
type Card [Columns]byte

// Unknown stands in a [Card] for a column that holds no character of the 1620.
// A field that reads it gets ER F7.
const Unknown = '?'

const blanks = "                                                                                "

// ParseCard punches a line of text. It takes lower case, the signs of a
// commercial keypunch, and the dashes and no-break spaces of word processors.
// The error is a [*CardError], and the card is filled even then.
func ParseCard(line string) (Card, error) {
	var l Line
	l.punch([]byte(line))
	if l.Problem != nil {
		return l.Card, l.Problem
	}
	return l.Card, nil
}

// String returns the card's text without trailing blanks.
func (c Card) String() string {
	return string(bytes.TrimRight(c[:], " "))
}

// IsBlank reports whether the card has no holes.
func (c *Card) IsBlank() bool {
	return string(c[:]) == blanks
}

// Fault is a way in which a line can fail to be a card of the 1620.
type Fault int

// The faults. A line with several reports a tab first, then its length.
const (
	// UnknownColumn is a character or a pattern of holes that the 1620 did not have. The card has [Unknown] there.
	UnknownColumn Fault = iota
	// Tab leaves the place of all that follows uncertain. The card has tab stops every eight columns.
	Tab
	// TooLong is text past column 80. The card has the first 80 columns.
	TooLong
)

// CardError says why a line or a card image is no 1620 card.
type CardError struct {
	Column int    // from 1
	Reason string // reads on from "card 3, column 7: "
	Text   string // the whole line, as far as it can be shown
	Fault  Fault
}

func (e *CardError) Error() string {
	return fmt.Sprintf("column %d: %s", e.Column, e.Reason)
}

// Line is a card as its file holds it: a line of text, or an image of its holes.
type Line struct {
	Card   Card
	Number int // from 1: the line of a text file, or else the count of cards
	// Problem says why Card is not exactly what the file holds, or is nil.
	Problem *CardError
	// FullWidth is set if the file spells out all 80 columns. It tells a blank card from an empty line.
	FullWidth bool

	typed   string       // set only if the text needed respelling
	punched *punchedCard // set only if the file holds holes
}

// IsBlank reports whether the line is a card without holes.
func (l *Line) IsBlank() bool { return l.Problem == nil && l.Card.IsBlank() }

// Text returns the line as it was typed, without trailing blanks. For an image it is the card's text.
func (l *Line) Text() string {
	if l.typed != "" {
		return l.typed
	}
	return l.Card.String()
}

// IsImage reports whether the file holds this card as holes, and not as text.
func (l *Line) IsImage() bool { return l.punched != nil }

// Image returns the card's holes. A typed character that is [Unknown] has none.
func (l *Line) Image() Image {
	if l.punched != nil {
		return l.punched.holes
	}
	var holes Image
	for i, char := range l.Card {
		holes[i] = PunchesOf(char)
	}
	return holes
}
