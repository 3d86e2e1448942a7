package syntax

import "fmt"

// Pos is a place in the cards. Both numbers count from 1; a Column of 0 means the whole card.
type Pos struct {
	Card, Column int
}

// Error is one fault in the source.
type Error struct {
	Pos
	Text string
	// IBM is the message of IBM's compiler, like "0005 + 0002 ERROR 17", where a recording has one of the kind.
	IBM string
}

// The messages of IBM's compiler that are known, from fortran-refused.jsonl.
const (
	NotRecorded       = ""
	MixedMode         = "MIXED MODE"
	CrossedLoops      = "IMPROPER DO NESTING"
	UnknownStatement  = "ERROR 01"
	NoSubscript       = "ERROR 03"
	BadSubscript      = "ERROR 05"
	RepeatedNumber    = "ERROR 06"
	LongName          = "ERROR 08"
	MixedEquivalence  = "ERROR 12"
	LongInteger       = "ERROR 17"
	FourSubscripts    = "ERROR 19"
	FiveContinuations = "ERROR 23"
	BadDo             = "ERROR 25"
	NoFormatNumber    = "ERROR 26"
	NotAFormat        = "ERROR 27"
	BadList           = "ERROR 28"
	BadFormat         = "ERROR 35"
	DummyInCommon     = "ERROR 36"
	NoDimension       = "ERROR 37"
	BadExpression     = "ERROR 38"
	UnmatchedBracket  = "ERROR 39"
	DoEndsOnJump      = "ERROR 51"
	Unreachable       = "ERROR 52"
	LongNumber        = "ERROR 56"
	ReturnInMain      = "ERROR 57"
	MissingNumber     = "ERROR 59"
)

// Error returns a fault in this statement. IBM's compiler names a statement by
// the last number before it and the count of statements since.
func (s *Statement) Error(at Pos, ibm, format string, args ...any) Error {
	if ibm != NotRecorded {
		ibm = fmt.Sprintf("%04d + %04d %s", s.LastNumber, s.Offset, ibm)
	}
	return Error{at, fmt.Sprintf(format, args...), ibm}
}

// Catch runs f, and adds to errors any [Error] that it panics with. Giving up on
// a statement at its first fault keeps the parser and the checks free of error plumbing.
func Catch(errors *[]Error, f func()) (ok bool) {
	defer func() {
		switch fault := recover().(type) {
		case nil:
		case Error:
			*errors = append(*errors, fault)
		default:
			panic(fault)
		}
	}()
	f()
	return true
}
