// Package model holds a linear program as people state one today. Below it, modelfile reads a model from a file
// of any format, with one package for each format, and punch turns the model into cards.
package model

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// Model is a linear program. A nil bound is no bound.
type Model struct {
	File        string
	Minimize    bool
	Objective   Row
	Constant    *big.Rat // of the objective
	Variables   []*Variable
	Constraints []*Row
	// The labels of a bare matrix that has them, in the bulletin's order.
	RowLabels, ColumnLabels []int

	Notes notes.List

	byName  map[string]int
	entries int
}

// Variable is an activity.
type Variable struct {
	Name         string
	Lower, Upper *big.Rat
	Integer      bool
	Line         int
}

// Row is a sum of terms between two bounds.
type Row struct {
	Name         string
	Terms        map[int]*big.Rat // by variable
	Lower, Upper *big.Rat
	Line         int
}

// Options settle what a file leaves open. The empty string and "auto" leave it to the file.
type Options struct {
	Format   string // lp, mps, csv, transport or matrix
	Decimal  string // point or comma
	Constant string // as-is or negated: an MPS right-hand side on the objective
	// Layout is the order of a bare matrix's lines.
	Layout *programs.Layout
}

// New returns an empty model, for a reader to fill.
func New(file string) *Model {
	return &Model{File: file, Constant: new(big.Rat), byName: map[string]int{}}
}

// Summary says in one line how the model was understood.
func (m *Model) Summary() string {
	const maxNames = 6
	var names []string
	for _, v := range m.Variables[:min(len(m.Variables), maxNames)] {
		names = append(names, english.Printable(v.Name, 24))
	}
	more := len(m.Variables) - len(names)
	if more > 0 {
		names = append(names, fmt.Sprintf("%d more", more))
	}
	verb, activities := "maximize", fmt.Sprintf("%d activities", len(m.Variables))
	if m.Minimize {
		verb = "minimize"
	}
	if len(m.Variables) == 1 {
		activities = "1 activity"
	}
	return fmt.Sprintf("%s %s over %s (%s), subject to %s", verb, english.Quote(m.Objective.Name), activities,
		english.List(names, "and"), english.Count(len(m.Constraints), "constraint"))
}

// Errorf returns a refusal at a line of the file, or of the whole file if the line is 0.
func (m *Model) Errorf(line int, format string, args ...any) *notes.Note {
	return notes.At(m.File, line).Errorf(format, args...)
}

// Notef adds a note on a line of the file.
func (m *Model) Notef(kind string, line int, format string, args ...any) {
	m.Notes.Add(notes.At(m.File, line).Note(kind, format, args...))
}

// PassOver notes a line of words that is left out of the model.
func (m *Model) PassOver(line int, text string) {
	m.Notef("lines passed over", line, "%s was passed over, as it holds no numbers of the model",
		english.Quote(strings.TrimSpace(text)))
}

// NewVariable returns a variable that may not be negative.
func NewVariable(name string, line int) *Variable {
	return &Variable{Name: name, Lower: new(big.Rat), Line: line}
}

// Index returns the index of the named variable, if it has been declared.
func (m *Model) Index(name string) (index int, ok bool) {
	index, ok = m.byName[name]
	return index, ok
}

// Declare returns the index of the named variable, and adds the variable if it is new.
func (m *Model) Declare(name string, line int) int {
	index, known := m.byName[name]
	if !known {
		index, m.byName[name] = len(m.Variables), len(m.Variables)
		m.Variables = append(m.Variables, NewVariable(name, line))
	}
	return index
}

const (
	// MaxEntries is over twenty times what the largest machine holds.
	MaxEntries = 100_000
	// TooLarge ends the refusal of a model that exceeds a limit.
	TooLarge = "no --dimension or --core takes more than about 64x64"
)

// CountEntry counts one entry, so that a model that no machine could take is refused early.
func (m *Model) CountEntry(line int) error {
	m.entries++
	if m.entries > MaxEntries {
		return m.Errorf(line, "the model has over %s entries; %s", english.Number(MaxEntries), TooLarge)
	}
	return nil
}

// Add adds to the coefficient of a variable.
func (r *Row) Add(variable int, coefficient *big.Rat) {
	if r.Terms == nil {
		r.Terms = map[int]*big.Rat{}
	}
	earlier := r.Terms[variable]
	if earlier != nil {
		coefficient = new(big.Rat).Add(earlier, coefficient)
	}
	r.Terms[variable] = coefficient
}

// SampleSize is how much of a file is looked at to tell its format.
const SampleSize = 256 << 10

// Sample returns the start of a text, without what a word processor has done to its signs.
func Sample(text string) string { return files.Plain(text[:min(len(text), SampleSize)]) }
