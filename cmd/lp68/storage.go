package main

import (
	"errors"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/view/storagemap"
)

type storageFlags struct {
	deckFlags
	output string
}

func storageCommand(c *console) *cobra.Command {
	f := storageFlags{output: "text"}
	cmd := &cobra.Command{
		Use:   "storage [JOB]",
		Short: "Show how much of the machine's storage a program takes",
		Long: `The 1620 stored 20,000, 40,000 or 60,000 decimal digits. Storage shows how many
of them each part of a program takes.

For a FORTRAN job, the variables are counted exactly and the instructions are
estimated. Without a job, it shows a built-in program, whose table of numbers
you can resize with --dimension. If the program does not fit, the exit status
is 2.`,
		Example: `  lp68 storage
  lp68 storage --dimension 15x15 --core 40000
  lp68 storage --example hilbert`,
		Args: atMostOne("job"),
		RunE: func(cmd *cobra.Command, paths []string) error {
			if len(paths) > 0 || f.example != "" {
				return f.mapFile(cmd, c, paths)
			}
			setup, err := f.setup(examples.Example{})
			if err != nil {
				return err
			}
			return f.mapBuiltIn(c, setup)
		},
	}
	f.addInputTo(cmd)
	addChoice(cmd, &f.output, "output", "what to write", "text", "json")
	return cmd
}

func (f *storageFlags) write(c *console, m *storagemap.Map) error {
	if f.output == "json" {
		return c.printJSON(m)
	}
	return c.print(m.Text())
}

func (f *storageFlags) mapBuiltIn(c *console, setup programs.Setup) error {
	if err := f.write(c, storagemap.Of(setup)); err != nil {
		return err
	}
	return setup.Fit()
}

func (f *storageFlags) mapFile(cmd *cobra.Command, c *console, paths []string) error {
	streams, err := f.streams(paths)
	if err != nil {
		return err
	}
	stream := streams[0]
	if !stream.HasSource() || asksForBuiltIn(cmd) {
		if err := stream.Err(); err != nil {
			return err
		}
		c.notes.Say("%s is taken as data for the built-in program, so this is that program's storage", stream.Name)
		return f.mapBuiltIn(c, stream.Setup)
	}
	source, err := stream.Compile()
	if err != nil {
		return err
	}
	if source.Program == nil {
		return source.Err()
	}
	c.notes.Write(&source.Notes)
	core, _ := strconv.Atoi(f.core) // one of the choices, or empty for zero
	m := storagemap.OfJob(source, core)
	if err := f.write(c, m); err != nil || m.Fits {
		return err
	}
	return errors.New("by the estimate, the job does not fit that machine")
}
