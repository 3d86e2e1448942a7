package model

import (
	"slices"
	"strings"
	"unicode"

	"github.com/lp68/lp68/internal/notes/english"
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
		s.remarks = append(s.remarks, s.grid[i].only(cell.isText)...)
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
	if s.constraints = s.rowsWith(constraintRow); s.constraints == nil {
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
	case hasNumber && levelsLabel().MatchString(row.label()) && senseOf(row.label()).word == "" && !row.any(cell.isMark):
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

// The ways in which a row can claim to be the objective, from the weakest to the strongest.
const (
	noClaim    = iota
	byEquation // Max share,1,-1,=,0
	byWord     // max,3,2 or Max sales,5,5 or Max Z,3,2,=,0
	byTitle    // Profit,3,2 under the title Maximize
	byName     // Max profit,3,2 or Maximize,3,2
	byMark     // eggs,3,2,max
)

// findObjective takes the row with the strongest claim, and refuses a tie.
func (s *sheet) findObjective() error {
	strongest, rival := noClaim, -1
	title := s.senseInRemarks()
	for i := range s.grid {
		claim, sense := s.claimOf(i, title)
		switch {
		case claim > strongest:
			strongest, rival, s.objective, s.sense = claim, -1, i, sense
		case claim == strongest && claim != noClaim && rival < 0:
			rival = i
		}
	}
	if strongest == noClaim {
		const advice = "no row is marked max or min, so there is no objective; write max or min beside its numbers"
		for _, i := range s.rowsWith(unknownRow) {
			if objectiveWord().MatchString(s.grid[i].label()) {
				return s.failAt(s.grid[i].only(cell.isText)[0], advice)
			}
		}
		return s.fail(0, advice)
	}
	first := s.grid[s.objective].only(cell.isFilled)[0]
	label := english.Quote(s.grid[s.objective].label())
	switch {
	case rival >= 0:
		return s.failAt(s.grid[rival].only(cell.isFilled)[0], "this %s has no relation, and %s is the objective already; "+
			"if it holds bounds, name it Upper bound or Lower bound", s.row, label)
	case s.sense.unclear:
		return s.failAt(first, "%s says both max and min; put the one that is meant in a cell of its own", label)
	case s.sense.disputed:
		s.note("objectives", first.line, "%s says both max and min, and %s is taken for the sense", label,
			english.Quote(unquoted(s.sense.word)))
	}
	s.roles[s.objective] = objectiveRow
	return nil
}

func (s *sheet) claimOf(i int, title sense) (int, sense) {
	row := s.grid[i]
	isEquation := s.roles[i] == constraintRow && s.isEquation(row)
	if s.roles[i] != unknownRow && !isEquation {
		return noClaim, sense{}
	}
	row = slices.Clone(row)
	for j := range row {
		if row[j].isText() && s.units[j] {
			row[j] = cell{}
		}
	}
	label := row.label()
	if boundLabel().MatchString(label) {
		return noClaim, sense{}
	}
	mark := s.markIn(row, isEquation)
	if mark.word != "" {
		return byMark, mark
	}
	named := senseOf(label)
	isObjective := named.isVerb || objectiveWord().MatchString(label)
	switch {
	case named.word == "" && title.word != "" && !isEquation && row.count(cell.isNumber) > 1 &&
		(isObjective || label == "" && !row.only(cell.isNumber).isNumbering()):
		return byTitle, title
	case named.word == "":
		return noClaim, named
	case isEquation && objectiveAlone().MatchString(named.from(label)):
		return byWord, named
	case isEquation:
		return byEquation, named
	case isObjective:
		return byName, named
	}
	return byWord, named
}

// markIn finds max or min in the place of a row's relation, after its numbers, or by itself after its name.
// An equation may be a constraint in minutes, so there the mark must stand in the place of the limit.
func (s *sheet) markIn(row cells, isEquation bool) sense {
	for j, c := range slices.Backward(row) {
		mark := senseOf(unquoted(c.text))
		isLast := !row[j:].any(cell.isNumber)
		isPlaced := isLast || slices.Contains(s.relations, j) || c.isMark() && row[:j].any(cell.isText)
		if isEquation {
			isPlaced = isLast && (j == s.relations[0]+1 || j == row.usedLength()-1 && !row[:s.relations[0]].any(cell.isNumber))
		}
		if mark.word != "" && isPlaced {
			return mark
		}
	}
	return sense{}
}

// isEquation reports whether a row ends like an objective that is written as an equation: with = and then a
// zero, its total, a word or nothing.
func (s *sheet) isEquation(row cells) bool {
	if len(s.relations) != 1 {
		return false
	}
	j := s.relations[0]
	r, beside, _ := readRelation(row[j].text)
	after := row[j+1:].only(cell.isNumber)
	if r != equal || !(cell{text: beside, kind: kindOf(beside)}).isZero() {
		return false
	}
	if !s.limitsFollow && beside == "" {
		return j > 0 && (row[j-1].isZero() || row[j-1].isMark()) || row[j:].any(cell.isMark)
	}
	return after == nil || after[len(after)-1].isZero() || s.isTotal(after[0], row)
}

// senseInRemarks returns the sense that titles and headings agree on, as in "Maximize" or "Total cost (min)".
func (s *sheet) senseInRemarks() (agreed sense) {
	for _, c := range s.remarks {
		found := senseOf(unquoted(c.text))
		if found.word == "" || found.disputed || !found.isVerb && !objectiveWord().MatchString(c.text) {
			continue
		}
		if agreed.word != "" && agreed.minimize != found.minimize {
			return sense{}
		}
		agreed = found
	}
	return agreed
}

// readBounds reads a row that limits each activity by itself. The relation stands in the cell, in the row above,
// or in the row's label.
func (s *sheet) readBounds(i int) error {
	row := s.grid[i]
	labelled, hasLabel := boundRelation(row)
	for _, side := range s.sides {
		if side.relations >= 0 && side.limits >= 0 && row[side.limits].isNumber() {
			return s.refuseRelation(row[side.relations])
		}
	}
	if err := s.refuseStrays(row, s.relations); err != nil {
		return err
	}
	for variable, j := range s.activities {
		v, c := s.Variables[variable], row[j]
		r, ok := labelled, hasLabel
		switch {
		case c.isBlank() || noLimitWord().MatchString(c.text):
			continue
		case freeWord().MatchString(unquoted(c.text)):
			if !hasLabel || labelled == atLeast {
				v.Lower = nil
			}
			continue
		case c.hasLimit():
			r, c, ok = side{relations: j, limits: -1}.limitIn(row)
		case i > 0 && s.roles[i-1] == signsRow:
			r, _, ok = readRelation(s.grid[i-1][j].text)
		}
		value, err := s.number(c)
		if err != nil {
			return err
		}
		if !ok {
			return s.failAt(c, "%s has no relation; write a bound like <=3 or >=1", english.Quote(c.text))
		}
		v.Line = c.line
		v.tighten(r, value)
	}
	if hasLabel && row.label() != "" && !boundLabel().MatchString(row.label()) {
		s.note("bounds", row[0].line, "the %s %s is read as bounds: each activity is %v its number", s.row,
			english.Quote(row.label()), labelled)
	}
	return nil
}
