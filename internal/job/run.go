package job

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran"
	"github.com/lp68/lp68/formats/er"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// DefaultMaxStatements would have kept a 1620 busy for days.
const DefaultMaxStatements = 10_000_000

// MaxListed bounds each list in the JSON of a run.
const MaxListed = 100_000

// ErrTooMuchOutput is for a device that keeps its text in memory, and is full. It ends a run with [OutputLimit].
var ErrTooMuchOutput = errors.New("more output than lp68 keeps in memory")

// OutputLimit is the ending of a run that met [ErrTooMuchOutput].
const OutputLimit fortran.Ending = "output-limit"

// Operator is how a compiled program is attended.
type Operator struct {
	Switches      [4]bool
	MaxStatements int
	// Keyboard has the lines that ACCEPT takes, or is nil.
	Keyboard *Data
	// Prompt, if set, is called before each wait for the keyboard, and takes over the notes that have
	// arisen since the last. Someone who types must learn of a misread line before typing the next.
	Prompt func(*notes.List)
}

// Run is a finished run of a compiled program.
type Run struct {
	fortran.Result
	Notes    notes.List
	Messages []Message
	// Lines are the data that it read, unless they were very many. They last until the next run.
	Lines []Line
	// Another is set if the file is a batch, and the program should start afresh.
	Another bool

	doubtful bool
	prompted notes.List // those that [Operator.Prompt] took over
}

// Message is one ER line, for JSON.
type Message struct {
	Code string `json:"code"`
	Text string `json:"text"`
	// Card and Column are those of the field that could not be read, or else of the statement.
	Card   int `json:"card,omitempty"`
	Column int `json:"column,omitempty"`
}

// Trusted reports whether the program reached an end of its own, without any doubtful step.
func (r *Run) Trusted() bool { return r.Ending.IsNormal() && !r.doubtful }

// Run runs the program once, on a machine whose printers, clock and watchers the caller has set.
// There is a result even with an error, which is the context's, a device's or the file's.
func (s *Source) Run(ctx context.Context, data *Data, m emulator.Machine, operator Operator) (*Run, error) {
	run := new(Run)
	data.Runs++
	m.Reader, m.Switches, m.MaxStatements = data.Hopper, operator.Switches, operator.MaxStatements
	if operator.Keyboard != nil {
		m.Keyboard = operator.Keyboard.Hopper
	}
	if operator.Prompt != nil {
		operator.Keyboard.OnWait = func() {
			operator.Prompt(&run.Notes)
			run.Notes.MoveTo(&run.prompted)
		}
	}
	m.OnNotice = func(notice emulator.Notice) {
		from := data
		if notice.Field.Keyboard {
			from = operator.Keyboard
		}
		note := s.noteOf(notice, from)
		run.Notes.Add(note)
		run.doubtful = run.doubtful || notice.Doubtful
		if notice.Code != "" && len(run.Messages) < MaxListed {
			run.Messages = append(run.Messages, Message{"ER " + notice.Code, notice.Text, note.Line, note.Column})
		}
	}
	fed := data.Hopper.Fed()
	result, err := s.Program.Run(ctx, &m)
	run.Result, run.Lines = result, data.readSince(fed)
	if errors.Is(err, ErrTooMuchOutput) {
		run.Ending, run.Reason, err = OutputLimit, "the run was stopped, because it wrote "+err.Error(), nil
	}
	err = cmp.Or(err, data.Err())
	if operator.Keyboard != nil {
		err = cmp.Or(err, operator.Keyboard.Err())
	}
	if run.Reason != "" && (err == nil || ctx.Err() != nil) {
		run.Notes.Add(data.nameRun(s.noteOfEnding(run)))
	}
	data.Notes.MoveTo(&run.Notes)
	if err == nil {
		run.lookAtData(data, data.Hopper.Fed() > fed)
	}
	if !run.Another { // otherwise they are on the next run's cards
		data.Notes.MoveTo(&run.Notes)
	}
	return run, cmp.Or(err, data.Err())
}

// nameRun says which run of a batch a note on the source belongs to.
func (d *Data) nameRun(note notes.Note) notes.Note {
	if d.Batch {
		note.Text = fmt.Sprintf("run %d of %s: %s", d.Runs, english.Printable(d.Name, 4096), note.Text)
	}
	return note
}

// Endings is the kind of the notes on why a run ended.
const Endings = "how runs ended"

func (s *Source) noteOfEnding(run *Run) notes.Note {
	place, advice := notes.In(s.File), ""
	if run.Card > 0 {
		place = s.place(run.Card, run.Column)
	}
	switch run.Ending {
	case fortran.StatementLimit:
		advice = fmt.Sprintf(". It had carried out %s; raise --max-statements, or give 0 for no limit",
			english.Count(run.Statements, "statement"))
	case fortran.OutOfLines:
		advice = "; give the lines in a file with --keyboard"
	}
	return place.Note(Endings, "%s%s", run.Reason, advice)
}

// noteOf points at the field that was being read, if there is one, and else at the statement.
func (s *Source) noteOf(notice emulator.Notice, data *Data) notes.Note {
	kind, field := string(notice.Kind), notice.Field
	if notice.Code != "" {
		kind = "ER " + notice.Code
	}
	if field.Width == 0 {
		note := s.place(notice.Card, notice.Column).Note(kind, "%s", notice.Text)
		note.OncePerPlace = true
		return data.nameRun(note)
	}
	l, text := data.Line(field.Card), notice.Text
	place := data.Place(l).Columns(field.Column, field.Width).PointingAt(firstSuspect(l, field))
	problem := l.Problem
	if problem != nil && problem.Column < field.Column+field.Width {
		if problem.Fault == deck.Tab || problem.Fault == deck.UnknownColumn && problem.Column >= field.Column {
			place, text = place.PointingAt(problem.Column), problem.Reason+": "+text
		}
	}
	if notice.Code == er.Unreadable {
		kind = UnreadableFields
	}
	return place.Note(kind, "%s. The statement that reads it is on card %d of the source",
		text, s.Lines[notice.Card-1].Number)
}

// firstSuspect returns the column of a field's first character that is no part of a number, or else where it begins.
func firstSuspect(l *Line, field emulator.Field) int {
	text := l.Card[field.Column-1:][:field.Width]
	rest := bytes.TrimLeft(text, " 0123456789+-.")
	if len(rest) == 0 || field.Kind == 'A' || field.Kind == 'E' && rest[0] == 'E' {
		rest = bytes.TrimLeft(text, " ")
	}
	return field.Column + min(len(text)-len(rest), field.Width-1)
}

// UnreadableFields is the kind of the notes on ER F7.
const UnreadableFields = "unreadable fields (ER F7)"

// lookAtData decides whether a batch goes on, and speaks of the cards that were read or left.
func (r *Run) lookAtData(data *Data, readAny bool) {
	if readAny {
		data.noteEmptyLastLine(&r.Notes)
		r.noteCardsOutOfOrder(data.Name)
	}
	if !readAny && len(data.Ahead()) == 0 { // perhaps a pipe that nobody means to fill
		return
	}
	if data.Batch {
		data.findNextRun()
	}
	switch {
	case data.JobFollows:
	case !data.Batch && r.Ending.IsNormal():
		data.noteLeftovers(&r.Notes, "; if the file holds data for several runs, use --batch")
	case !data.Batch:
	case !r.Ending.IsNormal():
		data.noteLeftovers(&r.Notes, ", because after a stopped run it is not known where the next begins")
	case !readAny:
		data.noteLeftovers(&r.Notes, ", and it reads no card, so the batch ends here")
	case data.nextCard() == nil:
		data.noteLeftovers(&r.Notes, "")
	default:
		r.Another = true
	}
}

// noteCardsOutOfOrder trusts only sequence numbers that begin with a name. Mere digits there may be data.
func (r *Run) noteCardsOutOfOrder(file string) {
	isNamed := func(l Line) bool { return 'A' <= l.Card[SequenceColumn-1] && l.Card[SequenceColumn-1] <= 'Z' }
	if !slices.ContainsFunc(r.Lines, isNamed) {
		return
	}
	named := slices.DeleteFunc(slices.Clone(r.Lines), func(l Line) bool { return !isNamed(l) })
	for _, note := range CheckSequence(file, named) {
		r.Notes.Add(note)
	}
}
