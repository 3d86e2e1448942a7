package replay

import (
	"context"
	"io"
	"runtime"

	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/intake"
	"github.com/lp68/lp68/internal/legend"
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
	spare := make(chan []byte, 8*workers)
	go fillTrays(ctx, streams, inOrder, waiting)
	for range workers {
		go func() {
			for t := range waiting {
				q.runTray(ctx, t, spare)
			}
		}()
	}
	var tally Tally
	for t := range inOrder {
		for sheaf := range t.paper {
			if _, err := q.Out.Write(sheaf); err != nil {
				return tally, err
			}
			select {
			case spare <- sheaf[:0]:
			default:
			}
		}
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

func fillTrays(ctx context.Context, streams []*intake.Stream, inOrder, waiting chan<- *tray) {
	defer close(inOrder)
	defer close(waiting)
	next := new(tray)
	send := func() {
		next.paper = make(chan []byte, 2)
		waiting <- next // the workers take every tray, even after a cancellation
		select {
		case inOrder <- next:
		case <-ctx.Done():
		}
		next = new(tray)
	}
	printed := false
	for _, stream := range streams {
		stream.OnWait = func() { // do not sit on finished decks while a pipe is silent
			if len(next.jobs) > 0 {
				send()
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
				send()
			}
		}
		next.closing = &stream.Closing
		send()
	}
}

func (q *Queue) runTray(ctx context.Context, t *tray, spare <-chan []byte) {
	defer close(t.paper)
	out := &sheaves{ctx: ctx, to: t.paper, spare: spare}
	printer := formats.NewPrinter(out, q.Style)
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
	out.send()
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
		select {
		case s.sheaf = <-s.spare:
		default:
		}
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
	select {
	case s.to <- s.sheaf: // while there is room, even a cancelled run keeps its paper
	default:
		select {
		case s.to <- s.sheaf:
		case <-s.ctx.Done():
		}
	}
	s.sheaf = nil
}
