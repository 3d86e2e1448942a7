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
method, as a student would on paper. It shows every table in exact fractions.

A star marks the pivot, which is the number whose row and column change places
to make the next table. Q is a row's constant divided by its number in the
pivot's column, and it decides which row is taken. A remark under each table
gives the reason for the choice.`,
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
	cmd.Flags().StringArrayVar(&options.Pivots, "pivot", nil,
		"choose a pivot by its labels, `ROW,COLUMN`; may be repeated")
	return cmd
}
