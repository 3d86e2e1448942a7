package model

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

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
		s.note("lines passed over", row[0].line, "the %s %s is passed over, as a solver's values for the activities",
			s.row, english.Quote(row.String()))
	case remarkRow:
		return s.readRemark(i)
	case unknownRow:
		return s.readUnknown(i)
	}
	return nil
}

// number reads a cell in which a blank is zero.
func (s *sheet) number(c cell) (*big.Rat, error) {
	if c.isBlank() {
		return new(big.Rat), nil
	}
	value, err := s.spelling.read(c.text)
	if err != nil {
		return nil, s.failAt(c, "%v", err)
	}
	return value, nil
}

// readTerms reads the name and the coefficients of a constraint or of the objective.
func (s *sheet) readTerms(row cells) (*Row, error) {
	terms := &Row{Line: row[0].line}
	if s.names >= 0 {
		terms.Name = row[s.names].name()
	}
	for variable, c := range row.at(s.activities) {
		value, err := s.number(c)
		if err != nil {
			return nil, err
		}
		terms.add(variable, value)
	}
	return terms, s.refuseStrays(row, s.sideColumns())
}

// refuseStrays refuses a number or a relation outside the activities, the names, the columns that are passed
// over, and the other columns given.
func (s *sheet) refuseStrays(row cells, others []int) error {
	for j, c := range row {
		_, isActivity := slices.BinarySearch(s.activities, j)
		if isActivity || j == s.names || slices.Contains(others, j) {
			continue
		}
		if c.isRelation() || c.isNumber() && !slices.Contains(s.passedOver, j) {
			return s.failAt(c, "%s belongs to no activity and is no limit; is a name missing from the header, "+
				"or has a decimal comma split a cell? %s", english.Quote(c.text), plainLayout)
		}
	}
	return nil
}

func (s *sheet) readConstraint(row cells) error {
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

func (s *sheet) readLimit(row cells, side side, constraint *Row) error {
	r, limit, ok := side.limitIn(row)
	isOpen := noLimitWord().MatchString(limit.text) || freeWord().MatchString(unquoted(limit.text))
	switch {
	case !ok && row[side.relations].isBlank() && (limit.isBlank() || isOpen):
		return nil
	case !ok:
		return s.refuseRelation(row[side.relations])
	case side.relations >= 0 && side.limits >= 0 && row[side.relations].hasLimit() && row[side.limits].isNumber():
		return s.failAt(row[side.limits], "the %s has a limit beside its relation, and another here", s.row)
	case len(s.sides) > 1 && (limit.isBlank() || isOpen):
		return nil
	case !limit.isFilled():
		s.note("empty limits", constraint.Line, "the limit of %s is empty, and is taken as zero",
			english.Quote(constraint.Name))
	}
	value, err := s.number(limit)
	if err != nil {
		return err
	}
	if r != atMost && constraint.Lower != nil || r != atLeast && constraint.Upper != nil {
		return s.failAt(limit, "both limits of this %s are on the same side; write it like 20,<=,4,2,<=,60", s.row)
	}
	r.bound(&constraint.Lower, &constraint.Upper, value)
	return nil
}

func (s *sheet) refuseRelation(c cell) error {
	if c.isBlank() {
		return s.failAt(c, "the %s has no relation (<=, >= or =), and is not marked max or min", s.row)
	}
	return s.failAt(c, "%s is no relation; write <=, >= or =, or max or min for the objective", english.Quote(c.text))
}

func (s *sheet) readObjective(row cells) error {
	objective, err := s.readTerms(row)
	if err != nil {
		return err
	}
	objective.Name = cmp.Or(s.sense.from(objective.Name), "objective")
	s.Objective, s.Minimize = *objective, s.sense.minimize
	for _, side := range s.sides {
		j := side.relations
		if j >= 0 && !row[j].isBlank() && !row[j].isRelation() && senseOf(row[j].text).word == "" {
			return s.refuseRelation(row[j])
		}
		if side.limits < 0 || row[side.limits].isZero() || row[side.limits].isWord() || s.isTotal(row[side.limits],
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
		s.note("objective constants", c.line,
			"%s is added to the objective as its constant; if it is only a total, empty the cell",
			english.Quote(c.text))
	}
	return nil
}

// readRemark passes over a row of words, unless the words state a limit or put the activities in a new order.
func (s *sheet) readRemark(i int) error {
	row := s.grid[i]
	isNamed := s.names >= 0 && row[s.names].isText()
	isFootnote := unitHeading().MatchString(row.only(cell.isFilled)[0].text)
	for j, c := range row {
		variable, isActivity := slices.BinarySearch(s.activities, j)
		named, isName := s.byName[c.name()]
		switch {
		case i < s.header || isFootnote || !c.isText():
		case isActivity && isName && named != variable:
			return s.failAt(c, "the header on line %d has %s in another %s; keep the activities in one order",
				s.grid[s.header][j].line, english.Quote(c.text), s.column)
		case limitInText().MatchString(unquoted(c.text)) && (isActivity || s.namesActivity(c.text)),
			isActivity && isNamed && !c.isWord():
			return s.failAt(c, "%s looks like a limit, but cannot be read; write a bound like <=3 under its activity",
				english.Quote(c.text))
		}
	}
	s.passOver(row[0].line, row.String())
	return nil
}

func (s *sheet) namesActivity(text string) bool {
	words := strings.FieldsFunc(unquoted(text), func(r rune) bool { return strings.ContainsRune(" <>=+", r) })
	return slices.ContainsFunc(s.Variables, func(v *Variable) bool { return slices.Contains(words, v.Name) })
}

// readUnknown refuses a row of numbers that has no role, unless it is a title or a total.
func (s *sheet) readUnknown(i int) error {
	row := s.grid[i]
	if slices.ContainsFunc(s.sides, func(side side) bool { return side.relations < 0 && row[side.limits].isNumber() }) {
		return s.readConstraint(row) // it has a Min or a Max, which needs no relation
	}
	under := row.at(s.activities)
	isTitle := i < s.header && (len(under) < 2 || !under.all(cell.isNumber) || under.isNumbering())
	isTotal := !under.any(cell.isNumber) && row.count(cell.isNumber) == 1 && objectiveWord().MatchString(row.label())
	if isTitle || isTotal {
		s.note("lines passed over", row[0].line, "%s was passed over, as a title or a total",
			english.Quote(row.String()))
		return nil
	}
	side := s.sides[0]
	if side.relations >= 0 && (row[side.relations].isText() || side.limits >= 0 && row[side.limits].isNumber()) {
		return s.refuseRelation(row[side.relations])
	}
	return s.failAt(row.only(cell.isNumber)[0], "the %s has no relation (<=, >= or =), and is not the objective; "+
		"give it a relation and a limit, or name it Upper bound, Lower bound or Solution", s.row)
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
