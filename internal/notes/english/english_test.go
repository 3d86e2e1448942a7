package english_test

import (
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/notes/english"
)

func TestPhrases(t *testing.T) {
	long := strings.Repeat("x", 70)
	for _, c := range [][2]string{
		{english.Number(999), "999"},
		{english.Number(1234567), "1,234,567"},
		{english.Number(-123456), "-123,456"},
		{english.Count(1, "card"), "1 card"},
		{english.Count(2000, "card"), "2,000 cards"},
		{english.List(nil, "or"), ""},
		{english.List([]string{"a"}, "or"), "a"},
		{english.List([]string{"a", "b", "c"}, "or"), "a, b or c"},
		{english.Printable("é\x1b[2J\tend", 6), "é?[2J ..."},
		{english.Quote("a\nb"), `"a b"`},
		{english.Columns([][]string{{"é", "1", "2"}, {"abc", "10", "20"}}, "lr"), "é     1   2\nabc  10  20\n"},
		{english.Indent("a\n\nb\n"), "  a\n\n  b\n"},
		{english.Wrap(long + " 1234567 end"), long + " 1234567\nend\n"},
		{english.Wrap(long + " cafe\u0301567"), long + " cafe\u0301567\n"},
		{english.Columns([][]string{{"東京", "1"}, {"e\u0301", "2"}}, "l"), "東京  1\ne\u0301     2\n"},
		{english.Wrap(long + " row 12345"), long + "\nrow 12345\n"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
