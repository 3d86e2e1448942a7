package builtin

import (
	"fmt"
	"slices"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
	"github.com/lp68/lp68/formats/er"
)

// ReadIntegers is a READ of integers. what names the cards, should they run out.
func (r *Runtime) ReadIntegers(format *formats.Format, list []int, what string) error {
	if err := r.read(format, len(list), formats.Spec{Kind: 'I', Width: 5}); err != nil {
		return fmt.Errorf("reading %s: %w", what, err)
	}
	for i := range list {
		list[i] = r.fields[i].Value.Int()
	}
	return nil
}

// ReadRow is a READ of A(i,1) to A(i,n).
func (r *Runtime) ReadRow(format *formats.Format, i, n int) error {
	if err := r.read(format, n, formats.Spec{Kind: 'F', Width: 10}); err != nil {
		return fmt.Errorf("reading row %d: %w", i, err)
	}
	row := r.A[i][1 : n+1]
	for j := range row {
		row[j] = r.fields[j].Value.Real()
	}
	return nil
}

func (r *Runtime) read(format *formats.Format, count int, spec formats.Spec) error {
	r.fields = slices.Grow(r.fields[:0], count)[:count]
	if err := format.Read(r.machine.Reader, r.fields); err != nil {
		return err
	}
	if r.clock != nil {
		r.countRead(r.fields, spec)
	}
	for i := range r.fields {
		field := &r.fields[i]
		if field.Quirks&formats.Unreadable != 0 { // the run goes on with a zero: mispunched.out
			r.machine.Printer.Message(er.Unreadable)
			r.report(emulator.Message{Code: er.Unreadable, Card: field.Card, Column: field.Column})
		}
	}
	return nil
}

// Whose tells whose value an item of a list is, should it not fit its field.
type Whose func(item int) emulator.Subject

// Print is a PRINT on the line printer. whose may be nil where all must fit.
func (r *Runtime) Print(at Line, format *formats.Format, whose Whose, list ...formats.Value) {
	if r.clock != nil {
		r.countPrint(format, list, false)
	}
	r.printed(at, r.machine.Printer.Print(format, list...), whose, list)
}

// Type is a PRINT on the typewriter.
func (r *Runtime) Type(at Line, format *formats.Format, list ...formats.Value) {
	if r.clock != nil {
		r.countPrint(format, list, true)
	}
	r.printed(at, r.machine.Printer.Type(format, list...), nil, list)
}

func (r *Runtime) printed(at Line, misfits []formats.Misfit, whose Whose, list []formats.Value) {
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
