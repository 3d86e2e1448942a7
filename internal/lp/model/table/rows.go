package table

import (
	"slices"
	"strings"
	"unicode"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/grid"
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
		words := s.grid[i].Only(grid.Cell.IsText)
		if len(words) == 2 && words[1].IsMark() { // as in Objective:,Max
			words = grid.Cells{{Text: words.String()}}
		}
		s.remarks = append(s.remarks, words...)
		for j, c := range s.grid[i] {
			if j > 0 && unitHeading().MatchString(c.Text) && s.grid[i].Count(grid.Cell.IsFilled) > 2 {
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
	s.findBoundsAboveLevels()
	s.constraints = s.rowsWith(constraintRow)
	if s.constraints == nil {
		return s.Errorf(0, "no row has both a relation and a number")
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
	var rows grid.Grid
	for _, row := range s.grid {
		if row.Any(grid.Cell.IsRelation) && row.Any(grid.Cell.IsAmount) {
			rows = append(rows, row)
		}
	}
	columns := rows.Transposed()
	best, bestCount := -1, 1
	for j, column := range columns {
		count := column.Count(grid.Cell.IsRelation)
		if count >= bestCount {
			best, bestCount = j, count
		}
	}
	for j, column := range columns {
		isPure := column.Any(grid.Cell.IsRelation) && !column.Any(grid.Cell.IsText) && !column.Any(grid.Cell.IsNumber)
		mayBeNames := strings.ContainsFunc(column.String(), unicode.IsLetter) // a row may be named eq
		if j != best && (!isPure || mayBeNames) {
			continue
		}
		if len(s.relations) == 2 {
			return s.failAt(column.Only(grid.Cell.IsRelation)[0],
				"a %s has two relations at most. %s", s.row, plainLayout)
		}
		s.relations = append(s.relations, j)
	}
	s.limitsFollow = slices.Concat(columns[best+1:]...).Any(grid.Cell.IsNumber)
	return nil
}

// constraintTest returns a test for the rows that have a relation or, in a table without any, a Min or a Max.
func (s *sheet) constraintTest() (func(grid.Cells) bool, error) {
	if s.relations != nil {
		return func(row grid.Cells) bool { return row.At(s.relations).Any(grid.Cell.IsRelation) }, nil
	}
	for _, row := range s.grid {
		limits := []int{slices.IndexFunc(row, isLowerHeading), slices.IndexFunc(row, isUpperHeading)}
		if slices.Min(limits) >= 0 && !row.Any(grid.Cell.IsNumber) {
			return func(row grid.Cells) bool { return row.At(limits).Any(grid.Cell.IsNumber) }, nil
		}
	}
	lost := slices.Concat(s.grid...).Only(isLostSign)
	if lost != nil {
		return nil, s.refuseRelation(lost[0])
	}
	return nil, s.Errorf(0, "no row has both a relation and a number. %s", plainLayout)
}

func (s *sheet) roleOf(i int, isLimited bool) rowRole {
	row := s.grid[i]
	hasNumber, hasLimit := row.Any(grid.Cell.IsNumber), row.Any(grid.Cell.HasLimit)
	switch {
	case isLimited && hasNumber && s.isBoundsWithRelation(row):
		return boundsRow
	case isLimited && s.isNonNegativity(row):
		return remarkRow
	case isLimited && (hasNumber || hasLimit):
		return constraintRow
	case hasLimit, hasNumber && (row.Any(grid.Cell.IsRelation) || i > 0 && s.roles[i-1] == signsRow):
		return boundsRow
	case hasNumber && levelsLabel().MatchString(row.Label()) && grid.SenseOf(row.Label()).Word == "" &&
		!row.Any(grid.Cell.IsMark):
		return levelsRow
	case hasNumber:
		return unknownRow
	case !slices.ContainsFunc(s.roles[:i], func(role rowRole) bool { return role != remarkRow }) && s.isHeading(row):
		return remarkRow
	case row.Any(grid.Cell.IsRelation) && !isLimited:
		return signsRow
	case statesKinds(row):
		return boundsRow
	}
	return remarkRow
}

// isNonNegativity recognizes a textbook's last row, "x1,x2,>=,0", which says what holds anyway.
func (s *sheet) isNonNegativity(row grid.Cells) bool {
	if len(s.relations) != 1 || row.Count(grid.Cell.IsNumber) != 1 {
		return false
	}
	j := s.relations[0]
	r, _, _ := grid.ReadRelation(row[j].Text)
	return r == model.AtLeast && row[:j].Count(grid.Cell.IsWord) > 1 && row[j-1].IsWord() && row[j+1:].String() == "0"
}

// isHeading reports whether a row could name the activities.
func (s *sheet) isHeading(row grid.Cells) bool { return row[1:].Any(grid.Cell.IsText) }

// setTotalsAside makes remarks of the rows with a lone number that is a title's, like "Year,1968" above the
// header, or the value of another row, like "Total profit,340".
func (s *sheet) setTotalsAside() {
	header := slices.IndexFunc(s.grid, func(row grid.Cells) bool {
		return !row.Any(grid.Cell.IsNumber) && row.Count(grid.Cell.IsText) > 1
	})
	if header > slices.Index(s.roles, constraintRow) {
		header = -1
	}
	unknown := s.rowsWith(unknownRow)
	for _, i := range unknown {
		numbers := s.grid[i].Only(grid.Cell.IsNumber)
		if len(numbers) > 1 {
			continue
		}
		_, isBound := boundRelation(s.grid[i])
		isTitle := i < header
		isTotalOf := func(other int) bool {
			return s.grid[other].Count(grid.Cell.IsNumber) > 1 && s.isTotal(numbers[0], s.grid[other])
		}
		isTotal := grid.ObjectiveWord().MatchString(s.grid[i].Label()) && slices.ContainsFunc(unknown, isTotalOf)
		if !isBound && (isTitle || isTotal) {
			s.roles[i] = remarkRow
		}
	}
}
