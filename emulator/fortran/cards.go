package fortran

import (
	"slices"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator/fortran/internal/syntax"
)

// Role is what a card of a job is for.
type Role string

// The roles.
const (
	Control Role = "control" // for the Monitor, which was the 1620's operating system, or for the compiler
	Comment Role = "comment"
	Source  Role = "source"
	Data    Role = "data"
	Unread  Role = "unread" // it follows the card that ends the job
)

// Job is a job's cards: the source with its control cards, and then the data.
type Job struct {
	// Source goes up to the last END card, and Data up to any card that ends the job.
	Source, Data []deck.Card
	// DataStart is the count of the cards before the data.
	DataStart int

	marks string // how its cards for the Monitor begin
}

// Split finds the source and the data in a job's cards. It does not copy them.
func Split(cards []deck.Card) Job {
	end := syntax.SourceEnd(cards)
	j := Job{Source: cards[:end], DataStart: end, marks: syntax.MarksOf(cards[:end])}

	// A program that was kept on disk was run by a job of its own, with cards like ||XEQ and *DATA.
	for i := end; i < len(cards) && (j.EndsAt(&cards[i]) || i > end && cards[i][0] == '*'); i++ {
		if string(cards[i][2:5]) == "XEQ" || cards[i][0] == '*' && j.DataStart == i && isOrder(&cards[i]) {
			j.DataStart = i + 1
		}
	}
	j.Data = cards[j.DataStart:]
	last := slices.IndexFunc(j.Data, func(card deck.Card) bool { return j.EndsAt(&card) })
	if last >= 0 {
		j.Data = j.Data[:last]
	}
	return j
}

func isOrder(card *deck.Card) bool { return 'A' <= card[1] && card[1] <= 'Z' }

// EndsAt reports whether a card among the data is one of the Monitor's, which ends the job.
func (j *Job) EndsAt(card *deck.Card) bool { return syntax.IsMonitorCard(card, j.marks) }

// Role returns what a card is for, by its place among those given to [Split], from 0.
func (j *Job) Role(place int, card *deck.Card) Role {
	switch {
	case place < len(j.Source) && syntax.IsComment(card):
		return Comment
	case place < len(j.Source) && !syntax.IsControl(card):
		return Source
	case place < j.DataStart || j.EndsAt(card):
		return Control
	case place < j.DataStart+len(j.Data):
		return Data
	}
	return Unread
}

// IsStatement reports whether a card begins a statement of some FORTRAN, rather
// than being a title, a comment, a control card or data.
func IsStatement(card *deck.Card) bool {
	return !syntax.IsComment(card) && !syntax.IsControl(card) && syntax.IsStatement(card)
}
