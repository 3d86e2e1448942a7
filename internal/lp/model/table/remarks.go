package table

import (
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/grid"
	"github.com/lp68/lp68/internal/notes/english"
)

// This file has the rows that are left out of the model. Each is checked for what should not be left out.

// readRemark passes over a row of words, unless the words state a limit or put the activities in a new order.
func (s *sheet) readRemark(i int) error {
	row := s.grid[i]
	isFootnote := unitHeading().MatchString(row.Only(grid.Cell.IsFilled)[0].Text)
	asksKind := kindWord().MatchString(row.Label())
	for j, c := range row {
		variable, isActivity := slices.BinarySearch(s.activities, j)
		named, isName := s.Index(c.Name())
		isAnswer := asksKind && yesWord().MatchString(c.Text)
		switch {
		case i < s.header || isFootnote || !c.IsText():
		case isActivity && isName && named != variable:
			return s.failAt(c, "the header on line %d has %s in another %s; keep the activities in one order",
				s.grid[s.header][j].Line, english.Quote(c.Text), s.column)
		case s.looksLikeLimit(i, j):
			return s.failAt(c, "%s looks like a limit, but cannot be read; %s", english.Quote(c.Text), boundAdvice)
		case isActivity && !isName && i > s.constraints[0] && (isKind(c) || isAnswer):
			return s.failAt(c, "%s seems to say what values an activity may take; "+
				"write free, integer or binary under the activity, and leave the other cells empty",
				english.Quote(c.Text))
		}
	}
	s.PassOver(row[0].Line, row.String())
	return nil
}

// looksLikeLimit judges a cell of text in a row that has no numbers.
func (s *sheet) looksLikeLimit(i, j int) bool {
	row, c := s.grid[i], s.grid[i][j]
	statesLimit := limitInText().MatchString(grid.Unquoted(c.Text))
	if !slices.Contains(s.activities, j) {
		return statesLimit && s.activityIn(c.Text) >= 0
	}
	isNamed := s.names >= 0 && row[s.names].IsText()
	isConstraint := i > s.constraints[0] && row.Any(grid.Cell.IsRelation) && !s.isNonNegativity(row)
	return statesLimit || isNamed && !c.IsWord() || isConstraint
}

// activityIn returns the index of an activity that a text names, or -1.
func (s *sheet) activityIn(text string) int {
	words := strings.FieldsFunc(grid.Unquoted(text), func(r rune) bool { return strings.ContainsRune(" <>=+", r) })
	return slices.IndexFunc(s.Variables, func(v *model.Variable) bool {
		return v.Name == text || slices.Contains(words, v.Name)
	})
}

// readLevels passes over a solver's values. A constraint that has lost its relation may have the same label, as
// "Acres" does, so a number in the place of the limit must be a total of those values.
func (s *sheet) readLevels(i int) error {
	row := s.grid[i]
	for _, side := range s.sides {
		if side.limits < 0 || row[side.limits].IsZero() || row[side.limits].IsText() {
			continue
		}
		if !s.isSum(row[side.limits], s.grid[s.objective], row, s.activities) {
			return s.readUnknown(i)
		}
	}
	first := s.grid[s.rowsWith(levelsRow)[0]]
	values, firstValues := row.At(s.activities).Texts(), first.At(s.activities).Texts()
	if values != nil && firstValues != nil && !slices.Equal(values, firstValues) {
		return s.failAt(row.Only(grid.Cell.IsFilled)[0], "this %s and %s both look like a solver's values; "+
			"if one holds bounds, name it Upper bound or Lower bound", s.row, english.Quote(first.Label()))
	}
	s.Notef("lines passed over", row[0].Line, "the %s %s is passed over, as a solver's values for the activities",
		s.row, english.Quote(row.String()))
	return nil
}

// readUnknown refuses a row of numbers that has no role, unless it is a title or a total.
func (s *sheet) readUnknown(i int) error {
	row := s.grid[i]
	hasFixedLimit := func(side side) bool { return side.relations < 0 && row[side.limits].IsNumber() }
	if slices.ContainsFunc(s.sides, hasFixedLimit) {
		return s.readConstraint(row) // it has a Min or a Max, which needs no relation
	}
	under := row.At(s.activities)
	isTitle := i < s.header && (len(under) < 2 || !under.All(grid.Cell.IsNumber)) ||
		under.IsNumbering() && (i < s.header || i == s.header+1 && row.Count(grid.Cell.IsFilled) == len(under))
	isTotal := !under.Any(grid.Cell.IsNumber) && row.Count(grid.Cell.IsNumber) == 1 &&
		totalLabel().MatchString(row.Label())
	if isTitle || isTotal {
		s.Notef("lines passed over", row[0].Line, "%s was passed over, as a title or a total",
			english.Quote(row.String()))
		return nil
	}
	words := row.At(s.relations).Only(grid.Cell.IsText)
	if words != nil {
		return s.refuseRelation(words[0])
	}
	if err := s.refuseLimit(row); err != nil {
		return err
	}
	return s.failAt(row.Only(grid.Cell.IsNumber)[0], "the %s has no relation (<=, >= or =), and is not the objective; "+
		"give it a relation and a limit, or name it Upper bound, Lower bound or Solution", s.row)
}
