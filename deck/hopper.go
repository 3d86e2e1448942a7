package deck

// Hopper feeds cards to the reader, one at a time.
type Hopper struct {
	cards []Card
	fed   int
}

// NewHopper stacks the cards, first card first. It does not copy them.
func NewHopper(cards []Card) *Hopper {
	return &Hopper{cards: cards}
}

// Feed returns the next card, or nil when the hopper is empty.
func (h *Hopper) Feed() *Card {
	if h.Left() == 0 {
		return nil
	}
	h.fed++
	return &h.cards[h.fed-1]
}

// Fed returns how many cards have been taken.
func (h *Hopper) Fed() int { return h.fed }

// Left returns how many cards remain.
func (h *Hopper) Left() int { return len(h.cards) - h.fed }
