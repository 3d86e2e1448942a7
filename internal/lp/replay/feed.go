package replay

import (
	"context"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/intake"
)

// FeedOptions say what each task writes.
type FeedOptions struct {
	// JSON asks for a line of JSON in place of the paper.
	JSON bool
	// Watch, if set, returns a watcher for one deck's run.
	Watch func(*intake.Deck) Watcher
}

// Watcher follows the pivots of a run, and then explains it on standard error.
type Watcher interface {
	OnPivot(emulator.Pivot)
	Explain(context.Context, *Run) (string, error)
}

// Feed returns a stream's decks as tasks for a [job.Queue].
func Feed(stream *intake.Stream, options FeedOptions) job.Feed {
	tasks := func(yield func(job.Task, error) bool) {
		for d, err := range stream.Decks() {
			if err != nil && d != nil {
				stream.Closing.Merge(&d.Notes)
			}
			if !yield(task(stream, d, options), err) {
				return
			}
		}
	}
	return job.Feed{File: stream.File, Tasks: tasks, Notes: &stream.Closing}
}

func task(stream *intake.Stream, d *intake.Deck, feed FeedOptions) job.Task {
	return func(ctx context.Context, out *job.Output) (err error) {
		defer d.Release()
		out.Notes.Merge(&d.Notes)
		options := Options{Legend: stream.Legend}
		var watcher Watcher
		if feed.Watch != nil {
			watcher = feed.Watch(d)
			options.OnPivot = watcher.OnPivot
		}
		var run *Run
		if feed.JSON {
			run, err = writeJSON(ctx, out, d, options)
		} else {
			if !out.First && (stream.Batch || d.Number == 1) {
				out.Printer.Eject()
			}
			run, err = Replay(ctx, d, out.Printer, options)
		}
		if err != nil {
			return err
		}
		out.Notes.Merge(&run.Notes)
		out.Untrusted = out.Untrusted || !run.Trusted()
		if watcher == nil {
			return nil
		}
		text, err := watcher.Explain(ctx, run)
		out.Explanation += text
		return err
	}
}
