package replay

import (
	"context"
	"encoding/json"
	"io"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/model/legend"
)

// FeedOptions say what each task writes.
type FeedOptions struct {
	// JSON asks for a line of JSON in place of the paper.
	JSON bool
	// Clock asks for an estimate of the 1620's time.
	Clock bool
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
	return func(ctx context.Context, out *job.Output) error {
		defer d.Release()
		if feed.JSON {
			out.Printer = formats.NewPrinter(io.Discard, formats.Paper)
		} else if !out.First && (stream.Batch || d.Number == 1) {
			out.Printer.Eject()
		}
		report, err := runDeck(ctx, d, out, stream.Legend, feed)
		if report == nil {
			return err
		}
		return json.NewEncoder(out).Encode(report)
	}
}

// runDeck prints a deck's paper, and leaves its notes in out. It returns a report if JSON is asked for.
func runDeck(
	ctx context.Context, d *intake.Deck, out *job.Output, names *legend.Legend, feed FeedOptions,
) (*report, error) {
	out.Notes.Merge(&d.Notes)
	options := Options{Legend: names}
	var watcher Watcher
	if feed.Watch != nil {
		watcher = feed.Watch(d)
		options.OnPivot = watcher.OnPivot
	}
	if feed.Clock {
		options.Clock = new(emulator.Clock)
	}
	var r *report
	if feed.JSON {
		r = newReport(d, &options)
	}
	run, err := Replay(ctx, d, out.Printer, options)
	if err != nil {
		return nil, err
	}
	out.Notes.Merge(&run.Notes)
	out.Untrusted = out.Untrusted || !run.Trusted()
	if watcher != nil {
		text, err := watcher.Explain(ctx, run)
		if err != nil {
			return nil, err
		}
		out.Explanation += text
	}
	if feed.Clock {
		out.Explanation += job.DescribeClock(d.Title(), options.Clock)
	}
	if feed.JSON {
		r.finish(run, options)
	}
	return r, nil
}
