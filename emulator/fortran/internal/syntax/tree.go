package syntax

import (
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
)

// Node is the tree of one statement: a pointer to one of the types below.
type Node any

// The statements.
type (
	// Assignment is also the form of a statement function.
	Assignment struct {
		To    *Use
		Value Expr
	}
	// GoTo is a computed GO TO if it has an Index.
	GoTo struct {
		Targets []Label
		Index   *Use
	}
	// If is the arithmetic IF.
	If struct {
		Value   Expr
		Targets []Label
	}
	// IfSwitch is IF (SENSE SWITCH n).
	IfSwitch struct {
		Switch  int
		Targets []Label
	}
	// Do begins a loop.
	Do struct {
		Last Label
		Range
	}
	// Keyword is a statement that is one word: CONTINUE, PAUSE, STOP, RETURN or END.
	Keyword struct{ Kind emulator.Kind }
	// Call is a CALL.
	Call struct{ *Use }
	// Transfer is a READ, PRINT, PUNCH, TYPE or ACCEPT.
	Transfer struct {
		Kind   emulator.Kind
		Format Label
		List   []Item
	}
	// Format is a FORMAT.
	Format struct{ *formats.Format }
	// Dimension declares arrays.
	Dimension struct{ Arrays []*Use }
	// Common names the variables that programs share.
	Common struct{ Names []*Use }
	// Equivalence gives the members of each group the same storage.
	Equivalence struct{ Groups [][]*Use }
	// Header begins a FUNCTION or a SUBROUTINE.
	Header struct {
		IsFunction bool
		*Use
	}
)

// Label is a statement number that a statement refers to.
type Label struct {
	Pos
	Number int
}

// Range is the "I = 1, N, 2" of a loop. Step may be nil.
type Range struct {
	Index              *Use
	First, Limit, Step Expr
}

// Item is a variable in the list of a [Transfer], or else a loop over other items.
type Item struct {
	*Use
	Items []Item
	Range Range
}

// Expr is an expression: a pointer to one of the types below.
type Expr interface{ Position() Pos }

// Position returns the place itself, so that a type that embeds it is an [Expr].
func (p Pos) Position() Pos { return p }

// The expressions.
type (
	// Use is a name, with the subscripts or the arguments that follow it. Only the declarations tell which.
	Use struct {
		Pos
		Name string
		Args []Expr
	}
	// Integer is an integer constant.
	Integer struct {
		Pos
		Value int
	}
	// Real is a real constant.
	Real struct {
		Pos
		Value decimal.Number
	}
	// Unary is an operand with a sign, or in brackets.
	Unary struct {
		Pos
		Op byte // '+', '-' or '('
		X  Expr
	}
	// Binary is an operation; its place is the operator's.
	Binary struct {
		Pos
		Op   byte // '+', '-', '*', '/', or '^' for **
		X, Y Expr
	}
)
