package deck

import (
	"errors"
	"fmt"
	"io"
	"strings"
)

const twoByteCard = 2 * Columns

// punchedCard is all that a binary file says of one card.
type punchedCard struct {
	holes Image
	stock []byte // its colour, corners and printing, which only Jones's format has
}

// imageSource makes lines of the cards in a binary file.
type imageSource struct {
	read    func() (*punchedCard, error)
	remarks *remarks
}

func (s *imageSource) next(l *Line) error {
	card, err := s.read()
	if err == nil {
		l.interpret(card, s.remarks)
	}
	return err
}

// interpret fills the line with the characters that a card's holes stand for.
func (l *Line) interpret(card *punchedCard, remarks *remarks) {
	l.punched, l.FullWidth = card, true
	for i, holes := range card.holes {
		char := characters[holes]
		if char == 0 {
			var meaning string
			char, meaning = otherCode(holes)
			if char != Unknown {
				remarks.add(i+1, "the punches %v are %s, and are read as %c throughout", holes, meaning, char)
			}
		}
		l.Card[i] = char
	}
	column := strings.IndexByte(string(l.Card[:]), Unknown)
	if column >= 0 {
		reason := fmt.Sprintf("the punches %v are no 1620 character", card.holes[column])
		l.Problem = &CardError{column + 1, reason, l.Card.String(), UnknownColumn}
	}
}

// readCard returns the next card of a file whose cards all have one size.
func readCard(file io.Reader, size int) ([]byte, error) {
	raw := make([]byte, size)
	n, err := io.ReadFull(file, raw)
	if errors.Is(err, io.ErrUnexpectedEOF) {
		return nil, cutOff(n, size)
	}
	return raw, err
}

func cutOff(have, size int) error {
	return fmt.Errorf("the file ends inside this card, after %d of its %d bytes", have, size)
}
