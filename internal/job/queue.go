package job

import (
	"context"
	"io"
	"iter"
	"runtime"
	"sync"

	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// Task is one run of a program.
type Task func(ctx context.Context, out *Output) error

// Output is where a task leaves its results.
type Output struct {
	// Writer is standard output, and Printer prints on it. A task flushes what it prints.
	io.Writer
	Printer *formats.Printer
	// First is set for the first task of a queue, which needs no new page.
	First bool

	Notes     notes.List
	Untrusted bool
	// Explanation follows the notes on standard error. Unlike them, it is never held back.
	Explanation string
}

// Feed is the tasks that one file gives rise to.
type Feed struct {
	File *File
	// Tasks yields an error in place of each deck that is refused.
	Tasks iter.Seq2[Task, error]
	// Notes belong to no task. They are given before each refusal and at the end of the file.
	Notes *notes.List
}

// Queue runs tasks on every processor, and writes their output in order. Its
// memory does not grow with their number or length.
type Queue struct {
	Out   io.Writer
	Notes *notes.Writer
	Style formats.Style

	// Tally is what has gone wrong so far.
	Tally
	printed bool // whatever comes next begins a new page
}

// Tally is what went wrong in a queue's tasks.
type Tally struct {
	Untrusted, Refused bool
}

// group is a few tasks that one processor runs in a row.
type group struct {
	tasks   []Task
	first   bool // no task came before
	isBatch bool
	notes   notes.List // of the feed, which follow those of the tasks
	refusal error      // of the deck after the last

	chunks chan *[]byte
	// These are complete once chunks is closed.
	output Output
	err    error
}

const (
	tasksInGroup = 32
	chunkBytes   = 128 << 10
)

// Run returns an error only if writing failed or the context ended. A refused
// deck is reported in its turn.
func (q *Queue) Run(ctx context.Context, feeds iter.Seq[Feed]) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	workers := runtime.GOMAXPROCS(0)
	inOrder, waiting := make(chan *group, 2*workers), make(chan *group, 2*workers)
	go makeGroups(ctx, feeds, !q.printed, inOrder, waiting)
	for range workers {
		go q.work(ctx, waiting)
	}
	done := 0
	defer q.Notes.Progress("")
	for g := range inOrder {
		for chunk := range g.chunks {
			q.Notes.BeforeOutput()
			if _, err := q.Out.Write(*chunk); err != nil {
				return err
			}
			chunkPool.Put(chunk)
		}
		q.Notes.Write(&g.output.Notes)
		q.Notes.Print(g.output.Explanation)
		q.Notes.Write(&g.notes)
		if g.err != nil {
			return g.err
		}
		if g.refusal != nil {
			q.Notes.Refuse(g.refusal)
			q.Refused = true
		}
		q.Untrusted = q.Untrusted || g.output.Untrusted
		done += len(g.tasks)
		q.printed = q.printed || done > 0
		if q.Notes.Terminal && done > 0 && (g.isBatch || done >= tasksInGroup) {
			q.Notes.Progress("ran " + english.Count(done, "deck"))
		}
	}
	return ctx.Err()
}

// makeGroups sends each group both to the workers and to the writer.
func makeGroups(ctx context.Context, feeds iter.Seq[Feed], first bool, inOrder, waiting chan<- *group) {
	defer close(inOrder)
	defer close(waiting)
	next := &group{first: first}
	send := func() {
		next.chunks = make(chan *[]byte, 2)
		waiting <- next // the workers take every group, even after a cancellation
		select {
		case inOrder <- next:
		case <-ctx.Done():
		}
		next = &group{first: next.first && len(next.tasks) == 0}
	}
	for feed := range feeds {
		sendWithNotes := func() {
			next.notes, *feed.Notes = *feed.Notes, notes.List{}
			send()
		}
		feed.File.OnWait = func() { // do not sit on finished decks while a pipe is silent
			if len(next.tasks) > 0 {
				send()
			}
		}
		for task, err := range feed.Tasks {
			if ctx.Err() != nil {
				return
			}
			if err != nil {
				next.refusal = err
				sendWithNotes()
				continue
			}
			next.tasks, next.isBatch = append(next.tasks, task), feed.File.Batch
			if len(next.tasks) == tasksInGroup {
				send()
			}
		}
		sendWithNotes()
	}
}

func (q *Queue) work(ctx context.Context, waiting <-chan *group) {
	out := &chunkWriter{ctx: ctx}
	printer := formats.NewPrinter(out, q.Style)
	for g := range waiting {
		out.to = g.chunks
		g.output = Output{Writer: out, Printer: printer, First: g.first}
		for _, task := range g.tasks {
			g.err = task(ctx, &g.output)
			if g.err != nil {
				break
			}
			g.output.First = false
		}
		out.send()
		close(g.chunks)
	}
}

var chunkPool = sync.Pool{New: func() any { return new([]byte) }}

// chunkWriter gathers output, and passes it on a chunk at a time.
type chunkWriter struct {
	ctx   context.Context
	to    chan<- *[]byte
	chunk *[]byte
}

func (w *chunkWriter) Write(p []byte) (int, error) {
	if w.chunk == nil {
		w.chunk = chunkPool.Get().(*[]byte)
		*w.chunk = (*w.chunk)[:0]
	}
	*w.chunk = append(*w.chunk, p...)
	if len(*w.chunk) >= chunkBytes {
		w.send()
	}
	return len(p), nil
}

func (w *chunkWriter) send() {
	if w.chunk == nil {
		return
	}
	select {
	case w.to <- w.chunk: // while there is room, even a cancelled run keeps its paper
	default:
		select {
		case w.to <- w.chunk:
		case <-w.ctx.Done():
		}
	}
	w.chunk = nil
}
