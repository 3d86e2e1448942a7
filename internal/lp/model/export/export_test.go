package export_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/model/export"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

// farm has a limit of each direction, a zero, and a constant in its objective.
const farm = `    3    3
       -2.      -3.5       24.
        1.        0.       -1.
        5.       -4.       10.
  101  102  999
    1    2    0
`

func TestEachFormat(t *testing.T) {
	names := legend.New(false, []legend.Entry{{Label: 1, Name: "oats"}, {Label: 101, Name: "far field"}})
	for _, c := range []struct {
		write func(*exact.Problem, *legend.Legend) string
		want  string
	}{
		{export.LP, `Maximize
 Z: 5 oats - 4 X2 + 10 constant
Subject To
 far_field: 2 oats + 3.5 X2 <= 24
 S102: 1 oats >= 1
Bounds
 constant = 1
End
`},
		{export.MPS, `*SENSE:Maximize
NAME          LP68
ROWS
 N  Z
 L  far_field
 G  S102
COLUMNS
    oats      Z                    5
    oats      far_field             2
    oats      S102                 1
    X2        Z                   -4
    X2        far_field           3.5
    constant  Z                   10
RHS
    RHS       far_field            24
    RHS       S102                 1
BOUNDS
 FX BND       constant             1
ENDATA
`},
		{export.CSV, "name,oats,X2,relation,limit\nfar field,2,3.5,<=,24\nS102,1,0,>=,1\nZ,5,-4,max,10\n"},
	} {
		diff := cmp.Diff(c.want, c.write(testdeck.Problem(t, farm), names))
		if diff != "" {
			t.Errorf("(-want +got):\n%s", diff)
		}
	}
}

func TestTheMemosDeckIsAMinimum(t *testing.T) {
	const want = "Minimize\n Z: - 3 X8 - 4 X9\n"
	got := export.LP(testdeck.Problem(t, "memo484-section-5"), nil)
	if !strings.HasPrefix(got, want) {
		t.Error(got)
	}
}

func TestNamesThatASolverWouldMisreadAreGuarded(t *testing.T) {
	for name, want := range map[string]string{
		"nanny goats": "_nanny_goats", "Infield": "_Infield", "NaN": "_NaN", "2-row barley": "_2_row_barley",
		"e12": "_e12", "End": "_End", "OBJSENSE": "_OBJSENSE", "s.t.": "_s.t.",
		"banana": "banana", "eggs": "eggs", "endive": "endive", "Würze": "Wurze", "土地": "X1",
	} {
		names := legend.New(false, []legend.Entry{{Label: 1, Name: name}})
		got := export.SolverNames(testdeck.Problem(t, farm), names).Variables[0]
		if got != want {
			t.Errorf("%q became %q, want %q", name, got, want)
		}
	}
}

func TestNoTwoNamesAreAlike(t *testing.T) {
	names := legend.New(false, []legend.Entry{
		{Label: 1, Name: "a b"}, {Label: 2, Name: "a-b"}, {Label: 101, Name: "constant"}, {Label: 999, Name: "S102"},
	})
	want := export.Names{
		Variables: []string{"a_b", "a_b_2", "constant", "S102"}, Objective: "S102_2", Constant: "constant_2",
	}
	diff := cmp.Diff(want, export.SolverNames(testdeck.Problem(t, farm), names))
	if diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}
