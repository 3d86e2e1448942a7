package job

import (
	"bytes"
	"errors"
	"io"
	"slices"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

const (
	// maxSourceCards is how far past its first statement a source may go on.
	maxSourceCards = 30_000
	// maxErrors is how many compile errors are given in full.
	maxErrors = 100
)

// Source is the FORTRAN program at the head of a file.
type Source struct {
	File string
	// Lines are the control, comment and source cards. A place in the program is a place among them, from 1.
	Lines []Line
	// Cards tells the file's cards apart, as far as they have been read.
	Cards fortran.Job

	// Program is nil if there are Errors.
	Program *fortran.Program
	Errors  []notes.Note
	// Notes are remarks on the cards, which do not keep the program from running.
	Notes notes.List
}

// FileOf returns a file that has the given lines.
func FileOf(name string, lines []Line) *File {
	return &File{Name: name, ahead: lines[:len(lines):len(lines)], err: io.EOF}
}

// HasSource reports whether a FORTRAN statement comes before the first card that begins with numbers. It takes no card.
func (f *File) HasSource() bool { return f.firstStatement() >= 0 }

func (f *File) firstStatement() int {
	for i := 0; f.Peek(i) != nil; i++ {
		card := &f.Peek(i).Card
		if fortran.IsStatement(card) {
			return i
		}
		// A cold-start card begins with digits too, but has no blank among them.
		start := card[:10]
		isNumbers := len(bytes.Trim(start, " 0123456789+-.")) == 0
		if isNumbers && bytes.ContainsAny(start[5:], "0123456789") && bytes.ContainsRune(start, ' ') {
			break
		}
	}
	return -1
}

// Compile compiles the source at the head of the file, and takes no card. The
// error is for a file that cannot be read; a source that fails has its Errors.
func (f *File) Compile() (*Source, error) {
	f.Peek(max(f.firstStatement(), 0) + maxSourceCards)
	if err := f.Err(); err != nil {
		return nil, err
	}
	cards := make([]deck.Card, len(f.ahead))
	for i := range f.ahead {
		cards[i] = f.ahead[i].Card
	}
	s := &Source{File: f.Name, Cards: fortran.Split(cards)}
	s.Lines = append(s.Lines, f.ahead[:len(s.Cards.Source)]...)
	if len(s.Lines) == 0 {
		s.Errors = append(s.Errors, *notes.In(f.Name).Errorf("the file has no FORTRAN statements"))
		return s, nil
	}
	for _, note := range CheckSequence(f.Name, s.Lines) {
		s.Notes.Add(note)
	}
	if !s.refuseTabs() {
		s.compile()
	}
	return s, nil
}

// refuseTabs comes first, since a statement in the wrong columns would raise errors that mislead.
func (s *Source) refuseTabs() (found bool) {
	var tabs notes.List
	for i := range s.Lines {
		l := &s.Lines[i]
		isTabbed := l.Problem != nil && l.Problem.Fault == deck.Tab && l.Problem.Column < SequenceColumn
		if isTabbed && s.Cards.Role(i, &l.Card) == fortran.Source {
			tabs.Add(s.place(i+1, l.Problem.Column).Note("tabs", "%s. A statement begins in column 7",
				l.Problem.Reason))
		}
	}
	s.Errors = tabs.All()
	return len(s.Errors) > 0
}

func (s *Source) compile() {
	program, err := fortran.Compile(s.Cards.Source)
	faults, _ := errors.AsType[fortran.Errors](err)
	for _, fault := range faults[:min(len(faults), maxErrors)] {
		text := fault.Text
		problem := s.Lines[fault.Card-1].Problem
		if problem != nil && problem.Fault == deck.UnknownColumn && problem.Column == fault.Column {
			text = problem.Reason
		}
		if fault.IBM != "" {
			text += " (IBM's compiler: " + fault.IBM + ")"
		}
		s.Errors = append(s.Errors, s.place(fault.Card, fault.Column).Note("compile errors", "%s", text))
	}
	more := len(faults) - maxErrors
	if more > 0 {
		s.Errors = append(s.Errors, notes.In(s.File).Note("compile errors", "and %s",
			english.Count(more, "more error")))
	}
	if program == nil {
		return
	}
	s.Program = program
	for _, notice := range program.Notices() {
		s.Notes.Add(s.place(notice.Card, notice.Column).Note(string(emulator.Compilation), "%s", notice.Text))
	}
}

// IsWhole reports whether the cards are surely a program that reads data, even if it does not compile.
// A title such as TEMP = 300. looks like a statement too, but no data have both a FORMAT and an END.
func (s *Source) IsWhole() bool {
	hasFormat := slices.ContainsFunc(s.Lines, func(l Line) bool { return formatCard().Match(l.Card[:]) })
	return hasFormat && IsEndCard(&s.Lines[len(s.Lines)-1].Card)
}

var formatCard = lazy.Regexp(`^ *\d+ *FORMAT *\(`)

// Err returns the compile errors as one, or nil.
func (s *Source) Err() error {
	var all []error
	for i := range s.Errors {
		all = append(all, &s.Errors[i])
	}
	return errors.Join(all...)
}

// place returns a column of a source card, both counted from 1. Column 0 is the whole card.
func (s *Source) place(card, column int) notes.Place {
	l := &s.Lines[card-1]
	return notes.OnCard(s.File, l.Number, l.Text()).Columns(column, min(column, 1))
}
