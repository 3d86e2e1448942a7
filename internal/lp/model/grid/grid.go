// Package grid splits a text into cells, and reads the numbers, the relations and the words max and min in them.
package grid

import (
	"encoding/csv"
	"iter"
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/notes/english"
)

// Grid is a table whose rows all have the same length. It has no empty row.
type Grid []Cells

// Column returns the cells of column j.
func (g Grid) Column(j int) Cells {
	column := make(Cells, len(g))
	for i, row := range g {
		column[i] = row[j]
	}
	return column
}

// Transposed returns the grid with its rows as columns.
func (g Grid) Transposed() Grid {
	if len(g) == 0 {
		return nil
	}
	columns := make(Grid, len(g[0]))
	for j := range columns {
		columns[j] = g.Column(j)
	}
	return columns
}

// WithoutEmptyRows drops the rows that have nothing in them. The cells keep their places, for messages.
func (g Grid) WithoutEmptyRows() Grid {
	return slices.DeleteFunc(g, func(row Cells) bool { return !row.Any(Cell.IsFilled) })
}

// WithoutEmptyColumns drops margins and spacers.
func (g Grid) WithoutEmptyColumns() Grid { return g.Transposed().WithoutEmptyRows().Transposed() }

const (
	maxSide  = 5000
	maxCells = 2 * model.MaxEntries
	// maxTrailing is how many of the empty cells at the end of a line are kept. A spreadsheet may write thousands.
	maxTrailing = 200
)

// Delimiters are the characters that may stand between cells.
const Delimiters = "\t;,|"

// Read splits a text into cells.
func Read(m *model.Model, text string, delimiter rune) (Grid, error) {
	var g Grid
	width := 0
	for row := range splitRows(text, delimiter) {
		g, width = append(g, row), max(width, len(row))
		if len(g) > maxSide || width > maxSide {
			return nil, m.Errorf(row[0].Line, "the table has over %s rows or columns; %s",
				english.Number(maxSide), model.TooLarge)
		}
		if len(g)*width > maxCells {
			return nil, m.Errorf(row[0].Line, "the table has over %s cells; %s",
				english.Number(maxCells), model.TooLarge)
		}
	}
	if g == nil {
		return nil, m.Errorf(0, "the file is empty")
	}
	for i, row := range g {
		for j := len(row); j < width; j++ {
			g[i] = append(g[i], Cell{Line: row[0].Line, Column: j, Missing: true})
		}
	}
	return g, nil
}

// notARow matches Excel's line that names the delimiter, and the rules of a Markdown or typed table.
var notARow = lazy.Regexp(`^(sep=.?|[-:+=| ]*(---|===)[-:+=| ]*)$`)

// splitRows yields the rows that have something in them. The delimiter ' ' stands for any run of blanks.
func splitRows(text string, delimiter rune) iter.Seq[Cells] {
	records := csvRecords(text, delimiter)
	if delimiter == ' ' {
		records = blankSeparatedRecords(text)
	}
	return func(yield func(Cells) bool) {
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
			row := make(Cells, min(len(record), used+maxTrailing, maxSide+1))
			for j := range row {
				row[j] = Cell{Text: record[j], kind: kindOf(record[j]), Line: line, Column: j}
			}
			if !yield(row) {
				return
			}
		}
	}
}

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
			first := slices.IndexFunc(words, func(word string) bool { return kindOf(word) != textCell })
			if first > 1 {
				words = slices.Replace(words, 0, first, strings.Join(words[:first], " "))
			}
			if !yield(number, words) {
				return
			}
		}
	}
}

// FindDelimiter returns the delimiter that gives most cells of the wanted kind, and their count.
// Blanks separate cells only in a text that tabs, semicolons and bars do not divide.
func FindDelimiter(text, delimiters string, wanted func(Cell) bool) (best rune, bestCount int) {
	best = ','
	for _, delimiter := range delimiters {
		if delimiter == ' ' && best != ',' {
			break
		}
		if !strings.ContainsRune(text, delimiter) {
			continue
		}
		count, seen := 0, 0
		for row := range splitRows(text[:min(len(text), model.SampleSize)], delimiter) {
			const enough = 10_000 // cells, which is more than the largest array has
			if seen > enough {
				break
			}
			seen += len(row)
			if row.Count(Cell.IsFilled) > 1 {
				count += row.Count(func(c Cell) bool { return wanted(c) && !strings.HasSuffix(c.Text, ",") })
			}
		}
		if count > bestCount {
			best, bestCount = delimiter, count
		}
	}
	return best, bestCount
}

// SpellingOf learns how the cells write their numbers.
// Spreadsheets write semicolons between cells where the comma is the decimal mark.
func SpellingOf(g Grid, delimiter rune, options model.Options) Spelling {
	likely := byte('.')
	if delimiter == ';' {
		likely = ','
	}
	return NewSpelling(slices.Concat(g...).Texts(), options.Decimal, likely)
}
