package golden_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/bulletin493"
	"github.com/lp68/lp68/emulator/memo484"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/testkit/recordings"
)

func load(t *testing.T, run recordings.Run, paper *strings.Builder) *emulator.Machine {
	t.Helper()
	cards, err := deck.Read(strings.NewReader(run.Deck))
	if err != nil {
		t.Fatal(err)
	}
	return &emulator.Machine{
		Reader: deck.NewHopper(cards), Printer: formats.NewPrinter(paper, formats.Paper),
		Dimension: run.Dimension, Core: run.Core, MaxPivots: run.MaxPivots,
	}
}

func wantCount(t *testing.T, got, want int) {
	t.Helper()
	if got != want {
		t.Fatalf("found %d recordings, want %d", got, want)
	}
}

func TestBulletinPrintouts(t *testing.T) {
	runs := recordings.Bulletin(t)
	wantCount(t, len(runs), 35+300)
	for _, run := range runs {
		var paper strings.Builder
		result, err := bulletin493.Run(t.Context(), load(t, run, &paper))
		if err != nil || string(result.Outcome) != run.Outcome {
			t.Errorf("%s: outcome %q, error %v; want %q", run.Name, result.Outcome, err, run.Outcome)
		}
		diff := cmp.Diff(run.Printout, paper.String())
		if diff != "" {
			t.Errorf("%s (-recorded +ours):\n%s", run.Name, diff)
		}
	}
}

func TestMemoPrintouts(t *testing.T) {
	runs := recordings.Memo(t)
	wantCount(t, len(runs), 8+40)
	for _, run := range runs {
		var paper strings.Builder
		if _, err := memo484.RunAll(t.Context(), load(t, run, &paper)); err != nil {
			t.Errorf("%s: %v", run.Name, err)
		}
		diff := cmp.Diff(run.Printout, paper.String())
		if diff != "" {
			t.Errorf("%s (-recorded +ours):\n%s", run.Name, diff)
		}
	}
}

func TestBranches(t *testing.T) {
	paths, _ := filepath.Glob(recordings.Path("bulletin493/*.branches"))
	wantCount(t, len(paths), 9)
	for _, path := range paths {
		name := "bulletin493/" + strings.TrimSuffix(filepath.Base(path), ".branches")
		var paper, branches strings.Builder
		machine := load(t, recordings.Run{Deck: recordings.File(t, name+".deck")}, &paper)
		machine.OnStep = func(step emulator.Step) {
			if step.Statement.Kind == emulator.If {
				fmt.Fprintln(&branches, step.Sign, step.Goto)
			}
		}
		if _, err := bulletin493.Run(t.Context(), machine); err != nil {
			t.Fatal(err)
		}
		diff := cmp.Diff(recordings.File(t, name+".branches"), branches.String())
		if diff != "" {
			t.Errorf("%s (-recorded +ours):\n%s", name, diff)
		}
		if paper.String() != recordings.File(t, name+".out") {
			t.Errorf("%s: watching changed the paper", name)
		}
	}
}

func TestExamplesAreTheRecordedDecks(t *testing.T) {
	all := examples.All()
	wantCount(t, len(all), 35+8)
	for _, example := range all {
		name := example.Program + "/" + strings.TrimPrefix(example.Name, example.Program+"-")
		if example.Deck != recordings.File(t, name+".deck") || example.Shows == "" || example.Source == "" {
			t.Errorf("%s differs from its recording, or is not described", example.Name)
		}
	}
}
