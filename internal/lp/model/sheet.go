package model

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/notes/english"
)

// sheet reads a table with a header of activity names, a row for each
// constraint with its relation and its limit, and a max or min row.
type sheet struct {
	*Model
	spelling spelling

	// The columns, from 0. names is -1 if the rows have none.
	names, relations, limits int
	activities               []int
	ignored                  []int
	// objectiveMarked is set if some row without a relation says max or min.
	objectiveMarked bool
}

func readSheet(m *Model, text string, options Options) error {
	delimiter, relations := bestDelimiter(text)
	if relations == 0 {
		return m.fail(0, "no row has a relation (<=, >= or =) in a cell of its own")
	}
	rows, filled := splitSheet(text, delimiter)
	m.numbers = filled - 1
	if err := m.count(rows[len(rows)-1].line); err != nil {
		return err
	}
	const longestSide = 5000
	for i, row := range rows {
		if max(i, len(row.cells)) > longestSide {
			return m.fail(row.line, "the table has over %s rows or columns, which no --dimension or --core would take", english.Number(longestSide))
		}
	}
	s := &sheet{Model: m}
	header, err := s.findColumns(rows)
	if err != nil {
		return err
	}
	var cells []string
	for _, row := range rows[header+1:] {
		s.objectiveMarked = s.objectiveMarked || !s.isConstraint(&row) && row.hasNumber() && slices.ContainsFunc(row.cells, senseWord().MatchString)
		cells = append(cells, row.cells[min(s.names+1, len(row.cells)):]...)
	}
	// Spreadsheets write semicolons where the comma is the decimal mark.
	s.spelling = newSpelling(cells, options.Decimal, map[rune]byte{';': ',', ',': '.', '\t': '.', '|': '.'}[delimiter])
	for _, title := range rows[:header] {
		if !strings.HasPrefix(title.cells[0], "sep=") {
			m.passOver(title.line, strings.Join(title.cells, " "))
		}
	}
	for i := header + 1; i < len(rows); i++ {
		if err := s.readRow(&rows[i]); err != nil {
			return err
		}
	}
	if m.Objective.Line == 0 {
		return m.fail(0, "no row is marked max or min, so there is no objective")
	}
	return nil
}

func (s *sheet) failIn(row *sheetRow, j int, format string, args ...any) error {
	return s.fail(row.line, "column %s: %s", columnLetters(j), fmt.Sprintf(format, args...))
}

func (s *sheet) readRow(cells *sheetRow) error {
	row := &Row{Name: sheetName(cells.cell(s.names)), Line: cells.line}
	sense, limitText, isConstraint := readRelation(cells.cell(s.relations))
	filled := func(j int) bool { return isNumeric(cells.cell(j)) }
	if !isConstraint && !slices.ContainsFunc(s.activities, filled) && !filled(s.limits) {
		s.passOver(cells.line, strings.Join(cells.cells, " "))
		return nil
	}
	if err := s.readCoefficients(cells, row); err != nil {
		return err
	}
	if limitText != "" && filled(s.limits) {
		return s.failIn(cells, s.limits, "the row has a limit beside its relation, and another here")
	}
	limitText = cmp.Or(limitText, cells.cell(s.limits))
	// An objective may be written as an equation, like Max Z ... = 0.
	asEquation := sense == equal && !s.objectiveMarked && senseWord().MatchString(row.Name+" "+limitText) && strings.Trim(senseWord().ReplaceAllString(limitText, ""), "0.,") == ""
	if !isConstraint || asEquation {
		return s.readObjective(cells, row, limitText)
	}
	limit, err := s.number(cells, s.limits, limitText)
	if err != nil {
		return err
	}
	row.Name = cmp.Or(row.Name, fmt.Sprintf("constraint %d", len(s.Constraints)+1))
	if limitText == "" {
		s.note("empty limits", cells.line, "the limit of %s is empty, and is taken as zero", english.Quote(row.Name))
	}
	sense.bound(&row.Lower, &row.Upper, limit)
	s.Constraints = append(s.Constraints, row)
	return nil
}

func (s *sheet) readCoefficients(cells *sheetRow, row *Row) error {
	for j, cell := range cells.cells {
		variable, isActivity := slices.BinarySearch(s.activities, j)
		switch {
		case isActivity:
			value, err := s.number(cells, j, cell)
			if err != nil {
				return err
			}
			row.add(variable, value)
		case j != s.names && j != s.limits && j != s.relations && !slices.Contains(s.ignored, j) && isNumeric(cell):
			return s.failIn(cells, j, "%s is under no activity's name. The order is name, activities, relation, limit; or has a decimal comma split a cell?", english.Quote(cell))
		}
	}
	return nil
}

func (s *sheet) number(row *sheetRow, j int, cell string) (*big.Rat, error) {
	if isEmpty(cell) {
		return new(big.Rat), nil
	}
	value, err := s.spelling.read(cell)
	if err != nil {
		return nil, s.failIn(row, j, "%v", err)
	}
	return value, nil
}

func (s *sheet) readObjective(cells *sheetRow, row *Row, constant string) error {
	var word []string
	for _, j := range []int{s.relations, s.limits, s.names} {
		if word = senseWord().FindStringSubmatch(cells.cell(j)); word != nil {
			if j == s.limits {
				constant = ""
			}
			break
		}
	}
	relation := cells.cell(s.relations)
	switch {
	case relation != "" && relation != "=" && !senseWord().MatchString(relation):
		return s.failIn(cells, s.relations, "%s is no relation; write <=, >= or =, or max or min for the objective", english.Quote(relation))
	case word == nil:
		return s.failIn(cells, s.relations, "the row has no relation (<=, >= or =), and is not marked max or min")
	case s.Objective.Line != 0:
		return s.fail(cells.line, "this row has no relation, and line %d is the objective already", s.Objective.Line)
	}
	s.Minimize = strings.EqualFold(word[1], "min")
	row.Name = cmp.Or(strings.TrimSpace(strings.Replace(row.Name, word[0], "", 1)), "objective")
	s.Objective = *row
	var err error
	if s.Constant, err = s.number(cells, s.limits, constant); err == nil && s.Constant.Sign() != 0 {
		s.note("objective constants", cells.line, "%s is added to the objective as its constant; if it is only a total, empty the cell", english.Quote(constant))
	}
	return err
}
