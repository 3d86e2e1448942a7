// Package resolve is the compiler's stage of checks. It ties each name to a
// variable or a program and each statement number to a statement, checks the
// kinds, and lays out the storage. What it returns can be run without a look-up.
package resolve

import (
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran/internal/syntax"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
)

// Program is a main program with its subprograms. Nothing changes it once it is made.
type Program struct {
	Units      []*Unit
	Main       *Unit
	Statements []*Statement // the executable ones, in the order of the cards
	Variables  []*Variable
	// Digits is the extent of all addresses, and CommonDigits that of COMMON.
	Digits, CommonDigits int
}

// Unit is the main program, a FUNCTION or a SUBROUTINE.
type Unit struct {
	Name    string // empty for the main program
	Entry   int    // its first statement, in [Program.Statements]
	Dummies []*Variable
	Result  *Variable // of a FUNCTION

	Variables []*Variable // in the order met
	Functions []*StatementFunction
	// Blocks are its own named variables, without those in COMMON.
	Blocks []Block
	// Formats has the text of each FORMAT.
	Formats []string
}

// Block is a variable, together with any that EQUIVALENCE ties to it.
type Block struct {
	Variables []*Variable
	Digits    int
}

// Named returns the unit's variables, without its constants and temporaries.
func (u *Unit) Named() (named []*Variable) {
	for _, v := range u.Variables {
		if v.Class != Constant && v.Class != Temporary {
			named = append(named, v)
		}
	}
	return named
}

// StatementFunction is a function that one statement defines.
type StatementFunction struct {
	Dummies []*Variable
	Body    *Expr
}

// Class says where a variable's storage comes from.
type Class int

// The classes.
const (
	Local     Class = iota
	Common          // shared with the other programs
	Dummy           // the caller's
	Constant        // a program keeps one copy of each, which a subprogram can change
	Temporary       // for the value of an argument
)

// Variable is anything that has an address.
type Variable struct {
	ID         int // its place in [Program.Variables]
	Name       string
	Unit       *Unit
	Class      Class
	IsReal     bool
	Dimensions []int
	Address    int           // in digits; a dummy has none
	Value      formats.Value // of a constant
}

// ElementDigits returns the size of one element.
func (v *Variable) ElementDigits() int {
	if v.IsReal {
		return emulator.RealDigits
	}
	return emulator.IntegerDigits
}

// Elements returns 1 for a variable that is no array.
func (v *Variable) Elements() int {
	elements := 1
	for _, side := range v.Dimensions {
		elements = min(elements*side, MaxDigits) // any more is refused, and must not overflow
	}
	return elements
}

// Digits returns the size of the whole variable.
func (v *Variable) Digits() int { return v.Elements() * v.ElementDigits() }

// Ref is a variable, a whole array, or an element.
type Ref struct {
	*Variable
	Pos        syntax.Pos
	Subscripts []Subscript
}

// Subscript is Factor × Index + Offset. A constant has no Index.
type Subscript struct {
	Factor int
	Index  *Ref
	Offset int
}

// Op is what an expression does with its Args.
type Op int

// The operations.
const (
	Load Op = iota // of Ref
	Negate
	Add
	Subtract
	Multiply
	Divide
	Power
	Convert // to the other kind
	Abs
	Library          // a call of Routine
	CallStatement    // a call of Function
	CallSubprogram   // a call of Unit
	TooLongAnInteger // a constant over 9999, which *FANDK allows
	Bracket          // changes nothing, but makes an argument a copy
)

// Expr is an expression whose kinds agree.
type Expr struct {
	Op     Op
	IsReal bool
	Pos    syntax.Pos
	Args   []*Expr

	Ref      *Ref
	Routine  *Routine
	Function *StatementFunction
	Unit     *Unit
	// Temporary holds the value of an argument that is no variable.
	Temporary *Variable
}

// Routine is a function of the library.
type Routine struct {
	Name string
	Of   func(decimal.Number) (decimal.Number, decimal.Codes)
}

// Range is the index, first value, limit and step of a loop. Each is read afresh when it is needed.
type Range struct {
	Index              *Ref
	First, Limit, Step Bound
}

// Bound is a plain variable, or else a constant.
type Bound struct {
	Ref      *Ref
	Constant int
}

// Item is a variable in a list, or else a loop over other items.
type Item struct {
	Ref   *Ref
	Items []Item
	Range Range
}

// Statement is an executable statement. Its Kind says which fields are set.
type Statement struct {
	Source *syntax.Statement
	Unit   *Unit
	Kind   emulator.Kind

	Ref    *Ref  // what an assignment sets, or the index of a computed GO TO
	Value  *Expr // of an assignment or an IF; for a CALL, the call
	Switch int
	// Targets are places in [Program.Statements]. For a DO it is the last of its range.
	Targets []int
	Range   Range
	Format  *formats.Format
	List    []Item

	// Closes has the DO statements whose range ends here, the innermost first.
	Closes []int
}
