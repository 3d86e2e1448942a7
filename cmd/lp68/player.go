package main

import (
	"context"
	"errors"

	"github.com/lp68/lp68/internal/web"
	"github.com/lp68/lp68/internal/web/playback"
)

func writePlayer(ctx context.Context, c *console, flags *deckFlags, paths []string) error {
	if flags.batch || len(paths) > 1 {
		return errors.New("--output html plays one deck, so it takes one file and no --batch")
	}
	streams, err := flags.streams(paths)
	if err != nil {
		return err
	}
	show, err := playback.Record(ctx, streams[0], flags.names)
	if err != nil {
		return err
	}
	c.notes.Write(&show.Remarks)
	if show.Refusal != nil {
		return show.Refusal
	}
	if show.Untrusted {
		c.raiseStatus(untrusted)
	}
	if show.Run.Cut != "" {
		c.notes.Say("%s", show.Run.Cut)
	}
	return web.WriteSaved(c.out, show)
}
