package intake_test

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/testkit/recordings"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

// take returns the decks of a stream, and all that was said of them.
func take(stream *intake.Stream) (jobs []*intake.Deck, said string, refusal error) {
	for d, err := range stream.Decks() {
		refusal = err
		if err != nil {
			break
		}
		jobs = append(jobs, d)
		for _, note := range d.Notes.All() {
			said += note.Error() + "\n"
		}
	}
	for _, note := range stream.Closing.All() {
		said += note.Error() + "\n"
	}
	return jobs, said, refusal
}

const source = `‡‡JOB 5
‡‡FORX
*LDISK
C     OUR OWN STAND-IN FOR A LISTING
      DIMENSION B(3,3)
    5 FORMAT (2I5,
     1  12, 13)
      READ 5, K, L
      END
`

func TestTheDeckIsFound(t *testing.T) {
	plain, withBlank := testdeck.Text(t, "bulletin-maximum"), testdeck.Text(t, "blank-card")
	tooWide := strings.Replace(plain, "    3\n", "    4\n", 1)
	transcribed := strings.ToLower(strings.ReplaceAll(source, "‡", "Z"))
	doubled := func(text string) string { return strings.ReplaceAll(text, "\n", "\n\n") }
	for name, c := range map[string]struct{ file, deck, note string }{
		"empty lines at both ends":  {"\n  \n" + plain + "\n\n \n", plain, ""},
		"a title":                   {"Müller's #2\n\n" + plain, plain, `card 1: "Müller's #2" was passed over`},
		"a title that has a number": {"1968 FARM PLAN\n2026-12-20\n-----\n" + plain, plain, "card 3:"},
		"a ruler and a year":        {"1968\n         1         2\n12345678901234567890\n" + plain, plain, "card 3:"},
		"a title in Cyrillic":       {"Ферма\n" + plain, plain, "as a title"},
		"a form feed":               {"\f" + plain + "\f\n", plain, ""},
		"N too large":               {tooWide, tooWide, "the constants, is blank in every row"},
		"a blank card":              {withBlank + "\n", withBlank, ""},
		"double spacing":            {doubled(plain), plain, "double-spaced, so 6 lines were dropped"},
		"CR CR LF":                  {strings.ReplaceAll(plain, "\n", "\r\r\n"), plain, "double-spaced"},
		"one stray blank line":      {strings.Replace(plain, "\n  101", "\n\n  101", 1), plain, "1 line was dropped"},
		"a blank card, doubled":     {doubled(withBlank), withBlank, "double-spaced"},
		"a blank card, and more":    {withBlank + "    1    2    3\n", withBlank, "card 7: 1 card left over"},
		"two decks":                 {plain + plain, plain, "if the file holds several decks, use --batch"},
		"a whole job":               {source + plain + "‡‡‡‡\n", plain, "cards 1-9 are control cards and FORTRAN"},
		"a job, transcribed":        {transcribed + "*DATA\n" + plain + "ZZZZ END OF JOB\n", plain, "not compiled"},
	} {
		jobs, said, err := take(testdeck.Stream(c.file, testdeck.Setup(t, "")))
		if err != nil || !slices.Equal(jobs[0].Cards, testdeck.Deck(t, c.deck).Cards) {
			t.Errorf("%s: another deck, or %v", name, err)
		}
		tooMany := c.note == "" && said != "" || strings.Contains(name, "job") && strings.Count(said, "\n") != 1
		if !strings.Contains(said, c.note) || tooMany {
			t.Errorf("%s: the notes are %q, want %q", name, said, c.note)
		}
	}
}

func withRow(t *testing.T, row string) string {
	return strings.Replace(testdeck.Text(t, "bulletin-maximum"), "       -2.       -3.       24.", row, 1)
}

func TestRefusals(t *testing.T) {
	plain := testdeck.Text(t, "bulletin-maximum")
	sizes := func(card string) string { return strings.Replace(plain, "    4    3", card, 1) }
	withoutLast := strings.TrimSuffix(plain, "    1    2    0\n")
	for _, c := range [][2]string{
		{"", "there are no data cards"},
		{"Maximize\n z: x\nEnd x\n", "no deck was found"},
		{strings.Replace(source, "END", "STOP", 1) + plain, "card 5: this is FORTRAN source, but no END card"},
		{sizes("    0    3"), "card 1, columns 1-5: M is 0, and must be at least 1"},
		{sizes("    4   -3"), "N is -3"},
		{sizes("   15   14"), "has room for 14; use --dimension 15x14 --core 40000. The 1620 checked no subscript"},
		{sizes("    4   15"), "use --dimension 4x15."},
		{sizes(" 9999 9999"), "no --dimension or --core helps"},
		{sizes("   4    3 "), "M is read as 40, because blanks"},
		{sizes("4    3"), "M cannot be read"},
		{sizes("    4    O"), `N cannot be read: "O" has the letter O`},
		{sizes("   4.   3."), "a point, where a whole number is wanted"},
		{sizes("         4    3"), "shifted to the right by 5 columns"},
		{"Maximize\n z: x\nSubject To\n 2 x <= 3\n", "card 3: this looks like a model in LP or MPS"},
		{sizes("4 3"), "card 1, column 3: the numbers are separated by blanks"},
		{sizes("4,3"), "separated by commas"},
		{withoutLast, "test:7: too few cards: card 7 (column labels) was expected"},
		{withoutLast + "\n\n", "empty lines at the end are no cards"},
		{strings.ReplaceAll(withoutLast, "\n", "\n\n"), "(column labels) was expected"},
		{withRow(t, "-2.\t-3.\t24."), "card 2, column 4: a tab has no certain width"},
		{withRow(t, "-2.;-3.;24."), "';' (U+003B); lp68 punch"},
		{withRow(t, "-2. -3. 24."), "card 2, column 5: the numbers are separated by blanks"},
		{withRow(t, "2 3 24"), "lp68 punch"},
		{withRow(t, "-2, -3, 24"), "separated by commas"},
		{withRow(t, "-2,-3,24.5"), "separated by commas"},
		{withRow(t, "        -2.       -3.       24."), "not in their columns"},
		{withRow(t, "-2. -3."), "not in their columns"},
		{strings.Replace(plain, "  101  102  103  999", "101 102 103 999", 1), "(row labels)"},
		{withRow(t, fmt.Sprintf("%-80sX", "       -2.")), "card 2, column 81: the text runs past"},
		{plain + strings.Repeat("\n", deck.MaxCards), "at most 100,000 cards"},
		{testdeck.Text(t, "memo484-section-5"), "try --program memo484"},
	} {
		_, _, err := take(testdeck.Stream(c[0], testdeck.Setup(t, "")))
		if err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%.60q: %v, want %q", c[0], err, c[1])
		}
	}
	_, _, err := take(testdeck.Stream(plain, testdeck.Setup(t, "memo484")))
	if err == nil || !strings.Contains(err.Error(), "try --program bulletin493") {
		t.Errorf("the memo's program on a bulletin deck: %v", err)
	}
}

func TestFieldNotes(t *testing.T) {
	for _, c := range []struct {
		row, want string
		misread   bool
	}{
		{"       -2.       -3.       2O.", "test:2:21: card 2, columns 21-30: \"2O.\" has the letter O; " +
			"the 1620 reads this field as zero (ER F7)\n" +
			"       -2.       -3.       2O.\n" +
			"                            ^\n", true},
		{"      -2,5      -3,0      24,5", `"-2,5" has a comma`, true},
		{"       -2.                24,5", "has a comma", true},
		{"       -2.       -3.     2.4E1", "has an exponent", true},
		{"       -2.       3.-       24.", "a sign that does not come first", true},
		{"       -2.     1.2.3       24.", "a second point", true},
		{"       -2.       -3.        24", "reads it as 0.0024", false},
		{"       -2.       -3.24", "is read as 240000, because blanks", false},
		{"       -2.       -3.  2 4.", "is read as 204", false},
		{"       -2.       -3.       24.        7.", `"7." is never read`, false},
		{"       -2.       -3.       24.  LAND IN 1968", "", false},
		{".123456789-2345.6789123456789.", "", false},
	} {
		jobs, said, err := take(testdeck.Stream(withRow(t, c.row), testdeck.Setup(t, "")))
		if err != nil || !strings.Contains(said, c.want) || c.want == "" && said != "" || jobs[0].Misread != c.misread {
			t.Errorf("%q: %v %q, want %q", c.row, err, said, c.want)
		}
	}
}

// The recordings have each odd field by itself. In a deck it must still reach the machine.
func TestNoRecordedFieldIsRefused(t *testing.T) {
	for _, row := range recordings.Table(t, "read-fields.tsv") {
		field := strings.Trim(row[1], "[]")
		for place := range 3 {
			fields := []string{"       -2.", "       -3.", "       24."}
			fields[place] = field
			text := withRow(t, strings.Join(fields, ""))
			if row[0] == "I5" {
				text = strings.Replace(testdeck.Text(t, "bulletin-maximum"), fmt.Sprintf("  10%d", place+1), field, 1)
			}
			jobs, _, err := take(testdeck.Stream(text, testdeck.Setup(t, "")))
			if err != nil || jobs[0].Misread != (row[3] == "F7") {
				t.Errorf("%s in place %d: %v", row[1], place+1, err)
			}
		}
	}
}

func TestSequenceNumbersCollideWithTheEighthField(t *testing.T) {
	for _, style := range []string{"LP%06d", "%08d", "%8d"} {
		for name, collides := range map[string]bool{"machine-centers": false, "wide-8": true} {
			text := ""
			for n, line := range strings.Split(strings.TrimSuffix(testdeck.Text(t, name), "\n"), "\n") {
				text += fmt.Sprintf("%-72.72s"+style+"\n", line, 10+10*n)
			}
			jobs, said, err := take(testdeck.Stream(text, testdeck.Setup(t, "")))
			if err != nil || jobs[0].Misread != collides || strings.Contains(said, "73-80 collides") != collides {
				t.Errorf("%s numbered %s: %v %q", name, style, err, said)
			}
		}
	}
}

func TestBatch(t *testing.T) {
	plain, withBlank := testdeck.Text(t, "bulletin-maximum"), testdeck.Text(t, "blank-card")
	doubled := strings.ReplaceAll(plain, "\n", "\n\n")
	text := withBlank + plain + "\nSECOND FARM\n" + doubled + withBlank + "   15    3\n"
	stream := testdeck.Stream(text, testdeck.Setup(t, ""))
	stream.Batch = true
	jobs, _, err := take(stream)
	for i, want := range []string{withBlank, plain, plain, withBlank} {
		if i >= len(jobs) || !slices.Equal(jobs[i].Cards, testdeck.Deck(t, want).Cards) {
			t.Fatalf("deck %d is not as it was put in (%v)", i+1, err)
		}
	}
	if err == nil || !strings.Contains(err.Error(), "deck 5, which begins at card 36") {
		t.Errorf("the bad deck: %v", err)
	}
}

type endless string

func (e endless) Read(p []byte) (n int, err error) {
	for len(p)-n >= len(e) {
		n += copy(p[n:], e)
	}
	return max(n, copy(p, e)), nil
}

func TestEndlessInputIsRefused(t *testing.T) {
	for _, input := range []io.Reader{endless("y\n"), endless("\n"), endless("\x00"), endless(" "), endless("1")} {
		for _, batch := range []bool{false, true} {
			stream := intake.NewStream("stdin", input, deck.Detect, testdeck.Setup(t, ""))
			stream.Batch = batch
			if _, _, err := take(stream); err == nil {
				t.Errorf("%q was taken", input)
			}
		}
	}
}

func TestConversionKeepsEveryCard(t *testing.T) {
	plain := testdeck.Text(t, "redimensioned-20x20")
	stream := testdeck.Stream("\nTITLE\nTitle?\n"+plain+plain+"\n", testdeck.Largest(t, ""))
	cards, err := stream.AllCards()
	want := 2 + 2*strings.Count(plain, "\n")
	if err != nil || len(cards) != want || len(stream.Closing.Shown) != 1 {
		t.Errorf("%d cards, want %d; %v, %v", len(cards), want, err, stream.Closing.Shown)
	}
	if _, err := testdeck.Stream(withRow(t, "2\t3"), testdeck.Setup(t, "")).AllCards(); err == nil {
		t.Error("a tab among the data was given a width")
	}
}
