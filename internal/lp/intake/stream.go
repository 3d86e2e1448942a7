// Package intake finds the decks in a card file, as people really have them,
// and looks each one over for mistakes before the machine reads it.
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
	// Legend, if set, should have a name for each label of each deck.
	Legend *legend.Legend
	// Closing has the notes that belong to no deck, once Decks has ended.
	Closing notes.List
	// Refused counts the decks that Decks has refused.
	Refused int

	decks     int
	expected  int  // how many cards the deck being read should have, or 0 if its sizes do not say
	hasSource bool // FORTRAN source was passed over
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

// Decks yields each deck. An error comes with as much of its deck as was
// understood, or with nil. Only a batch goes on after an error.
func (s *Stream) Decks() iter.Seq2[*Deck, error] {
	return func(yield func(*Deck, error) bool) {
		if s.Batch {
			s.batch(yield)
			return
		}
		if err := s.ReadAll(); err != nil {
			yield(nil, err)
			return
		}
		for {
			d, err := s.next()
			switch {
			case d == nil && err == nil:
				return
			case err != nil:
				s.refuseAndStop(d, err, yield)
				return
			case !s.Setup.Repeats:
				s.noteLeftovers(d, "if the file holds several decks, use --batch")
			}
			if !yield(d, nil) || !s.Setup.Repeats {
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
		Cards: d.Cards[:0], Lines: d.Lines[:0], typed: d.typed[:0],
	}
	return d
}
