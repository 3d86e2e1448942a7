package model

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/lp68/lp68/internal/notes/english"
)

// sheet reads a table by one rule: every cell with a number or a relation is accounted for, or the table is
// refused at that cell. It sorts the rows (rows.go, objective.go), gives each column a role (columns.go,
// sides.go, sums.go), and then reads the numbers (entries.go). A table with its activities in rows is
// transposed first.
type sheet struct {
	*Model
	grid     grid
	spelling spelling
	// row and column are those words, swapped if the table is transposed. They are for messages.
	row, column string

	// The rows, as indexes of grid.
	roles             []rowRole
	constraints       []int
	header, objective int
	sense             sense
	remarks           cells // the words outside the model's rows, which may say max or min

	// The columns, as indexes of grid.
	names        int // -1 if the rows have none
	relations    []int
	limitsFollow bool // some row has a number after its relation
	sides        []side
	activities   []int
	passedOver   []int
	units        map[int]bool // headed like Unit or Note, so that "min" there is no sense
}

const (
	tableDelimiters = "\t;,|"
	plainLayout     = "A layout that works is a header of activities, then rows like land,2,3,<=,24 and profit,3,2,max"
	noRelations     = "no row has a relation; give each constraint <=, >= or = in a cell of its own. " + plainLayout
)

// tableDelimiter returns the delimiter of a text that has relations in cells, or columns headed Min and Max.
func tableDelimiter(text string) (delimiter rune, isTable bool) {
	delimiter, relations := findDelimiter(text, tableDelimiters, cell.isRelation)
	if relations > 0 {
		return delimiter, true
	}
	delimiter, lower := findDelimiter(text, tableDelimiters, isLowerHeading)
	if lower == 0 {
		return delimiter, false
	}
	_, upper := findDelimiter(text, string(delimiter), isUpperHeading)
	return delimiter, upper > 0
}

func isLowerHeading(c cell) bool {
	return !c.isNumber() && lowerHeading().MatchString(unquoted(c.text))
}
func isUpperHeading(c cell) bool {
	return !c.isNumber() && upperHeading().MatchString(unquoted(c.text))
}

func readSheet(m *Model, text string, options Options) error {
	delimiter, isTable := tableDelimiter(text)
	if !isTable {
		return m.fail(0, noRelations)
	}
	g, err := m.readGrid(text, delimiter)
	if err != nil {
		return err
	}
	var firstErr error
	for _, transposed := range orientations(g) {
		s := &sheet{Model: newModel(m.File), grid: g, row: "row", column: "column"}
		s.spelling = spellingOf(g, delimiter, options)
		if transposed {
			s.transpose()
		}
		err := s.read()
		if err == nil {
			*m = *s.Model
			return nil
		}
		firstErr = cmp.Or(firstErr, err)
	}
	return firstErr
}

// orientations says whether to transpose the table, the likelier answer first. The relations run down a column
// if the activities are columns, and along a row if they are rows. A row of bounds makes both possible.
func orientations(g grid) []bool {
	weigh := func(lines grid) (weight int) {
		for _, line := range lines {
			relations := line.count(cell.isRelation)
			if relations > line.count(cell.isNumber) {
				weight += 3*relations - 2*line.count(cell.hasLimit)
			}
		}
		return weight
	}
	isRange := func(line cells) bool { return line.any(isLowerHeading) && line.any(isUpperHeading) }
	columns := g.transposed()
	down, along := weigh(columns), weigh(g)
	switch {
	case down+along == 0 && !slices.ContainsFunc(g, isRange) && slices.ContainsFunc(columns, isRange):
		return []bool{true}
	case along == 0:
		return []bool{false}
	case down == 0:
		return []bool{true}
	}
	return []bool{along > down, along <= down}
}

// transpose sets titles and footnotes aside first, since they would become columns.
func (s *sheet) transpose() {
	var table grid
	for _, row := range s.grid {
		if row.count(cell.isFilled) == 1 && row.any(cell.isText) && !limitInText().MatchString(row.label()) {
			s.remarks = append(s.remarks, row.only(cell.isText)...)
			s.passOver(row[0].line, row.String())
		} else {
			table = append(table, row)
		}
	}
	s.grid = slices.DeleteFunc(table.transposed(), func(row cells) bool { return !row.any(cell.isFilled) })
	s.row, s.column = s.column, s.row
}

func (s *sheet) read() error {
	for _, step := range []func() error{s.sortRows, s.findColumns, s.declareActivities} {
		if err := step(); err != nil {
			return err
		}
	}
	for i := range s.grid {
		if err := s.readRow(i); err != nil {
			return err
		}
	}
	return s.checkReversedLimits()
}

func (s *sheet) failAt(c cell, format string, args ...any) error {
	return s.fail(c.line, "column %s: %s", columnLetters(c.column), fmt.Sprintf(format, args...))
}

func (s *sheet) declareActivities() error {
	for _, j := range s.activities {
		heading := s.grid[s.header][j]
		if _, ok := s.byName[heading.name()]; ok {
			return s.failAt(heading, "the activity %s is named twice", english.Quote(heading.name()))
		}
		s.variable(heading.name(), heading.line)
	}
	return nil
}
