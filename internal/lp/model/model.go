// Package model reads linear programs as people write them today: CPLEX LP,
// MPS, a spreadsheet, a transportation table, or a bare matrix.
package model

import (
	"fmt"
	"math/big"
	"strings"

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

	hasLower bool // a table has given a lower bound, in place of the usual 0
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

// Read reads a model from text as files.Read gives it.
func Read(file, text string, options Options) (*Model, error) {
	m := newModel(file)
	if strings.TrimSpace(text) == "" {
		return nil, m.fail(0, "the file is empty")
	}
	readers := map[string]func(*Model, string, Options) error{
		"lp": readLP, "mps": readMPS, "csv": readSheet, "transport": readTransportModel, "matrix": readMatrix,
	}
	read := readers[options.Format]
	if read == nil {
		read = readers[detect(file, text)]
	}
	if err := read(m, text, options); err != nil {
		return nil, err
	}
	return m, nil
}

func newModel(file string) *Model {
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

func (m *Model) fail(line int, format string, args ...any) *notes.Note {
	return &notes.Note{File: m.File, Line: line, Text: fmt.Sprintf(format, args...)}
}

func (m *Model) note(kind string, line int, format string, args ...any) {
	note := m.fail(line, format, args...)
	note.Kind = kind
	m.Notes.Add(*note)
}

func (m *Model) passOver(line int, text string) {
	m.note("lines passed over", line, "%s was passed over, as it holds no numbers of the model",
		english.Quote(strings.TrimSpace(text)))
}

// newVariable returns a variable that may not be negative.
func newVariable(name string, line int) *Variable {
	return &Variable{Name: name, Lower: new(big.Rat), Line: line}
}

// variable returns the index of the named variable, and adds the variable if it is new.
func (m *Model) variable(name string, line int) int {
	index, known := m.byName[name]
	if !known {
		index, m.byName[name] = len(m.Variables), len(m.Variables)
		m.Variables = append(m.Variables, newVariable(name, line))
	}
	return index
}

const (
	// maxEntries is over twenty times what the largest machine holds.
	maxEntries = 100_000
	tooLarge   = "no --dimension or --core takes more than about 64x64"
)

// count counts one entry, so that a model that no machine could take is refused early.
func (m *Model) count(line int) error {
	m.entries++
	if m.entries > maxEntries {
		return m.fail(line, "the model has over %s entries; %s", english.Number(maxEntries), tooLarge)
	}
	return nil
}

func (r *Row) add(variable int, coefficient *big.Rat) {
	if r.Terms == nil {
		r.Terms = map[int]*big.Rat{}
	}
	earlier := r.Terms[variable]
	if earlier != nil {
		coefficient = new(big.Rat).Add(earlier, coefficient)
	}
	r.Terms[variable] = coefficient
}
