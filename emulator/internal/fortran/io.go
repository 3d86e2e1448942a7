package fortran

import (
	"fmt"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
)

// ReadIntegers is a READ of integers. what names the cards, should they run out.
func (r *Runtime) ReadIntegers(format *formats.Format, list []int, what string) error {
	err := format.Read(r.machine.Reader, len(list), func(i int, field formats.Field) {
		r.checkField(&field)
		list[i] = field.Value.Int()
	})
	if err != nil {
		return fmt.Errorf("reading %s: %w", what, err)
	}
	return nil
}

// ReadRow is a READ of A(i,1) to A(i,n).
func (r *Runtime) ReadRow(format *formats.Format, i, n int) error {
	row := r.A[i][1:]
	err := format.Read(r.machine.Reader, n, func(j int, field formats.Field) {
		r.checkField(&field)
		row[j] = field.Value.Real()
	})
	if err != nil {
		return fmt.Errorf("reading row %d: %w", i, err)
	}
	return nil
}

// The run goes on with a zero: mispunched.out.
func (r *Runtime) checkField(field *formats.Field) {
	if field.Quirks&formats.Unreadable != 0 {
		r.unreadable(field.Card, field.Column)
	}
}

func (r *Runtime) unreadable(card, column int) {
	r.machine.Printer.Message("F7")
	r.report(emulator.Message{Code: "F7", Card: card, Column: column})
}

// Print is a PRINT on the line printer. whose tells whose value an item of
// the list is, should it not fit; it may be nil where all must fit.
func (r *Runtime) Print(at Line, format *formats.Format, whose func(item int) emulator.Subject, list ...formats.Value) {
	r.printed(at, r.machine.Printer.Print(format, list...), whose, list)
}

// Type is a PRINT on the typewriter.
func (r *Runtime) Type(at Line, format *formats.Format, list ...formats.Value) {
	r.printed(at, r.machine.Printer.Type(format, list...), nil, list)
}

func (r *Runtime) printed(at Line, misfits []formats.Misfit, whose func(int) emulator.Subject, list []formats.Value) {
	for _, misfit := range misfits {
		message := emulator.Message{Code: misfit.Code, Value: list[misfit.Index].Real()}
		if whose != nil {
			message.Subject = whose(misfit.Index)
		}
		r.report(message)
	}
	r.Did(at)
}

// Integers makes a list for a PRINT.
func Integers(values []int) []formats.Value {
	list := make([]formats.Value, len(values))
	for i, value := range values {
		list[i] = formats.Int(value)
	}
	return list
}

// LabelledRow fills list with a label and the reals that follow it.
func LabelledRow(list []formats.Value, label int, row []decimal.Number) []formats.Value {
	list = append(list[:0], formats.Int(label))
	for _, value := range row {
		list = append(list, formats.Real(value))
	}
	return list
}
