package playback_test

import (
	"fmt"
	"math"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/testkit/recordings"
	"github.com/lp68/lp68/internal/testkit/testdeck"
	"github.com/lp68/lp68/internal/web/playback"
)

func record(t *testing.T, program, text string) *playback.Show {
	t.Helper()
	show, err := playback.Record(t.Context(), testdeck.Stream(text, testdeck.Largest(t, program)), nil)
	if err != nil {
		t.Fatal(err)
	}
	return show
}

func recordExample(t *testing.T, name string) *playback.Show {
	t.Helper()
	example, _ := examples.Find(name)
	return record(t, example.Program, example.Deck)
}

// caption returns the sentence that the page shows for a step.
func caption(show *playback.Show, step playback.Step) string {
	text := ""
	for n, words := range show.Listing[step.Statement].Words {
		text += words
		if n < len(step.Values) {
			text += step.Values[n]
		}
	}
	return text
}

func TestEveryExampleIsRecordedWhole(t *testing.T) {
	for _, example := range examples.All() {
		show := recordExample(t, example.Name)
		if show.Run == nil {
			t.Fatalf("%s: %v", example.Name, show.Refusal)
		}
		recorded := recordings.File(t, example.Program+"/"+strings.TrimPrefix(example.Name, "memo484-")+".out")
		if show.Run.Paper != recorded && example.Name != "cycling-beale" { // which was stopped sooner
			t.Errorf("%s has the paper\n%s", example.Name, show.Run.Paper)
		}
		isCut := show.Run.Cut != ""
		if isCut != (example.Name == "memo484-two-problems") {
			t.Errorf("%s: %q", example.Name, show.Run.Cut)
		}
	}
}

// The memo's program keeps its objective in the top row, where the exact solver has it at the bottom.
func TestEachExactFractionStandsUnderItsOwnElement(t *testing.T) {
	for _, name := range []string{"bulletin-maximum", "memo484-section-5", "memo484-machine-centers"} {
		run := recordExample(t, name).Run
		if len(run.Pivots) == 0 || len(run.Exact) != len(run.Pivots)+1 {
			t.Fatalf("%s: %d tables for %d pivots", name, len(run.Exact), len(run.Pivots))
		}
		for k, table := range run.Exact {
			end := run.Pivots[0].Begin
			if k > 0 {
				end = run.Pivots[k-1].End
			}
			for at, value := range matrixAfter(run.Steps[:end]) {
				fraction, _ := new(big.Rat).SetString(strings.TrimPrefix(table[at[0]][at[1]], "about "))
				want, _ := fraction.Float64()
				if math.Abs(value-want) > 1e-4*max(1, math.Abs(want)) {
					t.Errorf("%s, table %d: %v is %v over the fraction %v", name, k, at, value, fraction)
				}
			}
		}
	}
}

func matrixAfter(steps []playback.Step) map[[2]int]float64 {
	matrix := map[[2]int]float64{}
	for _, step := range steps {
		for _, write := range step.Writes {
			matrix[[2]int{write.Row, write.Column}], _ = strconv.ParseFloat(write.Value, 64)
		}
	}
	return matrix
}

func TestCaptionsGiveTheLabelsThatHeadTheMatrix(t *testing.T) {
	for name, wanted := range map[string][]string{
		"bulletin-maximum": {
			"Read row 4 of the matrix.", // no label has been read yet
			"The resource in row 102 is 3. Is it negative?",
			"Mark its row: KROW = 3 (the row headed 103).",
			"The pivot is -4, in row 101 and column 103.",
			"Take KROW = 3 (the row headed 1) from II = 1 (the row headed 101).",
			"Row 103 takes the column's label, 1.",
			"Row 999, column 0 becomes 19: that is 15 - (0.5 × 2) / -0.25.",
		},
		"memo484-section-5": {"Column 8 stands for the variable X8.", "Go down column 9 for the variable"},
	} {
		show := recordExample(t, name)
		for _, want := range wanted {
			saysIt := func(step playback.Step) bool { return strings.HasPrefix(caption(show, step), want) }
			if !slices.ContainsFunc(show.Run.Steps, saysIt) {
				t.Errorf("%s has no caption %q", name, want)
			}
		}
	}
}

func TestNoCaptionNamesARowOrColumnThatIsNotOnTheScreen(t *testing.T) {
	place := regexp.MustCompile(`(?i)\b(row|column) (?:headed )?(\d+)`)
	for _, name := range []string{"bulletin-maximum", "transportation", "no-solution-infinite", "memo484-section-5"} {
		show := recordExample(t, name)
		var labels [][]int
		for _, step := range show.Run.Steps {
			text := caption(show, step)
			for _, match := range place.FindAllStringSubmatch(text, -1) {
				side := slices.Index([]string{"row", "column"}, strings.ToLower(match[1]))
				label, _ := strconv.Atoi(match[2])
				if labels != nil && !slices.Contains(labels[side], label) {
					t.Errorf("%s: %q, under the headings %v", name, text, labels)
				}
			}
			if step.Labels != nil {
				labels = step.Labels
			}
		}
	}
}

func TestAPivotIsSummedUp(t *testing.T) {
	for name, want := range map[string]string{
		"bulletin-maximum":  "Pivot 1 is done: 1 came in, and 103 went out. The objective is now 15.",
		"memo484-section-5": "Pivot 1 is done: 9 came in, and 3 went out. The objective is now -8.",
	} {
		got := recordExample(t, name).Run.Pivots[0].Summary
		if got != want {
			t.Errorf("%s: %q", name, got)
		}
	}
}

func TestAReadTakesItsCardsAndFillsItsRow(t *testing.T) {
	var reads []string
	for _, step := range recordExample(t, "wide-14").Run.Steps {
		if step.Cards > 0 {
			reads = append(reads, fmt.Sprintf("%d:%d", step.Cards, len(step.Writes)))
		}
	}
	got := strings.Join(reads, " ")
	if got != "1:0 3:14 5:14 7:14 8:0 9:0" {
		t.Errorf("the cards read and the elements filled are %s", got)
	}
}

func TestTheRegionIsDrawnWhole(t *testing.T) {
	region := recordExample(t, "bulletin-minimum").Run.Region
	var corners []string
	for _, corner := range region.Corners {
		corners = append(corners, fmt.Sprintf("%.3f", corner))
	}
	slices.Sort(corners)
	got := fmt.Sprint(corners, region.Path, region.Objective)
	if got != "[[3.000 6.000] [5.000 2.000] [5.000 4.667]] [[0 0] [6 0] [5 2]] [-3 -2 0]" {
		t.Errorf("the corners, the path and the objective are %s", got)
	}
}

func TestARefusedDeckIsShownAsFarAsItGoes(t *testing.T) {
	cards := strings.SplitAfter(testdeck.Text(t, "bulletin-maximum"), "\n")
	show := record(t, "bulletin493", strings.Join(cards[:3], ""))
	if show.Run != nil || show.Refusal == nil || len(show.Cards) != 3 || show.Cards[2].Name != "row 2" {
		t.Errorf("the refusal is %v, and the cards are %v", show.Refusal, show.Cards)
	}
}

// kleeMinty is a cube of n dimensions, on which the rule takes 2^n - 1 pivots, in a matrix of the given size.
func kleeMinty(n, size int) string {
	matrix := make([][]float64, size)
	for i := range matrix {
		matrix[i] = make([]float64, size)
		for j := range n {
			switch {
			case i == size-1:
				matrix[i][j] = float64(int(1) << (n - 1 - j))
			case i < n && j < i:
				matrix[i][j] = -float64(int(2) << (i - j))
			case j == i:
				matrix[i][j], matrix[i][size-1] = -1, math.Pow(5, float64(i+1))
			}
		}
	}
	return testdeck.FromMatrix(matrix)
}

func TestLongRunsPlayOrSayWhyNot(t *testing.T) {
	whole := record(t, "bulletin493", kleeMinty(7, 14)).Run
	if whole.Cut != "" || len(whole.Pivots) != 127 {
		t.Errorf("%d pivots: %q", len(whole.Pivots), whole.Cut)
	}
	cut := record(t, "bulletin493", kleeMinty(9, 14)).Run
	if !strings.Contains(cut.Cut, "200,000 steps") || !strings.Contains(cut.Verdict.Summary, "511 pivots") {
		t.Errorf("%q, with the verdict %+v", cut.Cut, cut.Verdict)
	}
}
