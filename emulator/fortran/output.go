package fortran

import (
	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran/internal/resolve"
	"github.com/lp68/lp68/emulator/internal/timing"
	"github.com/lp68/lp68/formats/er"
)

// output returns a function that carries out a PRINT, a TYPE or a PUNCH.
func (r *runner) output(s *resolve.Statement) func() {
	list, format := r.list(s.List, r.writeValue), r.format(s.Format)
	return func() {
		r.beginTransfer()
		out := &r.out
		out.To, out.Messages, out.Typed, out.MaxWidth = r.printer, r.printer, s.Kind != emulator.Print, 0
		switch s.Kind {
		case emulator.Type:
			out.To = r.typewriter
		case emulator.Punch:
			out.To, out.MaxWidth = r.punch, deck.Columns
		}
		out.Start(format.current)
		list()
		r.endIfFailed(out.End())
	}
}

func (r *runner) writeValue(ref *resolve.Ref, c *cell) {
	value := r.load(ref, c)
	if r.hasLongIntegers() && value.IsReal() && r.out.NextKind() == 'I' {
		r.toInteger(value.Real(), ref.Pos) // stops before an ER E9 that longer integers would not have printed
	}
	spec, codes, err := r.out.Put(value)
	r.endIfFailed(err)
	for _, code := range codes {
		consequence := "too wide for %v, so its field is left blank (ER F8)"
		if code == er.OverFourDigits {
			consequence = "over 9999, which is what its %v field shows (ER E9); the run keeps the full value"
		}
		r.message(emulator.Message{Code: code, Value: value.Real()})
		r.notify(emulator.Notice{Kind: emulator.ErrorLine, Code: code}, ref.Pos,
			"%s is %v, "+consequence, r.nameAt(ref.Variable, c), value, spec)
	}
	if r.watched {
		timing.CountWrite(&r.clock.Tally, spec)
	}
}

// sendingRecord is told of each line or card that is written.
func (r *runner) sendingRecord(record []byte) {
	s := r.statements[r.at]
	if s.Kind == emulator.Print && len(record) > 0 && '2' <= record[0] && record[0] <= '9' && r.firstTime(s) {
		r.notify(emulator.Notice{Kind: emulator.Channel}, r.here(),
			"a line begins with %c, which is taken as carriage control and is not printed. The 1620 would have "+
				"moved the paper to a mark on the printer's tape; lp68 moves one line. "+
				"Begin the FORMAT with 1H and a blank", record[0])
	}
	if !r.watched {
		return
	}
	cost := timing.OtherRecord
	switch s.Kind {
	case emulator.Print:
		cost = timing.PrintRecord
		r.clock.LinesPrinted++
	case emulator.Punch:
		r.clock.CardsPunched++
	default:
		r.clock.CharactersTyped += len(record) + 1
	}
	timing.CountRecord(&r.clock.Tally, cost, len(record))
}
