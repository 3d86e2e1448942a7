package notes_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/lp68/lp68/internal/notes"
)

func TestANoteNamesItsPlace(t *testing.T) {
	card := notes.OnCard("f", 2, "ABCDE")
	for want, place := range map[string]notes.Place{
		"f: why":          notes.In("f"),
		"f:7: why":        notes.At("f", 7),
		"f:7: why\nx?[2J": notes.At("f", 7).Showing("x\x1b[2J"),

		"f:2: card 2: why\nABCDE":                      card,
		"f:2:3: card 2, column 3: why\nABCDE\n  ^":     card.Columns(3, 1),
		"f:2:2: card 2, columns 2-5: why\nABCDE\n   ^": card.Columns(2, 4).PointingAt(4),
	} {
		got := place.Errorf("%s", "why").Error()
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestNotesOfAKindAreCountedAfterFive(t *testing.T) {
	var out strings.Builder
	w := notes.Writer{Out: &out}
	for range 2 {
		var list, moved notes.List
		for line := range 7 {
			list.Add(notes.At("f", line+1).Note("slips", "a slip"))
		}
		list.Add(notes.In("f").Note("titles", "a title"))
		list.MoveTo(&moved)
		w.Write(&list) // empty now
		w.Write(&moved)
	}
	w.Close()
	said := out.String()
	if strings.Count(said, "a slip") != 5 || strings.Count(said, "a title") != 2 ||
		!strings.HasSuffix(said, "lp68: and 9 more notes on slips\n") {
		t.Error(said)
	}
}

func TestARefusalKeepsItsPlace(t *testing.T) {
	var out strings.Builder
	w := notes.Writer{Out: &out, Colour: true}
	w.Refuse(fmt.Errorf("wrapped: %w", notes.At("f", 1).Errorf("why")))
	w.Colour = false
	w.Refuse(errors.New("100%"))
	want := "\x1b[1mf:1:\x1b[0m why\nlp68: 100%\n"
	if out.String() != want {
		t.Errorf("got %q, want %q", out.String(), want)
	}
}

func TestProgressIsShownAFewTimesASecondOnATerminal(t *testing.T) {
	for terminal, want := range map[bool]int{true: 4, false: 0} {
		synctest.Test(t, func(t *testing.T) { // with a clock that only Sleep moves
			var out strings.Builder
			w := notes.Writer{Out: &out, Terminal: terminal, SharesScreen: true}
			for range 1000 {
				w.BeforeOutput()
				w.Progress("ran")
				time.Sleep(time.Millisecond)
			}
			got := strings.Count(out.String(), "ran")
			if got != want {
				t.Errorf("%d lines in a second, want %d", got, want)
			}
		})
	}
}

func TestANoteErasesProgress(t *testing.T) {
	var out strings.Builder
	w := notes.Writer{Out: &out, Terminal: true}
	w.Progress("ran")
	w.BeforeOutput() // standard output goes elsewhere
	out.WriteString("|")
	w.Say("note")
	want := "\r\rran|\r   \rlp68: note\n"
	if out.String() != want {
		t.Errorf("got %q, want %q", out.String(), want)
	}
}
