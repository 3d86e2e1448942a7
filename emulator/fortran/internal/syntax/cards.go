// Package syntax is the first two stages of the compiler: it joins cards into
// statements, and parses each statement into a tree.
package syntax

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/formats/decimal"
)

// The parts of a source card, as offsets from 0.
const (
	markColumn = 5 // after the statement number, it marks a continuation
	textStart  = 6
	textEnd    = 72
	textWidth  = textEnd - textStart
)

const maxContinuations = 4

// MaxStatements is several times what the largest 1620 could hold.
const MaxStatements = 10_000

// File is the statements of a job's programs.
type File struct {
	Statements []*Statement
	// IntegerDigits is 4, unless a *FANDK card asks for more.
	IntegerDigits int

	Errors []Error
	// Warnings do not keep the program from running.
	Warnings []Error
}

// Statement is one statement, which may take several cards.
type Statement struct {
	Cards  []int  // their places, from 1
	Text   string // columns 7 to 72 of each
	Number int    // 0 if it has none

	// LastNumber is the latest statement number in this program, and Offset the count of statements since.
	LastNumber, Offset int

	// Node is nil if the statement could not be parsed.
	Node Node

	fault *Error // found in its cards
}

// PosOf returns the place of a character of Text.
func (s *Statement) PosOf(offset int) Pos {
	offset = min(offset, len(s.Text)-1)
	return Pos{s.Cards[offset/textWidth], textStart + offset%textWidth + 1}
}

// Start returns the place of the statement's first character.
func (s *Statement) Start() Pos {
	return s.PosOf(max(strings.IndexFunc(s.Text, func(r rune) bool { return r != ' ' }), 0))
}

// NumberPos returns the place of the statement number.
func (s *Statement) NumberPos() Pos {
	return Pos{s.Cards[0], markColumn - len(strconv.Itoa(s.Number)) + 1}
}

// Parse reads source cards, among which there may be comments and control cards.
func Parse(cards []deck.Card) *File {
	f := &File{IntegerDigits: 4}
	f.join(cards)
	lastNumber, offset := 0, 0
	for _, s := range f.Statements {
		offset++
		if s.Number != 0 {
			lastNumber, offset = s.Number, 0
		}
		s.LastNumber, s.Offset = lastNumber, offset
		if s.fault != nil {
			f.Errors = append(f.Errors, s.Error(s.fault.Pos, s.fault.IBM, "%s", s.fault.Text))
		} else {
			Catch(&f.Errors, func() { s.Node = parse(s, f.IntegerDigits) })
		}
		if squeeze(s.Text) == "END" {
			lastNumber, offset = 0, 0
		}
	}
	return f
}

func (f *File) join(cards []deck.Card) {
	for i := range cards {
		card, number := &cards[i], i+1
		switch {
		case IsComment(card):
			f.warnOfStatementInComment(card, number)
		case IsControl(card):
			f.readControl(card, number)
		case isBlank(card[:textEnd]):
		case isContinuation(card) && len(f.Statements) > 0:
			f.Statements[len(f.Statements)-1].continueWith(card, number)
			f.warnOfCutText(card, number)
		case len(f.Statements) == MaxStatements:
			f.Errors = append(f.Errors, Error{Pos: Pos{Card: number}, Text: fmt.Sprintf(
				"the source has more than %d statements, which is lp68's limit and far more than a 1620 could hold",
				MaxStatements)})
			f.Statements = nil
			return
		default:
			f.Statements = append(f.Statements, newStatement(card, number))
			f.warnOfCutText(card, number)
		}
	}
}

func newStatement(card *deck.Card, number int) *Statement {
	s := &Statement{Cards: []int{number}, Text: string(card[textStart:textEnd])}
	stray := bytes.IndexFunc(card[:markColumn], func(r rune) bool { return r != ' ' && !isDigit(byte(r)) })
	written := squeeze(string(card[:markColumn]))
	label, _ := strconv.Atoi(written)
	switch {
	case stray >= 0:
		s.fail(Pos{number, stray + 1}, NotRecorded, "columns 1 to 5 are for a statement number; "+
			"a statement begins in column 7, and a comment has C in column 1")
	case isContinuation(card):
		s.fail(Pos{number, markColumn + 1}, NotRecorded, "column 6 marks this card as a continuation, "+
			"but no statement comes before it; a statement begins in column 7")
	case written != "" && (label == 0 || label > decimal.MaxInteger):
		s.fail(Pos{number, 1}, LongNumber, "a statement number is from 1 to 9999")
	default:
		s.Number = label
	}
	return s
}

func (s *Statement) continueWith(card *deck.Card, number int) {
	switch {
	case !isBlank(card[:markColumn]):
		s.fail(Pos{number, markColumn + 1}, NotRecorded, "column 6 marks this card as a continuation, "+
			"but columns 1 to 5 are not blank; a number ends by column 5, and a statement begins in column 7")
	case len(s.Cards) > maxContinuations:
		s.fail(Pos{number, markColumn + 1}, FiveContinuations, "a statement may have at most four continuation cards")
	default:
		s.Cards = append(s.Cards, number)
		s.Text += string(card[textStart:textEnd])
	}
}

func (s *Statement) fail(at Pos, ibm, text string) {
	if s.fault == nil {
		s.fault = &Error{at, text, ibm}
	}
}

// warnOfCutText speaks of a statement that runs on into the columns that the compiler ignores.
func (f *File) warnOfCutText(card *deck.Card, number int) {
	ignored := card[textEnd:]
	operator := bytes.ContainsAny(ignored, "=+*/(),")
	runsOn := card[textEnd-1] != ' ' && ignored[0] != ' ' && isBlank(ignored[len(ignored)/2:])
	if operator || runsOn {
		f.Warnings = append(f.Warnings, Error{Pos: Pos{number, textEnd + 1}, Text: fmt.Sprintf(
			"%q is not compiled, because a statement ends at column 72; if it is part of the statement, "+
				"move it to a continuation card", bytes.TrimSpace(ignored))})
	}
}

// warnOfStatementInComment speaks of a CALL, COMMON or CONTINUE that was typed from column 1.
func (f *File) warnOfStatementInComment(card *deck.Card, number int) {
	text := card.String()
	if strings.HasPrefix(text, "CALL ") || strings.HasPrefix(text, "COMMON ") || text == "CONTINUE" {
		f.Warnings = append(f.Warnings, Error{Pos: Pos{number, 1},
			Text: "the C in column 1 makes this card a comment; a statement begins in column 7"})
	}
}

// readControl obeys *FANDK, which sets the digits of reals and integers. No other control card matters here.
func (f *File) readControl(card *deck.Card, number int) {
	digits, ok := strings.CutPrefix(squeeze(string(card[:textEnd])), "*FANDK")
	if !ok {
		return
	}
	var reals, integers int
	_, err := fmt.Sscanf(digits, "%2d%2d", &reals, &integers)
	fault := Error{Pos: Pos{number, 1}}
	switch {
	case err != nil || len(digits) < 4:
		fault.Text = "*FANDK needs four digits, as in *FANDK0804 for reals of 8 digits and integers of 4"
	case reals != 8 || integers < 4:
		fault.Text = fmt.Sprintf("*FANDK asks for reals of %d digits and integers of %d. "+
			"lp68 has only the recorded precision, reals of 8 digits and integers of 4 (*FANDK0804)", reals, integers)
	case integers > f.IntegerDigits:
		f.IntegerDigits = integers
		fault.Text = fmt.Sprintf("*FANDK asks for integers of %d digits. lp68 has four, "+
			"so the run stops if an integer would pass 9999", integers)
		f.Warnings = append(f.Warnings, fault)
		return
	default:
		return
	}
	f.Errors = append(f.Errors, fault)
}

// IsComment reports whether a card among the source is a comment.
func IsComment(card *deck.Card) bool { return card[0] == 'C' }

// isContinuation is false for a statement that was typed from the left edge.
func isContinuation(card *deck.Card) bool {
	return card[markColumn] != ' ' && card[markColumn] != '0' && len(bytes.Trim(card[:markColumn], " 0123456789")) == 0
}

func isBlank(columns []byte) bool { return len(bytes.TrimLeft(columns, " ")) == 0 }

func isDigit(char byte) bool { return '0' <= char && char <= '9' }

func isLetter(char byte) bool { return 'A' <= char && char <= 'Z' }

// squeeze drops the blanks, which mean nothing outside an H field.
func squeeze(text string) string { return strings.ReplaceAll(text, " ", "") }
