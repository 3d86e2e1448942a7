package decimal

import (
	"math/bits"
	"slices"
)

// Rectangles applies the rectangle rule, x - (a×b)/pivot, to whole rows, with
// exactly the results of Mul, Div and Sub in turn. A simplex run spends most of
// its time on this, so what stays the same for a pivot is worked out once. The
// zero value is ready for Prepare, which allocates only for a longer row than before.
type Rectangles struct {
	pivotRow []Number
	column   int
	pivot    Number

	terms []term
	// No fault can arise with a b whose exponent is one of the safeCount from leastSafe up.
	leastSafe, safeCount int32
	// reciprocals[k] is 2^60 × 10^(8-k) over the pivot's digits, rounded up, and
	// zero from 9 on. Digits are below 2^27, so it gives the true quotient.
	reciprocals [16]uint64
	minusPivot  uint64  // its digits, in sixteenths
	tables      *tables // through a pointer, their address stays in a register

	// Of the row in hand. Kept here, they leave the registers to the loop.
	cuts      [2]uint64 // b's digits over 10^8 and over 10^7, in units of 2^-60, rounded up
	minusLong uint64    // minus the least term.size whose product with b has sixteen digits
	offset    head      // the pivot's less b's
}

// term is an a that is not zero.
type term struct {
	size   uint64 // its digits, in units of 2^-8
	head   head
	column uint32
}

// Prepare sets the pivot row, which holds each a, and the pivot's place in it.
// The row must not change while it is in use.
func (r *Rectangles) Prepare(pivotRow []Number, column int) {
	r.pivotRow, r.column, r.pivot, r.tables = pivotRow, column, pivotRow[column], &rectangleTables
	terms, count := slices.Grow(r.terms[:0], len(pivotRow))[:len(pivotRow)], 0
	lowest, highest := int32(maxExponent), int32(0)
	for j, a := range pivotRow {
		if a.digits != 0 && j != column {
			terms[count], count = term{uint64(a.digits) << 8, a.head, uint32(j)}, count+1
			lowest, highest = min(lowest, a.head.exponent()), max(highest, a.head.exponent())
		}
	}
	r.terms, r.safeCount = terms[:count], 0
	if size := uint64(r.pivot.digits); size != 0 {
		// Products and ratios must keep a margin, since a sum is within nine places of its ratio or else is x itself.
		const margin = 10
		r.leastSafe = max(margin-lowest+max(bias, r.pivot.head.exponent()), 1)
		r.safeCount = max(maxExponent-margin-highest+min(bias, r.pivot.head.exponent())+1-r.leastSafe, 0)
		r.minusPivot = -size << 4
		reciprocal, _ := bits.Div64(1e8/16, 0, size)
		for k := range 9 {
			r.reciprocals[k], reciprocal = reciprocal+1, reciprocal/10
		}
	}
}

// Apply rewrites each x of a row, other than its b in the pivot's column. It
// returns the faults by column, or nil if there can be none.
func (r *Rectangles) Apply(row []Number) []Fault {
	b := row[r.column]
	switch {
	case uint32(b.head.exponent()-r.leastSafe) < uint32(r.safeCount):
		r.applyInRange(row, b)
	case b.digits != 0 || r.pivot.digits == 0:
		return r.applyInTurn(row, b)
	}
	return nil
}

func (r *Rectangles) applyInTurn(row []Number, b Number) []Fault {
	faults := make([]Fault, len(r.pivotRow))
	for j, a := range r.pivotRow {
		if j != r.column {
			product, mulFault := a.Mul(b)
			ratio, divFault := product.Div(r.pivot)
			row[j], faults[j] = row[j].Sub(ratio)
			faults[j] |= mulFault | divFault
		}
	}
	return faults
}

// applyInRange has no fault to look for. Its divisions are multiplications by
// reciprocals, and it looks up where it could branch: digits are too random to predict.
func (r *Rectangles) applyInRange(row []Number, b Number) {
	size := uint64(b.digits)
	long, _ := bits.Mul64(size<<34, 1<<90/100_000_000+1)
	short, _ := bits.Mul64(size<<37, 1<<87/10_000_000+1)
	r.cuts = [2]uint64{long + 1, short + 1}
	r.minusLong, r.offset = -((1e15+size-1)/size)<<8, r.pivot.head-b.head
	t := r.tables
	_ = t.sumClass[0] // one test for nil, outside the loop
	for _, a := range r.terms {
		// Multiply, and keep eight digits of the fifteen or sixteen, in sixteenths.
		isShort := (a.size + r.minusLong) >> 63
		product, _ := bits.Mul64(r.cuts[isShort], a.size)

		// Divide and align at once, since to drop digits twice is to drop them all; then subtract.
		x := &row[a.column]
		gap := uint64((x.head-a.head+r.offset)>>placeBits) + isShort
		i := 2*gap + (product+r.minusPivot)>>63
		ratio, _ := bits.Mul64(product&^15, r.reciprocals[t.ratioPlaces[i]&15])
		total := int64(x.digits)*t.xFactor[i]>>(t.xShift[i]&63) + t.xCarry[i] + int64(ratio)
		h := x.head + t.toSum[i]

		// Normalize.
		class := t.sumClass[total*perHundredThousand>>46&4095]
		*x = Number{uint32(total * t.sumFactor[class] >> 32), h + t.toResult[class]}
		if class == 0 {
			*x, _ = normalize(total, h)
		}
	}
}
