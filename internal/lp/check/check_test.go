package check_test

import (
	"cmp"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/testkit/recordings"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

func checked(t testing.TB, d *intake.Deck, tolerance float64) *check.Report {
	t.Helper()
	report, err := check.Check(t.Context(), d, check.Options{Tolerance: tolerance})
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func generated(t testing.TB, name string) string {
	runs := recordings.Generated(t, "bulletin493")
	return runs[slices.IndexFunc(runs, func(run recordings.Run) bool { return run.Name == name })].Deck
}

// threeRows returns a deck with one activity.
func threeRows(cards ...string) string {
	return "    3    2\n" + strings.Join(cards, "\n") + "\n  101  102  999\n    1    0\n"
}

func TestCauses(t *testing.T) {
	for _, c := range []struct {
		deck    string
		verdict check.Verdict
		kind    check.CauseKind
		words   string
	}{
		{"roundoff-false-contradiction", check.WrongOutcome, check.FalseNegative,
			"(statement 3) took -.0000014777681 in row 104 for a negative resource that no pivot could remove; " +
				"it is exactly 0. The residue began at pivot 2, in row 104, column 0: " +
				"in eight digits, 64.201666 - (-64.201666 × -3.366666) / 3.366666 came to .000002"},
		{"roundoff-wrong-optimum", check.WrongOptimum, check.ResiduePivot,
			"pivot 5 (statement 20) took -.000000080091181 in row 102, column 103"},
		{"roundoff-missed-infinite", check.WrongOutcome, check.ResiduePivot, "pivot 6 (statement 20)"},
		{"sentinel-false-infinite", check.WrongOutcome, check.BeyondBound,
			"(statement 15) started its search at Q = -99999999, which stands for no limit. " +
				"The quotient of row 101, 20000 / -.0001, is exactly -200000000"},
		{"cycling-beale", check.Endless, check.Cycle,
			"a cycle of 6 pivots: after pivot 6 the rows are 101, 102 and 103, as they were at the start"},
		{"memo484-infeasible-start", check.WrongOptimum, check.NoFirstPhase, "the constant of row 2 is -8"},
		{generated(t, "wild-1230"), check.WrongOptimum, check.LostDigits, "has 2 left"},
		// The ninth digits are punched, and the machine drops them.
		{threeRows("       -1..100000009", "       -1..100000001", "100000000.-10000000."),
			check.WrongOptimum, check.WrongRow, "took row 101 for the first to run out"},
		{threeRows("        1.-1.0000000", "       -1..999999999", "        1."), check.Agrees, "", ""},
		{threeRows(".100000001       -1.", "-.10000000        1.", "        1."), check.Agrees, "", ""},
	} {
		report := checked(t, testdeck.Deck(t, c.deck), check.DefaultTolerance)
		cause := append(report.Causes, check.Cause{})[0]
		if report.Verdict != c.verdict || cause.Kind != c.kind || !strings.Contains(cause.Text, c.words) {
			t.Errorf("%.40q:\n%s", c.deck, report.Text())
		}
	}
}

// The memo's program never looks at a negative constant. Here it finds the true optimum all the same,
// so only the constraint that its levels break can make the verdict.
func TestABrokenConstraintMakesARunWrong(t *testing.T) {
	const cards = "  2  2    1\n" +
		"       -1.        0.        0.\n" +
		"       -1.        0.        4.\n" +
		"        0.        1.       -1.\n"
	d, err := testdeck.Stream(cards, testdeck.Setup(t, "memo484")).Only()
	if err != nil {
		t.Fatal(err)
	}
	report := checked(t, d, check.DefaultTolerance)
	if report.Run.Objective.String() != "-4" || report.Optimum().RatString() != "-4" {
		t.Fatalf("the objectives should be alike:\n%s", report.Text())
	}
	const want = "break the constraint of row 3 by 1."
	if report.Verdict != check.WrongOptimum || !strings.Contains(report.Summary(), want) ||
		!strings.Contains(report.Explain().Verdict, want) {
		t.Errorf("%s\n%s", report.Text(), report.Explain().Text())
	}
}

func TestARunStoppedEarlyIsNoCycle(t *testing.T) {
	d := testdeck.Deck(t, "klee-minty-5")
	d.Setup.MaxPivots = 10
	report := checked(t, d, check.DefaultTolerance)
	if report.Verdict != check.Endless || report.Causes[0].Kind != check.PivotLimit {
		t.Error(report.Text())
	}
}

func TestTheToleranceDecides(t *testing.T) {
	for tolerance, want := range map[float64]check.Verdict{1e-4: check.WrongOptimum, 1e-2: check.Agrees} {
		got := checked(t, testdeck.Deck(t, generated(t, "wild-1230")), tolerance).Verdict
		if got != want {
			t.Errorf("within %g: %s", tolerance, got)
		}
	}
}

func TestAnotherOptimalCornerAgreesAndIsNamed(t *testing.T) {
	corners := 0
	for _, run := range recordings.Generated(t, "bulletin493") {
		report := checked(t, testdeck.Deck(t, run.Deck), check.DefaultTolerance)
		if report.OtherCorner {
			if corners++; report.Verdict != check.Agrees || !strings.Contains(report.Summary(), "ends at another") {
				t.Error(report.Text())
			}
		}
	}
	tied := checked(t, testdeck.Deck(t, "memo484-non-unique"), check.DefaultTolerance)
	if corners == 0 || !strings.Contains(tied.Summary(), "not unique") {
		t.Errorf("%d other corners; %s", corners, tied.Summary())
	}
}

// TestErrorTable makes the table in docs/checking.md, and shows it with -v.
func TestErrorTable(t *testing.T) {
	counts := map[string]map[string]int{}
	for _, run := range recordings.Generated(t, "bulletin493") {
		report := checked(t, testdeck.Deck(t, run.Deck), check.DefaultTolerance)
		for _, kind := range []string{strings.Split(run.Name, "-")[0], "**all**"} {
			if counts[kind] == nil {
				counts[kind] = map[string]int{}
			}
			counts[kind]["decks"]++
			counts[kind][string(report.Verdict)]++
			if report.Verdict != check.Agrees {
				counts[kind]["`"+string(report.Causes[0].Kind)+"`"]++
			}
		}
	}
	table := "| kind | decks | wrong outcome | wrong optimum | first cause |\n| --- | ---: | ---: | ---: | --- |\n"
	kinds := slices.Sorted(maps.Keys(counts))
	for _, kind := range append(kinds[1:], kinds[0]) {
		var causes []string
		for _, key := range slices.Sorted(maps.Keys(counts[kind])) {
			if key[0] == '`' {
				causes = append(causes, fmt.Sprint(counts[kind][key], " ", key))
			}
		}
		table += fmt.Sprintf("| %s | %d | %d | %d | %s |\n", kind, counts[kind]["decks"],
			counts[kind]["wrong-outcome"], counts[kind]["wrong-optimum"], cmp.Or(strings.Join(causes, ", "), "-"))
	}
	t.Log("\n" + table)
	if page, err := os.ReadFile("../../../docs/checking.md"); err != nil || !strings.Contains(string(page), table) {
		t.Errorf("docs/checking.md does not have this table (%v)", err)
	}
}

// denseDeck has eight-digit numbers throughout, and a third of its rows are at-least constraints.
func denseDeck(size int) string {
	random := rand.New(rand.NewPCG(19, 68))
	matrix := make([][]float64, size)
	for i := range matrix {
		sign, constant := -1.0, 300+600*random.Float64()
		if i%3 == 0 || i == size-1 {
			sign, constant = 1, -100*random.Float64()
		}
		for range size - 1 {
			matrix[i] = append(matrix[i], sign*9.9*random.Float64())
		}
		matrix[i] = append(matrix[i], constant)
	}
	return testdeck.FromMatrix(matrix)
}

func BenchmarkCheck(b *testing.B) {
	for _, size := range []int{14, 62} {
		b.Run(fmt.Sprintf("dense%dx%[1]d", size), func(b *testing.B) {
			d := testdeck.Deck(b, denseDeck(size))
			for b.Loop() {
				checked(b, d, check.DefaultTolerance)
			}
		})
	}
	// With no tolerance every run is wrong, so the search for a cause is timed too.
	b.Run("dense62x62-with-cause", func(b *testing.B) {
		d := testdeck.Deck(b, denseDeck(62))
		for b.Loop() {
			checked(b, d, 0)
		}
	})
	b.Run("longest-wrong14x14", func(b *testing.B) {
		d := testdeck.Deck(b, generated(b, "full-1052"))
		for b.Loop() {
			checked(b, d, check.DefaultTolerance)
		}
	})
}
