package fortran

import (
	"fmt"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran/internal/resolve"
	"github.com/lp68/lp68/emulator/fortran/internal/syntax"
	"github.com/lp68/lp68/emulator/internal/timing"
)

// meanings say what each ER line of the arithmetic and the library means, after the operation that raised it.
var meanings = map[string]string{
	"E1": "is too large a sum or difference",
	"E2": "is too small a sum or difference",
	"E3": "makes too large a product",
	"E4": "makes too small a product",
	"E5": "is too large a quotient",
	"E6": "is too small a quotient",
	"E7": "divides by zero",
	"E8": "divides an integer by zero",
	"E9": "is too large for the four digits of an integer",
	"F1": "has an angle too large to leave any digits",
	"F2": "takes the logarithm of zero",
	"F3": "takes the logarithm of a negative number, whose sign is ignored",
	"F4": "is too large a power",
	"F5": "is too small a power",
	"F6": "takes a root or a real power of a negative number, whose sign is ignored",
	"G1": "raises zero to a negative power",
	"G2": "raises an integer to a negative power",
	"G3": "is too large for the four digits of an integer",
	"G4": "raises zero to a negative power",
	"G5": "is too large a power",
	"G6": "is too small a power",
	"G7": "raises zero to a negative power",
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
