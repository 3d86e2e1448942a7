package check

import (
	"fmt"

	"github.com/lp68/lp68/internal/notes/english"
)

// Tally counts the verdicts of a batch.
type Tally struct {
	Refused int
	counts  map[Verdict]int
}

// Add counts a verdict.
func (t *Tally) Add(verdict Verdict) {
	if t.counts == nil {
		t.counts = map[Verdict]int{}
	}
	t.counts[verdict]++
}

// Total returns how many verdicts there have been.
func (t *Tally) Total() (total int) {
	for _, count := range t.counts {
		total += count
	}
	return total
}

func (t *Tally) String() string {
	text := fmt.Sprintf("%s: %d %s, %d %s, %d %s, %d %s", english.Count(t.Total()+t.Refused, "deck"),
		t.counts[Agrees], Agrees, t.counts[WrongOutcome], WrongOutcome,
		t.counts[WrongOptimum], WrongOptimum, t.counts[Endless], Endless)
	if t.Refused > 0 {
		text += fmt.Sprintf(", %d refused", t.Refused)
	}
	return text
}
