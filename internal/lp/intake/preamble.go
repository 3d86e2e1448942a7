package intake

import (
	"slices"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

const anyStatement = `([A-Z][A-Z0-9 ]*(\(.*\) *)?=|IF *\(|GO *TO|CONTINUE|PAUSE|STOP|CALL |(READ|PRINT|PUNCH|TYPE) *\d)`

var (
	// No title looks like these statements, so any one shows that the file has source.
	sureStatement     = lazy.Regexp(`^[ 0-9]*(DIMENSION *\w+ *\(|FORMAT *\(|READ *\d+ *,)`)
	likelyStatement   = lazy.Regexp(`^[ 0-9]{6,}` + anyStatement)
	numberedStatement = lazy.Regexp(`^ *\d+ +` + anyStatement)
	// Control cards begin with record marks, which transcriptions spell in many ways.
	controlCard = lazy.Regexp(`^(ZZ|[^\pL\pN\s.+-]{2}|[*$][A-Z])|^ *(END OF JOB|EOJ|EOF)\b`)
	modelLine   = lazy.Regexp(`^\s*(ROWS|SUBJECT TO|SUCH THAT|S\.T\.|ST)$`)
)

// findFirstCard passes over all that comes before a deck, and returns how many lines that is.
func (s *Stream) findFirstCard(remarks *notes.List) (int, error) {
	var titles []job.Line
	var source *job.Line // the first card of source whose END has not come yet
	i := 0
	for ; s.Peek(i) != nil; i++ {
		if s.Peek(i).IsBlank() {
			continue
		}
		isData, isSource := false, false
		switch {
		case source != nil:
		case s.fitsArray(s.Peek(i)) && s.isSizes(s.Peek(i)):
			isData = true
		case s.isData(s.Peek(i)): // what follows decides a doubtful card
			isSource = s.isSourceAhead(i)
			isData = !isSource && !s.isHeader(i)
		}
		if isData {
			s.noteTitles(remarks, titles, "as a title")
			return i, nil
		}
		l := *s.Peek(i)
		switch {
		case job.IsEndCard(&l.Card) && len(titles) > 0:
			remarks.Add(notes.At(s.Name, titles[0].Number).Note("source cards",
				"cards %d-%d are control cards and FORTRAN source. They were not compiled: "+
					"lp68 ran the data after END with its own %s program", titles[0].Number, l.Number, s.Setup.Title))
			titles, source, s.hasSource = nil, nil, true
			continue
		case source != nil:
		case modelLine().MatchString(statement(&l)):
			const advice = "this looks like a model in LP or MPS, and not a deck; lp68 punch makes a deck of it"
			return i, s.Place(&l).Errorf(advice)
		case isSource || sureStatement().Match(l.Card[:]):
			source = &l
		}
		titles = append(titles, l)
	}
	if err := s.whyNoDeck(source, titles); err != nil {
		return i, err
	}
	s.noteTitles(remarks, titles, "as no part of a deck")
	return i, nil
}

// whyNoDeck returns the refusal for a file that has ended without another deck, or nil if that is in order.
func (s *Stream) whyNoDeck(source *job.Line, titles []job.Line) error {
	switch {
	case s.Err() != nil:
		return s.Err()
	case source != nil:
		return s.Place(source).Errorf("this is FORTRAN source, but no END card follows to show where the data begin")
	case s.decks > 0:
		return nil
	case len(titles) > 0:
		return s.Place(&titles[0]).Errorf("no deck was found: a deck begins with a card of two sizes, " +
			"the numbers of rows and columns, and this file has none. If it is a model, use lp68 punch")
	}
	return notes.In(s.Name).Errorf("there are no data cards; the first would hold the numbers of rows and columns")
}

// isSourceAhead reports whether statements and an END card come after line i, before any deck does.
func (s *Stream) isSourceAhead(i int) bool {
	statements := false
	for ; s.Peek(i) != nil && !s.startsDeck(i); i++ {
		card := &s.Peek(i).Card
		if job.IsEndCard(card) {
			return statements
		}
		statements = statements || sureStatement().Match(card[:]) || likelyStatement().Match(card[:])
	}
	return false
}

// isHeader reports whether line i is a date or the like: one of at most two
// cards of whole numbers before a deck. More than two may be a deck typed wrongly.
func (s *Stream) isHeader(i int) bool {
	const maxHeaders = 2
	for headers := 0; s.Peek(i) != nil; i++ {
		if s.startsDeck(i) {
			return headers > 0
		}
		l := s.Peek(i)
		if l.IsBlank() || !s.isData(l) {
			continue
		}
		headers++
		numbers, _ := looseNumbers(statement(l), anySeparator)
		if headers > maxHeaders || slices.ContainsFunc(numbers, token.hasPoint) {
			return false
		}
	}
	return false
}

func (s *Stream) noteTitles(remarks *notes.List, titles []job.Line, how string) {
	for i := range titles {
		l, how := &titles[i], how
		if controlCard().MatchString(statement(l)) {
			if s.hasSource {
				continue
			}
			how = "as a control card"
		}
		text := english.Quote(strings.TrimSpace(l.Text()))
		remarks.Add(s.Place(l).Showing("").Note("titles", "%s was passed over %s", text, how))
	}
}

func (s *Stream) noteLeftovers(d *Deck, ifDecks string) {
	var left []*job.Line
	for i := range s.Ahead() {
		l := &s.Ahead()[i]
		if !l.IsBlank() && (!s.hasSource || !controlCard().MatchString(statement(l))) {
			left = append(left, l)
		}
	}
	if len(left) == 0 {
		return
	}
	advice := ""
	data := slices.IndexFunc(left, s.isData)
	switch {
	case data >= 0 && s.isSizes(left[data]):
		advice = "; " + ifDecks
	case data >= 0:
		advice = "; check the sizes M and N on the deck's first card"
	}
	d.Notes.Add(s.Place(left[0]).Note("cards left over",
		"%s left over from here on, which the program never read%s", english.Count(len(left), "card"), advice))
}

// AllCards returns the file's cards as characters, whether or not they make a deck. It
// refuses data whose columns are uncertain, and notes in Closing whatever else a card cannot hold.
func (s *Stream) AllCards() ([]deck.Card, error) {
	lines, _, err := s.LinesFor(deck.EBCDIC, &s.Closing) // the form that holds a Card and no more
	if err != nil {
		return nil, err
	}
	cards := make([]deck.Card, len(lines))
	for i := range lines {
		l := &lines[i]
		if l.Problem != nil && l.Problem.Fault != deck.UnknownColumn && s.isData(l) {
			return nil, s.refuseLine(l)
		}
		cards[i] = l.Card
	}
	return cards, nil
}
