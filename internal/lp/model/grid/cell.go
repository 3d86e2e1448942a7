package grid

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

// Cell is one cell of a table, with its place in the file.
type Cell struct {
	Text         string
	Line, Column int  // the column counts from 0
	Missing      bool // the line ended before this cell

	kind cellKind
}

// With returns a cell in the same place that has another text.
func (c Cell) With(text string) Cell {
	c.Text, c.kind = text, kindOf(text)
	return c
}

func kindOf(text string) cellKind {
	if text == "" {
		return emptyCell
	}
	if len(text) < 20 && strings.Trim(text, "0123456789") == "" { // the commonest case, quickly
		return numberCell
	}
	plain := currency().ReplaceAllString(Unquoted(text), "")
	if plain == "" || plain == "-" {
		return dashCell
	}
	if isNumeric(text) {
		return numberCell
	}
	if _, _, ok := ReadRelation(text); ok {
		return relationCell
	}
	return textCell
}

// IsFilled reports whether a cell has anything in it.
func (c Cell) IsFilled() bool { return c.kind != emptyCell }

// IsBlank reports whether a cell is empty, or has only a dash.
func (c Cell) IsBlank() bool { return c.kind <= dashCell }

// IsNumber reports whether a cell has a number, in any spelling.
func (c Cell) IsNumber() bool { return c.kind == numberCell }

// IsRelation reports whether a cell has a relation, with or without a limit beside it.
func (c Cell) IsRelation() bool { return c.kind == relationCell }

// IsText reports whether a cell has something that is no number, relation or dash.
func (c Cell) IsText() bool { return c.kind == textCell }

// IsZero reports whether a cell is blank or holds the number 0.
func (c Cell) IsZero() bool {
	return c.IsBlank() || c.IsNumber() && !strings.ContainsAny(c.Text, "123456789"+vulgarFractions)
}

// IsNegative reports whether a cell has a number below zero.
func (c Cell) IsNegative() bool {
	_, factor := bare(c.Text)
	return c.IsNumber() && !c.IsZero() && factor.Sign() < 0
}

// IsAccountingZero reports whether a cell is like "$ -", which is how a spreadsheet's accounting format shows zero.
func (c Cell) IsAccountingZero() bool { return c.IsBlank() && currency().MatchString(c.Text) }

// IsAmount reports whether a cell has a number, or the dash that stands for zero.
func (c Cell) IsAmount() bool { return c.kind == numberCell || c.kind == dashCell }

// IsMark reports whether a cell says max or min, and nothing else.
func (c Cell) IsMark() bool {
	text := Unquoted(c.Text)
	return c.IsText() && SenseOf(text).Word != "" && SenseOf(text).From(text) == ""
}

// HasLimit reports whether a cell has a relation with a limit beside it, like "<= 12".
func (c Cell) HasLimit() bool {
	if !c.IsRelation() {
		return false
	}
	_, limit, _ := ReadRelation(c.Text)
	return limit != ""
}

var nearNumber = lazy.Regexp(`^[-+(.\p{Sc} ]*[0-9]|[<>=] *[-+.\p{Sc}]*[0-9]`)

// IsWord tells a name or a unit, like "m3", from a number or a limit with a slip in it, like "1O" or "<= 4 kg".
func (c Cell) IsWord() bool { return c.IsText() && !nearNumber().MatchString(Unquoted(c.Text)) }

// Name undoes the apostrophe that keeps a name from being a formula.
func (c Cell) Name() string {
	if len(c.Text) > 1 && c.Text[0] == '\'' && strings.ContainsAny(c.Text[1:2], "=+-@'") {
		return c.Text[1:]
	}
	return c.Text
}

// ColumnLetters names a column as a spreadsheet does.
func ColumnLetters(j int) string {
	if j < 26 {
		return string(rune('A' + j))
	}
	return ColumnLetters(j/26-1) + ColumnLetters(j%26)
}

// Cells are a row or a column.
type Cells []Cell

// Any reports whether some cell passes a test.
func (c Cells) Any(test func(Cell) bool) bool { return slices.ContainsFunc(c, test) }

// Only returns the cells that pass a test.
func (c Cells) Only(test func(Cell) bool) (kept Cells) {
	for _, one := range c {
		if test(one) {
			kept = append(kept, one)
		}
	}
	return kept
}

// Count counts the cells that pass a test.
func (c Cells) Count(test func(Cell) bool) (n int) {
	for _, one := range c {
		if test(one) {
			n++
		}
	}
	return n
}

// All reports whether every cell passes a test.
func (c Cells) All(test func(Cell) bool) bool { return c.Count(test) == len(c) }

// UsedLength returns the length without the empty cells at the end.
func (c Cells) UsedLength() int {
	n := len(c)
	for n > 0 && !c[n-1].IsFilled() {
		n--
	}
	return n
}

// At returns the cells at some indexes.
func (c Cells) At(indexes []int) Cells {
	picked := make(Cells, len(indexes))
	for i, index := range indexes {
		picked[i] = c[index]
	}
	return picked
}

// Texts returns the text of each filled cell.
func (c Cells) Texts() (texts []string) {
	for _, one := range c.Only(Cell.IsFilled) {
		texts = append(texts, one.Text)
	}
	return texts
}

func (c Cells) String() string { return strings.Join(c.Texts(), " ") }

// Label returns the words that begin a row, up to its coefficients.
func (c Cells) Label() string {
	words := c[max(slices.IndexFunc(c, Cell.IsText), 0):]
	end := slices.IndexFunc(words, func(one Cell) bool { return one.IsNumber() || one.HasLimit() })
	if end >= 0 {
		words = words[:end]
	}
	return Unquoted(words.Only(Cell.IsText).String())
}

// IsNumbering reports whether the cells read 1, 2, 3 and so on.
func (c Cells) IsNumbering() bool {
	for i, one := range c {
		if strings.TrimSuffix(one.Text, ".") != strconv.Itoa(i+1) {
			return false
		}
	}
	return len(c) > 1
}
