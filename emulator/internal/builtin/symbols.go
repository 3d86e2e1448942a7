package builtin

import (
	"strconv"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
)

// Symbols are a program's variables other than A, by their names in the listing.
type Symbols struct {
	Integers      map[string]*int
	Reals         map[string]*decimal.Number
	IntegerArrays map[string][]int
	RealArrays    map[string][]decimal.Number
}

// Table is part of [emulator.Memory].
func (r *Runtime) Table() emulator.Table { return r.table }

// Value is part of [emulator.Memory].
func (r *Runtime) Value(name string) (formats.Value, bool) {
	if n, ok := r.symbols.Integers[name]; ok {
		return formats.Int(*n), true
	}
	if x, ok := r.symbols.Reals[name]; ok {
		return formats.Real(*x), true
	}
	array, subscripts, _ := strings.Cut(strings.TrimSuffix(name, ")"), "(")
	first, second, _ := strings.Cut(subscripts, ",")
	i := r.subscript(first)
	reals := r.symbols.RealArrays[array]
	if array == "A" && 0 < i && i < len(r.A) {
		reals, i = r.A[i], r.subscript(second)
	}
	integers := r.symbols.IntegerArrays[array]
	switch {
	case 0 < i && i < len(integers):
		return formats.Int(integers[i]), true
	case 0 < i && i < len(reals):
		return formats.Real(reals[i]), true
	}
	return formats.Value{}, false
}

// subscript returns 0, which is in no array, for what is neither a variable nor a number.
func (r *Runtime) subscript(text string) int {
	if n, ok := r.symbols.Integers[text]; ok {
		return *n
	}
	n, _ := strconv.Atoi(text)
	return n
}
