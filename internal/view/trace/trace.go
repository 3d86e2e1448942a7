// Package trace tells a run statement by statement.
package trace

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/lp/replay"
	"github.com/lp68/lp68/internal/notes/english"
)

// Options choose how much is told, and how.
type Options struct {
	PivotsOnly bool
	JSON       bool
	Legend     *legend.Legend
}

// event is one line of JSON.
type event struct {
	Kind string `json:"kind"` // a statement's, or MATRIX or OUTCOME
	*place
	Text string `json:"text"`
	*branch
	Printed []string       `json:"printed,omitempty"`
	Matrix  *replay.Matrix `json:"matrix,omitempty"`
}

type place struct {
	Statement int `json:"statement"`
	Offset    int `json:"offset"`
	label     string
}

type branch struct {
	Value decimal.Number `json:"value"`
	Sign  int            `json:"sign"`
	Goto  int            `json:"goto"`
}

type tracer struct {
	Options
	d         *intake.Deck
	listing   []emulator.Statement
	sentences []Sentence
	part      string

	paper   strings.Builder
	printer *formats.Printer
	out     *bufio.Writer
	stop    context.CancelCauseFunc
}

// Write runs a deck, and writes its trace as it goes.
func Write(ctx context.Context, out io.Writer, d *intake.Deck, options Options) (*replay.Run, error) {
	t := &tracer{Options: options, d: d, listing: d.Setup.Listing(), out: bufio.NewWriter(out)}
	t.sentences, t.printer = Sentences(t.listing), formats.NewPrinter(&t.paper, formats.Paper)
	ctx, t.stop = context.WithCancelCause(ctx)
	defer t.stop(nil)
	watch := replay.Options{Legend: options.Legend, OnStep: t.step}
	if options.PivotsOnly {
		watch.OnStart = func(table emulator.Table) { t.matrix("The starting matrix:", table) }
		watch.OnPivot = func(p emulator.Pivot) {
			t.matrix(fmt.Sprintf("After pivot %d, with %s in and %s out:", p.Number, t.Legend.Describe(p.Entered), t.Legend.Describe(p.Left)), p.Table)
		}
	}
	run, err := replay.Replay(ctx, d, t.printer, watch)
	if err == nil {
		t.emit(event{Kind: "OUTCOME", Text: fmt.Sprintf("After %s the run has found %s.", english.Count(run.Pivots, "pivot"), check.Claim(run.Outcome, run.Objective.String()))})
	}
	if flushErr := t.out.Flush(); flushErr != nil {
		return nil, flushErr
	}
	return run, err
}

func (t *tracer) step(step emulator.Step) {
	_ = t.printer.Flush() // into a Builder, which takes everything
	printed := t.paper.String()
	t.paper.Reset()
	s := step.Statement
	if t.PivotsOnly && !t.isDecision(step) {
		return
	}
	if s.Part != t.part && !t.JSON && !t.PivotsOnly {
		t.part = s.Part
		t.write("-- " + s.Part + "\n")
	}
	e := event{Kind: string(s.Kind), place: &place{s.Number, s.Offset, s.Label()}, Text: t.sentences[step.Index].Say(step)}
	if s.Kind == emulator.If {
		e.branch = &branch{step.Value.Real(), step.Sign, step.Goto}
	}
	for line := range strings.Lines(printed) {
		e.Printed = append(e.Printed, strings.TrimSuffix(line, "\n"))
	}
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

func (t *tracer) emit(e event) {
	if !t.JSON {
		t.write(t.words(e))
	} else if err := json.NewEncoder(t.out).Encode(e); err != nil {
		t.stop(err)
	}
}

func (t *tracer) write(text string) {
	if _, err := t.out.WriteString(text); err != nil {
		t.stop(err)
	}
}

func (t *tracer) words(e event) string {
	const margin = "                "
	if e.Matrix != nil {
		rows := [][]string{{""}}
		for _, label := range e.Matrix.ColumnLabels {
			rows[0] = append(rows[0], t.Legend.Describe(label))
		}
		for i, values := range e.Matrix.A {
			rows = append(rows, []string{t.Legend.Describe(e.Matrix.RowLabels[i])})
			for _, value := range values {
				rows[i+1] = append(rows[i+1], value.String())
			}
		}
		return e.Text + "\n" + english.Indent(english.Columns(rows, "r")) + "\n"
	}
	if e.place == nil {
		return e.Text + "\n"
	}
	text := fmt.Sprintf("%-6s %-8s %s\n", e.label, e.Kind, e.Text)
	if e.branch != nil {
		text += fmt.Sprintf("%s-> %v is %s: go to %d\n", margin, e.Value, [...]string{"negative", "zero", "positive"}[e.Sign+1], e.Goto)
	}
	for _, line := range e.Printed {
		text += margin + "|" + line + "\n"
	}
	return text
}
