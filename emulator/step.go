package emulator

import (
	"strconv"

	"github.com/lp68/lp68/formats"
)

// Kind is the kind of a FORTRAN statement.
type Kind string

// The kinds.
const (
	Read     Kind = "READ"
	Print    Kind = "PRINT"
	Assign   Kind = "SET"
	Do       Kind = "DO"
	Continue Kind = "CONTINUE"
	If       Kind = "IF"
	GoTo     Kind = "GO TO"
	End      Kind = "END"

	// Only a compiled program has these.
	IfSwitch Kind = "IF SWITCH"
	Call     Kind = "CALL"
	Return   Kind = "RETURN"
	Exit     Kind = "CALL EXIT"
	Stop     Kind = "STOP"
	Pause    Kind = "PAUSE"
	Type     Kind = "TYPE"
	Punch    Kind = "PUNCH"
	Accept   Kind = "ACCEPT"
)

// Statement is one executable statement of a listing.
type Statement struct {
	// A statement without a number goes by the last Number before it and its
	// Offset from there. Before the first number, Number is 0.
	Number, Offset int
	Kind           Kind
	// Part is the title of the passage that the statement belongs to. In a
	// compiled program it is the subprogram's name, and empty in the main program.
	Part string
	// Brief says what the statement does in a few words.
	Brief string
	// Says is a sentence about it, with a name for [Memory.Value] in each pair
	// of braces. {was} stands for [Step.Was].
	Says string
	// Jumps are the statement numbers of an IF for minus, zero and plus; of a
	// GO TO, its target; of a DO, the last statement of its range.
	Jumps []int
	// Cards are the places of a compiled statement's cards in the source, from 1.
	// Such a statement has its own text as its Brief, and no Says.
	Cards []int
}

// Label returns the statement's name, like "7" or "8+1".
func (s *Statement) Label() string {
	if s.Offset == 0 {
		return strconv.Itoa(s.Number)
	}
	return strconv.Itoa(s.Number) + "+" + strconv.Itoa(s.Offset)
}

// Step is one statement, just carried out.
type Step struct {
	Statement *Statement
	Index     int // of the statement in the program's listing
	Memory    Memory

	// For an IF: the value of its expression, the sign of that, and the statement jumped to.
	// A compiled GO TO or IF SWITCH sets Goto too, and the latter has the Sign 1 for on.
	Value formats.Value
	Sign  int
	Goto  int

	// For an assignment that changes an element of A by a formula: the value before.
	Was formats.Value

	// Effects is nil in a built-in program.
	Effects *Effects
}

// Effects is what a compiled statement did. Like the memory, it must be copied to be kept.
type Effects struct {
	// Sets are the values that it stored, in order.
	Sets []Set
	// Loops are those that it stepped, as their last statement, from the innermost out.
	Loops []LoopStep
	// Returned marks the second step of a CALL that ends a loop. The first came before the subroutine's own.
	Returned bool
}

// Set is one value that was stored.
type Set struct {
	Name    string // like X or A(2,3)
	Address int    // of its first digit; variables that share storage have the same
	Value   formats.Value
}

// LoopStep is one step of a DO loop.
type LoopStep struct {
	Index Set
	Again bool // false if the loop was left
	Unset bool // the index had never been set, and so has no value
}

// Memory shows the variables of a running program.
type Memory interface {
	// Value returns a variable or an array element by its name in the listing,
	// like "KROW", "KR(I)" or "A(I,N)".
	Value(name string) (value formats.Value, ok bool)
	// Table returns the matrix, which is empty until the sizes have been read,
	// and always in a compiled program.
	Table() Table
}
