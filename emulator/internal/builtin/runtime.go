// Package builtin is the run-time library that both built-in programs are written
// against: arithmetic that prints its ER messages, READ, PRINT, the arithmetic
// IF, and the reporting of each statement to whoever watches.
package builtin

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
)

// Runtime is the machine for the length of one problem.
type Runtime struct {
	// A is indexed from 1, as in FORTRAN; row and column 0 are unused.
	A [][]decimal.Number

	ctx     context.Context
	machine *emulator.Machine
	array   emulator.Dimension
	table   emulator.Table
	pivots  int
	fields  []formats.Field // of the latest READ

	watched bool
	listing []emulator.Statement
	symbols Symbols

	clock      *emulator.Clock
	work       map[Line]Work
	loopEnds   []int // statement numbers
	listLength int   // of the latest READ or PRINT
}

// Load checks that the program fits the machine, and clears the array.
func (r *Runtime) Load(
	ctx context.Context, m *emulator.Machine, own emulator.Dimension, storage func(emulator.Dimension) emulator.Storage,
) error {
	array, core := cmp.Or(m.Dimension, own), cmp.Or(m.Core, emulator.SmallestCore)
	switch {
	case m.Reader == nil || m.Printer == nil:
		return errors.New("the machine needs a Reader and a Printer")
	case !slices.Contains(emulator.Cores(), core):
		return fmt.Errorf("no 1620 had %d digits of storage", core)
	case !array.IsValid():
		return fmt.Errorf("%v is no DIMENSION: each side is from 1 to %d", array, emulator.MaxInteger)
	}
	if err := storage(array).Fit(core); err != nil {
		return err
	}
	*r = Runtime{ctx: ctx, machine: m, array: array, A: make([][]decimal.Number, array.Rows+1)}
	cells := make([]decimal.Number, (array.Rows+1)*(array.Columns+1))
	for i := range r.A {
		r.A[i], cells = cells[:array.Columns+1], cells[array.Columns+1:]
	}
	return ctx.Err()
}

// Dimension returns the size of A.
func (r *Runtime) Dimension() emulator.Dimension { return r.array }

// Use declares the part of A that the problem fills, and where its labels are.
// It refuses a size that would take a subscript out of the array.
func (r *Runtime) Use(rows, columns int, rowLabels, columnLabels []int) error {
	size := emulator.Dimension{Rows: rows, Columns: columns}
	if !r.array.Holds(size) {
		return &emulator.SizeError{Problem: size, Array: r.array}
	}
	r.table = emulator.Table{
		A:            make([][]decimal.Number, rows),
		RowLabels:    rowLabels[1 : rows+1],
		ColumnLabels: columnLabels[1 : columns+1],
	}
	for i := range r.table.A {
		r.table.A[i] = r.A[i+1][1 : columns+1]
	}
	return nil
}

// Start reports that the problem has been read.
func (r *Runtime) Start() {
	if r.machine.OnStart != nil {
		r.machine.OnStart(r.table)
	}
}

// Limit returns where a DO loop from 1 ends: it runs once even when its limit
// is lower (one-row.branches).
func Limit(n int) int { return max(n, 1) }

// MayPivot reports whether the operator lets the run take another pivot. If
// not, the paper ends as it stood after the last one.
func (r *Runtime) MayPivot() bool {
	if r.atLimit() {
		r.machine.Printer.Withdraw()
		return false
	}
	r.pivots++
	return true
}

// Pivoted reports a finished pivot, and returns what should stop the run, if anything.
func (r *Runtime) Pivoted(row, column int, element, objective decimal.Number) error {
	if r.machine.OnPivot != nil {
		r.machine.OnPivot(emulator.Pivot{
			Number: r.pivots, Row: row, Column: column,
			Entered: r.table.RowLabels[row-1], Left: r.table.ColumnLabels[column-1],
			Element: element, Objective: objective, Table: r.table,
		})
	}
	if r.atLimit() {
		r.machine.Printer.Hold()
	}
	return cmp.Or(r.ctx.Err(), r.machine.Printer.Err())
}

func (r *Runtime) atLimit() bool { return r.pivots > 0 && r.pivots == r.machine.MaxPivots }

// Finish writes out the paper, even after an error, and gathers the result.
func (r *Runtime) Finish(outcome emulator.Outcome, objective decimal.Number, err error) (emulator.Result, error) {
	err = cmp.Or(err, r.machine.Printer.Flush())
	if err != nil {
		return emulator.Result{}, err
	}
	return emulator.Result{Outcome: outcome, Pivots: r.pivots, Objective: objective, Table: r.table}, nil
}
