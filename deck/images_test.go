package deck_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/testkit/seeded"
)

// readLines returns every line of a file, and the reader's remarks as text.
func readLines(file string) (lines []deck.Line, remarks string, err error) {
	reader := deck.NewReader(strings.NewReader(file), deck.Detect)
	for err == nil {
		var l deck.Line
		err = reader.ReadLine(&l)
		if err == nil {
			lines = append(lines, l)
		}
	}
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return lines, fmt.Sprint(reader.Remarks()), err
}

func converted(file string, to deck.Encoding) (string, error) {
	lines, _, err := readLines(file)
	if err != nil {
		return "", err
	}
	var out strings.Builder
	err = deck.WriteLines(&out, lines, to)
	return out.String(), err
}

// simh returns a card whose first columns have these holes.
func simh(columns ...deck.Punches) string {
	card := make([]byte, 2*deck.Columns)
	for i, holes := range columns {
		card[2*i], card[2*i+1] = byte(holes<<4), byte(holes>>4)
	}
	return string(card)
}

func TestAnyHolesSurviveEveryBinaryForm(t *testing.T) {
	column := rapid.Map(rapid.IntRange(0, 1<<12-1), func(n int) deck.Punches { return deck.Punches(n * 2531 & 0xfff) })
	seeded.Check(t, 200, func(r *rapid.T) {
		original := ""
		for range rapid.IntRange(1, 3).Draw(r, "cards") {
			width := rapid.SampledFrom([]int{0, 5, 79, 80, 80}).Draw(r, "width")
			original += simh(rapid.SliceOfN(column, width, width).Draw(r, "holes")...)
		}
		file := original
		for _, form := range []deck.Encoding{deck.CBN, deck.H80, deck.CB, deck.SIMH} {
			var err error
			file, err = converted(file, form)
			if err != nil {
				r.Fatalf("to %s: %v", form, err)
			}
		}
		if file != original {
			r.Fatalf("% x\nbecame\n% x", original, file)
		}
	})
}

func TestJonesFormatKeepsTheCardStock(t *testing.T) {
	pink := strings.Replace(written(t, read(t, clean), deck.H80), "\x82\x90\x80", "\x9a\xa0\x81", 2)
	if again, err := converted(pink, deck.H80); err != nil || again != pink {
		t.Errorf("% x, %v", again, err)
	}
}

func TestCardsWithoutABlankAreToldFromText(t *testing.T) {
	for _, text := range []string{"3141592653", "0", "ABCDE", ".F", "WXYZ"} {
		cards := read(t, strings.Repeat(strings.Repeat(text, 80/len(text))+"\n", 2))
		for _, as := range encodings {
			got, err := deck.Read(strings.NewReader(written(t, cards, as)))
			if err != nil || !slices.Equal(got, cards) {
				t.Errorf("%s as %s: %q, %v", text, as, got, err)
			}
		}
	}
}

func TestOtherCodesAreReadWithARemark(t *testing.T) {
	lines, remarks, err := readLines(simh(0x80a, 0x00a, 0x812, 0x412, 0xa00, 0x80a, 0xf00, 0x282))
	if err != nil || lines[0].Text() != "+=()0+?|" || lines[0].Problem.Column != 7 || lines[0].Image()[0] != 0x80a {
		t.Fatalf("%+v, %v", lines, err)
	}
	if strings.Count(remarks, "029") != 4 || !strings.Contains(remarks, "{1 5 the punches 12-0") {
		t.Error(remarks)
	}
}

// rewords returns a SIMH file with each of its 16-bit words changed.
func rewords(file string, change func(word uint16) uint16) string {
	var out []byte
	for pair := range slices.Chunk([]byte(file), 2) {
		word := change(uint16(pair[0]) | uint16(pair[1])<<8)
		out = append(out, byte(word), byte(word>>8))
	}
	return string(out)
}

// shortRecords cuts each card of a CBN file after its last punched column.
func shortRecords(file string) (short string) {
	for card := range slices.Chunk([]byte(file), 2*deck.Columns) {
		for bytes.HasSuffix(card, []byte("@@")) {
			card = card[:len(card)-2]
		}
		short += string(card)
	}
	return short
}

func TestWhatOtherToolsWriteIsRead(t *testing.T) {
	cards := read(t, clean)
	words, cbn, cb := written(t, cards, deck.SIMH), written(t, cards, deck.CBN), written(t, cards, deck.CB)
	swap := func(word uint16) uint16 { return word<<8 | word>>8 }
	lower := func(word uint16) uint16 { return word >> 4 }
	for name, c := range map[string]struct{ file, remark string }{
		"swapped bytes":         {rewords(words, swap), "seem swapped"},
		"low bits":              {rewords(words, lower), "12 bits of its word, and"},
		"low bits, swapped":     {rewords(rewords(words, lower), swap), "with the bytes swapped"},
		"a tape mark":           {cbn + "\x8f", "0x8F"},
		"a tape mark inside":    {cbn[:160] + "\x8f" + cbn[160:], "0x8F"},
		"short records":         {shortRecords(cbn), "[]"},
		"short records, marked": {shortRecords(cbn) + "\x8f", "0x8F"},
		"end marks":             {"~EOR\n" + strings.Replace(clean, "\n", "\n~eof\n", 1) + "~\n~eoi", "{3 0 ~eof"},
		"a raw card":            {strings.Replace(clean, "    2    2", "~raw"+strings.Repeat(rawTwo, 2), 1), "[]"},
		"cb with a header":      {"$FILENAME \"A.CB\"\r\n$DATE Fri Dec 3 1999\n\r" + cb, "[]"},
		"cb from Windows":       {"\ufeff" + strings.ReplaceAll(cb, "\n", "\r\n") + "\x1a", "[]"},
		"CR CR LF":              {strings.ReplaceAll(clean, "\n", "\r\r\n"), "CR CR LF"},
	} {
		lines, remarks, err := readLines(c.file)
		same := slices.EqualFunc(lines, cards, func(l deck.Line, card deck.Card) bool { return l.Card == card })
		if err != nil || !same || !strings.Contains(remarks, c.remark) {
			t.Errorf("%s: %d cards, %v, with the remarks %s", name, len(lines), err, remarks)
		}
	}
}

const rawTwo = "00000000000000000200" // four blank columns and a 2, in octal

func TestFilesWrittenByTheFirstReleaseOpen(t *testing.T) {
	numbered := fmt.Sprintf("%-72sFARM0050\n", "      -.25       +3.")
	want := read(t, "H80 TITLE\n    2    2\n"+characterSet[1:]+"\n\n"+numbered)
	for _, as := range []deck.Encoding{deck.Text, deck.EBCDIC, deck.SIMH, deck.CBN, deck.H80} {
		file, err := os.ReadFile("testdata/d9bb74a/cards." + string(as))
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(read(t, string(file)), want) || written(t, want, as) != string(file) {
			t.Errorf("%s is read or written differently now", as)
		}
	}
}

func TestALineIsFilledWhateverItsFault(t *testing.T) {
	for _, c := range []struct {
		typed, card string
		fault       deck.Fault
		column      int
	}{
		{"a;b é c", "A?B ? C", deck.UnknownColumn, 2},
		{"é\tb", "?       B", deck.Tab, 2},
		{"é" + strings.Repeat("1", 80), "?" + strings.Repeat("1", 79), deck.TooLong, 81},
		{"\u00ad2.", "?2.", deck.UnknownColumn, 1},
	} {
		lines, _, err := readLines(c.typed + "\n\n")
		if err != nil {
			t.Fatal(err)
		}
		l, problem := lines[0], lines[0].Problem
		if l.Card.String() != c.card || l.Text() != c.typed || problem.Fault != c.fault || problem.Column != c.column {
			t.Errorf("%q gives %q, %+v", c.typed, l.Card, l.Problem)
		}
	}
}

func TestOtherSpellings(t *testing.T) {
	card, err := deck.ParseCard("x#a%1¤&b%2<'’‡|}!”]\u200b")
	want := `X=A(1)+B(2)@@||}!"]`
	if err != nil || card.String() != want {
		t.Errorf("%q, %v; want %q", card, err, want)
	}
}
