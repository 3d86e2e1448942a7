package table

import (
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/grid"
	"github.com/lp68/lp68/internal/notes/english"
)

// findSums passes over what a spreadsheet solver adds to a model: a column with each row's sum, columns of
// results after the limits, and a row with each activity's value.
func (s *sheet) findSums() error {
	s.findResults()
	isEmpty := func(j int) bool { return s.heading(j) == "" && !s.hasNumbers(j) }
	named := slices.DeleteFunc(slices.Clone(s.activities), isEmpty)
	if len(named) < 2 {
		return nil
	}
	for k, j := range slices.Backward(named) {
		isLast := k == len(named)-1
		if k > 0 && !isLast {
			continue // the sums stand at one end or the other
		}
		others := slices.Delete(slices.Clone(named), k, k+1)
		isHeaded := sumHeading().MatchString(s.heading(j)) &&
			(isLast || s.price(j).IsBlank() && !strings.Contains(s.heading(j), " "))
		isSums := s.findLevels(j, others) || isHeaded
		var err error
		switch {
		case isSums:
		case isLast:
			isSums, err = s.looksLikeSums(j, others)
		case sumWordsAlone().MatchString(s.heading(j)) && !limitAlone().MatchString(s.heading(j)):
			isSums = s.limitsReached(j) > 0 || s.price(j).IsBlank() && slices.Contains(s.relations, j-1)
		}
		if isSums {
			s.passOverColumn(j, "the sums of the "+s.row+"s; if it is an activity, give it another name")
		}
		if isSums || err != nil {
			return err
		}
	}
	return nil
}

// findResults takes the columns on the far side of the limits away from the activities. Their numbers are refused
// when the rows are read, unless the heading is one like Slack.
func (s *sheet) findResults() {
	inside := slices.Concat(s.priced(), s.between(-1, len(s.grid[0])))
	if len(inside) == 0 {
		return
	}
	for _, j := range slices.Clone(s.activities) {
		isBeyond := slices.ContainsFunc(s.sideColumns(), func(edge int) bool {
			return edge >= 0 && min(j, inside[0]) < edge && edge < max(j, inside[0])
		})
		heading := s.heading(j)
		isResult := resultWord().MatchString(heading) || sumWord().MatchString(heading) ||
			sumHeading().MatchString(heading)
		switch {
		case !isBeyond:
		case s.hasNumbers(j) && isResult:
			s.passOverColumn(j, "a solver's results")
		default:
			s.take(j)
		}
	}
}

// findLevels reports whether a column is the sums at the values in some row, which is then a row of levels.
func (s *sheet) findLevels(sums int, activities []int) bool {
	if !s.entries(sums).All(grid.Cell.IsNumber) {
		return false
	}
	for i, levels := range s.grid {
		if s.roles[i] != levelsRow && s.roles[i] != unknownRow || !levels.At(activities).Any(grid.Cell.IsNumber) {
			continue
		}
		// An activity would have a level in this row. Under the sums the cell is empty, or else the objective's
		// total must agree with the levels too.
		total := s.price(sums)
		if !total.IsNumber() {
			total = levels[sums]
		}
		if !levels[sums].IsBlank() && !s.isSum(total, s.grid[s.objective], levels, activities) {
			continue
		}
		differs := func(row int) bool { return !s.isSum(s.grid[row][sums], s.grid[row], levels, activities) }
		if !slices.ContainsFunc(s.constraints, differs) {
			s.roles[i] = levelsRow
			return true
		}
	}
	return false
}

// isTotal reports whether a cell is the sum of a row at the values in a row of levels.
func (s *sheet) isTotal(total grid.Cell, row grid.Cells) bool {
	var columns []int
	for j, c := range row {
		if c != total && c.IsNumber() {
			columns = append(columns, j)
		}
	}
	return slices.ContainsFunc(s.rowsWith(levelsRow), func(i int) bool {
		return s.isSum(total, row, s.grid[i], columns)
	})
}

// isSum reports whether a cell is the sum of coefficients times levels, but for the rounding of what is shown.
func (s *sheet) isSum(total grid.Cell, coefficients, levels grid.Cells, columns []int) bool {
	sum, slack := 0.0, total.Rounding()
	for _, j := range columns {
		sum += s.roughly(coefficients[j]) * s.roughly(levels[j])
		slack += math.Abs(s.roughly(coefficients[j])) * levels[j].Rounding()
	}
	return math.Abs(sum-s.roughly(total)) <= slack+1e-9*math.Abs(sum)
}

// roughly returns a cell's number, or zero. A bad number is refused later, when its row is read.
func (s *sheet) roughly(c grid.Cell) float64 {
	value, err := s.number(c)
	if err != nil {
		value = new(big.Rat)
	}
	return exact.Float(value)
}

// looksLikeSums judges the last column of a table that has no row of levels to check it against. An activity has
// a price. Sums have none, or else a total, and a solver leaves them within the limits and exactly at some.
func (s *sheet) looksLikeSums(j int, activities []int) (bool, error) {
	heading, entries := s.heading(j), s.entries(j)
	isFull := entries.All(grid.Cell.IsAmount)
	if entries.Any(grid.Cell.IsNumber) && !isFull && !doubtfulHeading().MatchString(heading) {
		return false, nil // only an activity is left out of some rows
	}
	isUnpriced, isNamed := !s.price(j).IsAmount(), sumWord().MatchString(heading)
	isUnsolved := entries.All(grid.Cell.IsZero) && s.price(j).IsZero() // as before the solver has run
	reached := 0
	if isFull {
		reached = s.limitsReached(j)
	}
	// Each of these is a sign of sums, but an activity may show it by chance. It takes three to decide.
	signs := min(reached, 2)
	for _, isSign := range []bool{isUnpriced, isNamed || heading == "", s.isLargest(j, activities)} {
		if isSign {
			signs++
		}
	}
	switch {
	case reached > 0 && (signs >= 3 || isUnpriced && s.meetsNeedsForFree(j)),
		isUnpriced && sumWordsAlone().MatchString(heading),
		isUnsolved && (isNamed || heading == "" || isUnpriced && isFull),
		isNamed && isUnpriced && s.exceedsRows(j, activities):
		return true, nil
	case doubtfulHeading().MatchString(heading):
		return false, s.refuseDoubtful(j)
	case reached > 0 && signs == 2 && !isUnpriced:
		s.noteColumn(j, "is taken for an activity; if it holds the sums of the "+s.row+"s, head it Total")
	}
	return false, nil
}

func (s *sheet) refuseDoubtful(j int) error {
	return s.failAt(s.grid[s.header][j], "%s may be an activity, or the %ss' sums or limits; if it is an activity, "+
		"give it a longer name and a number in the objective, and otherwise head it Total, Min or Max",
		english.Quote(s.heading(j)), s.row)
}

// limitsReached counts the limits that a column equals, and returns 0 if the column breaks any. Limits of 0 and 1
// are not counted, since coefficients often equal them.
func (s *sheet) limitsReached(j int) (count int) {
	for _, i := range s.constraints {
		for _, side := range s.sides {
			r, c, ok := side.limitIn(s.grid[i])
			if !ok || !c.IsNumber() {
				continue
			}
			value, limit := s.roughly(s.grid[i][j]), s.roughly(c)
			if value < limit && r != model.AtMost || value > limit && r != model.AtLeast {
				return 0
			}
			if value == limit && limit != 0 && limit != 1 {
				count++
			}
		}
	}
	return count
}

// meetsNeedsForFree reports whether a column without a price helps to reach a lower limit. Only then would it
// change the optimum to take sums for an activity.
func (s *sheet) meetsNeedsForFree(j int) bool {
	for _, i := range s.constraints {
		for _, side := range s.sides {
			r, limit, ok := side.limitIn(s.grid[i])
			if ok && r != model.AtMost && s.roughly(limit) > 0 && s.roughly(s.grid[i][j]) > 0 {
				return true
			}
		}
	}
	return false
}

// isLargest reports whether a column has the largest number of the objective, if it has one there, and of most
// constraints.
func (s *sheet) isLargest(j int, activities []int) bool {
	leads := func(i int) bool {
		isAsLarge := func(c grid.Cell) bool { return math.Abs(s.roughly(c)) >= math.Abs(s.roughly(s.grid[i][j])) }
		return !s.grid[i].At(activities).Any(isAsLarge)
	}
	others := slices.DeleteFunc(slices.Clone(s.constraints), leads)
	return (s.price(j).IsBlank() || leads(s.objective)) && 2*len(others) < len(s.constraints)
}

// exceedsRows reports whether a column is, in every row, at least the sum of several activities, as sums are when
// each activity has a value of 1 or more. An entry of 1 is far likelier to be a coefficient.
func (s *sheet) exceedsRows(j int, activities []int) bool {
	isPriced := s.grid[s.objective].At(activities).All(grid.Cell.IsNumber)
	return len(activities) > 1 && len(s.constraints) > 1 && isPriced &&
		!slices.ContainsFunc(s.constraints, func(i int) bool {
			sum := 0.0
			for _, c := range s.grid[i].At(activities) {
				sum += math.Abs(s.roughly(c))
			}
			value := s.roughly(s.grid[i][j])
			return value <= 0 || value == 1 || value < sum
		})
}
