package replay

import (
	"context"

	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/intake"
)

// Feed returns a stream's decks as tasks for a [job.Queue]. Each writes its paper, or else a line of JSON.
func Feed(stream *intake.Stream, asJSON bool) job.Feed {
	tasks := func(yield func(job.Task, error) bool) {
		for d, err := range stream.Decks() {
			if err != nil && d != nil {
				stream.Closing.Merge(&d.Notes)
			}
			if !yield(task(stream, d, asJSON), err) {
				return
			}
		}
	}
	return job.Feed{File: stream.File, Tasks: tasks, Notes: &stream.Closing}
}

func task(stream *intake.Stream, d *intake.Deck, asJSON bool) job.Task {
	return func(ctx context.Context, out *job.Output) (err error) {
		defer d.Release()
		out.Notes.Merge(&d.Notes)
		var run *Run
		if asJSON {
			run, err = writeJSON(ctx, out, d, stream.Legend)
		} else {
			if !out.First && (stream.Batch || d.Number == 1) {
				out.Printer.Eject()
			}
			run, err = Replay(ctx, d, out.Printer, Options{Legend: stream.Legend})
		}
		if err != nil {
			return err
		}
		out.Notes.Merge(&run.Notes)
		out.Untrusted = out.Untrusted || !run.Trusted()
		return nil
	}
}
