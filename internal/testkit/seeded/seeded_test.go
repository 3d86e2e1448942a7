package seeded_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/lp68/lp68/internal/testkit/seeded"
)

func TestTheSameCasesAreDrawnEveryTime(t *testing.T) {
	draw := func() (drawn []int) {
		seeded.Check(t, 25, func(t *rapid.T) { drawn = append(drawn, rapid.Int().Draw(t, "n")) })
		return drawn
	}
	first, second := draw(), draw()
	if len(first) != 25 || !slices.Equal(first, second) {
		t.Errorf("first %v, then %v", first, second)
	}
}
