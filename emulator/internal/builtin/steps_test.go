package builtin

import (
	"strings"
	"testing"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
)

func TestAnUnwatchedDifferenceBranchesAndFaultsLikeTheSubtraction(t *testing.T) {
	numbers := []decimal.Number{{}}
	for _, exponent := range []int{-99, -93, -92, -91, -90, -89, 0, 1, 89, 90, 91, 92, 98, 99} {
		for _, digits := range []int64{10_000_000, 10_000_001, 99_999_999} {
			numbers = append(numbers, decimal.New(digits, exponent-8), decimal.New(-digits, exponent-8))
		}
	}
	for _, a := range numbers {
		for _, b := range numbers {
			var codes []string
			r := Runtime{machine: &emulator.Machine{
				Printer:   formats.NewPrinter(new(strings.Builder), formats.Paper),
				OnMessage: func(m emulator.Message) { codes = append(codes, m.Code) },
			}}
			want, fault := a.Sub(b)
			got := r.IfDifference(0, a, b).To(-1, 0, 1)
			if got != want.Sign() || strings.Join(codes, " ") != fault.String() {
				t.Fatalf("%v - %v has the sign %d with %v, want %d with [%v]", a, b, got, codes, want.Sign(), fault)
			}
		}
	}
}
