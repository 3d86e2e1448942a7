package deck_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/testkit/seeded"
)

const (
	clean        = "    2    2\n      -.25       +3.\n\n  101  999 LABELS\n"
	characterSet = " 0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ+-.,/*$=()@"
)

var encodings = []deck.Encoding{deck.Text, deck.EBCDIC, deck.SIMH, deck.CBN, deck.H80, deck.CB}

func read(t testing.TB, file string) []deck.Card {
	t.Helper()
	cards, err := deck.Read(strings.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return cards
}

func written(t testing.TB, cards []deck.Card, as deck.Encoding) string {
	t.Helper()
	var file strings.Builder
	if err := deck.Write(&file, cards, as); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

func TestEveryFormGivesTheSameCards(t *testing.T) {
	encoded := func(e encoding.Encoding, text string) string {
		file, err := e.NewEncoder().String(text)
		if err != nil {
			t.Fatal(err)
		}
		return file
	}
	records, nulRecords := "", ""
	unmarkedLE := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	for line := range strings.Lines(clean) {
		line = strings.TrimSuffix(line, "\n")
		records += fmt.Sprintf("%-80s", line)
		nulRecords += line + strings.Repeat("\x00", 80-len(line))
	}
	typeset := strings.NewReplacer("-", "–", "  101", "\u00a0\u00a0101").Replace(clean)
	h80 := written(t, read(t, clean), deck.H80)
	for name, file := range map[string]string{
		"UTF-8 with a mark":         "\ufeff" + clean,
		"UTF-16LE":                  encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), typeset),
		"UTF-16BE":                  encoded(unicode.UTF16(unicode.BigEndian, unicode.UseBOM), typeset),
		"UTF-16LE without a mark":   encoded(unmarkedLE, typeset),
		"UTF-16BE without a mark":   encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), clean),
		"Windows-1252":              encoded(charmap.Windows1252, typeset),
		"CRLF":                      strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":                        strings.ReplaceAll(clean, "\n", "\r"),
		"no last line end":          strings.TrimSuffix(clean, "\n"),
		"Ctrl-Z":                    clean + "\x1a",
		"Ctrl-Z after the text":     strings.TrimSuffix(clean, "\n") + "\x1a",
		"blanks past column 80":     strings.ReplaceAll(clean, "\n", strings.Repeat(" ", 200)+"\n"),
		"lower case":                strings.ToLower(clean),
		"minus sign":                strings.ReplaceAll(clean, "-", "−"),
		"ampersand":                 strings.ReplaceAll(clean, "+", "&"),
		"ASCII records":             records,
		"records and one line end":  records + "\r\n",
		"EBCDIC records":            encoded(charmap.CodePage037, records),
		"EBCDIC records, ampersand": encoded(charmap.CodePage037, strings.ReplaceAll(records, "+", "&")),
		"EBCDIC lines":              encoded(charmap.CodePage037, strings.ReplaceAll(clean, "\n", "\u0085")),
		"NULs after the last line":  clean + strings.Repeat("\x00", 5000),
		"NULs before the first":     strings.Repeat("\x00", 300) + clean,
		"NULs in each line":         strings.ReplaceAll(clean, "\n", strings.Repeat("\x00", 70)+"\n"),
		"Ctrl-Z and NULs":           clean + "\x1a\x00\x00\x00",
		"records padded with NULs":  nulRecords,
		"records and a block's end": records + strings.Repeat("\x00", 192),
		"UTF-16 and NULs":           encoded(unmarkedLE, typeset) + strings.Repeat("\x00", 600),
		"line separators":           strings.ReplaceAll(clean, "\n", "\u2028"),
		"manual line breaks":        strings.ReplaceAll(clean, "\n", "\v"),
		"next-line characters":      strings.ReplaceAll(clean, "\n", "\u0085"),
		"H82":                       widenToH82(h80),
	} {
		for _, source := range []io.Reader{strings.NewReader(file), iotest.OneByteReader(strings.NewReader(file))} {
			if cards, err := deck.Read(source); err != nil || !slices.Equal(cards, read(t, clean)) {
				t.Errorf("%s: %q, %v", name, cards, err)
			}
		}
	}
}

// widenToH82 gives each card a fully punched column 0 and 81.
func widenToH82(h80 string) string {
	file := []byte("H82")
	for card := range slices.Chunk([]byte(h80[3:]), 123) {
		var columns []byte
		if _, err := fmt.Sscanf(fmt.Sprintf("fff%xfff", card[3:]), "%x", &columns); err != nil {
			panic(err)
		}
		file = slices.Concat(file, card[:3], columns)
	}
	return string(file)
}

// The bytes are worked out from the formats' descriptions: A is 12-1, and the point 12-3-8.
func TestBinaryLayouts(t *testing.T) {
	for as, want := range map[deck.Encoding]string{
		deck.SIMH:   "\x00\x90\x20\x84\x00\x00",
		deck.CBN:    "\xe4\x40\x61\x02\x40\x40",
		deck.H80:    "H80\x82\x90\x80\x90\x08\x42\x00",
		deck.EBCDIC: "\xc1\x4b\x40",
	} {
		got := written(t, read(t, "A."), as)
		if !strings.HasPrefix(got, want) {
			t.Errorf("%s begins % x, want % x", as, got[:len(want)], want)
		}
	}
}

func TestPunchCode(t *testing.T) {
	for char, want := range map[byte]string{
		' ': "", '0': "0", '9': "9", 'A': "12-1", 'I': "12-9", 'J': "11-1", 'R': "11-9", 'S': "0-2", 'Z': "0-9",
		'+': "12", '-': "11", '/': "0-1", '.': "12-3-8", ')': "12-4-8", '$': "11-3-8", '*': "11-4-8",
		',': "0-3-8", '(': "0-4-8", '=': "3-8", '@': "4-8",
		'|': "0-2-8", '}': "0-7-8", '!': "11-2-8", '"': "12-7-8", ']': "11-0",
	} {
		got := deck.PunchesOf(char).String()
		if got != want {
			t.Errorf("%c is punched %s, want %s", char, got, want)
		}
	}
}

func TestEveryConversionReadsBack(t *testing.T) {
	seeded.Check(t, 200, func(r *rapid.T) {
		line := rapid.StringOfN(rapid.RuneFrom([]rune(characterSet+`|}!"]`)), 0, 80, -1)
		lines := rapid.SliceOfN(line, 0, 4).Draw(r, "cards")
		cards := read(t, "    4    3\n"+strings.Join(lines, "\n")+"\n")
		for _, as := range encodings {
			got, err := deck.Read(strings.NewReader(written(t, cards, as)))
			if err != nil || !slices.Equal(got, cards) {
				r.Fatalf("%s: %q, %v", as, got, err)
			}
		}
	})
}

func TestRefusalsNameThePlace(t *testing.T) {
	damaged := func(as deck.Encoding, at int, with byte) string {
		file := []byte(written(t, read(t, clean), as))
		file[at] = with
		return string(file)
	}
	for want, file := range map[string]string{
		"card 2: column 3: a tab":                          "1\n  \t2\n",
		"card 1: column 85: the text runs past column 80":  strings.Repeat(" ", 84) + "1\n2\n",
		"card 1: column 2: no 1620 card could hold ';'":    "1;\n",
		"card 1: column 2: no 1620 card could hold 'é'":    "1\xe9\n",
		"card 2: the line is longer than 64 KiB":           "1\n" + strings.Repeat(" ", 70_000) + "\n",
		"card 1: the line is longer than 64 KiB":           strings.Repeat("1", 70_000),
		"at most 100000 cards":                             strings.Repeat("1\n", 100_001),
		"card 3: the file has no line ends":                fmt.Sprintf("%-80s%-80s%-30s", "1", "2", "3"),
		"card 2: column 1: the punches 12-11-0-1 are no":   damaged(deck.SIMH, 161, 0xf0),
		"card 2: column 2 fails its parity check":          damaged(deck.CBN, 162, 0x00),
		"card 2: column 2 has bits outside":                damaged(deck.SIMH, 162, 0x01),
		"card 2: column 4: the mark of a card's first":     damaged(deck.CBN, 167, 0xc0),
		"card 2: the file ends inside this card, after 20": written(t, read(t, clean), deck.CBN)[:180],
		"card 1: column 1 has '1'":                         damaged(deck.CB, 15, '1'),
		"card 1: the line has 100 characters":              written(t, read(t, clean), deck.CB)[:115],
		"a PNG picture":                                    "\x89PNG\r\n\x1a\n",
		"a ZIP archive":                                    "PK\x03\x04\x14\x00",
		"a PDF document":                                   "%PDF-1.7\n",
		"an RTF document":                                  `{\rtf1\ansi`,
		"card 2: the three bytes that begin a card":        damaged(deck.H80, 126, 0x00),
		"card 2: the file ends inside this card, after 40": written(t, read(t, clean), deck.SIMH)[:200],
	} {
		if _, err := deck.Read(strings.NewReader(file)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestUTF16WithoutAMarkIsNotTakenForHoles(t *testing.T) {
	for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		file, _ := unicode.UTF16(order, unicode.IgnoreBOM).NewEncoder().String("Ферма\n" + clean + clean)
		lines, _, err := readLines(file)
		if err != nil || len(lines) != 9 || lines[0].Text() != "Ферма" {
			t.Errorf("%d lines, %v", len(lines), err)
		}
	}
}

func FuzzCardFile(f *testing.F) {
	for _, as := range encodings {
		f.Add([]byte(written(f, read(f, clean), as)))
	}
	f.Add([]byte("\xff\xfe1\x00\r\x00\n\x00"))
	f.Fuzz(func(t *testing.T, file []byte) {
		var cards []deck.Card
		for reader := deck.NewReader(bytes.NewReader(file), deck.Detect); ; {
			card, err := reader.Next()
			if err == nil {
				cards = append(cards, card)
			} else if !errors.As(err, new(*deck.CardError)) {
				break
			}
		}
		again := read(t, written(t, cards, deck.H80))
		if !slices.Equal(again, cards) {
			t.Errorf("%q reads back as %q", cards, again)
		}
	})
}

func Example() {
	cards, err := deck.Read(strings.NewReader("    4    3\r\n     &2.5 corn\r\n"))
	if err != nil {
		panic(err)
	}
	hopper := deck.NewHopper(cards)
	for card := hopper.Feed(); card != nil; card = hopper.Feed() {
		fmt.Printf("%q has in column 10 the punches [%v]\n", card, deck.PunchesOf(card[9]))
	}
	// Output:
	// "    4    3" has in column 10 the punches [3]
	// "     +2.5 CORN" has in column 10 the punches []
}
