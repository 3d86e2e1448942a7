package replay

import (
	"context"
	"io"
	"runtime"

	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/notes"
)

// Queue runs the decks of some files on every processor, and writes their
// printouts in order. Its memory does not grow with their number or length.
type Queue struct {
	Out    io.Writer
	Notes  *notes.Writer
	Legend *legend.Legend
	Style  formats.Style
	JSON   bool
}

// Tally is what went wrong in a queue's decks.
type Tally struct {
	Untrusted, Refused bool
}

// tray is a few decks that one processor runs in a row.
type tray struct {
	jobs    []queued
	refusal error       // of the deck after the last
	closing *notes.List // of a file that ends here

	paper chan []byte
	// The rest is complete once paper is closed.
	notes     notes.List
	untrusted bool
	err       error
}

type queued struct {
	*intake.Job
	newPage bool
}

const (
	decksInTray = 32
	sheafBytes  = 128 << 10
)

// Run returns an error only if writing failed or the context ended; a refused
// deck is reported in its turn, and ends its file.
func (q *Queue) Run(ctx context.Context, streams []*intake.Stream) (Tally, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	workers := runtime.GOMAXPROCS(0)
	inOrder, waiting := make(chan *tray, 2*workers), make(chan *tray, 2*workers)
	// Room goes back for reuse, which keeps a batch within the processor's cache.
	spare, spent := make(chan []byte, 8*workers), make(chan []queued, 4*workers)
	go fillTrays(ctx, streams, inOrder, waiting, spent)
	for range workers {
		go q.work(ctx, waiting, spare)
	}
	var tally Tally
	for t := range inOrder {
		for sheaf := range t.paper {
			if _, err := q.Out.Write(sheaf); err != nil {
				return tally, err
			}
			offer(spare, sheaf[:0])
		}
		offer(spent, t.jobs)
		q.Notes.Write(&t.notes)
		if t.err != nil {
			return tally, t.err
		}
		if t.refusal != nil {
			q.Notes.Refuse(t.refusal)
		}
		tally = Tally{tally.Untrusted || t.untrusted, tally.Refused || t.refusal != nil}
	}
	return tally, ctx.Err()
}

// offer sends if there is room.
func offer[T any](to chan<- T, item T) (sent bool) {
	select {
	case to <- item:
		return true
	default:
		return false
	}
}

// offered receives if anything is waiting.
func offered[T any](from <-chan T) (item T) {
	select {
	case item = <-from:
	default:
	}
	return item
}

func fillTrays(ctx context.Context, streams []*intake.Stream, inOrder, waiting chan<- *tray, spent <-chan []queued) {
	defer close(inOrder)
	defer close(waiting)
	next := new(tray)
	send := func(stream *intake.Stream) {
		next.paper = make(chan []byte, 2)
		waiting <- next // the workers take every tray, even after a cancellation
		select {
		case inOrder <- next:
		case <-ctx.Done():
		}
		jobs := offered(spent)
		for _, job := range jobs {
			stream.Reuse(job.Job)
		}
		next = &tray{jobs: jobs[:0]}
	}
	printed := false
	for _, stream := range streams {
		stream.OnWait = func() { // do not sit on finished decks while a pipe is silent
			if len(next.jobs) > 0 {
				send(stream)
			}
		}
		for job, err := range stream.Jobs() {
			if ctx.Err() != nil {
				return
			}
			if next.refusal = err; err != nil {
				if job != nil {
					stream.Closing.Merge(&job.Notes)
				}
				break
			}
			next.jobs = append(next.jobs, queued{job, printed && (stream.Batch || job.Number == 1)})
			printed = true
			if len(next.jobs) == decksInTray {
				send(stream)
			}
		}
		next.closing = &stream.Closing
		send(stream)
	}
}

func (q *Queue) work(ctx context.Context, waiting <-chan *tray, spare <-chan []byte) {
	out := &sheaves{ctx: ctx, spare: spare}
	printer := formats.NewPrinter(out, q.Style)
	for t := range waiting {
		out.to = t.paper
		q.runTray(ctx, t, out, printer)
		out.send()
		close(t.paper)
	}
}

func (q *Queue) runTray(ctx context.Context, t *tray, out io.Writer, printer *formats.Printer) {
	for _, job := range t.jobs {
		t.notes.Merge(&job.Notes)
		var run *Run
		if q.JSON {
			run, t.err = writeJSON(ctx, out, job.Job, q.Legend)
		} else {
			if job.newPage {
				printer.Eject()
			}
			run, t.err = Replay(ctx, job.Job, printer, Options{Legend: q.Legend})
		}
		if t.err != nil {
			break
		}
		t.notes.Merge(&run.Notes)
		t.untrusted = t.untrusted || !run.Trusted()
	}
	if t.closing != nil {
		t.notes.Merge(t.closing)
	}
}

// sheaves gathers paper, and passes it on a sheaf at a time.
type sheaves struct {
	ctx   context.Context
	to    chan<- []byte
	spare <-chan []byte
	sheaf []byte
}

func (s *sheaves) Write(p []byte) (int, error) {
	if s.sheaf == nil {
		s.sheaf = offered(s.spare)
	}
	if s.sheaf = append(s.sheaf, p...); len(s.sheaf) >= sheafBytes {
		s.send()
	}
	return len(p), nil
}

func (s *sheaves) send() {
	if len(s.sheaf) == 0 {
		return
	}
	if !offer(s.to, s.sheaf) { // while there is room, even a cancelled run keeps its paper
		select {
		case s.to <- s.sheaf:
		case <-s.ctx.Done():
		}
	}
	s.sheaf = nil
}
