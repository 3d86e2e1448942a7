package main

import (
	"cmp"
	"errors"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/replay"
)

type runFlags struct {
	deckFlags
	jobFlags
	output, punch  string
	explain, clock bool
}

func runCommand(c *console) *cobra.Command {
	f := runFlags{output: "paper"}
	cmd := &cobra.Command{
		Use:   "run [DECK|JOB]...",
		Short: "Run decks or FORTRAN jobs, and print what the 1620 prints",
		Long: `Run writes exactly what the 1620 prints to standard output, and lp68's own
warnings to standard error. --explain says what a deck's printout means.

A deck is a file of data cards for a built-in linear programming program. A job
is a file of FORTRAN II source cards followed by their data, and is compiled
first. Give - to read standard input. Each file is run afresh, with a page
break (a form feed) between printouts.

With --program, --dimension or --max-pivots, a job's source is not compiled, and
the built-in program runs the job's data.

--output asa keeps the first character of each line, which told the printer how
far to move the paper. --output json writes one object for each run, and
--output html writes a web page that plays the run.`,
		Example: `  lp68 run --example bulletin-maximum --explain
  lp68 run --example hilbert --clock
  lp68 run --source simplex.f --batch decks.txt`,
		RunE: func(cmd *cobra.Command, paths []string) error { return f.run(cmd, c, paths) },
	}
	f.deckFlags.addTo(cmd)
	f.jobFlags.addTo(cmd)
	f.addLegendTo(cmd)
	f.addBatchTo(cmd)
	addChoice(cmd, &f.output, "output", "what to write", "paper", "asa", "json", "html")
	flags := cmd.Flags()
	flags.BoolVar(&f.explain, "explain", false, "also give the answer in words, on standard error")
	flags.BoolVar(&f.clock, "clock", false, "also estimate how long a 1620 would take, on standard error")
	flags.StringVar(&f.punch, "punch", "", "write the cards that a job punches to `FILE`, in place of standard output")
	return cmd
}

func (f *runFlags) run(cmd *cobra.Command, c *console, paths []string) error {
	if f.output == "html" {
		if f.explain || f.clock || f.punch != "" {
			return errors.New("the player shows the answer, the clock and the punched cards by itself, " +
				"so --output html takes no --explain, --clock or --punch")
		}
		return f.writePlayer(cmd, c, paths)
	}
	if f.punch == "-" || isAmong(f.punch, append(paths, f.source, f.keyboard, f.legend)) {
		return errors.New("--punch needs a file of its own, apart from the input and standard output")
	}
	work, err := f.prepare(cmd, c, &f.deckFlags, paths)
	if err != nil {
		return err
	}
	isJSON := f.output == "json"
	runner := replay.Runner{
		Plan:  work.Plan,
		Queue: &job.Queue{Out: c.out, Notes: c.notes},
		Decks: replay.FeedOptions{JSON: isJSON, Clock: f.clock},
		Jobs:  job.Options{Operator: work.operator, JSON: isJSON, Clock: f.clock},
	}
	if f.output == "asa" {
		runner.Queue.Style = formats.ASA
	}
	if f.explain {
		runner.Decks.Watch = check.Explaining(f.names)
	}
	if f.punch != "" {
		runner.Jobs.Punch = job.NewPunch()
	}
	err = runner.Run(cmd.Context(), work.streams)
	if runner.Queue.Untrusted {
		c.raiseStatus(untrusted)
	}
	if runner.Queue.Refused {
		c.raiseStatus(refused)
	}
	if f.punch != "" && runner.Jobs.Punch.Used() {
		err = cmp.Or(runner.Jobs.Punch.Save(f.punch), err)
	} else if f.punch != "" {
		c.notes.Say("no job was run, so %s was not written", f.punch)
	}
	return err
}
