package playback_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/testkit/recordings"
	"github.com/lp68/lp68/internal/web/playback"
)

func recordJob(t *testing.T, cards string, operator job.Operator) *playback.Show {
	t.Helper()
	file := job.NewFile("job", strings.NewReader(cards), deck.Text)
	source, err := file.Compile()
	if err != nil {
		t.Fatal(err)
	}
	options := playback.JobOptions{Operator: operator}
	show, err := playback.RecordJob(t.Context(), source, source.DataIn(file, true), options)
	if err != nil {
		t.Fatal(err)
	}
	return show
}

func exampleJob(t *testing.T, name string) *playback.Show {
	t.Helper()
	example, _ := examples.Find(name)
	return recordJob(t, example.Deck, job.Operator{Switches: example.Switches})
}

// program makes source cards of statements. One that has a number begins with it.
func program(statements ...string) string {
	var cards strings.Builder
	for _, statement := range statements {
		text := strings.TrimLeft(statement, "0123456789")
		fmt.Fprintf(&cards, "%5s %s\n", strings.TrimSuffix(statement, text), strings.TrimSpace(text))
	}
	return cards.String()
}

func byDevice(run *playback.Run) map[string]string {
	written, start := map[string]string{}, int64(0)
	for _, output := range run.Outputs {
		written[output.Device] += run.Paper[start:output.End]
		start = output.End
	}
	return written
}

// valuesAfter returns what the page shows of a variable after some steps, column by column. A dot is unset.
func valuesAfter(show *playback.Show, steps int, part, name string) string {
	memory := map[int]string{}
	for _, step := range show.Run.Steps[:steps] {
		for slot, value := range step.Memory {
			memory[slot] = value
		}
	}
	v := show.Job.Variables[slices.IndexFunc(show.Job.Variables, func(v playback.Variable) bool {
		return v.Part == part && v.Name == name
	})]
	count := 1
	for _, side := range v.Size {
		count *= side
	}
	values := slices.Repeat([]string{"."}, count)
	for k := range values {
		if memory[v.First+k*v.Stride] != "" {
			values[k] = memory[v.First+k*v.Stride]
		}
	}
	return strings.Join(values, " ")
}

// stepsTo returns how many steps it takes to carry out a statement for the first time.
func stepsTo(show *playback.Show, text string) int {
	return 1 + slices.IndexFunc(show.Run.Steps, func(s playback.Step) bool {
		return show.Listing[s.Statement].Brief == text
	})
}

func TestEachDeviceHasWhatItWasRecordedToWrite(t *testing.T) {
	for _, recorded := range recordings.Jobs(t)[:80] {
		show := recordJob(t, recorded.Cards, job.Operator{Switches: recorded.Switches})
		got := byDevice(show.Run)
		if got["printer"] != recorded.Paper || got["typewriter"] != recorded.Typed ||
			got["card punch"] != recorded.Punched {
			t.Errorf("%s wrote %q", recorded.Name, got)
		}
	}
}

func TestAnErrorLineIsThePrintersInAnyStatement(t *testing.T) {
	show := recordJob(t, program("X = 1234.", "PUNCH 1, X, X", "1 FORMAT (F6.0/F3.0,2H A)", "END"), job.Operator{})
	got := byDevice(show.Run)
	if !strings.HasPrefix(got["printer"], "ER F8") || got["card punch"] != " 1234.\n    A\n" {
		t.Errorf("the devices wrote %q", got)
	}
}

func TestStepsHaveTheirCardsAndTheirEffects(t *testing.T) {
	show := exampleJob(t, "field-areas")
	var got []string
	steps := show.Run.Steps
	for _, step := range []playback.Step{steps[0], steps[1], steps[4], steps[len(steps)-1]} {
		got = append(got, fmt.Sprintf("%v %d %.32s", show.Listing[step.Statement].Lines, step.Cards, step.Effect))
	}
	want := []string{
		"[2] 0 written on the printer",
		"[4] 1 A = 300, B = 400, C = 500",
		"[8] 0 3600000000 is positive: go to 20",
		"[4] 0 this READ found no card left, wh",
	}
	if !slices.Equal(got, want) {
		t.Errorf("the steps are %q", got)
	}
	if show.Problem != nil || show.Run.Verdict != nil || len(show.Cards) != 4 || show.Cards[0].Line != 17 {
		t.Errorf("the problem is %v, the verdict %v, and the data %v", show.Problem, show.Run.Verdict, show.Cards)
	}
	if len(show.Notes) != 0 || !strings.Contains(show.Run.Answer.Paper, "read 4 cards and printed 5 lines") {
		t.Errorf("the notes are %v, and the answer %+v", show.Notes, show.Run.Answer)
	}
}

func TestNamesThatShareStorageChangeTogether(t *testing.T) {
	show := recordJob(t, program(
		"DIMENSION A(2,3)", "COMMON X", "X = 7.", "A(2,1) = 5.", "A(1,3) = 6.", "CALL S(A, A)", "K = 0", "END",
		"SUBROUTINE S(P, Q)", "DIMENSION P(3), Q(3)", "COMMON N", "P(3) = 9.", "N = 4", "RETURN", "END",
	), job.Operator{})
	for _, c := range []struct{ after, part, name, want string }{
		{"A(1,3) = 6.", "main program", "A", ". 5 . . 6 ."},
		{"P(3) = 9.", "S", "P", ". 5 9"},
		{"P(3) = 9.", "S", "Q", ". 5 9"},
		{"P(3) = 9.", "S", "N", "."},
		{"P(3) = 9.", "main program", "X", "7"},
		{"N = 4", "S", "N", "4"},
		{"K = 0", "main program", "A", ". 5 9 . 6 ."},
		{"K = 0", "main program", "X", "."},
	} {
		got := valuesAfter(show, stepsTo(show, c.after), c.part, c.name)
		if got != c.want {
			t.Errorf("after %s, %s of %s is %q, want %q", c.after, c.name, c.part, got, c.want)
		}
	}
}

func TestASecondCallShowsItsOwnArguments(t *testing.T) {
	show := recordJob(t, program("Y = F(1.) + F(2.)", "END",
		"FUNCTION F(X)", "IF (X) 1, 1, 1", "1 F = X", "RETURN", "END"), job.Operator{})
	first, second := valuesAfter(show, 1, "F", "X"), valuesAfter(show, 4, "F", "X")
	if first+second != "12" {
		t.Errorf("X is %s, and then %s", first, second)
	}
}

func TestTheStepsTimesAddUpToTheRuns(t *testing.T) {
	for name, run := range map[string]*playback.Run{
		"simpson": exampleJob(t, "simpson").Run, "bulletin-maximum": recordExample(t, "bulletin-maximum").Run,
	} {
		var sum playback.Time
		for _, step := range run.Steps {
			sum.Processor += step.Processor
			sum.Devices += step.Devices
		}
		if sum != run.Time || sum.Devices == 0 || sum.Processor < 10e6 {
			t.Errorf("%s: the steps take %v, and the run %v", name, sum, run.Time)
		}
	}
}

func TestEndlessJobsAreBounded(t *testing.T) {
	for name, c := range map[string]struct{ cards, headline string }{
		"a loop":   {program("1 I = 1", "GO TO 1", "END"), "limit on statements"},
		"printing": {program("1 PRINT 2", "2 FORMAT (1H ,99X,1H*)", "GO TO 1", "END"), "more output"},
		"by turns": {program("1 PRINT 2", "TYPE 2", "2 FORMAT (2H A)", "GO TO 1", "END"), "limit on statements"},
		"arguments": {program("DIMENSION A(60,60)", "CALL S(A)", "END", "SUBROUTINE S(B)", "DIMENSION B(60,60)",
			"1 B(1,1) = 1.", "GO TO 1", "END"), "limit on statements"},
	} {
		run := recordJob(t, c.cards, job.Operator{MaxStatements: 60_000}).Run
		if len(run.Steps) > 50_000 || len(run.Paper) > 512<<10 || len(run.Outputs) > 2001 ||
			!strings.Contains(run.Answer.Headline, c.headline) || run.Cut == "" && name != "printing" {
			t.Errorf("%s: %d steps, %d bytes and %d outputs; %q, %q",
				name, len(run.Steps), len(run.Paper), len(run.Outputs), run.Answer.Headline, run.Cut)
		}
	}
}

func TestEveryCompileErrorIsGiven(t *testing.T) {
	show := recordJob(t, program("X = (1.", "GO TO 9", "END")+"  5.\n", job.Operator{})
	if show.Run != nil || len(show.Job.Errors) != 2 || show.Refusal.Line != 1 || len(show.Job.Source) != 3 {
		t.Errorf("the errors are %v, and the refusal %v", show.Job.Errors, show.Refusal)
	}
}

func TestANoteOnATypedLinePointsAtNoCard(t *testing.T) {
	keyboard := job.NewKeyboard("keyboard", strings.NewReader("  1X\n"))
	show := recordJob(t, program("ACCEPT 1, N", "1 FORMAT (I4)", "END"), job.Operator{Keyboard: keyboard})
	if len(show.Notes) != 1 || show.Notes[0].Line != 0 || !strings.Contains(show.Notes[0].Text, "ACCEPT, line 1") {
		t.Errorf("the notes are %+v", show.Notes)
	}
	if !show.Job.Accepts || show.Job.Keyboard != "  1X" || show.Listing[0].Kind != emulator.Accept {
		t.Errorf("the job is %+v", show.Job)
	}
}

// parrot prints the paper of a deck from FORMATs, after it has read the deck's cards.
func parrot(deckText, paper string) string {
	var statements []string
	for range strings.Lines(deckText) {
		statements = append(statements, "READ 1, X")
	}
	n := 1
	for line := range strings.Lines(paper) {
		n++
		text := " " + strings.TrimSuffix(line, "\n")
		statements = append(statements, fmt.Sprint("PRINT ", n), fmt.Sprintf("%d FORMAT (%dH%s)", n, len(text), text))
	}
	return program(append(statements, "1 FORMAT (A4)", "END")...) + deckText
}

func TestAJobThatPrintsABuiltInProgramsPaperGetsItsVerdict(t *testing.T) {
	example, _ := examples.Find("bulletin-maximum")
	paper := recordings.File(t, "bulletin493/bulletin-maximum.out")
	show := recordJob(t, parrot(example.Deck, paper), job.Operator{})
	if show.Problem == nil || show.Run.Verdict.Word != "agrees" || show.Cards[1].Name != "row 1" {
		t.Fatalf("the problem is %v, and the run's answer %+v", show.Problem, show.Run)
	}
	other := recordJob(t, parrot(example.Deck, strings.Replace(paper, "21.0", "22.0", 1)), job.Operator{})
	if other.Problem != nil || other.Run.Verdict != nil {
		t.Errorf("another paper has the verdict %+v", other.Run.Verdict)
	}
}
