package playback

import (
	"cmp"
	"context"
	"fmt"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/lp/replay"
	"github.com/lp68/lp68/internal/view/cardview"
	"github.com/lp68/lp68/internal/view/storagemap"
	"github.com/lp68/lp68/internal/view/trace"
)

// Record runs a file's deck through a built-in program.
// If the deck is refused, the show has as much of it as was understood.
func Record(ctx context.Context, stream *intake.Stream, names *legend.Legend) (*Show, error) {
	setup := stream.Setup
	show := &Show{
		File: stream.Name, Title: setup.Title + ", " + setup.Year, Year: setup.Year, Dimension: setup.Array.String(),
		Listing: describe(setup.Listing()), Storage: storagemap.Of(setup), Names: namesByLabel(names), Cards: []Card{},
	}
	var decks []*intake.Deck
	var refusal error
	for d, err := range stream.Decks() {
		refusal = err
		if d != nil {
			decks = append(decks, d)
			show.Remarks.Merge(&d.Notes)
			show.Cards = append(show.Cards, cardsOf(d)...)
		}
	}
	show.Remarks.Merge(&stream.Closing)
	refusal = cmp.Or(setup.Fit(), refusal)
	if refusal == nil {
		refusal = show.playDecks(ctx, decks, names)
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	show.finish(refusal)
	show.reword()
	return show, nil
}

// namesByLabel returns the names for the matrix's headings. A negated objective has a minus sign.
func namesByLabel(names *legend.Legend) map[int]string {
	byLabel := map[int]string{}
	if names != nil {
		for _, entry := range names.Labels {
			byLabel[entry.Label] = entry.Name
			if names.Negated && entry.Kind == "objective" && entry.Name != "" {
				byLabel[entry.Label] = "−" + entry.Name
			}
		}
	}
	return byLabel
}

func cardsOf(d *intake.Deck) (cards []Card) {
	for k, card := range d.Cards {
		use := d.Use(k)
		cards = append(cards, Card{d.Lines[k], card.String(), use.Name(), cardview.Fields(d, k)})
	}
	return cards
}

func describe(listing []emulator.Statement) (statements []Statement) {
	for i, sentence := range trace.Sentences(listing) {
		s := &listing[i]
		jumps := []int{}
		for _, number := range s.Jumps {
			jumps = append(jumps, trace.IndexOf(listing, number))
		}
		statements = append(statements, Statement{
			Label: s.Label(), Kind: s.Kind, Part: s.Part, Brief: s.Brief, Words: sentence.Words, Jumps: jumps,
		})
	}
	return statements
}

// playDecks records the steps and the verdict of the first problem, and the paper of them all.
func (show *Show) playDecks(ctx context.Context, decks []*intake.Deck, names *legend.Legend) error {
	first := decks[0]
	judge := check.NewJudge(first, check.Options{Tolerance: check.DefaultTolerance, Legend: names})
	r := newMatrixRecorder(first, names)
	route := newRoute(first)
	watch := replay.Options{Legend: names, Reader: r.hopper, Clock: &r.clock, OnStep: r.step}
	watch.OnPivot = func(pivot emulator.Pivot) {
		judge.OnPivot(pivot)
		if !r.full {
			last := &r.Pivots[len(r.Pivots)-1]
			last.End, last.Summary = len(r.Steps), r.captions.summary(pivot, pivot.Table.RowLabels[r.ObjectiveRow])
			route.add(pivot)
		}
	}
	var runs []*replay.Run
	for _, d := range decks {
		run, err := replay.Replay(ctx, d, r.printer, watch)
		if err != nil {
			return err
		}
		runs = append(runs, run)
		show.Remarks.Merge(&run.Notes)
		show.Untrusted = show.Untrusted || !run.Trusted()
		watch = replay.Options{Legend: names, Clock: &r.clock}
	}
	show.Run = r.finish()
	if !r.full && len(decks) > 1 {
		r.Cut = fmt.Sprintf("The steps and the answer are those of the first of %d problems. "+
			"At the end the paper has them all.", len(decks))
	}
	r.Exact, r.Region = r.exactTables(ctx, judge.Problem), route.region(judge.Problem, names)
	return show.addVerdict(ctx, judge, runs[0], r.stepOf)
}
