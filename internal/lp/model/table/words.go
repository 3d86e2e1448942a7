package table

import (
	"regexp"

	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/model/grid"
)

// This file has every word that gives a cell, a row or a column of a table its meaning.

// onlyWords matches a text that has nothing but the words.
func onlyWords(words string) func() *regexp.Regexp {
	return grid.Wholly(`(?:(?:` + words + `)\b[ .]*)+`)
}

// The headings of columns.
var (
	nameHeading = grid.Wholly(`name|row|constraint|resource|no|nr|id|#`)
	unitHeading = grid.Wholly(`units?( of measure\w*)?|uom|measure|einheit|unité|unidad|` +
		`notes?|comments?|remarks?|description`)
	// rhsHeading can only be the limits, while limitHeading could also name an activity.
	rhsHeading   = grid.Wholly(`r\.?h\.?s|right[ -].*side`)
	limitHeading = lazy.Regexp(`(?i)^b$|^right|\b(rhs|limit|avail|capacit|bound|require|supply|stock|level|constant)`)
	limitAlone   = grid.Wholly(`rhs|limits?|level|available|capacity|supply|required|requirements?|demand|need`)
	lowerHeading = grid.Wholly(`(min|minimum|lower)\.?( (` + boundNouns + `))?|lb|at least`)
	upperHeading = grid.Wholly(`(max|maximum|upper)\.?( (` + boundNouns + `))?|ub|at most`)

	// A spreadsheet solver's sheet has a column with the sum of each row. The first headings are sure signs of it,
	// the second are as likely to be an activity, and the third need the numbers to bear them out.
	sumHeading      = grid.Wholly(`totals?|l\.?h\.?s|sum|summe|sumproduct|usage|left[ -].*side|total .*|.* used`)
	doubtfulHeading = grid.Wholly(`used|amount|actual|value`)
	sumWord         = grid.AnyWord(sumWords)
	sumWordsAlone   = onlyWords(sumWords + `|resources?|nutrients?|hours|quantity|qty|units`)
	resultWord      = grid.AnyWord(`slack|surplus|unused|left|leftover|remaining|spare|excess|shadow|dual|difference`)
)

const (
	boundNouns = `bounds?|limits?|level|value|amount|required|requirement|allowed|available|intake`
	sumWords   = `totals?|used?|amount|actual|value|provided|supplied|consumed|consumption|achieved|obtained|` +
		`delivered|intake|result|calculated|computed|utili[sz]ed|spent|needed|required|current`
)

// The labels of rows that have no relation.
var (
	upperLabel = lazy.Regexp(`(?i)\b(max|maximum|ub|at most|up to|no more than|upper[ _-]?(bounds?|limits?))\b|^upper$`)
	// Further on in a label, "min" may be minutes.
	lowerLabel = lazy.Regexp(`(?i)^min\b|\b(minimum|lb$|at least|no less than|lower[ _-]?(bounds?|limits?))\b|^lower$`)
	boundLabel = grid.Wholly(`(upper|lower) bounds?`)

	// levelsLabel matches "Units made" but not "Units ordered".
	levelsLabel = onlyWords(`units?|number|no|quantity|quantities|qty|amounts?|values?|levels?|solution|results?|` +
		`answer|decisions?|variables?|vars?|changing|cells|optimal|optimum|trial|plan|production|activity|mix|x|` +
		`batches|servings|acres|hectares|of|to|make|made|produced?|buy|bought|plant|planted|how|many|much`)
)

// The cells of a row of bounds, and of a column of limits.
var (
	noLimitWord = grid.Wholly(`\+?(inf|infinity|infinite|∞)|none|no limit|unlimited|unbounded|n/?a`)
	freeWord    = grid.Wholly(`-(inf|infinity|∞)|free|urs|unrestricted`)
	limitInText = lazy.Regexp(`(?i)([<>]=?|\b(at most|at least|up to|max|min)\b\.?) *\p{Sc}?[0-9.]*[1-9]|` +
		`[0-9] *(<|>|max\b|or (less|more))`)
)
