// Package recordings loads golden/recorded for the tests of every package.
package recordings

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/lp68/lp68/emulator"
)

// Run is one deck, and what the simulated 1620 printed for it.
type Run struct {
	Name           string `json:"name"`
	Deck           string `json:"deck"`
	Printout       string `json:"printout"`
	Outcome        string `json:"outcome_1968"`
	ExactOutcome   string `json:"exact_outcome"` // "-" for a deck that is no well-formed problem
	ExactObjective string `json:"exact_objective"`

	Dimension emulator.Dimension
	Core      int
	MaxPivots int
}

// Path returns the place of a file in golden/recorded.
func Path(name string) string {
	_, self, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(self), "..", "..", "..", "golden", "recorded", filepath.FromSlash(name))
}

// File returns the text of a file in golden/recorded.
func File(t testing.TB, name string) string {
	t.Helper()
	text, err := os.ReadFile(Path(name))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// Table returns the rows of a tab-separated file, without its header.
func Table(t testing.TB, name string) (rows [][]string) {
	t.Helper()
	for line := range strings.Lines(File(t, name)) {
		rows = append(rows, strings.Split(strings.TrimSuffix(line, "\n"), "\t"))
	}
	return rows[1:]
}

// Bulletin returns the named runs of the bulletin's program, then the generated ones.
func Bulletin(t testing.TB) []Run {
	t.Helper()
	var runs []Run
	for _, row := range Table(t, "bulletin493/index.tsv") {
		run := named(t, "bulletin493", row[0])
		run.Outcome, run.ExactOutcome, run.ExactObjective = row[2], row[3], row[4]
		// Flags that a row lacks stay zero.
		_, _ = fmt.Sscanf(row[1], "--dimension %dx%d --core %d", &run.Dimension.Rows, &run.Dimension.Columns, &run.Core)
		if run.Outcome == "endless" {
			run.MaxPivots = 12
		}
		runs = append(runs, run)
	}
	return append(runs, Generated(t, "bulletin493")...)
}

// Memo returns the named runs of the memo's program, then the generated ones.
func Memo(t testing.TB) []Run {
	t.Helper()
	var runs []Run
	paths, _ := filepath.Glob(Path("memo484/*.deck"))
	for _, path := range paths {
		runs = append(runs, named(t, "memo484", strings.TrimSuffix(filepath.Base(path), ".deck")))
	}
	return append(runs, Generated(t, "memo484")...)
}

// Generated returns the runs of a program's generated decks.
func Generated(t testing.TB, program string) []Run {
	t.Helper()
	return jsonLines[Run](t, program+"-random.jsonl")
}

func named(t testing.TB, program, name string) Run {
	t.Helper()
	return Run{Name: name, Deck: File(t, program+"/"+name+".deck"), Printout: File(t, program+"/"+name+".out")}
}
