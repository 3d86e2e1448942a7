package job_test

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/notes"
)

// doubler prints, types and punches twice the number on one card.
const doubler = `      READ 1, N
      N = 2*N
      PRINT 1, N
      TYPE 1, N
      PUNCH 1, N
    1 FORMAT (I5)
      END
`

func compile(t *testing.T, f *job.File) *job.Source {
	t.Helper()
	source, err := f.Compile()
	if err != nil || source.Err() != nil {
		t.Fatal(err, source.Err())
	}
	return source
}

func run(t *testing.T, f *job.File, options job.Options) (out, said string, tally job.Tally) {
	t.Helper()
	var stdout, stderr strings.Builder
	queue := job.Queue{Out: &stdout, Notes: &notes.Writer{Out: &stderr}}
	source := compile(t, f)
	if err := queue.RunSource(t.Context(), source, source.DataIn(f, true), options); err != nil {
		t.Fatal(err)
	}
	queue.Notes.Close()
	return stdout.String(), stderr.String(), queue.Tally
}

func TestABatchStartsAfreshOnANewPage(t *testing.T) {
	f := cardFile(doubler + "    1\n    2\n")
	f.Batch = true
	out, said, tally := run(t, f, job.Options{})
	if out != "   2\n    2\n    2\n\f   4\n    4\n    4\n" || said != "" || tally != (job.Tally{}) {
		t.Errorf("%q, %+v\n%s", out, tally, said)
	}
}

func TestCardsLeftOverAreNoted(t *testing.T) {
	_, said, tally := run(t, cardFile(doubler+"    1\n    2\n"), job.Options{})
	if !strings.Contains(said, "card 9: the program never read this card") || tally.Untrusted {
		t.Errorf("%+v\n%s", tally, said)
	}
}

func TestTheCaretStaysInTheUnreadableField(t *testing.T) {
	for _, c := range []struct{ field, card, caret string }{
		{"I5", "   1O", "    ^"}, {"I5", "O   1", "^"}, {"I5", "  1.5", "  ^"}, {"A5", "     WORD", "    ^"},
	} {
		_, said, _ := run(t, cardFile("      READ 1, N\n    1 FORMAT ("+c.field+")\n      END\n"+c.card), job.Options{})
		if !strings.HasSuffix(said, c.card+"\n"+c.caret+"\n") {
			t.Errorf("%+v: %s", c, said)
		}
	}
}

func TestALoopDoesNotCrowdOutTheNoteOnAnotherCard(t *testing.T) {
	_, said, _ := run(t, cardFile("      DO 1 I = 1, 9\n    1 X = 1./0.\n      X = 7./0.\n      END\n"), job.Options{})
	if strings.Count(said, "1 / 0 divides") != 5 || !strings.Contains(said, "7 / 0 divides") ||
		!strings.Contains(said, "and 4 more notes on ER E7") {
		t.Error(said)
	}
}

func TestTheJSONKeepsTheDevicesApart(t *testing.T) {
	out, _, tally := run(t, cardFile(doubler+"   1O\n"), job.Options{JSON: true})
	var report job.Report
	if err := json.Unmarshal([]byte(out), &report); err != nil {
		t.Fatal(err)
	}
	if report.Paper != "ER F7\n\n   0\n" || report.Typed != "    0\n" || report.Punched != "    0\n" ||
		report.Ending != fortran.End || !tally.Untrusted {
		t.Errorf("%+v, %+v", report, tally)
	}
	if len(report.Messages) != 1 || report.Messages[0].Card != 8 || report.Messages[0].Code != "ER F7" {
		t.Errorf("the messages are %+v", report.Messages)
	}
}

func TestABlankLastCardSurvivesThePunch(t *testing.T) {
	punch, path := job.NewPunch(), filepath.Join(t.TempDir(), "cards")
	out, _, _ := run(t, cardFile("      PUNCH 1\n    1 FORMAT (1HA/)\n      END\n"), job.Options{Punch: punch})
	if err := punch.Save(path); err != nil {
		t.Fatal(err)
	}
	saved, err := os.ReadFile(path)
	if err != nil || out != "" || string(saved) != "A\n"+strings.Repeat(" ", 80)+"\n" {
		t.Errorf("printed %q and saved %q: %v", out, saved, err)
	}
}

const echo = "    2 ACCEPT 1, I\n      TYPE 1, I\n    1 FORMAT (I5)\n      GO TO 2\n      END\n"

func TestATypistHearsOfAMisreadLineBeforeTheNext(t *testing.T) {
	var heard []int
	out, said, tally := run(t, cardFile(echo), job.Options{JSON: true, Operator: job.Operator{
		Keyboard: job.NewTerminal(t.Context(), strings.NewReader("    7\r\n   1O\n    9\n")),
		Prompt:   func(pending *notes.List) { heard = append(heard, len(pending.Shown)) },
	}})
	if !slices.Equal(heard, []int{0, 0, 1, 0}) || strings.Contains(said, "ER F7") || !tally.Untrusted {
		t.Errorf("the prompts had %v notes, and afterwards came %+v\n%s", heard, tally, said)
	}
	if !strings.Contains(out, `"typed":"    7\n    0\n    9\n"`) || !strings.Contains(out, job.UnreadableFields) {
		t.Errorf("the JSON is %s", out)
	}
}

// silentTypist presses Ctrl-C in place of typing a line.
type silentTypist struct {
	t         *testing.T
	interrupt func()
}

func (s silentTypist) Read([]byte) (int, error) {
	s.interrupt()
	<-s.t.Context().Done()
	return 0, io.EOF
}

func TestAnInterruptEndsAWaitForTheKeyboard(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	f := cardFile(echo)
	source := compile(t, f)
	m := emulator.Machine{Printer: formats.NewPrinter(io.Discard, formats.Paper)}
	operator := job.Operator{Keyboard: job.NewTerminal(ctx, silentTypist{t, interrupt})}
	result, err := source.Run(ctx, source.DataIn(f, true), m, operator)
	if !errors.Is(err, context.Canceled) || result.Reason != "the run was interrupted at this ACCEPT" {
		t.Errorf("%v: %+v", err, result)
	}
}

func TestAJobIsHeldToACoreWithRoomForTheEstimate(t *testing.T) {
	for _, c := range []struct {
		size              job.Size
		mayNotFit, cannot bool
		smallest          int
	}{
		{job.Size{Variables: 6900, Instructions: 1000}, false, false, 20_000},
		{job.Size{Variables: 7000, Instructions: 1000}, true, false, 20_000},
		{job.Size{Common: 7250, Instructions: 1000}, true, false, 40_000},
		{job.Size{Common: 7251, Instructions: 1000}, true, true, 40_000},
		{job.Size{Variables: 48_001}, true, true, 0},
	} {
		if c.size.MayNotFit(20_000) != c.mayNotFit || c.size.CannotFit(20_000) != c.cannot ||
			c.size.SmallestCore() != c.smallest {
			t.Errorf("want %+v", c)
		}
	}
}

func TestATimeIsGivenInAUnitThatSuitsIt(t *testing.T) {
	for want, d := range map[string]time.Duration{
		"15.3 seconds": 15300 * time.Millisecond, "19.5 minutes": 1170 * time.Second, "2.5 hours": 150 * time.Minute,
	} {
		if job.Duration(d) != want {
			t.Errorf("%v is %q, want %q", d, job.Duration(d), want)
		}
	}
}
