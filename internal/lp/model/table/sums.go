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
			isSums = s.meetsLimits(j) || s.price(j).IsBlank() && slices.Contains(s.relations, j-1)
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
	priced := slices.IndexFunc(s.activities, func(j int) bool { return s.price(j).IsNumber() })
	if priced < 0 {
		priced = slices.IndexFunc(s.activities, s.hasNumbers)
	}
	if priced < 0 {
		return
	}
	inside := s.activities[priced]
	for _, j := range slices.Clone(s.activities) {
		isBeyond := slices.ContainsFunc(s.sideColumns(), func(edge int) bool {
			return edge >= 0 && min(j, inside) < edge && edge < max(j, inside)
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
		// An activity has a value of its own. Sums have none, or else the objective's total bears them out.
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
// a number in the objective; sums have none or a total, and a solver leaves them within the limits.
func (s *sheet) looksLikeSums(j int, activities []int) (bool, error) {
	heading, entries := s.heading(j), s.entries(j)
	isUnpriced := !s.price(j).IsAmount()
	isSolved := entries.All(grid.Cell.IsNumber) && s.meetsLimits(j)
	isIdle := entries.All(grid.Cell.IsZero) && s.price(j).IsZero()
	switch {
	case entries.Any(grid.Cell.IsNumber) && !entries.All(grid.Cell.IsAmount) && !doubtfulHeading().MatchString(heading):
		return false, nil // only an activity is left out of some rows
	case isUnpriced && (isSolved || sumWordsAlone().MatchString(heading)),
		sumWord().MatchString(heading) && (isSolved || isIdle || isUnpriced && s.exceedsRows(j, activities)):
		return true, nil
	case doubtfulHeading().MatchString(heading):
		return false, s.refuseDoubtful(j)
	}
	return false, nil
}

func (s *sheet) refuseDoubtful(j int) error {
	return s.failAt(s.grid[s.header][j], "%s may be an activity, or the %ss' sums or limits; if it is an activity, "+
		"give it a longer name and a number in the objective, and otherwise head it Total, Min or Max",
		english.Quote(s.heading(j)), s.row)
}

// meetsLimits reports whether a column is within every limit and exactly at one. Limits of 0 and 1 do not count
// for that, since coefficients often equal them.
func (s *sheet) meetsLimits(j int) (isAtLimit bool) {
	for _, i := range s.constraints {
		for _, side := range s.sides {
			r, c, ok := side.limitIn(s.grid[i])
			if !ok || !c.IsNumber() {
				continue
			}
			value, limit := s.roughly(s.grid[i][j]), s.roughly(c)
			if value < limit && r != model.AtMost || value > limit && r != model.AtLeast {
				return false
			}
			isAtLimit = isAtLimit || value == limit && limit != 0 && limit != 1
		}
	}
	return isAtLimit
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
