package intake

import (
	"bytes"
	"slices"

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
	if len(wide) > 1 && (areNumbered(wide) || d.shareOneNumber(wide)) {
		return wide[0]
	}
	return nil
}

// areNumbered tells sequence numbers from data where only wide cards have them. They are of one series, end in
// column 80, and lie close together. If they stand apart from the field's own number, or fill their eight columns,
// they may come in any order. Short ones that are alone in the field must rise in even steps.
func areNumbered(cards []*deck.Card) bool {
	const maxStep = 100
	first, _ := job.SequenceOf(cards[0])
	var numbers []int
	filled, apart := true, false
	for _, card := range cards {
		here, _ := job.SequenceOf(card)
		if here.Series != first.Series || card[deck.Columns-1] == ' ' {
			return false
		}
		numbers = append(numbers, here.Number)
		isShort := sequenceField(card)[0] == ' '
		filled, apart = filled && !isShort, apart || isShort && hasPoint(beforeSequence(card))
	}
	even := len(cards) > 2 && slices.IsSorted(numbers)
	slices.Sort(numbers)
	for i := 1; i < len(numbers); i++ {
		step := numbers[i] - numbers[i-1]
		if step > maxStep {
			return false
		}
		even = even && step == numbers[1]-numbers[0]
	}
	return apart || (filled || even) && numbers[0] != numbers[len(numbers)-1]
}

// beforeSequence returns the two columns that a sequence number leaves of a row's eighth field.
func beforeSequence(card *deck.Card) []byte { return card[lastDataColumn-2 : lastDataColumn] }

// shareOneNumber reports whether every wide row card ends in the same eight digits, which name the deck. As decimals
// they would be out of keeping: the deck has no other number so long, and they are more than the machine
// holds, or end in a zero that nobody would punch.
func (d *Deck) shareOneNumber(cards []*deck.Card) bool {
	shared := sequenceField(cards[0])
	needless := shared[len(shared)-1] == '0'
	for k := range d.Cards {
		card, use := &d.Cards[k], d.Use(k)
		if use.Role != programs.RowCard {
			continue
		}
		for i := range use.Fields {
			slot := use.Slot(i)
			switch {
			case slot.End() <= lastDataColumn:
				if len(bytes.TrimSpace(slot.Text(card))) > len(shared) {
					return false
				}
			case !bytes.Equal(sequenceField(card), shared) || !hasPoint(beforeSequence(card)):
				return false
			default:
				needless = needless || bytes.ContainsAny(beforeSequence(card), "123456789")
			}
		}
	}
	return needless && len(bytes.Trim(shared, "0")) > 0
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
