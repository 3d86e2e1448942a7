package table

import (
	"cmp"
	"slices"

	"github.com/lp68/lp68/internal/lp/model/grid"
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
	s.activities = slices.DeleteFunc(s.activities, func(j int) bool { return !s.grid[s.header][j].IsFilled() })
	if len(s.activities) == 0 {
		return s.Errorf(s.grid[s.header][0].Line, "the header names no activity. %s", plainLayout)
	}
	return s.checkUnpriced()
}

// entries returns the cells that the constraints have in a column.
func (s *sheet) entries(j int) grid.Cells {
	entries := make(grid.Cells, len(s.constraints))
	for i, row := range s.constraints {
		entries[i] = s.grid[row][j]
	}
	return entries
}

// price returns the objective's cell in a column.
func (s *sheet) price(j int) grid.Cell { return s.grid[s.objective][j] }

// priced returns the columns that are still free and have a number in the objective.
func (s *sheet) priced() []int {
	return slices.DeleteFunc(slices.Clone(s.activities), func(j int) bool { return !s.price(j).IsNumber() })
}

// isInside reports whether a column stands between two that have prices, where only an activity would stand.
func (s *sheet) isInside(j int) bool {
	priced := slices.DeleteFunc(s.priced(), func(other int) bool { return s.price(other).IsZero() })
	return len(priced) > 0 && priced[0] < j && j < priced[len(priced)-1]
}

func (s *sheet) hasNumbers(j int) bool {
	return s.price(j).IsNumber() || s.entries(j).Any(grid.Cell.IsNumber)
}

// heading returns a column's cell in the header or, failing that, the nearest words above the constraints.
func (s *sheet) heading(j int) string {
	heading := s.grid[s.header][j].Text
	for i := s.constraints[0] - 1; i >= 0 && heading == ""; i-- {
		if s.roles[i] == remarkRow && (i > s.header || s.grid[i].Count(grid.Cell.IsFilled) > 1) {
			heading = s.grid[i][j].Text
		}
	}
	return grid.Unquoted(heading)
}

func (s *sheet) take(j int) {
	s.activities = slices.DeleteFunc(s.activities, func(other int) bool { return other == j })
}

func (s *sheet) passOverColumn(j int, as string) {
	s.take(j)
	s.passedOver = append(s.passedOver, j)
	s.noteColumn(j, "is passed over, as "+as)
}

func (s *sheet) noteColumn(j int, text string) {
	s.Notef("columns", s.grid[s.header][j].Line, "the %s %s %s", s.column, english.Quote(s.heading(j)), text)
}

// findHeader takes the row above the constraints that names most columns of numbers. Words count for more than
// numbers, and a column that the objective uses for more than another.
func (s *sheet) findHeader() error {
	weights := make([]int, len(s.grid[0]))
	for _, j := range s.activities {
		if s.price(j).IsNumber() {
			weights[j] = 3
		} else if s.hasNumbers(j) {
			weights[j] = 1
		}
	}
	best := 0
	for i, row := range s.grid[:s.constraints[0]] {
		score := 0
		for j, c := range row {
			if c.IsNumber() {
				score += 2 * weights[j]
			} else if c.IsFilled() {
				score += 3 * weights[j]
			}
		}
		isLonger := score == best && s.roles[i] == remarkRow && row.UsedLength() > s.grid[s.header].UsedLength()
		if (s.roles[i] == remarkRow || s.roles[i] == unknownRow) && (score > best || isLonger) {
			s.header, best = i, score
		}
	}
	if best == 0 {
		return s.Errorf(s.grid[s.constraints[0]][0].Line,
			"no header of activity names comes before this first constraint")
	}
	s.roles[s.header] = headerRow
	return nil
}

// findNames looks at the first columns that are in use. They may number the rows, name them, or both.
func (s *sheet) findNames() {
	s.names = -1
	for _, j := range slices.Clone(s.activities) {
		entries := s.entries(j)
		if s.names < 0 && !entries.Any(grid.Cell.IsFilled) && !s.price(j).IsFilled() {
			s.take(j) // a margin
			continue
		}
		if !s.isNames(j) {
			return
		}
		hasText := entries.Any(grid.Cell.IsText) || s.price(j).IsText()
		if !hasText && !s.countsRows(j) && s.heading(j) != "" {
			s.noteColumn(j, "is taken for the names of the "+s.row+"s; if it is an activity, give it another name")
		}
		s.take(j)
		s.passedOver, s.names = append(s.passedOver, j), j
		if entries.Any(grid.Cell.IsText) {
			return
		}
	}
}

// isNames reports whether a column names or numbers the rows.
func (s *sheet) isNames(j int) bool {
	entries, heading, price := s.entries(j), s.grid[s.header][j].Text, s.price(j)
	hasText := entries.Any(grid.Cell.IsText)
	switch {
	case s.names >= 0: // after a column of numbers, only words can be names
		return hasText && !entries.Any(grid.Cell.IsNumber)
	case price.IsWord(), hasText && !price.IsNumber():
		return true
	case numberHeading().MatchString(heading), nameHeading().MatchString(heading):
		// An activity may have such a name too, but then it has a price.
		if hasText || !price.IsNumber() {
			return true
		}
		isOnlyActivity := len(s.priced()) == 1
		return !isOnlyActivity && (s.countsRows(j) || numberHeading().MatchString(heading))
	case hasText:
		return heading == "" || !entries.Any(grid.Cell.IsNumber) && entries.Any(grid.Cell.IsWord)
	}
	// Numbers alone are names if they have no heading, or if the names in words follow them.
	next := min(j+1, len(s.grid[0])-1)
	if slices.Contains(s.relations, next) && entries.Any(grid.Cell.IsNumber) && !entries.IsNumbering() {
		return false // limits on the left
	}
	mayBeCodes := entries.IsNumbering() || !price.IsFilled() && !limitHeading().MatchString(heading)
	return heading == "" || mayBeCodes && s.entries(next).All(grid.Cell.IsWord)
}

// countsRows reports whether a column numbers the rows: from 1, or with rising codes like 101 and 205.
func (s *sheet) countsRows(j int) bool {
	entries, price := s.entries(j), s.price(j)
	isCode := func(c grid.Cell) bool { return s.roughly(c) >= 100 }
	if entries.All(isCode) && (price.IsZero() || isCode(price)) {
		return slices.IsSortedFunc(entries, func(a, b grid.Cell) int { return cmp.Compare(s.roughly(a), s.roughly(b)) })
	}
	return price.IsZero() && (entries.IsNumbering() || len(entries) == 1 && entries[0].Text == "1") ||
		slices.Concat(entries, grid.Cells{price}).IsNumbering() ||
		slices.Concat(grid.Cells{price}, entries).IsNumbering()
}

// findWords passes over the columns of units and of comments.
func (s *sheet) findWords() {
	for _, j := range slices.Clone(s.activities) {
		switch {
		case !s.isWords(j):
		case s.grid[s.header][j].IsFilled():
			s.passOverColumn(j, "words; if it is an activity, give it numbers")
		default:
			s.take(j)
		}
	}
}

// isWords tells a column of words from one of numbers with slips in it, which is refused when its rows are read.
func (s *sheet) isWords(j int) bool {
	heading := s.heading(j)
	entries := s.entries(j).Only(func(c grid.Cell) bool { return !c.IsBlank() })
	switch {
	case unitHeading().MatchString(heading) && entries.Any(grid.Cell.IsWord):
		return true
	case s.price(j).IsNumber() && !sumHeading().MatchString(heading):
		return false // an activity
	case lowerHeading().MatchString(heading) || upperHeading().MatchString(heading):
		return false // limits, which may be words like "none"
	case unitHeading().MatchString(heading):
		return entries == nil || entries.Any(grid.Cell.IsText)
	case heading == "" && j == s.names+1: // units, of which some may be like "100 kg"
		return entries.Any(grid.Cell.IsWord) && !entries.Any(grid.Cell.IsNumber)
	}
	return entries != nil && entries.All(grid.Cell.IsWord)
}

// checkUnpriced looks at each activity that is not in the objective, since that is also how sums and limits look.
// They stand before the activities or after them.
func (s *sheet) checkUnpriced() error {
	limits := s.sides[0].limits
	hasRHS := limits >= 0 && (rhsHeading().MatchString(s.heading(limits)) || s.heading(limits) == "b")
	for k, j := range s.activities {
		heading, entries := s.heading(j), s.entries(j)
		if s.price(j).IsAmount() || s.isInside(j) || entries.Any(grid.Cell.IsNegative) {
			continue
		}
		others := slices.Delete(slices.Clone(s.activities), k, k+1)
		isFull := entries.All(grid.Cell.IsNumber)
		_, isSide := s.sideNamedBy(j)
		switch {
		case limitAlone().MatchString(heading) && entries.Any(grid.Cell.IsNumber) && !hasRHS,
			usedHeading().MatchString(heading),
			isFull && len(others) > 1 && s.meetsNeedsForFree(j) && (s.limitsReached(j) > 0 || s.exceedsRows(j, others)):
			return s.refuseDoubtful(j)
		case entries.IsNumbering():
			s.noteColumn(j, "is taken for an activity; if it only numbers the rows, head it No.")
		case isFull || isSide || sumWord().MatchString(heading):
			s.noteColumn(j, "is taken for an activity that adds nothing to the objective; "+
				"if it is none, head it Total, Min or Max")
		}
	}
	return nil
}
