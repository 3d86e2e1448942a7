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

	terms           []term
	lowest, highest int32 // of their exponents
	pivotSize       uint64
	// reciprocals[k] is 2^60 × 10^(8-k) over the pivot's mantissa, rounded up, and
	// zero from 9 on. Mantissas are below 2^27, so it gives the true quotient.
	reciprocals [16]uint64

	// Of the row in hand. Kept here, they leave the registers to the loop.
	bSize  uint64
	sign   int64
	offset int32
}

// term is an a that is not zero, taken apart.
type term struct {
	column   int
	size     uint64
	sign     int64 // 1 or -1
	exponent int32
}

// Prepare sets the pivot row, which holds each a, and the pivot's place in it.
// The row must not change while it is in use.
func (r *Rectangles) Prepare(pivotRow []Number, column int) {
	r.pivotRow, r.column, r.pivot = pivotRow, column, pivotRow[column]
	terms, count := slices.Grow(r.terms[:0], len(pivotRow))[:len(pivotRow)], 0
	lowest, highest := int32(mostExponent), int32(0)
	for j, a := range pivotRow {
		if a.mantissa != 0 && j != column {
			t := &terms[count]
			t.column, t.sign, t.exponent = j, int64(a.mantissa)>>63|1, a.exponent
			t.size, count = uint64(int64(a.mantissa)*t.sign), count+1
			lowest, highest = min(lowest, a.exponent), max(highest, a.exponent)
		}
	}
	r.terms, r.lowest, r.highest = terms[:count], lowest, highest
	if r.pivotSize = magnitude(int64(r.pivot.mantissa)); r.pivotSize != 0 {
		reciprocal, _ := bits.Div64(1e8/16, 0, r.pivotSize)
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
	case r.pivotSize == 0:
	case b.mantissa == 0:
		return nil
	case r.inRange(b.exponent-bias) && r.inRange(b.exponent-r.pivot.exponent):
		r.applyInRange(row, b)
		return nil
	}
	return r.applyInTurn(row, b)
}

// inRange leaves a margin, since a sum is within nine places of its ratio or else is x itself.
func (r *Rectangles) inRange(offset int32) bool {
	const margin = 10
	return r.lowest+offset >= margin && r.highest+offset <= mostExponent-margin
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
	r.bSize, r.offset = magnitude(int64(b.mantissa)), b.exponent-r.pivot.exponent
	r.sign = int64(b.mantissa^r.pivot.mantissa)>>63 | 1
	terms := r.terms
	for j := len(terms) - 1; j >= 0; j-- {
		a := &terms[j]
		x := &row[a.column]

		// Multiply, and keep eight digits of the fifteen or sixteen.
		product := a.size * r.bSize
		short := (product - 1e15) >> 63
		distance := x.exponent - a.exponent - r.offset + int32(short)
		product, _ = bits.Mul64(productCuts[short], product)
		product >>= 20

		// Divide and align at once, since to drop digits twice is to drop them all; then subtract.
		align := &alignments[(2*distance+int32((product-r.pivotSize)>>63))&1023]
		ratio, _ := bits.Mul64(product<<4, r.reciprocals[align.ratioPlaces&15])
		total := int64(x.mantissa)*int64(align.xFactor)>>(align.xShift&63) - int64(x.mantissa)>>63 - int64(ratio)*a.sign*r.sign
		exponent := x.exponent + align.xPlaces

		// Normalize.
		scale := &scales[(total+scaleSteps[total>>20&511])>>32&7]
		if scale.factor == 0 {
			*x = afterCancellation(total, exponent)
			continue
		}
		*x = Number{int32((total*scale.factor + scale.towardZero) >> 35), exponent + scale.places}
	}
}

func afterCancellation(total int64, exponent int32) Number {
	if total == 0 {
		return Number{}
	}
	lost := 8 - digitCount(magnitude(total))
	return Number{int32(total * int64(powersOfTen[lost&7])), exponent - lost}
}
