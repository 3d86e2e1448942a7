// Package intake is the operator's desk. It takes a file as people have it,
// finds the decks in it, and looks each over before the machine sees it.
package intake

import (
	"io"
	"iter"
	"sync"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes"
)

// Stream finds the decks in one file.
type Stream struct {
	*job.File
	Setup programs.Setup
	// Legend, if set, is held to each deck's labels.
	Legend *legend.Legend
	// Closing has the notes that belong to no deck, once Decks has ended.
	Closing notes.List

	decks    int
	wholeJob bool // FORTRAN source was met
}

// NewStream reads decks for the set-up's program from file.
func NewStream(name string, file io.Reader, encoding deck.Encoding, setup programs.Setup) *Stream {
	return &Stream{File: job.NewFile(name, file, encoding), Setup: setup}
}

// Only returns the first deck, for a command that takes no more. Any other gets a note.
func (s *Stream) Only() (*Deck, error) {
	if err := s.ReadAll(); err != nil {
		return nil, err
	}
	d, err := s.next()
	if err == nil {
		s.noteLeftovers(d, "only the first deck of a file is shown here")
	}
	return d, err
}

// Decks yields each deck. An error ends them, and comes with as much of its deck as was understood, or nil.
func (s *Stream) Decks() iter.Seq2[*Deck, error] {
	return func(yield func(*Deck, error) bool) {
		if !s.Batch {
			if err := s.ReadAll(); err != nil {
				yield(nil, err)
				return
			}
		}
		for {
			d, err := s.next()
			if d == nil && err == nil {
				return
			}
			last := err != nil || !s.Batch && !s.Setup.Repeats
			if err == nil && last {
				s.noteLeftovers(d, "if the file holds several decks, use --batch")
			}
			if !yield(d, err) || last {
				return
			}
		}
	}
}

var deckPool = sync.Pool{New: func() any { return new(Deck) }}

// Release lets a later deck use this one's memory, which keeps a batch within the processor's cache.
func (d *Deck) Release() { deckPool.Put(d) }

func (s *Stream) newDeck() *Deck {
	d := deckPool.Get().(*Deck)
	*d = Deck{
		File: s.Name, Setup: s.Setup, Number: s.decks + 1, OneOfMany: s.Batch || s.decks > 0,
		Cards: d.Cards[:0], Lines: d.Lines[:0],
	}
	return d
}

func (s *Stream) unpunchable(l *job.Line) *notes.Note {
	hint := ""
	if numbers, ok := looseNumbers(l.Text(), anySeparator); ok && len(numbers) > 1 {
		hint = "; " + punchHint
	}
	return s.NoteAt(l, l.Problem.Column, 1, "%s%s", l.Problem.Reason, hint)
}
