package intake

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

var (
	sourceCard = lazy.Regexp(`^[ 0-9]*(DIMENSION *\w+ *\(|FORMAT *\(|READ *\d+ *,)`)
	endCard    = lazy.Regexp(`^[ 0-9]*END *$`)
	// Control cards begin with record marks, which transcriptions spell in many ways.
	controlCard = lazy.Regexp(`^(ZZ|[^\pL\pN\s.+-]{2}|[*$][A-Z])|^ *(END OF JOB|EOJ|EOF)\b`)
	ruler       = lazy.Regexp(`^(1234567890){2}|^( {9}[0-9]){2}|^ *[0-9]{3,}$`) // or a lone number, like a year
	modelLine   = lazy.Regexp(`^\s*(ROWS|SUBJECT TO|SUCH THAT|S\.T\.|ST)$`)
	word        = lazy.Regexp(`\pL{3}`)
	// Two short fields at the right of their columns, whatever was punched in them.
	sizesShape = lazy.Regexp(`^ {1,4}\S{1,3} {1,4}\S{1,3}( |$)`)
)

// statement returns the columns of a line that a compiler would read.
func statement(l *job.Line) string {
	text := strings.ToUpper(l.Text())
	return text[:min(len(text), sequenceColumn-1)]
}

// isData tells a first card, even a mispunched one, from a title.
func (s *Stream) isData(l *job.Line) bool {
	if size, readable := s.Setup.Layout.Size(&l.Card); l.Problem == nil && readable && s.Setup.Array.Holds(size) {
		return true
	}
	text := statement(l)
	if ruler().MatchString(strings.TrimRight(text, " ")) {
		return false
	}
	numbers, allNumbers := looseNumbers(text, anySeparator)
	if allNumbers && len(numbers) > 0 {
		return true
	}
	sizes := text[:min(len(text), 10)]
	return sizesShape().MatchString(text) && strings.ContainsAny(sizes, "0123456789") && !word().MatchString(sizes)
}

// findFirstCard passes over all that comes before a deck, and returns how many lines that is.
func (s *Stream) findFirstCard(remarks *notes.List) (int, error) {
	var titles []job.Line
	firstSource := 0
	i := 0
	for ; s.Peek(i) != nil; i++ {
		l := s.Peek(i)
		switch {
		case l.IsBlank():
			continue
		case firstSource == 0 && s.isData(l):
			s.noteTitles(remarks, titles, false)
			return i, nil
		case endCard().MatchString(statement(l)) && len(titles) > 0:
			remarks.Add(notes.Note{Kind: "source cards", File: s.Name, Line: titles[0].Number, Text: fmt.Sprintf(
				"cards %d-%d are control cards and FORTRAN source. They were not compiled: lp68 ran the data after END with its own %s program",
				titles[0].Number, l.Number, s.Setup.Title)})
			titles, firstSource, s.wholeJob = nil, 0, true
			continue
		case firstSource == 0 && modelLine().MatchString(statement(l)):
			return i, s.NoteAt(l, 0, 0, "this looks like a model in LP or MPS, and not a deck; lp68 punch makes a deck of it")
		case firstSource == 0 && sourceCard().MatchString(statement(l)):
			firstSource = i + 1
		}
		titles = append(titles, *l)
	}
	switch {
	case s.Err() != nil:
		return i, s.Err()
	case firstSource != 0:
		return i, s.NoteAt(s.Peek(firstSource-1), 0, 0, "this is FORTRAN source, but no END card follows to show where the data begin")
	case s.decks == 0 && len(titles) > 0:
		return i, s.NoteAt(&titles[0], 0, 0, "no deck was found: a deck begins with a card of M and N, and this file has none. If it is a model, use lp68 punch")
	case s.decks == 0:
		return i, &notes.Note{File: s.Name, Text: "there are no data cards; the first would hold M and N"}
	}
	s.noteTitles(remarks, titles, true)
	return i, nil
}

func (s *Stream) noteTitles(remarks *notes.List, titles []job.Line, atEnd bool) {
	for i := range titles {
		what := "as a title"
		if controlCard().MatchString(statement(&titles[i])) {
			if s.wholeJob {
				continue
			}
			what = "as a control card"
		} else if atEnd {
			what = "as no part of a deck"
		}
		note := s.NoteAt(&titles[i], 0, 0, "%s was passed over %s", english.Quote(strings.TrimSpace(titles[i].Text())), what)
		note.Kind, note.Source = "titles", ""
		remarks.Add(*note)
	}
}

func (s *Stream) noteLeftovers(d *Deck, ifDecks string) {
	var left []*job.Line
	for i := range s.Ahead() {
		l := &s.Ahead()[i]
		if !l.IsBlank() && (!s.wholeJob || !controlCard().MatchString(statement(l))) {
			left = append(left, l)
		}
	}
	if len(left) == 0 {
		return
	}
	advice := ""
	if data := slices.IndexFunc(left, s.isData); data >= 0 && s.beginsDeck(left[data]) {
		advice = "; " + ifDecks
	} else if data >= 0 {
		advice = "; check M and N on the first card"
	}
	note := s.NoteAt(left[0], 0, 0, "%s left over from here on, which the program never read%s", english.Count(len(left), "card"), advice)
	note.Kind = "cards left over"
	d.Notes.Add(*note)
}

// AllCards returns the file's cards for conversion, whether or not they make a
// deck. It leaves out only empty lines at either end and, with a note, titles
// and control cards that cannot be punched.
func (s *Stream) AllCards() ([]deck.Card, error) {
	if err := s.ReadAll(); err != nil {
		return nil, err
	}
	lines := s.Ahead()
	for len(lines) > 0 && lines[0].IsBlank() && !lines[0].FullWidth {
		lines = lines[1:]
	}
	lines = withoutEmptyEnd(lines)
	// Where no deck is found, no line is known to be a title.
	first, err := s.findFirstCard(new(notes.List))
	if err != nil {
		first = 0
	}
	var cards []deck.Card
	for i := range lines {
		switch l := &lines[i]; {
		case l.Problem == nil:
			cards = append(cards, l.Card)
		case l.Number <= first || err == nil && !s.isData(l) && controlCard().MatchString(statement(l)):
			note := s.NoteAt(l, l.Problem.Column, 1, "left out: %s", l.Problem.Reason)
			note.Kind = "cards left out"
			s.Closing.Add(*note)
		default:
			return nil, s.unpunchable(l)
		}
	}
	if len(cards) == 0 {
		return nil, err
	}
	return cards, nil
}

func withoutEmptyEnd(lines []job.Line) []job.Line {
	for n := len(lines); n > 0 && lines[n-1].IsBlank() && !lines[n-1].FullWidth; n-- {
		lines = lines[:n-1]
	}
	return lines
}
