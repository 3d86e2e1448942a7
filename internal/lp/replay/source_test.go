package replay_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/replay"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/testkit/recordings"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

// standIn takes the place of the bulletin's listing. It reads a deck of seven cards, and prints the paper of
// the worked example. With switch 1 on, it prints a word of its own and the numbers on the first and last card.
func standIn(t *testing.T, word string) string {
	t.Helper()
	source := fmt.Sprintf(`      READ 1, M, N, LAST
    1 FORMAT (2I5//////I5)
      IF (SENSE SWITCH 1) 2, 4
    2 PRINT 3, M, N, LAST
    3 FORMAT (4H %-3s,3I2)
      CALL EXIT
    4 CONTINUE
`, word)
	for i, line := range strings.Split(recordings.File(t, "bulletin493/bulletin-maximum.out"), "\n")[:15] {
		source += fmt.Sprintf("      PRINT %d\n%5[1]d FORMAT (%dH %s)\n", 10+i, len(line)+1, line)
	}
	return source + "      END\n"
}

func runBatch(t *testing.T, text string, plan replay.Plan) (paper, said string, tally job.Tally) {
	t.Helper()
	var stdout, stderr strings.Builder
	runner := replay.Runner{Plan: plan, Queue: &job.Queue{Out: &stdout, Notes: &notes.Writer{Out: &stderr}}}
	runner.Jobs.Switches[0] = true
	if err := runner.Run(t.Context(), batchOf(t, strings.NewReader(text))); err != nil {
		t.Fatal(err)
	}
	return stdout.String(), stderr.String(), runner.Queue.Tally
}

func TestTheListingFindsItsDecksAsTheBuiltInProgramDoes(t *testing.T) {
	one, two, deck := standIn(t, "ONE"), standIn(t, "TWO"), testdeck.Text(t, "bulletin-maximum")
	const first, second = "ONE 4 3 1\n", "\fTWO 4 3 1\n"
	for name, c := range map[string]struct{ text, paper, note string }{
		"an empty line first":     {one + "\n" + deck, first, ""},
		"double spacing":          {one + strings.ReplaceAll(deck, "\n", "\n\n"), first, "double-spaced"},
		"control cards":           {one + "*DATA\n" + deck + "ZZZZ\n", first, ""},
		"a blank card last":       {one + deck + strings.Repeat(" ", 80) + "\n", first, ""},
		"a title between decks":   {one + deck + "\nNEXT FARM\n" + deck, first + "\f" + first, "as a title"},
		"two jobs":                {one + deck + two + deck, first + second, ""},
		"two jobs of the Monitor": {"||JOB\n" + one + deck + "||||\n||JOB\n" + two + deck, first + second, ""},
	} {
		paper, said, tally := runBatch(t, c.text, replay.Plan{})
		if paper != c.paper || tally != (job.Tally{}) || !strings.Contains(said, c.note) || c.note == "" && said != "" {
			t.Errorf("%s: %q, %+v\n%s", name, paper, tally, said)
		}
	}
}

const echo = "    2 READ 1\n    1 FORMAT (12H            )\n      TYPE 1\n      GO TO 2\n      END\n"

func TestAnyOtherProgramGetsEveryCard(t *testing.T) {
	paper, said, _ := runBatch(t, echo+"\n*DATA\n    4    3\n||||\n"+echo+"ZZZZ\n", replay.Plan{})
	if paper != "\n*DATA\n    4    3\n\fZZZZ\n" || !strings.Contains(said, "run 2 of batch: ") {
		t.Errorf("%q\n%s", paper, said)
	}
}

func TestOnlyAWholeProgramIsPassedOverForTheSakeOfItsData(t *testing.T) {
	choice, err := replay.Choose(testdeck.Stream(echo, testdeck.Setup(t, "")))
	if err != nil {
		t.Fatal(err)
	}
	for data, want := range map[string]string{
		"1.\n      T = 3.\n2.\n":            "1.\n      T = 3.\n2.\n",
		"      N = 10\n      END\n":         "      N = 10\n      END\n",
		echo + "1.\n":                       "1.\n",
		"      X = (\n" + echo + "BROKEN\n": "BROKEN\n",
	} {
		paper, said, _ := runBatch(t, data, replay.Plan{Source: choice.Source})
		if paper != want || strings.Contains(said, "passed over") != (data != want) {
			t.Errorf("%q gives %q\n%s", data, paper, said)
		}
	}
}
