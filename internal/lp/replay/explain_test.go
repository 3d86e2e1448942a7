package replay_test

import (
	"strings"
	"testing"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats/decimal"
	"github.com/lp68/lp68/internal/lp/replay"
)

// Each fault is made by the arithmetic itself, so that a note cannot name another operation than the one that failed.
func TestANoteNamesTheOperationThatFailed(t *testing.T) {
	huge, tiny, nearTiny := decimal.New(9, 98), decimal.New(11, -101), decimal.New(10, -101)
	faultOf := func(_ decimal.Number, fault decimal.Fault) decimal.Fault { return fault }
	for want, fault := range map[string]decimal.Fault{
		"a sum near pivot 3 was too large, and became .99999999E+99 (ER E1)":      faultOf(huge.Add(huge)),
		"a sum near pivot 3 was too small, and became zero (ER E2)":               faultOf(tiny.Sub(nearTiny)),
		"a product near pivot 3 was too large, and became .99999999E+99 (ER E3)":  faultOf(huge.Mul(huge)),
		"a product near pivot 3 was too small, and became zero (ER E4)":           faultOf(tiny.Mul(tiny)),
		"a quotient near pivot 3 was too large, and became .99999999E+99 (ER E5)": faultOf(huge.Div(tiny)),
		"a quotient near pivot 3 was too small, and became zero (ER E6)":          faultOf(tiny.Div(huge)),
		"a division by zero near pivot 3 gave the largest number (ER E7)":         faultOf(huge.Div(decimal.Number{})),
	} {
		message := emulator.Message{Code: strings.Join(fault.Codes(), " "), Pivots: 3}
		got := replay.Explain(message, nil)
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
