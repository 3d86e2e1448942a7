package intake_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/testkit/testdeck"
)

// told returns the numbers of the decks that would run, and every note and refusal.
func told(t *testing.T, program, text string, batch bool) (ran []int, said string) {
	t.Helper()
	stream := testdeck.Stream(text, testdeck.Setup(t, program))
	stream.Batch = batch
	for d, err := range stream.Decks() {
		if d != nil {
			said += fmt.Sprintln(d.Notes.All())
		}
		if err != nil {
			said += err.Error() + "\n"
		} else {
			ran = append(ran, d.Number)
		}
	}
	return ran, strings.ReplaceAll(said+fmt.Sprintln(stream.Closing.All()), "[]\n", "")
}

// rearranged returns the given cards of a deck, counted from 1.
func rearranged(text string, cards ...int) (result string) {
	lines := strings.SplitAfter(text, "\n")
	for _, card := range cards {
		result += lines[card-1]
	}
	return result
}

// withSequence numbers a deck's cards from the first one given, in steps of ten.
func withSequence(text, style string, from int) (result string) {
	for n, line := range strings.Split(strings.TrimSuffix(text, "\n"), "\n") {
		if n+1 >= from {
			line = fmt.Sprintf("%-72.72s"+style, line, 10+10*n)
		}
		result += line + "\n"
	}
	return result
}

func TestSlipsGetTheRightAdvice(t *testing.T) {
	plain, wide := testdeck.Text(t, "bulletin-maximum"), testdeck.Text(t, "wide-8")
	numbered := withSequence(plain, "FARM%04d", 1)
	leftJustified, labels := strings.Repeat("1.        ", 7), "  101  999\n"+rearranged(wide, 5)
	replaced := func(old, with string) string { return strings.Replace(plain, old, with, 1) }
	eighthFields := func(fields ...string) string {
		text := fmt.Sprintf("%5d    8\n", len(fields))
		for _, field := range fields {
			text += strings.Repeat("       -1.", 7) + field + "\n"
		}
		return text + "  101  102  999\n" + rearranged(wide, 5)
	}
	for _, c := range []struct {
		text string
		runs bool
		want string // nothing is said if this is empty
	}{
		{withRow(t, "       -2.       -3.        24."), false, `columns 21-30; move it 1 column to the left`},
		{withRow(t, "-2.      -3.        24."), false, "columns 11-20; move it 1 column to the right"},
		{withRow(t, "                 -3.        24."), true, "move it 1 column to the left"},
		{withRow(t, "       -2.       -3.  24.000000000"), false, "shorten it to 10 characters"},
		{replaced("  102  103", "   102 103"), false, "columns 6-10; move it 1 column to the left"},
		{replaced("    4    3", "    4     3"), false, `Move "3" 1 column to the left`},
		{rearranged(wide, 1) + strings.Repeat("        1.", 7) + "        24.\n", false, `"24." 1 column to the left`},

		{rearranged(plain, 1, 2, 4, 5, 6, 7), false, "card 5: too few cards: a row card is missing"},
		{rearranged(plain, 1, 2, 4, 5, 6, 7) + "END OF JOB\n", false, "a row card is missing"},
		{rearranged(plain, 1, 2, 5, 6, 7), false, "2 row cards are missing"},
		{rearranged(plain, 1, 2, 3, 4, 5, 7), false, "a card of row labels was expected"},
		{rearranged(numbered, 1, 2, 4, 5, 6, 7), false, "sequence numbers skip between cards 2 and 3"},
		{"    2    4\n-1 -2 -1 16\n-3 -1 -2 18\n" + labels, false, "not in their columns"},
		{rearranged(plain, 2, 3, 4, 5, 6, 7), false, "a row of numbers, so the card of sizes is missing"},
		{rearranged(plain, 2, 1, 3, 4, 5, 6, 7), false, "the card of sizes is missing or out of place"},
		{rearranged(plain, 6, 7), false, "a card of labels, so the card of sizes is missing"},
		{"     " + strings.ReplaceAll(plain, "\n", "\n     "), false, "if the whole deck is indented"},
		{replaced("  101  102  103  999", ""), true, "(row labels) is blank"},
		{replaced("  103  999", "  103"), true, "has 3 of its 4 labels"},
		{replaced("    2    0", "    2"), true, ""},
		{replaced("        3.        2.        0.", "    3 0000    2 0000        0"), true, "is read as 30,"},

		{numbered, true, ""},
		{"    2    8\n" + leftJustified + "6.2\n" + leftJustified + "0.5\n" + labels, true, ""},
		{rearranged(numbered, 1, 3, 2, 4, 5, 6, 7), true, "FARM0020 belongs before FARM0030"},
		{rearranged(numbered, 2, 1, 3, 4, 5, 6, 7), false, "FARM0010 belongs before FARM0020"},
		{rearranged(numbered, 1, 2, 2, 4, 5, 6, 7), true, "FARM0020 is on card 2 too"},
		{eighthFields("9.31070030", "8.31070010", "0.31070020"), true, "collides"},
		{eighthFields("9.31070030", "8.31070010", "0.31070020"), true, "out of order"},
		{eighthFields("9.31070010", "8.31070010", "0.31070020"), true, "collides"},
		{eighthFields("9.       3", "8.       1", "0.       2"), true, "collides"},
		{eighthFields("9.31070000", "8.31070000", "0.31070000"), true, "collides"},
		{eighthFields("-.33333333", "-.33333333", "-.33333333"), true, ""},
		{eighthFields("1.33333333", "2.33333333", "        0."), true, ""},
		{eighthFields("9.00000000", "8.00000000", "0.00000000"), true, ""},
		{withSequence(wide, "%08d", 2), true, "collides"},
		{withSequence(rearranged(wide, 1, 2, 3), "%08d", 2) + rearranged(wide, 4, 5), true, "collides"},

		{withRow(t, "       -2.       -3.       24.        7.LAND"), true, `"7." is never read`},
		{withRow(t, "       -2.       -3.       24.         7  LAND"), true, `"7" is never read`},
		{withRow(t, fmt.Sprintf("%-78s7.", "       -2.       -3.       24.")), true, `"7." is never read`},
		{withRow(t, "       -2.       -3.       24.  1968 PLAN"), true, ""},
		{withRow(t, "       -2.       -3.       24.  Müller;\tland | ]"), true, ""},
		{withRow(t, "       -2.       -3.       2é."), false, "column 29: no 1620 card could hold 'é'"},
		{withRow(t, "       -2.       -3.       24|"), true, "has a record mark"},

		{"   11    4   68\n" + plain, true, "as a title"},
		{"12 20 1968\nFARM\n\n" + plain, true, `"12 20 1968" was passed over as a title`},
		{"1.5 2.5 MIX\n" + plain, true, "as a title"},
		{"    5 IF(K)1,2,3\n      END\n" + plain, true, "cards 1-2 are control cards and FORTRAN source"},
		{"      X=F(\n     1  12)\n      PRINT 5,X\n      END\n" + plain, true, "cards 1-4 are control cards"},
	} {
		ran, said := told(t, "", c.text, false)
		if (len(ran) == 1) != c.runs || !strings.Contains(said, c.want) || c.want == "" && said != "" {
			t.Errorf("%s\nran %v, and was told\n%s\nwant %q", c.text, ran, said, c.want)
		}
	}
}

func TestABatchGoesOnAfterABadDeck(t *testing.T) {
	good := testdeck.Text(t, "bulletin-maximum")
	sizes := func(card string) string { return strings.Replace(good, "    4    3", card, 1) }
	for name, bad := range map[string]string{
		"a tab":           withRow(t, "-2.\t-3.\t24."),
		"free form":       withRow(t, "2 3 24"),
		"too large":       sizes("   15    3"),
		"a tab in sizes":  sizes("4\t3"),
		"a row lost":      rearranged(good, 1, 2, 4, 5, 6, 7),
		"a row lost, gap": rearranged(good, 1, 2, 4, 5, 6, 7) + "\n",
		"labels lost":     rearranged(good, 1, 2, 3, 4, 5, 6),
		"only sizes":      rearranged(good, 1),
	} {
		ran, said := told(t, "", good+bad+good+bad+good, true)
		if !slices.Equal(ran, []int{1, 3, 5}) || !strings.Contains(said, "2 of 5 decks refused: decks 2 and 4") {
			t.Errorf("%s: ran %v\n%s", name, ran, said)
		}
	}
	bad := withRow(t, "2 3 24")
	for text, want := range map[string]string{
		good + "Subject To\n" + good:             "the rest of the file was not read",
		bad + bad + good:                         "2 of 3 decks refused: decks 1 and 2",
		strings.Repeat(bad, 12):                  "9, 10 and 2 more",
		good + sizes("4 3") + sizes("4 3"):       "the rest of the file, from card 9 on, was not read",
		bad + sizes("4 3") + good:                "from here to card 14 were passed over with deck 1",
		good + bad + strings.Repeat("1", 70_000): "the rest of the file was not read",
	} {
		_, said := told(t, "", text, true)
		if !strings.Contains(said, want) {
			t.Errorf("got %s, want %q", said, want)
		}
	}
}

func TestTheMemoStopsAtABadProblemAndSaysSo(t *testing.T) {
	good := testdeck.Text(t, "memo484-unbound")
	tabbed := withSequence(good, "MILL%04d", 1)
	tabbed = strings.ReplaceAll(tabbed, "        ", "\t")
	ran, said := told(t, "memo484", good+strings.Replace(tabbed, "  ", "\t", 1)+good, false)
	if len(ran) != 1 || !strings.Contains(said, "a tab") || !strings.Contains(said, "the file was not read") {
		t.Errorf("ran %v\n%s", ran, said)
	}
}
