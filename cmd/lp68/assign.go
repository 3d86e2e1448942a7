package main

import (
	"github.com/spf13/cobra"

	"github.com/lp68/lp68/internal/lp/byhand/assign"
	"github.com/lp68/lp68/internal/lp/byhand/survey"
)

func assignCommand(c *console) *cobra.Command {
	return costCommand(c, &cobra.Command{
		Use:   "assign TABLE",
		Short: "Work an assignment table by the Hungarian method",
		Long: `Assign gives each row a column of its own, as when people are given jobs, for
the least total cost. It shows the reduction of rows and columns, the fewest
lines that cover the zeros, and each adjustment, in exact fractions.

TABLE is a file, or - for standard input. It has the cost of each pair, and
need not be square. The names are optional. An empty cost or a dash is a
forbidden pair.

  ,cut,sew,press
  A,9,2,7
  B,6,4,-
  C,5,8,1

After a number, - stands for a line across, | for a line down, and + for both.`,
		Example: `  lp68 assign --example survey
  lp68 assign scores.csv --max --output markdown`,
	}, survey.Assignment, assign.Work)
}
