package testdeck

import (
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/lp/model/modelfile"
	"github.com/lp68/lp68/internal/lp/model/punch"
)

// Punched returns the deck and the legend of a model, for a program on the largest machine.
func Punched(t testing.TB, program, text string) (*intake.Deck, *legend.Legend) {
	t.Helper()
	setup := Largest(t, program)
	m, err := modelfile.Read("model", strings.NewReader(text), model.Options{Layout: &setup.Layout})
	if err != nil {
		t.Fatal(err)
	}
	punched, err := punch.Punch(m, setup, false)
	if err != nil {
		t.Fatal(err)
	}
	d, err := punched.Load("model", setup)
	if err != nil {
		t.Fatal(err)
	}
	return d, punched.Legend
}
