// Package matrix reads a deck's numbers in free form: perhaps the sizes, then the rows, and perhaps the two lines
// of labels.
package matrix

import (
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/grid"
	"github.com/lp68/lp68/internal/lp/model/table"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes/english"
)

type bareMatrix struct {
	*model.Model
	layout *programs.Layout
	// title is the last line of words above the numbers.
	title matrixLine
}

type matrixLine struct {
	cells []string
	line  int
}

// Read fills an empty model from the text of a bare matrix.
func Read(m *model.Model, text string, options model.Options) error {
	b := &bareMatrix{Model: m, layout: options.Layout}
	lines, err := b.split(text)
	if err != nil {
		return err
	}
	rows, labels, err := b.arrange(lines)
	if err != nil {
		return err
	}
	if len(rows) < 2 || len(rows[0].cells) < 2 {
		return m.Errorf(lines[0].line, "a matrix needs two rows and two columns at least: "+
			"a constraint and the objective, and an activity and the constants. %s", transportAdvice)
	}
	var cells []string
	for _, row := range rows {
		cells = append(cells, row.cells...)
	}
	if err := b.fill(rows, grid.NewSpelling(cells, options.Decimal, '.')); err != nil {
		return err
	}
	if len(rows) == len(lines) && options.Format != "matrix" {
		if err := b.checkSigns(); err != nil {
			return err
		}
	}
	if labels == nil {
		return nil
	}
	for i, into := range []*[]int{&m.RowLabels, &m.ColumnLabels} {
		numbers, ok := wholeNumbers(labels[i].cells)
		if !ok {
			return m.Errorf(labels[i].line, "a label is a whole number of at most four digits")
		}
		*into = numbers
	}
	return nil
}

// checkSigns doubts numbers that came without sizes or labels, and do not have the signs of a deck.
func (b *bareMatrix) checkSigns() error {
	const matrixAdvice = "For numbers in a deck's own signs, give --input matrix"
	if b.isHeadedTable() {
		return b.Errorf(b.title.line, "this header makes the file a table, but %s. %s", table.NoRelations, matrixAdvice)
	}
	lastColumn, lastRow := new(big.Rat), new(big.Rat)
	for _, row := range b.Constraints {
		isNegative := func(x *big.Rat) bool { return x.Sign() < 0 }
		if row.Lower.Sign() > 0 || slices.ContainsFunc(slices.Collect(maps.Values(row.Terms)), isNegative) {
			return nil
		}
		lastColumn.Sub(lastColumn, row.Lower)
	}
	for _, coefficient := range b.Objective.Terms {
		lastRow.Add(lastRow, coefficient)
	}
	isTotal := b.Constant.Sign() > 0 && (b.Constant.Cmp(lastColumn) == 0 || b.Constant.Cmp(lastRow) == 0)
	isBalanced := b.Constant.Sign() == 0 && lastRow.Sign() > 0 && lastRow.Cmp(lastColumn) == 0
	if len(b.Constraints) > 1 && len(b.Variables) > 1 && (isTotal || isBalanced) {
		return b.Errorf(b.Objective.Line, "the last row and column add up like demands and supplies. %s. %s",
			transportAdvice, matrixAdvice)
	}
	b.Notef("signs", b.Constraints[0].Line, "no constraint has a negative number, so in a deck's signs none limits "+
		"anything; if this is a table, give each constraint <=, >= or =")
	return nil
}

// isHeadedTable reports whether the title names the columns, over rows that do not have a deck's signs. In a
// deck, a row's coefficients oppose its constant; if none does, the row limits nothing.
func (b *bareMatrix) isHeadedTable() bool {
	title := strings.Join(b.title.cells, "")
	words := len(strings.Fields(title))
	if !strings.ContainsAny(title, grid.Delimiters) && (words < 2 || words < len(b.Variables)) {
		return false
	}
	anyOpposes := false
	for _, row := range b.Constraints {
		signs := map[int]bool{}
		for _, coefficient := range row.Terms {
			signs[coefficient.Sign()] = true
		}
		constant := -row.Lower.Sign()
		if constant > 0 && signs[1] && !signs[-1] {
			return true
		}
		anyOpposes = anyOpposes || constant != 0 && signs[-constant] && !signs[constant]
	}
	return !anyOpposes && strings.ContainsAny(title, grid.Delimiters)
}

var (
	commaList   = lazy.Regexp(`,\s|\s,|,$|,[+-]|,[^\s,]*,`)
	spacedPair  = lazy.Regexp(`[^\s,][ \t]+[^\s,]`)
	numberStart = lazy.Regexp(`^["(]?[+-]?[.,]?[0-9]`)
	longWord    = lazy.Regexp(`\pL{3}`)
)

const unknownModel = "this is no model that lp68 knows: not CPLEX LP, not MPS and not a matrix of numbers. " +
	"If it is a table, " + table.NoRelations + ". " + transportAdvice

const transportAdvice = "For a transportation table, give --input transport"

func (b *bareMatrix) split(text string) (lines []matrixLine, err error) {
	var kept []matrixLine
	number, length, commasSeparate, spaced := 0, 0, false, false
	for line := range strings.Lines(text) {
		number++
		if len(line) > 64<<10 || number > 10*model.MaxEntries {
			return nil, b.Errorf(number, "a matrix may have lines of at most 64 KiB, and at most %s of them",
				english.Number(10*model.MaxEntries))
		}
		line, _, _ = strings.Cut(line, "#")
		line = strings.TrimSpace(files.Plain(line))
		switch {
		case strings.Trim(line, ",; \t\"") == "":
		case kept == nil && (!numberStart().MatchString(line) || longWord().MatchString(line)):
			b.PassOver(number, line)
			b.title = matrixLine{[]string{line}, number}
			if b.CountEntry(number) != nil {
				return nil, b.Errorf(1, unknownModel)
			}
		default:
			kept = append(kept, matrixLine{[]string{line}, number})
			commasSeparate = commasSeparate || commaList().MatchString(line)
			spaced = spaced || strings.Contains(line, ",") && spacedPair().MatchString(line)
		}
		length += len(line)
		if length > 20*model.MaxEntries {
			return nil, b.Errorf(number, "the matrix is far too large for any --dimension or --core")
		}
	}
	if kept == nil {
		return nil, b.Errorf(1, unknownModel)
	}
	for _, line := range kept {
		separators := " \t;\""
		if !strings.ContainsAny(line.cells[0], ";\t") && (commasSeparate || !spaced) {
			separators += ","
		}
		row := matrixLine{line: line.line}
		isSeparator := func(r rune) bool { return strings.ContainsRune(separators, r) }
		for cell := range strings.FieldsFuncSeq(line.cells[0], isSeparator) {
			if err := b.CountEntry(line.line); err != nil {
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
		number, err := strconv.Atoi(cell)
		if err != nil || max(number, -number) > 9999 {
			return nil, false
		}
		numbers[i] = number
	}
	return numbers, true
}

// arrange tells the rows from the lines of sizes and labels.
func (b *bareMatrix) arrange(lines []matrixLine) (rows, labels []matrixLine, err error) {
	sizes, whole := wholeNumbers(lines[0].cells)
	if whole && 2 <= len(sizes) && len(sizes) <= len(b.layout.Sizes) && min(sizes[0], sizes[1]) > 0 && len(lines) > 1 {
		rows, labels, err = b.bySizes(lines, sizes[0]+b.layout.Uncounted, sizes[1]+b.layout.Uncounted)
		mayBeRow := len(lines[1].cells) == len(sizes)
		if err == nil && mayBeRow {
			b.Notef("ambiguous lines", lines[0].line,
				"this line is taken for the sizes; if it is a row, put a point in its numbers")
		}
		if err == nil || !mayBeRow {
			return rows, labels, err
		}
	}
	rows, width := lines, len(lines[0].cells)
	n := len(lines) - 2
	if b.layout.Labelled && n >= 2 && len(lines[n].cells) == n && len(lines[n+1].cells) == width {
		all, whole := wholeNumbers(slices.Concat(lines[n].cells, lines[n+1].cells))
		distinct := whole && slices.Min(all) >= 0 && len(slices.Compact(slices.Sorted(slices.Values(all)))) == len(all)
		switch {
		case n != width || distinct && all[n-1] == 999:
			rows, labels = lines[:n], lines[n:]
		case distinct:
			return nil, nil, b.Errorf(lines[n].line,
				"the last two lines may be labels or rows; begin the file with a line of M and N to say which")
		}
	}
	for i, row := range rows {
		if len(row.cells) == width {
			continue
		}
		advice := "write every zero"
		if i == len(rows)-1 && len(row.cells) == width-1 {
			advice += ". " + transportAdvice
		}
		return nil, nil, b.Errorf(row.line, "this row has %s, and the one on line %d has %d; %s",
			english.Count(len(row.cells), "number"), rows[0].line, width, advice)
	}
	return rows, labels, nil
}

// bySizes lets a list run over several lines, as it does over several cards.
func (b *bareMatrix) bySizes(lines []matrixLine, height, width int) (rows, labels []matrixLine, err error) {
	sizesLine, rest := lines[0].line, lines[1:]
	list := func(length int, what string) (joined matrixLine) {
		if err != nil {
			return joined
		}
		joined.line = lines[len(lines)-1].line + 1
		for len(rest) > 0 && len(joined.cells) < length {
			joined = matrixLine{append(joined.cells, rest[0].cells...), min(joined.line, rest[0].line)}
			rest = rest[1:]
		}
		if len(joined.cells) != length {
			err = b.Errorf(joined.line, "by the sizes on line %d, %s should be here, with %s",
				sizesLine, what, english.Count(length, "number"))
		}
		return joined
	}
	for i := range height {
		rows = append(rows, list(width, fmt.Sprintf("row %d", i+1)))
	}
	if len(rest) > 0 && b.layout.Labelled {
		labels = []matrixLine{list(height, "the row labels"), list(width, "the column labels")}
	}
	if err == nil && len(rest) > 0 {
		err = b.Errorf(rest[0].line, "by the sizes on line %d, the matrix has ended before this line", sizesLine)
	}
	return rows, labels, err
}

func (b *bareMatrix) fill(rows []matrixLine, numbers grid.Spelling) error {
	last := len(rows[0].cells) - 1
	for j := range last {
		b.Declare(fmt.Sprintf("X%d", j+1), rows[0].line)
	}
	b.Minimize = b.layout.Minimizes
	for i := range rows {
		cells := rows[b.layout.MachineRow(i, len(rows))]
		row := &model.Row{Name: fmt.Sprintf("S%d", i+1), Line: cells.line}
		var value *big.Rat
		for j, cell := range cells.cells {
			var err error
			value, err = numbers.Read(cell)
			if err != nil {
				return b.Errorf(cells.line, "%v", err)
			}
			if j < last {
				row.Add(j, value)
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
