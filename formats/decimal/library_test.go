package decimal_test

import (
	"fmt"
	"testing"

	"github.com/lp68/lp68/formats/decimal"
)

// The recorded values are held in golden. The reciprocal of a power of ten has a digit more than any other.
func TestANegativePowerOfATenthOverflowsWhereTheRangeEnds(t *testing.T) {
	tenth := decimal.New(1, -1)
	for k, want := range map[int]string{-3: "1000 []", -98: "1e98 []", -99: "9.9999999e98 [G5]"} {
		got := fmt.Sprint(tenth.PowInt(k))
		if got != want {
			t.Errorf(".1**%d is %s, want %s", k, got, want)
		}
	}
}
