package byhand_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lp68/lp68/internal/lp/byhand"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

func TestStateWithALegend(t *testing.T) {
	names := legend.New(true, []legend.Entry{{Label: 1, Name: "corn"}, {Label: 101, Name: "land"}})
	want := byhand.Statement{
		Words: "Choose how much to do of x1 (corn) and x2 so that the objective, row 999, is as large as possible. " +
			"No amount may be negative, and every constraint below must hold. " +
			"The objective is the negative of the model's, which is thus made as small as possible.",
		Objective:   "Maximize -3 x1 - 2 x2",
		Constraints: []string{"101 (land): 2 x1 + 3 x2 <= 24", "102: 0.5 x1 + 0.25 x2 >= 3", "103: x1 <= 5"},
	}
	diff := cmp.Diff(want, byhand.State(testdeck.Problem(t, "bulletin-minimum"), names))
	if diff != "" {
		t.Error(diff)
	}
}

func TestStateAsPosedGivesTheModelsOwnObjective(t *testing.T) {
	for _, c := range []struct {
		example          string
		label            int
		objective, words string
	}{
		{"bulletin-minimum", 999, "Minimize 3 x1 + 2 x2", "gain is as small as possible"},
		{"memo484-section-5", 1, "Maximize 3 x8 + 4 x9", "can only minimize, so row 1 holds"},
	} {
		names := legend.New(true, []legend.Entry{{Label: c.label, Name: "gain"}})
		s := byhand.StateAsPosed(testdeck.Problem(t, c.example), names)
		if s.Objective != c.objective || !strings.Contains(s.Words, c.words) {
			t.Errorf("%s: %+v", c.example, s)
		}
	}
}

func TestManyActivitiesAreARangeUnlessTheyHaveNames(t *testing.T) {
	for want, names := range map[string]*legend.Legend{
		"of x1 to x13 so":       nil,
		"of x1, x2 (oats), x3,": legend.New(false, []legend.Entry{{Label: 2, Name: "oats"}}),
	} {
		words := byhand.State(testdeck.Problem(t, "wide-14"), names).Words
		if !strings.Contains(words, want) {
			t.Errorf("%q lacks %q", words, want)
		}
	}
}

func TestStateWritesZerosAndConstants(t *testing.T) {
	deck := testdeck.FromMatrix([][]float64{{0, 0}, {1, 0}, {-1, 0}, {-1, -2}, {-1, 7}})
	s := byhand.State(testdeck.Problem(t, deck), nil)
	want := []string{"1: 0 >= 0", "0: x1 >= 0", "0: x1 <= 0", "0: -x1 >= 2", "Maximize -x1 + 7"}
	diff := cmp.Diff(want, append(s.Constraints, s.Objective))
	if diff != "" {
		t.Error(diff)
	}
}

func TestTheMemosDecksMinimize(t *testing.T) {
	s := byhand.State(testdeck.Problem(t, "memo484-section-5"), nil)
	if s.Objective != "Minimize -3 x8 - 4 x9" || !strings.Contains(s.Words, "as small as possible") {
		t.Errorf("%+v", s)
	}
}
