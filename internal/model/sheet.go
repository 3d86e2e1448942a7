package model

import (
	"cmp"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/english"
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
	s := &sheet{Model: m}
	header, err := s.findColumns(rows)
	if err != nil {
		return err
	}
	var cells []string
	for _, row := range rows[header+1:] {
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

// A solver's worksheet often has such a column before the relation.
var totalHeading = regexp.MustCompile(`(?i)^(total|totals|lhs|used|sum)$`)

// findColumns works out the table from its constraints, and returns the index of its header.
func (s *sheet) findColumns(rows []sheetRow) (int, error) {
	votes := map[int]int{}
	for i := range rows {
		j := relationColumn(&rows[i])
		if votes[j]++; j > 0 && votes[j] > votes[s.relations] {
			s.relations = j
		}
	}
	var constraints []sheetRow
	width, left := 0, s.relations
	for _, row := range rows {
		if _, _, ok := readRelation(row.cell(s.relations)); ok && row.hasNumber() {
			constraints, width = append(constraints, row), max(width, len(row.cells))
			left = min(left, slices.IndexFunc(row.cells, func(cell string) bool { return cell != "" }))
		}
	}
	if constraints == nil {
		return 0, s.fail(0, "no row has both a relation and a number")
	}
	first, last := left, s.relations-1
	s.names, s.limits = -1, s.relations+1
	for s.limits < width && !slices.ContainsFunc(constraints, func(row sheetRow) bool { return row.cell(s.limits) != "" }) {
		s.limits++
	}
	if slices.ContainsFunc(constraints, func(row sheetRow) bool { return row.cell(left) != "" && !isNumeric(row.cell(left)) }) {
		s.names, first = left, left+1
	}
	if first > last { // the relation comes before the activities
		first, last, s.limits = s.relations+1, width-2, width-1
	}
	header := findHeader(rows[:slices.IndexFunc(rows, func(row sheetRow) bool { return row.line == constraints[0].line })], first, last)
	if header < 0 {
		return 0, s.fail(constraints[0].line, "no header of activity names stands above this first constraint")
	}
	if s.names < 0 && (rows[header].cell(first) == "" || nameHeading.MatchString(rows[header].cell(first))) {
		s.names, first = first, first+1 // rows that are named by numbers
	}
	if s.names < 0 && first > 0 {
		s.names = first - 1 // where the constraints have no names, the objective may still be marked
	}
	return header, s.declareActivities(&rows[header], first, last)
}

var nameHeading = regexp.MustCompile(`(?i)^(name|row|constraint|resource|no\.?|nr\.?|id|#)$`)

func (r *sheetRow) hasNumber() bool {
	return slices.ContainsFunc(r.cells, func(cell string) bool {
		_, limit, _ := readRelation(cell)
		return isNumeric(cell) || limit != ""
	})
}

// findHeader returns the row that names most of the columns, or -1. Words count for more than numbers.
func findHeader(rows []sheetRow, first, last int) int {
	best, most := -1, 0
	for i, row := range rows {
		score := 0
		for j := first; j <= min(last, len(row.cells)-1); j++ {
			if cell := row.cells[j]; cell != "" {
				score += 2
				if !isNumeric(cell) {
					score++
				}
			}
		}
		if score > most || score == most && score > 0 && !row.hasNumber() && len(row.cells) > len(rows[best].cells) {
			best, most = i, score
		}
	}
	return best
}

func (s *sheet) declareActivities(header *sheetRow, first, last int) error {
	for j := first; j <= last; j++ {
		name := sheetName(header.cell(j))
		_, twice := s.byName[name]
		switch {
		case name == "":
			// Any number under it is refused where it stands.
		case j == last && j > first && totalHeading.MatchString(name):
			s.ignored = append(s.ignored, j)
			s.note("columns passed over", header.line, "the column %s is taken for a sum, and not for an activity", english.Quote(name))
		case twice:
			return s.failIn(header, j, "the activity %s is named twice", english.Quote(name))
		default:
			s.variable(name, header.line)
			s.activities = append(s.activities, j)
		}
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
	if !isConstraint {
		return s.readObjective(cells, row, limitText)
	}
	if senseWord.FindString(row.Name) == row.Name && row.Name != "" && sense == equal && limitText == "" {
		return s.readObjective(cells, row, "")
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

// number reads a cell, in which nothing, or a dash, is zero.
func (s *sheet) number(row *sheetRow, j int, cell string) (*big.Rat, error) {
	if plain := unquoted(cell); plain == "" || plain == "-" {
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
		if word = senseWord.FindStringSubmatch(cells.cell(j)); word != nil {
			if j == s.limits {
				constant = ""
			}
			break
		}
	}
	relation := cells.cell(s.relations)
	switch {
	case relation != "" && relation != "=" && !senseWord.MatchString(relation):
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
	s.Constant, err = s.number(cells, s.limits, constant)
	return err
}
