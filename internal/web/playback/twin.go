package playback

import (
	"context"
	"slices"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/lp/replay"
)

// addTwin looks for a built-in program that prints the job's paper from the cards that the job read, as when
// someone has typed a listing in. The job is then linear programming, and gets its problem, answer and verdict.
func (show *Show) addTwin(ctx context.Context, read []job.Line, names *legend.Legend) error {
	for _, program := range programs.All() {
		setup, err := programs.NewSetup(program.Name, emulator.Dimension{}, 0)
		if err != nil {
			return err
		}
		d := replay.DeckIn(job.FileOf(show.File, slices.Clone(read)), &intake.Stream{Setup: setup, Legend: names})
		if d == nil {
			continue
		}
		judge := check.NewJudge(d, check.Options{Tolerance: check.DefaultTolerance, Legend: names})
		paper := files.Buffer{Limit: len(show.Run.Paper), TooLong: errLongPaper}
		watch := replay.Options{Legend: names, OnPivot: judge.OnPivot}
		run, err := replay.Replay(ctx, d, formats.NewPrinter(&paper, formats.Paper), watch)
		if err != nil || paper.String() != show.Run.Paper {
			continue
		}
		show.nameCards(d)
		show.Remarks.Merge(&d.Notes)
		show.Remarks.Merge(&run.Notes)
		show.Untrusted = show.Untrusted || !run.Trusted()
		return show.addVerdict(ctx, judge, run, func(check.Cause) int { return -1 })
	}
	return nil
}

// nameCards gives a job's data cards the names and the fields that they have in a deck.
func (show *Show) nameCards(d *intake.Deck) {
	named := cardsOf(d)
	for i := range show.Cards {
		if k, ok := slices.BinarySearch(d.Lines, show.Cards[i].Line); ok {
			show.Cards[i] = named[k]
		}
	}
}
