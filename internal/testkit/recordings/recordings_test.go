package recordings_test

import (
	"testing"

	"github.com/lp68/lp68/internal/testkit/recordings"
)

// A loader that lost recordings would let every test that ranges over them pass.
func TestEveryRecordingIsLoaded(t *testing.T) {
	for _, count := range []struct {
		what      string
		got, want int
	}{
		{"decks of the bulletin", len(recordings.Bulletin(t)), 335},
		{"decks of the memo", len(recordings.Memo(t)), 48},
		{"jobs", len(recordings.Jobs(t)), 148},
		{"refused jobs", len(recordings.RefusedJobs(t)), 44},
		{"values of functions", len(recordings.Table(t, "functions.tsv")), 1808},
	} {
		if count.got != count.want {
			t.Errorf("%d %s, want %d", count.got, count.what, count.want)
		}
	}
}

func TestEveryJobHasItsCardsAndItsFigures(t *testing.T) {
	for _, job := range recordings.Jobs(t) {
		if job.Cards == "" || job.Ending == "" || job.Digits == 0 || job.Microseconds == 0 {
			t.Errorf("%+v", job)
		}
	}
}
