// Package handout writes worked tables as plain text, Markdown or LaTeX. It
// knows nothing of the method that made them.
package handout

import (
	"context"
	"io"
	"iter"
	"math/big"
	"strings"

	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/notes/english"
)

// Section is one part of a handout. Its strings are plain text, which each
// style escapes. Only the title is required.
type Section struct {
	Title string
	// Text is the paragraphs that come first.
	Text []string
	// List is short items that have a line each.
	List []string
	// Table has the heading as its first row, and each row's name as its first cell. All rows have one length.
	Table [][]Cell
	// Remarks are the paragraphs that come last.
	Remarks []string
}

// Cell is one cell of a table.
type Cell struct {
	Text string
	// Numeric says that Text is a number like "-7/2" or "2M-1", and not a name that happens to look like one.
	Numeric bool
	Mark    Mark
}

// Mark is what a pencil would add to a cell.
type Mark int

// The marks.
const (
	None   Mark = iota
	Chosen      // a star, or a box in LaTeX
	Corner      // a cost, which belongs to the cell below it
	Plus
	Minus
	Gain       // in round brackets
	Entering   // a Gain that is Chosen
	Horizontal // a line passes through the cell's row
	Vertical   // a line passes through its column
	Crossing   // both do

	turned // a heading that LaTeX sets on its side, to save width
)

// Name returns a cell that holds words.
func Name(text string) Cell { return Cell{Text: Shorten(text)} }

// Number returns a cell that holds a number.
func Number(text string, mark Mark) Cell { return Cell{Text: text, Numeric: true, Mark: mark} }

// Heading returns a table's first row: an empty corner, and then the names.
func Heading(names ...string) []Cell {
	row := []Cell{{}}
	for _, name := range names {
		row = append(row, Name(name))
	}
	return row
}

// Shorten cuts a user's name to a length that a table can show, and makes it safe for a terminal.
func Shorten(name string) string { return english.Printable(name, 80) }

// Decimals is the number of decimals to which numbers are rounded, or Fractions.
type Decimals int

// Fractions leaves numbers exact.
const Fractions Decimals = -1

// Format writes a number.
func (d Decimals) Format(x *big.Rat) string {
	if d == Fractions {
		return x.RatString()
	}
	text := x.FloatString(int(d))
	if strings.Trim(text, "-0.") == "" {
		return strings.TrimPrefix(text, "-")
	}
	return text
}

// Cell returns a cell that holds a number.
func (d Decimals) Cell(x *big.Rat) Cell { return Number(d.Format(x), None) }

// Result writes a final answer: like Format, but a fraction has its decimals beside it.
func (d Decimals) Result(x *big.Rat) string {
	if d != Fractions || x.IsInt() {
		return d.Format(x)
	}
	_, finite := x.FloatPrec()
	if finite {
		return x.RatString() + " = " + exact.Plain(x)
	}
	return x.RatString() + ", about " + exact.Approximate(x, 8)
}

// Write writes a document in the style "markdown" or "latex", or else as plain text.
// It writes each section as it comes, so that a long solution can be watched and interrupted.
func Write(ctx context.Context, out io.Writer, style string, sections iter.Seq[Section]) error {
	render, before, after := textSection, "", ""
	switch style {
	case "markdown":
		render = markdownSection
	case "latex":
		render, before, after = latexSection, latexPreamble, "\n\\end{document}\n"
	}
	for section := range sections {
		if err := ctx.Err(); err != nil {
			return err
		}
		if _, err := io.WriteString(out, before+render(section)); err != nil {
			return err
		}
		before = "\n"
	}
	_, err := io.WriteString(out, after)
	return err
}

// mapCells returns a table with each cell as write gives it.
func mapCells(table [][]Cell, write func(Cell) string) [][]string {
	rows := make([][]string, len(table))
	for i, cells := range table {
		for _, cell := range cells {
			rows[i] = append(rows[i], write(cell))
		}
	}
	return rows
}
