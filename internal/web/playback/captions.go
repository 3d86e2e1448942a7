package playback

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/view/trace"
)

// sides are the words for the matrix's two subscripts.
var sides = []string{"row", "column"}

// captions fills in the sentences of a built-in program. The sentences count rows and columns,
// but the page heads them with their labels, so a caption gives the label instead.
type captions struct {
	sentences []trace.Sentence
	program   *programs.Program
	names     *legend.Legend
}

func newCaptions(listing []emulator.Statement, program *programs.Program, names *legend.Legend) *captions {
	return &captions{trace.Sentences(listing), program, names}
}

// values returns what goes between the words of a step's sentence.
// labels are those of the rows and the columns before the step, or nil.
func (c *captions) values(s emulator.Step, labels [][]int) []string {
	sentence := &c.sentences[s.Index]
	values := sentence.Values(s)
	if labels == nil {
		return values
	}
	pivotNames := []string{c.program.Decisions.PivotRow, c.program.Decisions.PivotColumn}
	for n, name := range sentence.Names {
		side := sideNamed(sentence.Words[n])
		isNamed := side >= 0
		if !isNamed {
			side = slices.Index(pivotNames, name)
		}
		if side < 0 && n > 0 && strings.HasPrefix(sentence.Words[n], " from ") { // as in "Take KROW from II"
			side = slices.Index(pivotNames, sentence.Names[n-1])
		}
		if side < 0 {
			continue
		}
		k := subscript(s, name)
		if k < 0 || k >= len(labels[side]) {
			continue
		}
		if isNamed {
			values[n] = c.names.Describe(labels[side][k])
		} else if labels[side][k] != k+1 {
			values[n] += fmt.Sprintf(" (the %s headed %d)", sides[side], labels[side][k])
		}
	}
	return values
}

// sideNamed returns 0 for words that end in "row", 1 for "column", and otherwise -1.
func sideNamed(words string) int {
	words = " " + strings.ToLower(words)
	return slices.IndexFunc(sides, func(side string) bool { return strings.HasSuffix(words, " "+side+" ") })
}

// summary says what a pivot exchanged, and what the objective has become.
func (c *captions) summary(pivot emulator.Pivot, objectiveLabel int) string {
	text := fmt.Sprintf("Pivot %d is done: %s came in, and %s went out. ",
		pivot.Number, c.names.Describe(pivot.Entered), c.names.Describe(pivot.Left))
	if !c.names.IsNegated() {
		return text + fmt.Sprintf("The objective is now %s.", pivot.Objective)
	}
	return text + fmt.Sprintf("Row %d now holds %s, so %s is %s.", objectiveLabel, pivot.Objective,
		cmp.Or(c.names.Name(objectiveLabel), "the objective"), exact.Plain(exact.Neg(exact.Of(pivot.Objective))))
}

// elements returns the places in the matrix that a step's sentence names. A READ of a row names all of it.
func (c *captions) elements(s emulator.Step, columns int) (places [][2]int) {
	sentence := &c.sentences[s.Index]
	for n, name := range sentence.Names {
		if inside, ok := strings.CutPrefix(name, "A("); ok {
			i, j, _ := strings.Cut(strings.TrimSuffix(inside, ")"), ",")
			places = append(places, [2]int{subscript(s, i), subscript(s, j)})
		}
		if s.Statement.Kind == emulator.Read && sideNamed(sentence.Words[n]) == 0 {
			for j := range columns {
				places = append(places, [2]int{subscript(s, name), j})
			}
		}
	}
	return places
}

// subscript returns the value of a subscript, counted from 0.
func subscript(s emulator.Step, name string) int {
	value, ok := s.Memory.Value(name)
	if !ok {
		return 0 // the literal 1 of A(1,J)
	}
	return value.Int() - 1
}
