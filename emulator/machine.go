// Package emulator is the machine that the programs run on: a card reader, a
// printer, a storage budget, and the means to watch a run step by step.
// The packages bulletin493 and memo484 are the two built-in programs, and the
// package fortran compiles any other from its source cards.
package emulator

import (
	"fmt"
	"slices"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
)

// Machine is the set-up of a run. Only Reader and Printer are required.
type Machine struct {
	Reader  *deck.Hopper
	Printer *formats.Printer

	// Clock, if set, adds up how long the 1620 would have taken.
	Clock *Clock

	// The next three are for the built-in programs.

	Dimension Dimension // of the array A; zero for the program's own
	Core      int       // digits of storage; zero for 20,000

	// MaxPivots stops a problem that is due another pivot after so many. With
	// zero, as in 1968, a cycling run lasts until its context is cancelled.
	MaxPivots int

	// The next five are for a compiled program.

	// Typewriter and Punch take TYPE and PUNCH. If they are nil, the Printer does, in the order of events.
	Typewriter, Punch *formats.Printer
	// Keyboard has a card for each line that ACCEPT takes.
	Keyboard *deck.Hopper
	// Switches are the operator's sense switches 1 to 4.
	Switches [4]bool
	// MaxStatements stops a run that is due another statement after so many; zero is no limit.
	MaxStatements int

	// The watchers are called as the run goes. The tables and the memory that
	// they are shown are live: they must not be changed, and must be copied to be kept.
	OnStart   func(Table) // the problem has been read
	OnStep    func(Step)
	OnPivot   func(Pivot)
	OnMessage func(Message)
	OnNotice  func(Notice) // only for a compiled program
}

// Outcome is how a run ended. It is the program's word, which may be wrong.
type Outcome string

// The outcomes.
const (
	Optimal    Outcome = "optimal"
	Infeasible Outcome = "infeasible"
	Unbounded  Outcome = "unbounded"
	Endless    Outcome = "endless" // stopped by [Machine.MaxPivots]
)

// Table is the part of the array A that a problem uses, with its labels.
// Its indexes start at 0, where FORTRAN's start at 1.
type Table struct {
	A            [][]decimal.Number
	RowLabels    []int
	ColumnLabels []int
}

// Clone returns a copy that a running program cannot change.
func (t Table) Clone() Table {
	clone := Table{RowLabels: slices.Clone(t.RowLabels), ColumnLabels: slices.Clone(t.ColumnLabels)}
	for _, row := range t.A {
		clone.A = append(clone.A, slices.Clone(row))
	}
	return clone
}

// Result is the end of one problem.
type Result struct {
	Outcome   Outcome
	Pivots    int
	Objective decimal.Number
	Table     Table
}

// Pivot is one exchange of a row and a column, just completed.
type Pivot struct {
	Number        int // from 1
	Row, Column   int // FORTRAN subscripts, from 1
	Entered, Left int // the labels that went to the row and to the column
	Element       decimal.Number
	Objective     decimal.Number
	Table         Table
}

// Message is one ER line that the machine printed.
type Message struct {
	Code   string // like F7 or E3
	Pivots int    // how many had been begun

	Card, Column int // for F7: where the field starts

	Value   decimal.Number // for F8 and E9: what could not be printed
	Subject Subject
}

// Subject says whose value a [Message] is about.
type Subject struct {
	Role                  Role
	RowLabel, ColumnLabel int
}

// Role is the part that a printed value plays.
type Role string

// The roles.
const (
	Element   Role = "element"   // of the starting matrix, in RowLabel's row and ColumnLabel's column
	Objective Role = "objective" // after a pivot
	Final     Role = "final"     // the objective, at the end
	Level     Role = "level"     // of RowLabel, at the end
	Price     Role = "price"     // of ColumnLabel, at the end
)

// SizeError refuses a problem that does not fit the array. The machine checked
// no subscript, and would have overwritten its own storage.
type SizeError struct {
	Problem, Array Dimension
}

func (e *SizeError) Error() string {
	return fmt.Sprintf("a %v matrix cannot be run in the %v array", e.Problem, e.Array)
}
