package emulator_test

import (
	"context"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/bulletin493"
	"github.com/lp68/lp68/emulator/memo484"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/testkit/recordings"
)

type program func(context.Context, *emulator.Machine) (emulator.Result, error)

func machineWith(t *testing.T, text string, paper io.Writer) *emulator.Machine {
	t.Helper()
	example, found := examples.Find(text)
	if found {
		text = example.Deck
	}
	cards, err := deck.Read(strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return &emulator.Machine{Reader: deck.NewHopper(cards), Printer: formats.NewPrinter(paper, formats.Paper)}
}

// The Go and the listing each have the jumps, so each step must be one that the listing allows.
func TestStepsFollowTheListing(t *testing.T) {
	for _, c := range []struct {
		run     program
		listing []emulator.Statement
		runs    []recordings.Run
	}{
		{bulletin493.Run, bulletin493.Listing(), recordings.Bulletin(t)[:70]},
		{memo484.Run, memo484.Listing(), recordings.Memo(t)[:20]},
	} {
		reached := make([]bool, len(c.listing))
		names := regexp.MustCompile(`\{(.*?)\}`)
		for _, run := range c.runs {
			var paper strings.Builder
			m := machineWith(t, run.Deck, &paper)
			m.Dimension, m.Core, m.MaxPivots = run.Dimension, run.Core, run.MaxPivots
			allowed := []int{0}
			m.OnStep = func(step emulator.Step) {
				if !slices.Contains(allowed, step.Index) {
					t.Fatalf("%s: statement %s came out of turn", run.Name, step.Statement.Label())
				}
				allowed = successors(c.listing, step)
				if reached[step.Index] {
					return
				}
				reached[step.Index] = true
				for _, name := range names.FindAllStringSubmatch(step.Statement.Says, -1) {
					_, known := step.Memory.Value(name[1])
					if !known && name[1] != "was" {
						t.Errorf("statement %s speaks of %s, which is unknown", step.Statement.Label(), name[1])
					}
				}
			}
			if _, err := c.run(t.Context(), m); err != nil || paper.Len() == 0 ||
				!strings.HasPrefix(run.Printout, paper.String()) {
				t.Errorf("%s: watched, it printed another paper (%v)", run.Name, err)
			}
		}
		missed := slices.Index(reached, false)
		if missed >= 0 {
			t.Errorf("statement %s was never reported", c.listing[missed].Label())
		}
	}
}

func successors(listing []emulator.Statement, step emulator.Step) []int {
	indexOf := func(number int) int {
		return slices.IndexFunc(listing, func(s emulator.Statement) bool { return s.Number == number })
	}
	switch step.Statement.Kind {
	case emulator.If:
		return []int{indexOf(step.Goto)}
	case emulator.GoTo:
		return []int{indexOf(step.Statement.Jumps[0])}
	}
	next := []int{step.Index + 1}
	for i, s := range listing {
		if s.Kind == emulator.Do && indexOf(s.Jumps[0]) == step.Index {
			next = append(next, i+1)
		}
	}
	return next
}

// A chain of rows multiplies by 10^18 at each pivot, so the exponent soon passes 99.
func TestArithmeticFaultsArePrintedWatchedOrNot(t *testing.T) {
	const size = 9
	text := "    9    9\n"
	for i := range size {
		row := slices.Repeat([]string{"        0."}, size)
		if i == 0 {
			row[size-1] = "       -1."
		} else {
			row[i-1] = "-99999999."
		}
		if i < size-1 {
			row[i] = ".000000001"
		}
		text += strings.Join(row[:8], "") + "\n" + row[8] + "\n"
	}
	var papers [2]strings.Builder
	var codes []string
	for i := range papers {
		m := machineWith(t, text+"    1\n    2\n", &papers[i])
		if i == 1 {
			m.OnStep, m.OnMessage = func(emulator.Step) {}, func(message emulator.Message) {
				codes = append(codes,
					message.Code)
			}
		}
		if _, err := bulletin493.Run(t.Context(), m); err != nil {
			t.Fatal(err)
		}
	}
	paper := papers[0].String()
	if paper != papers[1].String() || !strings.Contains(paper, "\nER E3\n") ||
		strings.Count(paper, "ER ") != len(codes) {
		t.Errorf("the messages %v, and the papers\n%s\n%s", codes, paper, papers[1].String())
	}
}

func TestAnEndlessRunCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var paper strings.Builder
	m := machineWith(t, "cycling-beale", &paper)
	m.OnPivot = func(p emulator.Pivot) {
		if p.Number == 12 {
			cancel()
		}
	}
	if _, err := bulletin493.Run(ctx, m); !errors.Is(err, context.Canceled) ||
		paper.String() != recordings.File(t, "bulletin493/cycling-beale.out") {
		t.Errorf("%v, with the paper\n%s", err, paper.String())
	}
}

func TestAnEndlessRunStopsWhenItsPaperFails(t *testing.T) {
	_, closed := io.Pipe()
	if err := closed.Close(); err != nil {
		t.Fatal(err)
	}
	if _, err := bulletin493.Run(t.Context(), machineWith(t, "cycling-beale", closed)); !errors.Is(err,
		io.ErrClosedPipe) {
		t.Error(err)
	}
}

func TestTheLimitStopsOnlyARunThatIsDueAnotherPivot(t *testing.T) {
	for limit, want := range map[int]emulator.Outcome{2: emulator.Endless, 3: emulator.Optimal} {
		var paper strings.Builder
		m := machineWith(t, "memo484-section-5", &paper)
		m.MaxPivots = limit
		result, err := memo484.Run(t.Context(), m)
		if err != nil || result.Outcome != want || strings.Count(paper.String(), "PIVOT COLUMN") != limit {
			t.Errorf("with a limit of %d: %v, %v\n%s", limit, result.Outcome, err, paper.String())
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		run        program
		text, want string
		array      emulator.Dimension
	}{
		{bulletin493.Run, "   15    3\n", "15x3 matrix cannot be run", emulator.Dimension{}},
		{bulletin493.Run, "    0    3\n", "0x3 matrix cannot be run", emulator.Dimension{}},
		{memo484.Run, "  0  3\n", "cannot be run", emulator.Dimension{}},
		{memo484.Run, " 20  3\n", "21x4 matrix cannot be run", emulator.Dimension{}},
		{bulletin493.Run, "    2    2\n1.\n", "reading row 2: the hopper is empty", emulator.Dimension{}},
		{bulletin493.Run, "bulletin-maximum", "needs 8186 digits", emulator.Dimension{Rows: 15, Columns: 15}},
		{bulletin493.Run, "bulletin-maximum", "no DIMENSION", emulator.Dimension{Rows: 1 << 30, Columns: 1 << 30}},
	} {
		m := machineWith(t, c.text, io.Discard)
		m.Dimension = c.array
		if _, err := c.run(t.Context(), m); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: %v, want %q", c.text, err, c.want)
		}
	}
}
