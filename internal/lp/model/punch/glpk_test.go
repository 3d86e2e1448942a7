package punch_test

import (
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/export"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/testkit/outside"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

// glpsol returns GLPK's outcome and optimum for a model.
func glpsol(t *testing.T, text string, flags ...string) (outcome string, optimum float64) {
	t.Helper()
	command := outside.Command(t, "glpsol", "glpk-utils")
	input, output := filepath.Join(t.TempDir(), "model"), filepath.Join(t.TempDir(), "report")
	if err := os.WriteFile(input, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	flags = append(flags, input, "--nopresol", "--nomip", "-o", output)
	log, err := exec.CommandContext(t.Context(), command, flags...).CombinedOutput()
	if err != nil {
		t.Fatalf("glpsol %v: %v\n%s\n%s", flags, err, log, text)
	}
	report, _ := os.ReadFile(output)
	match := regexp.MustCompile(`Status: +(\w+).*\nObjective: .* (\S+) \(M`).FindStringSubmatch(string(report))
	if match == nil {
		t.Fatalf("no report:\n%s", log)
	}
	optimum, _ = strconv.ParseFloat(match[2], 64)
	return strings.ToLower(match[1]), optimum
}

func wantSame(t *testing.T, name string, p *exact.Problem, sign float64, outcome string, optimum float64) {
	t.Helper()
	solution, err := exact.Solve(t.Context(), p)
	if err != nil || string(solution.Outcome) != outcome {
		t.Fatalf("%s: %v (%v), and glpsol has %s", name, solution, err, outcome)
	}
	if solution.Objective != nil {
		ours := sign * exact.Float(p.Shown(p.Constraints(), solution.Objective))
		if math.Abs(ours-optimum) > 1e-9*max(1, math.Abs(ours)) {
			t.Errorf("%s: the optimum is %v, and glpsol has %v", name, ours, optimum)
		}
	}
}

func TestGLPKsOwnModels(t *testing.T) {
	names := []string{"plan.lp", "plan.mps", "icecream.mps", "furnace.mps", "alloy.mps", "samp1.mps", "samp2.mps"}
	for _, name := range names {
		file, err := os.ReadFile("/usr/share/doc/glpk-utils/examples/" + name)
		if err != nil {
			outside.Missing(t, "the examples of Debian's glpk-utils")
		}
		cards, said := punched(t, string(file), testdeck.Largest(t, ""), model.Options{}, true)
		if cards == "" {
			t.Fatal(said)
		}
		outcome, optimum := glpsol(t, string(file), "--"+filepath.Ext(name)[1:])
		wantSame(t, name, testdeck.Problem(t, cards), -1, outcome, optimum)
	}
}

// The exact package's tests hold these problems' optima to index.tsv.
func TestGLPKSolvesEveryExport(t *testing.T) {
	for _, example := range examples.All() {
		p, err := testdeck.Deck(t, example.Name).Problem()
		if err != nil {
			continue
		}
		sense := map[bool]string{false: "--max", true: "--min"}[p.Minimizes]
		texts := map[string]string{
			"--lp": export.LP(p, nil), "--mps": export.MPS(p, nil), "--freemps": export.MPS(p, nil),
		}
		for flag, text := range texts {
			outcome, optimum := glpsol(t, text, flag, sense)
			wantSame(t, example.Name+" "+flag, p, 1, outcome, optimum)
		}
	}
}

var awkwardNames = legend.New(false, []legend.Entry{
	{Label: 1, Name: "=HYPERLINK(\"x\")"}, {Label: 2, Name: "end"}, {Label: 101, Name: "2 Äcker;=1+1"},
	{Label: 102, Name: "-x <= 3\nBounds"}, {Label: 103, Name: "土地"}, {Label: 999, Name: "end"},
})

func TestAwkwardNamesStayNamesForGLPK(t *testing.T) {
	p := testdeck.Problem(t, "bulletin-maximum")
	texts := map[string]string{
		"--lp": export.LP(p, awkwardNames), "--freemps": export.MPS(p, awkwardNames),
	}
	for flag, text := range texts {
		outcome, optimum := glpsol(t, text, flag, "--max")
		wantSame(t, flag, p, 1, outcome, optimum)
	}
}

func TestNoNameBecomesAFormula(t *testing.T) {
	text := export.CSV(testdeck.Problem(t, "bulletin-maximum"), awkwardNames)
	formula := regexp.MustCompile(`(?m)(^|[,;])"*([=+@]|-[^0-9])`).FindString(text)
	if formula != "" || !strings.Contains(text, "土地") {
		t.Errorf("%q in\n%s", formula, text)
	}
}

func TestAnExportPunchesBackIntoItsDeck(t *testing.T) {
	names := []string{"bulletin-maximum", "bulletin-minimum", "wide-14", "blank-card", "roundoff-wrong-optimum"}
	for _, name := range names {
		p := testdeck.Problem(t, name)
		for _, write := range []func(*exact.Problem, *legend.Legend) string{export.LP, export.MPS, export.CSV} {
			cards, said := plainly(t, write(p, awkwardNames))
			if cards == "" || export.LP(testdeck.Problem(t, cards), nil) != export.LP(p, nil) {
				t.Errorf("%s came back as\n%s%s", name, cards, said)
			}
		}
	}
}
