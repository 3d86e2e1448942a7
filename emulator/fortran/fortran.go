// Package fortran compiles FORTRAN II-D source cards, and runs the result as an
// IBM 1620 would: with its arithmetic, its library, its FORMATs and its ER lines.
//
// Compile a job's cards once, and run the [Program] any number of times, at once too.
// The stages are in internal/syntax (cards to statements, and statements to trees)
// and internal/resolve (the checks); this package runs what they make.
//
// Where the machine would have used whatever its storage held, a run sends an
// [emulator.Notice] or stops, as [Ending] describes.
package fortran

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran/internal/resolve"
	"github.com/lp68/lp68/emulator/fortran/internal/syntax"
)

// Program is a compiled main program with its subprograms. It is safe for concurrent use.
type Program struct {
	checked       *resolve.Program
	listing       []emulator.Statement
	warnings      []syntax.Error
	integerDigits int

	idle sync.Pool // of runners without a watcher, so that a batch links the program once
}

// Error is one fault in the source.
type Error struct {
	Card, Column int // from 1; a Column of 0 means the whole card
	Text         string
	// IBM is what IBM's compiler said of such a fault, like "0005 + 0002 ERROR 17", or empty if
	// no recording shows. It names a statement by the last number before it and the count since.
	IBM string
}

func (e Error) Error() string {
	text := fmt.Sprintf("card %d, column %d: %s", e.Card, max(e.Column, 1), e.Text)
	if e.IBM != "" {
		text += " (" + e.IBM + ")"
	}
	return text
}

// Errors are all the faults in a source, in the order of the cards.
type Errors []Error

func (list Errors) Error() string {
	lines := make([]string, len(list))
	for i, e := range list {
		lines[i] = e.Error()
	}
	return strings.Join(lines, "\n")
}

// Compile compiles source cards, among which there may be control cards. [Split]
// tells them from a job's data. The error is [Errors].
func Compile(source []deck.Card) (*Program, error) {
	file := syntax.Parse(source)
	checked, faults := resolve.Resolve(file)
	var list Errors
	for _, fault := range slices.Concat(file.Errors, faults) {
		list = append(list, Error{fault.Card, fault.Column, fault.Text, fault.IBM})
	}
	if list != nil {
		slices.SortStableFunc(list, func(a, b Error) int { return cmp.Compare(a.Card, b.Card) })
		return nil, list
	}
	return &Program{
		checked: checked, listing: makeListing(checked), warnings: file.Warnings, integerDigits: file.IntegerDigits,
	}, nil
}

// Notices returns the compiler's remarks on cards that did not keep the program from compiling.
func (p *Program) Notices() (notices []emulator.Notice) {
	for _, w := range p.warnings {
		notices = append(notices, emulator.Notice{Kind: emulator.Compilation, Text: w.Text, Card: w.Card,
			Column: w.Column})
	}
	return notices
}
