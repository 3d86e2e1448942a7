package deck

import (
	"bufio"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/runes"
	"golang.org/x/text/transform"
)

// MaxCards is the most cards that one deck may have.
const MaxCards = 100_000

// Reader reads a card file, a card at a time.
type Reader struct {
	file     io.Reader
	encoding Encoding
	source   interface{ next(*Card) error }
	card     Card
	err      error
}

// NewReader reads cards from file, in the given encoding or with [Detect].
func NewReader(file io.Reader, encoding Encoding) *Reader {
	return &Reader{file: file, encoding: encoding}
}

// Next returns the next card, or [io.EOF]. After a [*CardError], which may be
// only a title or a control card, reading can go on; any other error is final.
func (r *Reader) Next() (Card, error) {
	if r.source == nil && r.err == nil {
		r.err = r.open()
	}
	if r.err != nil {
		return Card{}, r.err
	}
	err := r.source.next(&r.card)
	if err != nil && !errors.As(err, new(*CardError)) {
		r.err = err
	}
	return r.card, err
}

// FullWidth reports whether the file spelled out all 80 columns of the last
// card read. It tells a blank card from a mere empty line.
func (r *Reader) FullWidth() bool {
	lines, isText := r.source.(*lineSource)
	return !isText || lines.width >= Columns
}

func (r *Reader) open() error {
	file := bufio.NewReaderSize(r.file, bufferSize)
	if r.encoding == Detect {
		head, err := peekHead(file)
		if len(head) == 0 {
			return err
		}
		r.encoding = detect(head)
	}
	switch r.encoding {
	case Text:
		r.source = newLineSource(DecodeText(file))
	case EBCDIC:
		r.source = newLineSource(transform.NewReader(file, transform.Chain(charmap.CodePage037.NewDecoder(), runes.Map(newlineForNEL))))
	case SIMH:
		r.source = &binarySource{file, simhLayout()}
	case CBN:
		r.source = &binarySource{file, cbnLayout()}
	case H80:
		source, err := newJonesSource(file)
		if err != nil {
			return err
		}
		r.source = source
	default:
		return unknownEncoding(r.encoding)
	}
	return nil
}

// peekHead waits for no more than it must, since a pipe may deliver deck by deck.
func peekHead(file *bufio.Reader) ([]byte, error) {
	const leastDeck, enough = 8, 4096
	head, err := file.Peek(leastDeck)
	for _, b := range head {
		if b == 0 || b >= ebcdicBlank {
			head, err = file.Peek(twoByteCard)
			break
		}
	}
	if err != nil {
		return head, err
	}
	return file.Peek(min(file.Buffered(), enough))
}

func newlineForNEL(r rune) rune {
	if r == '\u0085' {
		return '\n'
	}
	return r
}

// Read returns every card of a file in any encoding. It passes over nothing:
// an empty line is a blank card.
func Read(file io.Reader) ([]Card, error) {
	reader := NewReader(file, Detect)
	var cards []Card
	for {
		card, err := reader.Next()
		switch {
		case errors.Is(err, io.EOF):
			return cards, nil
		case err != nil:
			return nil, fmt.Errorf("card %d: %w", len(cards)+1, err)
		case len(cards) == MaxCards:
			return nil, fmt.Errorf("a deck may have at most %d cards", MaxCards)
		}
		cards = append(cards, card)
	}
}
