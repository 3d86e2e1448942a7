// Package job turns a file's cards into jobs and runs them, whatever the program.
// It knows nothing of linear programming.
package job

import (
	"errors"
	"io"
	"slices"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// Line is a card of a file, or something that stands where a card would. Its
// Card is always filled, and its Problem says where that may not be what was meant.
type Line = deck.Line

// File reads a card file, and lets its user look ahead before taking any cards.
type File struct {
	Name string
	// Batch says that the file holds deck after deck, without a limit on their number.
	Batch bool
	// OnWait, if set, is called before each read of the file, which may block.
	OnWait func()
	// Notes gathers what the reader left out or read as something else, such as
	// end marks and the 029's punches. Whoever prints them may empty the list.
	Notes notes.List
	// Runs counts the runs of compiled programs that have taken their data from the file.
	Runs int

	reader  *deck.Reader
	remarks int // how many of the reader's have become notes
	ahead   []Line
	err     error // why there are no more lines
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
		f.ahead = slices.Grow(f.ahead, 1)[:n+1] // readLine sets every field
		f.err = f.readLine(&f.ahead[n])
		if f.err != nil {
			f.ahead = f.ahead[:n]
		} else if n == i {
			return &f.ahead[i]
		}
	}
	return nil
}

func (f *File) readLine(l *Line) error {
	err := f.reader.ReadLine(l)
	if len(f.reader.Remarks()) > f.remarks {
		f.noteRemarks(l)
	}
	switch {
	case err != nil:
		return f.readFailure(l.Number, err)
	case len(f.ahead) > deck.MaxCards:
		return f.tooManyCards(l.Number)
	}
	return nil
}

// otherCodes is the kind of the notes on holes that are read as a character which has other holes.
const otherCodes = "punches of other codes"

func (f *File) noteRemarks(l *Line) {
	for _, remark := range f.reader.Remarks()[f.remarks:] {
		kind, place := "the file's form", notes.At(f.Name, remark.Line)
		if remark.Column > 0 {
			kind, place = otherCodes, f.Place(l).Columns(remark.Column, 1)
		}
		f.Notes.Add(place.Note(kind, "%s", remark.Text))
		f.remarks++
	}
}

func (f *File) tooManyCards(number int) error {
	advice := "; for many decks in one file use --batch"
	if f.Batch {
		advice = ""
	}
	limit := english.Number(deck.MaxCards)
	return notes.OnCard(f.Name, number, "").Errorf("a deck may have at most %s cards%s", limit, advice)
}

func (f *File) readFailure(number int, err error) error {
	reason := files.Reason(err)
	switch {
	case errors.Is(err, io.EOF):
		return io.EOF
	case number == 0 || reason != err.Error(): // the fault of the file or the system, not of a card
		return notes.In(f.Name).Errorf("%s", reason)
	}
	return notes.OnCard(f.Name, number, "").Errorf("%s", reason)
}

// Place returns where a line is, for a note on it.
func (f *File) Place(l *Line) notes.Place { return notes.OnCard(f.Name, l.Number, l.Text()) }

// NoteAt returns a refusal of some columns of a line. With a width of 0 it is of the whole line.
func (f *File) NoteAt(l *Line, column, width int, format string, args ...any) *notes.Note {
	return f.Place(l).Columns(column, width).Errorf(format, args...)
}
