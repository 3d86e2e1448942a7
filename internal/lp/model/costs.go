package model

import (
	"math/big"

	"github.com/lp68/lp68/internal/notes"
)

// CostTable is a transportation table or an assignment table.
type CostTable struct {
	Origins, Destinations []string
	// Costs has a row for each origin. A nil cost is a forbidden route.
	Costs [][]*big.Rat
	// Supplies and Demands are nil in an assignment table.
	Supplies, Demands []*big.Rat
	// Maximize is set if the top left cell, a title or a footnote asks for the greatest total.
	Maximize bool
	// SenseNotes say how Maximize was decided, where that is not plain.
	SenseNotes notes.List
	// Notes name the lines that were passed over.
	Notes notes.List
}
