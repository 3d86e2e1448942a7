package intake

import (
	"errors"
	"fmt"
	"slices"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// next returns the next deck, or nil at the end of the file. The lines of a refused deck stay ahead.
func (s *Stream) next() (*Deck, error) {
	d, used, err := s.find()
	s.Take(used)
	return d, err
}

// find is next, but leaves the deck at the head of the file, and returns how many lines it spans.
func (s *Stream) find() (*Deck, int, error) {
	d := s.newDeck()
	skipped, err := s.findFirstCard(&d.Notes)
	if err != nil {
		return nil, 0, err
	}
	s.Take(skipped)
	if s.Peek(0) == nil {
		s.Closing.Merge(&d.Notes)
		s.Notes.MoveTo(&s.Closing)
		return nil, 0, nil
	}
	s.decks++
	s.expected = 0
	firstCard := s.Peek(0).Number
	used, err := s.frame(d)
	s.Notes.MoveTo(&d.Notes)
	if err == nil {
		err = d.inspect()
	}
	if err != nil {
		if note, ok := errors.AsType[*notes.Note](err); ok && d.OneOfMany {
			note.Text = fmt.Sprintf("deck %d, which begins at card %d: %s", d.Number, firstCard, note.Text)
		}
		return d, 0, err
	}
	if s.Legend != nil {
		d.noteUnnamedLabel(s.Legend)
	}
	return d, used, nil
}

// frame gives the deck the cards that its first card calls for, and returns how many lines they span.
func (s *Stream) frame(d *Deck) (used int, err error) {
	first := s.Peek(0)
	if first.Problem != nil && matters(first.Problem, d.Use(0)) {
		return 0, s.refuseLine(first)
	}
	size, readable := s.Setup.Layout.Size(&first.Card)
	if !readable || !s.Setup.Array.Holds(size) {
		d.add(first)
		if readable {
			s.expected = s.Setup.Layout.Cards(size)
		}
		s.noteShuffledStart(d)
		return 0, d.refuseSizes(s.kindOfFirstCard())
	}
	d.Size = size
	needed := s.Setup.Layout.Cards(size)
	s.expected = needed
	picked, nextDeck := s.upToNextDeck(s.pickLines(d, needed))
	d.Cards, d.Lines = slices.Grow(d.Cards, needed), slices.Grow(d.Lines, needed)
	for k, i := range picked {
		l := s.Peek(i)
		if l.Problem != nil && matters(l.Problem, d.Use(k)) {
			return 0, s.refuseLine(l)
		}
		d.add(l)
	}
	if len(picked) < needed {
		return 0, s.refuseShortDeck(d, nextDeck)
	}
	used = picked[needed-1] + 1
	if used > needed {
		dropped := english.Count(used-needed, "line") + " were"
		if used-needed == 1 {
			dropped = "1 line was"
		}
		d.Notes.Add(d.place(0).Showing("").Note("double spacing",
			"the deck has the right number of cards only without its blank lines, as if double-spaced, so %s dropped",
			dropped))
	}
	return used, nil
}

// matters reports whether what is wrong with a line can change what the card's fields read.
// A line that is too long always may: its numbers are seldom in their columns.
func matters(problem *deck.CardError, use programs.Card) bool {
	return problem.Fault == deck.TooLong || problem.Column <= use.Reach()
}

func (s *Stream) refuseLine(l *job.Line) *notes.Note {
	hint := ""
	numbers, onlyNumbers := looseNumbers(l.Text(), anySeparator)
	switch {
	case !onlyNumbers || len(numbers) < 2:
	case l.Problem.Fault == deck.TooLong && numbers[len(numbers)-1].start < deck.Columns && len(numbers) <= 8:
		last := numbers[len(numbers)-1]
		hint = fmt.Sprintf("; move %q %s to the left", last.text, english.Count(last.end()-deck.Columns, "column"))
	default:
		hint = "; " + punchHint
	}
	return s.Place(l).Columns(l.Problem.Column, 1).Errorf("%s%s", l.Problem.Reason, hint)
}

// upToNextDeck cuts the picked lines short where another deck begins among them, and returns that line.
func (s *Stream) upToNextDeck(picked []int) (own []int, nextDeck *job.Line) {
	for k, i := range picked[1:] {
		// Every card of a batch comes by here. Nearly all have a number that ends in column 15 or 20.
		card := &s.Peek(i).Card
		if card[14] == ' ' && card[19] == ' ' && s.fitsArray(s.Peek(i)) && s.startsDeck(i) {
			return picked[:k+1], s.Peek(i)
		}
	}
	return picked, nil
}

// pickLines chooses the lines ahead that are the deck. A blank line is a card,
// unless the deck has the right number of cards only when blank lines are dropped.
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
		func(l *job.Line) bool { return l == nil || s.isSizes(l) || !s.isData(l) },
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
		l := s.Peek(i)
		if !keep(i, l) {
			continue
		}
		picked = append(picked, i)
		if l.IsBlank() {
			blanks++
		}
	}
	return picked, blanks
}

func (s *Stream) withoutEmptyLinesAtEnd(picked []int) []int {
	if s.punchedAfter(picked[len(picked)-1]) != nil {
		return picked
	}
	cards := len(job.TrimEmptyEnd(s.Ahead()))
	for picked[len(picked)-1] >= cards {
		picked = picked[:len(picked)-1]
	}
	return picked
}

// plausible reports whether no row stands where labels should, nor labels where a row should.
func (s *Stream) plausible(d *Deck, picked []int) bool {
	for k, i := range picked[1:] {
		card, use := &s.Peek(i).Card, d.Use(k+1)
		isRow := use.Role == programs.RowCard
		if !isRow && hasPoint(card[:use.Reach()]) || isRow && labelsShape().Match(card[:10]) {
			return false
		}
	}
	return true
}
