package decimal

// The tables of Rectangles.applyInRange. None changes after start-up.

// productCuts are 2^84 over 10^8 and over 10^7, rounded up.
var productCuts = [2]uint64{1<<84/100_000_000 + 1, 1<<84/10_000_000 + 1}

// alignment is how x and a ratio are brought to the larger of their exponents.
type alignment struct {
	// ratioPlaces is how far the sum's exponent lies above the least that the ratio's could be, up to 9.
	ratioPlaces uint32
	// x is shifted by xPlaces, by way of a factor and a binary shift. The factor
	// is rounded up, so that the result for a negative x is always one too low.
	xPlaces         int32
	xFactor, xShift uint32
}

// alignments go by twice the distance from that least exponent up to the exponent
// of x, plus 1 if the ratio does have the least; negative indexes wrap.
var alignments = func() (table [1024]alignment) {
	for index := -2 * mostExponent; index < 2*mostExponent+2; index++ {
		x, ratio := index>>1, 1-index&1
		sum := max(x, ratio)
		divisor := powersOfTen[min(sum-x, 8)]
		shift := 27 + 10*min(sum-x, 8)/3 + 1 // 27 bits of mantissa, and those of the divisor
		table[index&1023] = alignment{uint32(min(sum, 9)), int32(sum - x), uint32(1<<shift/divisor + 1), uint32(shift)}
	}
	return table
}()

// scale brings a sum to eight digits, in units of 2^-35.
type scale struct {
	factor, towardZero int64
	places             int32
	_                  int64 // a size of 32 bytes makes the index a shift
}

// scales go by the sum: nine, eight or seven digits and negative; too few
// digits for this table; seven, eight or nine digits and positive.
var scales = [8]scale{
	{factor: 1<<35/10 + 1, towardZero: 1<<35 - 1, places: 1}, {factor: 1 << 35}, {factor: 10 << 35, places: -1},
	{},
	{factor: 10 << 35, places: -1}, {factor: 1 << 35}, {factor: 1<<35/10 + 1, places: 1},
}

// scaleSteps go by a sum's bits above the lowest 20. Added to the sum, a step
// leaves its index in scales above bit 32, and carries into that at the nearest edge.
var scaleSteps = func() (table [512]int64) {
	edges := [...]int64{-1e8 + 1, -1e7 + 1, -1e6 + 1, 1e6, 1e7, 1e8}
	for band := int64(-256); band < 256; band++ {
		next := 0
		for next < len(edges)-1 && edges[next] <= band<<20 {
			next++
		}
		table[band&511] = int64(next+1)<<32 - edges[next]
	}
	return table
}()
