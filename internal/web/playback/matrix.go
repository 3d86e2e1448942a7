package playback

import (
	"context"
	"slices"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats/decimal"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/model/legend"
)

const maxFractions = 40_000

// matrixRecorder records a built-in program, with its matrix and its pivots.
type matrixRecorder struct {
	*recorder
	deck     *intake.Deck
	listing  []emulator.Statement
	captions *captions

	// These are what the page has been told so far. The labels are nil until every card is read.
	elements map[[2]int]decimal.Number
	labels   [][]int
}

func newMatrixRecorder(d *intake.Deck, names *legend.Legend) *matrixRecorder {
	r := &matrixRecorder{
		recorder: newRecorder(deck.NewHopper(d.Cards)), deck: d, listing: d.Setup.Listing(),
		elements: map[[2]int]decimal.Number{},
	}
	r.captions = newCaptions(r.listing, d.Setup.Program, names)
	r.Rows, r.Columns, r.ObjectiveRow = d.Size.Rows, d.Size.Columns, d.ObjectiveRow()
	r.Labelled = d.Setup.Layout.Labelled
	return r
}

func (r *matrixRecorder) step(s emulator.Step) {
	step := r.add(s.Index)
	if step == nil {
		return
	}
	step.Values, step.Focus = r.captions.values(s, r.labels), r.captions.elements(s, r.Columns)
	if s.Statement.Kind == emulator.If {
		step.Branch = &Branch{s.Value.String(), s.Sign}
	}
	table := s.Memory.Table()
	for _, at := range step.Focus {
		value := table.A[at[0]][at[1]]
		if old, ok := r.elements[at]; !ok || old != value {
			r.elements[at] = value
			step.Writes = append(step.Writes, Write{at[0], at[1], value.String(), value.Stored()})
		}
	}
	labels := [][]int{table.RowLabels, table.ColumnLabels}
	if !r.Labelled && len(r.Pivots) == 0 { // the program has yet to give them all
		labels[0], labels[1] = r.deck.Setup.Layout.Numbering(r.deck.Size)
	}
	if r.hopper.Left() == 0 && !slices.EqualFunc(r.labels, labels, slices.Equal) {
		r.labels = [][]int{slices.Clone(labels[0]), slices.Clone(labels[1])}
		step.Labels = r.labels
	}
	decisions := &r.deck.Setup.Decisions
	if s.Statement.Number == decisions.Pivot && s.Statement.Offset == 0 {
		r.Pivots = append(r.Pivots, Pivot{
			Row: subscript(s, decisions.PivotRow), Column: subscript(s, decisions.PivotColumn),
			Begin: len(r.Steps) - 1, End: maxSteps + 1, // until the pivot is seen to end
		})
	}
}

// exactTables follows the pivots in fractions, until a pivot is really zero or there are too many.
func (r *matrixRecorder) exactTables(ctx context.Context, problem *exact.Problem) (tables [][][]string) {
	layout := &r.deck.Setup.Layout
	t := exact.NewTableau(problem)
	for k := 0; k*r.Rows*r.Columns < maxFractions && ctx.Err() == nil; k++ {
		table := make([][]string, r.Rows)
		for i := range table {
			row := layout.StandardRow(i, r.Rows)
			for j := range r.Columns {
				table[i] = append(table[i], exact.Short(problem.Shown(row, t.At(row, j))))
			}
		}
		tables = append(tables, table)
		if k == len(r.Pivots) {
			break
		}
		row, column := layout.StandardRow(r.Pivots[k].Row, r.Rows), r.Pivots[k].Column
		if row == t.Bottom() || column == t.Last() || t.Sign(row, column) == 0 {
			break
		}
		t.Pivot(row, column)
	}
	return tables
}

// stepOf finds a cause among the steps. It prefers the statement that the cause names, where that
// looks at the cause's element; then any test of that element; then any test at all.
func (r *matrixRecorder) stepOf(c check.Cause) int {
	from, to := 0, len(r.Steps)
	if c.Pivots > len(r.Pivots) || c.Pivots > 0 && r.Pivots[c.Pivots-1].End >= to {
		return -1
	}
	if c.Pivots > 0 {
		from = r.Pivots[c.Pivots-1].End
	}
	if c.Pivots < len(r.Pivots) {
		to = r.Pivots[c.Pivots].Begin + 1
	}
	looksAtIt := func(s Step) bool { return slices.Contains(s.Focus, [2]int{c.Row - 1, c.Column - 1}) }
	for _, matches := range []func(Step) bool{
		func(s Step) bool { return looksAtIt(s) && r.listing[s.Statement].Number == c.Statement },
		func(s Step) bool { return looksAtIt(s) && s.Branch != nil },
		func(s Step) bool { return s.Branch != nil },
	} {
		found := slices.IndexFunc(r.Steps[from:to], matches)
		if found >= 0 {
			return from + found
		}
	}
	return from
}
