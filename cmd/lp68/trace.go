package main

import (
	"github.com/spf13/cobra"

	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/view/trace"
)

func traceCommand(c *console) *cobra.Command {
	var flags deckFlags
	var options trace.Options
	level := "statements"
	cmd := &cobra.Command{
		Use:   "trace DECK",
		Short: "Tell a run statement by statement",
		Long: `Trace tells each statement under its number in the listing, with its live values
and the way that it branched. 8+1 is the unnumbered statement after 8.`,
		Example: `  lp68 trace --example bulletin-maximum
  lp68 trace --example bulletin-minimum --level pivots`,
		Args: atMostOne("deck"),
		RunE: func(cmd *cobra.Command, paths []string) error {
			return flags.eachDeck(c, paths, func(d *intake.Deck) error {
				options.PivotsOnly, options.Legend = level == "pivots", flags.names
				run, err := trace.Write(cmd.Context(), c.out, d, options)
				if err == nil {
					c.notes.Write(&run.Notes)
					c.worsen(untrusted, !run.Trusted())
				}
				return err
			})
		},
	}
	flags.addTo(cmd)
	flags.addLegendTo(cmd)
	flags.addBatchTo(cmd)
	addChoice(cmd, &level, "level", "how much to tell", "statements", "pivots")
	cmd.Flags().BoolVar(&options.JSON, "json", false, "write one JSON object a line")
	return cmd
}
