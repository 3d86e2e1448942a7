package syntax

import (
	"bytes"
	"strings"

	"github.com/lp68/lp68/deck"
)

// monitorMarks are the two record marks that begin a card for the Monitor, the 1620's
// operating system, in the spellings of transcriptions. A ## has been read as ==.
var monitorMarks = []string{"||", "ZZ", "=="}

// IsControl reports whether a card among the source is for the Monitor or the compiler.
func IsControl(card *deck.Card) bool {
	const coldStartDigits = 20
	coldStart := len(bytes.TrimLeft(card[:coldStartDigits], "0123456789")) == 0
	return coldStart || card[0] == '*' || hasMonitorMarks(card)
}

func hasMonitorMarks(card *deck.Card) bool {
	for _, marks := range monitorMarks {
		if string(card[:2]) == marks {
			return true
		}
	}
	return false
}

// MarksOf returns how a source's own cards for the Monitor spell their record marks, or "" if it has none.
func MarksOf(source []deck.Card) string {
	for i := range source {
		if hasMonitorMarks(&source[i]) {
			return string(source[i][:2])
		}
	}
	return ""
}

// IsMonitorCard reports whether a card that follows the source is the Monitor's, and so is no data.
// ZZZZ and ==== could be a program's own data, so they count only in a job that spells its marks so.
func IsMonitorCard(card *deck.Card, marks string) bool {
	if card[0] == '|' {
		return card[1] == '|'
	}
	if string(card[:2]) != marks {
		return false
	}
	word, _, _ := strings.Cut(string(card[2:textEnd]), " ")
	for _, order := range []string{"JOB", "FOR", "XEQ", "DUP", "PAUS"} {
		if strings.HasPrefix(word, order) {
			return true
		}
	}
	return word == marks
}

// IsStatement reports whether a card begins a statement of some FORTRAN, rather than being a title or data.
func IsStatement(card *deck.Card) bool {
	text := squeeze(string(card[:textEnd]))
	if unmistakable(strings.TrimLeft(text, "0123456789")) {
		return true
	}
	s := newStatement(card, 1)
	if s.fault != nil {
		return false
	}
	return isAssignment(squeeze(s.Text)) || Catch(new([]Error), func() { parse(s, 4) })
}

// unmistakable reports whether text is source, whichever column it begins in.
func unmistakable(text string) bool {
	for _, opening := range []string{"FORMAT(", "WRITE(", "READ(", "PRINT*", "IMPLICITNONE"} {
		if strings.HasPrefix(text, opening) {
			return true
		}
	}
	return strings.HasPrefix(text, "DIMENSION") && strings.HasSuffix(text, ")") && isLetter(text[len("DIMENSION")])
}

// SourceEnd returns how many of the cards belong to the source, which ends with
// its last END. A program follows an END if its first statement is a FUNCTION or
// SUBROUTINE, or if there has been no main program yet.
func SourceEnd(cards []deck.Card) (end int) {
	hasMain := false
	for {
		first := end
		for first < len(cards) && isPassedOver(&cards[first]) {
			first++
		}
		if first == len(cards) {
			return end
		}
		isMain := !isHeaderCard(&cards[first], hasMain)
		if isMain && hasMain {
			return end
		}
		next := programEnd(cards, first)
		if next == first {
			return end
		}
		end, hasMain = next, hasMain || isMain
	}
}

// programEnd returns the place after the next END, or after the last statement if there is none.
func programEnd(cards []deck.Card, first int) int {
	for i := first; i < len(cards); i++ {
		if !isContinuation(&cards[i]) && statementText(&cards[i]) == "END" && !IsComment(&cards[i]) {
			return i + 1
		}
	}
	end := first
	for i := first; i < len(cards); i++ {
		continues := i == end && isContinuation(&cards[i]) && isBlank(cards[i][:markColumn])
		if continues || !IsComment(&cards[i]) && IsStatement(&cards[i]) {
			end = i + 1
		}
	}
	return end
}

func isPassedOver(card *deck.Card) bool {
	return IsComment(card) || IsControl(card) || isBlank(card[:textEnd])
}

// isHeaderCard wants a bracket after FUNCTION where the card may be data, such as the title FUNCTION OF TIME.
func isHeaderCard(card *deck.Card, mayBeData bool) bool {
	text := statementText(card)
	if !isBlank(card[:markColumn]) || isAssignment(text) {
		return false
	}
	name, isSubroutine := strings.CutPrefix(text, "SUBROUTINE")
	name, _, _ = strings.Cut(name, "(")
	for _, kind := range []string{"REAL", "INTEGER", "DOUBLEPRECISION"} { // of a later FORTRAN, to be refused by name
		text = strings.TrimPrefix(text, kind)
	}
	isFunction := strings.HasPrefix(text, "FUNCTION") && (!mayBeData || strings.Contains(text, "("))
	return isSubroutine && name != "" || isFunction
}

// statementText returns a card's statement without its number, even if it is not in its columns.
func statementText(card *deck.Card) string {
	return strings.TrimLeft(squeeze(string(card[:textEnd])), "0123456789")
}
