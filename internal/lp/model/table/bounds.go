package table

import (
	"math/big"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/grid"
	"github.com/lp68/lp68/internal/notes/english"
)

// A row of bounds limits each activity by itself.

// boundRelation returns the relation that the label of a row of bounds states, as "Upper bound" or "Min" does.
func boundRelation(row grid.Cells) (r model.Relation, ok bool) {
	label, first := row.Label(), row.Only(grid.Cell.IsFilled)[0]
	if first.IsRelation() && !first.HasLimit() {
		r, _, ok = grid.ReadRelation(first.Text)
		return r, ok
	}
	upper, lower := upperLabel().MatchString(label), lowerLabel().MatchString(label)
	if upper == lower || grid.ObjectiveWord().MatchString(label) || grid.SenseOf(label).IsVerb {
		return model.Equal, false
	}
	if upper {
		return model.AtMost, true
	}
	return model.AtLeast, true
}

// isBoundsWithRelation recognizes a row like "Max demand,3,5,<=,". As a constraint with the limit 0, it would
// forbid every activity in it.
func (s *sheet) isBoundsWithRelation(row grid.Cells) bool {
	if !s.limitsFollow || row.Any(grid.Cell.HasLimit) || row[s.relations[0]:].Any(grid.Cell.IsAmount) {
		return false
	}
	labelled, ok := boundRelation(row)
	stated, _, _ := grid.ReadRelation(row[s.relations[0]].Text)
	return boundLabel().MatchString(row.Label()) || ok && labelled == stated && !row.Any(grid.Cell.IsNegative)
}

// statesKinds recognizes a row like "Type,integer,free", which says what values each activity may take.
func statesKinds(row grid.Cells) bool {
	words := row[1:].Only(grid.Cell.IsText)
	if len(words) > 1 && !row[0].IsFilled() && !isKind(words[0]) {
		words = words[1:] // the label, after a margin
	}
	isKindOrOpen := func(c grid.Cell) bool { return isKind(c) || noLimitWord().MatchString(c.Text) }
	return words.Any(isKind) && words.All(isKindOrOpen)
}

func isKind(c grid.Cell) bool {
	text := grid.Unquoted(c.Text)
	return freeWord().MatchString(text) || usualWord().MatchString(text) ||
		integerWord().MatchString(text) || binaryWord().MatchString(text)
}

// findBoundsAboveLevels reads three rows like "Minimum", "<=" and "Units made" from the top down, so that the
// bounds are above the relations and not below them.
func (s *sheet) findBoundsAboveLevels() {
	for _, i := range s.rowsWith(signsRow) {
		if i == 0 || i+1 == len(s.grid) || !levelsLabel().MatchString(s.grid[i+1].Label()) {
			continue
		}
		above := s.roles[i-1]
		if (above == unknownRow || above == boundsRow) && s.grid[i-1].Label() != "" {
			s.roles[i-1], s.roles[i+1] = boundsRow, levelsRow
		}
	}
}

// hasRole is false for a row beyond either end of the table.
func (s *sheet) hasRole(i int, role rowRole) bool {
	return 0 <= i && i < len(s.roles) && s.roles[i] == role
}

// checkSigns refuses a row of relations that has no bounds to go with it.
func (s *sheet) checkSigns(i int) error {
	if s.hasRole(i+1, boundsRow) || s.hasRole(i-1, boundsRow) && s.hasRole(i+1, levelsRow) {
		return nil
	}
	return s.failAt(s.grid[i].Only(grid.Cell.IsRelation)[0],
		"this relation has no limit; write a bound like <=3 under its activity. %s", plainLayout)
}

// labelMeaning is what the label of a row of bounds says about all its cells.
type labelMeaning struct {
	relation    model.Relation
	hasRelation bool
	isSigns     bool
}

func (s *sheet) readBounds(i int) error {
	row := s.grid[i]
	if err := s.refuseLimit(row); err != nil {
		return err
	}
	if err := s.refuseStrays(row, s.relations); err != nil {
		return err
	}
	named := s.activityIn(row.Label())
	if named >= 0 && !row[s.activities[named]].IsFilled() {
		return s.failAt(row.Only(grid.Cell.IsText)[0], "this %s names %s, but has nothing for that activity; %s",
			s.row, english.Quote(s.Variables[named].Name), boundAdvice)
	}
	label := labelMeaning{isSigns: signLabel().MatchString(row.Label())}
	label.relation, label.hasRelation = boundRelation(row)
	for variable, j := range s.activities {
		if err := s.readBound(s.Variables[variable], i, j, label); err != nil {
			return err
		}
	}
	if label.hasRelation && row.Label() != "" && !boundLabel().MatchString(row.Label()) {
		s.Notef("bounds", row[0].Line, "the %s %s is read as bounds: each activity is %v its number", s.row,
			english.Quote(row.Label()), label.relation)
	}
	return nil
}

// readBound reads one cell. Its relation is in the cell itself, in a row of relations, or in the row's label.
func (s *sheet) readBound(v *model.Variable, i, j int, label labelMeaning) error {
	row, c := s.grid[i], s.grid[i][j]
	r, hasRelation := label.relation, label.hasRelation
	switch {
	case c.IsBlank() || noLimitWord().MatchString(c.Text):
		return nil
	case isKind(c):
		s.setKind(v, c, hasRelation && r == model.AtMost)
		return nil
	case c.HasLimit():
		r, c, hasRelation = side{relations: j, limits: -1}.limitIn(row)
	case s.hasRole(i-1, signsRow):
		r, _, hasRelation = grid.ReadRelation(s.grid[i-1][j].Text)
	case s.hasRole(i+1, signsRow) && s.hasRole(i+2, levelsRow):
		r, _, hasRelation = grid.ReadRelation(s.grid[i+1][j].Text)
		r = -r
	}
	limit, err := s.number(c)
	if err != nil {
		return err
	}
	if !hasRelation {
		return s.failAt(c, "%s has no relation; write a bound like <=3 or >=1", english.Quote(c.Text))
	}
	v.Line = c.Line
	var lower, upper *big.Rat
	if err := r.BoundOrLift(&lower, &upper, limit); err != nil {
		return s.failAt(c, "%v", err)
	}
	// A row of signs marks an activity that may not be positive with "<=0".
	isNonPositive := r == model.AtMost && limit.Sign() == 0 && label.isSigns
	if isNonPositive || r == model.AtLeast && lower == nil {
		v.Lower = nil
	}
	s.tighten(v, lower, upper)
	return nil
}

func (s *sheet) setKind(v *model.Variable, c grid.Cell, amongUpperBounds bool) {
	text := grid.Unquoted(c.Text)
	switch {
	case integerWord().MatchString(text):
		v.Integer, v.Line = true, c.Line
	case binaryWord().MatchString(text):
		s.MakeBinary(v, c.Line)
	case freeWord().MatchString(text) && !amongUpperBounds:
		v.Lower = nil
	}
}

// tighten adds bounds, either of which may be nil, to those that a variable has been given already.
func (s *sheet) tighten(v *model.Variable, lower, upper *big.Rat) {
	if lower != nil && (!s.hasLower[v] || v.Lower == nil || lower.Cmp(v.Lower) > 0) {
		v.Lower, s.hasLower[v] = lower, true
	}
	if upper != nil && (v.Upper == nil || upper.Cmp(v.Upper) < 0) {
		v.Upper = upper
	}
}
