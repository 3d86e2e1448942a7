package main

import (
	"cmp"
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/web"
	"github.com/lp68/lp68/internal/web/playback"
)

// writePlayer carries out run --output html.
func (f *runFlags) writePlayer(cmd *cobra.Command, c *console, paths []string) error {
	if f.batch || len(paths) > 1 {
		return errors.New("--output html plays one deck, so it takes one file and no --batch")
	}
	work, err := f.prepare(cmd, c, &f.deckFlags, paths)
	if err != nil {
		return err
	}
	var example string
	if f.example != "" && f.source == "" { // the page's words on an example are not true of another program
		example = work.streams[0].Name
		f.names = cmp.Or(f.names, web.ExampleLegend(example))
	}
	show, err := f.record(cmd.Context(), work, c.notes)
	if err != nil {
		return err
	}
	c.notes.Write(&show.Remarks)
	if show.Err != nil {
		return show.Err
	}
	if show.Untrusted {
		c.raiseStatus(untrusted)
	}
	if show.Run.Cut != "" {
		c.notes.Say("%s", show.Run.Cut)
	}
	return web.WriteSaved(c.out, show, example)
}

func (f *runFlags) record(ctx context.Context, work *work, say *notes.Writer) (*playback.Show, error) {
	source, data, err := work.Load(work.streams[0], say)
	switch {
	case err != nil:
		return nil, err
	case source == nil:
		return playback.Record(ctx, work.streams[0], f.names)
	}
	options := playback.JobOptions{Operator: work.operator, Core: work.Core, Legend: f.names}
	return playback.RecordJob(ctx, source, data, options)
}
