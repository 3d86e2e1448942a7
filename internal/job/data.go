package job

import (
	"io"
	"slices"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator/fortran"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// maxKeptLines bounds what a run remembers of the cards that it read.
const maxKeptLines = 1000

// Data feeds a file's lines to a compiled program as it asks for them, so that
// a batch of any length needs little memory and a keyboard is not read too soon.
type Data struct {
	*File
	Hopper *deck.Hopper
	// Align, if set, is called between the runs of a batch. It may take the lines that belong to neither.
	Align func()
	// JobFollows is set once a batch has come to another job's source, which is then at the head of the file.
	JobFollows bool

	hasSource bool
	job       *fortran.Job // knows the card that ends the job
	// lines are the latest that went into the hopper, the last of which is card number loaded.
	// The last may be waiting there still, because sense switch 9 looks ahead.
	lines  []Line
	loaded int
	card   [1]deck.Card
}

// DataIn returns the data in a file. If the source is at the head of that file, it takes the source's cards.
func (s *Source) DataIn(f *File, hasSource bool) *Data {
	if hasSource {
		f.Take(s.Cards.DataStart)
	}
	d := &Data{File: f, hasSource: hasSource, job: &s.Cards}
	d.Hopper = deck.NewHopperFunc(d.load)
	return d
}

// next returns the i-th line that has not gone into the hopper, or nil at the end of the data.
func (d *Data) next(i int) *Line {
	l := d.Peek(i)
	if l == nil || d.job.EndsAt(&l.Card) {
		return nil
	}
	return l
}

func (d *Data) load() []deck.Card {
	l := d.next(0)
	if l == nil {
		return nil
	}
	if len(d.lines) == 2*maxKeptLines {
		d.lines = append(d.lines[:0], d.lines[maxKeptLines:]...)
	}
	d.lines, d.loaded, d.card[0] = append(d.lines, *l), d.loaded+1, l.Card
	if l.Problem != nil && l.Problem.Fault == deck.Tab { // no field may read on as if the columns were certain
		for column := l.Problem.Column - 1; column < deck.Columns; column++ {
			d.card[0][column] = deck.Unknown
		}
	}
	if l.Problem != nil && l.Problem.Fault == deck.TooLong {
		d.Notes.Add(d.Place(l).Columns(l.Problem.Column, 1).Note("long lines", "%s; the rest is not read",
			l.Problem.Reason))
	}
	d.Take(1)
	return d.card[:]
}

// Line returns a card that has just been read, by its place in the hopper.
func (d *Data) Line(card int) *Line { return &d.lines[len(d.lines)-1-(d.loaded-card)] }

// readSince returns the lines that were read after so many, or nil if there are too many to remember.
func (d *Data) readSince(fed int) []Line {
	waiting, read := d.loaded-d.Hopper.Fed(), d.Hopper.Fed()-fed
	if read >= maxKeptLines {
		return nil
	}
	return d.lines[len(d.lines)-waiting-read : len(d.lines)-waiting]
}

// nextCard returns the first card left to read that is not blank, or nil.
func (d *Data) nextCard() *Line {
	if d.loaded > d.Hopper.Fed() && !d.Line(d.loaded).IsBlank() {
		return d.Line(d.loaded)
	}
	i := 0
	for d.next(i) != nil && d.next(i).IsBlank() {
		i++
	}
	return d.next(i)
}

// findNextRun moves a batch on to its next data, or to its next job. Data may look like source,
// so a job counts only after the card that ends this one, or where Align knows what the data are.
func (d *Data) findNextRun() {
	d.JobFollows = d.hasSource && (d.Align != nil || d.nextCard() == nil) && d.HasSource()
	if d.Align != nil && !d.JobFollows {
		d.Align()
	}
}

// Rest returns the lines that are left, up to any card that ends the job.
func (d *Data) Rest() []Line {
	n := 0
	for d.next(n) != nil {
		n++
	}
	return d.Ahead()[:n]
}

// EndFileAtEndOfJob hides a card that ends the job, and all after it, from whoever reads the file in the
// hopper's place. It returns them as another file, or nil. It looks only at the lines that are ahead already.
func (d *Data) EndFileAtEndOfJob() *File {
	end := slices.IndexFunc(d.ahead, func(l Line) bool { return d.job.EndsAt(&l.Card) })
	if end < 0 {
		return nil
	}
	rest := *d.File
	rest.ahead, rest.Notes = d.ahead[end:], notes.List{}
	d.ahead, d.err = d.ahead[:end], io.EOF
	return &rest
}

// noteEmptyLastLine speaks of an empty line at the very end that was read as a card.
func (d *Data) noteEmptyLastLine(to *notes.List) {
	last := *d.Line(d.Hopper.Fed())
	if last.IsBlank() && !last.FullWidth && d.nextCard() == nil && d.Peek(len(d.Rest())) == nil {
		to.Add(d.Place(&last).Note("empty last lines",
			"this empty line at the end of the file was read as a blank card; if an editor added it, remove it"))
	}
}

// noteLeftovers speaks of data that were never read, and of any job that follows.
func (d *Data) noteLeftovers(to *notes.List, advice string) {
	next := d.nextCard()
	if next != nil {
		to.Add(d.Place(next).Note("cards left over", "the program never read this card or any after it%s", advice))
		return
	}
	unread := 0
	var first Line
	for i := len(d.Rest()); d.Peek(i) != nil; i++ {
		l := d.Peek(i)
		if l.IsBlank() || d.job.EndsAt(&l.Card) {
			continue
		}
		if unread == 0 {
			first = *l
		}
		unread++
	}
	if unread > 0 {
		to.Add(d.Place(&first).Note("cards left over", "%s after the end of the job went unread; "+
			"if the file holds several jobs, use --batch", english.Count(unread, "card")))
	}
}
