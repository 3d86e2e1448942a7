package table

import (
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
	if err := s.checkUnpriced(); err != nil {
		return err
	}
	return s.checkSigns()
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
	s.Notef("columns", s.grid[s.header][j].Line, "the %s %s is passed over, as %s", s.column,
		english.Quote(s.heading(j)), as)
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
		s.take(j)
		s.passedOver, s.names = append(s.passedOver, j), j
		if entries.Any(grid.Cell.IsText) {
			return
		}
	}
}

func (s *sheet) isNames(j int) bool {
	entries, heading, price := s.entries(j), s.grid[s.header][j].Text, s.price(j)
	hasText := entries.Any(grid.Cell.IsText)
	switch {
	case s.names >= 0: // after a column of numbers, only words can be names
		return hasText && !entries.Any(grid.Cell.IsNumber)
	case nameHeading().MatchString(heading), price.IsWord(), hasText && !price.IsNumber():
		return true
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
func (s *sheet) checkUnpriced() error {
	for k, j := range s.activities {
		heading, entries := s.grid[s.header][j], s.entries(j)
		if s.price(j).IsAmount() {
			continue
		}
		others := slices.Delete(slices.Clone(s.activities), k, k+1)
		isFull := entries.All(grid.Cell.IsNumber)
		switch {
		case limitAlone().MatchString(heading.Text) && entries.Any(grid.Cell.IsNumber),
			isFull && len(others) > 1 && (s.meetsLimits(j) || s.exceedsRows(j, others)):
			return s.refuseDoubtful(j)
		case entries.IsNumbering():
			s.Notef("columns", heading.Line, "%s is taken for an activity; if it only numbers the rows, head it No.",
				english.Quote(heading.Text))
		case isFull:
			s.Notef("columns", heading.Line, "%s is taken for an activity that adds nothing to the objective; "+
				"if it is none, head it Total, Min or Max", english.Quote(heading.Text))
		}
	}
	return nil
}

// checkSigns refuses relations that stand under the activities with no numbers to go with them.
func (s *sheet) checkSigns() error {
	for _, i := range s.rowsWith(signsRow) {
		if i+1 == len(s.grid) || s.roles[i+1] != boundsRow {
			return s.failAt(s.grid[i].Only(grid.Cell.IsRelation)[0],
				"this relation has no limit; write a bound like <=3 under its activity. %s", plainLayout)
		}
	}
	return nil
}
