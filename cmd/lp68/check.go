package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/golden"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/check/against"
	"github.com/lp68/lp68/internal/lp/check/published"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/notes"
)

type checkFlags struct {
	deckFlags
	tolerance      float64
	json, bulletin bool
	against        string
}

func checkCommand(c *console) *cobra.Command {
	var f checkFlags
	cmd := &cobra.Command{
		Use:   "check DECK...",
		Short: "Hold a run to the true answer, the bulletin, or another program's output",
		Long: `Check replays each deck, solves the same problem in exact fractions, and gives a
verdict: agrees, wrong-outcome, wrong-optimum or endless. For a wrong run it
names the step that went wrong. The exit status is 0 only if all agree.`,
		Example: `  lp68 check --example roundoff-false-contradiction
  lp68 check farm.deck --against port-output.txt
  lp68 check --bulletin`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			switch {
			case !(f.tolerance >= 0) || math.IsInf(f.tolerance, 0):
				return errors.New("--tolerance is a number that is not negative, like 1e-4")
			case f.bulletin && (len(paths) > 0 || f.example != "" || f.against != ""):
				return errors.New("--bulletin replays its own decks, and takes no other")
			case f.bulletin:
				return f.checkPublished(cmd.Context(), c)
			case f.against != "" && f.batch:
				return errors.New("--against compares one deck, so it does not go with --batch")
			case f.against != "":
				return f.checkAgainst(cmd.Context(), c, paths)
			}
			return f.checkDecks(cmd.Context(), c, paths)
		},
	}
	f.addTo(cmd)
	f.addLegendTo(cmd)
	f.addBatchTo(cmd)
	cmd.Flags().Float64Var(&f.tolerance, "tolerance", check.DefaultTolerance, "how far off may be right, as a `PART` of the larger of 1 and the true optimum")
	cmd.Flags().BoolVar(&f.json, "json", false, "write one JSON object a deck")
	cmd.Flags().BoolVar(&f.bulletin, "bulletin", false, "hold the emulator to the figures that the sources print")
	cmd.Flags().StringVar(&f.against, "against", "", "compare with `FILE`: a printout, glpsol's report, or lines of name and value")
	return cmd
}

func (f *checkFlags) write(c *console, text string, object any) error {
	if f.json {
		return json.NewEncoder(c.out).Encode(object)
	}
	return c.print(text)
}

func (f *checkFlags) checkDecks(ctx context.Context, c *console, paths []string) error {
	var tally check.Tally
	showProgress := f.batch && isTerminal(os.Stderr)
	err := f.eachDeck(c, paths, func(d *intake.Deck) error {
		report, err := check.Check(ctx, d, check.Options{Tolerance: f.tolerance, Legend: f.names})
		c.notes.Progress("")
		if _, isRefusal := errors.AsType[*notes.Note](err); isRefusal {
			c.refuse(err)
			tally.Refused++
			return nil
		} else if err != nil {
			return err
		}
		c.worsen(untrusted, report.Verdict != check.Agrees)
		switch {
		case f.json:
			err = json.NewEncoder(c.out).Encode(report.JSON())
		case f.batch:
			err = c.print(report.Brief())
		default:
			err = c.print(strings.Repeat("\n", min(tally.Total(), 1)) + report.Text())
		}
		if tally.Add(report.Verdict); showProgress {
			c.notes.Progress(fmt.Sprintf("checked %v", &tally))
		}
		return err
	})
	c.notes.Progress("")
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
	d, err := f.onlyDeck(c, paths)
	if err != nil {
		return err
	}
	name, theirs, err := readText(f.against)
	if err != nil {
		return err
	}
	report, comparison, err := against.Compare(ctx, d, check.Options{Tolerance: f.tolerance, Legend: f.names}, name, theirs)
	if err != nil {
		return err
	}
	c.worsen(untrusted, report.Verdict != check.Agrees || !comparison.Agrees())
	return f.write(c, report.Grounds()+"\n"+comparison.Report(), struct {
		*check.JSON
		Against *against.Comparison `json:"against"`
	}{report.JSON(), comparison})
}

func (f *checkFlags) checkPublished(ctx context.Context, c *console) error {
	figures, err := published.Check(ctx, golden.Figures)
	if err != nil {
		return err
	}
	c.worsen(untrusted, !published.AllHold(figures))
	return f.write(c, published.Text(figures), map[string]any{"agrees": published.AllHold(figures), "figures": figures})
}
