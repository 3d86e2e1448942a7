package punch

import (
	"math/big"
	"strings"
)

// fieldText returns x with a point and as many digits as the width holds,
// rounded to the nearest; "" if it is too large, or would become zero.
// A mirrored number always leaves room for a sign: were it to get a digit more
// than its negative, the two halves of an equality could contradict each other.
func fieldText(x *big.Rat, width int, mirrored bool) string {
	if x.Sign() == 0 {
		return "0."
	}
	sign := ""
	if x.Sign() < 0 {
		sign = "-"
	}
	if x.Sign() < 0 || mirrored {
		width--
	}
	size := new(big.Rat).Abs(x)
	for decimals := width - 1; decimals >= 0; decimals-- {
		whole, fraction, _ := strings.Cut(size.FloatString(decimals), ".")
		text := strings.TrimPrefix(whole, "0") + "." + strings.TrimRight(fraction, "0")
		if text == "." {
			break
		}
		if len(text) <= width {
			return sign + text
		}
	}
	return ""
}
