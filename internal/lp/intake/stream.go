// Package intake is the operator's desk. It takes a file as people have it,
// finds the decks in it, and looks each over before the machine sees it.
package intake

import (
	"errors"
	"fmt"
	"io"
	"iter"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// Stream finds the decks in one file.
type Stream struct {
	Name  string
	Setup programs.Setup
	// Batch takes deck after deck, without reading ahead and without a limit on their number.
	Batch bool
	// Legend, if set, is held to each deck's labels.
	Legend *legend.Legend
	// OnWait, if set, is called before each read of the file, which may block.
	OnWait func()
	// Closing has the notes that belong to no deck, once Jobs has ended.
	Closing notes.List

	reader   *deck.Reader
	ahead    []line
	taken    int   // lines before ahead[0]
	err      error // why there are no more lines
	decks    int
	wholeJob bool // FORTRAN source was met
	spent    []*Job
}

// line is a card of the file, or something that stands where a card would.
type line struct {
	card      deck.Card
	number    int
	problem   *deck.CardError
	fullWidth bool
}

func (l *line) isBlank() bool { return l.problem == nil && l.card.IsBlank() }

func (l *line) text() string {
	if l.problem != nil {
		return l.problem.Text
	}
	return l.card.String()
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

// NewStream reads decks for the set-up's program from file.
func NewStream(name string, file io.Reader, encoding deck.Encoding, setup programs.Setup) *Stream {
	s := &Stream{Name: name, Setup: setup}
	s.reader = deck.NewReader(readerFunc(func(p []byte) (int, error) {
		if s.OnWait != nil {
			s.OnWait()
		}
		return file.Read(p)
	}), encoding)
	return s
}

// Only returns the first deck, for a command that takes no more. Any other gets a note.
func (s *Stream) Only() (*Job, error) {
	if err := s.readAll(); err != nil {
		return nil, err
	}
	job, err := s.next()
	if err == nil {
		s.noteLeftovers(job, "only the first deck of a file is shown here")
	}
	return job, err
}

// Jobs yields each deck. An error ends them, and comes with as much of its deck as was understood, or nil.
func (s *Stream) Jobs() iter.Seq2[*Job, error] {
	return func(yield func(*Job, error) bool) {
		if !s.Batch {
			if err := s.readAll(); err != nil {
				yield(nil, err)
				return
			}
		}
		for {
			job, err := s.next()
			if job == nil && err == nil {
				return
			}
			last := err != nil || !s.Batch && !s.Setup.Repeats
			if err == nil && last {
				s.noteLeftovers(job, "if the file holds several decks, use --batch")
			}
			if !yield(job, err) || last {
				return
			}
		}
	}
}

// Reuse hands back a job that is done with, so that its room holds a later deck.
func (s *Stream) Reuse(job *Job) { s.spent = append(s.spent, job) }

func (s *Stream) newJob() (job *Job) {
	if last := len(s.spent) - 1; last >= 0 {
		job, s.spent = s.spent[last], s.spent[:last]
	} else {
		job = new(Job)
	}
	*job = Job{
		File: s.Name, Setup: s.Setup, Number: s.decks + 1, OneOfMany: s.Batch || s.decks > 0,
		Cards: job.Cards[:0], Lines: job.Lines[:0],
	}
	return job
}

// peek returns the i-th line ahead, or nil. The pointer lasts until the next peek or take.
func (s *Stream) peek(i int) *line {
	if i < len(s.ahead) {
		return &s.ahead[i]
	}
	return s.readUpTo(i)
}

func (s *Stream) readUpTo(i int) *line {
	for n := len(s.ahead); s.err == nil; n++ {
		s.ahead = append(s.ahead, line{number: s.taken + n + 1})
		if s.err = s.readLine(&s.ahead[n]); s.err != nil {
			s.ahead = s.ahead[:n]
		} else if n == i {
			return &s.ahead[i]
		}
	}
	return nil
}

func (s *Stream) readLine(l *line) (err error) {
	if l.card, err = s.reader.Next(); errors.Is(err, io.EOF) {
		return io.EOF
	}
	if err != nil {
		if l.problem, _ = errors.AsType[*deck.CardError](err); l.problem == nil {
			return s.readFailure(l.number, err)
		}
	}
	if l.fullWidth = s.reader.FullWidth(); len(s.ahead) > deck.MaxCards {
		return s.tooManyCards(l.number)
	}
	return nil
}

func (s *Stream) tooManyCards(number int) error {
	note := cardNote(s.Name, number, "", 0, 0, "a deck may have at most "+english.Number(deck.MaxCards)+" cards")
	if !s.Batch {
		note.Text += "; for many decks in one file use --batch"
	}
	return note
}

func (s *Stream) readFailure(number int, err error) error {
	if reason := files.Reason(err); reason != err.Error() { // the system's fault, not a card's
		return &notes.Note{File: s.Name, Text: reason}
	}
	return cardNote(s.Name, number, "", 0, 0, err.Error())
}

func (s *Stream) take(n int) {
	s.taken += n
	if n == len(s.ahead) {
		s.ahead = s.ahead[:0] // a batch uses the same room over and over
	} else {
		s.ahead = s.ahead[n:]
	}
}

func (s *Stream) readAll() error {
	s.peek(deck.MaxCards)
	return s.failure()
}

// failure returns why the file could not be read on, or nil at its proper end.
func (s *Stream) failure() error {
	if errors.Is(s.err, io.EOF) {
		return nil
	}
	return s.err
}

func (s *Stream) at(l *line, column, width int, format string, args ...any) *notes.Note {
	return cardNote(s.Name, l.number, l.text(), column, width, fmt.Sprintf(format, args...))
}

func cardNote(file string, number int, source string, column, width int, text string) *notes.Note {
	place := fmt.Sprintf("card %d", number)
	switch {
	case width > 1:
		place += fmt.Sprintf(", columns %d-%d", column, column+width-1)
	case width == 1:
		place += fmt.Sprintf(", column %d", column)
	}
	return &notes.Note{File: file, Line: number, Column: column, Width: width, Source: source, Caret: column, Text: place + ": " + text}
}

func (s *Stream) unpunchable(l *line) *notes.Note {
	hint := ""
	if numbers, ok := looseNumbers(l.text(), anySeparator); ok && len(numbers) > 1 {
		hint = "; " + punchHint
	}
	return s.at(l, l.problem.Column, 1, "%s%s", l.problem.Reason, hint)
}
