package fortran

// pieceSizes are in hundredths of a digit. They are fitted to the sizes that IBM's compiler gave the recorded jobs.
//
// To fit them again: go test ./emulator/fortran -run Sizes -refit
var pieceSizes = [pieces]int64{
	mainProgram:       2132,
	subprogram:        4353,
	dummy:             6987,
	statementFunction: 9593,
	format:            3114,
	formatField:       453,
	formatOther:       577,
	formatCharacter:   202,
	assignment:        2075,
	test:              3592,
	jump:              1543,
	jumpTarget:        219,
	doLoop:            5582,
	transfer:          2444,
	listItem:          1295,
	listArray:         5297,
	listLoop:          2908,
	operator:          1470,
	sign:              2257,
	conversion:        1154,
	nestedOperand:     1245,
	element:           3043,
	subscript:         1470,
	routine:           714,
	call:              0,
	argument:          1741,
}
