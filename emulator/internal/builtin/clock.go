package builtin

import (
	"io"
	"slices"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/internal/timing"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
)

// Work is what the clock cannot see of a statement: the Go code has no subscripts to work out.
// Real arithmetic, fields and the work that goes with the statement's kind are counted as they happen.
type Work struct {
	Subscripts  int // variables in them
	IntegerAdds int
	// InLoop is set for a list with a loop, whose subscripts count for each value.
	InLoop bool
}

func (r *Runtime) countArithmetic(op timing.Operation, a, b decimal.Number) {
	if r.clock != nil {
		timing.CountArithmetic(&r.clock.Tally, op, a, b)
	}
}

// countStatement is called once the statement has been carried out.
func (r *Runtime) countStatement(at Line) {
	s, work, tally := &r.listing[at], r.work[at], &r.clock.Tally
	switch s.Kind {
	case emulator.Assign, emulator.Do:
		timing.Count(tally, timing.Store)
	case emulator.If:
		timing.Count(tally, timing.Test)
	case emulator.Read, emulator.Print:
		timing.Count(tally, timing.Transfer)
	}
	times := 1
	if work.InLoop {
		times = r.listLength
		timing.CountMany(tally, timing.LoopStep, times)
	}
	timing.CountMany(tally, timing.Subscript, times*work.Subscripts)
	timing.CountMany(tally, timing.IntegerAdd, work.IntegerAdds)
	if s.Offset == 0 && slices.Contains(r.loopEnds, s.Number) {
		timing.Count(tally, timing.LoopStep)
	}
}

// countRead counts a READ whose fields are all alike, as they are but for the memo's first card.
func (r *Runtime) countRead(fields []formats.Field, spec formats.Spec) {
	cards := fields[len(fields)-1].Card - fields[0].Card + 1
	r.clock.CardsRead += cards
	r.listLength = len(fields)
	timing.CountMany(&r.clock.Tally, timing.ReadRecord, cards)
	for range fields {
		timing.CountRead(&r.clock.Tally, spec)
	}
}

// countPrint goes through a PRINT again, on no paper, to learn its records and its fields.
func (r *Runtime) countPrint(format *formats.Format, list []formats.Value, typed bool) {
	nowhere := formats.NewPrinter(io.Discard, formats.Paper)
	out := formats.Output{To: nowhere, Messages: nowhere, OnRecord: func(record []byte) {
		cost := timing.PrintRecord
		if typed {
			cost = timing.OtherRecord
			r.clock.CharactersTyped += len(record) + 1
		} else {
			r.clock.LinesPrinted++
		}
		timing.CountRecord(&r.clock.Tally, cost, len(record))
	}}
	r.listLength = len(list)
	out.Start(format)
	for _, value := range list {
		spec, _, _ := out.Put(value) // the real PRINT has reported any error
		timing.CountWrite(&r.clock.Tally, spec)
	}
	_ = out.End()
}
