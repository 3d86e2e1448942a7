package playback

import (
	"errors"
	"fmt"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/notes/english"
)

const (
	maxSteps      = 200_000 // enough for some 200 pivots at 14x14
	maxPaperBytes = 2 << 20
)

var errLongPaper = errors.New("the printout is over 2 MiB, which is too long for a page; plain lp68 run prints it")

// recorder keeps what every run has: its steps, its paper, its clock, and how many cards it has read.
type recorder struct {
	Run
	hopper   *deck.Hopper
	printer  *formats.Printer
	paper    files.Buffer
	clock    emulator.Clock
	maxSteps int
	// full is set once a step could not be kept.
	full bool

	// These are what the page has been told so far.
	printed   int64
	cardsRead int
	elapsed   Time
}

func newRecorder(hopper *deck.Hopper) *recorder {
	r := &recorder{
		Run:      Run{Outputs: []Output{}, Steps: []Step{}, Pivots: []Pivot{}},
		hopper:   hopper,
		maxSteps: maxSteps,
		paper:    files.Buffer{Limit: maxPaperBytes, TooLong: errLongPaper},
	}
	r.printer = formats.NewPrinter(&r.paper, formats.Paper)
	return r
}

// add keeps a new step and returns it to be filled in. It returns nil when there is no more room.
func (r *recorder) add(statement int) *Step {
	r.full = r.full || len(r.Steps) == r.maxSteps
	if r.full {
		return nil
	}
	now := r.now()
	step := Step{
		Statement: statement, Processor: now.Processor - r.elapsed.Processor, Devices: now.Devices - r.elapsed.Devices,
	}
	r.elapsed = now
	if r.printer.Len() != r.printed {
		r.printed = r.printer.Len()
		step.Paper = r.printed
	}
	if r.hopper.Fed() != r.cardsRead {
		r.cardsRead = r.hopper.Fed()
		step.Cards = r.cardsRead
	}
	r.Steps = append(r.Steps, step)
	return &r.Steps[len(r.Steps)-1]
}

func (r *recorder) now() Time {
	return Time{r.clock.Processor().Microseconds(), r.clock.Devices().Microseconds()}
}

// finish returns the run, with all of its paper.
func (r *recorder) finish() *Run {
	r.Paper, r.Time = r.paper.String(), r.now()
	if r.full {
		r.Cut = fmt.Sprintf("Only the first %s steps can be played here. "+
			"At the end the paper is that of the whole run.", english.Number(len(r.Steps)))
	}
	return &r.Run
}
