// Package timing counts the operations of a run, and prices them in the 1620's time.
package timing

import (
	"time"

	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
)

// Operation is a kind of work that has its own cost.
type Operation int

// The operations. The 1620 did real arithmetic in subroutines, whose time differs when an operand is zero.
const (
	Start Operation = iota // of the program

	RealAdd
	RealAddZero
	RealMultiply
	RealMultiplyZero
	RealDivide
	RealDivideZero
	IntegerAdd
	IntegerMultiply
	IntegerDivide
	Sign    // a minus or an ABS
	Convert // to the other kind

	Store
	Test
	Subscript // each variable in one
	LoopStep
	Call
	Argument

	Sqrt
	Log
	Exp
	Sine
	Atan
	ShortRoutine // one of those that returns early
	PowerStart   // of a power with an integer exponent
	PowerStep    // each multiplication in it

	Transfer // a READ, PRINT, PUNCH, TYPE or ACCEPT
	ReadRecord
	ReadInteger
	ReadReal
	ReadColumn
	PrintRecord
	OtherRecord // typed or punched
	WriteInteger
	WriteFixed
	WriteExponential
	WriteColumn
	Letters // an A field, in or out
	ErrorLine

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

// CountArithmetic adds a RealAdd, RealMultiply or RealDivide, or the kind that follows it if an operand is zero.
func CountArithmetic(t *Tally, op Operation, a, b decimal.Number) {
	if a.Sign() == 0 || b.Sign() == 0 {
		op++
	}
	t.counts[op]++
}

// CountRoutine adds a routine of the library. One that gives zero, one, its own
// argument or the largest number has returned before its series.
func CountRoutine(t *Tally, op Operation, argument, result decimal.Number) {
	_, exponent := result.Parts()
	if result == argument || result.Sign() == 0 || exponent == 99 || op == Exp && result == decimal.New(1, 0) {
		op = ShortRoutine
	}
	t.counts[op]++
}

// CountPower adds a power with a real exponent, which goes by way of the logarithm.
func CountPower(t *Tally, base, exponent decimal.Number) {
	if base.Sign() == 0 || exponent.Sign() == 0 {
		Count(t, ShortRoutine)
		return
	}
	log, _ := base.Log()
	product, _ := log.Mul(exponent)
	result, _ := product.Exp()
	CountRoutine(t, Log, base, log)
	CountArithmetic(t, RealMultiply, log, exponent)
	CountRoutine(t, Exp, product, result)
}

// CountIntegerPower adds a power with an integer exponent, which multiplies over and over.
func CountIntegerPower(t *Tally, base decimal.Number, exponent int) {
	if base.Sign() == 0 || exponent == 0 {
		Count(t, ShortRoutine)
		return
	}
	Count(t, PowerStart)
	if exponent < 0 {
		Count(t, RealDivide)
	}
	CountMany(t, PowerStep, max(exponent, -exponent)-1)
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

// CountRecord adds a line or a card of so many columns.
func CountRecord(t *Tally, op Operation, columns int) {
	Count(t, op)
	CountMany(t, WriteColumn, columns)
}
