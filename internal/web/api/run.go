package api

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/lp/replay"
	"github.com/lp68/lp68/internal/notes/english"
	"github.com/lp68/lp68/internal/web/playback"
)

const (
	// maxStatements stops an endless job soon enough for someone who is typing it. A 1620 would need hours for them.
	maxStatements = 1_000_000
	// maxJobCards bounds what a single READ can store, all of which is held in memory until the statement ends.
	maxJobCards = 5000
)

// runCards records a job if the cards begin with source, and otherwise a deck.
func runCards(ctx context.Context, r *Request, setup programs.Setup) (any, error) {
	var names *legend.Legend
	if r.Legend != "" {
		var err error
		if names, err = legend.Parse("legend", r.Legend); err != nil {
			return nil, err
		}
	}
	stream := intake.NewStream("deck", strings.NewReader(r.Deck), deck.Text, setup)
	if !stream.HasSource() {
		return playback.Record(ctx, stream, names)
	}
	source, err := stream.Compile()
	if err != nil {
		return nil, err
	}
	if r.passesOver(source, stream) {
		show, err := playback.Record(ctx, stream, names)
		if err == nil {
			show.Notes = slices.Concat(source.Errors, show.Notes)
		}
		return show, err
	}
	operator, err := r.operator()
	if err != nil {
		return nil, err
	}
	if stream.Peek(maxJobCards) != nil || operator.Keyboard.Peek(maxJobCards) != nil {
		return nil, fmt.Errorf("a job on the page may have at most %s cards, and as many typed lines; "+
			"the lp68 command takes larger ones", english.Number(maxJobCards))
	}
	options := playback.JobOptions{Operator: operator, Core: r.Core, Legend: names}
	if r.Core != 0 && source.Program != nil {
		options.Refusal = source.HoldTo(r.Core)
	}
	return playback.RecordJob(ctx, source, replay.DataIn(stream, source), options)
}

// passesOver reports whether the built-in program runs in place of a source. As in lp68 run,
// it does if the data are its deck, and the source does not compile or an array is asked for.
func (o *Order) passesOver(source *job.Source, stream *intake.Stream) bool {
	if o.Compile || source.Program != nil && o.Dimension == "" {
		return false
	}
	return replay.DeckIn(job.FileOf(stream.Name, slices.Clone(stream.Ahead())), stream) != nil
}

func (o *Order) operator() (job.Operator, error) {
	operator := job.Operator{
		MaxStatements: maxStatements, Keyboard: job.NewKeyboard("keyboard", strings.NewReader(o.Keyboard)),
	}
	for _, n := range o.Switches {
		if n < 1 || n > len(operator.Switches) {
			return operator, fmt.Errorf("there is no sense switch %d; the operator's are 1, 2, 3 and 4", n)
		}
		operator.Switches[n-1] = true
	}
	return operator, nil
}
