package notes

import (
	"errors"
	"fmt"
	"io"
	"time"
	"unicode/utf8"
)

// progressInterval is the least time between two lines of progress.
const progressInterval = 300 * time.Millisecond

// Writer prints notes as they come. It ignores write errors, which it would have nowhere to report.
type Writer struct {
	Out    io.Writer
	Colour bool
	// Terminal is set if Out is one. Progress is shown only there.
	Terminal bool
	// SharesScreen is set if standard output is a terminal too.
	SharesScreen bool

	list          List
	progressWidth int // of the line now showing
	progressTime  time.Time
}

// Write prints the notes of a list, up to the limit for each kind.
func (w *Writer) Write(list *List) {
	from := len(w.list.Shown)
	w.list.Merge(list)
	for i := from; i < len(w.list.Shown); i++ {
		w.print(&w.list.Shown[i])
	}
}

// Say prints a remark that belongs to no place.
func (w *Writer) Say(format string, args ...any) {
	w.print(In("lp68").Errorf(format, args...))
}

// Tell prints a note, however many of its kind there have been.
func (w *Writer) Tell(note Note) { w.print(&note) }

// Print prints whole lines of text as they are.
func (w *Writer) Print(text string) {
	if text != "" {
		w.Progress("")
		_, _ = io.WriteString(w.Out, text)
	}
}

// Refuse prints an error, or each of those that [errors.Join] has joined.
func (w *Writer) Refuse(err error) {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, each := range joined.Unwrap() {
			w.Refuse(each)
		}
		return
	}
	if note, ok := errors.AsType[*Note](err); ok && note.File != "" {
		w.print(note)
	} else {
		w.Say("%v", err)
	}
}

// Progress shows a line that the next one, or a note, overwrites. It drops a
// line that comes too soon after the last. An empty line erases what is showing.
func (w *Writer) Progress(line string) {
	switch {
	case !w.Terminal, line == "" && w.progressWidth == 0:
		return
	case line != "" && time.Since(w.progressTime) < progressInterval:
		return
	case line != "":
		w.progressTime = time.Now()
	}
	_, _ = fmt.Fprintf(w.Out, "\r%*s\r%s", w.progressWidth, "", line)
	w.progressWidth = utf8.RuneCountInString(line)
}

// BeforeOutput erases the line of progress if standard output would run into it.
func (w *Writer) BeforeOutput() {
	if w.SharesScreen {
		w.Progress("")
	}
}

// Close prints how many notes were held back.
func (w *Writer) Close() {
	w.Progress("")
	for _, count := range w.list.Counts() {
		w.Say("%s", count.Text)
	}
	w.list = List{}
}

func (w *Writer) print(note *Note) {
	w.Progress("")
	_, _ = fmt.Fprintln(w.Out, note.render(w.Colour))
}
