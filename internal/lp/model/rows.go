package model

import (
	"slices"
	"strings"
	"unicode"
)

type rowRole int

const (
	remarkRow  rowRole = iota // words alone
	unknownRow                // numbers that nothing explains yet
	headerRow
	constraintRow
	objectiveRow
	boundsRow
	signsRow  // the relations of the bounds in the next row
	levelsRow // the value of each activity, in a spreadsheet solver's sheet
)

// sortRows gives each row its role, as far as the row's own cells show it.
func (s *sheet) sortRows() error {
	s.roles, s.units = make([]rowRole, len(s.grid)), map[int]bool{}
	if err := s.findRelations(); err != nil {
		return err
	}
	isLimited, err := s.constraintTest()
	if err != nil {
		return err
	}
	for i, row := range s.grid {
		s.roles[i] = s.roleOf(i, isLimited(row))
	}
	s.setTotalsAside()
	for _, i := range s.rowsWith(remarkRow) {
		words := s.grid[i].only(cell.isText)
		if len(words) == 2 && words[1].isMark() { // as in Objective:,Max
			words = cells{{text: words.String()}}
		}
		s.remarks = append(s.remarks, words...)
		for j, c := range s.grid[i] {
			if j > 0 && unitHeading().MatchString(c.text) && s.grid[i].count(cell.isFilled) > 2 {
				s.units[j] = true
			}
		}
	}
	if err := s.findObjective(); err != nil {
		return err
	}
	for _, i := range s.rowsWith(unknownRow) {
		if _, ok := boundRelation(s.grid[i]); ok {
			s.roles[i] = boundsRow
		}
	}
	s.constraints = s.rowsWith(constraintRow)
	if s.constraints == nil {
		return s.fail(0, "no row has both a relation and a number")
	}
	return nil
}

func (s *sheet) rowsWith(role rowRole) (rows []int) {
	for i := range s.roles {
		if s.roles[i] == role {
			rows = append(rows, i)
		}
	}
	return rows
}

// findRelations finds the column that has most relations beside numbers, and any other that has nothing else.
func (s *sheet) findRelations() error {
	var rows grid
	for _, row := range s.grid {
		if row.any(cell.isRelation) && row.any(cell.isAmount) {
			rows = append(rows, row)
		}
	}
	columns := rows.transposed()
	best, most := -1, 1
	for j, column := range columns {
		count := column.count(cell.isRelation)
		if count >= most {
			best, most = j, count
		}
	}
	for j, column := range columns {
		isPure := column.any(cell.isRelation) && !column.any(cell.isText) && !column.any(cell.isNumber)
		mayBeNames := strings.ContainsFunc(column.String(), unicode.IsLetter) // a row may be named eq
		if j != best && (!isPure || mayBeNames) {
			continue
		}
		if len(s.relations) == 2 {
			return s.failAt(column.only(cell.isRelation)[0], "a %s has two relations at most. %s", s.row, plainLayout)
		}
		s.relations = append(s.relations, j)
	}
	s.limitsFollow = slices.ContainsFunc(rows, func(row cells) bool { return row[best+1:].any(cell.isNumber) })
	return nil
}

// constraintTest returns a test for the rows that have a relation or, in a table without any, a Min or a Max.
func (s *sheet) constraintTest() (func(cells) bool, error) {
	if s.relations != nil {
		return func(row cells) bool { return row.at(s.relations).any(cell.isRelation) }, nil
	}
	for _, row := range s.grid {
		limits := []int{slices.IndexFunc(row, isLowerHeading), slices.IndexFunc(row, isUpperHeading)}
		if slices.Min(limits) >= 0 && !row.any(cell.isNumber) {
			return func(row cells) bool { return row.at(limits).any(cell.isNumber) }, nil
		}
	}
	return nil, s.fail(0, "no row has both a relation and a number. %s", plainLayout)
}

func (s *sheet) roleOf(i int, isLimited bool) rowRole {
	row := s.grid[i]
	hasNumber, hasLimit := row.any(cell.isNumber), row.any(cell.hasLimit)
	isFree := func(c cell) bool { return c.isText() && c.column > 0 && freeWord().MatchString(c.text) }
	switch {
	case isLimited && hasNumber && boundLabel().MatchString(row.label()) && s.lacksLimit(row):
		return boundsRow
	case isLimited && (hasNumber || hasLimit):
		return constraintRow
	case hasLimit, hasNumber && (row.any(cell.isRelation) || i > 0 && s.roles[i-1] == signsRow):
		return boundsRow
	case hasNumber && levelsLabel().MatchString(row.label()) && senseOf(row.label()).word == "" &&
		!row.any(cell.isMark):
		return levelsRow
	case hasNumber:
		return unknownRow
	case !slices.ContainsFunc(s.roles[:i], func(role rowRole) bool { return role != remarkRow }) && s.isHeading(row):
		return remarkRow
	case row.any(cell.isRelation) && !isLimited:
		return signsRow
	case row.any(isFree):
		return boundsRow
	}
	return remarkRow
}

// lacksLimit reports whether a row has an empty place for a limit after its relation.
func (s *sheet) lacksLimit(row cells) bool {
	return s.limitsFollow && !row.any(cell.hasLimit) && !row[s.relations[0]:].any(cell.isAmount)
}

// isHeading reports whether a row could name the activities.
func (s *sheet) isHeading(row cells) bool { return row[1:].any(cell.isText) }

// boundRelation returns the relation that the label of a row of bounds states, as "Upper bound" or "Min" does.
func boundRelation(row cells) (r relation, ok bool) {
	label, first := row.label(), row.only(cell.isFilled)[0]
	if first.isRelation() && !first.hasLimit() {
		r, _, ok = readRelation(first.text)
		return r, ok
	}
	upper, lower := upperLabel().MatchString(label), lowerLabel().MatchString(label)
	if upper == lower || objectiveWord().MatchString(label) || senseOf(label).isVerb {
		return equal, false
	}
	if upper {
		return atMost, true
	}
	return atLeast, true
}

// setTotalsAside makes remarks of the rows with a lone number that is a title's, like "Year,1968" above the
// header, or the value of another row, like "Total profit,340".
func (s *sheet) setTotalsAside() {
	header := slices.IndexFunc(s.grid, func(row cells) bool {
		return !row.any(cell.isNumber) && row.count(cell.isText) > 1
	})
	if header > slices.Index(s.roles, constraintRow) {
		header = -1
	}
	unknown := s.rowsWith(unknownRow)
	for _, i := range unknown {
		numbers := s.grid[i].only(cell.isNumber)
		if len(numbers) > 1 {
			continue
		}
		_, isBound := boundRelation(s.grid[i])
		isTitle := i < header
		isTotal := objectiveWord().MatchString(s.grid[i].label()) && slices.ContainsFunc(unknown, func(other int) bool {
			return s.grid[other].count(cell.isNumber) > 1 && s.isTotal(numbers[0], s.grid[other])
		})
		if !isBound && (isTitle || isTotal) {
			s.roles[i] = remarkRow
		}
	}
}
