package model

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/notes/english"
)

type lpKind int

const (
	lpEnd lpKind = iota
	lpKeyword
	lpName
	lpNumber
	lpSign
	lpRelation
	lpColon
	lpTimes
)

type lpToken struct {
	kind         lpKind
	text         string
	line, column int
}

var (
	lpSection  = lazy.Regexp(`(?i)^(?:(max|min)(?:imi[sz]e|imum)?|(subject\s+to|such\s+that|s\.t\.?|st\.?|lazy\s+constraints|user\s+cuts)|(bounds?)|(generals?|gen|integers?|int)|(binar(?:y|ies)|bin)|(end)|(semi-continuous|semis?|sos))(?:\s*:\s*$|\s|$)`)
	lpUsedName = lazy.Regexp(`(?i)^\s*([:<>=]|free\b)`)
	lpDigits   = lazy.Regexp(`^(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?`)
	lpCompare  = lazy.Regexp(`^(?:[<>=]=|=[<>]|[<>=])`)
)

// The sections, in the order of lpSection's groups.
var lpSections = [...]string{1: "objective", "constraints", "bounds", "integers", "binaries", "end", "unsupported"}

func scanLP(m *Model, text string) ([]lpToken, error) {
	var tokens []lpToken
	number := 0
	for line := range strings.Lines(text) {
		number++
		line, _, _ = strings.Cut(line, `\`)
		line = strings.TrimRightFunc(files.Plain(line), unicode.IsSpace)
		rest := strings.TrimSpace(line)
		if section, width := lpKeywordAt(rest, tokens); section != "" {
			tokens = append(tokens, lpToken{lpKeyword, section, number, 1})
			rest = strings.TrimSpace(rest[width:])
		}
		for rest != "" {
			kind, width := lpTokenAt(rest)
			token := lpToken{kind, rest[:width], number, len(line) - len(rest) + 1}
			if kind == lpEnd {
				why := "has no place in a linear CPLEX LP file"
				if token.text == ";" {
					why += "; lp_solve's format of the same name is not read"
				}
				return nil, m.failAt(token, "%s %s", english.Quote(token.text), why)
			}
			if kind == lpName {
				if err := m.count(number); err != nil {
					return nil, err
				}
			}
			if len(tokens) > 8*mostNumbers {
				return nil, m.failAt(token, "the model is far too long for any --dimension or --core")
			}
			tokens, rest = append(tokens, token), strings.TrimSpace(rest[width:])
		}
	}
	return append(tokens, lpToken{lpEnd, "the end of the file", number, 0}), nil
}

// lpKeywordAt recognizes a keyword at the start of a line, unless it is in use as a name.
func lpKeywordAt(line string, before []lpToken) (section string, width int) {
	match := lpSection().FindStringSubmatch(line)
	if match == nil || lpUsedName().MatchString(line[len(match[0]):]) {
		return "", 0
	}
	if match[1] != "" {
		if len(before) > 0 {
			return "", 0
		}
		return strings.ToLower(match[1]), len(match[0])
	}
	if len(before) > 0 && before[len(before)-1].kind == lpSign {
		return "", 0
	}
	for group := 2; ; group++ {
		if match[group] != "" {
			return lpSections[group], len(match[0])
		}
	}
}

// lpTokenAt returns lpEnd for a character that begins no token.
func lpTokenAt(text string) (kind lpKind, width int) {
	first, size := utf8.DecodeRuneInString(text)
	switch {
	case first == '+' || first == '-':
		return lpSign, 1
	case first == ':':
		return lpColon, 1
	case first == '*':
		return lpTimes, 1
	case strings.ContainsRune("<>=", first):
		return lpRelation, len(lpCompare().FindString(text))
	case '0' <= first && first <= '9' || first == '.':
		if digits := lpDigits().FindString(text); digits != "" {
			return lpNumber, len(digits)
		}
	case isLPNameChar(first) && !strings.ContainsRune("[],;/", first):
		if end := strings.IndexFunc(text, func(r rune) bool { return !isLPNameChar(r) }); end >= 0 {
			return lpName, end
		}
		return lpName, len(text)
	}
	return lpEnd, size
}

func isLPNameChar(r rune) bool {
	return unicode.In(r, unicode.L, unicode.N, unicode.M) || strings.ContainsRune("!\"#$%&()/,.;?@_`'{}|~[]", r)
}

func (m *Model) failAt(token lpToken, format string, args ...any) error {
	note := m.fail(token.line, format, args...)
	note.Column = token.column
	return note
}
