package table

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"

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
		return s.readLevels(i)
	case signsRow:
		return s.checkSigns(i)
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
	if row.At(s.activities).Any(grid.Cell.IsFilled) {
		return nil
	}
	// The row may be meant for the activity that it names, or as a second limit of the row above.
	isUnnamed := s.names >= 0 && !row[s.names].IsFilled()
	hasLimit := row.Any(func(c grid.Cell) bool { return c.HasLimit() || c.IsNumber() && !c.IsZero() })
	if hasLimit && (isUnnamed || s.activityIn(constraint.Name) >= 0) {
		return s.failAt(row[s.activities[0]], "this %s has a limit but no coefficients; "+
			"write a number under each activity that it limits", s.row)
	}
	s.Notef("empty rows", constraint.Line, "%s has no coefficients, so it limits no activity",
		english.Quote(constraint.Name))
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
	case !limit.IsFilled() && r == model.AtMost && isAllPositive(row.At(s.activities)):
		return s.failAt(limit, "the limit is empty; write 0 if that is meant, or if the numbers are bounds, "+
			"name the %s Upper bound", s.row)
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

func isAllPositive(coefficients grid.Cells) bool {
	return len(coefficients) > 1 && !coefficients.Any(grid.Cell.IsZero) && !coefficients.Any(grid.Cell.IsNegative)
}

// refuseLimit refuses a row that is no constraint, but has a number where a relation's limit would stand.
func (s *sheet) refuseLimit(row grid.Cells) error {
	for _, side := range s.sides {
		if side.relations >= 0 && side.limits >= 0 && row[side.limits].IsNumber() {
			return s.refuseRelation(row[side.relations])
		}
	}
	return nil
}

func (s *sheet) refuseRelation(c grid.Cell) error {
	if c.IsBlank() {
		return s.failAt(c, "the %s has no relation (<=, >= or =), and is not marked max or min", s.row)
	}
	if isLostSign(c) {
		return s.failAt(c, "this may be a ≤ or ≥ that was lost in saving; save the file as UTF-8, or write <= or >=")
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
		if side.relations >= 0 && !fitsObjective(row[side.relations]) {
			return s.refuseRelation(row[side.relations])
		}
		if side.limits < 0 {
			continue
		}
		c := row[side.limits]
		if c.IsZero() || c.IsWord() || s.isTotal(c, row) {
			continue
		}
		if len(s.sides) > 1 {
			return s.failAt(c, "the objective cannot have a limit; empty this cell")
		}
		s.Constant, err = s.number(c)
		if err != nil {
			return err
		}
		s.Notef("objective constants", c.Line,
			"%s is added to the objective as its constant; if it is only a total, empty the cell",
			english.Quote(c.Text))
	}
	return nil
}

// fitsObjective reports whether the objective may have a cell in the column of relations.
func fitsObjective(c grid.Cell) bool {
	return c.IsBlank() || c.IsRelation() || c.Text == "->" || c.Text == "→" || grid.SenseOf(c.Text).Word != ""
}
