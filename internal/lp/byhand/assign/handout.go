package assign

import (
	"fmt"
	"iter"
	"math/big"
	"strings"

	"github.com/lp68/lp68/internal/lp/byhand/costs"
	"github.com/lp68/lp68/internal/lp/byhand/handout"
	"github.com/lp68/lp68/internal/notes/english"
)

// narrator puts a solution into words and tables.
type narrator struct {
	*Solution
	handout.Decimals
	measure, extreme string
}

// Handout returns the problem in words, each table with its explanation, and the answer.
func (s *Solution) Handout(decimals handout.Decimals) iter.Seq[handout.Section] {
	n := narrator{s, decimals, "cost", "minimum"}
	if s.Maximize {
		n.measure, n.extreme = "score", "maximum"
	}
	return func(yield func(handout.Section) bool) {
		if !yield(n.problem()) {
			return
		}
		for k, step := range s.Steps {
			if !yield(n.section(k+1, step)) {
				return
			}
		}
		yield(n.answer())
	}
}

func (n narrator) problem() handout.Section {
	words := fmt.Sprintf("The table gives the %s of pairing each of %s with each of %s, as when people are given "+
		"jobs. Make as many pairs as the shorter side allows, using no row or column twice, "+
		"for the %s total %[1]s.",
		n.measure, english.Count(len(n.Rows)-n.FictitiousRows, "row"),
		english.Count(len(n.Columns)-n.FictitiousColumns, "column"), n.extreme)
	if n.AnyForbidden() {
		words += " A dash marks a forbidden pair."
	}
	section := handout.Section{Title: "The problem", Text: []string{words}, Table: n.Layout(n.Costs, n.Decimals)}
	padding := english.Count(n.FictitiousRows, "fictitious row")
	if n.FictitiousColumns > 0 {
		padding = english.Count(n.FictitiousColumns, "fictitious column")
	}
	if n.FictitiousRows+n.FictitiousColumns > 0 {
		section.Remarks = []string{"The method needs a square table, so this one is padded with " + padding +
			" of zeros. A fictitious partner stands for none."}
	}
	return section
}

func (n narrator) section(number int, step *Step) handout.Section {
	section := handout.Section{
		Title: fmt.Sprintf("Table %d", number),
		Text:  []string{n.derivation(step)},
		Table: n.Layout(step.Cells, n.Decimals),
	}
	switch {
	case step.Lines == nil:
	case step.Lines.count() == len(n.Rows):
		for _, c := range n.Assignment {
			section.Table[c.Row+1][c.Column+1].Mark = handout.Chosen
		}
		section.Remarks = []string{fmt.Sprintf("Covering the zeros takes %s, one for each row. "+
			"So each row can have a zero in a column of its own, as marked.", english.Count(len(n.Rows), "line"))}
	default:
		drawLines(section.Table, step.Lines)
		section.Remarks = []string{n.describeLines(step)}
	}
	return section
}

// derivation says how a table was made.
func (n narrator) derivation(step *Step) string {
	by := n.list(step.By)
	switch step.Kind {
	case Converted:
		return "Take each score from the largest, " + by + ". The greatest score is then the least cost."
	case RowsReduced:
		return "Reduce the rows: take from each row its least number (" + by + ")."
	case ColumnsReduced:
		return "Reduce the columns: take from each column its least number (" + by + ")."
	}
	return "Adjust: take " + by + " from each uncovered cell, and add it where two lines cross."
}

func (n narrator) list(numbers []*big.Rat) string {
	texts := make([]string, len(numbers))
	for k, x := range numbers {
		texts[k] = n.Format(x)
	}
	return english.List(texts, "and")
}

func drawLines(table [][]handout.Cell, lines *Lines) {
	for i, row := range table[1:] {
		for j := range row[1:] {
			inRow, inColumn := lines.through(i, j)
			switch {
			case inRow && inColumn:
				row[j+1].Mark = handout.Crossing
			case inRow:
				row[j+1].Mark = handout.Horizontal
			case inColumn:
				row[j+1].Mark = handout.Vertical
			}
		}
	}
}

func (n narrator) describeLines(step *Step) string {
	var where []string
	if len(step.Lines.Rows) > 0 {
		where = append(where, "across "+costs.List(n.Rows, step.Lines.Rows))
	}
	if len(step.Lines.Columns) > 0 {
		where = append(where, "down "+costs.List(n.Columns, step.Lines.Columns))
	}
	text := "There are no zeros to cover."
	if len(where) > 0 {
		text = fmt.Sprintf("The fewest lines that cover the zeros are %d (%s), and an assignment needs %d.",
			step.Lines.count(), strings.Join(where, "; "), len(n.Rows))
	}
	least := step.leastUncovered()
	if least == nil {
		return text + " Every uncovered cell is forbidden, so the work ends."
	}
	return text + " The least uncovered number is " + n.Format(least) + "."
}

func (n narrator) answer() handout.Section {
	section := handout.Section{Title: "The answer"}
	if n.Shortage != nil {
		section.Text = []string{"No solution: the table cannot be met without a forbidden pair. " + n.shortage()}
		return section
	}
	section.Text = []string{fmt.Sprintf("Optimal: the %s total %s is %s.", n.extreme, n.measure, n.Result(n.Total))}
	for _, c := range n.Assignment {
		row, column := handout.Shorten(n.Rows[c.Row]), handout.Shorten(n.Columns[c.Column])
		item := fmt.Sprintf("Assign %s to %s, for %s.", row, column, n.Format(n.Costs[c.Row][c.Column]))
		switch {
		case n.IsFictitiousColumn(c.Column):
			item = "Leave " + row + " without a partner."
		case n.IsFictitiousRow(c.Row):
			item = "Leave " + column + " without a partner."
		}
		section.List = append(section.List, item)
	}
	section.Remarks = []string{"Every other assignment has a worse total."}
	if n.Tied {
		section.Remarks = []string{"The zeros allow another assignment, which has the same total."}
	}
	return section
}

func (n narrator) shortage() string {
	rows := costs.List(n.Rows, n.Shortage.Rows)
	if len(n.Shortage.Columns) == 0 {
		return "Every column is forbidden to " + rows + "."
	}
	return fmt.Sprintf("The %d rows %s have only %s between them: %s.", len(n.Shortage.Rows), rows,
		english.Count(len(n.Shortage.Columns), "column"), costs.List(n.Columns, n.Shortage.Columns))
}
