// Package model reads linear programs as people write them today: CPLEX LP,
// MPS, a spreadsheet, or a bare matrix.
package model

import (
	"fmt"
	"math/big"
	"path/filepath"
	"strings"

	"github.com/lp68/lp68/internal/lazy"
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
	numbers int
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
	Format   string // lp, mps, csv or matrix
	Decimal  string // point or comma
	Constant string // as-is or negated: an MPS right-hand side on the objective
	// Layout is the order of a bare matrix's lines.
	Layout *programs.Layout
}

// Read reads a model from text as textfile.Read gives it.
func Read(file, text string, options Options) (*Model, error) {
	m := newModel(file)
	if strings.TrimSpace(text) == "" {
		return nil, m.fail(0, "the file is empty")
	}
	readers := map[string]func(*Model, string, Options) error{"lp": readLP, "mps": readMPS, "csv": readSheet, "matrix": readMatrix}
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

// Recognize reports whether a file's name and text look like a model, and not like a card deck.
// A bare matrix does not count, since a deck is one too.
func Recognize(name, text string) bool {
	head := text[:min(len(text), sampleSize)]
	switch strings.ToLower(filepath.Ext(name)) {
	case ".lp", ".mps", ".csv", ".tsv":
		return true
	}
	_, relations := bestDelimiter(head)
	return relations > 0 || mpsSection().MatchString(head) ||
		lpObjective().MatchString(head) && lpSubjectTo().MatchString(head)
}

var (
	mpsSection  = lazy.Regexp(`(?im)^\s*ROWS\s*$`)
	lpObjective = lazy.Regexp(`(?i)^(\s*\\.*\n)*\s*(max|min)(imi[sz]e|imum)?\b`)
	lpSubjectTo = lazy.Regexp(`(?im)^\s*(subject\s+to|such\s+that|s\.t\.|st\b)`)
)

func detect(file, text string) string {
	head := text[:min(len(text), 256<<10)]
	extension := strings.ToLower(filepath.Ext(file))
	_, relations := bestDelimiter(head)
	switch {
	case mpsSection().MatchString(head):
		return "mps"
	case lpObjective().MatchString(head) && (relations == 0 || lpSubjectTo().MatchString(head) && extension != ".csv"):
		return "lp"
	case relations > 0:
		return "csv"
	case extension == ".lp" || extension == ".mps":
		return extension[1:]
	case lpSubjectTo().MatchString(head):
		return "lp"
	}
	return "matrix"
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
	m.note("lines passed over", line, "%s was passed over, as it holds no numbers of the model", english.Quote(strings.TrimSpace(text)))
}

// variable returns the index of the named variable, which is new and not negative if need be.
func (m *Model) variable(name string, line int) int {
	index, known := m.byName[name]
	if !known {
		index, m.byName[name] = len(m.Variables), len(m.Variables)
		m.Variables = append(m.Variables, &Variable{Name: name, Lower: new(big.Rat), Line: line})
	}
	return index
}

// mostNumbers is over twenty times what the largest machine holds.
const mostNumbers = 100_000

// count refuses, early, a model that no machine could take.
func (m *Model) count(line int) error {
	if m.numbers++; m.numbers > mostNumbers {
		return m.fail(line, "the model has over %s entries; no --dimension or --core takes more than about 64x64", english.Number(mostNumbers))
	}
	return nil
}

func (r *Row) add(variable int, coefficient *big.Rat) {
	if r.Terms == nil {
		r.Terms = map[int]*big.Rat{}
	}
	if earlier := r.Terms[variable]; earlier != nil {
		coefficient = new(big.Rat).Add(earlier, coefficient)
	}
	r.Terms[variable] = coefficient
}
