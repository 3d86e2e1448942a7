package fortran

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran/internal/resolve"
	"github.com/lp68/lp68/emulator/internal/timing"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/er"
)

// input returns a function that carries out a READ or an ACCEPT.
func (r *runner) input(s *resolve.Statement) func() {
	list, format := r.list(s.List, r.readValue), r.format(s.Format)
	return func() {
		r.beginTransfer()
		hopper := r.machine.Reader
		if s.Kind == emulator.Accept {
			hopper = r.keyboard()
		}
		if r.watched {
			defer r.countCards(hopper, hopper.Fed())
		}
		r.endIfFailed(r.in.Start(format.forReading(), hopper))
		list()
		r.endIfFailed(r.in.End())
	}
}

// keyboard first writes out what the program has asked.
func (r *runner) keyboard() *deck.Hopper {
	if r.flush() != nil {
		r.check()
	}
	if r.machine.Keyboard == nil {
		return deck.NewHopper(nil)
	}
	return r.machine.Keyboard
}

func (r *runner) countCards(hopper *deck.Hopper, fedBefore int) {
	cards := hopper.Fed() - fedBefore
	timing.CountMany(&r.clock.Tally, timing.ReadRecord, cards)
	if hopper == r.machine.Reader {
		r.clock.CardsRead += cards
	}
}

// readValue lets the FORMAT decide how the field is read, and then converts it to the variable's kind.
func (r *runner) readValue(ref *resolve.Ref, c *cell) {
	var field formats.Field
	spec, err := r.in.Next(&field, ref.IsReal)
	r.endIfFailed(err)
	if field.Quirks&(formats.Unreadable|formats.BlanksAsZeros) != 0 {
		r.explainField(field, spec, ref, c)
	}
	switch {
	case ref.IsReal:
		r.storeReal(c, field.Value.Real())
	case field.Value.IsReal():
		r.storeInteger(c, r.toInteger(field.Value.Real(), ref.Pos))
	default:
		r.storeInteger(c, field.Value.Int())
	}
	if r.watched {
		timing.CountRead(&r.clock.Tally, spec)
		r.recordSet(ref, c)
	}
}

func (r *runner) dataField(kind byte, column, width int) (emulator.Field, []byte) {
	card, number := r.in.Card()
	field := emulator.Field{Card: number, Column: column, Width: width, Kind: kind}
	field.Keyboard = r.statements[r.at].Kind == emulator.Accept
	return field, card[column-1 : column-1+width]
}

func (r *runner) explainField(field formats.Field, spec formats.Spec, ref *resolve.Ref, c *cell) {
	place, text := r.dataField(spec.Kind, field.Column, spec.Width)
	name, shown := r.nameAt(ref.Variable, c), bytes.TrimLeft(text, " ")
	if field.Quirks&formats.Unreadable == 0 {
		r.notify(emulator.Notice{Kind: emulator.BlanksAsZeros, Field: place}, ref.Pos,
			"%q is read into %s as %v, because blanks after a digit are zeros; end the number in column %d",
			shown, name, field.Value, field.Column+spec.Width-1)
		return
	}
	if r.hasLongIntegers() && r.fitsLongInteger(spec, string(shown), ref) {
		r.refuseLongInteger(ref.Pos, "the field "+strconv.Quote(string(shown)))
	}
	advice := ""
	if spec.Kind == 'A' {
		advice = "; an integer holds two of the 1620's characters, and a real four"
	}
	r.printer.Message(er.Unreadable)
	r.message(emulator.Message{Code: er.Unreadable, Card: place.Card, Column: place.Column})
	r.notify(emulator.Notice{Kind: emulator.ErrorLine, Code: er.Unreadable, Field: place, Doubtful: true}, ref.Pos,
		"%q cannot be read under %v, so %s becomes zero (ER F7)%s", bytes.TrimSpace(text), spec, name, advice)
}

// fitsLongInteger reports whether a field is unreadable only because an integer has four digits.
func (r *runner) fitsLongInteger(spec formats.Spec, text string, ref *resolve.Ref) bool {
	if spec.Kind == 'A' {
		return !ref.IsReal && 2*spec.Width <= r.program.integerDigits
	}
	_, err := strconv.ParseInt(strings.ReplaceAll(text, " ", "0"), 10, 64)
	return spec.Kind == 'I' && err == nil
}

// checkText speaks of a character that an H field takes from a card, and the 1620 could not have.
func (r *runner) checkText(column, width int) {
	place, text := r.dataField('H', column, width)
	at := bytes.IndexByte(text, deck.Unknown)
	if at >= 0 {
		place.Column, place.Width = column+at, 1
		r.notify(emulator.Notice{Kind: emulator.ForeignText, Field: place}, r.here(),
			"the 1620 has no such character, so the H field that reads it will print %c", deck.Unknown)
	}
}

// sharedFormat is a FORMAT as one run has it. A READ replaces the text of its H fields.
type sharedFormat struct {
	original, current *formats.Format
}

func (r *runner) format(original *formats.Format) *sharedFormat {
	if r.formats[original] == nil {
		r.formats[original] = &sharedFormat{original, original}
	}
	return r.formats[original]
}

func (f *sharedFormat) forReading() *formats.Format {
	if f.current == f.original {
		f.current = f.original.Writable()
	}
	return f.current
}
