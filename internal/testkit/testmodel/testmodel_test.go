package testmodel_test

import (
	"math/big"
	"testing"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/testkit/testmodel"
)

// The readers' tests see a model only through Spell, so it must leave nothing out.
func TestSpellShowsEveryNumberOfAModel(t *testing.T) {
	n := func(whole int64) *big.Rat { return big.NewRat(whole, 1) }
	m := &model.Model{
		Minimize: true, Objective: model.Row{Terms: map[int]*big.Rat{0: n(3), 2: big.NewRat(1, 2)}}, Constant: n(7),
		Constraints: []*model.Row{{Terms: map[int]*big.Rat{1: n(-1)}, Lower: n(4), Upper: n(5)}},
		Variables:   []*model.Variable{{}, {Lower: n(1), Upper: n(2)}, {Lower: n(0), Upper: n(9)}},
	}
	got, want := testmodel.Spell(m), "min 3 0 1/2 +7; 0 -1 0 >=4 <=5; x1 free; x2 >=1 <=2; x3 <=9"
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
