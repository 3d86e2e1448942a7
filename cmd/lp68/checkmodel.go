package main

import (
	"errors"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/punch"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// addModelTo adds the flags for reading a model, and lets --input name a model's format too.
func (f *checkFlags) addModelTo(cmd *cobra.Command) {
	input := cmd.Flags().Lookup("input")
	formats := slices.Concat(input.Value.(choice).allowed, modelFormats)
	input.Value, input.Usage = choice{&f.input, formats}, "the file's form: "+english.List(formats, "or")
	f.model.addTo(cmd)
}

func (f *checkFlags) onlyDeckOrModel(c *console, paths []string) (*intake.Deck, error) {
	if len(paths) == 1 && f.isModel(paths[0]) {
		return f.punchModel(c, paths[0])
	}
	return f.onlyDeck(c, paths)
}

func (f *checkFlags) isModel(path string) bool {
	setup, err := f.setup(examples.Example{})
	switch {
	case err != nil || f.example != "": // reading the decks will say what is wrong
		return false
	case f.input != string(deck.Detect):
		return slices.Contains(modelFormats, f.input)
	case path == "-" && (f.batch || isTerminal(os.Stdin)): // its decks are checked as they arrive
		return false
	}
	return punch.IsModel(path, peek(path), setup)
}

// peek returns the start of a file, and leaves it to be read. Whoever reads it reports any error.
func peek(path string) []byte {
	if path == "-" {
		head, _ := stdin.Peek(stdin.Size())
		return head
	}
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return nil // a named pipe can be read only once
	}
	file, err := os.Open(path)
	if err != nil {
		return nil
	}
	defer func() { _ = file.Close() }() // it was only read
	head, _ := io.ReadAll(io.LimitReader(file, int64(stdin.Size())))
	return head
}

// punchModel returns a model's deck, and takes its legend for the report.
func (f *checkFlags) punchModel(c *console, path string) (*intake.Deck, error) {
	setup, err := f.setup(examples.Example{})
	switch {
	case err != nil:
		return nil, err
	case f.legend != "":
		return nil, errors.New("a model has its own names, so it takes no --legend")
	case f.maxPivots < 0:
		return nil, errors.New("--max-pivots cannot be negative; 0 means no limit")
	}
	f.model.options.Format = f.input
	m, err := f.model.read(path, setup)
	if err != nil {
		return nil, err
	}
	setup, err = f.setupFor(m, setup)
	if err != nil {
		return nil, err
	}
	punched, err := punch.Punch(m, setup, f.model.relax)
	if err != nil {
		return nil, err
	}
	c.notes.Write(&punched.Notes)
	if setup.Array != setup.Dimension && f.dimension == "" {
		c.notes.Say("%s is too large for the program's own %v array, so it runs with %s",
			english.Printable(m.File, 4096), setup.Dimension, programs.Flags("", setup.Array, setup.Core))
	}
	f.names = punched.Legend
	return punched.Load(m.File, setup)
}

// setupFor chooses the array and the storage that a model needs, unless a flag has chosen them.
func (f *checkFlags) setupFor(m *model.Model, setup programs.Setup) (programs.Setup, error) {
	setup.MaxPivots = f.maxPivots
	if f.dimension == "" {
		setup.Array = punch.ArrayFor(m, setup.Program)
	}
	if f.core == "" {
		setup.Core = punch.CoreFor(setup)
	}
	if err := setup.Fit(); err != nil {
		return setup, notes.In(m.File).Errorf("%v", err)
	}
	return setup, nil
}
