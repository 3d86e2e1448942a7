package main

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/view/trace"
)

type traceFlags struct {
	deckFlags
	jobFlags
	trace.Options
	level, output string
}

func traceCommand(c *console) *cobra.Command {
	f := traceFlags{level: "statements", output: "text"}
	cmd := &cobra.Command{
		Use:   "trace DECK|JOB",
		Short: "Show a run statement by statement",
		Long: `For a FORTRAN job, trace shows each source card as it is carried out, with the
values that it set or the way that it jumped.

For a deck, it describes each statement of the built-in program. Statements have
the numbers of the published listing, and 8+1 means the first statement after
number 8.

--level pivots shows only the program's decisions, and its table of numbers
after each pivot (one step from a plan to the next). It always uses the built-in
program.`,
		Example: `  lp68 trace --example field-areas
  lp68 trace --example bulletin-minimum --level pivots`,
		Args: atMostOne("deck"),
		RunE: func(cmd *cobra.Command, paths []string) error {
			f.JSON, f.PivotsOnly = f.JSON || f.output == "json", f.level == "pivots"
			if f.PivotsOnly && f.source != "" {
				return errors.New("only a built-in program knows what a pivot is, so --level pivots takes no --source")
			}
			work, err := f.prepare(cmd, c, &f.deckFlags, paths)
			if err != nil {
				return err
			}
			work.BuiltIn, f.Legend = work.BuiltIn || f.PivotsOnly, f.names
			return f.trace(cmd.Context(), c, work)
		},
	}
	f.deckFlags.addTo(cmd)
	f.jobFlags.addTo(cmd)
	f.addLegendTo(cmd)
	f.addBatchTo(cmd)
	addChoice(cmd, &f.level, "level", "how much to show", "statements", "pivots")
	addChoice(cmd, &f.output, "output", "what to write", "text", "json")
	cmd.Flags().BoolVar(&f.JSON, "json", false, "the same as --output json, which has one object a line")
	return cmd
}

func (f *traceFlags) trace(ctx context.Context, c *console, work *work) error {
	source, data, err := work.Load(work.streams[0], c.notes)
	if err != nil {
		return err
	}
	if source != nil {
		if err := f.traceJob(ctx, c, source, data, work.operator); err != nil || !data.JobFollows {
			return err
		}
		return f.trace(ctx, c, work)
	}
	return f.eachDeckOf(c, work.streams[0], func(d *intake.Deck) error {
		run, err := trace.Write(ctx, c.out, d, f.Options)
		if err == nil {
			c.notes.Write(&run.Notes)
			if !run.Trusted() {
				c.raiseStatus(untrusted)
			}
		}
		return err
	})
}

func (f *traceFlags) traceJob(
	ctx context.Context, c *console, source *job.Source, data *job.Data, operator job.Operator,
) error {
	for {
		run, err := trace.WriteJob(ctx, c.out, source, data, operator, f.Options)
		c.notes.Write(&run.Notes)
		if !run.Trusted() {
			c.raiseStatus(untrusted)
		}
		if err != nil || !run.Another {
			return err
		}
	}
}
