package notes

import (
	"errors"
	"fmt"
	"io"
)

// Writer prints notes as they come. A failure to print one has nowhere to be reported.
type Writer struct {
	Out    io.Writer
	Colour bool

	list     List
	progress int // the width of the line of progress now showing
}

// Write prints those notes of a list whose kind has not had its share yet.
func (w *Writer) Write(list *List) {
	from := len(w.list.Shown)
	w.list.Merge(list)
	w.print(w.list.Shown[from:])
}

// Say prints a remark that belongs to no place.
func (w *Writer) Say(format string, args ...any) {
	w.print([]Note{{File: "lp68", Text: fmt.Sprintf(format, args...)}})
}

// Print prints whole lines of text as they are.
func (w *Writer) Print(text string) {
	if text != "" {
		w.Progress("")
		_, _ = io.WriteString(w.Out, text)
	}
}

// Refuse prints an error.
func (w *Writer) Refuse(err error) {
	if note := (*Note)(nil); errors.As(err, &note) && note.File != "" {
		w.print([]Note{*note})
	} else {
		w.Say("%v", err)
	}
}

// Progress shows a line that the next one, or a note, overwrites. It is for a terminal.
func (w *Writer) Progress(line string) {
	if w.progress > 0 || line != "" {
		_, _ = fmt.Fprintf(w.Out, "\r%*s\r%s", w.progress, "", line)
	}
	w.progress = len(line)
}

// Close prints how many notes were held back.
func (w *Writer) Close() {
	for _, count := range w.list.Counts() {
		w.Say("%s", count.Text)
	}
	w.list = List{}
}

func (w *Writer) print(notes []Note) {
	for i := range notes {
		w.Progress("")
		_, _ = fmt.Fprintln(w.Out, notes[i].render(w.Colour))
	}
}
