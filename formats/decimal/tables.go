package decimal

// tables are what Rectangles.applyInRange looks up. They share a struct so that
// one register reaches them all, and never change after start-up.
type tables struct {
	// These align x and the ratio. The product and the pivot leave the ratio two possible
	// exponents; the gap is the head of x less the ratio's with the lesser, so it also tells
	// whether their signs differ. The index is twice the gap, plus 1 if the lesser is the true one.
	ratioPlaces [gaps]uint8 // how far the sum's exponent lies above the lesser, up to 9
	xFactor     [gaps]int64 // with xShift, it drops places of x; its sign makes the sum a difference
	xShift      [gaps]uint8
	xCarry      [gaps]int64 // 1 for a negative factor, whose result is always one too low
	toSum       [gaps]head  // from the head of x to that of the sum, which has the sign of minus the ratio

	// These normalize the sum. Its class goes by its hundred thousands, and is 0 if it has none.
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
		x, ratio := int32(gap<<1)>>(placeBits+1), 1-i&1 // exponents, above the lesser
		sum, unlike := max(x, ratio), gap-places(x)
		t.ratioPlaces[i], t.toSum[i] = uint8(min(sum, 9)), places(sum-x)+unlike+minus
		if dropped := sum - x; dropped < 8 {
			shift := 27 + 10*dropped/3 + 1 // the bits of eight digits, and those of the divisor
			t.xFactor[i], t.xShift[i] = int64(1<<shift/powersOfTen[dropped]+1), uint8(shift)
			if unlike == 0 {
				t.xFactor[i], t.xCarry[i] = -t.xFactor[i], 1
			}
		}
	}
}

func (t *tables) fillSums() {
	const negative = 8
	for count, factor := range [...]int64{1: 100 << 32, 2: 10 << 32, 3: 1 << 32, 4: 1<<32/10 + 1} {
		t.sumFactor[count], t.toResult[count] = factor, places(int32(count-3))
		t.sumFactor[negative+count], t.toResult[negative+count] = -factor, places(int32(count-3))+minus
	}
	for n := 1; n < 2000; n++ {
		count := uint8(digitCount(uint64(n)))
		t.sumClass[n], t.sumClass[^n&4095] = count, negative+count
	}
}
