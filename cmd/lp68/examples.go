package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes/english"
)

func examplesCommand(c *console) *cobra.Command {
	var program string
	cmd := &cobra.Command{
		Use:   "examples [NAME]",
		Short: "List the decks that ship with lp68, or print one",
		Example: `  lp68 examples
  lp68 examples bulletin-maximum > mine.deck`,
		Args: atMostOne("name"), ValidArgsFunction: completeExample,
		RunE: func(_ *cobra.Command, names []string) error {
			if len(names) == 0 {
				return c.print(exampleList(program))
			}
			example, err := findExample(program, names[0])
			if err != nil {
				return err
			}
			if flags := programs.Flags(example.Program, example.Dimension, example.Core); flags != "" {
				c.notes.Say("as a file, this deck needs %s", flags)
			}
			return c.print(example.Deck)
		},
	}
	addChoice(cmd, &program, "program", "only this program's decks", programs.Names()...)
	return cmd
}

func exampleList(program string) string {
	var rows [][]string
	for _, example := range examples.All() {
		if program == "" || program == example.Program {
			rows = append(rows, []string{example.Name, fmt.Sprintf("%s (%s)", example.Shows, example.Source)})
		}
	}
	return english.Columns(rows, "l")
}
