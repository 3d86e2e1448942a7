package job

import (
	"cmp"
	"context"
	"encoding/json"
	"io"
	"slices"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// Options say how a queue runs a compiled program, and what it writes.
type Options struct {
	Operator
	JSON, Clock bool
	// Punch, if set, takes the punched cards in place of standard output.
	Punch *Punch
	// Twin may be nil.
	Twin TwinFunc
	// NoTwin, if set, is said of each run whose paper is not its twin's.
	NoTwin string
}

// TwinFunc runs a built-in program on the cards that a run read, or returns nil if they are not its deck.
type TwinFunc func(ctx context.Context, data *File, printer *formats.Printer) (*Twin, error)

// Twin is what a built-in program knows of a run. It counts only if the two printed the same paper.
type Twin struct {
	JSON        any // an object, whose fields go beside the job's
	Notes       notes.List
	Untrusted   bool
	Explanation string
}

// Punch gathers the cards that a program punches.
type Punch struct {
	text files.Buffer
	used bool
}

// NewPunch returns a punch with room for as many full cards as a deck may have.
func NewPunch() *Punch {
	return &Punch{text: files.Buffer{Limit: deck.MaxCards * (deck.Columns + 1), TooLong: ErrTooMuchOutput}}
}

// Used reports whether any job has run with the punch, even if it punched nothing.
func (p *Punch) Used() bool { return p.used }

// Save writes the cards as a text file.
func (p *Punch) Save(path string) error {
	text := p.text.String()
	if text == "\n" || strings.HasSuffix(text, "\n\n") { // an empty last line would not count as a card
		text = text[:len(text)-1] + strings.Repeat(" ", deck.Columns) + "\n"
	}
	return files.Write(path, []byte(text))
}

// Report is the JSON of a run.
type Report struct {
	File       string         `json:"file"`
	Deck       int            `json:"deck"`
	Paper      string         `json:"paper"`
	Typed      string         `json:"typed"`
	Punched    string         `json:"punched"`
	Ending     fortran.Ending `json:"ending"`
	Statements int            `json:"statements"`
	Messages   []Message      `json:"messages"`
	Notes      []notes.Note   `json:"notes"`
	*Times
}

// RunSource runs a compiled program on its data: once or, for a batch, afresh while
// cards remain. Where a run ends is known only by running it, so they go one by one.
func (q *Queue) RunSource(ctx context.Context, source *Source, data *Data, options Options) error {
	defer q.Notes.Progress("")
	r := &sourceRunner{Queue: q, Options: options, source: source, data: data}
	r.printer = formats.NewPrinter(r, q.Style)
	for {
		run, err := r.runOnce(ctx)
		if err != nil || !run.Another {
			return err
		}
		q.Notes.Progress("ran " + english.Count(data.Runs, "deck"))
	}
}

type sourceRunner struct {
	*Queue
	Options
	source  *Source
	data    *Data
	printer *formats.Printer
	// paper, typed and punched are the current run's output, as far as it is kept.
	paper, typed, punched files.Buffer
}

// Write is standard output. It keeps the start of the paper, to compare with the twin's.
func (r *sourceRunner) Write(p []byte) (int, error) {
	if r.Twin != nil {
		_, _ = r.paper.Write(p) // a paper that does not fit is no twin's
	}
	r.Notes.BeforeOutput()
	return r.Out.Write(p)
}

func (r *sourceRunner) machine() emulator.Machine {
	empty := files.Buffer{Limit: files.Limit, TooLong: ErrTooMuchOutput}
	r.paper, r.typed, r.punched = empty, empty, empty
	m := emulator.Machine{Printer: r.printer}
	var punches []io.Writer
	if r.JSON {
		m.Printer = formats.NewPrinter(&r.paper, formats.Paper)
		m.Typewriter = formats.NewPrinter(&r.typed, formats.Paper)
		punches = append(punches, &r.punched)
	}
	if r.Punch != nil {
		punches, r.Punch.used = append(punches, &r.Punch.text), true
	}
	if punches != nil {
		m.Punch = formats.NewPrinter(io.MultiWriter(punches...), formats.Paper)
	}
	if r.Clock {
		m.Clock = new(emulator.Clock)
	}
	return m
}

func (r *sourceRunner) runOnce(ctx context.Context) (*Run, error) {
	m, newPage := r.machine(), r.printed && !r.JSON
	if newPage {
		m.Printer.Eject()
	}
	r.printed = true
	run, err := r.source.Run(ctx, r.data, m, r.Operator)
	if err != nil && ctx.Err() == nil {
		r.Notes.Write(&run.Notes)
		return nil, err
	}
	twin, twinErr := r.twinOf(ctx, run, newPage)
	if twinErr != nil {
		return nil, twinErr
	}
	r.Untrusted = r.Untrusted || !run.Trusted() || twin.Untrusted
	r.Notes.Write(&run.Notes)
	r.Notes.Print(twin.Explanation)
	if r.Clock {
		r.Notes.Print(DescribeClock(r.data.Name, m.Clock))
	}
	if r.JSON {
		err = cmp.Or(r.writeJSON(run, twin, TimesOf(m.Clock)), err)
	}
	return run, err
}

// twinOf returns an empty twin if there is none. Otherwise it puts the twin's notes in
// place of the run's own of the same kinds, since they know what the cards mean.
func (r *sourceRunner) twinOf(ctx context.Context, run *Run, newPage bool) (*Twin, error) {
	if r.Twin == nil || !run.Ending.IsNormal() {
		return new(Twin), nil
	}
	var paper strings.Builder
	printer := formats.NewPrinter(&paper, r.Style)
	if newPage {
		printer.Eject()
	}
	twin, err := r.Twin(ctx, FileOf(r.data.Name, run.Lines), printer)
	if twin == nil || paper.String() != r.paper.String() {
		if r.NoTwin != "" {
			run.Notes.Add(notes.In(r.data.Name).Note("other programs", "%s", r.NoTwin))
		}
		return new(Twin), err
	}
	twin.Notes.MergeOtherKinds(&run.Notes)
	run.Notes = twin.Notes
	return twin, nil
}

func (r *sourceRunner) writeJSON(run *Run, twin *Twin, times *Times) error {
	report := Report{
		File: r.data.Name, Deck: r.data.Runs,
		Paper: r.paper.String(), Typed: r.typed.String(), Punched: r.punched.String(),
		Ending: run.Ending, Statements: run.Statements, Times: times,
		Messages: append([]Message{}, run.Messages...),
		Notes:    slices.Concat(r.source.Notes.All(), run.prompted.All(), run.Notes.All()),
	}
	if report.Notes == nil {
		report.Notes = []notes.Note{}
	}
	if twin.JSON == nil {
		return json.NewEncoder(r.Out).Encode(report)
	}
	fields, err := fieldsOf(report)
	theirs, theirErr := fieldsOf(twin.JSON)
	for name, value := range theirs {
		if fields[name] == nil || name == "messages" { // the built-in program's also have each value
			fields[name] = value
		}
	}
	if err := cmp.Or(err, theirErr); err != nil {
		return err
	}
	return json.NewEncoder(r.Out).Encode(fields)
}

func fieldsOf(object any) (map[string]json.RawMessage, error) {
	fields := map[string]json.RawMessage{}
	text, err := json.Marshal(object)
	if err != nil {
		return fields, err
	}
	return fields, json.Unmarshal(text, &fields)
}
