package replay

import (
	"context"
	"io"
	"slices"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/bulletin493"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/notes"
)

// Choice is the program that a file's data are run with.
type Choice struct {
	// Source is the file's own program, or nil for the built-in one.
	Source *job.Source
	// PassedOver has the compile errors of a source in whose place the built-in program runs.
	PassedOver []notes.Note
}

// Choose compiles any source at the head of a file, and takes no card. If it does not compile but the
// data are a sound deck, the built-in program stands in for it. Otherwise the error has all the compile errors.
func Choose(stream *intake.Stream) (Choice, error) {
	if !stream.HasSource() {
		return Choice{}, nil
	}
	source, err := stream.Compile()
	switch {
	case err != nil:
		return Choice{}, err
	case source.Program != nil:
		return Choice{Source: source}, nil
	}
	trial := &intake.Stream{File: job.FileOf(stream.Name, slices.Clone(stream.Ahead())), Setup: stream.Setup}
	if _, err := trial.Only(); err != nil {
		return Choice{}, source.Err()
	}
	return Choice{PassedOver: source.Errors}, nil
}

// DataIn takes a file's own source cards, and returns its data. The bulletin's program, typed in as source,
// finds its decks as the built-in one does: among titles, control cards and empty lines.
func DataIn(stream *intake.Stream, source *job.Source) *job.Data {
	data := source.DataIn(stream.File, true)
	if source.Program != nil && actsAsBulletin(source) {
		decks := &intake.Stream{File: stream.File, Setup: stream.Setup.Largest(), Legend: stream.Legend}
		data.Align = decks.Align
		data.Align()
	}
	return data
}

// actsAsBulletin reports whether a program reads the bulletin's worked example, and no more, and prints its paper.
// The listing is not in the project, so there is no text to compare the source with.
func actsAsBulletin(source *job.Source) bool {
	const enoughStatements = 2000 // the listing takes under 500
	example, _ := examples.Find("bulletin-maximum")
	cards, _ := deck.Read(strings.NewReader(example.Deck))
	machine := func(paper io.Writer) *emulator.Machine {
		return &emulator.Machine{
			Reader:  deck.NewHopper(slices.Concat(cards, cards)), // so that a program which reads on prints more
			Printer: formats.NewPrinter(paper, formats.Paper), MaxStatements: enoughStatements,
		}
	}
	// Neither run can fail: they print to memory, and the limit stands in for a context.
	var got, want strings.Builder
	result, _ := source.Program.Run(context.Background(), machine(&got))
	if !result.Ending.IsNormal() {
		return false
	}
	_, _ = bulletin493.Run(context.Background(), machine(&want))
	return got.String() == want.String()
}

// DeckIn returns the deck that some cards make for a stream's program, with any array that fits a 1620, or nil.
func DeckIn(data *job.File, like *intake.Stream) *intake.Deck {
	stream := &intake.Stream{File: data, Setup: like.Setup.Largest(), Legend: like.Legend}
	d, err := stream.Only()
	if err != nil {
		return nil
	}
	return d
}

// twin lets a job whose paper is the built-in program's have that program's notes, JSON and explanation.
func twin(stream *intake.Stream, feed FeedOptions) job.TwinFunc {
	feed.Clock = false // the job has its own
	return func(ctx context.Context, data *job.File, printer *formats.Printer) (*job.Twin, error) {
		d := DeckIn(data, stream)
		if d == nil {
			return nil, nil
		}
		d.Number, d.OneOfMany = stream.Runs, stream.Batch
		out := job.Output{Printer: printer}
		report, err := runDeck(ctx, d, &out, stream.Legend, feed)
		if err != nil {
			return nil, err
		}
		twin := &job.Twin{Notes: out.Notes, Untrusted: out.Untrusted, Explanation: out.Explanation}
		if report != nil {
			twin.JSON = report
		}
		return twin, nil
	}
}
