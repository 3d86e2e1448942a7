package table

import (
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/grid"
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
		claim, said := s.claimOf(i, title)
		switch {
		case claim > strongest:
			strongest, rival, s.objective, s.sense = claim, -1, i, said
		case claim == strongest && claim != noClaim && rival < 0:
			rival = i
		}
	}
	if strongest == noClaim {
		const advice = "no row is marked max or min, so there is no objective; write max or min beside its numbers"
		for _, i := range s.rowsWith(unknownRow) {
			if grid.ObjectiveWord().MatchString(s.grid[i].Label()) {
				return s.failAt(s.grid[i].Only(grid.Cell.IsText)[0], advice)
			}
		}
		return s.Errorf(0, "%s. %s", advice, plainLayout)
	}
	if rival >= 0 {
		return s.failAt(s.grid[rival].Only(grid.Cell.IsFilled)[0],
			"this %s has no relation, and %s is the objective already; "+
				"if it holds bounds, name it Upper bound or Lower bound",
			s.row, english.Quote(s.grid[s.objective].Label()))
	}
	s.roles[s.objective] = objectiveRow
	if strongest == byMark && !s.sense.Disputed {
		return nil
	}
	return s.checkSense(title)
}

// checkSense doubts a max or min that was found in a name or a title, where the word may mean something else.
func (s *sheet) checkSense(title grid.Sense) error {
	row := s.grid[s.objective]
	first, label := row.Only(grid.Cell.IsFilled)[0], row.Label()
	quoted, word := english.Quote(label), english.Quote(strings.Trim(s.sense.Word, " ()[]"))
	isProfit, isCost := grid.ProfitWord().MatchString(label), costWord().MatchString(label)
	switch {
	case s.sense.Unclear:
		return s.failAt(first, "%s says both max and min; put the one that is meant in a cell of its own", quoted)
	case title.IsVerb && !s.sense.IsVerb && title.Minimize != s.sense.Minimize:
		return s.failAt(first, "%s and the title disagree on max and min; "+
			"put the one that is meant in a cell of its own", quoted)
	case s.sense.Disputed:
		s.Notef("objectives", first.Line, "%s says both max and min, and %s is taken for the sense", quoted, word)
	case isProfit != isCost && isProfit == s.sense.Minimize, limitWord().MatchString(label) && !s.sense.IsVerb:
		s.Notef("objectives", first.Line, "%s is taken for the objective, and %s for its sense; "+
			"if that is wrong, write max or min in a cell beside the objective's numbers", quoted, word)
	}
	return nil
}

// claimOf says how strongly a row claims to be the objective, and with which sense.
func (s *sheet) claimOf(i int, title grid.Sense) (int, grid.Sense) {
	row := s.grid[i]
	isEquation := s.roles[i] == constraintRow && s.isEquation(row)
	if s.roles[i] != unknownRow && !isEquation {
		return noClaim, grid.Sense{}
	}
	row = slices.Clone(row)
	for j := range row {
		if row[j].IsText() && s.units[j] {
			row[j] = grid.Cell{}
		}
	}
	label := row.Label()
	if boundLabel().MatchString(label) {
		return noClaim, grid.Sense{}
	}
	mark := s.markIn(row, isEquation)
	if mark.Word != "" {
		return byMark, mark
	}
	named := grid.SenseOf(label)
	isObjective := named.IsVerb || grid.ObjectiveWord().MatchString(label)
	switch {
	case named.Word == "" && title.Word != "" && !isEquation && row.Count(grid.Cell.IsNumber) > 1 &&
		(isObjective || label == "" && !row.Only(grid.Cell.IsNumber).IsNumbering()):
		return byTitle, title
	case named.Word == "":
		return noClaim, named
	case isEquation && grid.ObjectiveAlone().MatchString(named.From(label)):
		return byWord, named
	case isEquation:
		return byEquation, named
	case isObjective:
		return byName, named
	}
	return byWord, named
}

// markIn finds max or min in the place of a row's relation, after its numbers, or by itself after its name.
// A row with = may be a constraint whose unit is "min", so there the mark must stand in the place of the limit.
func (s *sheet) markIn(row grid.Cells, isEquation bool) grid.Sense {
	for j, c := range slices.Backward(row) {
		isPastLimit := len(s.relations) == 1 && s.limitsFollow && j > s.relations[0]+1
		if isPastLimit && c.Text == "min" && grid.SenseOf(row[:j].String()).Word != "" {
			continue // the unit of a row whose sense is stated already
		}
		mark := grid.SenseOf(grid.Unquoted(c.Text))
		isLast := !row[j:].Any(grid.Cell.IsNumber)
		isPlaced := isLast || slices.Contains(s.relations, j) || c.IsMark() && row[:j].Any(grid.Cell.IsText)
		if isEquation {
			isPlaced = isLast && (j == s.relations[0]+1 || j == row.UsedLength()-1 &&
				!row[:s.relations[0]].Any(grid.Cell.IsNumber))
		}
		if mark.Word != "" && isPlaced {
			return mark
		}
	}
	return grid.Sense{}
}

// isEquation reports whether a row ends like an objective that is written as an equation: with = and then a
// zero, its total, a word or nothing.
func (s *sheet) isEquation(row grid.Cells) bool {
	if len(s.relations) != 1 {
		return false
	}
	j := s.relations[0]
	r, beside, _ := grid.ReadRelation(row[j].Text)
	after := row[j+1:].Only(grid.Cell.IsNumber)
	if r == model.AtLeast && after == nil && row[j+1:].Any(grid.Cell.IsMark) {
		return row[j].Text == "=>" // an arrow
	}
	if r != model.Equal || !row[j].With(beside).IsZero() {
		return false
	}
	if !s.limitsFollow && beside == "" {
		return j > 0 && (row[j-1].IsZero() || row[j-1].IsMark()) || row[j:].Any(grid.Cell.IsMark)
	}
	return after == nil || after[len(after)-1].IsZero() || s.isTotal(after[0], row)
}

// senseInRemarks returns the sense that titles and headings agree on, as in "Maximize" or "Total cost (min)".
func (s *sheet) senseInRemarks() (agreed grid.Sense) {
	for _, c := range s.remarks {
		found := grid.StatedSense(c.Text)
		if found.Word == "" || found.Disputed || c.IsMark() && !found.IsVerb { // a lone Max heads a column of limits
			continue
		}
		if agreed.Word != "" && agreed.Minimize != found.Minimize {
			return grid.Sense{}
		}
		agreed = found
	}
	return agreed
}
