package replay_test

import (
	"io"
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/testkit/recordings"
)

// BenchmarkBatch runs 1,000 decks of 14x14, from text to paper.
func BenchmarkBatch(b *testing.B) {
	var decks strings.Builder
	for _, run := range recordings.Generated(b, "bulletin493") {
		if strings.HasPrefix(run.Deck, "   14   14") {
			decks.WriteString(run.Deck)
		}
	}
	text := strings.Repeat(decks.String(), 20)
	b.ReportAllocs()
	for b.Loop() {
		queue := job.Queue{Out: io.Discard, Notes: &notes.Writer{Out: io.Discard}}
		if err := queue.Run(b.Context(), feeds(batchOf(b, strings.NewReader(text)), false)); err != nil {
			b.Fatal(err)
		}
	}
}
