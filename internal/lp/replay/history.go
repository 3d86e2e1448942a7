package replay

import "github.com/lp68/lp68/emulator"

// remembered bounds the history of a run without a limit.
const remembered = 1 << 16

// history is where the latest pivots were.
type history []struct{ row, column int32 }

func (h *history) add(row, column int) {
	if len(*h) == 2*remembered {
		*h = append((*h)[:0], (*h)[remembered:]...)
	}
	*h = append(*h, struct{ row, column int32 }{int32(row), int32(column)})
}

// period undoes pivots until the rows hold the same variables as at the end,
// and returns how many that took, or 0. It follows places, as labels may be alike.
func (h history) period(size emulator.Dimension) int {
	inRow, inColumn := make([]bool, size.Rows+1), make([]bool, size.Columns+1) // true: on the other side at the end
	displaced := 0
	for undone := 1; undone <= len(h); undone++ {
		at := h[len(h)-undone]
		for _, wasDisplaced := range [2]bool{inRow[at.row], inColumn[at.column]} {
			if wasDisplaced {
				displaced--
			} else {
				displaced++
			}
		}
		inRow[at.row], inColumn[at.column] = !inColumn[at.column], !inRow[at.row]
		if displaced == 0 {
			return undone
		}
	}
	return 0
}
