package bulletin493

import "github.com/lp68/lp68/emulator"

// Storage returns what the program takes with an array of the given size. The
// areas are from the compiler's map at 14x14, and the totals match storage.tsv.
func Storage(array emulator.Dimension) emulator.Storage {
	return emulator.Storage{
		{Name: "constants", Digits: 34},
		{Name: "A, the matrix", Digits: emulator.RealDigits * array.Rows * array.Columns},
		{Name: "KR, the row labels", Digits: emulator.IntegerDigits * array.Rows},
		{Name: "KC, the column labels", Digits: emulator.IntegerDigits * array.Columns},
		{Name: "the 13 other variables", Digits: 11*emulator.IntegerDigits + 2*emulator.RealDigits},
		{Name: "FORMATs, and the start", Digits: 568},
		{Name: "1-2: read and print", Digits: 820},
		{Name: "3-4: any negative resource?", Digits: 152},
		{Name: "5-10: remove one", Digits: 798},
		{Name: "11-14: choose the column", Digits: 420},
		{Name: "15-19: choose the row", Digits: 636},
		{Name: "20-27: pivot", Digits: 1952},
		{Name: "95-97: print the solution", Digits: 372},
	}
}
