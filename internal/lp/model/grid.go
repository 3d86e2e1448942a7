package model

import (
	"encoding/csv"
	"iter"
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/notes/english"
)

// grid is a table whose rows all have the same length. It has no empty row.
type grid []cells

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
	maxSide  = 5000
	maxCells = 2 * maxEntries
	// maxTrailing is how many of the empty cells at the end of a line are kept. A spreadsheet may write thousands.
	maxTrailing = 200
)

// readGrid splits a text into cells.
func (m *Model) readGrid(text string, delimiter rune) (grid, error) {
	var g grid
	width := 0
	for row := range splitRows(text, delimiter) {
		g, width = append(g, row), max(width, len(row))
		if len(g) > maxSide || width > maxSide {
			return nil, m.fail(row[0].line, "the table has over %s rows or columns; %s", english.Number(maxSide),
				tooLarge)
		}
		if len(g)*width > maxCells {
			return nil, m.fail(row[0].line, "the table has over %s cells; %s", english.Number(maxCells), tooLarge)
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
			row := make(cells, min(len(record), used+maxTrailing, maxSide+1))
			for j := range row {
				row[j] = cell{text: record[j], kind: kindOf(record[j]), line: line, column: j}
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

// findDelimiter returns the delimiter that gives most cells of the wanted kind, and their count.
// Blanks separate cells only in a text that tabs, semicolons and bars do not divide.
func findDelimiter(text, delimiters string, wanted func(cell) bool) (best rune, most int) {
	best = ','
	for _, delimiter := range delimiters {
		if delimiter == ' ' && best != ',' {
			break
		}
		if !strings.ContainsRune(text, delimiter) {
			continue
		}
		count, seen := 0, 0
		for row := range splitRows(text[:min(len(text), sampleSize)], delimiter) {
			const enough = 10_000 // cells, which is more than the largest array has
			if seen > enough {
				break
			}
			seen += len(row)
			if row.count(cell.isFilled) > 1 {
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
