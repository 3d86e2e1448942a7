package model

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/notes/english"
)

var (
	nameHeading  = lazy.Regexp(`(?i)^(name|row|constraint|resource|no\.?|nr\.?|id|#)$`)
	limitHeading = lazy.Regexp(`(?i)^(limit|rhs|right|available|capacity|bound)`)
	// A solver's worksheet has a column of sums before the relation.
	sumHeading      = lazy.Regexp(`(?i)^(totals?|lhs|sum|summe|usage|left[ -].*side|total .*|.* used)$`)
	doubtfulHeading = lazy.Regexp(`(?i)^(used|amount|actual|value)$`)
)

// table is the rows of a sheet that have a relation, by which its columns are told.
type table []sheetRow

func (t table) any(j int, test func(string) bool) bool {
	return slices.ContainsFunc(t, func(row sheetRow) bool { return test(row.cell(j)) })
}

func isFilled(cell string) bool { return cell != "" }

func isText(cell string) bool { return !isEmpty(cell) && !isNumeric(cell) }

func hasDigit(cell string) bool { return strings.ContainsAny(cell, "0123456789") }

func hasLimit(cell string) bool {
	_, limit, _ := readRelation(cell)
	return limit != ""
}

// isWords tells a column of names or units from one of numbers with a slip in it.
func (t table) isWords(j int) bool {
	filled := t.filledIn(j)
	return len(filled) > 1 && !filled.any(j, func(cell string) bool { return !isText(cell) || hasDigit(cell) })
}

func (t table) isNumbering(j int) bool {
	filled := t.filledIn(j)
	for i, row := range filled {
		if row.cell(j) != strconv.Itoa(i+1) {
			return false
		}
	}
	return len(filled) > 1 && len(filled) >= len(t)-1 // an objective written as an equation has no number
}

func (t table) filledIn(j int) table {
	return slices.DeleteFunc(slices.Clone(t), func(row sheetRow) bool { return row.cell(j) == "" })
}

func (r *sheetRow) hasNumber() bool {
	return slices.ContainsFunc(r.cells, func(cell string) bool { return isNumeric(cell) || hasLimit(cell) })
}

func (s *sheet) isConstraint(row *sheetRow) bool {
	_, _, ok := readRelation(row.cell(s.relations))
	return ok && row.hasNumber()
}

// findColumns works out the table from its constraints, and returns the index of its header.
func (s *sheet) findColumns(rows []sheetRow) (int, error) {
	votes := map[int]int{}
	for i := range rows {
		j := relationColumn(&rows[i])
		if votes[j]++; j > 0 && votes[j] > votes[s.relations] {
			s.relations = j
		}
	}
	var constraints table
	width, first := 0, s.relations
	for _, row := range rows {
		if s.isConstraint(&row) {
			constraints, width = append(constraints, row), max(width, len(row.cells))
			first = min(first, slices.IndexFunc(row.cells, isFilled))
		}
	}
	if constraints == nil {
		return 0, s.fail(0, "no row has both a relation and a number")
	}
	if constraints.isNumbering(first) && first+1 < s.relations && constraints.isWords(first+1) {
		s.ignored, first = append(s.ignored, first), first+1
	}
	if s.names = first - 1; constraints.any(first, isText) {
		s.names, first = first, first+1
	}
	first, last := s.findLimits(constraints, first, width)
	header := findHeader(rows[:slices.IndexFunc(rows, func(row sheetRow) bool { return row.line == constraints[0].line })], first, last)
	if header < 0 {
		return 0, s.fail(constraints[0].line, "no header of activity names stands above this first constraint")
	}
	heading := rows[header].cell
	if s.limits < s.relations && !limitHeading().MatchString(heading(s.limits)) {
		s.note("columns", rows[header].line, "nothing follows the relations, so the column before them, %s, is taken for the limits", english.Quote(heading(s.limits)))
	}
	if !constraints.any(s.names, isFilled) && first < last {
		// Rows that are named by numbers show it by the heading, or by the objective's name among them.
		body := table(slices.DeleteFunc(slices.Clone(rows[header+1:]), func(row sheetRow) bool { return !row.hasNumber() }))
		if heading(first) == "" || nameHeading().MatchString(heading(first)) || constraints.isNumbering(first) && body.any(first, isText) {
			s.names, first = first, first+1
		} else if constraints.isNumbering(first) && body.any(first, isEmpty) {
			s.note("columns", rows[header].line, "%s is taken for an activity; if it only numbers the rows, head it No.", english.Quote(heading(first)))
		}
	}
	return header, s.declareActivities(&rows[header], constraints, first, last)
}

// findLimits returns the columns that are left for the activities.
func (s *sheet) findLimits(constraints table, first, width int) (int, int) {
	s.limits = s.relations + 1
	for s.limits < width && !constraints.any(s.limits, isFilled) {
		s.limits++
	}
	switch {
	case first >= s.relations: // the relation comes before the activities
		s.limits = width - 1
		return s.relations + 1, width - 2
	case s.limits >= width && !constraints.any(s.relations, hasLimit):
		s.limits = s.relations - 1
		return first, s.limits - 1
	}
	return first, s.relations - 1
}

// findHeader returns the row that names most of the columns, or -1. Words count for more than numbers.
func findHeader(rows []sheetRow, first, last int) int {
	best, most := -1, 0
	for i, row := range rows {
		score := 0
		for j := first; j <= min(last, len(row.cells)-1); j++ {
			if cell := row.cells[j]; isNumeric(cell) {
				score += 2
			} else if cell != "" {
				score += 3
			}
		}
		if score > most || score == most && score > 0 && !row.hasNumber() && len(row.cells) > len(rows[best].cells) {
			best, most = i, score
		}
	}
	return best
}

func (s *sheet) declareActivities(header *sheetRow, constraints table, first, last int) error {
	for j := first; j <= last; j++ {
		name := sheetName(header.cell(j))
		_, twice := s.byName[name]
		switch mayBeSums := j == last && j > first; {
		case name == "":
			// Any number under it is refused where it stands.
		case mayBeSums && sumHeading().MatchString(name), constraints.isWords(j):
			s.ignored = append(s.ignored, j)
			s.note("columns", header.line, "the column %s is passed over, as sums or words; if it is an activity, give it another name, and numbers", english.Quote(name))
		case mayBeSums && doubtfulHeading().MatchString(name):
			return s.failIn(header, j, "%s may be an activity, or the rows' sums; head it Total if it is sums, and otherwise by a longer name", english.Quote(name))
		case twice:
			return s.failIn(header, j, "the activity %s is named twice", english.Quote(name))
		default:
			s.variable(name, header.line)
			s.activities = append(s.activities, j)
		}
	}
	return nil
}
