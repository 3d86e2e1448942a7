package intake

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// next returns the next deck, or nil at the end of the file.
func (s *Stream) next() (*Job, error) {
	job := s.newJob()
	skipped, err := s.findFirstCard(&job.Notes)
	if err != nil {
		return nil, err
	}
	if s.take(skipped); s.peek(0) == nil {
		s.Closing.Merge(&job.Notes)
		return nil, nil
	}
	s.decks++
	firstCard := s.peek(0).number
	if err = s.frame(job); err == nil {
		err = job.inspect()
	}
	if err == nil && s.Legend != nil {
		job.noteUnnamedLabel(s.Legend)
	}
	if note, ok := errors.AsType[*notes.Note](err); ok && job.OneOfMany {
		note.Text = fmt.Sprintf("deck %d, which begins at card %d: %s", job.Number, firstCard, note.Text)
	}
	return job, err
}

// frame gives the job the cards that its first card calls for.
func (s *Stream) frame(job *Job) error {
	first := s.peek(0)
	if first.problem != nil {
		return s.unpunchable(first)
	}
	size, readable := s.Setup.Layout.Size(&first.card)
	if !readable || !s.Setup.Array.Holds(size) {
		job.add(first)
		return job.refuseSizes()
	}
	job.Size = size
	needed := s.Setup.Layout.Cards(size)
	picked := s.pickLines(job, needed)
	job.Cards, job.Lines = slices.Grow(job.Cards, needed), slices.Grow(job.Lines, needed)
	for _, i := range picked {
		l := s.peek(i)
		if l.problem != nil {
			return s.unpunchable(l)
		}
		job.add(l)
	}
	if len(picked) < needed {
		return s.tooFewCards(job, needed)
	}
	used := picked[needed-1] + 1
	if used > needed {
		note := job.at(0, 0, 0, "the deck adds up only without its blank lines, as if double-spaced, so %s dropped",
			strings.Replace(english.Count(used-needed, "line")+" were", "line were", "line was", 1))
		note.Kind, note.Source = "double spacing", ""
		job.Notes.Add(*note)
	}
	s.take(used)
	return nil
}

// pickLines chooses the lines ahead that are the deck. A blank line is a card,
// unless only some way of dropping blank lines makes the deck add up.
func (s *Stream) pickLines(job *Job, needed int) []int {
	asTheyAre, blanks := s.pick(needed, func(int, *line) bool { return true })
	if blanks == 0 {
		return asTheyAre
	}
	asTheyAre = s.withoutEmptyLinesAtEnd(asTheyAre)
	doubleSpaced := true
	everyOther, _ := s.pick(needed, func(i int, l *line) bool {
		doubleSpaced = doubleSpaced && (i%2 == 0 || l.isBlank())
		return i%2 == 0
	})
	everyOther = s.withoutEmptyLinesAtEnd(everyOther)
	punched, _ := s.pick(needed, func(_ int, l *line) bool { return !l.isBlank() })
	candidates := [][]int{asTheyAre, punched}
	if doubleSpaced {
		candidates = [][]int{asTheyAre, everyOther, punched}
	}
	// A deck that ends with its file is the surest, then one that another deck follows.
	for _, ends := range []func(*line) bool{
		func(l *line) bool { return l == nil },
		func(l *line) bool { return l == nil || s.beginsDeck(l) || !s.isData(l) },
	} {
		for _, picked := range candidates {
			if len(picked) == needed && s.plausible(job, picked) && ends(s.punchedAfter(picked[needed-1])) {
				return picked
			}
		}
	}
	if doubleSpaced && len(everyOther) > 2 {
		return everyOther
	}
	return asTheyAre
}

func (s *Stream) pick(needed int, keep func(int, *line) bool) (picked []int, blanks int) {
	picked = make([]int, 0, needed)
	for i := 0; len(picked) < needed && s.peek(i) != nil; i++ {
		if l := s.peek(i); keep(i, l) {
			picked = append(picked, i)
			if l.isBlank() {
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
	cards := len(withoutEmptyEnd(s.ahead))
	for picked[len(picked)-1] >= cards {
		picked = picked[:len(picked)-1]
	}
	return picked
}

func (s *Stream) punchedAfter(i int) *line {
	for i++; s.peek(i) != nil && s.peek(i).isBlank(); {
		i++
	}
	return s.peek(i)
}

// beginsDeck tells a card of sizes from a card of labels, which has more numbers.
func (s *Stream) beginsDeck(l *line) bool {
	use := s.Setup.Layout.Card(s.Setup.Array, 0)
	_, readable := s.Setup.Layout.Size(&l.card)
	rest, _ := looseNumbers(string(l.card[use.Reach():sequenceColumn-1]), " ")
	return readable && len(rest) == 0
}

// plausible reports whether no row stands where labels should, nor labels where a row should.
func (s *Stream) plausible(job *Job, picked []int) bool {
	for k, i := range picked[1:] {
		card, use := &s.peek(i).card, s.Setup.Layout.Card(job.Size, k+1)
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

func (s *Stream) tooFewCards(job *Job, needed int) error {
	if err := s.failure(); err != nil {
		return err
	}
	if len(job.Cards) > 1 { // rows in free form take fewer cards
		if err := job.refuseFreeForm(1); err != nil {
			return err
		}
	}
	last := job.Lines[len(job.Lines)-1]
	expected := job.Use(len(job.Cards))
	text := fmt.Sprintf("too few cards: card %d (%s) was expected. A %v matrix takes %d cards, and the deck has %d",
		last+1, expected.Name(), job.Size, needed, len(job.Cards))
	if s.ahead[len(s.ahead)-1].number > last {
		text += "; empty lines at the end are no cards, so punch a 0 in one that is meant"
	}
	return &notes.Note{File: s.Name, Line: last + 1, Text: text}
}
