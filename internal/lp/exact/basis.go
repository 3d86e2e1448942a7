package exact

import (
	"fmt"
	"slices"
)

// Basis is the variable that each constraint row, and each activity column, stands for.
type Basis struct {
	RowVariable, ColumnVariable []int
}

// FirstBasis has the activities in the columns, and the slacks in the rows.
func FirstBasis(constraints, activities int) (b Basis) {
	for j := range activities {
		b.ColumnVariable = append(b.ColumnVariable, j)
	}
	for i := range constraints {
		b.RowVariable = append(b.RowVariable, activities+i)
	}
	return b
}

// Bottom returns the index of the objective row.
func (b *Basis) Bottom() int { return len(b.RowVariable) }

// Last returns the index of the constants column.
func (b *Basis) Last() int { return len(b.ColumnVariable) }

// Exchange lets a row's variable and a column's change places.
func (b *Basis) Exchange(row, column int) {
	b.RowVariable[row], b.ColumnVariable[column] = b.ColumnVariable[column], b.RowVariable[row]
}

// Key is the same for two bases whose rows hold the same variables, in any order.
func (b *Basis) Key() string { return fmt.Sprint(slices.Sorted(slices.Values(b.RowVariable))) }
