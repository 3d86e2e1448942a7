package check_test

import (
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/lp/replay"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

const diet = `Minimize
 cost: 0.6 bread + 0.5 milk + 3 cake
Subject To
 protein: 2 bread + milk + cake >= 8
 calcium: bread + 2 milk >= 7
 energy: bread + milk + cake >= 1
 bulk: bread + milk <= 9
End`

func explained(t *testing.T, program, model string, edit func(*legend.Legend)) *check.Explanation {
	t.Helper()
	d, names := testdeck.Punched(t, program, model)
	if edit != nil {
		edit(names)
	}
	report, err := check.Check(t.Context(), d, check.Options{Tolerance: check.DefaultTolerance, Legend: names})
	if err != nil {
		t.Fatal(err)
	}
	return report.Explain()
}

func lines(e *check.Explanation) []string {
	all := []string{e.Headline, e.Verdict}
	for _, section := range e.Sections {
		all = append(all, section.Lines...)
	}
	return append(all, e.Caveats...)
}

func TestAModelIsExplainedAsItWasPosed(t *testing.T) {
	for _, c := range []struct {
		name, program, model string
		want                 []string
	}{
		{"a minimum", "", diet, []string{
			"The lowest possible value of cost is 2.8.",
			"Exact arithmetic confirms this answer.",
			"bread: 3", "milk: 2", "cake: 0",
			"protein: just meets its minimum of 8",
			"calcium: just meets its minimum of 7",
			"energy: 4 above its minimum of 1",
			"bulk: 4 left, of a limit of 9",
			"Raising the minimum of protein by 1 would raise cost by 0.233333.",
			"Raising the minimum of calcium by 1 would raise cost by 0.133333.",
			"Forcing 1 of cake into the plan would raise cost by 2.76667.",
		}},
		{"a free variable and an equality", "", "Minimize\n cost: 2 p + 3 q\nSubject To\n" +
			" a: p + q = 4\n b: p - q <= 10\nBounds\n q free\nEnd", []string{
			"The lowest possible value of cost is 5.",
			"Exact arithmetic confirms this answer.",
			"p: 7", "q: -3",
			"a: must be exactly 4",
			"b: at its limit of 10, with nothing left",
			"Raising the required amount of a by 1 would raise cost by 2.5.",
			"Raising the limit of b by 1 would lower cost by 0.5.",
		}},
		{"a maximum on the program that minimizes", "memo484",
			"Maximize\n gain: x + y\nSubject To\n land: x + y <= 6\nEnd", []string{
				"The highest possible value of gain is 6.",
				"Exact arithmetic confirms this answer. Another plan is just as good as this one.",
				"x: 6", "y: 0",
				"land: at its limit of 6, with nothing left",
				"Raising the limit of land by 1 would raise gain by 1.",
			}},
		{"no limit", "", "Minimize\n cost: - x\nSubject To\n a: x >= 1\nEnd", []string{
			"There is no best plan, because cost can be lowered without end.",
			"Exact arithmetic confirms this answer.",
		}},
	} {
		diff := cmp.Diff(c.want, lines(explained(t, c.program, c.model, nil)))
		if diff != "" {
			t.Errorf("%s (-want +got):\n%s", c.name, diff)
		}
	}
}

func TestALegendWithoutDirectionsDoesNotGuessThem(t *testing.T) {
	got := lines(explained(t, "", diet, func(l *legend.Legend) {
		for i := range l.Labels {
			l.Labels[i].Limit = ""
		}
	}))
	for _, want := range []string{
		"The lowest possible value of cost is 2.8.", "energy: 4 to spare", "protein: nothing to spare",
		"Easing protein by 1 would lower cost by 0.233333.",
	} {
		if !slices.Contains(got, want) {
			t.Errorf("no %q in %q", want, got)
		}
	}
}

func TestTheLegendOfAnotherDeckIsDoubted(t *testing.T) {
	e := explained(t, "", diet, func(l *legend.Legend) { l.Labels = l.Labels[1:] })
	if len(e.Caveats) != 1 || !strings.Contains(e.Caveats[0], "another deck") {
		t.Error(e.Caveats)
	}
}

func TestPricesThatAreNotTheExactOnesAreDoubted(t *testing.T) {
	e := checked(t, testdeck.Deck(t, generated(t, "degenerate-1289")), check.DefaultTolerance).Explain()
	if !e.Agrees || !strings.Contains(e.Caveats[0], "other prices") {
		t.Error(e.Text())
	}
}

func TestBareDecksAreExplained(t *testing.T) {
	for example, wants := range map[string][]string{
		"bulletin-maximum":  {"highest possible value of the objective is 21.", "begins with 999.", "only maximize"},
		"memo484-section-5": {"The lowest possible value of the objective is -14.", "activity X8: 2", "only minimize"},
		"roundoff-wrong-optimum": {
			"The run says that the highest possible value of the objective is 224.236.", "Do not trust", "is 3910.96.",
		},
		"roundoff-false-contradiction": {"The run says that there is no solution", "Do not trust", "is -18.5631."},
		"no-solution-contradiction":    {"There is no solution", "confirms"},
		"cycling-beale":                {"stopped after 1,000 pivots", "a circle of 6 pivots"},
	} {
		report := checked(t, testdeck.Deck(t, example), check.DefaultTolerance)
		e := report.Explain()
		text := strings.Join(strings.Fields(e.Text()), " ")
		for _, want := range wants {
			if !strings.Contains(text, want) {
				t.Errorf("%s: no %q in\n%s", example, want, e.Text())
			}
		}
		if e.Agrees != strings.Contains(text, "confirms") {
			t.Errorf("%s: Agrees is %v in\n%s", example, e.Agrees, e.Text())
		}
	}
}

func TestAJudgeOfTheCallersRunReportsAsCheckDoes(t *testing.T) {
	for _, example := range []string{"bulletin-maximum", "roundoff-wrong-optimum", "memo484-section-5", "one-row"} {
		d, options := testdeck.Deck(t, example), check.Options{Tolerance: check.DefaultTolerance}
		judge := check.NewJudge(d, options)
		printer := formats.NewPrinter(io.Discard, formats.Paper)
		run, err := replay.Replay(t.Context(), d, printer, replay.Options{OnPivot: judge.OnPivot})
		if err != nil || len(judge.Problem.A) != d.Size.Rows {
			t.Fatalf("%s: %v, with the matrix %v", example, err, judge.Problem.A)
		}
		got, err := judge.Report(t.Context(), run)
		want, wantErr := check.Check(t.Context(), d, options)
		if (err == nil) != (wantErr == nil) || err == nil && got.Text() != want.Text() {
			t.Errorf("%s: the judge has %v and %v", example, got, err)
		}
	}
}
