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
