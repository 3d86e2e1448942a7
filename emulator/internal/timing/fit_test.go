package timing_test

import (
	"io"
	"strconv"
	"testing"
	"time"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/bulletin493"
	"github.com/lp68/lp68/emulator/fortran"
	"github.com/lp68/lp68/emulator/internal/timing"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/testkit/fit"
	"github.com/lp68/lp68/internal/testkit/recordings"
)

// floor is about two of the 1620's shortest instructions, in microseconds. Without it,
// an operation that is rare in the recordings could come out free.
const floor = 400

func machine(cards []deck.Card) *emulator.Machine {
	return &emulator.Machine{
		Reader: deck.NewHopper(cards), Printer: formats.NewPrinter(io.Discard,
			formats.Paper), Clock: new(emulator.Clock),
	}
}

func jobCases(t *testing.T) (cases []fit.Case) {
	for _, job := range recordings.Jobs(t) {
		cards := fortran.Split(recordings.Cards(t, job.Cards))
		program, err := fortran.Compile(cards.Source)
		if err != nil {
			t.Fatal(err)
		}
		m := machine(cards.Data)
		m.Switches = job.Switches
		if _, err := program.Run(t.Context(), m); err != nil {
			t.Fatal(err)
		}
		cases = append(cases, fit.Case{Counts: timing.Counts(&m.Clock.Tally), Total: float64(job.Microseconds),
			Weight: 1})
	}
	return cases
}

func bulletinClock(t *testing.T, text string) *emulator.Clock {
	m := machine(recordings.Cards(t, text))
	if _, err := bulletin493.Run(t.Context(), m); err != nil {
		t.Fatal(err)
	}
	return m.Clock
}

// The decks weigh more than the jobs, because their times are to be closer.
func deckCases(t *testing.T) (cases []fit.Case) {
	decks := map[string]string{}
	for _, run := range recordings.Generated(t, "bulletin493") {
		decks[run.Name] = run.Deck
	}
	for _, row := range recordings.Table(t, "times.tsv") {
		total, _ := strconv.ParseFloat(row[1], 64)
		cases = append(cases, fit.Case{Counts: timing.Counts(&bulletinClock(t, decks[row[0]]).Tally), Total: total,
			Weight: 4})
	}
	return cases
}

func TestCostsAreFittedToTheRecordings(t *testing.T) {
	decks := deckCases(t)
	cases := append(decks, jobCases(t)...)
	fit.HoldTable(t, "costs.go", fit.Costs(cases, floor))
	errors := fit.UnseenErrors(cases, floor)
	fit.Within(t, "times of the bulletin's decks", errors[:len(decks)], 0.95, 0.05)
	fit.Within(t, "times of jobs", errors[len(decks):], 0.90, 0.25)
}

// The bulletin's worked example is not among the fitted decks.
func TestTheWorkedExampleTakesFifteenSeconds(t *testing.T) {
	clock := bulletinClock(t, recordings.File(t, "bulletin493/bulletin-maximum.deck"))
	off := clock.Processor().Seconds()/15.26 - 1
	if off < -0.05 || off > 0.05 {
		t.Errorf("the processor takes %v, and the recorded run 15.26 s", clock.Processor())
	}
	want := 7*240*time.Millisecond + 14*400*time.Millisecond
	if clock.Devices() != want {
		t.Errorf("%d cards and %d lines take %v, want %v", clock.CardsRead, clock.LinesPrinted, clock.Devices(), want)
	}
}
