package main

import (
	"context"
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/check/against"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/notes"
)

// checker checks files one after another, and counts the verdicts.
type checker struct {
	*checkFlags
	*console
	cmd   *cobra.Command
	tally check.Tally
}

func (k *checker) checkFiles(ctx context.Context, paths []string) error {
	if !slices.ContainsFunc(paths, k.isModel) {
		return k.checkCardFiles(ctx, paths)
	}
	if k.source != "" {
		return errors.New("--source runs decks; make one of the model first, with lp68 punch")
	}
	for _, path := range paths {
		var err error
		if k.isModel(path) {
			err = k.checkModel(ctx, path)
		} else {
			k.names = nil // they were those of the model before
			err = k.checkCardFiles(ctx, []string{path})
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// goOnAfter reports a refusal, which ends only its own deck or file, and returns any other error.
func (k *checker) goOnAfter(err error) error {
	if _, ok := errors.AsType[*notes.Note](err); !ok {
		return err
	}
	k.refuse(err)
	k.tally.Refused++
	return nil
}

func (k *checker) checkModel(ctx context.Context, path string) error {
	d, err := k.punchModel(k.console, path)
	if err == nil {
		err = k.checkDeck(ctx, d)
	}
	return k.goOnAfter(err)
}

func (k *checker) checkCardFiles(ctx context.Context, paths []string) error {
	work, err := k.prepare(k.cmd, k.console, &k.deckFlags, paths)
	if err != nil {
		return err
	}
	// Here --program only says whose deck the data are.
	work.BuiltIn = k.cmd.Flags().Changed("dimension") || k.cmd.Flags().Changed("max-pivots")
	for _, stream := range work.streams {
		if err := k.goOnAfter(k.checkCardFile(ctx, work, stream)); err != nil {
			return err
		}
	}
	return nil
}

func (k *checker) checkCardFile(ctx context.Context, work *work, stream *intake.Stream) error {
	source, data, err := work.Load(stream, k.notes)
	if err != nil {
		return err
	}
	do := func(d *intake.Deck) error { return k.goOnAfter(k.checkDeck(ctx, d)) }
	var rest *job.File
	if source != nil {
		rest = data.EndFileAtEndOfJob()
		stream.Setup = stream.Setup.Largest() // the source's own DIMENSION is what counts
		do = func(d *intake.Deck) error { return k.goOnAfter(k.checkJob(ctx, source, work.operator, d)) }
	}
	err = k.eachDeckOf(k.console, stream, do)
	jobFollows := k.batch && work.Source == nil && rest != nil && rest.HasSource()
	if err != nil || !jobFollows {
		return err
	}
	stream.File, stream.Closing, stream.Refused = rest, notes.List{}, 0
	return k.checkCardFile(ctx, work, stream)
}

func (k *checker) checkDeck(ctx context.Context, d *intake.Deck) error {
	report, err := check.Check(ctx, d, k.options())
	if err != nil {
		return err
	}
	if report.Verdict != check.Agrees {
		k.raiseStatus(untrusted)
	}
	if k.batch {
		return k.report(report.Verdict, report.Brief(), report.JSON())
	}
	return k.report(report.Verdict, report.Text(), report.JSON())
}

func (k *checker) checkJob(ctx context.Context, source *job.Source, operator job.Operator, d *intake.Deck) error {
	result, err := against.CompareJob(ctx, source, operator, d, k.options())
	if result.Run != nil {
		k.notes.Write(&result.Run.Notes)
	}
	if err != nil {
		return err
	}
	if !result.Right() {
		k.raiseStatus(untrusted)
	}
	text := result.Text()
	if k.batch {
		text = result.Brief()
	}
	return k.report(result.Verdict(), text, against.JSON(result.Report, result.Comparison))
}

func (k *checker) report(verdict check.Verdict, text string, object any) error {
	if !k.batch && k.tally.Total() > 0 {
		text = "\n" + text
	}
	k.notes.BeforeOutput()
	err := k.write(k.console, text, object)
	k.tally.Add(verdict)
	if k.batch {
		k.notes.Progress("checked " + k.tally.String())
	}
	return err
}
