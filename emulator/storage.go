package emulator

import (
	"fmt"

	"github.com/lp68/lp68/formats/decimal"
)

// Dimension is the size of a matrix, as on the DIMENSION card.
type Dimension struct {
	Rows, Columns int
}

// String returns the size like 14x14.
func (d Dimension) String() string { return fmt.Sprintf("%dx%d", d.Rows, d.Columns) }

// Holds reports whether a matrix of the given size fits an array of size d.
func (d Dimension) Holds(size Dimension) bool {
	return 1 <= size.Rows && size.Rows <= d.Rows && 1 <= size.Columns && size.Columns <= d.Columns
}

// IsValid reports whether a DIMENSION statement could give the size: each side is from 1 to [MaxInteger].
func (d Dimension) IsValid() bool { return Dimension{MaxInteger, MaxInteger}.Holds(d) }

// Sizes in decimal digits, which are the bulletin's "units".
const (
	SmallestCore = 20_000
	// Reserved is what the bulletin allows for arithmetic tables and routines.
	Reserved      = 12_000
	RealDigits    = 10
	IntegerDigits = 4
)

// MaxInteger is the largest integer that the machine holds, and so the longest side of an array.
const MaxInteger = decimal.MaxInteger

// Cores returns the sizes in which the 1620 was built.
func Cores() []int { return []int{SmallestCore, 2 * SmallestCore, 3 * SmallestCore} }

// Area is a stretch of storage.
type Area struct {
	Name   string
	Digits int
}

// Storage is a program's areas, in the order of their addresses.
type Storage []Area

// Digits returns the total.
func (s Storage) Digits() int {
	total := 0
	for _, area := range s {
		total += area.Digits
	}
	return total
}

// Fit returns a [*StorageError] if a machine of the given size has no room for the program.
func (s Storage) Fit(core int) error {
	needed, free := s.Digits(), core-Reserved
	if needed > free {
		return &StorageError{Needed: needed, Free: free}
	}
	return nil
}

// StorageError refuses a program that exceeds the budget.
type StorageError struct {
	Needed, Free int
}

func (e *StorageError) Error() string {
	return fmt.Sprintf("the program needs %d digits, and %d are free", e.Needed, e.Free)
}
