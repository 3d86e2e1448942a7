package table

import (
	"regexp"

	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/model/grid"
)

// This file has the words that give a cell, a row or a column of a table its meaning.

// onlyWords matches a text that has nothing but the words.
func onlyWords(words string) func() *regexp.Regexp {
	return grid.Wholly(`(?:(?:` + words + `)\b[-> .=]*)+`)
}

// The headings of columns.
var (
	nameHeading   = grid.Wholly(`name|row|constraint|resource`)
	numberHeading = grid.Wholly(`no|nr|id|#`)
	unitHeading   = grid.Wholly(`units?( of measure\w*)?|uom|measure|per|einheit|unité|unidad|` +
		`notes?|comments?|remarks?|description`)

	// rhsHeading can only be the limits, while the other two could also name an activity.
	rhsHeading   = grid.Wholly(`r\.?h\.?s|right[ -].*side`)
	limitHeading = lazy.Regexp(`(?i)^b$|^right|\b(rhs|limit|avail|capacit|bound|require|supply|stock|level|constant)`)
	limitAlone   = grid.Wholly(`rhs|limits?|level|available|capacity|supply|required|requirements?|demand|need`)

	// lowerHeading and upperHeading are clear enough to stand for the relations of a table that has none.
	lowerHeading = grid.Wholly(`(min|minimum|lower)\.?([ _](` + boundNouns + `))*|lb|at least`)
	upperHeading = grid.Wholly(`(max|maximum|upper)\.?([ _](` + boundNouns + `))*|ub|at most`)
	likeLower    = lazy.Regexp(`(?i)^(min|minimum|lower)\b|^low$`)
	likeUpper    = lazy.Regexp(`(?i)^(max|maximum|upper)\b|^high$`)

	// A spreadsheet solver's sheet has a column with the sum of each row. sumHeading is a sure sign of it, and
	// doubtfulHeading is as likely to be an activity. sumWord needs the numbers to bear it out.
	sumHeading      = grid.Wholly(`totals?|l\.?h\.?s|sum|summe|sumproduct|usage|left[ -].*side|total .*|.* used`)
	doubtfulHeading = grid.Wholly(`used|amount|actual|value`)
	sumWord         = grid.AnyWord(sumWords + `|intake|result|current`)
	sumWordsAlone   = onlyWords(sumWords + `|resources?|nutrients?|hours|quantity|qty|units`)
	// usedHeading is sums that nobody would take for the limits, as they might a column headed Total.
	usedHeading = grid.Wholly(`(.* )?used|usage|actual|l\.?h\.?s`)
	resultWord  = grid.AnyWord(`slack|surplus|unused|left|leftover|remaining|spare|excess|shadow|dual|difference`)
)

const (
	boundNouns = `bounds?|limits?|level|value|amount|required|requirement|allowed|available|intake|` +
		`daily|per day|%|g|mg|kg`
	sumWords = `totals?|used?|amount|actual|value|provided|supplied|consumed|consumption|achieved|obtained|` +
		`delivered|calculated|computed|utili[sz]ed|spent|needed|required`
)

// The labels of rows that have no relation.
var (
	upperLabel = lazy.Regexp(`(?i)\b(max|maximum|ub|at most|up to|no more than|upper[ _-]?(bounds?|limits?))\b|` +
		`^upper$|<=\)?$`)
	// Further on in a label, "min" may be minutes.
	lowerLabel = lazy.Regexp(`(?i)^min\b|\b(minimum|lb$|at least|no less than|lower[ _-]?(bounds?|limits?))\b|` +
		`^lower$|>=\)?$`)
	boundLabel = grid.Wholly(`(upper|lower) bounds?`)
	signLabel  = grid.AnyWord(`signs?|domain`)
	// limitWord is seldom in the name of an objective.
	limitWord = grid.AnyWord(`demands?|orders?|requirements?|required|limits?|capacity|available`)
	costWord  = grid.AnyWord(`costs?`)

	totalLabel = onlyWords(grid.ObjectiveNouns + `|total|optimal|optimum|net|gross|value|function|of|the`)
	// levelsLabel matches "Units made" but not "Units ordered".
	levelsLabel = onlyWords(`units?|number|no|quantity|quantities|qty|amounts?|values?|levels?|solution|results?|` +
		`answer|decisions?|variables?|vars?|changing|cells|optimal|optimum|trial|plan|production|activity|mix|x|` +
		`batches|servings|acres|hectares|of|to|make|made|produced?|buy|bought|plant|planted|how|many|much`)
)

// The cells of a row of bounds, and of a column of limits.
var (
	noLimitWord = grid.Wholly(`\+?(inf|infinity|infinite|∞)|none|no limit|unlimited|unbounded|n/?a`)
	freeWord    = grid.Wholly(`-(inf|infinity|∞)|free|urs|unrestricted( in sign)?`)
	usualWord   = grid.Wholly(`non-?negative|positive|continuous|real`)
	integerWord = grid.Wholly(`int|integer`)
	binaryWord  = grid.Wholly(`bin|binary`)
	// A row like "Integer?,yes,no" asks its question in the label.
	kindWord = grid.AnyWord(`free|unrestr\w*|integer|binary`)
	yesWord  = grid.Wholly(`y|yes|true|x`)

	// limitInText matches a limit that is part of a longer text. "x >= 0" is none, since it holds anyway.
	limitInText = lazy.Regexp(`(?i)` +
		`([<>]=?|\b(at most|at least|up to|than|between|max|min)\b\.?) *\p{Sc}?[0-9.]*[1-9]|` + // at most 3
		`[0-9] *(<|>|max\b|or (less|more))|` + // 3 or less
		`[<>]= *\pL|` + // x <= y
		`^\S+ *= *[0-9.]+$|` + // x = 3
		`^\[[-0-9]`) // [0, 3]
)
