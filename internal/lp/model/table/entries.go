package table

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/grid"
	"github.com/lp68/lp68/internal/notes/english"
)

func (s *sheet) readRow(i int) error {
	row := s.grid[i]
	switch s.roles[i] {
	case constraintRow:
		return s.readConstraint(row)
	case objectiveRow:
		return s.readObjective(row)
	case boundsRow:
		return s.readBounds(i)
	case levelsRow:
		s.Notef("lines passed over", row[0].Line, "the %s %s is passed over, as a solver's values for the activities",
			s.row, english.Quote(row.String()))
	case remarkRow:
		return s.readRemark(i)
	case unknownRow:
		return s.readUnknown(i)
	}
	return nil
}

// number reads a cell in which a blank is zero.
func (s *sheet) number(c grid.Cell) (*big.Rat, error) {
	if c.IsBlank() {
		return new(big.Rat), nil
	}
	value, err := s.spelling.Read(c.Text)
	if err != nil {
		return nil, s.failAt(c, "%v", err)
	}
	return value, nil
}

// readTerms reads the name and the coefficients of a constraint or of the objective.
func (s *sheet) readTerms(row grid.Cells) (*model.Row, error) {
	terms := &model.Row{Line: row[0].Line}
	if s.names >= 0 {
		terms.Name = row[s.names].Name()
	}
	for variable, c := range row.At(s.activities) {
		value, err := s.number(c)
		if err != nil {
			return nil, err
		}
		terms.Add(variable, value)
	}
	return terms, s.refuseStrays(row, s.sideColumns())
}

// refuseStrays refuses a number or a relation outside the activities, the names, the columns that are passed
// over, and the other columns given.
func (s *sheet) refuseStrays(row grid.Cells, others []int) error {
	for j, c := range row {
		_, isActivity := slices.BinarySearch(s.activities, j)
		if isActivity || j == s.names || slices.Contains(others, j) {
			continue
		}
		if c.IsRelation() || c.IsNumber() && !slices.Contains(s.passedOver, j) {
			return s.failAt(c, "%s belongs to no activity and is no limit; is a name missing from the header, "+
				"or has a decimal comma split a cell? %s", english.Quote(c.Text), plainLayout)
		}
	}
	return nil
}

func (s *sheet) readConstraint(row grid.Cells) error {
	constraint, err := s.readTerms(row)
	if err != nil {
		return err
	}
	constraint.Name = cmp.Or(constraint.Name, fmt.Sprintf("constraint %d", len(s.Constraints)+1))
	for _, side := range s.sides {
		if err := s.readLimit(row, side, constraint); err != nil {
			return err
		}
	}
	s.Constraints = append(s.Constraints, constraint)
	return nil
}

func (s *sheet) readLimit(row grid.Cells, side side, constraint *model.Row) error {
	r, limit, ok := side.limitIn(row)
	isOpen := noLimitWord().MatchString(limit.Text) || freeWord().MatchString(grid.Unquoted(limit.Text))
	switch {
	case !ok && row[side.relations].IsBlank() && (limit.IsBlank() || isOpen):
		return nil
	case !ok:
		return s.refuseRelation(row[side.relations])
	case side.relations >= 0 && side.limits >= 0 && row[side.relations].HasLimit() && row[side.limits].IsNumber():
		return s.failAt(row[side.limits], "the %s has a limit beside its relation, and another here", s.row)
	case len(s.sides) > 1 && (limit.IsBlank() || isOpen):
		return nil
	case !limit.IsFilled():
		s.Notef("empty limits", constraint.Line, "the limit of %s is empty, and is taken as zero",
			english.Quote(constraint.Name))
	}
	value, err := s.number(limit)
	if err != nil {
		return err
	}
	if r != model.AtMost && constraint.Lower != nil || r != model.AtLeast && constraint.Upper != nil {
		return s.failAt(limit, "both limits of this %s are on the same side; write it like 20,<=,4,2,<=,60", s.row)
	}
	r.Bound(&constraint.Lower, &constraint.Upper, value)
	return nil
}

func (s *sheet) refuseRelation(c grid.Cell) error {
	if c.IsBlank() {
		return s.failAt(c, "the %s has no relation (<=, >= or =), and is not marked max or min", s.row)
	}
	return s.failAt(c, "%s is no relation; write <=, >= or =, or max or min for the objective", english.Quote(c.Text))
}

func (s *sheet) readObjective(row grid.Cells) error {
	objective, err := s.readTerms(row)
	if err != nil {
		return err
	}
	objective.Name = cmp.Or(s.sense.From(objective.Name), "objective")
	s.Objective, s.Minimize = *objective, s.sense.Minimize
	for _, side := range s.sides {
		j := side.relations
		if j >= 0 && !row[j].IsBlank() && !row[j].IsRelation() && grid.SenseOf(row[j].Text).Word == "" {
			return s.refuseRelation(row[j])
		}
		if side.limits < 0 || row[side.limits].IsZero() || row[side.limits].IsWord() || s.isTotal(row[side.limits],
			row) {
			continue
		}
		c := row[side.limits]
		if len(s.sides) > 1 {
			return s.failAt(c, "the objective cannot have a limit; empty this cell")
		}
		if s.Constant, err = s.number(c); err != nil {
			return err
		}
		s.Notef("objective constants", c.Line,
			"%s is added to the objective as its constant; if it is only a total, empty the cell",
			english.Quote(c.Text))
	}
	return nil
}

// readRemark passes over a row of words, unless the words state a limit or put the activities in a new order.
func (s *sheet) readRemark(i int) error {
	row := s.grid[i]
	isNamed := s.names >= 0 && row[s.names].IsText()
	isFootnote := unitHeading().MatchString(row.Only(grid.Cell.IsFilled)[0].Text)
	for j, c := range row {
		variable, isActivity := slices.BinarySearch(s.activities, j)
		named, isName := s.Index(c.Name())
		switch {
		case i < s.header || isFootnote || !c.IsText():
		case isActivity && isName && named != variable:
			return s.failAt(c, "the header on line %d has %s in another %s; keep the activities in one order",
				s.grid[s.header][j].Line, english.Quote(c.Text), s.column)
		case limitInText().MatchString(grid.Unquoted(c.Text)) && (isActivity || s.namesActivity(c.Text)),
			isActivity && isNamed && !c.IsWord():
			return s.failAt(c, "%s looks like a limit, but cannot be read; write a bound like <=3 under its activity",
				english.Quote(c.Text))
		}
	}
	s.PassOver(row[0].Line, row.String())
	return nil
}

func (s *sheet) namesActivity(text string) bool {
	words := strings.FieldsFunc(grid.Unquoted(text), func(r rune) bool { return strings.ContainsRune(" <>=+", r) })
	return slices.ContainsFunc(s.Variables, func(v *model.Variable) bool { return slices.Contains(words, v.Name) })
}

// readUnknown refuses a row of numbers that has no role, unless it is a title or a total.
func (s *sheet) readUnknown(i int) error {
	row := s.grid[i]
	if slices.ContainsFunc(s.sides, func(side side) bool { return side.relations < 0 && row[side.limits].IsNumber() }) {
		return s.readConstraint(row) // it has a Min or a Max, which needs no relation
	}
	under := row.At(s.activities)
	isTitle := i < s.header && (len(under) < 2 || !under.All(grid.Cell.IsNumber) || under.IsNumbering())
	isTotal := !under.Any(grid.Cell.IsNumber) && row.Count(grid.Cell.IsNumber) == 1 && grid.ObjectiveWord().MatchString(row.Label())
	if isTitle || isTotal {
		s.Notef("lines passed over", row[0].Line, "%s was passed over, as a title or a total",
			english.Quote(row.String()))
		return nil
	}
	side := s.sides[0]
	if side.relations >= 0 && (row[side.relations].IsText() || side.limits >= 0 && row[side.limits].IsNumber()) {
		return s.refuseRelation(row[side.relations])
	}
	return s.failAt(row.Only(grid.Cell.IsNumber)[0], "the %s has no relation (<=, >= or =), and is not the objective; "+
		"give it a relation and a limit, or name it Upper bound, Lower bound or Solution", s.row)
}

// readBounds reads a row that limits each activity by itself. The relation stands in the cell, in the row above,
// or in the row's label.
func (s *sheet) readBounds(i int) error {
	row := s.grid[i]
	labelled, hasLabel := boundRelation(row)
	for _, side := range s.sides {
		if side.relations >= 0 && side.limits >= 0 && row[side.limits].IsNumber() {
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
		case c.IsBlank() || noLimitWord().MatchString(c.Text):
			continue
		case freeWord().MatchString(grid.Unquoted(c.Text)):
			if !hasLabel || labelled == model.AtLeast {
				v.Lower = nil
			}
			continue
		case c.HasLimit():
			r, c, ok = side{relations: j, limits: -1}.limitIn(row)
		case i > 0 && s.roles[i-1] == signsRow:
			r, _, ok = grid.ReadRelation(s.grid[i-1][j].Text)
		}
		value, err := s.number(c)
		if err != nil {
			return err
		}
		if !ok {
			return s.failAt(c, "%s has no relation; write a bound like <=3 or >=1", english.Quote(c.Text))
		}
		v.Line = c.Line
		s.tighten(v, r, value)
	}
	if hasLabel && row.Label() != "" && !boundLabel().MatchString(row.Label()) {
		s.Notef("bounds", row[0].Line, "the %s %s is read as bounds: each activity is %v its number", s.row,
			english.Quote(row.Label()), labelled)
	}
	return nil
}

// tighten adds a bound to those that a variable has been given already.
func (s *sheet) tighten(v *model.Variable, r model.Relation, limit *big.Rat) {
	if r != model.AtMost && (!s.hasLower[v] || v.Lower == nil || limit.Cmp(v.Lower) > 0) {
		v.Lower, s.hasLower[v] = limit, true
	}
	if r != model.AtLeast && (v.Upper == nil || limit.Cmp(v.Upper) < 0) {
		v.Upper = limit
	}
}
