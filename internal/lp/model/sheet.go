package model

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/notes/english"
)

// sheet reads a table by one rule: every cell with a number or a relation is accounted for, or the table is
// refused at that cell. It sorts the rows (rows.go), gives each column a role (columns.go and sums.go), and then
// reads the numbers. A table with its activities in rows is transposed first.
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

// side is one limit of the constraints. A table of two-sided rows has two.
type side struct {
	// relations and limits are columns, or -1. Without the first the relation is fixed, as under a heading
	// Max. Without the second the limits stand in the cells of the relations.
	relations, limits int
	fixed             relation
	// reversed is set if the rows read "limit, relation, sum".
	reversed bool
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
		if _, twice := s.byName[heading.name()]; twice {
			return s.failAt(heading, "the activity %s is named twice", english.Quote(heading.name()))
		}
		s.variable(heading.name(), heading.line)
	}
	return nil
}

func (s *sheet) readRow(i int) error {
	row := s.grid[i]
	switch s.roles[i] {
	case constraintRow:
		return s.readConstraint(row)
	case objectiveRow:
		return s.readObjective(row)
	case boundsRow:
		return s.readBounds(i)
	case levelsRow:
		s.note("lines passed over", row[0].line, "the %s %s is passed over, as a solver's values for the activities",
			s.row, english.Quote(row.String()))
	case remarkRow:
		return s.readRemark(i)
	case unknownRow:
		return s.readUnknown(i)
	}
	return nil
}

// number reads a cell in which a blank is zero.
func (s *sheet) number(c cell) (*big.Rat, error) {
	if c.isBlank() {
		return new(big.Rat), nil
	}
	value, err := s.spelling.read(c.text)
	if err != nil {
		return nil, s.failAt(c, "%v", err)
	}
	return value, nil
}

// readTerms reads the name and the coefficients of a constraint or of the objective.
func (s *sheet) readTerms(row cells) (*Row, error) {
	terms := &Row{Line: row[0].line}
	if s.names >= 0 {
		terms.Name = row[s.names].name()
	}
	for variable, c := range row.at(s.activities) {
		value, err := s.number(c)
		if err != nil {
			return nil, err
		}
		terms.add(variable, value)
	}
	return terms, s.refuseStrays(row, s.sideColumns())
}

func (s *sheet) sideColumns() (columns []int) {
	for _, side := range s.sides {
		columns = append(columns, side.relations, side.limits)
	}
	return columns
}

// refuseStrays refuses a number or a relation outside the activities, the names, the columns that are passed
// over, and the other columns given.
func (s *sheet) refuseStrays(row cells, others []int) error {
	for j, c := range row {
		_, isActivity := slices.BinarySearch(s.activities, j)
		if isActivity || j == s.names || slices.Contains(others, j) {
			continue
		}
		if c.isRelation() || c.isNumber() && !slices.Contains(s.passedOver, j) {
			return s.failAt(c, "%s belongs to no activity and is no limit; is a name missing from the header, "+
				"or has a decimal comma split a cell? %s", english.Quote(c.text), plainLayout)
		}
	}
	return nil
}

// limitIn returns the relation that a side has in a row, turned to read "sum, relation, limit", and the limit's
// cell. It returns false if the row has no relation there.
func (side side) limitIn(row cells) (r relation, limit cell, ok bool) {
	if side.limits >= 0 {
		limit = row[side.limits]
	}
	if side.relations < 0 {
		return side.fixed, limit, true
	}
	r, beside, ok := readRelation(row[side.relations].text)
	if beside != "" {
		limit = row[side.relations]
		limit.text, limit.kind = beside, kindOf(beside)
	} else if side.reversed {
		r = -r
	}
	return r, limit, ok
}

func (s *sheet) readConstraint(row cells) error {
	constraint, err := s.readTerms(row)
	if err != nil {
		return err
	}
	constraint.Name = cmp.Or(constraint.Name, fmt.Sprintf("constraint %d", len(s.Constraints)+1))
	for _, side := range s.sides {
		if err := s.readLimit(row, side, constraint); err != nil {
			return err
		}
	}
	s.Constraints = append(s.Constraints, constraint)
	return nil
}

func (s *sheet) readLimit(row cells, side side, constraint *Row) error {
	r, limit, ok := side.limitIn(row)
	isOpen := noLimitWord().MatchString(limit.text) || freeWord().MatchString(unquoted(limit.text))
	switch {
	case !ok && row[side.relations].isBlank() && (limit.isBlank() || isOpen):
		return nil
	case !ok:
		return s.refuseRelation(row[side.relations])
	case side.relations >= 0 && side.limits >= 0 && row[side.relations].hasLimit() && row[side.limits].isNumber():
		return s.failAt(row[side.limits], "the %s has a limit beside its relation, and another here", s.row)
	case len(s.sides) > 1 && (limit.isBlank() || isOpen):
		return nil
	case !limit.isFilled():
		s.note("empty limits", constraint.Line, "the limit of %s is empty, and is taken as zero",
			english.Quote(constraint.Name))
	}
	value, err := s.number(limit)
	if err != nil {
		return err
	}
	if r != atMost && constraint.Lower != nil || r != atLeast && constraint.Upper != nil {
		return s.failAt(limit, "both limits of this %s are on the same side; write it like 20,<=,4,2,<=,60", s.row)
	}
	r.bound(&constraint.Lower, &constraint.Upper, value)
	return nil
}

func (s *sheet) refuseRelation(c cell) error {
	if c.isBlank() {
		return s.failAt(c, "the %s has no relation (<=, >= or =), and is not marked max or min", s.row)
	}
	return s.failAt(c, "%s is no relation; write <=, >= or =, or max or min for the objective", english.Quote(c.text))
}

func (s *sheet) readObjective(row cells) error {
	objective, err := s.readTerms(row)
	if err != nil {
		return err
	}
	objective.Name = cmp.Or(s.sense.from(objective.Name), "objective")
	s.Objective, s.Minimize = *objective, s.sense.minimize
	for _, side := range s.sides {
		if j := side.relations; j >= 0 && !row[j].isBlank() && !row[j].isRelation() && senseOf(row[j].text).word == "" {
			return s.refuseRelation(row[j])
		}
		if side.limits < 0 || row[side.limits].isZero() || row[side.limits].isWord() || s.isTotal(row[side.limits], row) {
			continue
		}
		c := row[side.limits]
		if len(s.sides) > 1 {
			return s.failAt(c, "the objective cannot have a limit; empty this cell")
		}
		if s.Constant, err = s.number(c); err != nil {
			return err
		}
		s.note("objective constants", c.line,
			"%s is added to the objective as its constant; if it is only a total, empty the cell", english.Quote(c.text))
	}
	return nil
}

// readRemark passes over a row of words, unless the words state a limit or put the activities in a new order.
func (s *sheet) readRemark(i int) error {
	row := s.grid[i]
	isNamed := s.names >= 0 && row[s.names].isText()
	isFootnote := unitHeading().MatchString(row.only(cell.isFilled)[0].text)
	for j, c := range row {
		variable, isActivity := slices.BinarySearch(s.activities, j)
		named, isName := s.byName[c.name()]
		switch {
		case i < s.header || isFootnote || !c.isText():
		case isActivity && isName && named != variable:
			return s.failAt(c, "the header on line %d has %s in another %s; keep the activities in one order",
				s.grid[s.header][j].line, english.Quote(c.text), s.column)
		case limitInText().MatchString(unquoted(c.text)) && (isActivity || s.namesActivity(c.text)),
			isActivity && isNamed && !c.isWord():
			return s.failAt(c, "%s looks like a limit, but cannot be read; write a bound like <=3 under its activity",
				english.Quote(c.text))
		}
	}
	s.passOver(row[0].line, row.String())
	return nil
}

func (s *sheet) namesActivity(text string) bool {
	words := strings.FieldsFunc(unquoted(text), func(r rune) bool { return strings.ContainsRune(" <>=+", r) })
	return slices.ContainsFunc(s.Variables, func(v *Variable) bool { return slices.Contains(words, v.Name) })
}

// readUnknown refuses a row of numbers that has no role, unless it is a title or a total.
func (s *sheet) readUnknown(i int) error {
	row := s.grid[i]
	if slices.ContainsFunc(s.sides, func(side side) bool { return side.relations < 0 && row[side.limits].isNumber() }) {
		return s.readConstraint(row) // it has a Min or a Max, which needs no relation
	}
	under := row.at(s.activities)
	isTitle := i < s.header && (len(under) < 2 || !under.all(cell.isNumber) || under.isNumbering())
	isTotal := !under.any(cell.isNumber) && row.count(cell.isNumber) == 1 && objectiveWord().MatchString(row.label())
	if isTitle || isTotal {
		s.note("lines passed over", row[0].line, "%s was passed over, as a title or a total", english.Quote(row.String()))
		return nil
	}
	side := s.sides[0]
	if side.relations >= 0 && (row[side.relations].isText() || side.limits >= 0 && row[side.limits].isNumber()) {
		return s.refuseRelation(row[side.relations])
	}
	return s.failAt(row.only(cell.isNumber)[0], "the %s has no relation (<=, >= or =), and is not the objective; "+
		"give it a relation and a limit, or name it Upper bound, Lower bound or Solution", s.row)
}

// checkReversedLimits guards a table that has its limits before the relations. Some people write "40,<=" there
// for "at most 40", and read from left to right that would leave the objective with nothing to hold it, or
// ask for at least what is available.
func (s *sheet) checkReversedLimits() error {
	side := s.sides[0]
	if len(s.sides) > 1 || side.limits < 0 || side.limits > side.relations || side.relations > s.activities[0] {
		return nil
	}
	holds := func(r *Row) bool { return s.Minimize && r.Lower != nil || !s.Minimize && r.Upper != nil }
	first := s.grid[s.constraints[0]]
	r, limit, _ := side.limitIn(first)
	if !slices.ContainsFunc(s.Constraints, holds) || r == atLeast && supplyWord().MatchString(s.heading(side.limits)) {
		return s.failAt(first[side.relations], "with the limit before it, this relation can be read either way. %s",
			plainLayout)
	}
	s.note("columns", limit.line, "the limits stand before the relations, and %s is read as %v %s",
		english.Quote(s.Constraints[0].Name), r, english.Printable(limit.text, 20))
	return nil
}
