package job_test

import (
	"context"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/notes"
)

func TestOnlyABatchShowsProgress(t *testing.T) {
	oneTask := func(yield func(job.Task, error) bool) {
		yield(func(context.Context, *job.Output) error { return nil }, nil)
	}
	for batch, want := range map[bool]string{false: "", true: "\r\rran 1 deck\r          \r"} {
		var said strings.Builder
		file := cardFile("")
		file.Batch = batch
		queue := job.Queue{Out: io.Discard, Notes: &notes.Writer{Out: &said, Terminal: true}}
		err := queue.Run(t.Context(), slices.Values([]job.Feed{{File: file, Tasks: oneTask, Notes: new(notes.List)}}))
		if err != nil || said.String() != want {
			t.Errorf("got %q, %v; want %q", said.String(), err, want)
		}
	}
}
