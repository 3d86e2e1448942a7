package transport

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/lp68/lp68/internal/lp/byhand/costs"
)

// Move shifts an amount round a closed path.
type Move struct {
	// Path starts at the empty cell that enters. The amount is added there, taken from the next cell, and so on.
	Path   []costs.Cell `json:"path"`
	Amount *big.Rat     `json:"amount"`
	// Leaves is the stone that the move empties.
	Leaves costs.Cell `json:"leaves"`

	stalled bool // Bland's rule chose it
	tied    bool // another cell has the same gain
}

// maxIdleMoves is how many moves in a row may move nothing before the work counts as stalled. Bland's rule is
// slow and is not the survey's, so it is kept for when it may be needed.
const maxIdleMoves = 10

// chooseMove takes the cell with the largest gain, and of several the one furthest left, then furthest up.
//
// While the work is stalled it takes the first cell in reading order that gains at all. The stone that leaves
// is always the first in that order too, which makes this Bland's rule. A cycle could only consist of moves of
// nothing, and Bland's rule has no cycles, so the work always ends.
func (t *Step) chooseMove(stalled bool) {
	var gaining []costs.Cell
	for i, row := range t.Gains {
		for j, gain := range row {
			if gain != nil && gain.sign() > 0 {
				gaining = append(gaining, costs.Cell{Row: i, Column: j})
			}
		}
	}
	if len(gaining) == 0 {
		return
	}
	enters := gaining[0]
	if !stalled {
		enters = slices.MinFunc(gaining, func(a, b costs.Cell) int {
			return cmp.Or(t.gain(b).compare(t.gain(a)), a.Column-b.Column, a.Row-b.Row)
		})
	}
	t.Move = t.moveInto(enters)
	t.Move.stalled = stalled
	t.Move.tied = slices.ContainsFunc(gaining, func(c costs.Cell) bool {
		return c != enters && t.gain(c).compare(t.gain(enters)) == 0
	})
}

// moveInto returns the largest move into an empty cell.
func (t *Step) moveInto(enters costs.Cell) *Move {
	path := t.closePath([]costs.Cell{enters})
	var losing []costs.Cell
	for k := 1; k < len(path); k += 2 {
		losing = append(losing, path[k])
	}
	leaves := slices.MinFunc(losing, func(a, b costs.Cell) int {
		return cmp.Or(t.amount(a).Cmp(t.amount(b)), a.Row-b.Row, a.Column-b.Column)
	})
	return &Move{Path: path, Amount: t.amount(leaves), Leaves: leaves}
}

// closePath continues a path from stone to stone, along a row and a column in turn, until it is back in the
// column where it began. It returns nil from a dead end. The stones have no loop, so there is just one such path.
func (t *Step) closePath(path []costs.Cell) []costs.Cell {
	at := path[len(path)-1]
	if len(path) > 1 && at.Column == path[0].Column {
		return path
	}
	alongRow := len(path)%2 == 1
	length := len(t.RowValues)
	if alongRow {
		length = len(t.ColumnValues)
	}
	for k := range length {
		next := costs.Cell{Row: k, Column: at.Column}
		if alongRow {
			next = costs.Cell{Row: at.Row, Column: k}
		}
		if next == at || t.amount(next) == nil {
			continue
		}
		closed := t.closePath(append(path, next))
		if closed != nil {
			return closed
		}
	}
	return nil
}

// next returns the plan after the move.
func (t *Step) next() [][]*big.Rat {
	amounts := costs.Clone(t.Amounts)
	for k, c := range t.Move.Path {
		switch {
		case c == t.Move.Leaves:
			amounts[c.Row][c.Column] = nil
		case k == 0:
			amounts[c.Row][c.Column] = t.Move.Amount
		case k%2 == 0:
			amounts[c.Row][c.Column] = new(big.Rat).Add(t.amount(c), t.Move.Amount)
		default:
			amounts[c.Row][c.Column] = new(big.Rat).Sub(t.amount(c), t.Move.Amount)
		}
	}
	return amounts
}
