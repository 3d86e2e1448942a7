package trace

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran"
	"github.com/lp68/lp68/formats/decimal"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/notes/english"
)

// compiled is what an event has besides, for a statement of a job.
type compiled struct {
	Card   int      `json:"card,omitempty"`
	Source []string `json:"source,omitempty"` // its cards, as punched
	Part   string   `json:"subprogram,omitempty"`
	Sets   []set    `json:"sets,omitempty"`
}

type set struct {
	Name  string         `json:"name"`
	Value decimal.Number `json:"value"`
}

// withCards shows the cards, with what the statement did under them.
func (c *compiled) withCards(e event) string {
	const margin = "             "
	var text strings.Builder
	for i, card := range c.Source {
		fmt.Fprintf(&text, "%4d %s\n", c.Card+i, card)
	}
	if e.Text != "" && c.Source != nil {
		text.WriteString(margin + "-> " + e.Text + "\n")
	}
	for _, line := range e.Printed {
		text.WriteString(margin + "|" + line + "\n")
	}
	if c.Source == nil {
		text.WriteString(e.Text + "\n")
	}
	return text.String()
}

// WriteJob runs a compiled program once, and writes its trace as it goes.
func WriteJob(
	ctx context.Context, out io.Writer, source *job.Source, data *job.Data, operator job.Operator, options Options,
) (*job.Run, error) {
	var w writer
	ctx = w.start(ctx, out, options)
	defer w.stop(nil)
	onStep := func(step emulator.Step) {
		w.begin(cmp.Or(step.Statement.Part, "main program"))
		e := eventOf(step, source)
		e.Printed = w.printed()
		w.emit(e)
		if operator.Keyboard != nil && e.Printed != nil {
			_ = w.out.Flush() // a question must show before its ACCEPT waits; the last Flush reports any error
		}
	}
	run, err := source.Run(ctx, data, emulator.Machine{Printer: w.printer, OnStep: onStep}, operator)
	if err == nil {
		text := fmt.Sprintf("After %s the run %s.", english.Count(run.Statements, "statement"), endings[run.Ending])
		w.emit(event{Kind: "OUTCOME", Text: text, Printed: w.printed(), compiled: new(compiled)})
	}
	return run, cmp.Or(w.out.Flush(), err)
}

var endings = map[fortran.Ending]string{
	fortran.End:            "has reached its end",
	fortran.Stop:           "has reached a STOP",
	fortran.OutOfCards:     "has no card left to read",
	fortran.OutOfLines:     "has no line left to accept",
	fortran.Fault:          "is stopped by a fault",
	fortran.StatementLimit: "is stopped by its limit",
}

func eventOf(step emulator.Step, source *job.Source) event {
	s := step.Statement
	e := event{Kind: string(s.Kind), place: placeOf(s), Text: Describe(step)}
	e.compiled = &compiled{Card: source.Lines[s.Cards[0]-1].Number, Part: s.Part}
	for _, card := range s.Cards {
		e.Source = append(e.Source, source.Lines[card-1].Card.String())
	}
	if step.Goto != 0 {
		e.branch = &branch{step.Value.Real(), step.Sign, step.Goto}
	}
	for _, stored := range step.Effects.Sets {
		e.Sets = append(e.Sets, set{stored.Name, stored.Value.Real()})
	}
	for _, loop := range step.Effects.Loops {
		if !loop.Unset {
			e.Sets = append(e.Sets, set{loop.Index.Name, loop.Index.Value.Real()})
		}
	}
	return e
}

// Describe says what a compiled statement set, and how it jumped. It is empty for one that did neither.
func Describe(step emulator.Step) string {
	var parts, sets []string
	kind := step.Statement.Kind
	switch {
	case kind == emulator.If:
		parts = append(parts, fmt.Sprintf("%v is %s: go to %d", step.Value, signNames[step.Sign+1], step.Goto))
	case kind == emulator.IfSwitch:
		parts = append(parts, fmt.Sprintf("the switch is %s: go to %d", [...]string{"off", "on"}[step.Sign], step.Goto))
	case kind == emulator.GoTo && step.Value.Int() != 0:
		parts = append(parts, fmt.Sprintf("choice %v: go to %d", step.Value, step.Goto))
	case kind == emulator.GoTo:
		parts = append(parts, fmt.Sprintf("go to %d", step.Goto))
	case step.Effects.Returned:
		parts = append(parts, "back from the subroutine")
	}
	for _, stored := range step.Effects.Sets {
		sets = append(sets, fmt.Sprintf("%s = %v", stored.Name, stored.Value))
	}
	if sets != nil {
		parts = append(parts, strings.Join(sets, ", "))
	}
	for _, loop := range step.Effects.Loops {
		switch {
		case loop.Unset:
			parts = append(parts, loop.Index.Name+" was never set: its loop is left")
		case loop.Again:
			parts = append(parts, fmt.Sprintf("%s = %v: round again", loop.Index.Name, loop.Index.Value))
		default:
			parts = append(parts, fmt.Sprintf("%s = %v: the loop ends", loop.Index.Name, loop.Index.Value))
		}
	}
	return strings.Join(parts, "; ")
}
