package main

import (
	"github.com/spf13/cobra"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/byhand"
)

func tableauCommand(c *console) *cobra.Command {
	var flags deckFlags
	var options byhand.Options
	var look handoutFlags
	rule, layout := "bulletin", "compact"
	cmd := &cobra.Command{
		Use:   "tableau DECK",
		Short: "Work a deck's problem table by table, in exact fractions",
		Long: `Tableau states a deck's problem in words, and then solves it by the simplex
method, showing every table as the sources work it by hand. A star marks the
pivot, the number on which the next table is built. Q is the quotient that
chose it, and a remark under each table gives the rule.`,
		Example: `  lp68 tableau --example bulletin-maximum
  lp68 tableau --example memo-nutrition --rule dual --decimals 1
  lp68 tableau --example gerber --pivot 103,1 --output markdown`,
		Args: atMostOne("deck"),
		RunE: func(cmd *cobra.Command, paths []string) error {
			decimals, err := look.rounding(cmd)
			if err != nil {
				return err
			}
			problem, err := flags.onlyProblem(c, paths)
			if err != nil {
				return err
			}
			options.Dual, options.Full = rule == "dual", layout == "full"
			options.Decimals, options.MaxPivots, options.Legend = decimals, flags.maxPivots, flags.names
			outcome, err := byhand.Write(cmd.Context(), c.out, problem, options, look.output)
			if outcome == emulator.Endless {
				c.raiseStatus(untrusted)
			}
			return err
		},
	}
	flags.addTo(cmd)
	flags.addLegendTo(cmd)
	addChoice(cmd, &rule, "rule", "the rule that chooses pivots", "bulletin", "dual")
	addChoice(cmd, &layout, "layout", "the table's form", "compact", "full")
	look.addTo(cmd)
	cmd.Flags().StringArrayVar(&options.Pivots, "pivot", nil, "pivot first at `ROW,COLUMN`, by labels; may be repeated")
	return cmd
}
