package model

import (
	"encoding/csv"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/notes/english"
)

// cell is one cell of a table, with its place in the file.
type cell struct {
	text         string
	line, column int  // the column counts from 0
	missing      bool // the line ended before this cell
}

// cells are a row or a column.
type cells []cell

// grid is a table whose rows all have the same length. It has no empty row.
type grid []cells

func (c cell) isFilled() bool { return c.text != "" }

// isBlank reports whether a cell has nothing, or only a dash.
func (c cell) isBlank() bool { return c.text == "" || isEmpty(c.text) }

func (c cell) isNumber() bool { return c.text != "" && isNumeric(c.text) }

func (c cell) isText() bool { return !c.isBlank() && !c.isNumber() }

func (c cell) name() string { return sheetName(c.text) }

func (c cells) any(test func(cell) bool) bool { return slices.ContainsFunc(c, test) }

func (c cells) count(test func(cell) bool) (n int) {
	for _, one := range c {
		if test(one) {
			n++
		}
	}
	return n
}

func (c cells) texts() (texts []string) {
	for _, one := range c {
		if one.isFilled() {
			texts = append(texts, one.text)
		}
	}
	return texts
}

func (c cells) String() string { return strings.Join(c.texts(), " ") }

// isNumbering reports whether the cells read 1, 2, 3 and so on.
func (c cells) isNumbering() bool {
	for i, one := range c {
		if strings.TrimSuffix(one.text, ".") != fmt.Sprint(i+1) {
			return false
		}
	}
	return len(c) > 1
}

func (g grid) column(j int) cells {
	column := make(cells, len(g))
	for i, row := range g {
		column[i] = row[j]
	}
	return column
}

func (g grid) transposed() grid {
	if len(g) == 0 {
		return nil
	}
	columns := make(grid, len(g[0]))
	for j := range columns {
		columns[j] = g.column(j)
	}
	return columns
}

// withoutEmptyColumns drops margins and spacers. The cells keep their places, for messages.
func (g grid) withoutEmptyColumns() grid {
	return slices.DeleteFunc(g.transposed(), func(column cells) bool { return !column.any(cell.isFilled) }).transposed()
}

const (
	maxSide = 5000
	// sampleSize is how much of a file is looked at to tell its form.
	sampleSize = 256 << 10
)

// readGrid splits a text into cells.
func (m *Model) readGrid(text string, delimiter rune) (grid, error) {
	var g grid
	width := 0
	for row := range splitRows(text, delimiter) {
		g, width = append(g, row), max(width, len(row))
		if len(g) > maxSide || width > maxSide {
			return nil, m.fail(row[0].line, "the table has over %s rows or columns, which no --dimension or --core would take",
				english.Number(maxSide))
		}
		if len(g)*width > 2*mostNumbers {
			return nil, m.fail(row[0].line, "the table has over %s cells, which no --dimension or --core would take",
				english.Number(2*mostNumbers))
		}
	}
	if g == nil {
		return nil, m.fail(0, "the file is empty")
	}
	for i, row := range g {
		for j := len(row); j < width; j++ {
			g[i] = append(g[i], cell{line: row[0].line, column: j, missing: true})
		}
	}
	return g, nil
}

// notARow matches Excel's line that names the delimiter, and the rules of a Markdown or typed table.
var notARow = lazy.Regexp(`^(sep=.?|[-:+=| ]*(---|===)[-:+=| ]*)$`)

// splitRows yields the rows that have something in them. The delimiter ' ' stands for any run of blanks.
func splitRows(text string, delimiter rune) iter.Seq[cells] {
	records := csvRecords(text, delimiter)
	if delimiter == ' ' {
		records = blankSeparatedRecords(text)
	}
	return func(yield func(cells) bool) {
		for line, record := range records {
			used := 0
			for j := range record {
				record[j] = strings.TrimSpace(record[j])
				if record[j] != "" {
					used = j + 1
				}
			}
			if used == 0 || notARow().MatchString(strings.Join(record, "")) && !slices.Contains(record, "-") {
				continue
			}
			// A spreadsheet may write thousands of empty cells after the last one in use.
			row := make(cells, min(len(record), used+maxTrailing, maxSide+1))
			for j := range row {
				row[j] = cell{text: record[j], line: line, column: j}
			}
			if !yield(row) {
				return
			}
		}
	}
}

const maxTrailing = 200

func csvRecords(text string, delimiter rune) iter.Seq2[int, []string] {
	return func(yield func(int, []string) bool) {
		reader := csv.NewReader(strings.NewReader(text))
		reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = delimiter, -1, true
		reader.TrimLeadingSpace = delimiter != '\t'
		for {
			record, err := reader.Read()
			if err != nil { // with lazy quotes, this is only the end of the text
				return
			}
			line, _ := reader.FieldPos(0)
			if !yield(line, record) {
				return
			}
		}
	}
}

// blankSeparatedRecords keeps the words before a line's first number together, as one name.
func blankSeparatedRecords(text string) iter.Seq2[int, []string] {
	return func(yield func(int, []string) bool) {
		number := 0
		for line := range strings.Lines(text) {
			number++
			if strings.HasPrefix(line, "#") {
				continue
			}
			words := strings.Fields(line)
			first := slices.IndexFunc(words, func(word string) bool { return !cell{text: word}.isText() })
			if first > 1 {
				words = slices.Replace(words, 0, first, strings.Join(words[:first], " "))
			}
			if !yield(number, words) {
				return
			}
		}
	}
}

// findDelimiter returns the delimiter that gives most cells of the wanted kind, and their count.
// Blanks separate cells only in a text that tabs, semicolons and bars do not divide.
func findDelimiter(text string, wanted func(cell) bool) (best rune, most int) {
	best = ','
	for _, delimiter := range "\t;|, " {
		if delimiter == ' ' && best != ',' {
			break
		}
		count := 0
		for row := range splitRows(text[:min(len(text), sampleSize)], delimiter) {
			if len(row) > 1 {
				count += row.count(func(c cell) bool { return wanted(c) && !strings.HasSuffix(c.text, ",") })
			}
		}
		if count > most {
			best, most = delimiter, count
		}
	}
	return best, most
}

// spellingOf learns how the cells write their numbers.
// Spreadsheets write semicolons between cells where the comma is the decimal mark.
func spellingOf(g grid, delimiter rune, options Options) spelling {
	likely := byte('.')
	if delimiter == ';' {
		likely = ','
	}
	return newSpelling(slices.Concat(g...).texts(), options.Decimal, likely)
}
