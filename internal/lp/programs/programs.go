// Package programs describes each historical program as data,
// so that no command needs to ask which one is running.
package programs

import (
	"context"
	"fmt"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/bulletin493"
	"github.com/lp68/lp68/emulator/memo484"
	"github.com/lp68/lp68/internal/notes/english"
)

// Program is all that the commands know of one program.
type Program struct {
	Name  string
	Title string
	Year  string

	Run       func(context.Context, *emulator.Machine) (emulator.Result, error)
	Listing   func() []emulator.Statement
	Storage   func(emulator.Dimension) emulator.Storage
	Dimension emulator.Dimension
	// StorageNote says how far Storage rests on recordings.
	StorageNote string
	// MaxVariables bounds rows plus columns, where the FORMATs do; 0 for no bound.
	MaxVariables int
	// Overrun says what the machine did with a size out of range.
	Overrun string

	Layout Layout
	// Repeats is set if the program takes problem after problem by itself.
	Repeats bool
	// Decisions are the statements at which it can believe something untrue.
	Decisions Decisions
}

// Decisions are statement numbers, and names from the listing.
type Decisions struct {
	Feasible int // looks for a negative resource; 0 if the program never does
	Restore  int // picks the pivot that removes one
	Gain     int // picks the column
	Ratio    int // picks the row
	Bound    int // sets the quotient that stands for no limit
	Pivot    int // begins the pivot

	BoundValue            string
	PivotRow, PivotColumn string // the variables that hold the choice
}

// All returns the programs, the default first.
func All() []*Program {
	return []*Program{{
		Name: "bulletin493", Title: "Station Bulletin 493", Year: "1968",
		Run: bulletin493.Run, Listing: bulletin493.Listing, Storage: bulletin493.Storage,
		Dimension:   bulletin493.Dimension(),
		StorageNote: "The areas are from the compiler's map at 14x14; the total is recorded for 15 sizes.",
		Overrun: "The 1620 checked no subscript. On the simulated machine a row too many overwrote row 1 " +
			"and gave a wrong answer; a column too many, or M = 0, made the printer run away.",
		Layout: Layout{Sizes: []SizeField{{"M", 5}, {"N", 5}}, Labelled: true},
		Decisions: Decisions{
			Feasible: 3, Restore: 7, Gain: 12, Ratio: 16, Bound: 15, Pivot: 20,
			BoundValue: "-99999999", PivotRow: "KROW", PivotColumn: "KCOL",
		},
	}, {
		Name: "memo484", Title: "Memo 484", Year: "1964",
		Run: memo484.Run, Listing: memo484.Listing, Storage: memo484.Storage,
		Dimension:    memo484.Dimension(),
		StorageNote:  "Variables only: the memo states no size, and no recording measures its instructions.",
		MaxVariables: 100, // it types a variable's number under I2
		Overrun:      "The 1620 checked no subscript, and would have gone on with whatever its storage held.",
		Layout: Layout{
			Sizes: []SizeField{{"M", 3}, {"N", 3}, {"NPROB", 5}}, Uncounted: 1, Minimizes: true,
		},
		Repeats: true,
		Decisions: Decisions{
			Gain: 21, Ratio: 24, Bound: 22, Pivot: 30,
			BoundValue: "1.0E+90", PivotRow: "IP", PivotColumn: "JP",
		},
	}}
}

// Names returns the programs' names.
func Names() (names []string) {
	for _, program := range All() {
		names = append(names, program.Name)
	}
	return names
}

// Find returns the program of that name.
func Find(name string) (*Program, error) {
	for _, program := range All() {
		if program.Name == name {
			return program, nil
		}
	}
	return nil, fmt.Errorf("there is no program %s; choose %s", english.Quote(name), english.List(Names(), "or"))
}

// NeedsFeasibleStart reports whether a negative constant makes the program's answer meaningless.
func (p *Program) NeedsFeasibleStart() bool { return p.Decisions.Feasible == 0 }
