package formats_test

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
	"github.com/lp68/lp68/internal/testkit/seeded"
)

func printed(style formats.Style, job func(*formats.Printer)) (string, error) {
	var paper strings.Builder
	printer := formats.NewPrinter(&paper, style)
	job(printer)
	err := printer.Flush()
	return paper.String(), err
}

func count(n int) (list []formats.Value) {
	for i := range n {
		list = append(list, formats.Int(i+1))
	}
	return list
}

func TestPrintFollowsTheFormat(t *testing.T) {
	for _, c := range []struct {
		format     string
		values     int
		paper, asa string
	}{
		{"(1H ,2I2)", 5, " 1 2\n 3 4\n 5\n", "  1 2\n  3 4\n  5\n"},
		{"(2H A,I2,2(1HB,I2))", 5, "A 1B 2B 3\n 4B 5\n", " A 1B 2B 3\nB 4B 5\n"},
		{"(1H ,2(I2,2(1H-)),1HZ)", 1, " 1--\n", "  1--\n"},
		{"(1H0,I1/1H1,I1/1H+,2X,I1)", 3, "\n1\n\f2\n  3\n", "01\n12\n   3\n"},
		{"(1H ,2(1HA,2(I2)),1HZ)", 7, "A 1 2A 3 4Z\n5 6Z\n7\n", " A 1 2A 3 4Z\n 5 6Z\n 7\n"},
		{"(1H ,-2P2I2)", 2, " 1 2\n", "  1 2\n"},
		{"(1H ,E8.4,1HZ)", 1, "ER F8  .10000000E+01\n\n        Z\n", " ER F8  .10000000E+01\n \n         Z\n"},
		{"(3H A)2/)", 0, "A)\n\n\n", " A)\n \n \n"},
		{"( 1H , 1 0 X , I 2 )", 1, "           1\n", "            1\n"},
		{"(1H ,F6.0,E10.2,F14.9)", 3, "    1. 20.00E-01    3.00000000\n", "     1. 20.00E-01    3.00000000\n"},
	} {
		for style, want := range map[formats.Style]string{formats.Paper: c.paper, formats.ASA: c.asa} {
			got, err := printed(style, func(p *formats.Printer) {
				p.Print(formats.MustParse(c.format),
					count(c.values)...)
			})
			if got != want || err != nil {
				t.Errorf("%s in style %d prints %q (%v), want %q", c.format, style, got, err, want)
			}
		}
	}
}

func TestEjectAndWithdraw(t *testing.T) {
	job := func(p *formats.Printer) {
		p.Message("E3")
		p.Eject()
		p.Print(formats.MustParse("(2H0A)"))
		p.Hold()
		p.Message("F7")
		p.Withdraw()
	}
	for style, want := range map[formats.Style]string{formats.Paper: "ER E3\n\f\nA\n", formats.ASA: " ER E3\n1\n A\n"} {
		got, _ := printed(style, job)
		if got != want {
			t.Errorf("style %d: %q, want %q", style, got, want)
		}
	}
}

func TestParseSaysWhatIsWrong(t *testing.T) {
	for format, want := range map[string]string{
		"I5":                         "begins with (",
		"(I5":                        "closing bracket is missing",
		"(I5)X":                      "character 5: text follows",
		"(L4)":                       "not 'L'",
		"(F10)":                      "number of decimals",
		"(I0)":                       "needs a width",
		"(0I5)":                      "at least 1",
		"(9HAB)":                     "fewer than its 9",
		"(99999999999999999999I5)":   "more than 4096",
		"(999(999(999(I5))))":        "more than 4096",
		"(9999X)":                    "at most 255",
		strings.Repeat("(", 100_000): "more than 8 deep",
	} {
		if _, err := formats.Parse(format); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30s: %v, want %q", format, err, want)
		}
	}
}

func hopper(t testing.TB, lines ...string) *deck.Hopper {
	t.Helper()
	cards, err := deck.Read(strings.NewReader(strings.Join(lines, "\n") + "\n"))
	if err != nil {
		t.Fatal(err)
	}
	return deck.NewHopper(cards)
}

func TestReadTakesCardsAsTheFormatSays(t *testing.T) {
	list := make([]formats.Field, 5)
	cards := hopper(t, "X 1", " 2 3 9", " 4 5", "left")
	if err := formats.MustParse("(1X,I2/(2I2))").Read(cards, list); err != nil || cards.Left() != 1 {
		t.Fatalf("%v, with %d cards left", err, cards.Left())
	}
	got := ""
	for _, field := range list {
		got += fmt.Sprintf("%v@%d:%d ", field.Value, field.Card, field.Column)
	}
	want := "1@1:2 2@2:1 3@2:3 4@3:1 5@3:3 "
	if got != want {
		t.Errorf("read %s, want %s", got, want)
	}
	if err := formats.MustParse("(I2)").Read(cards, list); !errors.Is(err, formats.ErrOutOfCards) {
		t.Errorf("an empty hopper gave %v", err)
	}
}

func TestAListThatNoFieldCanTakeIsAnError(t *testing.T) {
	format := formats.MustParse("(I2,(1HA))")
	if _, err := printed(formats.Paper, func(p *formats.Printer) { p.Print(format, count(2)...) }); err == nil {
		t.Error("Print took it")
	}
	if err := format.Read(hopper(t, "1", "2", "3"), make([]formats.Field, 2)); err == nil {
		t.Error("Read took it")
	}
	if err := formats.MustParse("(9F10.4)").Read(hopper(t, "1"), make([]formats.Field, 9)); err == nil {
		t.Error("Read went past column 80")
	}
}

func TestQuirks(t *testing.T) {
	for field, want := range map[string]formats.Quirk{
		"       24.": 0, "24.       ": 0, "         0": 0, "-     2.5 ": 0, "2.50      ": 0,
		"        24": formats.ImpliedPoint,
		"24        ": formats.ImpliedPoint | formats.BlanksAsZeros,
		"  2 4.    ": formats.BlanksAsZeros, " . 5      ": formats.BlanksAsZeros,
		"   2  O.  ": formats.Unreadable,
	} {
		got := (formats.Spec{Kind: 'F', Width: 10, Decimals: 4}).Read([]byte(field)).Quirks
		if got != want {
			t.Errorf("[%s] has the quirks %03b, want %03b", field, got, want)
		}
	}
}

func TestReadingGivesBackWhatWasWritten(t *testing.T) {
	seeded.Check(t, 3000, func(t *rapid.T) {
		x := decimal.New(rapid.Int64Range(-99999999, 99999999).Draw(t, "digits"),
			rapid.IntRange(-14, -4).Draw(t, "power"))
		mantissa, exponent := x.Parts()
		cutTo := func(digits int) decimal.Number {
			kept := int64(mantissa)
			for range 8 - digits {
				kept /= 10
			}
			return decimal.New(kept, exponent-min(digits, 8))
		}
		for spec, want := range map[formats.Spec]decimal.Number{
			{Kind: 'I', Width: 5}:                cutTo(exponent),
			{Kind: 'F', Width: 10, Decimals: 4}:  cutTo(exponent + 4),
			{Kind: 'F', Width: 30, Decimals: 24}: cutTo(exponent + 8),
			{Kind: 'E', Width: 12, Decimals: 5}:  cutTo(6),
			{Kind: 'E', Width: 15, Decimals: 4}:  x,
		} {
			line, _ := printed(formats.Paper,
				func(p *formats.Printer) { p.Type(formats.MustParse("("+spec.String()+")"), formats.Real(x)) })
			got := spec.Read([]byte(strings.TrimSuffix(line, "\n")))
			if got.Value.Real() != want || got.Quirks != 0 {
				t.Fatalf("%v under %v is %q, which reads as %v, want %v", x, spec, line, got.Value, want)
			}
		}
	})
}

func FuzzFormat(f *testing.F) {
	for _, seed := range []string{"(1H ,I5,7F10.4)", "(2H X,I2,2H =,(3X,E12.5))", "(////17H ITERATION NUMBER,I4)",
		"(F1.1,I1,E7.1,E6.0)", "(99(99(I1)))", "(4096(4096()))"} {
		f.Add(seed, int64(-12345678), -5, uint8(9))
	}
	f.Fuzz(func(t *testing.T, text string, digits int64, power int, values uint8) {
		format, err := formats.Parse(text)
		if err != nil {
			return
		}
		list := count(int(values % 32))
		for i := 0; i < len(list); i += 2 {
			list[i] = formats.Real(decimal.New(digits, power))
		}
		if paper, err := printed(formats.ASA, func(p *formats.Printer) { p.Print(format, list...) }); err == nil &&
			!strings.HasSuffix(paper, "\n") {
			t.Errorf("the paper %q ends in no line feed", paper)
		}
		fields := make([]formats.Field, len(list))
		if err := format.Read(hopper(t, "  1.5  2", "-3"), fields); err == nil && len(list) > 0 &&
			fields[len(list)-1].Card == 0 {
			t.Error("the last value was not read")
		}
	})
}

func FuzzField(f *testing.F) {
	for _, seed := range []string{"  -24.5   ", "1.5E+02", "+", "99999999999999999999999999.9", "1E9999", " . 5"} {
		f.Add([]byte(seed), uint8(4))
	}
	f.Fuzz(func(t *testing.T, field []byte, decimals uint8) {
		for _, kind := range []byte("IFE") {
			r := formats.Spec{Kind: kind, Width: len(field),
				Decimals: int(decimals) * int(min(1, 'I'-kind))}.Read(field)
			if r.Value.Real() != decimal.New(r.Digits, int(r.Power)) || r.Quirks&formats.Unreadable != 0 &&
				r.Digits != 0 {
				t.Errorf("%c [%s]: %+v", kind, field, r)
			}
		}
	})
}

func Example() {
	card, _ := deck.ParseCard("      -.25        24")
	fields := make([]formats.Field, 2)
	if err := formats.MustParse("(8F10.4)").Read(deck.NewHopper([]deck.Card{card}), fields); err != nil {
		panic(err)
	}

	printer := formats.NewPrinter(os.Stdout, formats.Paper)
	printer.Print(formats.MustParse("(4H ROW,I5,7F10.4)"), formats.Int(101), fields[0].Value, fields[1].Value)
	if err := printer.Flush(); err != nil {
		panic(err)
	}
	// Output:
	// ROW  101    -.2500     .0024
}

func TestQuirksOfACardAreThoseOfItsFields(t *testing.T) {
	spec := formats.Spec{Kind: 'F', Width: 10, Decimals: 4}
	seeded.Check(t, 2000, func(t *rapid.T) {
		field := fmt.Sprintf("%10s", rapid.StringMatching(`[-+ ]?[0-9]{0,4}[-./ ,:O]?[0-9]{0,4}`).Draw(t, "field"))
		got, want := spec.Quirks([]byte("       -.5"+field+"       24.")), spec.Read([]byte(field)).Quirks
		if got != want {
			t.Fatalf("[%s] has the quirks %v on a card, want %v", field, got, want)
		}
	})
}

func TestReadingIntoTextChangesOnlyAWritableFormat(t *testing.T) {
	shared := formats.MustParse("(1X,2(2H..,1X),I1,1H.)")
	own := shared.Writable()
	for format, want := range map[*formats.Format]string{shared: ".. .. 1.\n", own: "EF EF 1.\n"} {
		if err := format.Read(hopper(t, "ABCDEFG5X"), nil); err != nil {
			t.Fatal(err)
		}
		got, _ := printed(formats.Paper, func(p *formats.Printer) { p.Print(format, formats.Int(1)) })
		if got != want {
			t.Errorf("printed %q, want %q", got, want)
		}
	}
}

func TestLettersComeBackAsTheyWereRead(t *testing.T) {
	format := formats.MustParse("(A4,1H*)")
	seeded.Check(t, 2000, func(t *rapid.T) {
		word := rapid.StringMatching(`[-A-Z0-9 .)+$*/,(=@]{4}`).Draw(t, "word")
		value := formats.Spec{Kind: 'A', Width: 4}.Read([]byte(word)).Value
		got, _ := printed(formats.Paper, func(p *formats.Printer) { p.Type(format, value) })
		if got != word+"*\n" {
			t.Fatalf("%q comes back as %q", word, got)
		}
	})
	for _, field := range []string{"ABCDE", "A|", "?"} {
		if (formats.Spec{Kind: 'A', Width: len(field)}).Read([]byte(field)).Quirks != formats.Unreadable {
			t.Errorf("%q was read", field)
		}
	}
}

func TestEveryIntegerPrintsAsItsReal(t *testing.T) {
	format := formats.MustParse("(I5,I10)")
	for n := -9999; n <= 9999; n++ {
		whole := formats.Int(n)
		short, _ := printed(formats.Paper, func(p *formats.Printer) { p.Type(format, whole, whole) })
		long, _ := printed(formats.Paper,
			func(p *formats.Printer) { p.Type(format, formats.Real(whole.Real()), formats.Real(whole.Real())) })
		want := fmt.Sprintf("%5d%10d\n", n, n)
		if short != want || long != want {
			t.Fatalf("%d prints as %q, and its real as %q", n, short, long)
		}
	}
}
