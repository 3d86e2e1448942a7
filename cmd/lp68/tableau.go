package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/byhand"
)

func tableauCommand(c *console) *cobra.Command {
	var flags deckFlags
	var options byhand.Options
	rule, layout, output := "bulletin", "compact", "text"
	cmd := &cobra.Command{
		Use:   "tableau DECK",
		Short: "Work a deck's problem table by table, in exact fractions",
		Long: `Tableau shows every table of a solution as the sources work it by hand, with
the quotients Q, a star on the pivot, and the rule that chose it.`,
		Example: `  lp68 tableau --example bulletin-maximum
  lp68 tableau --example memo-nutrition --rule dual --decimals 1
  lp68 tableau --example gerber --pivot 103,1 --output markdown`,
		Args: atMostOne("deck"),
		RunE: func(cmd *cobra.Command, paths []string) error {
			if !cmd.Flags().Changed("decimals") {
				options.Decimals = -1
			} else if options.Decimals < 0 || options.Decimals > 50 {
				return errors.New("--decimals is from 0 to 50")
			}
			problem, err := flags.onlyProblem(c, paths)
			if err != nil {
				return err
			}
			options.Dual, options.Full, options.MaxPivots, options.Legend = rule == "dual", layout == "full", flags.maxPivots, flags.names
			outcome, err := byhand.Write(cmd.Context(), c.out, problem, options, output)
			c.worsen(untrusted, outcome == emulator.Endless)
			return err
		},
	}
	flags.addTo(cmd)
	flags.addLegendTo(cmd)
	addChoice(cmd, &rule, "rule", "the rule that chooses pivots", "bulletin", "dual")
	addChoice(cmd, &layout, "layout", "the table's form", "compact", "full")
	addChoice(cmd, &output, "output", "what to write", "text", "markdown", "latex")
	cmd.Flags().StringArrayVar(&options.Pivots, "pivot", nil, "pivot first at `ROW,COLUMN`, by labels; may be repeated")
	cmd.Flags().IntVar(&options.Decimals, "decimals", 0, "round to `N` decimals in place of fractions")
	return cmd
}
