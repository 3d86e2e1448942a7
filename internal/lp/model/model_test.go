package model_test

import (
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/punch"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

// read reads a file's bytes as the command does.
func read(t testing.TB, file string, options model.Options) (*model.Model, error) {
	t.Helper()
	setup := testdeck.Setup(t, "")
	options.Layout = &setup.Layout
	text, err := files.Read("model", strings.NewReader(file))
	if err != nil {
		return nil, err
	}
	return model.Read("model", text, options)
}

// spell returns a model's numbers in a line, like "max 3 2; 1 1 <=4; x2 >=1 <=3". The last part gives bounds.
func spell(m *model.Model) string {
	terms := func(row *model.Row) (text string) {
		for j := range m.Variables {
			text += " " + ratOr(row.Terms[j], "0")
		}
		return text
	}
	limits := func(lower, upper *big.Rat) (text string) {
		if lower != nil {
			text += " >=" + lower.RatString()
		}
		if upper != nil {
			text += " <=" + upper.RatString()
		}
		return text
	}
	text := map[bool]string{false: "max", true: "min"}[m.Minimize] + terms(&m.Objective)
	if m.Constant.Sign() != 0 {
		text += " +" + m.Constant.RatString()
	}
	for _, row := range m.Constraints {
		text += ";" + terms(row) + limits(row.Lower, row.Upper)
	}
	for j, v := range m.Variables {
		switch {
		case v.Lower == nil:
			text += fmt.Sprintf("; x%d free%s", j+1, limits(nil, v.Upper))
		case v.Lower.Sign() != 0:
			text += fmt.Sprintf("; x%d%s", j+1, limits(v.Lower, v.Upper))
		case v.Upper != nil:
			text += fmt.Sprintf("; x%d%s", j+1, limits(nil, v.Upper))
		}
	}
	return text
}

// wantModel checks that each file is read as the model that spell writes as want.
func wantModel(t *testing.T, want string, texts ...string) {
	t.Helper()
	for _, text := range texts {
		m, err := read(t, text, model.Options{})
		if err != nil {
			t.Errorf("%q is refused: %v", text, err)
		} else if spell(m) != want {
			t.Errorf("%q is read as\n%s, want\n%s", text, spell(m), want)
		}
	}
}

// wantRefusals checks pairs of a file and a part of its refusal.
func wantRefusals(t *testing.T, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		m, err := read(t, c[0], model.Options{})
		if err == nil {
			t.Errorf("%.200q is read as %s, want a refusal with %q", c[0], spell(m), c[1])
		} else if !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%.200q: %v\nwant %q", c[0], err, c[1])
		}
	}
}

// wantNotes checks pairs of a file and a part of its notes. An empty part means no note at all.
func wantNotes(t *testing.T, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		m, err := read(t, c[0], model.Options{})
		if err != nil {
			t.Errorf("%q is refused: %v", c[0], err)
			continue
		}
		said := ""
		for _, note := range m.Notes.All() {
			said += note.Error() + "\n"
		}
		if !strings.Contains(said, c[1]) || c[1] == "" && said != "" {
			t.Errorf("%q has the notes\n%swant %q", c[0], said, c[1])
		}
	}
}

// optimum punches a model, solves the deck exactly, and returns the optimum in the model's own sense.
// If there is none, it returns the outcome.
func optimum(t testing.TB, m *model.Model) string {
	t.Helper()
	setup := testdeck.Largest(t, "")
	punched, err := punch.Punch(m, setup, true)
	if err != nil {
		t.Fatal(err)
	}
	d, err := punched.Load("model", setup)
	if err != nil {
		t.Fatal(err)
	}
	problem, err := d.Problem()
	if err != nil {
		t.Fatal(err)
	}
	solution, err := exact.Solve(t.Context(), problem)
	switch {
	case err != nil:
		t.Fatal(err)
	case solution.Objective == nil:
		return string(solution.Outcome)
	case m.Minimize:
		return exact.Neg(solution.Objective).RatString()
	}
	return solution.Objective.RatString()
}

// results has each file of testdata, with its optimum or a part of its refusal.
var results = map[string]string{
	"sum-column.csv":              "17",
	"limit-before-activities.csv": "340",
	"two-sided-row.csv":           "17",
	"min-in-name.csv":             "340",
	"row-of-limits-dropped.csv":   "190",
	"headed-table-as-matrix.csv":  "give each constraint <=, >= or =",
	"solver-sheet.csv":            "340",
	"limit-on-the-left.csv":       "340",
	"transposed.csv":              "340",
	"transport.csv":               "350",
	"bound-rows.csv":              "250",
	"unit-with-digit.csv":         "340",
	"keyword-as-name.lp":          "30",
	"keyword-starts-row.lp":       "46",
	"opposite-relations.lp":       "may be a new constraint",
	"hyphen-in-index.lp":          "18",
	"fixed-binary.lp":             "4",
	"empty-row.lp":                "8",
	"lpsolve-format.lp":           "lp_solve's LP format",
	"marker-default-bound.mps":    "-13",
	"short-free-bound.mps":        "-10",
	"sequence-numbers.mps":        "-24",
	"extra-fields.mps":            "-12",
}

func sample(t testing.TB, name string) string {
	t.Helper()
	file, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(file)
}

// savedForms returns a file as Windows, a word processor and a spreadsheet would save it.
func savedForms(name, text string) map[string]string {
	windows := strings.ReplaceAll(text, "\n", "\r\n")
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(windows)
	ansi, _ := charmap.Windows1252.NewEncoder().String(strings.NewReplacer("-", "–", "'M", "‘M").Replace(windows))
	forms := map[string]string{
		"as it is": text, "Notepad": "\ufeff" + windows, "UTF-16": utf16, "Windows-1252": ansi,
		"old Macintosh": strings.ReplaceAll(text, "\n", "\r"), "double-spaced": strings.ReplaceAll(text, "\n", " \n\n"),
		"typeset": strings.NewReplacer("<=", "≤", ">=", "≥", "-", "−", " ", "\u00a0", "'", "’").Replace(text),
	}
	if filepath.Ext(name) == ".csv" {
		forms["semicolons"] = "sep=;\n" + strings.ReplaceAll(text, ",", ";")
		forms["tabs"] = strings.ReplaceAll(text, ",", "\t")
		forms["quoted"] = `"` + strings.NewReplacer(",", `","`, "\n", "\"\n\"").Replace(strings.TrimSpace(text)) + `"`
		forms["with margins"] = "Our plan,,\n,,\n," + strings.ReplaceAll(text, "\n", ",,\n,")
	}
	return forms
}

func TestSamplesHoweverTheyAreSaved(t *testing.T) {
	for name, want := range results {
		for form, file := range savedForms(name, sample(t, name)) {
			m, err := read(t, file, model.Options{})
			_, isOptimum := new(big.Rat).SetString(want)
			if err != nil && (isOptimum || !strings.Contains(err.Error(), want)) {
				t.Errorf("%s, %s: %v, want %s", name, form, err, want)
			} else if err == nil && optimum(t, m) != want {
				t.Errorf("%s, %s: %s has the optimum %s, want %s", name, form, spell(m), optimum(t, m), want)
			}
		}
	}
}

func TestRecognize(t *testing.T) {
	for name := range results {
		if !model.Recognize("-", sample(t, name)) && name != "headed-table-as-matrix.csv" {
			t.Errorf("%s is not recognized by its text", name)
		}
	}
	cards := testdeck.Text(t, "bulletin-maximum")
	for _, text := range []string{cards, "MAXIMUM PROFIT\n" + cards, "      DO 10 I = 1, N\n      END\n", ""} {
		if model.Recognize("farm.deck", text) {
			t.Errorf("%q is taken for a model", text)
		}
	}
	if !model.Recognize("FARM.CSV", "1,2\n") {
		t.Error("a name that ends in .CSV is not recognized")
	}
}

func TestSummary(t *testing.T) {
	for _, c := range [][2]string{
		{workshopFile, `maximize "profit" over 2 activities (desks and stools), subject to 2 constraints`},
		{",x\na,1,<=,2\nmin cost,1", `minimize "cost" over 1 activity (x), subject to 1 constraint`},
		{"max\nz: a+b+c+d+e+f+g",
			`maximize "z" over 7 activities (a, b, c, d, e, f and 1 more), subject to 0 constraints`},
	} {
		file, want := c[0], c[1]
		m, err := read(t, file, model.Options{})
		if err != nil || m.Summary() != want {
			t.Fatalf("%q: %v, %v\nwant %s", file, m, err, want)
		}
	}
}

func TestWhatIsNoModel(t *testing.T) {
	wantRefusals(t, [][2]string{
		{" \n", "the file is empty"},
		{"Dear sirs,\n", "no model that lp68 knows"},
		{strings.Repeat("1 2\n", 60_000), "over 100,000 entries"},
		{strings.Repeat("1 ", 40_000), "at most 64 KiB"},
		{strings.Repeat("a,1,<=,2\n", 6000), "over 5,000 rows or columns"},
		{strings.Repeat("a,"+strings.Repeat("1,", 99)+"<=,2\n", 2100), "over 200,000 cells"},
	})
}

func TestBareMatrices(t *testing.T) {
	wantModel(t, "max 3 2; -2 -3 >=-24; 1 0 >=1",
		"-2 -3 24\n1 0 -1\n3 2 0\n",
		"x1,x2,constant\n-2,-3,24\n1,0,-1\n3,2,0\n",
		"A small farm\n-2 -3 24\n1 0 -1\n3 2 0\n",
	)
	wantRefusals(t, [][2]string{
		{"-1 2 3\n1 2\n", "model:2: this row has 2 numbers"},
		{"3 3\n-1 2 3\n1 2 3\n", "row 3 should be here"},
		{"-1 -1 4\n-1 0 3\n1 1 0\n7 8 9\n1 2 0\n", "may be labels or rows"},
		{"9 7 100\n3 4 80\n60 70\n", "--input transport"},
		{"x y rhs\n4 2 40\n2 3 36\n-30 -20 0\n", "give each constraint <=, >= or ="},
		{"x;y;b\n4;-2;40\n-2;3;36\n30;20;0\n", "give each constraint <=, >= or ="},
		{"x,y,b\n30,20,0\n4,2,40\n", "give each constraint <=, >= or ="},
		{",x,y,Capacity\nland,4,2,40\nhours,2,3,36\nprofit,30,20,\n", "give each constraint <=, >= or ="},
		{",x,y,b\n1,4,2,40\n2,2,3,36\n3,30,20,0\n", "give each constraint <=, >= or ="},
		{",x,y,Max\nland,4,2,40\nhours,2,3,36\nmax,30,20,\n", "give each constraint <=, >= or ="},
	})
	m, err := read(t, "x,y,b\n4,2,40\n30,20,0\n", model.Options{Format: "matrix"})
	if err != nil || spell(m) != "max 30 20; 4 2 >=-40" {
		t.Errorf("a headed matrix that is asked for as one: %v, %v", m, err)
	}
}
