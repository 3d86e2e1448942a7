package intake

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// next returns the next deck, or nil at the end of the file.
func (s *Stream) next() (*Deck, error) {
	d := s.newDeck()
	skipped, err := s.findFirstCard(&d.Notes)
	if err != nil {
		return nil, err
	}
	if s.Take(skipped); s.Peek(0) == nil {
		s.Closing.Merge(&d.Notes)
		s.Notes.MoveTo(&s.Closing)
		return nil, nil
	}
	s.decks++
	firstCard := s.Peek(0).Number
	if err = s.frame(d); err == nil {
		err = d.inspect()
	}
	s.Notes.MoveTo(&d.Notes)
	if err == nil && s.Legend != nil {
		d.noteUnnamedLabel(s.Legend)
	}
	if note, ok := errors.AsType[*notes.Note](err); ok && d.OneOfMany {
		note.Text = fmt.Sprintf("deck %d, which begins at card %d: %s", d.Number, firstCard, note.Text)
	}
	return d, err
}

// frame gives the deck the cards that its first card calls for.
func (s *Stream) frame(d *Deck) error {
	first := s.Peek(0)
	if first.Problem != nil {
		return s.unpunchable(first)
	}
	size, readable := s.Setup.Layout.Size(&first.Card)
	if !readable || !s.Setup.Array.Holds(size) {
		d.add(first)
		return d.refuseSizes()
	}
	d.Size = size
	needed := s.Setup.Layout.Cards(size)
	picked := s.pickLines(d, needed)
	d.Cards, d.Lines = slices.Grow(d.Cards, needed), slices.Grow(d.Lines, needed)
	for _, i := range picked {
		l := s.Peek(i)
		if l.Problem != nil {
			return s.unpunchable(l)
		}
		d.add(l)
	}
	if len(picked) < needed {
		return s.tooFewCards(d, needed)
	}
	used := picked[needed-1] + 1
	if used > needed {
		note := d.at(0, 0, 0, "the deck adds up only without its blank lines, as if double-spaced, so %s dropped",
			strings.Replace(english.Count(used-needed, "line")+" were", "line were", "line was", 1))
		note.Kind, note.Source = "double spacing", ""
		d.Notes.Add(*note)
	}
	s.Take(used)
	return nil
}

// pickLines chooses the lines ahead that are the deck. A blank line is a card,
// unless only some way of dropping blank lines makes the deck add up.
func (s *Stream) pickLines(d *Deck, needed int) []int {
	asTheyAre, blanks := s.pick(needed, func(int, *job.Line) bool { return true })
	if blanks == 0 {
		return asTheyAre
	}
	asTheyAre = s.withoutEmptyLinesAtEnd(asTheyAre)
	doubleSpaced := true
	everyOther, _ := s.pick(needed, func(i int, l *job.Line) bool {
		doubleSpaced = doubleSpaced && (i%2 == 0 || l.IsBlank())
		return i%2 == 0
	})
	everyOther = s.withoutEmptyLinesAtEnd(everyOther)
	punched, _ := s.pick(needed, func(_ int, l *job.Line) bool { return !l.IsBlank() })
	candidates := [][]int{asTheyAre, punched}
	if doubleSpaced {
		candidates = [][]int{asTheyAre, everyOther, punched}
	}
	// A deck that ends with its file is the surest, then one that another deck follows.
	for _, ends := range []func(*job.Line) bool{
		func(l *job.Line) bool { return l == nil },
		func(l *job.Line) bool { return l == nil || s.beginsDeck(l) || !s.isData(l) },
	} {
		for _, picked := range candidates {
			if len(picked) == needed && s.plausible(d, picked) && ends(s.punchedAfter(picked[needed-1])) {
				return picked
			}
		}
	}
	if doubleSpaced && len(everyOther) > 2 {
		return everyOther
	}
	return asTheyAre
}

func (s *Stream) pick(needed int, keep func(int, *job.Line) bool) (picked []int, blanks int) {
	picked = make([]int, 0, needed)
	for i := 0; len(picked) < needed && s.Peek(i) != nil; i++ {
		if l := s.Peek(i); keep(i, l) {
			picked = append(picked, i)
			if l.IsBlank() {
				blanks++
			}
		}
	}
	return picked, blanks
}

func (s *Stream) withoutEmptyLinesAtEnd(picked []int) []int {
	if s.punchedAfter(picked[len(picked)-1]) != nil {
		return picked
	}
	cards := len(withoutEmptyEnd(s.Ahead()))
	for picked[len(picked)-1] >= cards {
		picked = picked[:len(picked)-1]
	}
	return picked
}

func (s *Stream) punchedAfter(i int) *job.Line {
	for i++; s.Peek(i) != nil && s.Peek(i).IsBlank(); {
		i++
	}
	return s.Peek(i)
}

// beginsDeck tells a card of sizes from a card of labels, which has more numbers.
func (s *Stream) beginsDeck(l *job.Line) bool {
	use := s.Setup.Layout.Card(s.Setup.Array, 0)
	_, readable := s.Setup.Layout.Size(&l.Card)
	rest, _ := looseNumbers(string(l.Card[use.Reach():sequenceColumn-1]), " ")
	return readable && len(rest) == 0
}

// plausible reports whether no row stands where labels should, nor labels where a row should.
func (s *Stream) plausible(d *Deck, picked []int) bool {
	for k, i := range picked[1:] {
		card, use := &s.Peek(i).Card, s.Setup.Layout.Card(d.Size, k+1)
		read := card[:use.Reach()]
		pointed := bytes.IndexByte(read, '.') >= 0
		if use.Role != programs.RowCard && pointed {
			return false
		}
		if use.Role == programs.RowCard && !pointed && card[4] != ' ' && card[5] == ' ' && card[9] != ' ' {
			return false
		}
	}
	return true
}

func (s *Stream) tooFewCards(d *Deck, needed int) error {
	if err := s.Err(); err != nil {
		return err
	}
	if len(d.Cards) > 1 { // rows in free form take fewer cards
		if err := d.refuseFreeForm(1); err != nil {
			return err
		}
	}
	last := d.Lines[len(d.Lines)-1]
	expected := d.Use(len(d.Cards))
	text := fmt.Sprintf("too few cards: card %d (%s) was expected. A %v matrix takes %d cards, and the deck has %d",
		last+1, expected.Name(), d.Size, needed, len(d.Cards))
	if s.Ahead()[len(s.Ahead())-1].Number > last {
		text += "; empty lines at the end are no cards, so punch a 0 in one that is meant"
	}
	return &notes.Note{File: s.Name, Line: last + 1, Text: text}
}
