package cplex

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

type tokenKind int

const (
	endToken tokenKind = iota
	keywordToken
	nameToken
	numberToken
	signToken
	relationToken
	colonToken
	timesToken
)

type lpToken struct {
	kind         tokenKind
	text         string
	line, column int
}

var (
	lpSection = lazy.Regexp(`(?i)^(?:(max|min)(?:imi[sz]e|imum)?(?:\s*:)?` +
		`|(subject\s+to|such\s+that|s\.t\.?|st\.?|lazy\s+constraints|user\s+cuts)` +
		`|(bounds?)|(generals?|gen|integers?|int)|(binar(?:y|ies)|bin)|(end)|(semi-continuous|semis?|sos))` +
		`(?:\s*:\s*$|\s|$)`)
	// lpAfterName matches what can follow a name, but not a keyword.
	lpAfterName = lazy.Regexp(`(?i)^\s*([:<>=]|free\b)`)
	lpBound     = lazy.Regexp(`(?i)^\s*[-+]\s*([0-9.e+-]+|inf\w*)\s*[<>=]`)
	lpLabel     = lazy.Regexp(`^([\pL_][^:<>=+]*|[0-9][^:<>=+\s]*\s*):`)
	lpDigits    = lazy.Regexp(`^(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?`)
	lpCompare   = lazy.Regexp(`^(?:[<>=]=|=[<>]|[<>=])`)
	// lpIndex matches the index of a name, as in ship[mill,Upper-Ford]. Between round brackets, a sign with a
	// blank beside it is algebra.
	lpIndex        = lazy.Regexp(`^(?:\[[^\[\]<>=^*]*\]|\((?:[^()<>=+\s-]|[-+][^()<>=\s]|\s+[^()<>=+\s-])*\))`)
	lpBlockComment = lazy.Regexp(`\\\*[^\\\n]*\n[^\\]*\*\\`)
)

// The sections, in the order of lpSection's groups.
var lpSections = [...]string{1: "objective", "constraints", "bounds", "integers", "binaries", "end", "unsupported"}

// lpFile is what the scanner and the parser share.
type lpFile struct{ *model.Model }

type scanner struct {
	lpFile
	tokens []lpToken
	// variables are the words that the file uses as variables where they cannot be keywords.
	variables     map[string]bool
	inConstraints bool
}

// scanLP scans twice, because a word like gen or end at the start of a line may be a keyword or a variable.
// The first pass finds out which words are variables elsewhere.
func scanLP(m *model.Model, text string) ([]lpToken, error) {
	text = lpBlockComment().ReplaceAllStringFunc(text, func(comment string) string {
		return strings.Repeat("\n", strings.Count(comment, "\n"))
	})
	first := &scanner{lpFile: lpFile{model.New(m.File)}}
	if err := first.scan(text); err != nil {
		return nil, err
	}
	second := &scanner{lpFile: lpFile{m}, variables: map[string]bool{}}
	for i, token := range first.tokens {
		if token.kind == nameToken && first.tokens[i+1].kind != colonToken {
			second.variables[token.text] = true
		}
	}
	err := second.scan(text)
	return second.tokens, err
}

func (s *scanner) scan(text string) error {
	number := 0
	for line := range strings.Lines(text) {
		number++
		line, _, _ = strings.Cut(line, `\`)
		if err := s.scanLine(strings.TrimRightFunc(files.Plain(line), unicode.IsSpace), number); err != nil {
			return err
		}
	}
	s.tokens = append(s.tokens, lpToken{endToken, "the end of the file", number, 0})
	return nil
}

func (s *scanner) scanLine(line string, number int) error {
	rest := strings.TrimSpace(line)
	emit := func(kind tokenKind, text string, width int) {
		s.tokens = append(s.tokens, lpToken{kind, text, number, len(line) - len(rest) + 1})
		rest = strings.TrimSpace(rest[width:])
	}
	section, width := s.keywordAt(rest, len(line)-len(rest)+1)
	if section != "" {
		s.inConstraints = s.inConstraints || section == "constraints"
		emit(keywordToken, section, width)
	}
	// A row's name may be a number, or have hyphens and blanks.
	label := strings.TrimSuffix(lpLabel().FindString(rest), ":")
	if label != "" && strings.Count(label, "[") == strings.Count(label, "]") {
		emit(nameToken, strings.TrimSpace(label), len(label))
	}
	for rest != "" {
		kind, width := tokenAt(rest)
		emit(kind, rest[:width], width)
		token := s.tokens[len(s.tokens)-1]
		switch {
		case kind == endToken && token.text == ";":
			return s.failAt(token, "a semicolon has no place in a linear CPLEX LP file; lp_solve's format is not read")
		case kind == endToken:
			return s.failAt(token, "%s has no place in a linear CPLEX LP file", english.Quote(token.text))
		case len(s.tokens) > 8*model.MaxEntries:
			return s.failAt(token, "the model is far too long; %s", model.TooLarge)
		case kind == nameToken:
			if err := s.CountEntry(number); err != nil {
				return err
			}
		}
	}
	return nil
}

// keywordAt recognizes a keyword at the start of a line, unless it is in use as a name.
func (s *scanner) keywordAt(line string, column int) (section string, width int) {
	match := lpSection().FindStringSubmatch(line)
	if match == nil {
		return "", 0
	}
	section = lpSections[1+slices.IndexFunc(match[1:], func(group string) bool { return group != "" })]
	rest := strings.TrimSpace(line[len(match[0]):])
	switch {
	case lpAfterName().MatchString(rest):
		return "", 0
	case section == "objective" && len(s.tokens) == 0:
		return strings.ToLower(match[1]), len(match[0])
	case section == "objective" || len(s.tokens) > 0 && s.isName(strings.TrimSpace(match[0]), section, rest, column):
		return "", 0
	}
	return section, len(match[0])
}

// isName reports whether a word that spells a keyword is a variable here. It is one if a sign stands before or
// after it. A word that is a variable elsewhere is also one if it is indented further than Maximize, or follows a
// coefficient.
func (s *scanner) isName(word, section, rest string, column int) bool {
	last := len(s.tokens) - 1
	if s.tokens[last].kind == signToken || s.tokens[last].kind == timesToken {
		return true
	}
	if strings.HasPrefix(rest, "+") || strings.HasPrefix(rest, "-") {
		opensSection := section == "constraints" && !s.inConstraints || section == "bounds" &&
			lpBound().MatchString(rest)
		if !opensSection {
			return true
		}
	}
	followsCoefficient := s.tokens[last].kind == numberToken && !s.inConstraints
	return s.variables[word] && (column > s.tokens[0].column || followsCoefficient)
}

// tokenAt returns endToken for a character that begins no token.
func tokenAt(text string) (kind tokenKind, width int) {
	first, size := utf8.DecodeRuneInString(text)
	switch {
	case first == '+' || first == '-':
		return signToken, 1
	case first == ':':
		return colonToken, 1
	case first == '*':
		return timesToken, 1
	case strings.ContainsRune("<>=", first):
		return relationToken, len(lpCompare().FindString(text))
	case '0' <= first && first <= '9' || first == '.':
		digits := lpDigits().FindString(text)
		if digits != "" {
			return numberToken, len(digits)
		}
	case isNameChar(first) && !strings.ContainsRune("[],;/", first):
		return nameToken, nameWidth(text)
	}
	return endToken, size
}

func nameWidth(text string) (width int) {
	for width < len(text) {
		r, size := utf8.DecodeRuneInString(text[width:])
		if !isNameChar(r) {
			break
		}
		if width > 0 && (r == '[' || r == '(') {
			const maxIndex = 255
			size = max(size, len(lpIndex().FindString(text[width:min(len(text), width+maxIndex)])))
		}
		width += size
	}
	return width
}

func isNameChar(r rune) bool {
	return unicode.In(r, unicode.L, unicode.N, unicode.M) || strings.ContainsRune("!\"#$%&()/,.;?@_`'{}|~[]", r)
}

func (f lpFile) failAt(token lpToken, format string, args ...any) error {
	return notes.At(f.File, token.line).Columns(token.column, 0).Errorf(format, args...)
}
