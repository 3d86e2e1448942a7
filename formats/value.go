package formats

import "github.com/lp68/lp68/formats/decimal"

// Value is an item in the list of a READ or a PRINT: an integer or a real.
type Value struct {
	number decimal.Number
	whole  int32
	isReal bool
}

// Int makes an integer item. Like the machine, it keeps the last four digits.
func Int(n int) Value { return Value{whole: int32(n % (decimal.MaxInteger + 1))} }

// Real makes a real item.
func Real(x decimal.Number) Value { return Value{number: x, isReal: true} }

// IsReal tells a real item from an integer.
func (v Value) IsReal() bool { return v.isReal }

// Int returns an integer item's value, and 0 for a real.
func (v Value) Int() int { return int(v.whole) }

// Real returns the item's value as a real.
func (v Value) Real() decimal.Number {
	if v.isReal {
		return v.number
	}
	return decimal.New(int64(v.whole), 0)
}

// String returns the value in today's notation.
func (v Value) String() string { return v.Real().String() }
