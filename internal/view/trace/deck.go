package trace

import (
	"context"
	"fmt"
	"io"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/replay"
	"github.com/lp68/lp68/internal/notes/english"
)

// tracer follows a built-in program.
type tracer struct {
	writer
	d         *intake.Deck
	listing   []emulator.Statement
	sentences []Sentence
}

// Write runs a deck, and writes its trace as it goes.
func Write(ctx context.Context, out io.Writer, d *intake.Deck, options Options) (*replay.Run, error) {
	t := &tracer{d: d, listing: d.Setup.Listing()}
	t.sentences, ctx = Sentences(t.listing), t.start(ctx, out, options)
	defer t.stop(nil)
	watch := replay.Options{Legend: options.Legend, OnStep: t.step}
	if options.PivotsOnly {
		watch.OnStart = func(table emulator.Table) { t.matrix("The starting matrix:", table) }
		watch.OnPivot = func(p emulator.Pivot) {
			entered, left := t.Legend.Describe(p.Entered), t.Legend.Describe(p.Left)
			t.matrix(fmt.Sprintf("After pivot %d, with %s in and %s out:", p.Number, entered, left), p.Table)
		}
	}
	run, err := replay.Replay(ctx, d, t.printer, watch)
	if err == nil {
		pivots, claim := english.Count(run.Pivots, "pivot"), check.Claim(run.Outcome, run.Objective.String())
		t.emit(event{Kind: "OUTCOME", Text: fmt.Sprintf("After %s the run has found %s.", pivots, claim)})
	}
	if err := t.out.Flush(); err != nil {
		return nil, err
	}
	return run, err
}

func (t *tracer) step(step emulator.Step) {
	s, printed := step.Statement, t.printed()
	if t.PivotsOnly && !t.isDecision(step) {
		return
	}
	t.begin(s.Part)
	e := event{Kind: string(s.Kind), place: placeOf(s), Text: t.sentences[step.Index].Say(step)}
	if s.Kind == emulator.If {
		e.branch = &branch{step.Value.Real(), step.Sign, step.Goto}
	}
	e.Printed = printed
	t.emit(e)
}

// isDecision keeps the start of a pivot, and each IF or GO TO that settles a search.
func (t *tracer) isDecision(step emulator.Step) bool {
	s := step.Statement
	switch {
	case s.Number == t.d.Setup.Decisions.Pivot && s.Offset == 0:
		return true
	case s.Kind == emulator.GoTo:
		return t.listing[step.Index-1].Kind == emulator.Continue
	case s.Kind != emulator.If:
		return false
	}
	for i, earlier := range t.listing[:step.Index] {
		if earlier.Kind == emulator.Do {
			end, target := IndexOf(t.listing, earlier.Jumps[0]), IndexOf(t.listing, step.Goto)
			if step.Index <= end && i < target && target <= end {
				return false // it stays inside a loop
			}
		}
	}
	return true
}

// IndexOf returns the place of a numbered statement in a listing, or -1.
func IndexOf(listing []emulator.Statement, number int) int {
	for i := range listing {
		if listing[i].Number == number && listing[i].Offset == 0 {
			return i
		}
	}
	return -1
}

func (t *tracer) matrix(title string, table emulator.Table) {
	t.emit(event{Kind: "MATRIX", Text: title, Matrix: (*replay.Matrix)(&table)})
}
