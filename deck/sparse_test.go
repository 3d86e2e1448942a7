package deck_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/testkit/seeded"
)

const everyCharacter = `ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-.,/*$=()@|}!"]`

func cardsOf(t testing.TB, lines ...string) (cards []deck.Card) {
	t.Helper()
	for _, line := range lines {
		card, err := deck.ParseCard(line)
		if err != nil {
			t.Fatal(err)
		}
		cards = append(cards, card)
	}
	return cards
}

// misread returns the first form in which the cards do not read back, or "". Where two forms have the very
// same bytes for different cards, no reader could tell, and either reading will do.
func misread(t testing.TB, cards []deck.Card) deck.Encoding {
	t.Helper()
	for _, form := range []deck.Encoding{deck.Text, deck.EBCDIC, deck.SIMH, deck.CBN, deck.H80, deck.CB} {
		file := written(t, cards, form)
		got, err := deck.Read(strings.NewReader(file))
		if err != nil || !slices.Equal(got, cards) && (form != deck.EBCDIC || written(t, got, deck.CBN) != file) {
			return form
		}
	}
	return ""
}

func TestShortDecksReadBack(t *testing.T) {
	for _, char := range strings.Split(everyCharacter, "") {
		for _, lines := range [][]string{
			{char}, {char, ""}, {"", char}, {char, "", ""}, {char, "", "", "B"}, {char, "", char, ""},
			{char + char}, {" " + char}, {char + "A" + char}, {strings.Repeat(char, deck.Columns/4)},
		} {
			form := misread(t, cardsOf(t, lines...))
			if form != "" {
				t.Errorf("%q does not read back from %s", lines, form)
			}
		}
	}
}

func TestRandomSparseDecksReadBack(t *testing.T) {
	seeded.Check(t, 1000, func(rt *rapid.T) {
		cards := cardsOf(t, make([]string, rapid.IntRange(1, 6).Draw(rt, "cards"))...)
		column := rapid.OneOf(rapid.IntRange(0, 2), rapid.IntRange(0, deck.Columns-1))
		for range rapid.IntRange(0, 6).Draw(rt, "characters") {
			card := &cards[rapid.IntRange(0, len(cards)-1).Draw(rt, "card")]
			card[column.Draw(rt, "column")] = rapid.SampledFrom([]byte(everyCharacter)).Draw(rt, "character")
		}
		form := misread(t, cards)
		if form != "" {
			rt.Fatalf("%q does not read back from %s", cards, form)
		}
	})
}

func TestASpreadsheetsQuotesAreRemovedWithARemark(t *testing.T) {
	full := strings.Repeat("1,", deck.Columns/2)
	for line, want := range map[string]string{
		`"   10 READ 2, A"`: "   10 READ 2, A",
		`"A ""B"", C"  `:    `A "B", C`,
		`"` + full + `"`:    full,
		`""`:                "",
		`""JOB`:             `""JOB`,
		`"A" AND "B"`:       `"A" AND "B"`,
		`"`:                 `"`,
	} {
		lines, remarks, err := readLines(line + "\r\nEND\r\n")
		if err != nil || lines[0].Card.String() != want || lines[0].Problem != nil ||
			strings.Contains(remarks, "quotation marks") == (line == want) {
			t.Errorf("%s gives %v, with the remarks %q and the error %v", line, lines, remarks, err)
		}
	}
}
