package intake

import (
	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/programs"
)

func sequenceField(card *deck.Card) []byte { return card[lastDataColumn:] }

// mayBeNumbered is a quick test for a batch, most of whose cards have nothing in columns 73-80, or a point there.
func mayBeNumbered(card *deck.Card) bool {
	return string(sequenceField(card)) != "        " && !hasPoint(sequenceField(card))
}

// isWide reports whether a card's fields reach into the columns of a sequence number.
func isWide(use programs.Card) bool { return use.Reach() > lastDataColumn }

// sequencePattern returns a card whose columns 73-80 show how the deck is numbered, or nil if it is not.
func (d *Deck) sequencePattern() *deck.Card {
	var wide []*deck.Card
	for k := range d.Cards {
		card := &d.Cards[k]
		if !mayBeNumbered(card) {
			continue
		}
		_, hasNumber := job.SequenceOf(card)
		use := d.Use(k)
		switch {
		case !isWide(use) && (hasNumber || k == 0):
			return card
		case hasNumber && use.Role == programs.RowCard:
			wide = append(wide, card)
		}
	}
	if countUp(wide) {
		return wide[0]
	}
	return nil
}

// countUp tells sequence numbers from data where only wide cards have them. They end in
// column 80, rise in small steps, and either fill their eight columns or keep to one step.
func countUp(cards []*deck.Card) bool {
	const maxStep = 100
	if len(cards) < 2 {
		return false
	}
	filled, even, lastStep := true, len(cards) > 2, 0
	for i := 1; i < len(cards); i++ {
		before, _ := job.SequenceOf(cards[i-1])
		here, _ := job.SequenceOf(cards[i])
		step := here.Number - before.Number
		if here.Series != before.Series || step < 1 || step > maxStep || cards[i][deck.Columns-1] == ' ' {
			return false
		}
		filled = filled && sequenceField(cards[i])[0] != ' '
		even = even && (i == 1 || step == lastStep)
		lastStep = step
	}
	return filled || even
}

// isNumberedLike reports whether a card has digits in columns 73-80 where the pattern has, and the same letters.
func isNumberedLike(pattern, card *deck.Card) bool {
	for i, want := range sequenceField(pattern) {
		got := sequenceField(card)[i]
		if want != ' ' && want != got && (!isDigit(want) || !isDigit(got)) {
			return false
		}
	}
	return !hasPoint(sequenceField(card))
}

func isDigit(char byte) bool { return '0' <= char && char <= '9' }

func (d *Deck) noteCardsOutOfOrder(pattern *deck.Card) {
	numbered := make([]job.Line, 0, len(d.typed))
	for k, l := range d.typed {
		if !isWide(d.Use(k)) || isNumberedLike(pattern, &l.Card) {
			numbered = append(numbered, *l)
		}
	}
	d.noteOrder(numbered)
}

// noteShuffledStart checks the order of a numbered deck whose first card is not its card of sizes.
func (s *Stream) noteShuffledStart(d *Deck) {
	if _, ok := job.SequenceOf(&d.Cards[0]); !ok {
		return
	}
	var numbered []job.Line
	for i := 0; s.Peek(i) != nil && isNumberedLike(&d.Cards[0], &s.Peek(i).Card); i++ {
		numbered = append(numbered, *s.Peek(i))
		if i > 0 && s.isSizes(s.Peek(i)) {
			break
		}
	}
	d.noteOrder(numbered)
}

func (d *Deck) noteOrder(numbered []job.Line) {
	for _, note := range job.CheckSequence(d.File, numbered) {
		d.Notes.Add(note)
	}
}
