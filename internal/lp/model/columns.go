package model

import (
	"slices"

	"github.com/lp68/lp68/internal/notes/english"
)

// findColumns gives each column its role. s.activities starts as all the columns, and each step takes its own
// out of it, so that the activities are what is left.
func (s *sheet) findColumns() error {
	for j := range s.grid[0] {
		if !slices.Contains(s.relations, j) {
			s.activities = append(s.activities, j)
		}
	}
	if err := s.findHeader(); err != nil {
		return err
	}
	s.findNames()
	s.findWords()
	if err := s.findSides(); err != nil {
		return err
	}
	if err := s.findSums(); err != nil {
		return err
	}
	// A number under no name is refused when its row is read.
	s.activities = slices.DeleteFunc(s.activities, func(j int) bool { return !s.grid[s.header][j].isFilled() })
	if len(s.activities) == 0 {
		return s.fail(s.grid[s.header][0].line, "the header names no activity. %s", plainLayout)
	}
	if err := s.checkUnpriced(); err != nil {
		return err
	}
	return s.checkSigns()
}

// entries returns the cells that the constraints have in a column.
func (s *sheet) entries(j int) cells {
	entries := make(cells, len(s.constraints))
	for i, row := range s.constraints {
		entries[i] = s.grid[row][j]
	}
	return entries
}

// price returns the objective's cell in a column.
func (s *sheet) price(j int) cell { return s.grid[s.objective][j] }

func (s *sheet) hasNumbers(j int) bool {
	return s.price(j).isNumber() || s.entries(j).any(cell.isNumber)
}

// heading returns a column's cell in the header or, failing that, the nearest words above the constraints.
func (s *sheet) heading(j int) string {
	heading := s.grid[s.header][j].text
	for i := s.constraints[0] - 1; i >= 0 && heading == ""; i-- {
		if s.roles[i] == remarkRow && (i > s.header || s.grid[i].count(cell.isFilled) > 1) {
			heading = s.grid[i][j].text
		}
	}
	return unquoted(heading)
}

func (s *sheet) take(j int) {
	s.activities = slices.DeleteFunc(s.activities, func(other int) bool { return other == j })
}

func (s *sheet) passOverColumn(j int, as string) {
	s.take(j)
	s.passedOver = append(s.passedOver, j)
	s.note("columns", s.grid[s.header][j].line, "the %s %s is passed over, as %s", s.column, english.Quote(s.heading(j)), as)
}

// findHeader takes the row above the constraints that names most columns of numbers. Words count for more than
// numbers, and a column that the objective uses for more than another.
func (s *sheet) findHeader() error {
	weights := make([]int, len(s.grid[0]))
	for _, j := range s.activities {
		if s.price(j).isNumber() {
			weights[j] = 3
		} else if s.hasNumbers(j) {
			weights[j] = 1
		}
	}
	best := 0
	for i, row := range s.grid[:s.constraints[0]] {
		score := 0
		for j, c := range row {
			if c.isNumber() {
				score += 2 * weights[j]
			} else if c.isFilled() {
				score += 3 * weights[j]
			}
		}
		isLonger := score == best && s.roles[i] == remarkRow && row.usedLength() > s.grid[s.header].usedLength()
		if (s.roles[i] == remarkRow || s.roles[i] == unknownRow) && (score > best || isLonger) {
			s.header, best = i, score
		}
	}
	if best == 0 {
		return s.fail(s.grid[s.constraints[0]][0].line, "no header of activity names comes before this first constraint")
	}
	s.roles[s.header] = headerRow
	return nil
}

// findNames looks at the first columns that are in use. They may number the rows, name them, or both.
func (s *sheet) findNames() {
	s.names = -1
	for _, j := range slices.Clone(s.activities) {
		entries := s.entries(j)
		if !entries.any(cell.isFilled) && !s.price(j).isFilled() {
			s.take(j) // a margin
			continue
		}
		if !s.isNames(j) {
			return
		}
		s.take(j)
		s.passedOver, s.names = append(s.passedOver, j), j
		if entries.any(cell.isText) {
			return
		}
	}
}

func (s *sheet) isNames(j int) bool {
	entries, heading := s.entries(j), s.grid[s.header][j].text
	next := min(j+1, len(s.grid[0])-1)
	switch {
	case s.names >= 0:
		return entries.any(cell.isText) && !entries.any(cell.isNumber)
	case !s.price(j).isNumber() && entries.any(cell.isText), nameHeading().MatchString(heading):
		return true
	case entries.any(cell.isText):
		return heading == "" || !entries.any(cell.isNumber) && entries.any(cell.isWord)
	case (entries.isNumbering() || !s.price(j).isFilled() && heading != "" && !limitHeading().MatchString(heading)) &&
		s.entries(next).all(cell.isWord):
		return true
	case slices.Contains(s.relations, next) && entries.any(cell.isNumber) && !entries.isNumbering() && !s.price(j).isWord():
		return false // limits on the left
	}
	return heading == "" || s.price(j).isWord()
}

// findWords passes over the columns of units and of comments.
func (s *sheet) findWords() {
	for _, j := range slices.Clone(s.activities) {
		entries := s.entries(j).only(func(c cell) bool { return !c.isBlank() })
		isUnits := unitHeading().MatchString(s.heading(j)) && !s.price(j).isNumber() &&
			(entries.any(cell.isText) || entries == nil)
		isUnits = isUnits || entries.any(cell.isWord) && !entries.any(cell.isNumber) && s.heading(j) == "" && j == s.names+1
		isLimits := lowerHeading().MatchString(s.heading(j)) || upperHeading().MatchString(s.heading(j))
		isWords := entries.all(cell.isWord) && !isLimits && (len(entries) > 1 || entries != nil && !s.price(j).isNumber())
		switch {
		case !isUnits && !isWords:
		case s.price(j).isNumber() && !sumHeading().MatchString(s.heading(j)):
			// It stays an activity, and its words are refused as no numbers.
		case s.grid[s.header][j].isFilled():
			s.passOverColumn(j, "words; if it is an activity, give it numbers")
		default:
			s.take(j)
		}
	}
}

// between returns the columns that are still free between two others and hold numbers, or attempts at numbers.
func (s *sheet) between(left, right int) (columns []int) {
	for _, j := range s.activities {
		if left < j && j < right && (s.hasNumbers(j) || s.entries(j).any(cell.isText)) {
			columns = append(columns, j)
		}
	}
	return columns
}

// isPriced reports whether the objective has a number in any of the columns, which marks them as activities.
func (s *sheet) isPriced(columns []int) bool {
	return s.grid[s.objective].at(columns).any(cell.isNumber)
}

// findSides pairs each column of relations with its limits. A column headed Min or Max is a side by itself.
func (s *sheet) findSides() (err error) {
	switch len(s.relations) {
	case 1:
		err = s.findOneSide(s.relations[0])
	case 2:
		s.findTwoSides(s.relations[0], s.relations[1])
	}
	for _, j := range slices.Clone(s.activities) {
		lower, upper := lowerHeading().MatchString(s.heading(j)), upperHeading().MatchString(s.heading(j))
		if s.price(j).isAmount() || !lower && !upper {
			continue
		}
		s.addSide(side{relations: -1, limits: j, fixed: map[bool]relation{true: atLeast, false: atMost}[lower]})
	}
	if err == nil && s.sides == nil {
		return s.fail(0, noRelations)
	}
	return err
}

func (s *sheet) addSide(side side) {
	s.sides = append(s.sides, side)
	s.take(side.limits)
}

// addSideAfter takes the first column after the relations for the limits, and ends the activities there.
func (s *sheet) addSideAfter(relations int) {
	limits := append(s.between(relations, len(s.grid[0])), -1)[0]
	if s.entries(relations).only(cell.isRelation).all(cell.hasLimit) && limits >= 0 && resultWord().MatchString(s.heading(limits)) {
		limits = -1
	}
	s.addSide(side{relations: relations, limits: limits})
}

func (s *sheet) findOneSide(relations int) error {
	left, right := s.between(-1, relations), s.between(relations, len(s.grid[0]))
	isLimitsAlone := len(left) == 1 && len(right) > 1 && s.price(left[0]).isZero() && s.isPriced(right[1:])
	activitiesFollow := left == nil || isLimitsAlone || !s.isPriced(left) && s.isPriced(right)
	hasOwnLimits := s.entries(relations).any(cell.hasLimit)
	// The next column is the limits even without numbers, if it is headed so or nothing else is.
	next := relations + 1
	isNext := next < len(s.grid[0]) && (limitHeading().MatchString(s.heading(next)) ||
		s.entries(next).any(cell.isText) && !slices.ContainsFunc(left, s.isHeadedAsLimits))
	switch {
	case activitiesFollow && hasOwnLimits:
		s.addSide(side{relations: relations, limits: -1})
	case activitiesFollow && left != nil:
		limits := left[len(left)-1]
		headed := slices.IndexFunc(left, s.isHeadedAsLimits)
		if headed >= 0 {
			limits = left[headed]
		}
		s.addSide(side{relations: relations, limits: limits, reversed: !rhsHeading().MatchString(s.heading(limits))})
	case activitiesFollow:
		return s.findLimitsAmong(relations, right)
	case right == nil && isNext && !hasOwnLimits:
		s.addSide(side{relations: relations, limits: next})
	case right == nil && !hasOwnLimits:
		return s.findLimitsAmong(relations, left)
	default:
		s.addSideAfter(relations)
	}
	return nil
}

func (s *sheet) isHeadedAsLimits(j int) bool {
	return rhsHeading().MatchString(s.heading(j)) ||
		s.price(j).isZero() && (limitHeading().MatchString(s.heading(j)) || upperHeading().MatchString(s.heading(j)))
}

// findLimitsAmong finds the limits where no relation divides them from the activities. A heading decides;
// without one they are the last column, provided that the objective shows the first to be an activity.
func (s *sheet) findLimitsAmong(relations int, columns []int) error {
	if len(columns) < 2 {
		return s.failAt(s.entries(relations)[0], "a constraint needs coefficients and a limit. %s", plainLayout)
	}
	first, limits := columns[0], columns[len(columns)-1]
	isLastPriced := !s.price(limits).isZero() && !s.price(limits).isText()
	switch {
	case s.isHeadedAsLimits(limits), s.price(limits).isMark():
	case s.isHeadedAsLimits(first) && (isLastPriced || limitAlone().MatchString(s.heading(first))):
		limits = first
	case limitAlone().MatchString(s.heading(limits)) && s.price(first).isFilled():
	case s.heading(limits) != "" && s.price(first).isZero() && (isLastPriced || !s.price(first).isFilled()):
		return s.failAt(s.grid[s.header][first], "the limits may be this %s or %s; head the right one RHS",
			s.column, english.Quote(s.heading(limits)))
	default:
		s.note("columns", s.grid[s.header][limits].line, "no %s is headed RHS or Limit, so the last is taken for the limits",
			s.column)
	}
	s.addSide(side{relations: relations, limits: limits})
	return nil
}

// findTwoSides reads "20 <= sum <= 60" if the activities or their sum stand between the relations, which then
// point the same way, and otherwise ">= 20, <= 60".
func (s *sheet) findTwoSides(first, second int) {
	left, inner := s.between(-1, first), s.between(first, second)
	isChain := len(inner) != 1 || s.isPriced(inner) || sumWord().MatchString(s.heading(inner[0]))
	for _, i := range s.constraints {
		one, _, hasOne := readRelation(s.grid[i][first].text)
		other, _, hasOther := readRelation(s.grid[i][second].text)
		isChain = isChain || hasOne && hasOther && one == other
	}
	switch {
	case s.entries(first).any(cell.hasLimit) && len(inner) != 1:
		s.addSide(side{relations: first, limits: -1})
	case isChain && left != nil && !s.entries(first).any(cell.hasLimit):
		if len(inner) == 1 && s.isPriced(left[:len(left)-1]) {
			s.passOverColumn(inner[0], "the sums of the "+s.row+"s")
		}
		s.addSide(side{relations: first, limits: left[len(left)-1], reversed: true})
	default:
		s.addSideAfter(first)
	}
	s.addSideAfter(second)
}

// checkUnpriced looks at an activity at either end that is in every constraint but not in the objective, since
// that is also how sums and limits look.
func (s *sheet) checkUnpriced() error {
	for _, j := range slices.Compact([]int{s.activities[0], s.activities[len(s.activities)-1]}) {
		heading, entries := s.grid[s.header][j], s.entries(j)
		name := english.Quote(heading.text)
		switch {
		case s.price(j).isAmount():
		case limitAlone().MatchString(heading.text) && entries.any(cell.isNumber):
			return s.failAt(heading, "%s may be an activity or more limits; head it Min or Max if it is limits, "+
				"and otherwise give it a number in the objective", name)
		case entries.isNumbering():
			s.note("columns", heading.line, "%s is taken for an activity; if it only numbers the rows, head it No.", name)
		case entries.all(cell.isNumber):
			s.note("columns", heading.line, "%s is taken for an activity that adds nothing to the objective; "+
				"if it is none, head it Total, Min or Max", name)
		}
	}
	return nil
}

// checkSigns refuses relations that stand under the activities with no numbers to go with them.
func (s *sheet) checkSigns() error {
	for _, i := range s.rowsWith(signsRow) {
		if i+1 == len(s.grid) || s.roles[i+1] != boundsRow {
			return s.failAt(s.grid[i].only(cell.isRelation)[0],
				"this relation has no limit; write a bound like <=3 under its activity. %s", plainLayout)
		}
	}
	return nil
}
