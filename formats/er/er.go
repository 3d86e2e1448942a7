// Package er names the codes of the 1620's error lines, which it printed as "ER E3"
// and the like. After each of them the program went on.
package er

// The codes of the real arithmetic.
const (
	SumTooLarge      = "E1"
	SumTooSmall      = "E2"
	ProductTooLarge  = "E3"
	ProductTooSmall  = "E4"
	QuotientTooLarge = "E5"
	QuotientTooSmall = "E6"
	DivisionByZero   = "E7"
)

// The codes of the integer arithmetic.
const (
	IntegerDivisionByZero = "E8"
	OverFourDigits        = "E9" // a real that is made an integer
	IntegerZeroToNegative = "G1"
	IntegerToNegative     = "G2"
	IntegerPowerTooLarge  = "G3"
)

// The codes of the library, and of a real to a real power.
const (
	AngleTooLarge      = "F1"
	LogOfZero          = "F2"
	LogOfNegative      = "F3"
	ExpTooLarge        = "F4"
	ExpTooSmall        = "F5"
	RootOfNegative     = "F6"
	ZeroToNegativeReal = "G7"
)

// The codes of a real to an integer power.
const (
	ZeroToNegative = "G4"
	PowerTooLarge  = "G5"
	PowerTooSmall  = "G6"
)

// The codes of fields.
const (
	Unreadable = "F7"
	TooWide    = "F8"
)
