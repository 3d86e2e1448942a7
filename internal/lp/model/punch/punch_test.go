package punch_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/modelfile"
	"github.com/lp68/lp68/internal/lp/model/punch"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

// punched returns the deck for a model's file, and the notes or the refusal.
func punched(t testing.TB, file string, setup programs.Setup, options model.Options, relax bool) (cards, said string) {
	t.Helper()
	options.Layout = &setup.Layout
	m, err := modelfile.Read("model", strings.NewReader(file), options)
	if err != nil {
		return "", err.Error()
	}
	d, err := punch.Punch(m, setup, relax)
	if err != nil {
		return "", err.Error()
	}
	var out strings.Builder
	if err := deck.Write(&out, d.Cards, deck.Text); err != nil {
		t.Fatal(err)
	}
	if d, err := testdeck.Stream(out.String(), setup).Only(); err != nil || len(d.Notes.Shown) > 0 {
		t.Fatalf("the punched deck is not clean: %v\n%s", err, out.String())
	}
	for _, note := range d.Notes.All() {
		said += note.Error() + "\n"
	}
	return out.String(), said
}

func plainly(t testing.TB, file string) (cards, said string) {
	t.Helper()
	return punched(t, file, testdeck.Setup(t, ""), model.Options{}, false)
}

func rowsOf(cards string) (rows []string) {
	lines := strings.Split(strings.TrimSpace(cards), "\n")
	for _, line := range lines[1 : len(lines)-2] {
		rows = append(rows, strings.Join(strings.Fields(line), " "))
	}
	return rows
}

func TestTheSetUp(t *testing.T) {
	mps := func(head, tail string) string {
		return "NAME\n" + head + "ROWS\n N z\n L a\n G b\n E c\nCOLUMNS\n x z 1 a 1\n x b 1 c 1\n" +
			"RHS\n r a 8 b 1\n r c 4\n" + tail + "ENDATA\n"
	}
	for _, c := range []struct{ file, rows, note string }{
		{"max\n x + 7\nst\n x + y = 2\nend", "-1. -1. 2.|1. 1. -2.|1. 0. 7.", ""},
		{"max\n x\nst\n -1 <= x - y <= 2\nbounds\n y free\n", "-1. 1. -1. 2.|1. -1. 1. 1.|1. 0. 0. 0.", ""},
		{"max\n x\nst\n x <= 9\nbounds\n -2 <= x <= 3\n", "-1. 1. 9.|-1. 1. 3.|1. -1. 2.|1. -1. 0.", ""},
		{mps("", "RANGES\n r a -2 b 2\n r c -1\n"), "-1. 8.|1. -6.|-1. 3.|1. -1.|-1. 4.|1. -3.|-1. 0.", ""},
		{mps("", "RANGES\n r c 1\nBOUNDS\n FX b x 2\n"), "-1. 8.|1. -1.|-1. 5.|1. -4.|-1. 2.|1. -2.|-1. 0.", ""},
		{
			mps("", " r z 10\n"),
			"-1. 8.|1. -1.|-1. 4.|1. -4.|-1. -10.",
			"as it stands, as GLPK does, for a constant of 10",
		},
		{mps("OBJSENSE MAX\n", " r z 10\n"), "-1. 8.|1. -1.|-1. 4.|1. -4.|1. -10.", "negated"},
		{
			mps("", " other a 1\nBOUNDS\n UP b x -1\n"),
			"-1. 8.|1. -1.|-1. 4.|1. -4.|-1. -1.|-1. 0.",
			"must be at least 0 and at most -1",
		},
		{
			",x\na,-1/3,<=,2/3\nmax,123456789\n",
			".333333333.666666667|123456789. 0.",
			"model:2: the coefficient of \"x\" in \"a\", set up as 0.333333333333333, loses digits",
		},
		{",x\na,1,<=,2\nz,3,max,6\n", "-1. 2.|3. 6.", "added to the objective as its constant"},
		// Both halves of an equality get the same digits.
		{",x\na,1/3,=,1\nmax,1\n", "-.33333333 1.|.33333333 -1.|1. 0.", "loses digits"},
		{",x\na,\"1,234.5\",<=,\"2,000\"\nmax,(2)\n", "-1234.5 2000.|-2. 0.", ""},
		{";x\na;1.234,5;<=;2.000\nmax;1 000\n", "-1234.5 2000.|1000. 0.", ""},
	} {
		cards, said := plainly(t, c.file)
		noteHolds := strings.Contains(said, c.note) && (c.note != "" || said == "")
		if cards == "" || strings.Join(rowsOf(cards), "|") != c.rows || !noteHolds {
			t.Errorf("%q:\n%s%s", c.file, cards, said)
		}
	}
}

func TestOptionsSettleWhatIsAmbiguous(t *testing.T) {
	for _, c := range []struct {
		file    string
		options model.Options
		rows    []string
	}{
		{";x\na;1;<=;2.000\nmax;1\n", model.Options{Decimal: "point"}, []string{"-1. 2.", "1. 0."}},
		{";x\na;1;<=;2.000\nmax;1\n", model.Options{Decimal: "comma"}, []string{"-1. 2000.", "1. 0."}},
		{
			"ROWS\n N z\n L a\nCOLUMNS\n x a 1\nRHS\n z 3\nENDATA",
			model.Options{Constant: "negated"},
			[]string{"-1. 0.", "0. 3."},
		},
		{"max\n x\nst\n x <= 3\nbinary\n x\n", model.Options{Format: "lp"}, []string{"-1. 3.", "-1. 1.", "1. 0."}},
	} {
		cards, said := punched(t, c.file, testdeck.Setup(t, ""), c.options, true)
		if cards == "" || !cmp.Equal(rowsOf(cards), c.rows) {
			t.Errorf("%q:\n%s%s", c.file, cards, said)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range [][2]string{
		{"PK\x03\x04\x00\x00abcdefgh", "no text file"},
		{strings.Repeat("1 2\n", 5<<20), "limit of 16 MiB"},
		{strings.Repeat("-1 2 3\n", 20), "20x3 matrix, too large for the 14x14 array; use --dimension 20x3"},
		{strings.Repeat(strings.Repeat("1. ", 20)+"\n", 20), "--dimension 20x20 --core 40000"},
		{"max\n x\nst\n x <= 1\ngeneral\n x\n", "model:6: \"x\" is an integer variable"},
		{"max\n x\nst\n x <= 1e10\n", "cannot be held in ten columns"},
		{"max\n x\nst\n 1e-12 x <= 1\n", "cannot be held in ten columns"},
		{"max\n x\nend\n", "no constraint"},
		{"ROWS\n N z\n L a\nCOLUMNS\n m 'MARKER' 'INTORG'\n x a 1\nENDATA", "--relax"},
	} {
		cards, said := plainly(t, c[0])
		if cards != "" || !strings.Contains(said, c[1]) {
			t.Errorf("%.60q: %s%s\nwant %q", c[0], cards, said, c[1])
		}
	}
}

func TestPunchingForTheMemo(t *testing.T) {
	memo := testdeck.Setup(t, "memo484")
	want := "  1  2    1\n       -3.       -2.        0.\n       -1.       -1.        4.\n"
	for _, file := range []string{"max\n 3 x + 2 y\nst\n x + y <= 4\n", "1 2 1\n-3 -2 0\n-1 -1 4\n"} {
		cards, said := punched(t, file, memo, model.Options{}, false)
		if cards != want {
			t.Errorf("%q:\n%s%s", file, cards, said)
		}
	}
	cards, said := punched(t, "min\n x\nst\n x >= 1\n", memo, model.Options{}, false)
	if cards != "" || !strings.Contains(said, "no first phase") {
		t.Errorf("a negative constant: %s%s", cards, said)
	}
}
