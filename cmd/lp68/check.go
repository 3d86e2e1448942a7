package main

import (
	"context"
	"errors"
	"math"
	"os"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/golden"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/check/against"
	"github.com/lp68/lp68/internal/lp/check/published"
)

type checkFlags struct {
	deckFlags
	jobFlags
	model           modelFlags
	tolerance       float64
	json, bulletin  bool
	against, output string
}

func checkCommand(c *console) *cobra.Command {
	f := checkFlags{output: "text"}
	cmd := &cobra.Command{
		Use:   "check [DECK|MODEL|JOB]...",
		Short: "Compare a run with the true answer, the bulletin, or a solver's output",
		Long: `The 1620 kept only eight digits, so its answer to a linear program is sometimes
wrong. Check runs each deck, solves the same problem in exact fractions, and
gives one of these verdicts:

  agrees          the run has the true answer
  wrong-outcome   the run is wrong about whether there is a best plan at all
  wrong-optimum   the run's plan is not the best, or breaks a constraint
  endless         the run was stopped by --max-pivots

For a wrong run, it names the step that went wrong. The exit status is 0 only if
every run agrees.

Check also takes a model, which is a problem in an LP, MPS or CSV file, and
makes the deck itself. Given a FORTRAN job, or a deck with --source, it compiles
the source and compares what that prints with the true answer. The job's data
must be a deck for the program that --program names.

--against compares another answer with the run and with the true one. Its file
may be a printout, a solution file of glpsol, HiGHS, Cbc, Clp or lp_solve, or a
list with a name and a value on each line.`,
		Example: `  lp68 check --example roundoff-false-contradiction
  lp68 check farm.lp --against solution.txt
  lp68 check --bulletin`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			if f.json && f.output != "json" && cmd.Flags().Changed("output") {
				return errors.New("--json means --output json, so it does not go with --output " + f.output)
			}
			f.json = f.json || f.output == "json"
			return f.check(cmd, c, paths)
		},
	}
	f.deckFlags.addTo(cmd)
	f.jobFlags.addTo(cmd)
	f.addLegendTo(cmd)
	f.addBatchTo(cmd)
	f.addModelTo(cmd)
	addChoice(cmd, &f.output, "output", "what to write", "text", "json")
	flags := cmd.Flags()
	flags.BoolVar(&f.json, "json", false, "the same as --output json")
	flags.Float64Var(&f.tolerance, "tolerance", check.DefaultTolerance,
		"the error allowed, as a `FRACTION` of the true optimum, or of 1 if that is more")
	flags.BoolVar(&f.bulletin, "bulletin", false, "compare lp68 with the figures in the bulletin and other sources")
	flags.StringVar(&f.against, "against", "", "also compare the printout or the solver's answer in `FILE`")
	return cmd
}

func (f *checkFlags) check(cmd *cobra.Command, c *console, paths []string) error {
	ctx := cmd.Context()
	switch {
	case f.tolerance < 0 || math.IsNaN(f.tolerance) || math.IsInf(f.tolerance, 0):
		return errors.New("--tolerance is a number that is not negative, like 1e-4")
	case f.bulletin && (len(paths) > 0 || f.example != "" || f.against != ""):
		return errors.New("--bulletin replays its own decks, and takes no other")
	case f.bulletin:
		return f.checkPublished(ctx, c)
	case f.source != "" && (f.against != "" || f.bulletin):
		return errors.New("--source makes the printout that is compared, so it does not go with --against or " +
			"--bulletin")
	case f.against != "" && f.batch:
		return errors.New("--against compares one deck, so it does not go with --batch")
	case f.against == "-" && f.example == "" && (len(paths) == 0 || paths[0] == "-"):
		return errors.New("the deck and the file for --against cannot both come from standard input")
	}
	if len(paths) == 0 && f.example == "" && f.source == "" && !isTerminal(os.Stdin) {
		paths = []string{"-"}
	}
	if f.against != "" {
		return f.checkAgainst(ctx, c, paths)
	}
	return f.checkEach(cmd, c, paths)
}

func (f *checkFlags) options() check.Options {
	return check.Options{Tolerance: f.tolerance, Legend: f.names}
}

func (f *checkFlags) write(c *console, text string, object any) error {
	if f.json {
		return c.printJSON(object)
	}
	return c.print(text)
}

func (f *checkFlags) checkEach(cmd *cobra.Command, c *console, paths []string) error {
	k := checker{checkFlags: f, console: c, cmd: cmd}
	err := k.checkFiles(cmd.Context(), paths)
	c.notes.Progress("")
	tally := k.tally
	tally.Refused += f.refusedDecks
	switch {
	case err != nil || !f.batch:
		return err
	case f.json:
		c.notes.Say("%v", &tally)
		return nil
	}
	return c.print(tally.String() + "\n")
}

func (f *checkFlags) checkAgainst(ctx context.Context, c *console, paths []string) error {
	d, err := f.onlyDeckOrModel(c, paths)
	if err != nil {
		return err
	}
	name, theirs, err := readText(f.against)
	if err != nil {
		return err
	}
	report, comparison, err := against.Compare(ctx, d, f.options(), name, theirs)
	if err != nil {
		return err
	}
	if report.Verdict != check.Agrees || !comparison.Agrees() {
		c.raiseStatus(untrusted)
	}
	return f.write(c, report.Grounds()+"\n"+comparison.Report(), against.JSON(report, comparison))
}

func (f *checkFlags) checkPublished(ctx context.Context, c *console) error {
	figures, err := published.Check(ctx, golden.Figures)
	if err != nil {
		return err
	}
	agrees := published.AllHold(figures)
	if !agrees {
		c.raiseStatus(untrusted)
	}
	return f.write(c, published.Text(figures), map[string]any{"agrees": agrees, "figures": figures})
}
