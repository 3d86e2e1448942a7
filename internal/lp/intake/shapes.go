package intake

import (
	"bytes"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lazy"
)

// This file tells the cards of a deck apart by their looks, where counting them is not enough.

// lastDataColumn is the last before the sequence number.
const lastDataColumn = job.SequenceColumn - 1

// labelField matches a whole number at the right of five columns.
const labelField = `( {4}\d| {3}[-\d]\d| {2}[-\d]\d{2}| [-\d]\d{3}|-\d{4})`

var (
	ruler = lazy.Regexp(`^(1234567890){2}|^( {9}[0-9]){2}|^ *[0-9]{3,}$`) // or a lone number, like a year
	word  = lazy.Regexp(`\pL{3}`)
	// Two short fields at the right of their columns, whatever was punched in them.
	sizesShape = lazy.Regexp(`^ {1,4}\S{1,3} {1,4}\S{1,3}( |$)`)
	// Two or more labels.
	labelsShape = lazy.Regexp(`^` + labelField + labelField)
	labelShape  = lazy.Regexp(`^` + labelField + `( |$)`)
)

// statement returns a line without its sequence number. A character that no card has stays as it was typed.
func statement(l *job.Line) string {
	if l.Problem == nil || l.Problem.Fault == deck.Tab {
		return strings.TrimRight(string(l.Card[:lastDataColumn]), " ")
	}
	text := []rune(strings.ToUpper(l.Text()))
	return strings.TrimRight(string(text[:min(len(text), lastDataColumn)]), " ")
}

func hasPoint(columns []byte) bool { return bytes.IndexByte(columns, '.') >= 0 }

var blankCard = strings.Repeat(" ", deck.Columns)

func isBlank(columns []byte) bool { return string(columns) == blankCard[:len(columns)] }

func looksLikeLabels(card *deck.Card) bool {
	return !hasPoint(card[:10]) && (labelsShape().Match(card[:10]) || labelShape().MatchString(card.String()))
}

// fitsArray reports whether a line, read as a card of sizes, gives a matrix that the program has room for.
func (s *Stream) fitsArray(l *job.Line) bool {
	size, readable := s.Setup.Layout.Size(&l.Card)
	return readable && s.Setup.Array.Holds(size)
}

// isData tells a card of a deck, even a mispunched one, from a title.
func (s *Stream) isData(l *job.Line) bool {
	if s.fitsArray(l) {
		return true
	}
	text := statement(l)
	if ruler().MatchString(text) || numberedStatement().MatchString(l.Card.String()) {
		return false
	}
	numbers, allNumbers := looseNumbers(text, anySeparator)
	switch {
	case allNumbers && len(numbers) > 0:
		return true
	case len(numbers) > 1 && strings.Contains(l.Text(), "\t"):
		return true // a name or a sequence number follows
	case len(numbers) > 1 && numbers[0].hasPoint() && numbers[0].end() <= 10 && numbers[1].start >= 10:
		return true // a row, with its name
	}
	sizes := text[:min(len(text), 10)]
	return sizesShape().MatchString(text) && strings.ContainsAny(sizes, "0123456789") && !word().MatchString(sizes)
}

// isSizes tells a card of sizes from a card of labels, which has more numbers.
func (s *Stream) isSizes(l *job.Line) bool {
	use := s.Setup.Layout.Card(s.Setup.Array, 0)
	_, readable := s.Setup.Layout.Size(&l.Card)
	if !readable {
		return false
	}
	rest := l.Card[use.Reach():lastDataColumn]
	if isBlank(rest) {
		return true
	}
	numbers, _ := looseNumbers(string(rest), " ")
	return len(numbers) == 0
}

// startsDeck reports whether line i ahead is a card of sizes with a row after it.
func (s *Stream) startsDeck(i int) bool {
	l := s.Peek(i)
	if l == nil || !s.isSizes(l) && !isMistypedSizes(l) {
		return false
	}
	next := s.punchedAfter(i)
	return next != nil && s.isData(next) && !s.isSizes(next) && !looksLikeLabels(&next.Card) && !isMistypedSizes(next)
}

// isMistypedSizes reports whether a line is two whole numbers with tabs. Its deck can then be refused by name.
func isMistypedSizes(l *job.Line) bool {
	if l.Problem == nil || l.Problem.Fault != deck.Tab || hasPoint(l.Card[:]) {
		return false
	}
	numbers, _ := looseNumbers(statement(l), " ")
	return len(numbers) == 2 && !strings.ContainsAny(numbers[0].text+numbers[1].text, "+-")
}

// findStart returns the first line from i on that starts a deck, or else the number of lines that are left.
func (s *Stream) findStart(i int) (start int, found bool) {
	for ; s.Peek(i) != nil; i++ {
		if s.startsDeck(i) {
			return i, true
		}
	}
	return len(s.Ahead()), false
}

// punchedAfter returns the first line after line i that is not blank, or nil.
func (s *Stream) punchedAfter(i int) *job.Line {
	for i++; s.Peek(i) != nil && s.Peek(i).IsBlank(); {
		i++
	}
	return s.Peek(i)
}
