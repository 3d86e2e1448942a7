// Package table reads a model from a table of constraints, as a spreadsheet saves it.
package table

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/grid"
	"github.com/lp68/lp68/internal/notes/english"
)

// sheet reads a table by one rule: every cell with a number or a relation is accounted for, or the table is
// refused at that cell. It sorts the rows (rows.go, objective.go), gives each column a role (columns.go,
// sides.go, sums.go), and then reads each row (entries.go, bounds.go, remarks.go). A table with its activities in
// rows is transposed first.
type sheet struct {
	*model.Model
	grid     grid.Grid
	spelling grid.Spelling
	// row and column are those words, swapped if the table is transposed. They are for messages.
	row, column string

	// The rows, as indexes of grid.
	roles             []rowRole
	constraints       []int
	header, objective int
	sense             grid.Sense
	remarks           grid.Cells // the words outside the model's rows, which may say max or min

	// The columns, as indexes of grid.
	names        int // -1 if the rows have none
	relations    []int
	limitsFollow bool // some row has a number after its relation
	sides        []side
	activities   []int
	passedOver   []int
	units        map[int]bool // headed like Unit or Note, so that "min" there is no sense

	hasLower map[*model.Variable]bool // the table has given a lower bound, in place of the usual 0
}

const (
	plainLayout = "A layout that works is a header of activities, then rows like land,2,3,<=,24 and profit,3,2,max"
	boundAdvice = "write a bound like <=3 under its activity"

	// NoRelations is the refusal of a table without relations.
	NoRelations = "no row has a relation; give each constraint <=, >= or = in a cell of its own. " + plainLayout
)

// tableDelimiter returns the delimiter of a text that has relations in cells, or columns headed Min and Max.
func tableDelimiter(text string) (delimiter rune, isTable bool) {
	delimiter, relations := grid.FindDelimiter(text, grid.Delimiters, func(c grid.Cell) bool {
		return c.IsRelation() || isLostSign(c)
	})
	if relations > 0 {
		return delimiter, true
	}
	delimiter, lower := grid.FindDelimiter(text, grid.Delimiters, isLowerHeading)
	if lower == 0 {
		return delimiter, false
	}
	_, upper := grid.FindDelimiter(text, string(delimiter), isUpperHeading)
	return delimiter, upper > 0
}

// isLostSign reports whether a cell has what becomes of ≤ or ≥ in an encoding that lacks them.
func isLostSign(c grid.Cell) bool { return c.Text == "?" }

func isLowerHeading(c grid.Cell) bool {
	return !c.IsNumber() && lowerHeading().MatchString(grid.Unquoted(c.Text))
}

func isUpperHeading(c grid.Cell) bool {
	return !c.IsNumber() && upperHeading().MatchString(grid.Unquoted(c.Text))
}

// Recognize reports whether a text is a table of constraints.
func Recognize(text string) bool {
	_, isTable := tableDelimiter(text)
	return isTable
}

// Read fills an empty model from the text of a table.
func Read(m *model.Model, text string, options model.Options) error {
	delimiter, isTable := tableDelimiter(text)
	if !isTable {
		return m.Errorf(0, NoRelations)
	}
	g, err := grid.Read(m, text, delimiter)
	if err != nil {
		return err
	}
	var firstErr error
	for _, transposed := range orientations(g) {
		s := &sheet{Model: model.New(m.File), grid: g, row: "row", column: "column"}
		s.hasLower = map[*model.Variable]bool{}
		s.spelling = grid.SpellingOf(g, delimiter, options)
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
func orientations(g grid.Grid) []bool {
	weigh := func(lines grid.Grid) (weight int) {
		for _, line := range lines {
			relations := line.Count(grid.Cell.IsRelation)
			if relations > line.Count(grid.Cell.IsNumber) {
				weight += 3*relations - 2*line.Count(grid.Cell.HasLimit)
			}
		}
		return weight
	}
	isRange := func(line grid.Cells) bool { return line.Any(isLowerHeading) && line.Any(isUpperHeading) }
	columns := g.Transposed()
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
	var table grid.Grid
	for _, row := range s.grid {
		if row.Count(grid.Cell.IsFilled) == 1 && row.Any(grid.Cell.IsText) && !limitInText().MatchString(row.Label()) {
			s.remarks = append(s.remarks, row.Only(grid.Cell.IsText)...)
			s.PassOver(row[0].Line, row.String())
		} else {
			table = append(table, row)
		}
	}
	s.grid = table.Transposed().WithoutEmptyRows()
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
	s.noteEqualities()
	return s.checkReversedLimits()
}

// noteEqualities doubts a table whose equalities leave nothing to choose. A spreadsheet that saves in Windows-1252
// may write = for both ≤ and ≥.
func (s *sheet) noteEqualities() {
	isInequality := func(r *model.Row) bool { return r.Lower == nil || r.Upper == nil || r.Lower.Cmp(r.Upper) != 0 }
	if len(s.Constraints) >= max(2, len(s.Variables)) && !slices.ContainsFunc(s.Constraints, isInequality) {
		s.Notef("relations", s.Constraints[0].Line,
			"every relation is =; if the sheet had ≤ or ≥, they were lost in saving, so save it as UTF-8")
	}
}

func (s *sheet) failAt(c grid.Cell, format string, args ...any) error {
	return s.Errorf(c.Line, "column %s: %s", grid.ColumnLetters(c.Column), fmt.Sprintf(format, args...))
}

func (s *sheet) declareActivities() error {
	for _, j := range s.activities {
		heading := s.grid[s.header][j]
		if _, ok := s.Index(heading.Name()); ok {
			return s.failAt(heading, "the activity %s is named twice", english.Quote(heading.Name()))
		}
		if limitInText().MatchString(grid.Unquoted(heading.Text)) {
			s.noteColumn(j, "has a limit in its name, which is not read; "+boundAdvice)
		}
		s.Declare(heading.Name(), heading.Line)
	}
	return nil
}
