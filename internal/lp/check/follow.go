package check

import (
	"context"
	"errors"
	"io"
	"slices"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/lp/replay"
)

// standardTable copies a table of the machine into the bulletin's form.
func standardTable(d *intake.Deck, table emulator.Table) [][]decimal.Number {
	rows := make([][]decimal.Number, len(table.A))
	for i := range rows {
		rows[i] = slices.Clone(table.A[d.Setup.Layout.MachineRow(i, len(rows))])
	}
	if d.Setup.Layout.Minimizes {
		bottom := rows[len(rows)-1]
		for j := range bottom {
			bottom[j] = bottom[j].Neg()
		}
	}
	return rows
}

// follower takes the machine's pivots in exact arithmetic, and compares the two tables at each decision.
type follower struct {
	*Report
	statements programs.Decisions

	machine [][]decimal.Number // in the bulletin's form
	truth   *exact.Tableau
	pivots  int // taken so far
	causes  []Cause

	seen     map[string]int // the pivots after which each basis stood
	residues map[cell]*residue
	weakest  *weakPivot
}

type cell struct{ row, column int }

var errFound = errors.New("the cause is found")

func findCauses(parent context.Context, r *Report) ([]Cause, error) {
	d := r.Run.Deck
	f := &follower{Report: r, statements: d.Setup.Decisions, truth: exact.NewTableau(r.Problem)}
	f.seen = map[string]int{f.truth.Key(): 0}
	row := f.truth.NegativeRow()
	if row >= 0 && d.Setup.NeedsFeasibleStart() {
		return []Cause{f.noFirstPhase(row)}, nil
	}
	ctx, stop := context.WithCancelCause(parent)
	defer stop(nil)
	_, err := replay.Replay(ctx, d, formats.NewPrinter(io.Discard, formats.Paper), replay.Options{
		OnStart: func(table emulator.Table) { f.machine = standardTable(d, table) },
		OnPivot: func(pivot emulator.Pivot) {
			if !f.follow(pivot) {
				stop(errFound)
			}
		},
	})
	switch {
	case errors.Is(context.Cause(ctx), errFound):
	case err != nil:
		return nil, err
	case f.causes == nil:
		f.causes = append(f.causes, f.judgeEnding())
	}
	return f.causes, nil
}

// follow reports whether there is a reason to go on.
func (f *follower) follow(pivot emulator.Pivot) bool {
	row, column := StandardPlace(f.Run.Deck, pivot)
	if f.causes == nil {
		cause := f.judgePivot(row, column)
		if cause != nil {
			f.causes = append(f.causes, *cause)
		}
	}
	if f.truth.Sign(row, column) == 0 { // exact arithmetic cannot take this pivot
		if f.causes[0].Kind != ResiduePivot {
			f.causes = append(f.causes, f.pivotOnResidue(row, column))
		}
		return false
	}
	f.trackWeakest(row, column)
	f.advance(row, column, standardTable(f.Run.Deck, pivot.Table))
	if since, ok := f.seen[f.truth.Key()]; ok && f.Verdict == Endless {
		f.causes = append(f.causes, f.cycle(since))
		return false
	}
	f.seen[f.truth.Key()] = f.pivots
	return true
}

// residue records the step, from - a × b / divisor, that left a small number where the true value is zero.
type residue struct {
	pivot, rowLabel, columnLabel int
	from, a, b, divisor, left    decimal.Number
}

// advance pivots, and keeps for each residue in the new table the place where it began.
func (f *follower) advance(r, c int, next [][]decimal.Number) {
	wasZero := map[cell]bool{}
	for i, row := range next {
		for j := range row {
			wasZero[cell{i, j}] = f.truth.Sign(i, j) == 0
		}
	}
	f.truth.Pivot(r, c)
	f.pivots++
	before, residues := f.machine, map[cell]*residue{}
	for i, row := range next {
		for j, value := range row {
			at := cell{i, j}
			switch {
			case value.Sign() == 0 || f.truth.Sign(i, j) != 0:
			case !wasZero[at]:
				residues[at] = &residue{
					pivot: f.pivots, rowLabel: f.truth.RowLabel(i), columnLabel: f.truth.ColumnLabel(j),
					from: before[i][j], a: before[r][j], b: before[i][c], divisor: before[r][c], left: value,
				}
			case f.residues[at] != nil:
				residues[at] = f.residues[at]
			case f.residues[cell{r, j}] != nil:
				residues[at] = f.residues[cell{r, j}]
			default:
				residues[at] = f.residues[cell{i, c}]
			}
		}
	}
	f.machine, f.residues = next, residues
}
