package fortran

import (
	"fmt"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran/internal/resolve"
	"github.com/lp68/lp68/emulator/fortran/internal/syntax"
	"github.com/lp68/lp68/emulator/internal/timing"
	"github.com/lp68/lp68/formats/er"
)

// meanings say what each ER line of the arithmetic and the library means, after the operation that raised it.
var meanings = map[string]string{
	er.SumTooLarge:           "is too large a sum or difference",
	er.SumTooSmall:           "is too small a sum or difference",
	er.ProductTooLarge:       "makes too large a product",
	er.ProductTooSmall:       "makes too small a product",
	er.QuotientTooLarge:      "is too large a quotient",
	er.QuotientTooSmall:      "is too small a quotient",
	er.DivisionByZero:        "divides by zero",
	er.IntegerDivisionByZero: "divides an integer by zero",
	er.OverFourDigits:        "is too large for the four digits of an integer",
	er.AngleTooLarge:         "has an angle too large to leave any digits",
	er.LogOfZero:             "takes the logarithm of zero",
	er.LogOfNegative:         "takes the logarithm of a negative number, whose sign is ignored",
	er.ExpTooLarge:           "is too large a power",
	er.ExpTooSmall:           "is too small a power",
	er.RootOfNegative:        "takes a root or a real power of a negative number, whose sign is ignored",
	er.IntegerZeroToNegative: "raises zero to a negative power",
	er.IntegerToNegative:     "raises an integer to a negative power",
	er.IntegerPowerTooLarge:  "is too large for the four digits of an integer",
	er.ZeroToNegative:        "raises zero to a negative power",
	er.PowerTooLarge:         "is too large a power",
	er.PowerTooSmall:         "is too small a power",
	er.ZeroToNegativeReal:    "raises zero to a negative power",
}

var operators = map[resolve.Op]string{
	resolve.Add: " + ", resolve.Subtract: " - ", resolve.Multiply: " * ", resolve.Divide: " / ", resolve.Power: "**",
}

// operation writes out an operation with its values, like 1 / 0 or (-2)**0.5.
func operation(op resolve.Op, a, b any) string {
	operand := func(x any) string {
		text := fmt.Sprint(x)
		if strings.HasPrefix(text, "-") {
			return "(" + text + ")"
		}
		return text
	}
	return operand(a) + operators[op] + operand(b)
}

// raise prints ER lines. As on the machine, the run goes on with the result.
func (r *runner) raise(codes []string, at syntax.Pos, what string, result any) {
	for _, code := range codes {
		r.printer.Message(code)
		r.message(emulator.Message{Code: code})
		r.notify(emulator.Notice{Kind: emulator.ErrorLine, Code: code}, at,
			"%s %s; the 1620 goes on with %v (ER %s)", what, meanings[code], result, code)
	}
}

func (r *runner) message(message emulator.Message) {
	if r.watched {
		r.clock.LinesPrinted++
		timing.Count(&r.clock.Tally, timing.ErrorLine)
	}
	if r.machine.OnMessage != nil {
		r.machine.OnMessage(message)
	}
}

// notify completes a notice with its place and its text, and sends it.
func (r *runner) notify(notice emulator.Notice, at syntax.Pos, format string, args ...any) {
	if r.machine.OnNotice != nil {
		notice.Card, notice.Column, notice.Text = at.Card, at.Column, fmt.Sprintf(format, args...)
		r.machine.OnNotice(notice)
	}
}

// firstTime reports whether this run has had no notice about a variable, a loop or a statement.
func (r *runner) firstTime(subject any) bool {
	seen := r.noticed[subject]
	r.noticed[subject] = true
	return !seen
}
