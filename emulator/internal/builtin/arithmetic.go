package builtin

import (
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/internal/timing"
	"github.com/lp68/lp68/formats/decimal"
)

// Add returns a + b.
func (r *Runtime) Add(a, b decimal.Number) decimal.Number {
	r.countArithmetic(timing.RealAdd, a, b)
	return r.checked(a.Add(b))
}

// Sub returns a - b.
func (r *Runtime) Sub(a, b decimal.Number) decimal.Number {
	r.countArithmetic(timing.RealAdd, a, b)
	return r.checked(a.Sub(b))
}

// Mul returns a × b.
func (r *Runtime) Mul(a, b decimal.Number) decimal.Number {
	r.countArithmetic(timing.RealMultiply, a, b)
	return r.checked(a.Mul(b))
}

// Div returns a / b.
func (r *Runtime) Div(a, b decimal.Number) decimal.Number {
	r.countArithmetic(timing.RealDivide, a, b)
	return r.checked(a.Div(b))
}

// TimesMinusOne returns (-1.) × a, which is exact.
func (r *Runtime) TimesMinusOne(a decimal.Number) decimal.Number {
	r.countArithmetic(timing.RealMultiply, a, a)
	return a.Neg()
}

// checked prints the ER line of any fault, and carries on with the result.
func (r *Runtime) checked(result decimal.Number, fault decimal.Fault) decimal.Number {
	if fault != 0 {
		r.printFault(fault)
	}
	return result
}

// Report prints the ER lines of faults that have been met.
func (r *Runtime) Report(faults []decimal.Fault) {
	for _, fault := range faults {
		r.printFault(fault)
	}
}

func (r *Runtime) printFault(fault decimal.Fault) {
	for _, code := range fault.Codes() {
		r.machine.Printer.Message(code)
		r.report(emulator.Message{Code: code})
	}
}

func (r *Runtime) report(message emulator.Message) {
	if r.clock != nil {
		r.clock.LinesPrinted++
		timing.Count(&r.clock.Tally, timing.ErrorLine)
	}
	if r.machine.OnMessage != nil {
		message.Pivots = r.pivots
		r.machine.OnMessage(message)
	}
}
