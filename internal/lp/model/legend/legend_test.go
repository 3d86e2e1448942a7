package legend_test

import (
	"os"
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/lp/model/legend"
)

// Users keep these files, so version1.legend must open in every release.
func TestVersion1Opens(t *testing.T) {
	file, err := os.ReadFile("testdata/version1.legend")
	if err != nil {
		t.Fatal(err)
	}
	l, err := legend.Parse("legend", string(file))
	if err != nil || !l.Negated || l.Describe(102) != "102 (Würze)" || l.Describe(7) != "7" {
		t.Errorf("%+v, %v", l, err)
	}
}

func TestRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"{\n\n1 corn":   "legend:3: this is no legend",
		",oats,rye\n":   "a legend is the file of names",
		`{"format": `:   "damaged or cut off",
		`{"labels": 1}`: `"labels" has the wrong kind of value`,
		"{}":            `lacks "format"`,
		`{"format": "lp68-legend", "version": 2}`:                                         "has version 2",
		`{"format": "lp68-legend", "version": 1, "labels": [{"label": 1}, {"label": 1}]}`: "named twice",
	} {
		if _, err := legend.Parse("legend", text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestANameCannotSteerTheTerminal(t *testing.T) {
	got := legend.New(false, []legend.Entry{{Label: 1, Name: "a\x1b[2J\nb"}}).Describe(1)
	if got != "1 (a?[2J b)" {
		t.Errorf("%q", got)
	}
}
