package costtable

import (
	"regexp"
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/grid"
	"github.com/lp68/lp68/internal/notes/english"
)

// This file tells a name from the cost beside it, in a table that was typed and not saved by a spreadsheet.

var (
	wideGap = lazy.Regexp(`\s{2,}`)
	// lastWord parts "Plant 1" or "A: 9" before its last word.
	lastWord = lazy.Regexp(`^(.*[^\s:=])[\s:=]+([^\s:=]+)$`)
)

func cellOf(text string) grid.Cell { return grid.Cell{}.With(text) }

// retyped returns the text with a delimiter wherever a colon or a wide gap stands for one.
func (r *costReader) retyped(text string, delimiter rune) (string, rune) {
	if len(text) > model.SampleSize {
		return text, delimiter
	}
	text = withoutColons(text, string(delimiter))
	if delimiter != ' ' || strings.Contains(text, `"`) {
		return text, delimiter
	}
	tabbed, trial := withTabs(text), &costReader{Model: model.New(""), margin: r.margin, hasBlanks: true}
	if trial.splitAt(tabbed, '\t') == nil && trial.isFull() {
		return tabbed, '\t'
	}
	return text, delimiter
}

// withoutColons turns "A: 9, 2" into "A,9,2". The colon of "Shift 9:30" stays.
func withoutColons(text, delimiter string) string {
	d := regexp.QuoteMeta(delimiter)
	name, cell := `([^"\n`+d+`]*(?:\pL *[:=]|[0-9] *[:=] ))`, `([^\s`+d+`]+)`
	named := regexp.MustCompile(`(?m)^` + name + ` *` + cell + ` *` + d + ` *` + cell)
	return named.ReplaceAllStringFunc(text, func(start string) string {
		parts := named.FindStringSubmatch(start)
		if !cellOf(parts[2]).IsAmount() || !cellOf(parts[3]).IsAmount() { // a title, like "Problem: 3, part 2"
			return start
		}
		return strings.Join([]string{strings.TrimRight(parts[1], " :="), parts[2], parts[3]}, delimiter)
	})
}

// withTabs reads a table that is aligned with blanks, in which a single blank may be part of a name.
func withTabs(text string) string {
	lines := strings.Split(text, "\n")
	rows := make([][]string, len(lines))
	for i, line := range lines {
		if !strings.HasPrefix(line, "#") {
			rows[i] = alignedCells(line)
		}
	}
	indent := func(i int) int { return len(lines[i]) - len(strings.TrimLeft(lines[i], " ")) }
	above := -1
	for i, row := range rows {
		if len(row) < 2 {
			continue
		}
		if above >= 0 && len(rows[above]) == len(row)-1 && indent(above) > indent(i) && cellOf(row[0]).IsWord() {
			rows[above] = slices.Insert(rows[above], 0, "") // a header, which leaves room for the names
		}
		above = i
	}
	for i, row := range rows {
		lines[i] = strings.Join(row, "\t")
	}
	return strings.Join(lines, "\n")
}

// alignedCells keeps words together between wide gaps, with at most one number after them, as in "Plant 1".
func alignedCells(line string) (cells []string) {
	pieces := wideGap().Split(strings.TrimSpace(line), -1)
	for _, piece := range pieces {
		words := strings.Fields(piece)
		number := slices.IndexFunc(words, func(word string) bool { return !cellOf(word).IsText() })
		switch {
		case len(pieces) > 1 && (number < 0 || number > 0 && number == len(words)-1):
			words = []string{piece}
		case number > 1:
			words = slices.Replace(words, 0, number, strings.Join(words[:number], " "))
		}
		cells = append(cells, words...)
	}
	return cells
}

// isFull reports whether each line has a cell in each column. The demands need no total.
func (r *costReader) isFull() bool {
	cells := slices.Concat(r.header, slices.Concat(r.body...))
	return !r.lacksCorner && !cells[:len(cells)-r.margin].Any(func(c grid.Cell) bool { return c.Missing })
}

// refuseCostInName refuses names like "A 9" and "B 6". Those like "Plant 7" and "Plant 4" need their numbers, and
// those like "Plant 1" and "Mill 2" count.
func (r *costReader) refuseCostInName() error {
	isHeaded := r.header != nil && !r.lacksCorner && (!r.corner.IsFilled() || isCornerHeading(r.corner))
	if isHeaded || r.names == nil {
		return nil
	}
	var numbers grid.Cells
	stems := map[string]bool{}
	for _, name := range r.names {
		parts := lastWord().FindStringSubmatch(name.Text)
		if parts == nil || !cellOf(parts[2]).IsAmount() || stems[parts[1]] {
			return nil
		}
		stems[parts[1]], numbers = true, append(numbers, cellOf(parts[2]))
	}
	if numbers.IsNumbering() {
		return nil
	}
	return r.failAtCell(r.names[0], "", "%s may be a name, or a name and a cost; separate a cost from its name as "+
		"from the next cost, or else give the table a header whose first cell is empty", english.Quote(r.names[0].Text))
}
