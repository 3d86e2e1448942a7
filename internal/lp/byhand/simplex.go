// Package byhand works a linear program table by table, in fractions, as the sources do by hand.
// The packages under it do the same for transportation and assignment tables, and write handouts for all three.
package byhand

import (
	"fmt"
	"iter"
	"math/big"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/byhand/handout"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/notes/english"
)

// Options choose the method and its look.
type Options struct {
	Dual bool // the memo's dual method, in place of the bulletin's rules
	Full bool // the full tableau, in place of the compact one
	// Pivots are the student's first choices, each "ROW,COLUMN" by labels or names.
	Pivots    []string
	Decimals  handout.Decimals
	MaxPivots int
	Legend    *legend.Legend
}

// Table is one table, with what is to be said under it.
type Table struct {
	Title string `json:"title"`
	// Total is the objective's value, in the sense in which the problem is stated.
	Total *big.Rat `json:"total"`
	// Cells has the heading first, and each row's name first.
	Cells [][]string `json:"cells"`
	// Pivot is a row and a column of Cells, or zeros in the last table.
	Pivot   [2]int   `json:"pivot,omitzero"`
	Remarks []string `json:"remarks"`
	// Outcome is set in the last table. It is Endless after a cycle or at the limit of pivots.
	Outcome emulator.Outcome `json:"-"`
}

type worker struct {
	*exact.Tableau
	Options
}

// Work returns the tables, each of which is worked out when it is asked for.
// A choice of pivot that cannot be made is refused at once.
func Work(p *exact.Problem, options Options) (iter.Seq[Table], error) {
	chosen, err := (&worker{exact.NewTableau(p), options}).resolveChoices()
	if err != nil {
		return nil, err
	}
	return func(yield func(Table) bool) {
		w := &worker{exact.NewTableau(p), options}
		seen := map[string]int{}
		for number := 1; ; number++ {
			var m move
			if number <= len(chosen) {
				m = chosen[number-1]
			} else {
				m = w.nextMove(number, seen)
			}
			if !yield(w.step(number, m)) || m.outcome != "" {
				return
			}
		}
	}, nil
}

// step returns the present table, and then makes the move.
func (w *worker) step(number int, m move) Table {
	table := w.table(m)
	table.Title, table.Outcome = fmt.Sprintf("Table %d", number), m.outcome
	table.Total = w.Problem.Shown(w.Bottom(), w.At(w.Bottom(), w.Last()))
	if m.outcome == "" {
		table.Remarks = w.pivot(m)
	} else {
		table.Remarks = w.ending(m)
	}
	return table
}

// nextMove applies the rule. seen has the number of each earlier table, by its basis.
func (w *worker) nextMove(number int, seen map[string]int) move {
	earlier := seen[w.Key()]
	if earlier > 0 {
		return move{outcome: emulator.Endless, reason: fmt.Sprintf(
			"A cycle: this is table %d again, apart from its order, after %d pivots that gained nothing. "+
				"The work stops here; break a tie another way with --pivot.", earlier, number-earlier)}
	}
	seen[w.Key()] = number
	rule := w.bulletinRule
	if w.Dual {
		rule = w.dualRule
	}
	m := rule()
	if m.outcome == "" && w.MaxPivots > 0 && number > w.MaxPivots {
		return move{outcome: emulator.Endless, reason: "Stopped by --max-pivots, with another pivot due."}
	}
	return m
}

// pivot makes a move, and says why and what came of it.
func (w *worker) pivot(m move) []string {
	remarks := []string{"Pivot on row " + w.rowName(m.row) + ", column " + w.columnName(m.column) + ": " + m.reason}
	tied := w.tiedRows(m)
	switch {
	case w.Sign(m.row, w.Last()) == 0:
		remarks = append(remarks,
			"Degeneracy: the pivot row's constant is zero, so the solution and the objective stay as they are.")
	case len(tied) > 0:
		remarks = append(remarks, "Degeneracy: its Q ties with that of "+english.List(tied, "and")+
			", so the next table has a zero among its constants.")
	}
	wasFeasible, before := w.NegativeRow() < 0, w.At(w.Bottom(), w.Last())
	w.Pivot(m.row, m.column)
	if m.byStudent {
		remarks = append(remarks, w.judgeChoice(wasFeasible, before)...)
	}
	return remarks
}

// tiedRows returns the other rows that have the pivot row's Q.
func (w *worker) tiedRows(m move) (names []string) {
	chosen := m.rowQuotients[m.row]
	for i := range w.Bottom() {
		q := m.rowQuotients[i]
		if i != m.row && q != nil && chosen != nil && q.Cmp(chosen) == 0 {
			names = append(names, w.rowName(i))
		}
	}
	return names
}

func (w *worker) name(label int) string { return w.Legend.Describe(label) }

func (w *worker) rowName(i int) string { return w.name(w.RowLabel(i)) }

func (w *worker) columnName(j int) string { return w.name(w.ColumnLabel(j)) }

func (w *worker) number(x *big.Rat) string { return w.Decimals.Format(x) }
