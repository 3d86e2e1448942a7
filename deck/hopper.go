package deck

// Hopper feeds cards to the reader, one at a time.
type Hopper struct {
	cards  []Card // those that remain
	fed    int
	refill func() []Card
}

// NewHopper stacks the cards, first card first. It does not copy them.
func NewHopper(cards []Card) *Hopper {
	return &Hopper{cards: cards}
}

// NewHopperFunc returns a hopper that calls refill whenever it is empty and is
// asked for more, as an operator would load it. No cards from refill means the end.
func NewHopperFunc(refill func() []Card) *Hopper {
	return &Hopper{refill: refill}
}

// Feed returns the next card, or nil when the hopper is empty.
func (h *Hopper) Feed() *Card {
	if h.Left() == 0 {
		return nil
	}
	card := &h.cards[0]
	h.cards, h.fed = h.cards[1:], h.fed+1
	return card
}

// Fed returns how many cards have been taken.
func (h *Hopper) Fed() int { return h.fed }

// Left returns how many cards are in the hopper. It is 0 only if no more will come.
func (h *Hopper) Left() int {
	if len(h.cards) == 0 && h.refill != nil {
		h.cards = h.refill()
	}
	return len(h.cards)
}
