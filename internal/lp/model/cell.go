package model

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lp68/lp68/internal/lazy"
)

type cellKind int

const (
	emptyCell cellKind = iota
	dashCell           // a dash or a lone currency sign, which stands for nothing
	numberCell
	relationCell
	textCell
)

// cell is one cell of a table, with its place in the file.
type cell struct {
	text         string
	kind         cellKind
	line, column int  // the column counts from 0
	missing      bool // the line ended before this cell
}

func kindOf(text string) cellKind {
	if text == "" {
		return emptyCell
	}
	if len(text) < 20 && strings.Trim(text, "0123456789") == "" { // the commonest case, quickly
		return numberCell
	}
	plain := currency().ReplaceAllString(unquoted(text), "")
	if plain == "" || plain == "-" {
		return dashCell
	}
	if isNumeric(text) {
		return numberCell
	}
	if _, _, ok := readRelation(text); ok {
		return relationCell
	}
	return textCell
}

func (c cell) isFilled() bool   { return c.kind != emptyCell }
func (c cell) isBlank() bool    { return c.kind <= dashCell }
func (c cell) isNumber() bool   { return c.kind == numberCell }
func (c cell) isRelation() bool { return c.kind == relationCell }
func (c cell) isText() bool     { return c.kind == textCell }

// isZero reports whether a cell is blank or holds the number 0.
func (c cell) isZero() bool {
	return c.isBlank() || c.isNumber() && !strings.ContainsAny(c.text, "123456789"+vulgarFractions)
}

// isAmount reports whether a cell has a number, or the dash that stands for zero.
func (c cell) isAmount() bool { return c.kind == numberCell || c.kind == dashCell }

// isMark reports whether a cell says max or min, and nothing else.
func (c cell) isMark() bool {
	text := unquoted(c.text)
	return c.isText() && senseOf(text).word != "" && senseOf(text).from(text) == ""
}

// hasLimit reports whether a cell has a relation with a limit beside it, like "<= 12".
func (c cell) hasLimit() bool {
	if !c.isRelation() {
		return false
	}
	_, limit, _ := readRelation(c.text)
	return limit != ""
}

var nearNumber = lazy.Regexp(`^[-+(.\p{Sc} ]*[0-9]|[<>=] *[-+.\p{Sc}]*[0-9]`)

// isWord tells a name or a unit, like "m3", from a number or a limit with a slip in it, like "1O" or "<= 4 kg".
func (c cell) isWord() bool { return c.isText() && !nearNumber().MatchString(unquoted(c.text)) }

// name undoes the apostrophe that keeps a name from being a formula.
func (c cell) name() string {
	if len(c.text) > 1 && c.text[0] == '\'' && strings.ContainsAny(c.text[1:2], "=+-@'") {
		return c.text[1:]
	}
	return c.text
}

// columnLetters names a column as a spreadsheet does.
func columnLetters(j int) string {
	if j < 26 {
		return string(rune('A' + j))
	}
	return columnLetters(j/26-1) + columnLetters(j%26)
}

// cells are a row or a column.
type cells []cell

func (c cells) any(test func(cell) bool) bool { return slices.ContainsFunc(c, test) }

func (c cells) only(test func(cell) bool) (kept cells) {
	for _, one := range c {
		if test(one) {
			kept = append(kept, one)
		}
	}
	return kept
}

func (c cells) count(test func(cell) bool) (n int) {
	for _, one := range c {
		if test(one) {
			n++
		}
	}
	return n
}

func (c cells) all(test func(cell) bool) bool { return c.count(test) == len(c) }

// usedLength returns the length without the empty cells at the end.
func (c cells) usedLength() int {
	n := len(c)
	for n > 0 && !c[n-1].isFilled() {
		n--
	}
	return n
}

// at returns the cells at some indexes.
func (c cells) at(indexes []int) cells {
	picked := make(cells, len(indexes))
	for i, index := range indexes {
		picked[i] = c[index]
	}
	return picked
}

func (c cells) texts() (texts []string) {
	for _, one := range c.only(cell.isFilled) {
		texts = append(texts, one.text)
	}
	return texts
}

func (c cells) String() string { return strings.Join(c.texts(), " ") }

// label returns the words that begin a row, up to its coefficients.
func (c cells) label() string {
	words := c[max(slices.IndexFunc(c, cell.isText), 0):]
	end := slices.IndexFunc(words, func(one cell) bool { return one.isNumber() || one.hasLimit() })
	if end >= 0 {
		words = words[:end]
	}
	return unquoted(words.only(cell.isText).String())
}

// isNumbering reports whether the cells read 1, 2, 3 and so on.
func (c cells) isNumbering() bool {
	for i, one := range c {
		if strings.TrimSuffix(one.text, ".") != strconv.Itoa(i+1) {
			return false
		}
	}
	return len(c) > 1
}
