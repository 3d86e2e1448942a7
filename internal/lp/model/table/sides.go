package table

import (
	"slices"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/grid"
	"github.com/lp68/lp68/internal/notes/english"
)

// side is one limit of the constraints. A table of two-sided rows has two.
type side struct {
	// relations and limits are columns, or -1. Without the first the relation is fixed, as under a heading
	// Max. Without the second the limits stand in the cells of the relations.
	relations, limits int
	fixed             model.Relation
	// reversed is set if the rows read "limit, relation, sum".
	reversed bool
}

// limitIn returns the relation that a side has in a row, turned to read "sum, relation, limit", and the limit's
// cell. It returns false if the row has no relation there.
func (side side) limitIn(row grid.Cells) (r model.Relation, limit grid.Cell, ok bool) {
	if side.limits >= 0 {
		limit = row[side.limits]
	}
	if side.relations < 0 {
		return side.fixed, limit, true
	}
	r, beside, ok := grid.ReadRelation(row[side.relations].Text)
	if beside != "" {
		limit = row[side.relations].With(beside)
	} else if side.reversed {
		r = -r
	}
	return r, limit, ok
}

func (s *sheet) sideColumns() (columns []int) {
	for _, side := range s.sides {
		columns = append(columns, side.relations, side.limits)
	}
	return columns
}

// between returns the columns that are still free between two others and hold numbers, or attempts at numbers.
func (s *sheet) between(left, right int) (columns []int) {
	for _, j := range s.activities {
		if left < j && j < right && (s.hasNumbers(j) || s.entries(j).Any(grid.Cell.IsText)) {
			columns = append(columns, j)
		}
	}
	return columns
}

// isPriced reports whether the objective has a number in any of the columns, which marks them as activities.
func (s *sheet) isPriced(columns []int) bool {
	return s.grid[s.objective].At(columns).Any(grid.Cell.IsNumber)
}

// findSides pairs each column of relations with its limits. A column headed Min or Max is a side by itself.
func (s *sheet) findSides() error {
	switch len(s.relations) {
	case 1:
		if err := s.findOneSide(s.relations[0]); err != nil {
			return err
		}
	case 2:
		s.findTwoSides(s.relations[0], s.relations[1])
	}
	for _, j := range slices.Clone(s.activities) {
		if r, ok := s.sideNamedBy(j); ok && s.isSide(j, r) {
			s.addSide(side{relations: -1, limits: j, fixed: r})
		}
	}
	if s.sides == nil {
		return s.Errorf(0, NoRelations)
	}
	return nil
}

// sideNamedBy returns the relation that a heading like Min or Max states.
func (s *sheet) sideNamedBy(j int) (r model.Relation, ok bool) {
	heading := s.heading(j)
	if upperHeading().MatchString(heading) || likeUpper().MatchString(heading) {
		return model.AtMost, true
	}
	return model.AtLeast, lowerHeading().MatchString(heading) || likeLower().MatchString(heading)
}

// isSide tells a column of limits from an activity that is named like one. Limits have no price, do not stand
// among the activities, and give each row a side that its relation does not.
func (s *sheet) isSide(j int, r model.Relation) bool {
	if !s.price(j).IsZero() && !s.price(j).IsText() {
		return false
	}
	if s.relations == nil {
		return true
	}
	given := s.sides[0]
	if given.limits >= 0 {
		if other, ok := s.sideNamedBy(given.limits); ok && other == -r {
			return true // the two headings are a pair
		}
	}
	repeatsSide := slices.ContainsFunc(s.constraints, func(i int) bool {
		other, _, ok := given.limitIn(s.grid[i])
		return ok && other != -r && s.grid[i][j].IsNumber()
	})
	if repeatsSide || s.price(j).IsAmount() || s.isInside(j) || !s.entries(j).Any(grid.Cell.IsFilled) {
		return false
	}
	s.noteColumn(j, "is read as limits; if it is an activity, give it a number in the objective")
	return true
}

func (s *sheet) addSide(side side) {
	s.sides = append(s.sides, side)
	s.take(side.limits)
}

// addSideAfter takes the first column after the relations for the limits, unless the relations have their own
// and that column is one like Slack.
func (s *sheet) addSideAfter(relations int) {
	limits := append(s.between(relations, len(s.grid[0])), -1)[0]
	haveOwnLimits := s.entries(relations).Only(grid.Cell.IsRelation).All(grid.Cell.HasLimit)
	if haveOwnLimits && limits >= 0 && resultWord().MatchString(s.heading(limits)) {
		limits = -1
	}
	s.addSide(side{relations: relations, limits: limits})
}

// findOneSide finds the limits for a lone column of relations. The activities may be on either side of it.
func (s *sheet) findOneSide(relations int) error {
	left, right := s.between(-1, relations), s.between(relations, len(s.grid[0]))
	isLimitsAlone := len(left) == 1 && len(right) > 1 && s.price(left[0]).IsZero() && s.isPriced(right[1:])
	activitiesFollow := left == nil || isLimitsAlone || !s.isPriced(left) && s.isPriced(right)
	hasOwnLimits := s.entries(relations).Any(grid.Cell.HasLimit)
	// The next column is the limits even without numbers, if it is headed so or nothing else is.
	next := relations + 1
	isNext := next < len(s.grid[0]) && (limitHeading().MatchString(s.heading(next)) ||
		s.entries(next).Any(grid.Cell.IsText) && !slices.ContainsFunc(left, s.isHeadedAsLimits))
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
	case len(right) > 0 && !hasOwnLimits && s.isHeadedAsResults(right[0]):
		s.findLimitsBeside(relations, left[len(left)-1], right)
	default:
		s.addSideAfter(relations)
	}
	return nil
}

func (s *sheet) isHeadedAsResults(j int) bool {
	return usedHeading().MatchString(s.heading(j)) || resultWord().MatchString(s.heading(j))
}

// findLimitsBeside finds the limits where a solver's results follow the relations, as in "Available,>=,Used".
func (s *sheet) findLimitsBeside(relations, before int, after []int) {
	switch {
	case len(after) > 1 && s.isHeadedAsLimits(after[1]):
		s.passOverColumn(after[0], "a solver's results")
		s.addSide(side{relations: relations, limits: after[1]})
	case limitAlone().MatchString(s.heading(before)) && s.price(before).IsZero():
		isSums := usedHeading().MatchString(s.heading(after[0]))
		reversed := isSums && !rhsHeading().MatchString(s.heading(before))
		s.addSide(side{relations: relations, limits: before, reversed: reversed})
	default:
		s.addSideAfter(relations)
	}
}

func (s *sheet) isHeadedAsLimits(j int) bool {
	return rhsHeading().MatchString(s.heading(j)) ||
		s.price(j).IsZero() && (limitHeading().MatchString(s.heading(j)) || upperHeading().MatchString(s.heading(j)))
}

// findLimitsAmong finds the limits where no relation divides them from the activities. A heading decides;
// without one they are the last column, provided that the objective shows the first to be an activity.
func (s *sheet) findLimitsAmong(relations int, columns []int) error {
	if len(columns) < 2 {
		return s.failAt(s.entries(relations)[0], "a constraint needs coefficients and a limit. %s", plainLayout)
	}
	first, limits := columns[0], columns[len(columns)-1]
	isLastPriced := !s.price(limits).IsZero() && !s.price(limits).IsText()
	isFirstLikeLimits := !s.price(first).IsFilled() && s.entries(first).All(grid.Cell.IsFilled)
	switch {
	case s.isHeadedAsLimits(limits), s.price(limits).IsMark():
	case s.isHeadedAsLimits(first) && (isLastPriced || limitAlone().MatchString(s.heading(first))):
		limits = first
	case limitAlone().MatchString(s.heading(limits)) && s.price(first).IsFilled():
	case s.heading(limits) != "" && s.price(first).IsZero() && (isLastPriced || isFirstLikeLimits):
		return s.failAt(s.grid[s.header][first], "the limits may be this %s or %s; head the right one RHS",
			s.column, english.Quote(s.heading(limits)))
	default:
		s.Notef("columns", s.grid[s.header][limits].Line,
			"no %s is headed RHS or Limit, so the last is taken for the limits", s.column)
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
		one, _, hasOne := grid.ReadRelation(s.grid[i][first].Text)
		other, _, hasOther := grid.ReadRelation(s.grid[i][second].Text)
		isChain = isChain || hasOne && hasOther && one == other
	}
	switch {
	case s.entries(first).Any(grid.Cell.HasLimit) && len(inner) != 1:
		s.addSide(side{relations: first, limits: -1})
	case isChain && left != nil && !s.entries(first).Any(grid.Cell.HasLimit):
		if len(inner) == 1 && s.isPriced(left[:len(left)-1]) {
			s.passOverColumn(inner[0], "the sums of the "+s.row+"s")
		}
		s.addSide(side{relations: first, limits: left[len(left)-1], reversed: true})
	default:
		s.addSideAfter(first)
	}
	s.addSideAfter(second)
}

// checkReversedLimits guards a table that has its limits before the relations. Some people write "40,<=" there
// to mean "at most 40", though from left to right it says "at least 40". The table is refused if that reading
// leaves the objective unlimited, or asks for at least what is available.
func (s *sheet) checkReversedLimits() error {
	side := s.sides[0]
	isOnTheLeft := 0 <= side.limits && side.limits < side.relations && side.relations < s.activities[0]
	if len(s.sides) > 1 || !isOnTheLeft && !side.reversed {
		return nil
	}
	holds := func(r *model.Row) bool { return s.Minimize && r.Lower != nil || !s.Minimize && r.Upper != nil }
	first := s.grid[s.constraints[0]]
	r, limit, _ := side.limitIn(first)
	exceedsSupply := r == model.AtLeast && grid.SupplyWord().MatchString(s.heading(side.limits))
	if exceedsSupply || !slices.ContainsFunc(s.Constraints, holds) {
		return s.failAt(first[side.relations], "with the limit before it, this relation can be read either way. %s",
			plainLayout)
	}
	s.Notef("columns", limit.Line, "the limits stand before the relations, and %s is read as %v %s",
		english.Quote(s.Constraints[0].Name), r, english.Printable(limit.Text, 20))
	return nil
}
