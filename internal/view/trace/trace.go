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
	*compiled
	*branch
	Printed []string       `json:"printed,omitempty"`
	Matrix  *replay.Matrix `json:"matrix,omitempty"`
}

type place struct {
	Statement int `json:"statement"`
	Offset    int `json:"offset"`
	label     string
}

func placeOf(s *emulator.Statement) *place { return &place{s.Number, s.Offset, s.Label()} }

type branch struct {
	Value decimal.Number `json:"value"`
	Sign  int            `json:"sign"`
	Goto  int            `json:"goto"`
}

var signNames = [...]string{"negative", "zero", "positive"}

// writer writes events as they come, with what each statement printed.
type writer struct {
	Options
	part string // the title of the latest statement's passage

	paper   strings.Builder
	printer *formats.Printer
	out     *bufio.Writer
	stop    context.CancelCauseFunc
}

// start returns a context that ends when a write fails.
func (w *writer) start(ctx context.Context, out io.Writer, options Options) context.Context {
	w.Options, w.out, w.printer = options, bufio.NewWriter(out), formats.NewPrinter(&w.paper, formats.Paper)
	ctx, w.stop = context.WithCancelCause(ctx)
	return ctx
}

// printed returns the lines that have been printed since it was last called.
func (w *writer) printed() (lines []string) {
	_ = w.printer.Flush() // into a Builder, which takes everything
	for line := range strings.Lines(w.paper.String()) {
		lines = append(lines, strings.TrimSuffix(line, "\n"))
	}
	w.paper.Reset()
	return lines
}

// begin writes the title of a passage, unless the last statement was in it too.
func (w *writer) begin(part string) {
	if part != w.part && !w.JSON && !w.PivotsOnly {
		w.part = part
		w.write("-- " + part + "\n")
	}
}

func (w *writer) emit(e event) {
	if !w.JSON {
		w.write(w.words(e))
	} else if err := json.NewEncoder(w.out).Encode(e); err != nil {
		w.stop(err)
	}
}

func (w *writer) write(text string) {
	if _, err := w.out.WriteString(text); err != nil {
		w.stop(err)
	}
}

func (w *writer) words(e event) string {
	const margin = "                "
	if e.compiled != nil {
		return e.withCards(e)
	}
	if e.Matrix != nil {
		rows := [][]string{{""}}
		for _, label := range e.Matrix.ColumnLabels {
			rows[0] = append(rows[0], w.Legend.Describe(label))
		}
		for i, values := range e.Matrix.A {
			rows = append(rows, []string{w.Legend.Describe(e.Matrix.RowLabels[i])})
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
		text += fmt.Sprintf("%s-> %v is %s: go to %d\n", margin, e.Value, signNames[e.Sign+1], e.Goto)
	}
	for _, line := range e.Printed {
		text += margin + "|" + line + "\n"
	}
	return text
}
