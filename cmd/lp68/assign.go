package main

import (
	"github.com/spf13/cobra"

	"github.com/lp68/lp68/internal/lp/byhand/assign"
	"github.com/lp68/lp68/internal/lp/byhand/survey"
)

func assignCommand(c *console) *cobra.Command {
	return costCommand(c, &cobra.Command{
		Use:   "assign TABLE",
		Short: "Find the cheapest way to give people jobs, table by table",
		Long: `Assign gives each row a column of its own, as when people are given jobs, for
the least total cost. It shows every table of the Hungarian method in exact
fractions. That method subtracts from rows and columns until each row has a zero
in a column of its own.

TABLE is a file, or - for standard input. It has the cost of each pair, and
need not be square. The names are optional. An empty cost or a dash is a
forbidden pair.

  ,cut,sew,press
  A,9,2,7
  B,6,4,-
  C,5,8,1

The method draws lines through the zeros. In its tables, a - after a number
stands for a line across, a | for a line down, and a + for both.`,
		Example: `  lp68 assign --example survey
  lp68 assign scores.csv --max --output markdown`,
	}, survey.Assignment, assign.Work)
}
