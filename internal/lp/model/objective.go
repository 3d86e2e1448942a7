package model

import (
	"slices"

	"github.com/lp68/lp68/internal/notes/english"
)

// The ways in which a row can claim to be the objective, from the weakest to the strongest.
const (
	noClaim    = iota
	byEquation // Max share,1,-1,=,0
	byWord     // max,3,2 or Max sales,5,5 or Max Z,3,2,=,0
	byTitle    // Profit,3,2 under the title Maximize
	byName     // Max profit,3,2 or Maximize,3,2
	byMark     // eggs,3,2,max
)

// findObjective takes the row with the strongest claim, and refuses a tie.
func (s *sheet) findObjective() error {
	strongest, rival := noClaim, -1
	title := s.senseInRemarks()
	for i := range s.grid {
		claim, sense := s.claimOf(i, title)
		switch {
		case claim > strongest:
			strongest, rival, s.objective, s.sense = claim, -1, i, sense
		case claim == strongest && claim != noClaim && rival < 0:
			rival = i
		}
	}
	if strongest == noClaim {
		const advice = "no row is marked max or min, so there is no objective; write max or min beside its numbers"
		for _, i := range s.rowsWith(unknownRow) {
			if objectiveWord().MatchString(s.grid[i].label()) {
				return s.failAt(s.grid[i].only(cell.isText)[0], advice)
			}
		}
		return s.fail(0, advice)
	}
	first := s.grid[s.objective].only(cell.isFilled)[0]
	label := english.Quote(s.grid[s.objective].label())
	switch {
	case rival >= 0:
		return s.failAt(s.grid[rival].only(cell.isFilled)[0],
			"this %s has no relation, and %s is the objective already; "+
				"if it holds bounds, name it Upper bound or Lower bound", s.row, label)
	case s.sense.unclear:
		return s.failAt(first, "%s says both max and min; put the one that is meant in a cell of its own", label)
	case s.sense.disputed:
		s.note("objectives", first.line, "%s says both max and min, and %s is taken for the sense", label,
			english.Quote(unquoted(s.sense.word)))
	}
	s.roles[s.objective] = objectiveRow
	return nil
}

func (s *sheet) claimOf(i int, title sense) (int, sense) {
	row := s.grid[i]
	isEquation := s.roles[i] == constraintRow && s.isEquation(row)
	if s.roles[i] != unknownRow && !isEquation {
		return noClaim, sense{}
	}
	row = slices.Clone(row)
	for j := range row {
		if row[j].isText() && s.units[j] {
			row[j] = cell{}
		}
	}
	label := row.label()
	if boundLabel().MatchString(label) {
		return noClaim, sense{}
	}
	mark := s.markIn(row, isEquation)
	if mark.word != "" {
		return byMark, mark
	}
	named := senseOf(label)
	isObjective := named.isVerb || objectiveWord().MatchString(label)
	switch {
	case named.word == "" && title.word != "" && !isEquation && row.count(cell.isNumber) > 1 &&
		(isObjective || label == "" && !row.only(cell.isNumber).isNumbering()):
		return byTitle, title
	case named.word == "":
		return noClaim, named
	case isEquation && objectiveAlone().MatchString(named.from(label)):
		return byWord, named
	case isEquation:
		return byEquation, named
	case isObjective:
		return byName, named
	}
	return byWord, named
}

// markIn finds max or min in the place of a row's relation, after its numbers, or by itself after its name.
// An equation may be a constraint in minutes, so there the mark must stand in the place of the limit.
func (s *sheet) markIn(row cells, isEquation bool) sense {
	for j, c := range slices.Backward(row) {
		mark := senseOf(unquoted(c.text))
		isLast := !row[j:].any(cell.isNumber)
		isPlaced := isLast || slices.Contains(s.relations, j) || c.isMark() && row[:j].any(cell.isText)
		if isEquation {
			isPlaced = isLast && (j == s.relations[0]+1 || j == row.usedLength()-1 &&
				!row[:s.relations[0]].any(cell.isNumber))
		}
		if mark.word != "" && isPlaced {
			return mark
		}
	}
	return sense{}
}

// isEquation reports whether a row ends like an objective that is written as an equation: with = and then a
// zero, its total, a word or nothing.
func (s *sheet) isEquation(row cells) bool {
	if len(s.relations) != 1 {
		return false
	}
	j := s.relations[0]
	r, beside, _ := readRelation(row[j].text)
	after := row[j+1:].only(cell.isNumber)
	if r != equal || !(cell{text: beside, kind: kindOf(beside)}).isZero() {
		return false
	}
	if !s.limitsFollow && beside == "" {
		return j > 0 && (row[j-1].isZero() || row[j-1].isMark()) || row[j:].any(cell.isMark)
	}
	return after == nil || after[len(after)-1].isZero() || s.isTotal(after[0], row)
}

// senseInRemarks returns the sense that titles and headings agree on, as in "Maximize" or "Total cost (min)".
func (s *sheet) senseInRemarks() (agreed sense) {
	for _, c := range s.remarks {
		found := senseOf(unquoted(c.text))
		if found.word == "" || found.disputed || !found.isVerb && !objectiveWord().MatchString(c.text) {
			continue
		}
		if agreed.word != "" && agreed.minimize != found.minimize {
			return sense{}
		}
		agreed = found
	}
	return agreed
}
