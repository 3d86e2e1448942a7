// Package testdeck turns text into decks, for the tests of every package.
package testdeck

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/programs"
)

// Setup returns a program as published; "" is the bulletin's.
func Setup(t testing.TB, program string) programs.Setup {
	t.Helper()
	setup, err := programs.NewSetup(program, emulator.Dimension{}, 0)
	if err != nil {
		t.Fatal(err)
	}
	return setup
}

// Largest returns a program with a large array, on the largest machine.
func Largest(t testing.TB, program string) programs.Setup {
	t.Helper()
	setup := Setup(t, program)
	side := min(62, cmp.Or(setup.MaxVariables/2, 62))
	setup.Array, setup.Core = emulator.Dimension{Rows: side, Columns: side}, 60_000
	return setup
}

// Stream returns the decks of a text.
func Stream(text string, setup programs.Setup) *intake.Stream {
	return intake.NewStream("test", strings.NewReader(text), deck.Detect, setup)
}

// Deck returns the example of that name, or else the bulletin's deck in that text.
func Deck(t testing.TB, nameOrText string) *intake.Deck {
	t.Helper()
	example, _ := examples.Find(nameOrText)
	d, err := Stream(cmp.Or(example.Deck, nameOrText), Largest(t, example.Program)).Only()
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// Problem returns the problem of a Deck.
func Problem(t testing.TB, nameOrText string) *exact.Problem {
	t.Helper()
	return Deck(t, nameOrText).Matrix()
}

// Text returns an example's deck.
func Text(t testing.TB, name string) string {
	t.Helper()
	example, found := examples.Find(name)
	if !found {
		t.Fatalf("there is no example %s", name)
	}
	return example.Deck
}

// FromMatrix returns a bulletin deck for a matrix, each number with eight digits and every label 1.
func FromMatrix(matrix [][]float64) string {
	text := fmt.Sprintf("%5d%5d\n", len(matrix), len(matrix[0]))
	for _, row := range matrix {
		for card := range slices.Chunk(row, 8) {
			for _, x := range card {
				text += fmt.Sprintf("% .8f", x)[:10]
			}
			text += "\n"
		}
	}
	return text + strings.Repeat("    1\n", (len(matrix)+15)/16+(len(matrix[0])+15)/16)
}
