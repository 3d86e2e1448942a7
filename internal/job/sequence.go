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

// CheckSequence returns a note for each card that its sequence number shows to be out of order.
// Cards without a number are passed over. The caller leaves out those whose columns 73-80 are data.
func CheckSequence(file string, lines []Line) []notes.Note {
	var found []notes.Note
	for _, run := range numberedRuns(lines) {
		for i := 1; i < len(run); i++ {
			if run[i].number >= run[i-1].number {
				continue
			}
			stray, other, side := run[i], run[i-1], "before"
			// If the cards after a high number all carry on from those before it, the high one has strayed.
			if i+1 < len(run) && run[i+1].number < other.number && (i == 1 || run[i-2].number <= stray.number) {
				stray, other, side = other, stray, "after"
			}
			place := notes.OnCard(file, stray.Number, stray.Text()).Columns(SequenceColumn, 8)
			found = append(found, place.Note("cards out of order",
				"this card is out of order: its sequence number %s belongs %s %s, which is on card %d. "+
					"The cards are read as they lie", stray.label(), side, other.label(), other.Number))
		}
	}
	return found
}

// numberedRuns groups the cards that were numbered together. Each series is a
// run of its own, and numbering may start afresh after END or at a number used before.
func numberedRuns(lines []Line) (runs [][]numberedLine) {
	current := map[string]int{} // the index in runs of each series
	usedIn := map[Sequence]int{}
	for i := range lines {
		l := &lines[i]
		if sequence, ok := SequenceOf(&l.Card); ok {
			run, started := current[sequence.Series]
			earlier, used := usedIn[sequence]
			if !started || used && earlier == run {
				run = len(runs)
				runs = append(runs, nil)
			}
			current[sequence.Series], usedIn[sequence] = run, run
			runs[run] = append(runs[run], numberedLine{l, sequence.Number})
		}
		if IsEndCard(&l.Card) {
			clear(current)
		}
	}
	return runs
}

// IsEndCard reports whether a card is FORTRAN's END statement, which may have a statement number.
func IsEndCard(card *deck.Card) bool {
	statement := bytes.TrimLeft(card[:SequenceColumn-1], " 0123456789")
	return bytes.HasPrefix(statement, []byte("E")) && string(bytes.ReplaceAll(statement, []byte(" "), nil)) == "END"
}
