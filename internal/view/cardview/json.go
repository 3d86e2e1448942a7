package cardview

import (
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/notes"
)

// Deck is the field-by-field view of a deck, for JSON.
type Deck struct {
	File    string       `json:"file"`
	Number  int          `json:"deck"`
	Program string       `json:"program"`
	Cards   []Card       `json:"cards"`
	Notes   []notes.Note `json:"notes"`
}

// Card is a card, what the program uses it for, and what it reads there.
type Card struct {
	Line   int     `json:"line"`
	Text   string  `json:"text"`
	Use    string  `json:"use"`
	Fields []Field `json:"fields"`
}

// Describe returns every field of a deck.
func Describe(d *intake.Deck) Deck {
	view := Deck{File: d.File, Number: d.Number, Program: d.Setup.Name, Notes: d.Notes.All()}
	for k, card := range d.Cards {
		use := d.Use(k)
		view.Cards = append(view.Cards, Card{d.Lines[k], card.String(), use.Name(), Fields(d, k)})
	}
	return view
}
