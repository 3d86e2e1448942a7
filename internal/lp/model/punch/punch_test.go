package punch_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/punch"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

// punched returns the deck for a model's file, and the notes or the refusal.
func punched(t testing.TB, file string, setup programs.Setup, options model.Options, relax bool) (cards, said string) {
	t.Helper()
	options.Layout = &setup.Layout
	text, err := files.Read("model", strings.NewReader(file))
	if err != nil {
		return "", err.Error()
	}
	m, err := model.Read("model", text, options)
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

const fixedMPS = `* the minimum of page 8
NAME          PAGE 8
ROWS
 N  COST      $ in dollars
 L  THE LAND
 G  OUTPUT
 L  SEED
COLUMNS
    CORN      COST                3.   THE LAND            2.
              OUTPUT              .5   SEED                1.
    OATS      COST                2.   THE LAND            3.
              OUTPUT          2.5E-1
RHS
              THE LAND           24.   OUTPUT              3.
              SEED                5.
ENDATA
`

// Each is the bulletin's minimum of page 8.
var forms = map[string]string{
	"LP":                  "\\ page 8\nMinimize\n cost: 3 x + 2 y\nSubject To\n a: 2 x + 3 y <= 24\n b: .5 x + .25 y >= 3\n c: x <= 5\nEnd\n",
	"LP, terse":           "MIN 3x+2y\nst 2x+y+2y=<24\n.5x+2.5e-1y>3\nbounds x<5",
	"LP, typeset":         "minimum\r\n 3 bin + 2 end\r\ns.t.\r\n max: 2 bin\r\n + 3 * end − 4 ≤ 20\r\n 3 <= .5 bin + .25 end\r\nBound\r\n bin <= 5\r\n end <= +inf\r\nend",
	"fixed MPS":           fixedMPS,
	"free MPS":            "NAME\nROWS\n N cost\n L a\n G b\nCOLUMNS\n long_name cost 3 a 2\n\tlong_name b .5\n y cost 2 a 3\n y b .25\nRHS\n a 24 b 3\nBOUNDS\n UP long_name 5\n UP y 1e30\nENDATA\n",
	"MPS with OBJSENSE":   "NAME\nOBJSENSE\n    MAX\nROWS\n N z\n L a\n G b\n L c\nCOLUMNS\n x z -3 a 2\n x b .5 c 1\n y z -2 a 3\n y b .25\nRHS\n r a 24 b 3\n r c 5\nENDATA\n",
	"CSV":                 "name,x,y,relation,limit\na,2,3,<=,24\nb,0.5,0.25,>=,3\nc,1,0,<=,5\nmin,3,2,,\n",
	"CSV, European":       "\xef\xbb\xbfHof Müller;;;;\r\n;;;;\r\n;Mais;Hafer;;\r\nKosten;3,00 €;2;MIN;\r\nLand;2;3;≤;24\r\n\r\nErtrag;0,5;25%;≥;3\r\nSaat;1;;=<;5\r\n",
	"TSV":                 "\tx\ty\na\t2\t3\tat most\t24\nmin output\t1/2\t1/4\tat least\t3\nc\t1\t-\t<\t5\nMinimize cost\t3\t2\n",
	"CSV without names":   "x,y\n2,3,<= 24\n.5,.25,>=3\n1,,<=,5\n3,2,min\n",
	"CSV, relation first": "row,type,x,y,rhs\nz,min,3,2,\na,<=,2,3,24\nb,>=,.5,.25,3\nc,<=,1,0,5\n",
	"CSV with a total":    ",x,y,Total,,,\n,units,units,,,,\na,2,3,16,<=,24,acres\nb,.5,.25,3,>=,3\nc,1,,5,<=,5\nmin,3,2,19\n",
	"CSV, limit first":    ",x,y,limit,\na,2,3,24,<=\nb,.5,.25,3,>=\nc,1, $-   ,5,<=\ncost,3,2,,min\n",
	"CSV, numbered":       "Machine,x,y\n1,2,3,<=,24\n2,.5,.25,>=,3\n3,1,0,<=,5\ncost,3,2,=,min\n",
	"CSV with units":      "No,Item,Unit,x,y,Hours used\n1,a,acres,2,3,9,<=,24\n2,b,tons,.5,.25,9,>=,3\n3,c,kg,1,0,9,<=,5\n,Min Z,,3,2,9,=,0\n",
	"Markdown":            "| | x | y | | |\n| --- | ---: | ---: | --- | --- |\n| a | 2 | 3 | <= | 24 |\n| b | .5 | .25 | >= | 3 |\n| c | 1 | 0 | <= | 5 |\n| min | 3 | 2 | | |\n",
	"bare matrix":         "-2 -3 24\n.5 .25 -3\n-1 0 5\n-3 -2 0\n",
	"with its sizes":      "Page 8\n4, 3\n-2, -3, 24\n.5, .25,\n-3\n-1, 0, 5\n-3, -2, 0\n",
	"with its labels":     "-2 -3 24\n0,5 0,25 -3\n-1 0 5\n-3 -2 0\n101 102 103 999\n1 2 0\n",
	"with both":           "4;3\n-2;-3;24\n0,5;0,25;-3\n-1;0;5\n-3;-2;0\n101;102;103;999\n1;2;0\n",
}

func TestEveryFormGivesTheBulletinsDeck(t *testing.T) {
	for name, file := range forms {
		if cards, said := plainly(t, file); cards != testdeck.Text(t, "bulletin-minimum") {
			t.Errorf("%s:\n%s%s", name, cards, said)
		}
	}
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
		return "NAME\n" + head + "ROWS\n N z\n L a\n G b\n E c\nCOLUMNS\n x z 1 a 1\n x b 1 c 1\nRHS\n r a 8 b 1\n r c 4\n" + tail + "ENDATA\n"
	}
	for _, c := range []struct{ file, rows, note string }{
		{"max\n x + 7\nst\n x + y = 2\nend", "-1. -1. 2.|1. 1. -2.|1. 0. 7.", ""},
		{"max\n x\nst\n -1 <= x - y <= 2\nbounds\n y free\n", "-1. 1. -1. 2.|1. -1. 1. 1.|1. 0. 0. 0.", ""},
		{"max\n x\nst\n x <= 9\nbounds\n -2 <= x <= 3\n", "-1. 1. 9.|-1. 1. 3.|1. -1. 2.|1. -1. 0.", ""},
		{mps("", "RANGES\n r a -2 b 2\n r c -1\n"), "-1. 8.|1. -6.|-1. 3.|1. -1.|-1. 4.|1. -3.|-1. 0.", ""},
		{mps("", "RANGES\n r c 1\nBOUNDS\n FX b x 2\n"), "-1. 8.|1. -1.|-1. 5.|1. -4.|-1. 2.|1. -2.|-1. 0.", ""},
		{mps("", " r z 10\n"), "-1. 8.|1. -1.|-1. 4.|1. -4.|-1. -10.", "as it stands, as GLPK does, for a constant of 10"},
		{mps("OBJSENSE MAX\n", " r z 10\n"), "-1. 8.|1. -1.|-1. 4.|1. -4.|1. -10.", "negated"},
		{mps("", " other a 1\nBOUNDS\n UP b x -1\n"), "-1. 8.|1. -1.|-1. 4.|1. -4.|-1. -1.|-1. 0.", "must be at least 0 and at most -1"},
		{",x\na,-1/3,<=,2/3\nmax,123456789\n", ".333333333.666666667|123456789. 0.", "model:2: the coefficient of \"x\" in \"a\", set up as 0.333333333333333, loses digits"},
		{"max\n x\nst\n 2(x + y) <= 2\n", "0. -2. -1. 2.|1. 0. 0. 0.", `"(x" is read as a variable of its own; LP has no brackets`},
		{"max\n x\nst\n x/2 <= 2\n", "0. -1. 2.|1. 0. 0.", `"x/2" is read`},
		{"max\n X\nst\n x <= 2\n", "0. -1. 2.|1. 0. 0.", "only in its capitals"},
		{"max\n corn\nst\n corn <= 2\nbounds\n cron <= 1\n", "-1. 0. 2.|0. -1. 1.|1. 0. 0.", "in no constraint"},
		{",x\na,1,<=,2\nz,3,max,6\n", "-1. 2.|3. 6.", "added to the objective as its constant"},
		{"Line,x\n1,1,<=,2\n2,1,<=,3\n,3,max\n", "-1. -1. 2.|-2. -1. 3.|0. 3. 0.", "if it only numbers the rows"},
		// Both halves of an equality get the same digits.
		{",x\na,1/3,=,1\nmax,1\n", "-.33333333 1.|.33333333 -1.|1. 0.", "loses digits"},
		{",x\na,\"1,234.5\",<=,\"2,000\"\nmax,(2)\n", "-1234.5 2000.|-2. 0.", ""},
		{";x\na;1.234,5;<=;2.000\nmax;1 000\n", "-1234.5 2000.|1000. 0.", ""},
	} {
		cards, said := plainly(t, c.file)
		if cards == "" || strings.Join(rowsOf(cards), "|") != c.rows || !strings.Contains(said, c.note) || c.note == "" && said != "" {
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
		{"ROWS\n N z\n L a\nCOLUMNS\n x a 1\nRHS\n z 3\nENDATA", model.Options{Constant: "negated"}, []string{"-1. 0.", "0. 3."}},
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
		{" \n", "the file is empty"},
		{"PK\x03\x04\x00\x00abcdefgh", "no text file"},
		{"Dear sirs,\n", "no model that lp68 knows"},
		{strings.Repeat("1 2\n", 5<<20), "limit of 16 MiB"},
		{strings.Repeat("1 2\n", 60_000), "over 100,000 entries"},
		{strings.Repeat("-1 2 3\n", 20), "20x3 matrix, too large for the 14x14 array; use --dimension 20x3"},
		{strings.Repeat(strings.Repeat("1. ", 20)+"\n", 20), "--dimension 20x20 --core 40000"},
		{"-1 2 3\n1 2\n", "model:2: this row has 2 numbers"},
		{"3 3\n-1 2 3\n1 2 3\n", "row 3 should be here"},
		{"-1 -1 4\n-1 0 3\n1 1 0\n7 8 9\n1 2 0\n", "may be labels or rows"},
		{"max\n x\nst\n x <= 1\ngeneral\n x\n", "model:6: \"x\" is an integer variable"},
		{"max\n x\nst\n x <= 1e10\n", "cannot be held in ten columns"},
		{"max\n x\nst\n 1e-12 x <= 1\n", "cannot be held in ten columns"},
		{"max\n x\nst\n x <= 1e999999999999\n", "model:4:7: the exponent"},
		{"max\n x\nst\n x <= 2 y\n", "only a number may stand on the right"},
		{"max\n x\nst\n x y <= 2\n", "model:4:4: expected <=, >= or ="},
		{"max\n x + [ x ^ 2 ]\nst\n x <= 2\n", "no place in a linear"},
		{"max: 3x;\nx <= 2;\n", "lp_solve"},
		{"max\n x\nst\n x <= 2\nsos\n s1: x\n", "no part of a linear program"},
		{"max\n x\nend\n", "no constraint"},
		{strings.Replace(fixedMPS, "ENDATA\n", "", 1), "without ENDATA"},
		{strings.Replace(fixedMPS, "SEED                5.", "SEAD                5.", 1), "model:15: the row \"SEAD\" is not in ROWS"},
		{strings.Replace(fixedMPS, "RHS\n", "QUADOBJ\n", 1), "no section of a linear program"},
		{"ROWS\n N z\n L a\nCOLUMNS\n m 'MARKER' 'INTORG'\n x a 1\nENDATA", "--relax"},
		{",x\na,1,<=,2\n", "no row is marked max or min"},
		{",x\na,1,<=,2\nb,1,,2\nmax,1\n", "model:3: column C: the row has no relation"},
		{",x\na,1,<=,2\nb,1,<>,2\nmax,1\n", "is no relation"},
		{",x\na,1,<=,2\nmax,one\nmin,1\nmax,2\n", "is the objective already"},
		{",x,y\na,1,1O,<=,2\nmax,1\n", "model:2: column C: \"1O\" is no number"},
		{",New,Used\na,1,1,<=,2\nmax,1,1\n", "may be an activity, or the rows' sums"},
		{strings.Repeat("1 ", 40_000), "at most 64 KiB"},
		{strings.Repeat("a,1,<=,2\n", 6000), "over 5,000 rows or columns"},
		{",x,x\na,1,1,<=,2\nmax,1\n", "named twice"},
		{";x\na;1;<=;2.000\nmax;1\n", "--decimal"},
		{",x\na,1,<=,2,5\nmax,1\n", "decimal comma"},
	} {
		if cards, said := plainly(t, c[0]); cards != "" || !strings.Contains(said, c[1]) {
			t.Errorf("%.60q: %s%s\nwant %q", c[0], cards, said, c[1])
		}
	}
}

func TestPunchingForTheMemo(t *testing.T) {
	memo := testdeck.Setup(t, "memo484")
	want := "  1  2    1\n       -3.       -2.        0.\n       -1.       -1.        4.\n"
	for _, file := range []string{"max\n 3 x + 2 y\nst\n x + y <= 4\n", "1 2 1\n-3 -2 0\n-1 -1 4\n"} {
		if cards, said := punched(t, file, memo, model.Options{}, false); cards != want {
			t.Errorf("%q:\n%s%s", file, cards, said)
		}
	}
	if cards, said := punched(t, forms["LP"], memo, model.Options{}, false); cards != "" || !strings.Contains(said, "no first phase") {
		t.Errorf("a negative constant: %s%s", cards, said)
	}
}

// Whatever is read must be refused with a reason, or punch into a clean deck.
func fuzzFormat(f *testing.F, format string) {
	for _, file := range forms {
		f.Add(file)
	}
	f.Add("max\n x\nst\n x <= 1e400\nbounds\n -inf <= x <= 1\n y free\nint\n y\n")
	f.Add("OBJNAME\n z\nROWS\n N z\n E a\nCOLUMNS\n x a 1 z 1\nRHS\n z 1\nRANGES\n a -1\nBOUNDS\n MI x\n BV b x\nENDATA\n")
	f.Fuzz(func(t *testing.T, file string) {
		if cards, said := punched(t, file, testdeck.Largest(t, ""), model.Options{Format: format}, true); cards == "" && said == "" {
			t.Error("no deck, and no reason")
		}
	})
}

func FuzzLP(f *testing.F) { fuzzFormat(f, "lp") }

func FuzzMPS(f *testing.F) { fuzzFormat(f, "mps") }

func FuzzCSV(f *testing.F) { fuzzFormat(f, "csv") }

func FuzzAnyModel(f *testing.F) { fuzzFormat(f, "auto") }
