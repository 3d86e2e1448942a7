package main

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/replay"
	"github.com/lp68/lp68/internal/web"
	"github.com/lp68/lp68/internal/web/playback"
)

func runCommand(c *console) *cobra.Command {
	var flags deckFlags
	var explain bool
	output := "paper"
	cmd := &cobra.Command{
		Use:   "run [DECK...]",
		Short: "Replay decks, and print what the machine printed",
		Long: `Run replays each deck afresh, with a form feed between printouts.

--output asa keeps each record's carriage-control character; json gives one
object a deck; html gives a player for the run, as one file.

--explain adds the answer in words, on standard error.`,
		Example: `  lp68 run --example bulletin-maximum
  lp68 run --dimension 20x20 --core 40000 large.deck
  lp68 run --batch --output json decks.txt`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			if output == "html" && explain {
				return errors.New("the player explains the answer by itself, so --output html takes no --explain")
			}
			if output == "html" {
				return writePlayer(cmd.Context(), c, &flags, paths)
			}
			streams, err := flags.streams(paths)
			if err != nil {
				return err
			}
			queue := job.Queue{Out: c.out, Notes: c.notes}
			if output == "asa" {
				queue.Style = formats.ASA
			}
			options := replay.FeedOptions{JSON: output == "json"}
			if explain {
				options.Watch = check.Explaining(flags.names)
			}
			var feeds []job.Feed
			for _, stream := range streams {
				feeds = append(feeds, replay.Feed(stream, options))
			}
			tally, err := queue.Run(cmd.Context(), feeds)
			c.worsen(untrusted, tally.Untrusted)
			c.worsen(refused, tally.Refused)
			return err
		},
	}
	flags.addTo(cmd)
	flags.addLegendTo(cmd)
	flags.addBatchTo(cmd)
	addChoice(cmd, &output, "output", "what to write", "paper", "asa", "json", "html")
	cmd.Flags().BoolVar(&explain, "explain", false, "also give the answer in words, on standard error")
	return cmd
}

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
	c.worsen(untrusted, show.Untrusted)
	if show.Run.Cut != "" {
		c.notes.Say("%s", show.Run.Cut)
	}
	return web.WriteSaved(c.out, show)
}
