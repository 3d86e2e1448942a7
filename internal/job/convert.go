package job

import (
	"slices"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/notes"
)

// allLines returns every card of the file. An empty line at either end is no
// card, except after source, where a program may read one as the end of its data.
func (f *File) allLines() ([]Line, error) {
	if err := f.ReadAll(); err != nil {
		return nil, err
	}
	lines := f.Ahead()
	for len(lines) > 0 && isEmpty(&lines[0]) {
		lines = lines[1:]
	}
	if !slices.ContainsFunc(lines, func(l Line) bool { return IsEndCard(&l.Card) }) {
		lines = TrimEmptyEnd(lines)
	}
	if len(lines) == 0 {
		return nil, notes.In(f.Name).Errorf("there are no cards in the file")
	}
	return lines, nil
}

func isEmpty(l *Line) bool { return l.IsBlank() && !l.FullWidth }

// TrimEmptyEnd returns lines without the empty ones at their end. A blank card of 80 columns stays.
func TrimEmptyEnd(lines []Line) []Line {
	for len(lines) > 0 && isEmpty(&lines[len(lines)-1]) {
		lines = lines[:len(lines)-1]
	}
	return lines
}

// Picture is the form of a drawing, for LinesFor. It shows any holes.
const Picture deck.Encoding = "svg"

// LinesFor returns every card of the file, and adds to list a note on each that a form cannot hold exactly.
// It reports whether holes or columns will be lost. A typed sign that no card has is noted, but is no such loss.
func (f *File) LinesFor(form deck.Encoding, list *notes.List) (lines []Line, lost bool, err error) {
	lines, err = f.allLines()
	if err != nil {
		return nil, false, err
	}
	for _, note := range f.Notes.Shown {
		if note.Kind != otherCodes || !form.HoldsImages() { // an image keeps its holes, whatever they are read as
			list.Add(note)
		}
	}
	empty := lines[len(TrimEmptyEnd(lines)):]
	if len(empty) > 0 {
		list.Add(f.Place(&empty[0]).Note("empty last lines", "each empty line at the end of a job is kept as a "+
			"blank card, since many programs stop on one. Remove the line if no card is meant"))
	}
	for i := range lines {
		l := &lines[i]
		if l.Problem == nil || l.IsImage() && form.HoldsImages() || !l.IsImage() && form == deck.Text {
			continue
		}
		list.Add(f.changeNote(l, form))
		lost = lost || l.IsImage() || l.Problem.Fault != deck.UnknownColumn
	}
	return lines, lost, nil
}

// changeNote says how a line with a Problem is made to fit a form.
func (f *File) changeNote(l *Line, form deck.Encoding) notes.Note {
	const unknown = "unknown columns"
	place, reason := f.Place(l).Columns(l.Problem.Column, 1), l.Problem.Reason
	switch {
	case l.Problem.Fault == deck.Tab:
		return place.Note("tabs", "no card holds a tab; each was taken to reach the next of columns 9, 17, 25 "+
			"and so on, as far as column 80. Use blanks if that is wrong")
	case l.Problem.Fault == deck.TooLong:
		return place.Note("long lines", "%s; the rest of the line is left out", reason)
	case l.IsImage():
		return place.Note(unknown, "%s, so the column becomes ?, as does any other such. "+
			"The forms simh, cbn, h80 and cb keep every hole", reason)
	case form == Picture || !form.HoldsImages():
		return place.Note(unknown, "%s, so the column becomes ?, as does any other such", reason)
	}
	return place.Note(unknown, "%s, so the column gets all twelve holes, which no field reads as a digit", reason)
}
