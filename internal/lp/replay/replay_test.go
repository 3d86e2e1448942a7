package replay_test

import (
	"encoding/json"
	"io"
	"iter"
	"slices"
	"strings"
	"testing"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/replay"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/testkit/recordings"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

func batchOf(t testing.TB, file io.Reader) []*intake.Stream {
	t.Helper()
	stream := intake.NewStream("batch", file, deck.Detect, testdeck.Setup(t, ""))
	stream.Batch = true
	return []*intake.Stream{stream}
}

func feeds(streams []*intake.Stream, asJSON bool) iter.Seq[job.Feed] {
	var all []job.Feed
	for _, stream := range streams {
		all = append(all, replay.Feed(stream, replay.FeedOptions{JSON: asJSON}))
	}
	return slices.Values(all)
}

// runAll takes the output as lp68 run does: "paper", "asa" or "json".
func runAll(t testing.TB, output string, streams ...*intake.Stream) (out, said string, tally job.Tally) {
	t.Helper()
	var paper, stderr strings.Builder
	queue := job.Queue{Out: &paper, Notes: &notes.Writer{Out: &stderr}}
	if output == "asa" {
		queue.Style = formats.ASA
	}
	err := queue.Run(t.Context(), feeds(streams, output == "json"))
	if err != nil {
		t.Fatal(err)
	}
	queue.Notes.Close()
	return paper.String(), stderr.String(), queue.Tally
}

func TestEveryRecordingFromFileToPaper(t *testing.T) {
	remarkable := "implied-point forgotten-point one-row one-column cycling-beale infeasible-start"
	for program, runs := range map[string][]recordings.Run{"bulletin493": recordings.Bulletin(t),
		"memo484": recordings.Memo(t)} {
		for _, run := range runs {
			setup := testdeck.Largest(t, program)
			setup.MaxPivots = run.MaxPivots
			paper, said, tally := runAll(t, "paper", testdeck.Stream(run.Deck, setup))
			if paper != run.Printout || tally.Refused ||
				tally.Untrusted != (run.Name == "mispunched" || run.Name == "cycling-beale") {
				t.Errorf("%s: %+v\n%s%s", run.Name, tally, said, paper)
			}
			surprising := strings.Contains(paper, "ER F") || strings.Contains(paper, "ER E") ||
				strings.Contains(remarkable, run.Name)
			if surprising != (said != "") {
				t.Errorf("%s has the notes %q", run.Name, said)
			}
		}
	}
}

// asa is what asa(1) does.
func asa(records string) (paper string) {
	for record := range strings.Lines(records) {
		paper += map[byte]string{'0': "\n", '1': "\f"}[record[0]] + record[1:]
	}
	return paper
}

func TestABatchKeepsItsOrderAndWhatPrecedesABadDeck(t *testing.T) {
	var decks, printouts []string
	for _, run := range recordings.Generated(t, "bulletin493") {
		decks, printouts = append(decks, run.Deck), append(printouts, run.Printout)
	}
	text, want := strings.Join(decks, ""), strings.Join(printouts, "\f")
	paper, said, tally := runAll(t, "paper", batchOf(t, strings.NewReader(text+"    2    2\n"))...)
	if paper != want || !tally.Refused || !strings.Contains(said, "deck 301, which begins at card") ||
		strings.Count(said, "\n") > 40 {
		t.Errorf("%+v, and the notes\n%s", tally, said)
	}
	records, _, _ := runAll(t, "asa", batchOf(t, strings.NewReader(strings.Join(decks[:20], "")))...)
	if asa(records) != strings.Join(printouts[:20], "\f") {
		t.Error("the ASA records make another paper")
	}
}

func TestABatchPrintsEachDeckBeforeTheNextArrives(t *testing.T) {
	in, feed := io.Pipe()
	paper, out := io.Pipe()
	queue, finished := job.Queue{Out: out, Notes: &notes.Writer{Out: io.Discard}}, make(chan error)
	streams := batchOf(t, in)
	go func() {
		err := queue.Run(t.Context(), feeds(streams, false))
		finished <- err
	}()
	for _, eject := range []string{"", "\f"} {
		want := eject + recordings.File(t, "bulletin493/bulletin-maximum.out")
		got := make([]byte, len(want))
		if _, err := io.WriteString(feed, testdeck.Text(t, "bulletin-maximum")); err != nil {
			t.Fatal(err)
		}
		if _, err := io.ReadFull(paper, got); err != nil || string(got) != want {
			t.Fatalf("%v\n%s", err, got)
		}
	}
	if err := feed.Close(); err != nil || <-finished != nil {
		t.Error("the batch did not end cleanly")
	}
}

func TestAStoppedRunSaysWhetherItRepeats(t *testing.T) {
	for _, c := range []struct {
		name           string
		pivots, period int
	}{{"cycling-beale", 5, 0}, {"cycling-beale", 6, 6}, {"cycling-beale", 1000, 6}, {"cycling-beale",
		140_001, 6}, {"klee-minty-5", 30, 0}} {
		d := testdeck.Deck(t, c.name)
		d.Setup.MaxPivots = c.pivots
		run, err := replay.Replay(t.Context(), d, formats.NewPrinter(io.Discard, formats.Paper), replay.Options{})
		if err != nil || run.Pivots != c.pivots || run.Period != c.period || run.Trusted() {
			t.Errorf("%+v: %d pivots with the period %d (%v)", c, run.Pivots, run.Period, err)
		}
	}
}

func FuzzRun(f *testing.F) {
	for _, name := range []string{"mispunched", "wide-14", "blank-card", "one-row", "one-column", "sequence-numbers",
		"memo484-two-problems"} {
		f.Add("TITLE\n"+testdeck.Text(f, name), strings.HasPrefix(name, "memo484"), false)
		f.Add(strings.ReplaceAll(testdeck.Text(f, name), "\n", "\n\n"), false, true)
	}
	f.Fuzz(func(t *testing.T, text string, memo, batch bool) {
		stream := func() *intake.Stream {
			s := testdeck.Stream(text, testdeck.Setup(t, map[bool]string{true: "memo484"}[memo]))
			s.Batch, s.Setup.MaxPivots = batch, 50
			return s
		}
		paper, said, tally := runAll(t, "paper", stream())
		if paper == "" && !tally.Refused || tally != (job.Tally{}) && said == "" {
			t.Errorf("%+v, with the paper %q and the notes %q", tally, paper, said)
		}
		objects, _, _ := runAll(t, "json", stream())
		for line := range strings.Lines(objects) {
			if !json.Valid([]byte(line)) {
				t.Errorf("no JSON: %s", line)
			}
		}
		if cards, err := stream().AllCards(); err == nil && len(cards) == 0 {
			t.Error("no cards to convert, and no reason")
		}
	})
}
