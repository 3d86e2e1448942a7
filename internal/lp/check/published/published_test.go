package published_test

import (
	"strings"
	"testing"

	"github.com/lp68/lp68/golden"
	"github.com/lp68/lp68/internal/lp/check/published"
)

func TestThePublishedFiguresHold(t *testing.T) {
	figures, err := published.Check(t.Context(), golden.Figures)
	if err != nil || !published.AllHold(figures) {
		t.Fatalf("%v\n%s", err, published.Text(figures))
	}
	for _, want := range []string{
		"p. 2:", "p. 12:", "scanned as -25", "has -.2 for -5", "has 27198.80 for 27200",
		"Table 17: the first plan (transport survey, table 1)", "has 20 for 40",
	} {
		if !strings.Contains(published.Text(figures), want) {
			t.Errorf("the report lacks %q", want)
		}
	}
}

func TestAnAlteredCellFails(t *testing.T) {
	for cell, altered := range map[string]string{
		"\t3\tX1\tS2\t-3\t":     "\t3\tX1\tS2\t-3.0001\t",
		"\t2\tX2\tS3\t2\t":      "\t2\tX2\tS1\t2\t",
		"\t1\tS2\tX3\t-.2\t":    "\t1\tS2\tX3\t-5\t",
		"\t1\tZ\t1\t1050\t":     "\t1\tZ\t1\t1140\t",
		"\tO2\tgain in D1\t3\t": "\tO2\tgain in D2\t3\t",
		"\tM3\tJ1\t60\t":        "\tM3\tJ1\t61\t",
		"\t27198.80\t\t\t272":   "\t27198.80\t\t\t273",
	} {
		figures, err := published.Check(t.Context(), strings.Replace(golden.Figures, cell, altered, 1))
		if err != nil || published.AllHold(figures) || !strings.Contains(published.Text(figures), "DIFFERS in 1 of") {
			t.Errorf("%q went unnoticed (%v)", altered, err)
		}
	}
}
