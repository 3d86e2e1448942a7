package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"os"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/internal/lp/byhand/costs"
	"github.com/lp68/lp68/internal/lp/byhand/handout"
	"github.com/lp68/lp68/internal/lp/byhand/survey"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/modelfile"
)

// handoutFlags are shared by tableau, transport and assign.
type handoutFlags struct {
	output   string
	decimals int
}

func (f *handoutFlags) addTo(cmd *cobra.Command) {
	f.output = "text"
	addChoice(cmd, &f.output, "output", "what to write", "text", "markdown", "latex", "json")
	cmd.Flags().IntVar(&f.decimals, "decimals", 0, "show numbers rounded to `N` decimals, not as fractions")
}

func (f *handoutFlags) rounding(cmd *cobra.Command) (handout.Decimals, error) {
	switch {
	case !cmd.Flags().Changed("decimals"):
		return handout.Fractions, nil
	case f.decimals < 0 || f.decimals > 50:
		return 0, errors.New("--decimals is from 0 to 50")
	}
	return handout.Decimals(f.decimals), nil
}

// solution is a worked transportation or assignment table. It is also the object that --output json writes.
type solution interface {
	Handout(handout.Decimals) iter.Seq[handout.Section]
}

// costFlags are shared by transport and assign.
type costFlags struct {
	handoutFlags
	model.Options
	tables   survey.Collection
	example  string
	maximize bool
}

// costCommand gives a command its flags, and makes it read a table, work it and write the solution.
func costCommand[S solution](
	c *console, cmd *cobra.Command, tables survey.Collection,
	work func(context.Context, *model.CostTable, bool) (S, error),
) *cobra.Command {
	f := costFlags{tables: tables, Options: model.Options{Decimal: "auto"}}
	f.addTo(cmd)
	cmd.Long += fmt.Sprintf("\n\nA table may have up to %d rows and %[1]d columns of costs.", costs.MaxSide)
	cmd.Args = atMostOne("table")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		decimals, err := f.rounding(cmd)
		if err != nil {
			return err
		}
		table, err := f.read(paths)
		if err != nil {
			return err
		}
		c.notes.Write(&table.Notes)
		if !cmd.Flags().Changed("max") {
			f.maximize = table.Maximize
			c.notes.Write(&table.SenseNotes)
		}
		worked, err := work(cmd.Context(), table, f.maximize)
		if err != nil {
			return err
		}
		if f.output == "json" {
			return json.NewEncoder(c.out).Encode(worked)
		}
		return handout.Write(cmd.Context(), c.out, f.output, worked.Handout(decimals))
	}
	return cmd
}

func (f *costFlags) addTo(cmd *cobra.Command) {
	f.handoutFlags.addTo(cmd)
	addChoice(cmd, &f.Decimal, "decimal", "the decimal mark in the file", "auto", "point", "comma")
	cmd.Flags().BoolVar(&f.maximize, "max", false, "seek the greatest total, as when the top left cell says max")
	cmd.Flags().StringVar(&f.example, "example", "", "take the example `NAME` in place of a file: "+f.tables.Names())
	var names []cobra.Completion
	for _, example := range f.tables.Examples {
		names = append(names, cobra.CompletionWithDesc(example.Name, example.Shows))
	}
	complete(cmd, "example", cobra.FixedCompletions(names, cobra.ShellCompDirectiveNoFileComp))
}

// read returns the example, the file or what is piped in.
func (f *costFlags) read(paths []string) (*model.CostTable, error) {
	switch {
	case f.example != "" && len(paths) > 0:
		return nil, errors.New("give a table or --example, not both")
	case f.example != "":
		return f.tables.Find(f.example)
	case len(paths) == 0 && isTerminal(os.Stdin):
		return nil, errors.New("give a table: a path, - for standard input, or --example " + f.tables.Names())
	}
	name, file := openInput(append(paths, "-")[0])
	text, doubts, err := modelfile.Text(name, file)
	if err != nil {
		return nil, err
	}
	table, err := f.tables.Read(name, text, f.Options)
	if err == nil {
		table.Notes.Merge(&doubts)
	}
	return table, err
}
