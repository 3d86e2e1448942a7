package fortran

import (
	"cmp"
	"errors"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran/internal/resolve"
	"github.com/lp68/lp68/emulator/internal/timing"
	"github.com/lp68/lp68/formats"
)

// devices are where a run writes, and its transfer in progress. A list calls no function, so there is only one.
type devices struct {
	printer, typewriter, punch *formats.Printer

	in  formats.Input
	out formats.Output
}

func (r *runner) connect() {
	m := r.machine
	r.printer, r.typewriter, r.punch = m.Printer, cmp.Or(m.Typewriter, m.Printer), cmp.Or(m.Punch, m.Printer)
}

func (d *devices) flush() error {
	return cmp.Or(d.printer.Flush(), d.typewriter.Flush(), d.punch.Flush())
}

func (d *devices) failed() bool {
	return cmp.Or(d.printer.Err(), d.typewriter.Err(), d.punch.Err()) != nil
}

// list returns a function that goes through a list, and calls transfer for each value's cell.
func (r *runner) list(items []resolve.Item, transfer func(*resolve.Ref, *cell)) func() {
	var parts []func()
	for _, item := range items {
		parts = append(parts, r.item(item, transfer))
	}
	return func() {
		for _, part := range parts {
			part()
		}
	}
}

func (r *runner) item(item resolve.Item, transfer func(*resolve.Ref, *cell)) func() {
	ref := item.Ref
	switch {
	case ref == nil:
		return r.listLoop(r.loop(item.Range), r.list(item.Items, transfer))
	case ref.Dimensions != nil && ref.Subscripts == nil:
		each := func(c *cell) { transfer(ref, c) }
		return func() { r.eachElement(ref, each) }
	}
	place := r.place(ref)
	return func() { transfer(ref, place()) }
}

func (r *runner) listLoop(l *loop, body func()) func() {
	return func() {
		r.beginLoop(l)
		for again := true; again; again = r.stepLoop(l) {
			r.tick() // such a loop can be endless too
			body()
		}
		r.recordSet(l.index.ref, l.index.slot.cell)
	}
}

// beginTransfer also looks at the context, since one statement can print whole arrays.
func (r *runner) beginTransfer() {
	r.nextCheck = min(r.nextCheck, r.count+16)
	if r.watched {
		timing.Count(&r.clock.Tally, timing.Transfer)
	}
}

// endIfFailed ends the run at any error of a transfer.
func (r *runner) endIfFailed(err error) {
	if err == nil {
		return
	}
	kind := r.statements[r.at].Kind
	switch {
	case r.ctx.Err() != nil: // which also ends a wait for the keyboard
		r.stop(Interrupted, r.here(), "the run was interrupted at this %s", kind)
	case errors.Is(err, formats.ErrOutOfCards) && kind == emulator.Accept:
		r.stop(OutOfLines, r.here(), "this ACCEPT waits for a line from the keyboard, and none is left")
	case errors.Is(err, formats.ErrOutOfCards):
		r.stop(OutOfCards, r.here(),
			"this READ found no card left, which ends the run; many programs are meant to end so")
	case errors.Is(err, formats.ErrNoField):
		r.stop(Fault, r.here(), "the list of this %s has a value left, and its FORMAT has no field for it. "+
			"The 1620 would have gone through the FORMAT without end", kind)
	}
	r.stop(Fault, r.here(), "in this %s, %v. The 1620 printed ER F9 for that, and no recording shows how it went on",
		kind, err)
}
