package model

import (
	"regexp"
	"strings"

	"github.com/lp68/lp68/internal/lazy"
)

// This file has every word that gives a cell, a row or a column of a table its meaning.

// anyWord matches a text that has one of the words.
func anyWord(words string) func() *regexp.Regexp { return lazy.Regexp(`(?i)\b(?:` + words + `)\b`) }

// wholly matches a text that is one of the words, perhaps with a colon or a remark in brackets after it.
func wholly(words string) func() *regexp.Regexp {
	return lazy.Regexp(`(?i)^(?:` + words + `)[.:]?(?: *[(\[].*[)\]])?$`)
}

// onlyWords matches a text that has nothing but the words.
func onlyWords(words string) func() *regexp.Regexp { return wholly(`(?:(?:` + words + `)\b[ .]*)+`) }

// The headings of columns.
var (
	nameHeading = wholly(`name|row|constraint|resource|no|nr|id|#`)
	unitHeading = wholly(`units?( of measure\w*)?|uom|measure|einheit|unité|unidad|` +
		`notes?|comments?|remarks?|description`)
	// rhsHeading can only be the limits, while limitHeading could also name an activity.
	rhsHeading   = wholly(`r\.?h\.?s|right[ -].*side`)
	limitHeading = lazy.Regexp(`(?i)^b$|^right|\b(rhs|limit|avail|capacit|bound|require|supply|stock|level|constant)`)
	limitAlone   = wholly(`rhs|limits?|level|available|capacity|supply|required|requirements?|demand|need`)
	lowerHeading = wholly(`(min|minimum|lower)\.?( (` + boundNouns + `))?|lb|at least`)
	upperHeading = wholly(`(max|maximum|upper)\.?( (` + boundNouns + `))?|ub|at most`)

	// A spreadsheet solver's sheet has a column with the sum of each row. The first headings are sure signs of it,
	// the second are as likely to be an activity, and the third need the numbers to bear them out.
	sumHeading      = wholly(`totals?|l\.?h\.?s|sum|summe|sumproduct|usage|left[ -].*side|total .*|.* used`)
	doubtfulHeading = wholly(`used|amount|actual|value`)
	sumWord         = anyWord(sumWords)
	sumWordsAlone   = onlyWords(sumWords + `|resources?|nutrients?|hours|quantity|qty|units`)
	resultWord      = anyWord(`slack|surplus|unused|left|leftover|remaining|spare|excess|shadow|dual|difference`)
)

const (
	boundNouns = `bounds?|limits?|level|value|amount|required|requirement|allowed|available|intake`
	sumWords   = `totals?|used?|amount|actual|value|provided|supplied|consumed|consumption|achieved|obtained|` +
		`delivered|intake|result|calculated|computed|utili[sz]ed|spent|needed|required|current`
	objectiveNouns = `objective|obj|z|profits?|costs?|margins?|revenues?|returns?|income|contribution|gain`
)

// The labels of rows that have no relation.
var (
	objectiveWord  = anyWord(objectiveNouns)
	objectiveAlone = wholly(objectiveNouns)

	upperLabel = lazy.Regexp(`(?i)\b(max|maximum|ub|at most|up to|no more than|upper[ _-]?(bounds?|limits?))\b|^upper$`)
	// Further on in a label, "min" may be minutes.
	lowerLabel = lazy.Regexp(`(?i)^min\b|\b(minimum|lb$|at least|no less than|lower[ _-]?(bounds?|limits?))\b|^lower$`)
	boundLabel = wholly(`(upper|lower) bounds?`)

	// levelsLabel matches "Units made" but not "Units ordered".
	levelsLabel = onlyWords(`units?|number|no|quantity|quantities|qty|amounts?|values?|levels?|solution|results?|` +
		`answer|decisions?|variables?|vars?|changing|cells|optimal|optimum|trial|plan|production|activity|mix|x|` +
		`batches|servings|acres|hectares|of|to|make|made|produced?|buy|bought|plant|planted|how|many|much`)
)

// The cells of a row of bounds, and of a column of limits.
var (
	noLimitWord = wholly(`\+?(inf|infinity|infinite|∞)|none|no limit|unlimited|unbounded|n/?a`)
	freeWord    = wholly(`-(inf|infinity|∞)|free|urs|unrestricted`)
	limitInText = lazy.Regexp(`(?i)([<>]=?|\b(at most|at least|up to|max|min)\b\.?) *\p{Sc}?[0-9.]*[1-9]|` +
		`[0-9] *(<|>|max\b|or (less|more))`)
)

// The margins of a transportation table, and its corner.
var (
	supplyWord = anyWord(`suppl(y|ies)|capacit(y|ies)|availab(le|ility)|stocks?|output|production|inventory|` +
		`angebot|offre|oferta`)
	supplyAlone = wholly(`suppl(y|ies)`)
	demandWord  = anyWord(`demands?|demanded|requirements?|required|needs?|needed|orders?|` +
		`bedarf|nachfrage|demande|demanda`)
	profitWord    = anyWord(`profits?|revenues?|margins?`)
	cornerHeading = lazy.Regexp(`(?i)[/\\]|^(from|to|name|no\.?|#|costs?|times?|` +
		`(origin|source|plant|factory|mill|warehouse|worker|person|machine|operator|employee|agent|job|task|row)s?)$`)
)

var (
	relationSign  = lazy.Regexp(`(?i)^([<>=] ?=|= ?[<>]|[<>=]|at most|at least)\s*([^a-z<>=]*|[-+0-9.]+e[-+]?[0-9]+)$`)
	limitThenSign = lazy.Regexp(`^([-+.,0-9]+) *([<>]=?)$`)
	relationWords = map[string]relation{
		"at most": atMost, "le": atMost, "leq": atMost, "lte": atMost, "less than or equal to": atMost,
		"at least": atLeast, "ge": atLeast, "geq": atLeast, "gte": atLeast, "greater than or equal to": atLeast,
		"exactly": equal, "equal": equal, "equals": equal, "eq": equal, "equal to": equal,
	}
)

// readRelation reads a cell like "<=", "at most", "≥ 12" or "12 <=", and returns any limit in it.
func readRelation(text string) (r relation, limit string, ok bool) {
	text = strings.ToLower(unquoted(text))
	match := relationSign().FindStringSubmatch(text)
	if match != nil {
		r, ok = relationWords[match[1]]
		if !ok {
			r = relationSigns[strings.ReplaceAll(match[1], " ", "")]
		}
		return r, match[2], true
	}
	match = limitThenSign().FindStringSubmatch(text)
	if match != nil {
		return -relationSigns[match[2]], match[1], true
	}
	r, ok = relationWords[strings.ReplaceAll(text, "-", " ")]
	return r, "", ok
}

var (
	senseWord = lazy.Regexp(`(?i)(?:^|[\s(\[])(max|min)(imi[sz]\pL+|imieren|imum)?\b\.?[)\]!]?:?`)
	// minutes matches the words before a "min" that is a unit of time.
	minutes = lazy.Regexp(`(?i)(\b(per|pro|par|a|an|each|every|in|one)|[0-9]|/)[ (]*$`)
)

// sense is what a text says about the direction of the objective.
type sense struct {
	minimize bool
	word     string // as it stands in the text, or empty if the text does not say
	isVerb   bool   // "maximize" can only mean the objective, while "max" may be a bound
	disputed bool   // the text has the other word as well
	unclear  bool   // and neither outweighs the other
}

// senseOf finds max or min in a text. Where it has both, a verb counts first, then a "max" in brackets or at
// the end, then the opening word.
func senseOf(text string) sense {
	var best sense
	bestWeight, disputed := -1, false
	for _, at := range senseWord().FindAllStringSubmatchIndex(text, -1) {
		found := sense{minimize: strings.EqualFold(text[at[2]:at[3]], "min"), word: text[at[0]:at[1]]}
		ending := strings.ToLower(text[at[3]:max(at[3], at[5])])
		found.isVerb = ending != "" && ending != "imum"
		if found.minimize && ending == "" && minutes().MatchString(text[:at[2]]) {
			continue
		}
		weight := 0
		switch {
		case found.isVerb:
			weight = 3
		case !found.minimize && (strings.ContainsAny(found.word, "([") || at[1] == len(text)):
			weight = 2
		case at[0] == 0:
			weight = 1
		}
		disputed = disputed || best.word != "" && best.minimize != found.minimize
		if weight > bestWeight {
			best, bestWeight = found, weight
		}
	}
	best.disputed, best.unclear = disputed, disputed && bestWeight == 0
	return best
}

// from returns a text without the word of the sense.
func (s sense) from(text string) string {
	return strings.TrimSpace(strings.Replace(text, s.word, "", 1))
}
