package main

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes/english"
)

func examplesCommand(c *console) *cobra.Command {
	var program string
	output := "text"
	cmd := &cobra.Command{
		Use:   "examples [NAME]",
		Short: "List the decks and jobs that ship with lp68, or print one",
		Long: `Without a name, examples lists each deck and each FORTRAN job, and says what it
shows. With a name, it prints the cards, so that you can save and change them.
Other commands take these names after --example.`,
		Example: `  lp68 examples
  lp68 examples bulletin-maximum > mine.deck`,
		Args: atMostOne("name"), ValidArgsFunction: completeExample,
		RunE: func(_ *cobra.Command, names []string) error {
			if len(names) == 0 {
				return listExamples(c, program, output == "json")
			}
			example, err := findExample(program, names[0])
			if err != nil {
				return err
			}
			if output == "json" {
				return c.printJSON(describeExample(example))
			}
			flags := flagsOf(example)
			if flags != "" {
				c.notes.Say("as a file, this deck needs %s", flags)
			}
			return c.print(example.Deck)
		},
	}
	addChoice(cmd, &program, "program", "only this program's decks", programs.Names()...)
	addChoice(cmd, &output, "output", "what to write", "text", "json")
	return cmd
}

// flagsOf returns those that an example needs as a file.
func flagsOf(example examples.Example) string {
	on := slices.Index(example.Switches[:], true)
	if on >= 0 {
		return fmt.Sprint("--switch ", on+1)
	}
	return programs.Flags(example.Program, example.Dimension, example.Core)
}

func describeExample(example examples.Example) map[string]string {
	return map[string]string{
		"name": example.Name, "program": cmp.Or(example.Program, "fortran"), "flags": flagsOf(example),
		"shows": example.Shows, "source": example.Source, "cards": example.Deck,
	}
}

func listExamples(c *console, program string, asJSON bool) error {
	var rows [][]string
	for _, example := range allExamples() {
		if program != "" && program != example.Program {
			continue
		}
		if !asJSON {
			rows = append(rows, []string{example.Name, fmt.Sprintf("%s (%s)", example.Shows, example.Source)})
		} else if err := c.printJSON(describeExample(example)); err != nil {
			return err
		}
	}
	return c.print(english.Columns(rows, "l"))
}
