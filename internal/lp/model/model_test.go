package model_test

import (
	"math/big"
	"testing"

	"github.com/lp68/lp68/internal/lp/model"
)

func TestParseNumber(t *testing.T) {
	for text, want := range map[string]string{"3.": "3", "-.5": "-1/2", "+25E-1": "5/2", "1d2": "100"} {
		got, err := model.ParseNumber(text)
		if err != nil || got.RatString() != want {
			t.Errorf("%s is read as %v, %v; want %s", text, got, err, want)
		}
	}
	for _, text := range []string{"", ".", "1/2", "0x10", "1_000", "1e401"} {
		if got, err := model.ParseNumber(text); err == nil {
			t.Errorf("%q is read as %v", text, got)
		}
	}
}

func TestAnInfiniteLimitLiftsItsBound(t *testing.T) {
	lower, upper := big.NewRat(1, 1), big.NewRat(2, 1)
	if err := model.AtMost.BoundOrLift(&lower, &upper, model.Infinity); err != nil || lower == nil || upper != nil {
		t.Errorf("at most infinity gives the bounds %v and %v, %v", lower, upper, err)
	}
	if err := model.AtLeast.BoundOrLift(&lower, &upper, model.Infinity); err == nil {
		t.Error("at least infinity is not refused")
	}
}
