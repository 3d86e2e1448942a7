package main

import (
	"github.com/spf13/cobra"

	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/model/export"
	"github.com/lp68/lp68/internal/lp/model/legend"
)

func exportCommand(c *console) *cobra.Command {
	var flags deckFlags
	output := "lp"
	writers := map[string]func(*exact.Problem, *legend.Legend) string{
		"lp": export.LP, "mps": export.MPS, "csv": export.CSV,
	}
	cmd := &cobra.Command{
		Use:   "export DECK",
		Short: "Write a deck's problem for today's solvers",
		Long: `Export writes the problem on a deck as a file that a solver or a spreadsheet
can open: CPLEX LP, MPS or CSV. With --legend it uses the model's own names.`,
		Example: `  lp68 export --example bulletin-maximum --output lp > example.lp
  lp68 export farm.deck --legend farm.legend --output csv`,
		Args: atMostOne("deck"),
		RunE: func(_ *cobra.Command, paths []string) error {
			problem, err := flags.onlyProblem(c, paths)
			if err != nil {
				return err
			}
			if output == "mps" && !problem.Minimizes {
				c.notes.Say("MPS has no standard way to ask for a maximum, " +
					"so tell the solver, as in glpsol --max --freemps FILE")
			}
			return c.print(writers[output](problem, flags.names))
		},
	}
	flags.addTo(cmd)
	flags.addLegendTo(cmd)
	addChoice(cmd, &output, "output", "the form to write", "lp", "mps", "csv")
	addChoice(cmd, &output, "to", "another name for --output", "lp", "mps", "csv")
	return cmd
}
