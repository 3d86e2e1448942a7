package memo484

import "github.com/lp68/lp68/emulator"

// Storage returns what the program's variables take with an array of the given
// size. It is a lower bound: the memo states no size, and no recording measures
// the instructions.
func Storage(array emulator.Dimension) emulator.Storage {
	return emulator.Storage{
		{Name: "A, the table", Digits: emulator.RealDigits * array.Rows * array.Columns},
		{Name: "IXROW and IXCOL", Digits: emulator.IntegerDigits * (array.Rows + array.Columns)},
		{Name: "X, the solution", Digits: emulator.RealDigits * (array.Rows + array.Columns)},
		{Name: "the 17 other variables", Digits: 13*emulator.IntegerDigits + 4*emulator.RealDigits},
	}
}
