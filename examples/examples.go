// Package examples holds the decks that ship with lp68. Each has a recording
// of what IBM's compiler printed for it on a simulated 1620.
package examples

import (
	"embed"
	"strconv"
	"strings"

	"github.com/lp68/lp68/emulator"
)

//go:embed *.deck
var decks embed.FS

//go:embed index.tsv
var index string

// Example is a deck, and the machine that it needs.
type Example struct {
	Name   string
	Shows  string
	Source string
	Deck   string // a card a line

	Program   string             // "bulletin493" or "memo484"
	Dimension emulator.Dimension // zero for the program's own
	Core      int                // zero for 20,000 digits
}

// All returns every example, the bulletin's own first.
func All() []Example {
	var all []Example
	for _, line := range strings.Split(strings.TrimSpace(index), "\n")[1:] {
		cell := strings.Split(line, "\t")
		text, _ := decks.ReadFile(cell[0] + ".deck") // a test holds the index to the files
		all = append(all, Example{
			Name: cell[0], Program: cell[1], Shows: cell[5], Source: cell[6], Deck: string(text),
			Dimension: emulator.Dimension{Rows: numberOrZero(cell[2]), Columns: numberOrZero(cell[3])},
			Core:      numberOrZero(cell[4]),
		})
	}
	return all
}

// Find returns the example of that name.
func Find(name string) (Example, bool) {
	for _, example := range All() {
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
