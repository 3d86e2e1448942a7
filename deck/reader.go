package deck

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"

	"golang.org/x/text/encoding/charmap"
)

// MaxCards is the most cards that one deck may have.
const MaxCards = 100_000

// Reader reads a card file, a card at a time.
type Reader struct {
	file      io.Reader
	encoding  Encoding
	source    interface{ next(*Line) error }
	remarks   *remarks
	fullWidth bool
	err       error
}

// Remark tells of something in a file that was left out, or read as something else.
type Remark struct {
	Line   int // as in [Line.Number]; 0 for the file as a whole
	Column int // from 1; set only if holes were read as a character that has other holes
	Text   string
}

// remarks keeps each remark once, with the place where it first applied.
type remarks struct {
	line int // the one being read
	list []Remark
}

func (r *remarks) add(column int, format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	if !slices.ContainsFunc(r.list, func(earlier Remark) bool { return earlier.Text == text }) {
		r.list = append(r.list, Remark{r.line, column, text})
	}
}

// NewReader reads cards from file, in the given encoding or with [Detect].
func NewReader(file io.Reader, encoding Encoding) *Reader {
	return &Reader{file: file, encoding: encoding, remarks: new(remarks), fullWidth: true}
}

// Next returns the next card, or [io.EOF]. After a [*CardError], which may be
// only a title or a control card, reading can go on; any other error is final.
func (r *Reader) Next() (Card, error) {
	var l Line
	err := r.ReadLine(&l)
	if err == nil && l.Problem != nil {
		err = l.Problem
	}
	return l.Card, err
}

// ReadLine reads the next card into l, with all that the file says of it. Any
// error is final, [io.EOF] included. l.Number then tells which card is at fault,
// or is 0 if the whole file is.
func (r *Reader) ReadLine(l *Line) error {
	if r.source == nil && r.err == nil {
		r.err = r.open()
	}
	*l = Line{Number: r.remarks.line}
	for marks := 0; r.err == nil; marks++ {
		r.remarks.line++
		l.Number = r.remarks.line
		err := r.source.next(l)
		switch {
		case err == nil:
			r.fullWidth = l.FullWidth
			return nil
		case !errors.Is(err, errEndMark):
			r.err = err
		case marks == MaxCards:
			r.err = errors.New("the file goes on with nothing but end marks")
		}
		*l = Line{Number: r.remarks.line}
	}
	return r.err
}

// FullWidth reports whether the file spelled out all 80 columns of the last
// card read. It tells a blank card from a mere empty line.
func (r *Reader) FullWidth() bool { return r.fullWidth }

// Remarks returns those on the file so far. Each is given once, so they are few.
func (r *Reader) Remarks() []Remark { return r.remarks.list }

func (r *Reader) open() error {
	file := bufio.NewReaderSize(r.file, bufferSize)
	encoding, words := r.encoding, simhForm()
	if encoding == Detect {
		head, err := peekHead(file)
		if len(head) == 0 {
			return err
		}
		if err := refuseOtherTypes(head); err != nil {
			return err
		}
		encoding = detect(head)
		if encoding == SIMH {
			words = bestWordForm(head)
		}
	}
	switch encoding {
	case Text, CB:
		text := bufio.NewReader(DecodeText(file))
		lines := newLineScanner(text, r.remarks)
		r.source = lines
		if encoding == CB || r.encoding == Detect && looksLikeCB(text) {
			r.readImages(func() (*punchedCard, error) { return readCB(lines) })
		}
	case EBCDIC:
		r.source = newLineScanner(charmap.CodePage037.NewDecoder().Reader(file), r.remarks)
	case SIMH:
		if words != simhForm() {
			r.remarks.add(0, "this is not quite a SIMH card file: %s, and it is read that way", words.differs)
		}
		r.readImages(func() (*punchedCard, error) { return words.read(file) })
	case CBN:
		r.readImages((&cbnFile{file: file, remarks: r.remarks}).read)
	case H80:
		jones, err := openJones(file, r.remarks)
		if err != nil {
			return err
		}
		r.readImages(jones.read)
	default:
		return unknownEncoding(encoding)
	}
	return nil
}

func (r *Reader) readImages(read func() (*punchedCard, error)) {
	r.source = &imageSource{read, r.remarks}
}

// peekHead waits for no more than it must, since a pipe may deliver deck by deck.
func peekHead(file *bufio.Reader) ([]byte, error) {
	const shortestDeck, enough = 8, 4096
	head, err := file.Peek(shortestDeck)
	if slices.ContainsFunc(head, func(b byte) bool { return b == 0 || isControl(b) || b >= ebcdicBlank }) {
		head, err = file.Peek(twoByteCard)
	}
	if bytes.Count(head, []byte{0}) == len(head) { // blank cards, or the padding before a text
		head, err = file.Peek(enough)
	}
	if err != nil {
		return head, err
	}
	return file.Peek(min(file.Buffered(), enough))
}

// Read returns every card of a file in any encoding. An empty line is a blank
// card, and a line with a [*CardError] is an error. To keep those, use a [Reader].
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
