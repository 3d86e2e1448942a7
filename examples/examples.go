// Package examples holds the decks and the FORTRAN jobs that ship with lp68. Each
// has a recording of what IBM's compiler printed for it on a simulated 1620.
package examples

import (
	"embed"
	"strconv"
	"strings"

	"github.com/lp68/lp68/emulator"
)

//go:embed *.deck *.job
var cardFiles embed.FS

//go:embed index.tsv
var index string

//go:embed jobs.tsv
var jobIndex string

// Example is a deck or a job, and the machine that it needs.
type Example struct {
	Name   string
	Shows  string
	Source string
	Deck   string // a card a line

	Program   string             // "bulletin493" or "memo484"; empty for a job, which has its own
	Dimension emulator.Dimension // zero for the program's own
	Core      int                // zero for 20,000 digits
	Switches  [4]bool            // the sense switches that a job needs
}

// All returns every deck for the built-in programs, the bulletin's own first.
func All() []Example {
	var all []Example
	for _, cell := range rows(index) {
		text, _ := cardFiles.ReadFile(cell[0] + ".deck") // a test holds the index to the files
		all = append(all, Example{
			Name: cell[0], Program: cell[1], Shows: cell[5], Source: cell[6], Deck: string(text),
			Dimension: emulator.Dimension{Rows: numberOrZero(cell[2]), Columns: numberOrZero(cell[3])},
			Core:      numberOrZero(cell[4]),
		})
	}
	return all
}

// Jobs returns every job: FORTRAN source cards, followed by their data.
func Jobs() []Example {
	var jobs []Example
	for _, cell := range rows(jobIndex) {
		text, _ := cardFiles.ReadFile(cell[0] + ".job") // a test holds the index to the files
		job := Example{Name: cell[0], Shows: cell[2], Source: "Made for lp68", Deck: string(text)}
		n := numberOrZero(cell[1])
		if n > 0 {
			job.Switches[n-1] = true
		}
		jobs = append(jobs, job)
	}
	return jobs
}

// rows returns the cells of a tab-separated table, without its header.
func rows(table string) (cells [][]string) {
	for _, line := range strings.Split(strings.TrimSpace(table), "\n")[1:] {
		cells = append(cells, strings.Split(line, "\t"))
	}
	return cells
}

// Find returns the deck or the job of that name.
func Find(name string) (Example, bool) {
	for _, example := range append(All(), Jobs()...) {
		if example.Name == name {
			return example, true
		}
	}
	return Example{}, false
}

func numberOrZero(cell string) int {
	n, _ := strconv.Atoi(cell)
	return n
}
