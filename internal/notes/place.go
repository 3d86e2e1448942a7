package notes

import "fmt"

// Place is where a note points. Every note is made from one:
//
//	notes.In(file).Errorf("the file is empty")
//	notes.At(file, 7).Note("bounds", "%s has two upper bounds", name)
//	notes.OnCard(file, 2, text).Columns(21, 10).Note("implied points", "there is no point")
type Place struct {
	note   Note
	isCard bool
}

// In is a file as a whole.
func In(file string) Place { return At(file, 0) }

// At is a line of a file, counted from 1.
func At(file string, line int) Place { return Place{note: Note{File: file, Line: line}} }

// OnCard is a card of a file. A note on it begins with the card's number, and shows its text, if that is given.
func OnCard(file string, number int, text string) Place {
	place := At(file, number).Showing(text)
	place.isCard = true
	return place
}

// Showing sets the line of text that is printed under the note.
func (p Place) Showing(text string) Place {
	p.note.Source = text
	return p
}

// Columns narrows the place to width columns, and points at the first.
func (p Place) Columns(first, width int) Place {
	p.note.Column, p.note.Width, p.note.Caret = first, width, first
	return p
}

// PointingAt moves the caret to a column.
func (p Place) PointingAt(column int) Place {
	p.note.Caret = column
	return p
}

// Note returns a note of some kind, as [Note.Kind] describes.
func (p Place) Note(kind, format string, args ...any) Note {
	note := p.note
	note.Kind, note.Text = kind, p.prefix()+fmt.Sprintf(format, args...)
	return note
}

// Errorf returns a refusal.
func (p Place) Errorf(format string, args ...any) *Note {
	note := p.Note("", format, args...)
	return &note
}

func (p Place) prefix() string {
	n := &p.note
	switch {
	case !p.isCard:
		return ""
	case n.Width > 1:
		return fmt.Sprintf("card %d, columns %d-%d: ", n.Line, n.Column, n.Column+n.Width-1)
	case n.Width == 1:
		return fmt.Sprintf("card %d, column %d: ", n.Line, n.Column)
	}
	return fmt.Sprintf("card %d: ", n.Line)
}
