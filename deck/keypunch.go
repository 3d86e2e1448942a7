package deck

import (
	"fmt"
	"strings"
	"unicode"
)

const tabStop = 8

// punch makes the line's card from text in any spelling.
func (l *Line) punch(text []byte) {
	copy(l.Card[:], blanks)
	l.typed = strings.TrimRightFunc(dropInvisible(string(text)), unicode.IsSpace)
	l.FullWidth = len(text)-strings.Count(string(text), "\x00") >= Columns
	column, hasTab := 0, false
	for _, r := range l.typed {
		char := keypunchKey(r)
		switch {
		case column >= Columns && char == ' ':
		case column >= Columns:
			if !hasTab {
				l.Problem = &CardError{column + 1, "the text runs past column 80, where a card ends", l.typed, TooLong}
			}
			return
		case r == '\t':
			if !hasTab {
				const reason = "a tab has no certain width, so the columns after it are unknown; use blanks"
				l.Problem, hasTab = &CardError{column + 1, reason, l.typed, Tab}, true
			}
			column += tabStop - 1 - column%tabStop
		default:
			l.Card[column] = char
			if char == Unknown && l.Problem == nil {
				reason := fmt.Sprintf("no 1620 card could hold %q (%U)", r, r)
				l.Problem = &CardError{column + 1, reason, l.typed, UnknownColumn}
			}
		}
		column++
	}
}

// dropInvisible removes what takes no column: padding, zero-width marks, and
// the form feed or Ctrl-Z left where one file was joined to another.
func dropInvisible(text string) string {
	const softHyphen = '\u00ad' // may have been meant as a minus sign, so it must not vanish
	text = strings.Map(func(r rune) rune {
		if r == 0 || r > softHyphen && unicode.Is(unicode.Cf, r) {
			return -1
		}
		return r
	}, text)
	return strings.TrimRight(strings.TrimLeft(text, "\f"+ctrlZ), ctrlZ)
}

// keypunchKey returns the 1620 character that r stands for in a transcription, or Unknown.
func keypunchKey(r rune) byte {
	switch r {
	// A commercial keypunch prints other signs for the same holes.
	case '&':
		return '+'
	case '#':
		return '='
	case '%':
		return '('
	case '¤', '<', '⌑', '◊':
		return ')'
	case '\'', '‘', '’':
		return '@'
	// These are the signs of printed manuals and of word processors.
	case '‡':
		return '|'
	case '“', '”':
		return '"'
	case '−':
		return '-'
	}
	switch {
	case 'a' <= r && r <= 'z':
		return byte(r - 'a' + 'A')
	case r < unicode.MaxASCII && isForeign[r] == 0:
		return byte(r)
	case unicode.Is(unicode.Pd, r):
		return '-'
	case unicode.Is(unicode.Zs, r):
		return ' '
	}
	return Unknown
}

// isPunchable reports whether text has only characters of the 1620. Every byte
// of a batch passes through it, so it takes eight at a time and does not branch.
func isPunchable(text []byte) bool {
	var foreign byte
	for ; len(text) >= 8; text = text[8:] {
		foreign |= isForeign[text[0]] | isForeign[text[1]] | isForeign[text[2]] | isForeign[text[3]] |
			isForeign[text[4]] | isForeign[text[5]] | isForeign[text[6]] | isForeign[text[7]]
	}
	for _, char := range text {
		foreign |= isForeign[char]
	}
	return foreign == 0
}

// isForeign is 1 for each byte that is no character of the 1620.
var isForeign = func() (table [256]byte) {
	for char, holes := range punchCode {
		if holes == 0 && char != ' ' {
			table[char] = 1
		}
	}
	return table
}()
