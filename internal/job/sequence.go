package job

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/notes"
)

// SequenceColumn is the first of the columns 73-80. Cards were numbered there, so that a dropped deck could be sorted.
const SequenceColumn = 73

// Sequence is a card's sequence number, like FARM0030.
type Sequence struct {
	Series string // what stands around the digits, like FARM
	Number int
}

// SequenceOf returns the number in a card's columns 73-80, if they look like one.
func SequenceOf(card *deck.Card) (sequence Sequence, ok bool) {
	const digits = "0123456789"
	field := card[SequenceColumn-1:]
	end := bytes.LastIndexAny(field, digits) + 1
	if end == 0 || bytes.IndexByte(field, '.') >= 0 {
		return Sequence{}, false
	}
	name := bytes.TrimRight(field[:end], digits)
	number, _ := strconv.Atoi(string(field[len(name):end])) // at most eight digits
	return Sequence{string(bytes.TrimSpace(name)) + string(bytes.TrimSpace(field[end:])), number}, true
}

type numberedLine struct {
	*Line
	number int
}

func (n numberedLine) label() string { return strings.TrimSpace(string(n.Card[SequenceColumn-1:])) }

func (n numberedLine) place(file string) notes.Place {
	return notes.OnCard(file, n.Number, n.Text()).Columns(SequenceColumn, 8)
}

// CheckSequence returns a note for each card that its sequence number shows to be doubled or out of order.
// Cards without a number are passed over. The caller leaves out those whose columns 73-80 are data.
func CheckSequence(file string, lines []Line) []notes.Note {
	var found []notes.Note
	for _, run := range numberedRuns(lines) {
		run, repeats := withoutRepeats(file, run)
		found = append(found, repeats...)
		for i := 1; i < len(run); i++ {
			if run[i].number >= run[i-1].number {
				continue
			}
			stray, other, side := run[i], run[i-1], "before"
			// If the cards after a high number all carry on from those before it, the high one has strayed.
			if i+1 < len(run) && run[i+1].number < other.number && (i == 1 || run[i-2].number <= stray.number) {
				stray, other, side = other, stray, "after"
			}
			found = append(found, stray.place(file).Note("cards out of order",
				"this card is out of order: its sequence number %s belongs %s %s, which is on card %d. "+
					"The cards are read as they lie", stray.label(), side, other.label(), other.Number))
		}
	}
	return found
}

// withoutRepeats keeps the first card with each number, and has a note on each other one.
// Where half of the cards or more repeat a number, it names their deck, like FARM68, and needs no note.
func withoutRepeats(file string, run []numberedLine) (kept []numberedLine, repeats []notes.Note) {
	first := map[int]numberedLine{}
	for _, l := range run {
		earlier, used := first[l.number]
		if !used {
			first[l.number], kept = l, append(kept, l)
			continue
		}
		repeats = append(repeats, l.place(file).Note("repeated sequence numbers",
			"the sequence number %s is on card %d too, so a card may be doubled, or stand in the place of a lost one. "+
				"The cards are read as they lie", l.label(), earlier.Number))
	}
	if len(repeats) >= len(kept) {
		return kept, nil
	}
	return kept, repeats
}

// numberedRuns groups the cards that were numbered together. Each series is a
// run of its own, and numbering may start afresh after END or from its first number.
func numberedRuns(lines []Line) (runs [][]numberedLine) {
	current := map[string]int{} // the index in runs of each series
	for i := range lines {
		l := &lines[i]
		if sequence, ok := SequenceOf(&l.Card); ok {
			run, started := current[sequence.Series]
			if !started || startsAfresh(runs[run], sequence.Number, lines[i+1:]) {
				run = len(runs)
				runs = append(runs, nil)
			}
			current[sequence.Series] = run
			runs[run] = append(runs[run], numberedLine{l, sequence.Number})
		}
		if IsEndCard(&l.Card) {
			clear(current)
		}
	}
	return runs
}

// startsAfresh tells a new start from a copy of a run's first card, after which the old numbers go on.
func startsAfresh(run []numberedLine, number int, after []Line) bool {
	last := run[len(run)-1].number
	if number != run[0].number || number == last {
		return false
	}
	if len(after) == 0 {
		return true
	}
	next, ok := SequenceOf(&after[0].Card)
	return !ok || next.Number <= last
}

// IsEndCard reports whether a card is FORTRAN's END statement, which may have a statement number.
func IsEndCard(card *deck.Card) bool {
	statement := bytes.TrimLeft(card[:SequenceColumn-1], " 0123456789")
	return bytes.HasPrefix(statement, []byte("E")) && string(bytes.ReplaceAll(statement, []byte(" "), nil)) == "END"
}
