package playback

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
	"github.com/lp68/lp68/internal/view/cardview"
	"github.com/lp68/lp68/internal/view/storagemap"
)

// Job is what the page shows of a FORTRAN job, besides its data and its run.
type Job struct {
	Source    []Card       `json:"source"`
	Errors    []notes.Note `json:"errors"` // the compiler's
	Variables []Variable   `json:"variables"`
	Switches  []int        `json:"switches"` // those that are on
	Accepts   bool         `json:"accepts"`  // whether the program has an ACCEPT
	Keyboard  string       `json:"keyboard"` // the lines that it took
}

// JobOptions say how a job is run.
type JobOptions struct {
	job.Operator
	// Core is the machine whose storage is shown, or zero for the smallest that holds the job.
	Core int
	// Refusal, if set, is why the job is shown and not run.
	Refusal error
	// Legend has the names for a job that proves to be linear programming.
	Legend *legend.Legend
}

// RecordJob runs a compiled program on its data. If the source has errors, the show has them and no run.
func RecordJob(ctx context.Context, source *job.Source, data *job.Data, options JobOptions) (*Show, error) {
	show := &Show{
		File: data.Name, Title: "A FORTRAN II job", Listing: []Statement{}, Names: namesByLabel(options.Legend),
		Cards: []Card{}, Job: newJob(source, options.Switches),
	}
	refusal := show.playJob(ctx, source, data, options)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	show.finish(refusal)
	show.Notes = append(source.Notes.All(), show.Notes...)
	if show.endsOutOfCards { // the headline and the last step say so, and it is no fault of a card
		show.Notes = slices.DeleteFunc(show.Notes, func(n notes.Note) bool { return n.Kind == job.Endings })
	}
	show.joinFiles(source, data, options.Keyboard)
	show.reword()
	return show, nil
}

func newJob(source *job.Source, switches [4]bool) *Job {
	j := &Job{
		Source: []Card{}, Errors: append([]notes.Note{}, source.Errors...), Variables: []Variable{},
		Switches: SwitchesOn(switches),
	}
	for _, card := range cardview.JobCards(source.Lines, &source.Cards) {
		j.Source = append(j.Source, Card{card.Line, card.Text, card.Use, card.Fields})
	}
	return j
}

// SwitchesOn returns the numbers of the sense switches that are on.
func SwitchesOn(switches [4]bool) []int {
	numbers := []int{}
	for i, on := range switches {
		if on {
			numbers = append(numbers, i+1)
		}
	}
	return numbers
}

// playJob returns the reason, if any, why the job cannot be run.
func (show *Show) playJob(ctx context.Context, source *job.Source, data *job.Data, options JobOptions) error {
	// A program that reads nothing must not wait for a pipe that nobody means to fill.
	if source.File == data.Name || hasStatement(source.Program, emulator.Read) {
		for _, l := range data.Rest() {
			show.Cards = append(show.Cards, Card{l.Number, l.Card.String(), "data", []cardview.Field{}})
		}
	}
	if source.Program == nil {
		return &source.Errors[0]
	}
	show.Listing, show.Storage = describeSource(source), storagemap.OfJob(source, options.Core)
	show.Job.Accepts = hasStatement(source.Program, emulator.Accept)
	if options.Refusal != nil {
		return options.Refusal
	}
	r := newJobRecorder(source.Program, data.Hopper)
	show.Job.Variables = r.memory.variables
	run, err := source.Run(ctx, data, r.machine(), options.Operator)
	if err != nil {
		return err
	}
	show.Run = r.finishJob(run)
	show.Run.Answer = Answer{Headline: headlineOf(run), Paper: describeWork(&r.clock)}
	show.Job.Keyboard = linesTaken(options.Keyboard)
	show.Untrusted, show.endsOutOfCards = !run.Trusted(), run.Ending == fortran.OutOfCards
	if run.Ending.IsNormal() {
		err = show.addTwin(ctx, run.Lines, options.Legend)
	}
	show.Remarks.MergeOtherKinds(&run.Notes) // a twin's notes come first, since they know what the cards mean
	return err
}

func hasStatement(program *fortran.Program, kind emulator.Kind) bool {
	return program != nil && slices.ContainsFunc(program.Listing(), func(s emulator.Statement) bool {
		return s.Kind == kind
	})
}

func partName(part string) string { return cmp.Or(part, "main program") }

func describeSource(source *job.Source) []Statement {
	statements := []Statement{}
	for _, s := range source.Program.Listing() {
		var lines []int
		for _, card := range s.Cards {
			lines = append(lines, source.Lines[card-1].Number)
		}
		statements = append(statements, Statement{
			Label: fmt.Sprint("card ", lines[0]), Kind: s.Kind, Part: partName(s.Part), Brief: s.Brief,
			Words: []string{s.Brief}, Jumps: []int{}, Lines: lines,
		})
	}
	return statements
}

func headlineOf(run *job.Run) string {
	switch run.Ending {
	case fortran.End:
		return "The program reached its end."
	case fortran.Stop:
		return "The program reached a STOP."
	case fortran.OutOfCards:
		return "The program has read every card, and so it ends."
	case fortran.OutOfLines:
		return "The program waits for a line to be typed. Type it under the cards at the keypunch."
	}
	return english.Sentence(run.Reason)
}

func describeWork(clock *emulator.Clock) string {
	var work []string
	add := func(verb string, count int, noun string) {
		if count > 0 {
			work = append(work, verb+" "+english.Count(count, noun))
		}
	}
	add("read", clock.CardsRead, "card")
	add("printed", clock.LinesPrinted, "line")
	add("punched", clock.CardsPunched, "card")
	if clock.CharactersTyped > 0 {
		work = append(work, "wrote on the typewriter")
	}
	if work == nil {
		return "It read and wrote nothing."
	}
	return "It " + english.List(work, "and") + "."
}

// linesTaken returns the last lines that ACCEPT took.
func linesTaken(keyboard *job.Data) string {
	const maxLines = 500 // a Data remembers at least so many
	if keyboard == nil {
		return ""
	}
	var lines []string
	for n := max(1, keyboard.Hopper.Fed()-maxLines+1); n <= keyboard.Hopper.Fed(); n++ {
		lines = append(lines, keyboard.Line(n).Text())
	}
	return strings.Join(lines, "\n")
}

// joinFiles numbers the lines as the keypunch shows them. There, data from a file
// of their own follow the source, and the lines that were typed are no cards.
func (show *Show) joinFiles(source *job.Source, data, keyboard *job.Data) {
	offset := 0
	if source.File != data.Name && len(source.Lines) > 0 {
		offset = source.Lines[len(source.Lines)-1].Number
	}
	for i := range show.Cards {
		show.Cards[i].Line += offset
	}
	for i := range show.Notes {
		note := &show.Notes[i]
		switch {
		case note.Line == 0:
		case note.File == data.Name:
			note.Line += offset
		case keyboard != nil && note.File == keyboard.Name:
			text := "typed for ACCEPT, " + strings.Replace(note.Text, "card", "line", 1)
			*note = notes.Note{Kind: note.Kind, Text: text}
		}
	}
}
