package decimal

import (
	"math/bits"
	"slices"
)

// A simplex run spends most of its time on the rectangle rule,
//
//	x - (a × b) / pivot
//
// which changes every element x by way of the a in its column of the pivot row and
// the b in its row of the pivot column. Done as Mul, Div and Sub, it takes three
// divisions and several branches that no processor can predict, since they depend on
// the digits. The kernel in this file gives the same eight digits with neither.
// Here is how, with A, B, V and X for the eight digits of a, b, the pivot and x.
//
// Division by multiplication. To find floor(n × p/q) for many n, take m = p/q in
// units of 2^-60, rounded up by at most two units, and cut n × m. With n under 2^27,
// as eight digits are, n × m is too large by less than 2^-32. A fraction with a
// denominator of 10^8 or less is at least 10^-8 short of the next whole number,
// which is more. So the cut gives the true result. Steps 1 and 2 rest on this.
//
// 1. The product. A × B has sixteen digits, or fifteen ("short"), so its eight
// digits P are floor(A × B/10^8) or floor(A × B/10^7). B is the same for a whole row.
// So both multipliers are made once a row, and so is the least A that makes the
// product long. The sign of A less that bound picks the multiplier.
//
// 2. The ratio, already aligned. Div gives floor(P × 10^8/V) if P is under V, and
// otherwise floor(P × 10^7/V) with an exponent that is one higher. Call the first
// of those two exponents the lesser. Sub then drops digits from the ratio, if x has
// the higher exponent. To drop digits twice is to drop them all at once. So if the
// sum's exponent lies k above the lesser, the aligned ratio is floor(P × 10^(8-k)/V),
// and it is zero from k = 9 on. V is the same for a whole pivot, so the nine
// multipliers are made once a pivot.
//
// 3. The sum. A head is a sign over an exponent, so adding and subtracting heads
// multiplies the signs as well. The head of x, less those of a and b, plus the pivot's,
// plus 1 for a short product, is the "gap": ten bits that hold how far x lies above
// the lesser exponent, and whether x and the ratio differ in sign. The gap, with one
// bit for whether P is under V, decides all that Sub would branch on: k, how many
// digits x loses, whether to add or subtract, and the sum's head. Tables hold those
// answers. X loses its digits by a multiplication and a shift, as above. Where X is
// to be subtracted the multiplier is negative; the shift then rounds down and not
// towards zero, so a carry of 1 puts it right.
//
// 4. Normalizing. The total has at most nine digits. Its hundred thousands, which are
// under 2,000 either way, tell its sign and whether it has six, seven, eight or nine
// digits, and a table gives the multiplier (100, 10, 1 or a tenth) and the change of
// head. A total under 100,000 is rare, and goes to the general normalize.
//
// None of this looks for an overflow or an underflow. Prepare works out the exponents
// of b for which there can be none, and any other row is done by Mul, Div and Sub.
// The tests hold the kernel to those three, at random and at each edge named here.

// Rectangles applies the rectangle rule, x - (a×b)/pivot, to whole rows, with
// exactly the results of Mul, Div and Sub in turn. The zero value is ready for
// Prepare, which allocates only for a longer row than before.
type Rectangles struct {
	pivotRow []Number
	column   int
	pivot    Number

	terms []term
	// No fault can arise with a b whose exponent is one of the safeCount from minSafe up.
	minSafe, safeCount int32
	// reciprocals[k] is step 2's multiplier, 10^(8-k)/V. It is zero from 9 on.
	reciprocals [16]uint64
	minusPivot  uint64  // -V, in sixteenths
	tables      *tables // through a pointer, their address stays in a register

	// These belong to the current row. As fields, they leave the registers to the loop.
	multipliers [2]uint64 // step 1's, for a long and for a short product
	minusLong   uint64    // minus the least term.digits that makes a long product
	offset      head      // the pivot's head less that of b
}

// term is an a that is not zero.
type term struct {
	// digits is A × 2^8, so that the high word of its product with a multiplier is in sixteenths.
	digits uint64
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
	if r.pivot.digits == 0 {
		return
	}

	// Every product and every ratio must keep ten places from the ends of the range,
	// since a sum is within nine places of its ratio, or else is x itself.
	const margin = 10
	r.minSafe = max(margin-lowest+max(bias, r.pivot.head.exponent()), 1)
	r.safeCount = max(maxExponent-margin-highest+min(bias, r.pivot.head.exponent())+1-r.minSafe, 0)

	pivot := uint64(r.pivot.digits)
	r.minusPivot = -pivot << 4
	reciprocal, _ := bits.Div64(1e8/16, 0, pivot) // 10^8 × 2^60 / V
	for k := range 9 {
		r.reciprocals[k], reciprocal = reciprocal+1, reciprocal/10
	}
}

// Apply rewrites each x of a row, other than its b in the pivot's column. It
// returns the faults by column, or nil if there can be none.
func (r *Rectangles) Apply(row []Number) []Fault {
	b := row[r.column]
	switch {
	case uint32(b.head.exponent()-r.minSafe) < uint32(r.safeCount):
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

// applyInRange is the kernel. A shift by 63 takes the sign of a difference, in place of a comparison.
func (r *Rectangles) applyInRange(row []Number, b Number) {
	digits := uint64(b.digits)
	long, _ := bits.Mul64(digits<<34, 1<<90/100_000_000+1) // B/10^8 × 2^60
	short, _ := bits.Mul64(digits<<37, 1<<87/10_000_000+1) // B/10^7 × 2^60
	r.multipliers = [2]uint64{long + 1, short + 1}
	r.minusLong, r.offset = -((1e15+digits-1)/digits)<<8, r.pivot.head-b.head
	t := r.tables
	_ = t.sumClass[0] // one test for nil, outside the loop
	for _, a := range r.terms {
		// Step 1: P, in sixteenths.
		isShort := (a.digits + r.minusLong) >> 63
		product, _ := bits.Mul64(r.multipliers[isShort], a.digits)

		// Step 2. Clearing the sixteenths cuts P.
		x := &row[a.column]
		gap := uint64((x.head-a.head+r.offset)>>placeBits) + isShort
		i := 2*gap + (product+r.minusPivot)>>63
		ratio, _ := bits.Mul64(product&^15, r.reciprocals[t.ratioPlaces[i]&15])

		// Step 3.
		total := int64(x.digits)*t.xFactor[i]>>(t.xShift[i]&63) + t.xCarry[i] + int64(ratio)
		h := x.head + t.toSum[i]

		// Step 4.
		class := t.sumClass[total*perHundredThousand>>46&4095]
		*x = Number{uint32(total * t.sumFactor[class] >> 32), h + t.toResult[class]}
		if class == 0 {
			*x, _ = normalize(total, h)
		}
	}
}
