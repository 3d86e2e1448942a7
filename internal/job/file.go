// Package job turns a file's cards into jobs and runs them, whatever the program.
// It knows nothing of linear programming.
package job

import (
	"errors"
	"fmt"
	"io"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// Line is a card of a file, or something that stands where a card would.
type Line struct {
	Card   deck.Card
	Number int // in the file, from 1
	// Problem says why the line is no card of the 1620, or is nil.
	Problem *deck.CardError
	// FullWidth tells a blank card from a mere empty line.
	FullWidth bool
}

// IsBlank reports whether the line is a card without holes.
func (l *Line) IsBlank() bool { return l.Problem == nil && l.Card.IsBlank() }

// Text returns the line as a note shows it.
func (l *Line) Text() string {
	if l.Problem != nil {
		return l.Problem.Text
	}
	return l.Card.String()
}

// File reads a card file, and lets its user look ahead before taking any cards.
type File struct {
	Name string
	// Batch says that the file holds deck after deck, without a limit on their number.
	Batch bool
	// OnWait, if set, is called before each read of the file, which may block.
	OnWait func()

	reader *deck.Reader
	ahead  []Line
	taken  int   // lines before ahead[0]
	err    error // why there are no more lines
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

// NewFile reads cards from r.
func NewFile(name string, r io.Reader, encoding deck.Encoding) *File {
	f := &File{Name: name}
	f.reader = deck.NewReader(readerFunc(func(p []byte) (int, error) {
		if f.OnWait != nil {
			f.OnWait()
		}
		return r.Read(p)
	}), encoding)
	return f
}

// Peek returns the i-th line ahead, or nil. The pointer lasts until the next Peek or Take.
func (f *File) Peek(i int) *Line {
	if i < len(f.ahead) {
		return &f.ahead[i]
	}
	return f.readUpTo(i)
}

// Ahead returns the lines that have been looked at and not yet taken.
func (f *File) Ahead() []Line { return f.ahead }

// Take passes over n lines that have been looked at.
func (f *File) Take(n int) {
	f.taken += n
	if n == len(f.ahead) {
		f.ahead = f.ahead[:0] // a batch uses the same memory over and over
	} else {
		f.ahead = f.ahead[n:]
	}
}

// ReadAll looks ahead to the end of the file.
func (f *File) ReadAll() error {
	f.Peek(deck.MaxCards)
	return f.Err()
}

// Err returns why the file could not be read on, or nil at its proper end.
func (f *File) Err() error {
	if errors.Is(f.err, io.EOF) {
		return nil
	}
	return f.err
}

func (f *File) readUpTo(i int) *Line {
	for n := len(f.ahead); f.err == nil; n++ {
		f.ahead = append(f.ahead, Line{Number: f.taken + n + 1})
		f.err = f.readLine(&f.ahead[n])
		if f.err != nil {
			f.ahead = f.ahead[:n]
		} else if n == i {
			return &f.ahead[i]
		}
	}
	return nil
}

func (f *File) readLine(l *Line) (err error) {
	l.Card, err = f.reader.Next()
	if errors.Is(err, io.EOF) {
		return io.EOF
	}
	if err != nil {
		l.Problem, _ = errors.AsType[*deck.CardError](err)
		if l.Problem == nil {
			return f.readFailure(l.Number, err)
		}
	}
	l.FullWidth = f.reader.FullWidth()
	if len(f.ahead) > deck.MaxCards {
		return f.tooManyCards(l.Number)
	}
	return nil
}

func (f *File) tooManyCards(number int) error {
	note := CardNote(f.Name, number, "", 0, 0, "a deck may have at most "+english.Number(deck.MaxCards)+" cards")
	if !f.Batch {
		note.Text += "; for many decks in one file use --batch"
	}
	return note
}

func (f *File) readFailure(number int, err error) error {
	if reason := files.Reason(err); reason != err.Error() { // the system's fault, not a card's
		return &notes.Note{File: f.Name, Text: reason}
	}
	return CardNote(f.Name, number, "", 0, 0, err.Error())
}

// NoteAt returns a note on some columns of a line. With a width of 0 it is on the whole line.
func (f *File) NoteAt(l *Line, column, width int, format string, args ...any) *notes.Note {
	return CardNote(f.Name, l.Number, l.Text(), column, width, fmt.Sprintf(format, args...))
}

// CardNote returns a note on some columns of a card, whose text is source.
func CardNote(file string, number int, source string, column, width int, text string) *notes.Note {
	place := fmt.Sprintf("card %d", number)
	switch {
	case width > 1:
		place += fmt.Sprintf(", columns %d-%d", column, column+width-1)
	case width == 1:
		place += fmt.Sprintf(", column %d", column)
	}
	return &notes.Note{
		File: file, Line: number, Column: column, Width: width,
		Source: source, Caret: column, Text: place + ": " + text,
	}
}
