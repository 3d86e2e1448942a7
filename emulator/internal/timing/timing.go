// Package timing counts the operations of a run, and prices them in the 1620's time.
package timing

import (
	"time"

	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
)

// Operation is a kind of work that has its own cost.
type Operation int

// The operations. The 1620 did real arithmetic in subroutines, which return early for a zero.
const (
	RealAdd Operation = iota
	RealAddZero
	RealMultiply
	RealMultiplyZero
	RealDivide
	RealDivideZero
	RealStore
	RealTest
	IntegerAdd
	IntegerMultiply
	IntegerDivide
	IntegerStore
	IntegerTest
	Sign // a minus or an ABS
	ToInteger
	ToReal
	Element   // of an array, with a variable in a subscript
	Subscript // each variable in one
	LoopStep
	Call
	Argument
	Sqrt
	Log
	Exp
	Sine
	Atan
	PowerStart // of a power with an integer exponent
	PowerStep  // each multiplication in it
	Transfer   // a READ, PRINT, PUNCH, TYPE or ACCEPT
	ReadRecord
	ReadInteger
	ReadReal
	ReadColumn
	WriteRecord
	WriteInteger
	WriteFixed
	WriteExponential
	WriteColumn
	Letters    // an A field, in or out
	Operations // how many there are
)

// Tally is how often each operation was done.
type Tally struct {
	counts [Operations]int64
}

// Counts returns the tally's numbers.
func Counts(t *Tally) []int64 { return t.counts[:] }

// Duration returns what the operations cost together.
func Duration(t *Tally) time.Duration {
	var microseconds int64
	for op, count := range t.counts {
		microseconds += count * costs[op]
	}
	return time.Duration(microseconds) * time.Microsecond
}

// Count adds one of each operation.
func Count(t *Tally, ops ...Operation) {
	for _, op := range ops {
		t.counts[op]++
	}
}

// CountMany adds n of one operation.
func CountMany(t *Tally, op Operation, n int) { t.counts[op] += int64(n) }

// CountArithmetic adds a RealAdd, RealMultiply or RealDivide, or its shorter kind for a zero.
func CountArithmetic(t *Tally, op Operation, a, b decimal.Number) {
	if a.Sign() == 0 || b.Sign() == 0 {
		op++
	}
	t.counts[op]++
}

// CountRead adds the conversion of a field that is read.
func CountRead(t *Tally, spec formats.Spec) {
	switch spec.Kind {
	case 'A':
		Count(t, Letters)
	case 'I':
		Count(t, ReadInteger)
	default:
		Count(t, ReadReal)
	}
	CountMany(t, ReadColumn, spec.Width)
}

// CountWrite adds the conversion of a field that is written.
func CountWrite(t *Tally, spec formats.Spec) {
	switch spec.Kind {
	case 'A':
		Count(t, Letters)
	case 'I':
		Count(t, WriteInteger)
	case 'F':
		Count(t, WriteFixed)
	default:
		Count(t, WriteExponential)
	}
}
