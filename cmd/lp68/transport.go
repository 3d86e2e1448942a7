package main

import (
	"github.com/spf13/cobra"

	"github.com/lp68/lp68/internal/lp/byhand/survey"
	"github.com/lp68/lp68/internal/lp/byhand/transport"
)

func transportCommand(c *console) *cobra.Command {
	return costCommand(c, &cobra.Command{
		Use:   "transport TABLE",
		Short: "Find the cheapest way to ship goods, table by table",
		Long: `Transport finds the cheapest way to send goods from origins to destinations,
and shows every table of the stepping-stone method in exact fractions.

TABLE is a file, or - for standard input. It has the cost of a unit on each
route, the supplies in its last column and the demands in its last row. The
names are optional. An empty cost or a dash is a forbidden route.

  ,Leeds,York,Hull,supply
  North,9,7,10,100
  South,3,4,5,80
  demand,60,70,40,

Each step brings in the unused route that saves the most for each unit. Of
routes that save the same, it takes the one furthest left, and then the one
furthest up.`,
		Example: `  lp68 transport --example survey
  lp68 transport freight.csv --output latex > handout.tex`,
	}, survey.Transport, transport.Work)
}
