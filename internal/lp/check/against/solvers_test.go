package against_test

import (
	"os"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/check/against"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

var sampleModels = []string{"blend", "farm", "infeasible", "unbounded"}

func sampleModel(t testing.TB, name string) string {
	t.Helper()
	text, err := os.ReadFile("testdata/solvers/" + name + ".lp")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// samples returns what the solvers wrote for a model, under names like posed/cbc. testdata/solvers/make.sh ran them.
func samples(t testing.TB, model string) map[string]string {
	t.Helper()
	archive, err := txtar.ParseFile("testdata/solvers/" + model + ".txtar")
	if err != nil || len(archive.Files) == 0 {
		t.Fatalf("no samples for %s: %v", model, err)
	}
	texts := map[string]string{}
	for _, file := range archive.Files {
		texts[file.Name] = string(file.Data)
	}
	return texts
}

func compareWithModel(t testing.TB, model, answer string) (*against.Comparison, error) {
	t.Helper()
	d, names := testdeck.Punched(t, "", model)
	options := check.Options{Tolerance: check.DefaultTolerance, Legend: names}
	_, c, err := against.Compare(t.Context(), d, options, "theirs", answer)
	return c, err
}

const (
	isTrue  = "The file has the true answer."
	lpSolve = "Value of objective function: 46\n\nActual values of the variables:\noats 6\nrye 4\n\n"
)

func TestEverySolversAnswerIsTrue(t *testing.T) {
	for _, name := range sampleModels {
		model := sampleModel(t, name)
		for sample, answer := range samples(t, name) {
			for _, lineEnd := range []string{"\n", " \r\n\r\n"} {
				c, err := compareWithModel(t, model, strings.ReplaceAll(answer, "\n", lineEnd))
				if err != nil || c.Difference != against.Same || c.Truth != isTrue {
					t.Errorf("%s %s with %q: %+v, %v", name, sample, lineEnd, c, err)
				}
			}
		}
	}
}

func TestNoSolversAnswerIsTrueOfAnotherModel(t *testing.T) {
	for _, c := range []struct{ answersTo, model string }{
		{"blend", strings.Replace(sampleModel(t, "blend"), "<= 10", "<= 9.9", 1)},
		{"farm", strings.Replace(sampleModel(t, "farm"), "<= 24", "<= 24.1", 1)},
		{"farm", sampleModel(t, "unbounded")},
		{"infeasible", sampleModel(t, "farm")},
		{"unbounded", sampleModel(t, "farm")},
		{"infeasible", sampleModel(t, "unbounded")},
		{"unbounded", sampleModel(t, "infeasible")},
	} {
		for sample, answer := range samples(t, c.answersTo) {
			// These say only that there is no optimum.
			isVague := strings.HasSuffix(sample, "interior") || strings.HasSuffix(sample, "presolved")
			want := isVague && strings.Contains(c.model, ">= 8") && c.answersTo != "farm"
			got, err := compareWithModel(t, c.model, answer)
			if err != nil || *got.Right != want || got.Agrees() != want {
				t.Errorf("%s %s against\n%s: %+v, %v", c.answersTo, sample, c.model, got, err)
			}
		}
	}
}

func TestOtherWaysToWriteAnAnswer(t *testing.T) {
	farm, infeasible := sampleModel(t, "farm"), sampleModel(t, "infeasible")
	withConstant := strings.Replace(farm, "4 rye", "4 rye + 10", 1)
	renamed := func(oats, rye string) string {
		return "," + oats + "," + rye + ",,\nfield,2,3,<=,24\nseed,1,0,<=,6\ngain,5,4,max,\n"
	}
	const free = "Minimize\n cost: 2 p + 3 q\nSubject To\n a: p + q >= 4\n b: p - q <= 10\nBounds\n q free\nEnd"
	const sparse = "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 46\n# Columns -2\n"
	for _, c := range []struct {
		model, answer string
		right         bool
		words         string
	}{
		{farm, "Status: Optimal\noats = 6.0\nrye = 4.0\nObjective = 46.0", true, ""},
		{farm, "name;value\nstatus;optimal\n;\nOats;6,0\nRYE;4,0\ngain;46", true, ""},
		{farm, "optimal\nObjective value 46\n 0 oats 6 0\n 1 rye 4 0", true, ""},
		{farm, "An optimal plan\n# rye 5, which is infeasible\noats 6\nrye 4", true, ""},
		{farm, sparse + "oats 6 0\nrye 4 1", true, ""},
		{farm, "Status: Infeasible\noats = 6.0\nrye = 4.0", false, "the problem has an optimum of 46"},
		{farm, "oats 6\nrye 4\nInfeasible", false, ""},
		{farm, "oats 6\nrye 4\nobjective -46", true, "minimized the negative"},
		{farm, "oats 6\nrye 4\nobjective 45", false, "contradicts itself"},
		{farm, "objective -46", false, ""},
		{farm, "Optimal - objective value 0.00000000", false, "the opposite direction"},
		{infeasible, "Status: Infeasible\noats = None\nrye = None\nObjective = None", true, ""},
		{infeasible, "message: The problem is infeasible. (HiGHS Status 8)", true, ""},
		{infeasible, "solution status: infeasible\nno solution available", true, ""},
		{infeasible, "Model status: Primal infeasible or unbounded", true, ""},
		{infeasible, "Status: Unbounded", false, ""},
		{withConstant, "oats 6\nrye 4\nconstant 1\ngain 56", true, ""},
		{withConstant, "s bas 2 3 f f 56\nj 1 b 6 0\nj 2 b 4 0\nj 3 s 1 10", true, ""},
		{withConstant, "oats 6\nrye 4\ngain 46", true, "leaves out the model's constant"},
		{withConstant, "oats 6\nrye 4\ngain 36", true, "constant with the opposite sign"},
		{free, "p 7\nq -3\ncost 5", true, ""},
		{free, "p 7\nq 1\nq_negative_part 4\ncost -5", true, ""},
		{free, "p 6\nq -2\ncost 6", false, "the problem has an optimum of 5"},
		{free, "p -7\nq 11", false, "make activity 1 (p) negative"},
		{renamed("x[1]", "x[2]"), "Optimal - objective value 46\n 0 x0 6 0\n 1 x1 4 0", true, ""},
		{renamed("x[1]", "Süß-gras"), "x_1_ = 6\nSüß_gras = 4", true, ""},
		{renamed("X2", "X1"), "X2 6\nX1 4", true, ""},
		{renamed("X2", "X1"), "X1 6\nX2 4\nZ 46", true, ""},
		{renamed("X2", "X1"), "X1 6\nX2 4", false, "would be true if its names were those of lp68 export"},
		{renamed("X2", "X1"), "X1 6\nX2 4\ngain 44", false, "break the constraint"},
		{farm, "Status: 1\noats = 6.0\nrye = 4.0", true, ""},
		{farm, "Status: -1\noats = 6.0\nrye = 4.0", false, ""},
		{infeasible, "Status: -1\noats = 6.0\nrye = 0.0", true, ""},
		{infeasible, "status,-2", false, ""},
		{farm, lpSolve + lpSolve, true, ""},
		{renamed("a b", "a_b"), "a b 6\na_b 4", true, ""},
		{renamed("a b", "a_b"), "a_b 6\na_b_2 4", true, ""},
		{renamed("nanny goats", "status"), "nanny_goats 6\nstatus 4", true, ""},
		{
			strings.Replace(farm, "+ 3 rye", "", 1),
			"Value of objective function: 4e+30\nActual values of the variables:\noats 6\nrye 1e+30", true, "",
		},
	} {
		got, err := compareWithModel(t, c.model, c.answer)
		switch {
		case err != nil:
			t.Errorf("%q: %v", c.answer, err)
		case *got.Right != c.right || got.Agrees() != c.right || !strings.Contains(got.Truth, c.words),
			c.right && c.words == "" && got.Truth != isTrue:
			t.Errorf("%q:\n%s", c.answer, got.Report())
		}
	}
}

func TestAnAnswerThatCannotBeComparedIsRefused(t *testing.T) {
	farm := samples(t, "farm")
	before := func(sample, text string) string { return farm[sample][:strings.Index(farm[sample], text)] }
	for answer, want := range map[string]string{
		"Stopped on iterations - objective value 0\n 0 oats 0 2": "line 1: the solver did not finish",
		"Status: Not Solved\noats = 6\nrye = 4":                  "line 1: the solver did not finish",
		"s bas 2 2 f i 30\nj 1 b 6 0\nj 2 l 0 4":                 "line 1: the solver did not finish",
		"Status: 0\noats = 6\nrye = 4":                           "line 1: solvers differ on what the status 0 means",
		"Status: -7":                                             "the status -7 means",
		"Status: good":                                           `line 1: the status "good" is not optimal`,
		"Status: Optimal\nStatus: Infeasible":                    "line 2: line 1 has another status",
		"Status: Optimal\noats = None":                           `line 2: "None" is no value`,
		"Status: Optimal":                                        "no activity's level and no objective",
		"Status: Infeasible\nbeans = 0":                          `line 2: the deck has nothing named "beans"`,
		strings.Repeat("\n", 1999) + "oats 6\nrye 4":             "line 2001: a list of names and values",
		"oats 6,000":                                             "decimals or thousands",

		before("posed/glpsol-o", "     2 rye"):       "no level for activity 2 (rye)",
		before("posed/glpsol-w", "j 2"):              "ends here with 1 column",
		before("posed/highs-raw", "rye"):             "ends here with 1 column",
		before("posed/highs-pretty", "Model status"): "without its Model status",

		"Optimal - objective value 46\nOptimal objective 46 - 2 iterations": "the log of Cbc or Clp",

		lpSolve + strings.Replace(lpSolve, "rye 4", "rye 3", 1): "answers with different levels",

		farm["posed/cbc"] + farm["posed/cbc"]:             "a second answer begins here",
		farm["posed/highs-raw"] + farm["posed/highs-raw"]: "compare one answer at a time",
		samples(t, "blend")["posed/glpsol-w"]:             "4 columns without names, and the model has 2",
	} {
		_, err := compareWithModel(t, sampleModel(t, "farm"), answer)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60q: %v, want %q", answer, err, want)
		}
	}
}

func FuzzSolversAnswers(f *testing.F) {
	for _, answer := range samples(f, "blend") {
		f.Add(answer)
	}
	model := sampleModel(f, "blend")
	f.Fuzz(func(t *testing.T, answer string) {
		c, err := compareWithModel(t, model, answer)
		if err == nil && (c.Text == "" || c.Truth == "") {
			t.Errorf("nothing is said: %+v", c)
		}
	})
}
