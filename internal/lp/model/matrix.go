package model

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes/english"
)

// bareMatrix reads a deck's numbers in free form: perhaps the sizes, the rows,
// and perhaps the two lines of labels.
type bareMatrix struct {
	*Model
	layout *programs.Layout
}

func readMatrix(m *Model, text string, options Options) error {
	b := bareMatrix{m, options.Layout}
	lines, err := b.split(text)
	if err != nil {
		return err
	}
	rows, labels, err := b.arrange(lines)
	if err != nil {
		return err
	}
	if len(rows) < 2 || len(rows[0].cells) < 2 {
		return m.fail(lines[0].line, "a matrix needs two rows and two columns at least: a constraint and the objective, an activity and the constants")
	}
	var cells []string
	for _, row := range rows {
		cells = append(cells, row.cells...)
	}
	if err := b.fill(rows, newSpelling(cells, options.Decimal, '.')); err != nil || labels == nil {
		return err
	}
	for i, into := range []*[]int{&m.RowLabels, &m.ColumnLabels} {
		var ok bool
		if *into, ok = wholeNumbers(labels[i].cells); !ok {
			return m.fail(labels[i].line, "a label is a whole number of at most four digits")
		}
	}
	return nil
}

var (
	commaList   = lazy.Regexp(`,\s|\s,|,$|,[+-]|,[^\s,]*,`)
	spacedPair  = lazy.Regexp(`[^\s,][ \t]+[^\s,]`)
	numberStart = lazy.Regexp(`^["(]?[+-]?[.,]?[0-9]`)
	longWord    = lazy.Regexp(`\pL{3}`)
)

const unknownModel = "this is no model that lp68 knows: not CPLEX LP, not MPS, not a matrix of numbers, and not a table, whose constraints need <=, >= or = in a cell"

func (b bareMatrix) split(text string) (lines []sheetRow, err error) {
	var kept []sheetRow
	number, weight, commasSeparate, spaced := 0, 0, false, false
	for line := range strings.Lines(text) {
		number++
		if len(line) > 64<<10 || number > 10*mostNumbers {
			return nil, b.fail(number, "a matrix may have lines of at most 64 KiB, and at most %s of them", english.Number(10*mostNumbers))
		}
		line, _, _ = strings.Cut(line, "#")
		switch line = strings.TrimSpace(files.Plain(line)); {
		case strings.Trim(line, ",; \t\"") == "":
		case kept == nil && (!numberStart().MatchString(line) || longWord().MatchString(line)):
			if b.passOver(number, line); b.count(number) != nil {
				return nil, b.fail(1, unknownModel)
			}
		default:
			kept = append(kept, sheetRow{[]string{line}, number})
			commasSeparate = commasSeparate || commaList().MatchString(line)
			spaced = spaced || strings.Contains(line, ",") && spacedPair().MatchString(line)
		}
		if weight += len(line); weight > 20*mostNumbers {
			return nil, b.fail(number, "the matrix is far too large for any --dimension or --core")
		}
	}
	if kept == nil {
		return nil, b.fail(1, unknownModel)
	}
	for _, line := range kept {
		separators := " \t;\""
		if !strings.ContainsAny(line.cells[0], ";\t") && (commasSeparate || !spaced) {
			separators += ","
		}
		row := sheetRow{line: line.line}
		for cell := range strings.FieldsFuncSeq(line.cells[0], func(r rune) bool { return strings.ContainsRune(separators, r) }) {
			if err := b.count(line.line); err != nil {
				return nil, err
			}
			row.cells = append(row.cells, cell)
		}
		lines = append(lines, row)
	}
	return lines, nil
}

func wholeNumbers(cells []string) ([]int, bool) {
	numbers := make([]int, len(cells))
	for i, cell := range cells {
		var err error
		if numbers[i], err = strconv.Atoi(cell); err != nil || max(numbers[i], -numbers[i]) > 9999 {
			return nil, false
		}
	}
	return numbers, true
}

// arrange tells the rows from the lines of sizes and labels.
func (b bareMatrix) arrange(lines []sheetRow) (rows, labels []sheetRow, err error) {
	sizes, whole := wholeNumbers(lines[0].cells)
	if whole && 2 <= len(sizes) && len(sizes) <= len(b.layout.Sizes) && min(sizes[0], sizes[1]) > 0 && len(lines) > 1 {
		rows, labels, err = b.bySizes(lines, sizes[0]+b.layout.Uncounted, sizes[1]+b.layout.Uncounted)
		mayBeRow := len(lines[1].cells) == len(sizes)
		if err == nil && mayBeRow {
			b.note("ambiguous lines", lines[0].line, "this line is taken for the sizes; if it is a row, punch a point in its numbers")
		}
		if err == nil || !mayBeRow {
			return rows, labels, err
		}
	}
	rows, width := lines, len(lines[0].cells)
	if n := len(lines) - 2; b.layout.Labelled && n >= 2 && len(lines[n].cells) == n && len(lines[n+1].cells) == width {
		all, whole := wholeNumbers(slices.Concat(lines[n].cells, lines[n+1].cells))
		distinct := whole && slices.Min(all) >= 0 && len(slices.Compact(slices.Sorted(slices.Values(all)))) == len(all)
		switch {
		case n != width || distinct && all[n-1] == 999:
			rows, labels = lines[:n], lines[n:]
		case distinct:
			return nil, nil, b.fail(lines[n].line, "the last two lines may be labels or rows; begin the file with a line of M and N to say which")
		}
	}
	for _, row := range rows {
		if len(row.cells) != width {
			return nil, nil, b.fail(row.line, "this row has %s, and the one on line %d has %d; write every zero", english.Count(len(row.cells), "number"), rows[0].line, width)
		}
	}
	return rows, labels, nil
}

// bySizes lets a list run over several lines, as it does over several cards.
func (b bareMatrix) bySizes(lines []sheetRow, height, width int) (rows, labels []sheetRow, err error) {
	sizesLine, rest := lines[0].line, lines[1:]
	list := func(length int, what string) (joined sheetRow) {
		if err != nil {
			return joined
		}
		joined.line = lines[len(lines)-1].line + 1
		for len(rest) > 0 && len(joined.cells) < length {
			joined = sheetRow{append(joined.cells, rest[0].cells...), min(joined.line, rest[0].line)}
			rest = rest[1:]
		}
		if len(joined.cells) != length {
			err = b.fail(joined.line, "by the sizes on line %d, %s should be here, with %s", sizesLine, what, english.Count(length, "number"))
		}
		return joined
	}
	for i := range height {
		rows = append(rows, list(width, fmt.Sprintf("row %d", i+1)))
	}
	if len(rest) > 0 && b.layout.Labelled {
		labels = []sheetRow{list(height, "the row labels"), list(width, "the column labels")}
	}
	if err == nil && len(rest) > 0 {
		err = b.fail(rest[0].line, "by the sizes on line %d, the matrix has ended before this line", sizesLine)
	}
	return rows, labels, err
}

func (b bareMatrix) fill(rows []sheetRow, numbers spelling) error {
	last := len(rows[0].cells) - 1
	for j := range last {
		b.variable(fmt.Sprintf("X%d", j+1), rows[0].line)
	}
	b.Minimize = b.layout.Minimizes
	for i := range rows {
		cells := rows[b.layout.MachineRow(i, len(rows))]
		row := &Row{Name: fmt.Sprintf("S%d", i+1), Line: cells.line}
		var value *big.Rat
		for j, cell := range cells.cells {
			var err error
			if value, err = numbers.read(cell); err != nil {
				return b.fail(cells.line, "%v", err)
			}
			if j < last {
				row.add(j, value)
			}
		}
		if i < len(rows)-1 {
			row.Lower = exact.Neg(value)
			b.Constraints = append(b.Constraints, row)
		} else {
			row.Name, b.Constant = "Z", value
			b.Objective = *row
		}
	}
	return nil
}
