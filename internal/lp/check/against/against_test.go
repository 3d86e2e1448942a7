package against_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/check/against"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/model/export"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/testkit/outside"
	"github.com/lp68/lp68/internal/testkit/recordings"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

var names = legend.New(false, []legend.Entry{
	{Label: 1, Name: "sweet corn of the long field"}, {Label: 2, Name: "oats"},
})

var options = check.Options{Tolerance: check.DefaultTolerance, Legend: names}

func compare(t testing.TB, d *intake.Deck, text string) (*against.Comparison, error) {
	_, comparison, err := against.Compare(t.Context(), d, options, "theirs", text)
	return comparison, err
}

type expected struct {
	difference against.Difference
	line       int
	right      bool
}

func expect(t *testing.T, d *intake.Deck, text string, want expected) {
	t.Helper()
	c, err := compare(t, d, text)
	if err != nil {
		t.Fatal(err)
	}
	got := expected{c.Difference, c.Line, c.Right != nil && *c.Right}
	if got != want {
		t.Errorf("%+v, want %+v:\n%s\n%s", got, want, c.Report(), text)
	}
}

func TestEachRecordingIsTheSameAsItsRun(t *testing.T) {
	recorded := map[string][]recordings.Run{"bulletin493": recordings.Bulletin(t), "memo484": recordings.Memo(t)}
	for program, runs := range recorded {
		for _, run := range runs {
			if run.ExactOutcome == "-" || run.Name == "two-problems" {
				continue
			}
			d, _ := testdeck.Stream(run.Deck, testdeck.Largest(t, program)).Only()
			report, c, err := against.Compare(t.Context(), d, options, "theirs", run.Printout)
			if err != nil || c.Difference != against.Same ||
				run.Outcome != "endless" && *c.Right != (report.Verdict == check.Agrees) {
				t.Errorf("%s: %+v, %v", run.Name, c, err)
			}
		}
	}
}

// testdata has what the listing printed when built by gfortran 12, in binary floating point.
func TestGfortransPrintouts(t *testing.T) {
	runs := recordings.Bulletin(t)
	for name, want := range map[string]expected{
		"bulletin-maximum":             {against.Same, 0, true},
		"wide-14":                      {against.Same, 0, true},
		"machine-centers":              {against.LastDigit, 14, true},
		"equal-1000":                   {against.LastDigit, 6, true},
		"wild-1002":                    {against.OtherFigure, 31, true},
		"degenerate-1085":              {against.OtherPath, 37, true},
		"full-1028":                    {against.OtherAnswer, 38, false},
		"roundoff-false-contradiction": {against.OtherAnswer, 10, true},
	} {
		text, err := os.ReadFile("testdata/" + name + ".gfortran")
		if err != nil {
			t.Fatal(err)
		}
		run := runs[slices.IndexFunc(runs, func(run recordings.Run) bool { return run.Name == name })]
		expect(t, testdeck.Deck(t, run.Deck), string(text), want)
	}
}

func TestTypedPrintoutsAndSolutions(t *testing.T) {
	paper := recordings.File(t, "bulletin493/bulletin-maximum.out")
	with := func(from, to string) string { return strings.Replace(paper, from, to, 1) }
	squeezed := strings.NewReplacer(".0000", "", " -.", " -0.", "    ", " ").Replace(paper)
	for _, c := range []struct {
		text string
		want expected
	}{
		{"Copied from the paper\n" + squeezed, expected{against.Same, 0, true}},
		{"0" + strings.ReplaceAll(paper[1:], "\n", "\n "), expected{against.Same, 0, true}},
		{paper[strings.Index(paper, "                   1"):], expected{against.Same, 0, true}},
		{with("19.0000", "18.9999"), expected{against.LastDigit, 8, true}},
		{with("19.0000", "18.0000"), expected{against.OtherFigure, 8, true}},
		{with("  2       102", "  2       101"), expected{against.OtherPath, 8, true}},
		{with("999   21.0000", "999   22.0000"), expected{against.OtherAnswer, 13, false}},
		{with("  103    2.0000", " NO SOLUTION, INFINITE OBJECTIVE\n  103    2.0000"),
			expected{against.OtherAnswer, 10, false}},
		{with("24.0000", "42.0000"), expected{against.OtherProblem, 3, true}},
		{with("2    6.0000", "2    8.0000"), expected{against.OtherFigure, 11, false}},
		{with("2    6.0000", "2    5.0000"), expected{against.OtherFigure, 11, false}},
		{paper[strings.Index(paper, "  103    2.0000"):], expected{against.Same, 0, true}},
		{"Value of objective function: 21\n\nActual values of the variables:\nX1 3\nX2 6\n",
			expected{against.Same, 0, true}},
		{"Optimal - objective value 21\n 0 X1 3 0\n 1 X2 6 0\n", expected{against.Same, 0, true}},
		{"objective value: 21\nX1 3 (obj:3)\nX2 6 (obj:2)\n", expected{against.Same, 0, true}},
		{"Status: OPTIMAL\nObjective: cost = -21 (MINimum)\nNo. Column name\n1 X1 B 3\n2 X2 B 6\n",
			expected{against.Same, 0, true}},
		{"Z 21\n", expected{against.Same, 0, true}},
		{"X1 3\nX2 6\n", expected{against.Same, 0, true}},
		{"name,value\n# by hand\n\"sweet corn of the long field\",3.0\noats = 6\nS103: 2\nObjective value: 21\n",
			expected{against.Same, 0, true}},
		{"x1 5\nx2 2\n", expected{against.OtherAnswer, 1, false}},
		{"X1 7\n", expected{against.OtherAnswer, 1, false}},
		{"X1 3\nX2 6\nZ 25\n", expected{against.Same, 0, false}},
	} {
		expect(t, testdeck.Deck(t, "bulletin-maximum"), c.text, c.want)
	}
	expect(t, testdeck.Deck(t, "memo484-non-unique"), "X8 2\nX9 2\n", expected{against.OtherCorner, 1, true})
	typed := strings.Replace(recordings.File(t, "memo484/section-5.out"), "IP =  4", "IP =  5", 1)
	expect(t, testdeck.Deck(t, "memo484-section-5"), typed, expected{against.OtherPath, 44, true})
}

func TestAFileThatIsNeitherHasItsLineNamed(t *testing.T) {
	paper := recordings.File(t, "bulletin493/bulletin-maximum.out")
	for text, want := range map[string]string{
		"\n\nDear sirs,\n": "theirs:3: line 3: this is neither",
		"":                 "the file is empty",
		strings.Replace(paper, "19.0000", "l9.0", 1):  "line 8: this is neither",
		paper[:strings.Index(paper, "  999   21")]:    "3 of the 6 lines",
		paper[:strings.Index(paper, "  103    2.00")]: "before its answer",
		paper + paper:     "line 17: the printout has ended",
		"X1 3\nbeans 4\n": `line 2: the deck has nothing named "beans"`,
		"X1 3\nX2 six\n":  "line 2: expected a name and a value",
		"X1 3\nX1 4\n":    "has a value already",
		"X1,3\nX2,6,5\n":  "line 2: expected a name and a value",
		"X1 3 0\nX2 6\n":  "line 1: expected a name and a value, and no more",
		"X1 1e999\n":      "is no value",
	} {
		_, err := compare(t, testdeck.Deck(t, "bulletin-maximum"), text)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: %v, want %q", text, err, want)
		}
	}
}

func TestGlpsolsReports(t *testing.T) {
	glpsol := outside.Command(t, "glpsol", "glpk-utils")
	for name, want := range map[string]expected{
		"bulletin-maximum":             {against.Same, 0, true},
		"machine-centers-faster":       {against.Same, 0, true},
		"memo484-section-5":            {against.Same, 0, true},
		"no-solution-contradiction":    {against.Same, 0, true},
		"roundoff-false-contradiction": {against.OtherAnswer, 6, true},
		"roundoff-missed-infinite":     {against.OtherAnswer, 5, true},
	} {
		d, folder := testdeck.Deck(t, name), t.TempDir()
		if err := os.WriteFile(filepath.Join(folder, "lp"), []byte(export.LP(d.Matrix(), names)), 0o600); err != nil {
			t.Fatal(err)
		}
		command := exec.CommandContext(t.Context(), glpsol, "--lp", "lp", "-o", "report")
		command.Dir = folder
		if log, err := command.CombinedOutput(); err != nil {
			t.Fatalf("%v\n%s", err, log)
		}
		report, _ := os.ReadFile(filepath.Join(folder, "report"))
		expect(t, d, string(report), want)
	}
}

func FuzzForeignOutput(f *testing.F) {
	decks := []string{"bulletin-maximum", "too-wide-for-f10-4", "wide-14", "no-solution-infinite", "memo484-unbound"}
	var jobs []*intake.Deck
	for i, name := range decks {
		jobs = append(jobs, testdeck.Deck(f, name))
		f.Add(recordings.File(f, jobs[i].Setup.Name+"/"+strings.TrimPrefix(name, "memo484-")+".out"), uint8(i))
	}
	f.Add("X1 3\nX2 = 6,5\nZ 21\n", uint8(0))
	f.Add("Status:     OPTIMAL\nObjective:  Z = 21 (MAXimum)\n"+
		" No. Column name\n---\n 1 X1 B 3 0\n 2 X2\n NL 6\nKarush\n", uint8(0))
	f.Fuzz(func(t *testing.T, text string, deck uint8) {
		c, err := compare(t, jobs[int(deck)%len(jobs)], text)
		if err == nil && (c.Text == "" || c.Truth == "" || c.Report() == "") {
			t.Errorf("nothing is said: %+v", c)
		}
	})
}
