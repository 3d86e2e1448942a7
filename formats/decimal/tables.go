package decimal

// tables are what the kernel in rectangles.go looks up; its steps are explained there.
// They share a struct so that one register reaches them all, and never change after start-up.
type tables struct {
	// Steps 2 and 3. The index is twice the gap, plus 1 if the ratio has the lesser exponent.
	ratioPlaces [gaps]uint8 // k: how far the sum's exponent lies above the lesser, up to 9
	xFactor     [gaps]int64 // with xShift, it drops digits of x; it is negative where x is subtracted
	xShift      [gaps]uint8
	xCarry      [gaps]int64 // 1 for a negative factor
	toSum       [gaps]head  // from the head of x to that of the sum, which has the sign of minus the ratio

	// Step 4. The class goes by the total's hundred thousands, and is 0 if it has none.
	sumClass  [4096]uint8
	sumFactor [256]int64 // in units of 2^-32
	toResult  [256]head  // from the head of the sum
}

const (
	gaps = 2 * (1024 + 1) // the gap has ten bits, and a short product adds 1
	// perHundredThousand is in units of 2^-46. It is rounded up, so a negative sum comes out one too low.
	perHundredThousand = 1<<46/100_000 + 1
)

var rectangleTables tables

func init() {
	rectangleTables.fillAlignments()
	rectangleTables.fillSums()
}

func (t *tables) fillAlignments() {
	for i := range int32(gaps) {
		gap := places(i >> 1)
		x, ratio := int32(gap<<1)>>(placeBits+1), 1-i&1 // their exponents, above the lesser; the shifts extend the sign
		sum, unlike := max(x, ratio), gap-places(x)
		t.ratioPlaces[i], t.toSum[i] = uint8(min(sum, 9)), places(sum-x)+unlike+minus
		dropped := sum - x
		if dropped < 8 { // or else nothing is left of x, and the factor stays 0
			shift := 27 + 10*dropped/3 + 1 // the bits of eight digits, and those of the divisor
			t.xFactor[i], t.xShift[i] = int64(1<<shift/powersOfTen[dropped]+1), uint8(shift)
			if unlike == 0 {
				t.xFactor[i], t.xCarry[i] = -t.xFactor[i], 1
			}
		}
	}
}

func (t *tables) fillSums() {
	const negative = 8 // a class is the number of digits in the hundred thousands, plus this for a negative total
	for count, factor := range [...]int64{1: 100 << 32, 2: 10 << 32, 3: 1 << 32, 4: 1<<32/10 + 1} {
		t.sumFactor[count], t.toResult[count] = factor, places(int32(count-3))
		t.sumFactor[negative+count], t.toResult[negative+count] = -factor, places(int32(count-3))+minus
	}
	for n := 1; n < 2000; n++ {
		count := uint8(digitCount(uint64(n)))
		t.sumClass[n], t.sumClass[^n&4095] = count, negative+count // ^n is -n-1, as the rounding leaves it
	}
}
