package job_test

import (
	"fmt"
	"io/fs"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/notes"
)

func cardFile(text string) *job.File { return job.NewFile("f", strings.NewReader(text), deck.Detect) }

func TestLinesKeepTheirNumbersAndTheirText(t *testing.T) {
	f := cardFile("first\n~eof\nx#1;\n\n")
	if f.Peek(2) == nil || f.Peek(3) != nil || f.Err() != nil {
		t.Fatalf("%d lines, %v", len(f.Ahead()), f.Err())
	}
	f.Take(1)
	l := f.Peek(0)
	if l.Number != 3 || l.Text() != "x#1;" || l.Card.String() != "X=1?" || !f.Peek(1).IsBlank() {
		t.Errorf("%+v", l)
	}
	got, want := f.NoteAt(l, 2, 3, "%d", 7).Error(), "f:3:2: card 3, columns 2-4: 7\nx#1;\n ^"
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if len(f.Notes.Shown) != 1 || !strings.HasPrefix(f.Notes.Shown[0].Error(), "f:2: ~eof is a simulator's end mark") {
		t.Errorf("the notes are %v", f.Notes.Shown)
	}
}

func TestAFailureNamesTheFileOrTheCard(t *testing.T) {
	missing := &fs.PathError{Op: "open", Path: "f", Err: fs.ErrNotExist}
	for want, f := range map[string]*job.File{
		"f: file does not exist":        job.NewFile("f", iotest.ErrReader(missing), deck.Text),
		"f: this is no text file":       cardFile("%PDF-1.7"),
		"f:2: card 2: the line is long": cardFile("1\n" + strings.Repeat("1", 70_000)),
		"f:100001: card 100001: a deck": cardFile(strings.Repeat("1\n", deck.MaxCards+1)),
	} {
		if err := f.ReadAll(); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestLinesForAnotherForm(t *testing.T) {
	const holes = "~raw7400\n"
	long := strings.Repeat("1", 81) + "\n\n"
	for _, c := range []struct {
		text  string
		form  deck.Encoding
		cards int
		lost  bool
		note  string
	}{
		{"\n1\n\n2\n\n", deck.SIMH, 3, false, ""},
		{"      END\n1\n\n", deck.SIMH, 3, false, "card 3: each empty line at the end of a job is kept"},
		{holes, deck.CB, 1, false, ""},
		{holes, deck.EBCDIC, 1, true, "12-11-0-1 are no 1620 character"},
		{"~raw4012\n", deck.H80, 1, false, ""},
		{"~raw4012\n", deck.Text, 1, false, "029"},
		{"é\n", deck.Text, 1, false, ""},
		{"é\n", deck.CBN, 1, false, "all twelve holes"},
		{"é\n", job.Picture, 1, false, "becomes ?"},
		{long, deck.Text, 1, false, ""},
		{long, job.Picture, 1, true, "the rest of the line is left out"},
	} {
		var said notes.List
		lines, lost, err := cardFile(c.text).LinesFor(c.form, &said)
		noted := strings.Contains(fmt.Sprint(said.Shown), c.note) && (c.note != "" || len(said.Shown) == 0)
		if err != nil || len(lines) != c.cards || lost != c.lost || !noted {
			t.Errorf("%q as %s: %d cards, lost %v, %v, %v", c.text, c.form, len(lines), lost, said.Shown, err)
		}
	}
}

func TestCardsOutOfOrder(t *testing.T) {
	for numbers, want := range map[string]string{
		"10 20 30 40":           "",
		"10 20 40 30 50":        "4",
		"20 10 30 40":           "2",
		"10 50 20 30 40":        "2",
		"10 30 40 50 20":        "5",
		"30 20 10":              "1 3",
		"10 - 30 - 20":          "5",
		"A1 A2 B1 B2 A3":        "",
		"A1 B2 B1 A2":           "3",
		"10 20 30 10 20":        "",
		"10 20 20 40 50":        "3",
		"10 10 20 30":           "2",
		"10 20 10 40":           "3",
		"10 20 30 20 30 60":     "4 5",
		"A1 A1 A1 A2 A2":        "",
		"10 20 END 5 15":        "",
		"FARM68 FARM68 FARM68":  "",
		"9.5 8.5 7.5":           "",
		"0010| 0030| 0020| 40|": "3",
	} {
		text := ""
		for number := range strings.FieldsSeq(numbers) {
			if number == "END" {
				text += "      END\n"
			} else {
				text += fmt.Sprintf("%80s\n", number)
			}
		}
		f := cardFile(text)
		if err := f.ReadAll(); err != nil {
			t.Fatal(err)
		}
		var named []string
		for _, note := range job.CheckSequence(f.Name, f.Ahead()) {
			named = append(named, fmt.Sprint(note.Line))
		}
		got := strings.Join(named, " ")
		if got != want {
			t.Errorf("%s: the notes name cards %q, want %q", numbers, got, want)
		}
	}
}
