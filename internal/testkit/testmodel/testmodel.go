// Package testmodel helps to test the readers of models.
package testmodel

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/modelfile"
	"github.com/lp68/lp68/internal/lp/model/punch"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

// Read reads a file's bytes as the command does.
func Read(t testing.TB, file string, options model.Options) (*model.Model, error) {
	t.Helper()
	setup := testdeck.Setup(t, "")
	options.Layout = &setup.Layout
	return modelfile.Read("model", strings.NewReader(file), options)
}

// Spell returns a model's numbers in a line, like "max 3 2; 1 1 <=4; x2 >=1 <=3". The last part gives bounds.
func Spell(m *model.Model) string {
	terms := func(row *model.Row) (text string) {
		for j := range m.Variables {
			text += " " + RatOr(row.Terms[j], "0")
		}
		return text
	}
	limits := func(lower, upper *big.Rat) (text string) {
		if lower != nil {
			text += " >=" + lower.RatString()
		}
		if upper != nil {
			text += " <=" + upper.RatString()
		}
		return text
	}
	text := map[bool]string{false: "max", true: "min"}[m.Minimize] + terms(&m.Objective)
	if m.Constant.Sign() != 0 {
		text += " +" + m.Constant.RatString()
	}
	for _, row := range m.Constraints {
		text += ";" + terms(row) + limits(row.Lower, row.Upper)
	}
	for j, v := range m.Variables {
		switch {
		case v.Lower == nil:
			text += fmt.Sprintf("; x%d free%s", j+1, limits(nil, v.Upper))
		case v.Lower.Sign() != 0:
			text += fmt.Sprintf("; x%d%s", j+1, limits(v.Lower, v.Upper))
		case v.Upper != nil:
			text += fmt.Sprintf("; x%d%s", j+1, limits(nil, v.Upper))
		}
	}
	return text
}

// WantModel checks that each file is read as the model that Spell writes as want.
func WantModel(t *testing.T, want string, texts ...string) {
	t.Helper()
	for _, text := range texts {
		m, err := Read(t, text, model.Options{})
		if err != nil {
			t.Errorf("%q is refused: %v", text, err)
		} else if Spell(m) != want {
			t.Errorf("%q is read as\n%s, want\n%s", text, Spell(m), want)
		}
	}
}

// WantRefusals checks pairs of a file and a part of its refusal.
func WantRefusals(t *testing.T, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		m, err := Read(t, c[0], model.Options{})
		if err == nil {
			t.Errorf("%.200q is read as %s, want a refusal with %q", c[0], Spell(m), c[1])
		} else if !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%.200q: %v\nwant %q", c[0], err, c[1])
		}
	}
}

// WantNotes checks pairs of a file and a part of its notes. An empty part means no note at all.
func WantNotes(t *testing.T, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		m, err := Read(t, c[0], model.Options{})
		if err != nil {
			t.Errorf("%q is refused: %v", c[0], err)
			continue
		}
		said := ""
		for _, note := range m.Notes.All() {
			said += note.Error() + "\n"
		}
		if !strings.Contains(said, c[1]) || c[1] == "" && said != "" {
			t.Errorf("%q has the notes\n%swant %q", c[0], said, c[1])
		}
	}
}

// Optimum punches a model, solves the deck exactly, and returns the optimum in the model's own sense.
// If there is none, it returns the outcome.
func Optimum(t testing.TB, m *model.Model) string {
	t.Helper()
	setup := testdeck.Largest(t, "")
	punched, err := punch.Punch(m, setup, true)
	if err != nil {
		t.Fatal(err)
	}
	d, err := punched.Load("model", setup)
	if err != nil {
		t.Fatal(err)
	}
	problem, err := d.Problem()
	if err != nil {
		t.Fatal(err)
	}
	solution, err := exact.Solve(t.Context(), problem)
	switch {
	case err != nil:
		t.Fatal(err)
	case solution.Objective == nil:
		return string(solution.Outcome)
	case m.Minimize:
		return exact.Neg(solution.Objective).RatString()
	}
	return solution.Objective.RatString()
}

// RatOr spells a number, or returns none for nil.
func RatOr(x *big.Rat, none string) string {
	if x == nil {
		return none
	}
	return x.RatString()
}
