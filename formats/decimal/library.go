package decimal

import (
	"math/bits"
	"slices"

	"github.com/lp68/lp68/formats/er"
)

// The library of FORTRAN II-D works on whole digits, and cuts where today's would
// round. Each function here takes the same steps, in integers that count units of
// a stated decimal place, and so has the same last digit: functions.tsv.

// Codes are the ER messages that a function of the library raised, like "F6", in order.
type Codes []string

var one = New(1, 0)

// mulDiv returns a × b / c, cut, for a product that may not fit in 64 bits. None is negative.
func mulDiv(a, b, c int64) int64 {
	high, low := bits.Mul64(uint64(a), uint64(b))
	quotient, _ := bits.Div64(high, low, uint64(c))
	return int64(quotient)
}

// scaled returns |n| in units of 10^-decimals, cut. The result must be under 10^18.
func (n Number) scaled(decimals int) int64 {
	_, exponent := n.Parts()
	shift := exponent - 8 + decimals
	if shift < 0 {
		return int64(uint64(n.digits) / powersOfTen[min(-shift, 8)])
	}
	return int64(uint64(n.digits) * powersOfTen[shift])
}

// under reports whether |n| is less than 10^power.
func (n Number) under(power int) bool {
	_, exponent := n.Parts()
	return exponent <= power
}

func (n Number) isZero() bool { return n.digits < minDigits }

func (n Number) withSignOf(m Number) Number {
	if m.Sign() < 0 {
		return n.Neg()
	}
	return n
}

// codeIf returns the code if the condition holds.
func codeIf(condition bool, code string) Codes {
	if condition {
		return Codes{code}
	}
	return nil
}

// Sqrt returns the root of |n|. A negative n raises F6.
func (n Number) Sqrt() (Number, Codes) {
	if n.isZero() {
		return Number{}, nil
	}
	_, exponent := n.Parts()
	square, power := int64(n.digits)*1e8, exponent-16
	if power%2 != 0 {
		square, power = square*10, power-1
	}
	root := int64(1e9) // Newton's method comes down to the whole root from above
	for root*root > square {
		root = (root + square/root) / 2
	}
	return New(root, power/2), codeIf(n.Sign() < 0, er.RootOfNegative)
}

// Log returns the natural logarithm of |n|. Zero raises F2, and a negative n F3.
func (n Number) Log() (Number, Codes) {
	const unit = 1e10
	codes := codeIf(n.Sign() < 0, er.LogOfNegative)
	switch {
	case n.isZero():
		return largest(minus), Codes{er.LogOfZero}
	case n.Abs() == one:
		return Number{}, codes
	}
	_, exponent := n.Parts()
	m, doublings := int64(n.digits)*100, 0
	for ; m < unit/2; m *= 2 {
		doublings++
	}
	z := mulDiv(unit-m, unit, unit+m)
	square, sum := mulDiv(z, z, unit), int64(0)
	for k := int64(15); k >= 3; k -= 2 {
		sum = mulDiv(sum+unit/k, square, unit)
	}
	logOfDoublings := [...]int64{0, 6931471805, 13862943611, 20794415416}[doublings]
	return New(23025850929*int64(exponent)-logOfDoublings-(mulDiv(sum, 2*z, unit)+2*z), -10), codes
}

// Exp returns e to the power n. Out of range it raises F4, or for a negative n F5.
func (n Number) Exp() (Number, Codes) {
	y := int64(99e10) // the power of ten, to ten decimals
	if n.under(3) {
		y = mulDiv(4342944819, n.Abs().scaled(15), 1e15)
	}
	switch {
	case y < 100:
		return one, nil
	case y >= 99e10 && n.Sign() < 0:
		return Number{}, Codes{er.ExpTooSmall}
	case y >= 99e10:
		return largest(0), Codes{er.ExpTooLarge}
	}
	const step, tenToTheStep = 34e8, 2187761623
	power, fraction := int(y/1e10), y%1e10
	z := mulDiv(fraction%step, 2302585092, 1e8) // to eleven decimals, like the series
	sum := int64(0)
	for term, k := int64(1e11), int64(1); term != 0; k++ {
		sum += term
		term = mulDiv(term, z, 1e11) / k
	}
	sum /= 100
	for range fraction / step {
		sum = mulDiv(sum, tenToTheStep, 1e9)
	}
	if n.Sign() < 0 {
		return New(1e18/sum, -9-power), nil
	}
	return New(sum, power-9), nil
}

// Angles, to nine decimals.
const halfPi, pi, twoPi = 1570796326, 3141592654, 6283185307

// Sin returns the sine of n radians. From 10^8 on it raises F1, and is zero.
func (n Number) Sin() (Number, Codes) {
	if n.under(-4) {
		return n, nil
	}
	sine, codes := n.shiftedSine(0)
	return sine.withSignOf(n), codes
}

// Cos returns the cosine of n radians. From 10^8 on it raises F1, and is zero.
func (n Number) Cos() (Number, Codes) { return n.shiftedSine(halfPi) }

// shiftedSine returns the sine of |n| + shift, from the cosine's series.
func (n Number) shiftedSine(shift int64) (Number, Codes) {
	if !n.under(8) {
		return Number{}, Codes{er.AngleTooLarge}
	}
	angle := (n.scaled(9)+shift)%twoPi - pi
	rest := halfPi - max(angle, -angle)
	square, sum, sign := rest*rest/1e9, int64(0), int64(1)
	for term, k := int64(1e9), int64(2); term != 0; k += 2 {
		sum, sign = sum+sign*term, -sign
		term = term * square / 1e9 / (k * (k - 1))
	}
	sum = max(sum/10, 0)
	if angle > 0 {
		sum = -sum
	}
	return New(sum, -8), nil
}

// Atan returns the arc tangent of n, in radians. It raises nothing.
func (n Number) Atan() (Number, Codes) {
	switch {
	case n.under(-4):
		return n, nil
	case n.Abs() == one:
		return New(78539816, -8).withSignOf(n), nil
	}
	var t int64 // |n| or its reciprocal, to eight decimals
	switch {
	case n.under(0):
		t = n.scaled(8)
	case n.under(9):
		t = 1e16 / n.scaled(8)
	}
	base := int64(0) // to nine decimals, like the series
	if t >= 29e6 {
		t, base = (t-6e7)*1e9/(1e9+6*t), 540419500
	}
	square, sum := t*t/1e8, int64(0)
	for k := int64(15); k >= 3; k -= 2 {
		sum = (1e9/k - sum) * square / 1e8
	}
	if base == 0 && n.under(0) {
		return New((1e9-sum)*t/1e7, -10).withSignOf(n), nil
	}
	angle := base + (1e9-sum)*t/1e8
	if !n.under(0) {
		angle = halfPi - angle
	}
	return New(angle, -9).withSignOf(n), nil
}

// Pow returns |n| to the power m, by way of the logarithm, so that 2.**3. is 7.9999996.
// A negative n raises F6, and zero to a negative power G7.
func (n Number) Pow(m Number) (Number, Codes) {
	switch {
	case m.isZero():
		return one, nil
	case n.isZero() && m.Sign() < 0:
		return largest(0), Codes{er.ZeroToNegativeReal}
	case n.isZero():
		return Number{}, nil
	}
	log, _ := n.Abs().Log()
	product, fault := m.Mul(log)
	result, codes := product.Exp()
	return result, slices.Concat(codeIf(n.Sign() < 0, er.RootOfNegative), fault.Codes(), codes)
}

// PowInt returns n to the power k, by repeated multiplication. Zero to a negative
// power raises G4, a result that is too large G5, and one that is too small G6.
func (n Number) PowInt(k int) (Number, Codes) {
	switch {
	case k == 0:
		return one, nil
	case n.isZero() && k < 0:
		return largest(0), Codes{er.ZeroToNegative}
	case n.isZero():
		return Number{}, nil
	}
	// The base and the product are fractions of ten decimals, each with its own exponent.
	base := int64(n.digits) * 100
	_, baseExponent := n.Parts()
	if k < 0 {
		k, base, baseExponent = -k, 1e16/int64(n.digits)*10, 1-baseExponent
		if base == 1e10 {
			base, baseExponent = 1e9, baseExponent+1
		}
	}
	product, exponent := base, baseExponent
	for range k - 1 {
		product, exponent = mulDiv(product, base, 1e10), exponent+baseExponent
		if product < 1e9 {
			product, exponent = product*10, exponent-1
		}
	}
	if n.Sign() < 0 && k%2 == 1 {
		product = -product
	}
	if exponent < -99 {
		return Number{}, Codes{er.PowerTooSmall}
	}
	return New(product, exponent-10), codeIf(exponent > 99, er.PowerTooLarge)
}
