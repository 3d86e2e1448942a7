package intake

import (
	"fmt"
	"slices"

	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// refuseShortDeck explains a deck that ends early: with its file, or where nextDeck begins.
func (s *Stream) refuseShortDeck(d *Deck, nextDeck *job.Line) error {
	if err := s.Err(); err != nil && nextDeck == nil {
		return err
	}
	if len(d.Cards) > 1 { // rows in free form take fewer cards
		if err := d.refuseFreeForm(1); err != nil {
			return err
		}
	}
	if err := d.refuseMissingRows(); err != nil {
		return err
	}
	last := d.Lines[len(d.Lines)-1]
	more := ""
	switch {
	case nextDeck != nil:
		more = fmt.Sprintf("; card %d begins another deck", nextDeck.Number)
	case s.Ahead()[len(s.Ahead())-1].Number > last:
		more = "; empty lines at the end are no cards, so punch a 0 in one that is meant"
	}
	missing := d.Use(len(d.Cards))
	expected := fmt.Sprintf("card %d (%s) was expected", last+1, missing.Name())
	if missing.Role == programs.ColumnLabelCard && missing.First == 1 && d.holdsColumnLabels(len(d.Cards)-1) {
		expected = fmt.Sprintf("a card of row labels was expected before the column labels on card %d", last)
	}
	return notes.At(s.Name, last+1).Errorf("too few cards: %s. A %v matrix takes %d cards, and the deck has %d%s%s",
		expected, d.Size, s.Setup.Layout.Cards(d.Size), len(d.Cards), more, d.gapInSequence())
}

// holdsColumnLabels reports whether card k has a label for each column, and so not one for each row.
func (d *Deck) holdsColumnLabels(k int) bool {
	labels, _ := looseNumbers(string(d.Cards[k][:lastDataColumn]), " ")
	return len(labels) == d.Size.Columns && len(labels) != d.Size.Rows
}

// refuseMissingRows refuses a deck whose two kinds of labels come while rows are still due.
func (d *Deck) refuseMissingRows() error {
	if !d.Setup.Layout.Labelled {
		return nil
	}
	rowCards := d.Setup.Layout.RowCards(d.Size)
	labelCards := d.Setup.Layout.Cards(d.Size) - 1 - rowCards
	for k := 1; k+1 < len(d.Cards) && d.Use(k).Role == programs.RowCard; k++ {
		if !labelsShape().Match(d.Cards[k][:10]) || !looksLikeLabels(&d.Cards[k+1]) {
			continue
		}
		if k+labelCards < len(d.Cards) && looksLikeLabels(&d.Cards[k+labelCards]) {
			continue // the labels come later, and this is a row without its points
		}
		missing := "a row card is"
		if rowCards-(k-1) > 1 {
			missing = english.Count(rowCards-(k-1), "row card") + " are"
		}
		return d.place(k).Errorf("too few cards: %s missing before these labels, or else M or N is too large. "+
			"A %v matrix has its rows on %s, and this deck has them on %d%s",
			missing, d.Size, english.Count(rowCards, "card"), k-1, d.gapInSequence())
	}
	return nil
}

// gapInSequence ends a refusal with the place where the sequence numbers skip, if the deck has them and they do.
func (d *Deck) gapInSequence() string {
	var steps []int
	for k := 1; k < len(d.Cards); k++ {
		before, wasNumbered := job.SequenceOf(&d.Cards[k-1])
		here, isNumbered := job.SequenceOf(&d.Cards[k])
		if !wasNumbered || !isNumbered || here.Number <= before.Number {
			return ""
		}
		steps = append(steps, here.Number-before.Number)
	}
	for k, step := range steps {
		if step > slices.Min(steps) {
			return fmt.Sprintf(". The sequence numbers skip between cards %d and %d", d.Lines[k], d.Lines[k+1])
		}
	}
	return ""
}
