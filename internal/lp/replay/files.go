package replay

import (
	"context"
	"errors"
	"slices"

	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/notes"
)

// Plan says which program runs the files of a command.
type Plan struct {
	// BuiltIn passes over any source in the files.
	BuiltIn bool
	// Source, if set, is the program for the data in every file.
	Source *job.Source
	// Core, unless it is zero, is the machine that a compiled program must fit.
	Core int
}

// Load returns the compiled program for a file, with its data, or nil for the built-in
// program. It gives the notes on the source, and the errors of one that is passed over.
func (p *Plan) Load(stream *intake.Stream, say *notes.Writer) (*job.Source, *job.Data, error) {
	if p.Source != nil {
		data, err := p.dataForSource(stream)
		return p.Source, data, err
	}
	if p.BuiltIn {
		return nil, nil, nil
	}
	choice, err := Choose(stream)
	for _, note := range choice.PassedOver {
		say.Tell(note)
	}
	if choice.Source == nil {
		return nil, nil, err
	}
	if err := p.Admit(choice.Source, say); err != nil {
		return nil, nil, err
	}
	return choice.Source, DataIn(stream, choice.Source), nil
}

// dataForSource passes over a file's own program, since a whole job may be given for the sake of its data.
func (p *Plan) dataForSource(stream *intake.Stream) (*job.Data, error) {
	if stream.HasSource() {
		own, err := stream.Compile()
		if err != nil {
			return nil, err
		}
		if own.IsWhole() {
			stream.Notes.Add(notes.In(stream.Name).Note("source cards",
				"its own source cards are passed over for those of --source"))
			return own.DataIn(stream.File, true), nil
		}
	}
	return p.Source.DataIn(stream.File, false), stream.Err()
}

// Admit refuses a source that did not compile or cannot fit, and gives its notes.
func (p *Plan) Admit(source *job.Source, say *notes.Writer) error {
	err := source.Err()
	if err == nil && p.Core != 0 {
		err = source.HoldTo(p.Core)
	}
	say.Write(&source.Notes)
	return err
}

// Runner runs files in order, each with its own source or with the built-in program.
type Runner struct {
	Plan
	Queue *job.Queue
	Decks FeedOptions
	Jobs  job.Options
}

// Run returns an error only if writing failed or the context ended. The queue counts what else went wrong.
func (r *Runner) Run(ctx context.Context, streams []*intake.Stream) error {
	for {
		// Plain decks share the processors, up to the next file that has source.
		err := r.Queue.Run(ctx, func(yield func(job.Feed) bool) {
			for len(streams) > 0 && r.Source == nil && (r.BuiltIn || !streams[0].HasSource()) {
				if !yield(Feed(streams[0], r.Decks)) {
					return
				}
				streams = streams[1:]
			}
		})
		if err != nil || len(streams) == 0 {
			return err
		}
		jobFollows, err := r.runJob(ctx, streams[0])
		if _, ok := errors.AsType[*notes.Note](err); ok {
			r.Queue.Notes.Refuse(err)
			r.Queue.Refused = true
		} else if err != nil {
			return err
		}
		if !jobFollows {
			streams = streams[1:]
		}
	}
}

func (r *Runner) runJob(ctx context.Context, stream *intake.Stream) (jobFollows bool, err error) {
	source, data, err := r.Load(stream, r.Queue.Notes)
	switch {
	case err != nil:
		return false, err
	case source == nil:
		return false, r.Queue.Run(ctx, slices.Values([]job.Feed{Feed(stream, r.Decks)}))
	}
	options := r.Jobs
	// A long batch under --source is not run twice for the sake of its notes alone.
	if r.Source == nil || !stream.Batch || r.Decks.JSON || r.Decks.Watch != nil {
		options.Twin = twin(stream, r.Decks)
	}
	if r.Decks.Watch != nil {
		options.NoTwin = "--explain has nothing to say: it knows the paper of " + stream.Setup.Title +
			"'s program, and this job printed another"
	}
	err = r.Queue.RunSource(ctx, source, data, options)
	return err == nil && data.JobFollows, err
}
