package modelfile_test

import (
	"math/big"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/modelfile"
	"github.com/lp68/lp68/internal/testkit/testdeck"
	"github.com/lp68/lp68/internal/testkit/testmodel"
)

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
			m, err := testmodel.Read(t, file, model.Options{})
			_, isOptimum := new(big.Rat).SetString(want)
			if err != nil && (isOptimum || !strings.Contains(err.Error(), want)) {
				t.Errorf("%s, %s: %v, want %s", name, form, err, want)
			} else if err == nil && testmodel.Optimum(t, m) != want {
				t.Errorf("%s, %s: %s has the optimum %s, want %s",
					name, form, testmodel.Spell(m), testmodel.Optimum(t, m), want)
			}
		}
	}
}

func TestRecognize(t *testing.T) {
	for name := range results {
		if !modelfile.Recognize("-", sample(t, name)) && name != "headed-table-as-matrix.csv" {
			t.Errorf("%s is not recognized by its text", name)
		}
	}
	cards := testdeck.Text(t, "bulletin-maximum")
	for _, text := range []string{cards, "MAXIMUM PROFIT\n" + cards, "      DO 10 I = 1, N\n      END\n", ""} {
		if modelfile.Recognize("farm.deck", text) {
			t.Errorf("%q is taken for a model", text)
		}
	}
	if !modelfile.Recognize("FARM.CSV", "1,2\n") {
		t.Error("a name that ends in .CSV is not recognized")
	}
}

func TestSummary(t *testing.T) {
	for _, c := range [][2]string{
		{",desks,stools\nwood,4,2,<=,40\nhours,2,3,<=,36\nprofit,30,20,max\n",
			`maximize "profit" over 2 activities (desks and stools), subject to 2 constraints`},
		{",x\na,1,<=,2\nmin cost,1", `minimize "cost" over 1 activity (x), subject to 1 constraint`},
		{"max\nz: a+b+c+d+e+f+g",
			`maximize "z" over 7 activities (a, b, c, d, e, f and 1 more), subject to 0 constraints`},
	} {
		file, want := c[0], c[1]
		m, err := testmodel.Read(t, file, model.Options{})
		if err != nil || m.Summary() != want {
			t.Fatalf("%q: %v, %v\nwant %s", file, m, err, want)
		}
	}
}

func TestWhatIsNoModel(t *testing.T) {
	testmodel.WantRefusals(t, [][2]string{
		{" \n", "the file is empty"},
		{"Dear sirs,\n", "no model that lp68 knows"},
		{strings.Repeat("1 2\n", 60_000), "over 100,000 entries"},
		{strings.Repeat("1 ", 40_000), "at most 64 KiB"},
		{strings.Repeat("a,1,<=,2\n", 6000), "over 5,000 rows or columns"},
		{strings.Repeat("a,"+strings.Repeat("1,", 99)+"<=,2\n", 2100), "over 200,000 cells"},
	})
}

func TestAGuessedCodePageIsNoted(t *testing.T) {
	saved := func(in encoding.Encoding, name string) string {
		file, err := in.NewEncoder().String(",x," + name + "\nr,1,–2,<=,4\nmax,1,1\n")
		if err != nil {
			t.Fatal(err)
		}
		return file
	}
	const note = "model:1: the file is not in UTF-8"
	testmodel.WantNotes(t, [][2]string{
		{saved(charmap.Windows1251, "овёс"), note},
		{saved(charmap.Windows1250, "ječmen"), note},
		{saved(charmap.Windows1252, "Möhren"), `which gives "Möhren"`},
		{saved(charmap.Windows1252, "oats"), ""},
		{saved(unicode.UTF8, "овёс"), ""},
		{saved(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "овёс"), ""},
		{",x,\xd3\xf1\xc3\xd7\nr,1,2,<=,4\nmax,1,1\n", note}, // GBK
	})
	testmodel.WantRefusals(t, [][2]string{{",x\nr,1,\xa1\xdc,4\nmax,1\n", "save the file as UTF-8"}}) // ≤ in GBK
}
