package grid

import (
	"strings"

	"github.com/lp68/lp68/internal/lazy"
)

var (
	senseWord = lazy.Regexp(`(?i)(?:^|[\s(\[])(max|min)(imi[sz]\pL+|imieren|imum)?\b\.?[)\]!]?:?`)
	// minutes matches the words before a "min" that is a unit of time.
	minutes = lazy.Regexp(`(?i)(\b(per|pro|par|a|an|each|every|in|one)|[0-9]|/)[ (]*$`)
	// circumstance matches the words before a max or min that describes something else, as in "cost at max load".
	circumstance = lazy.Regexp(`(?i)\pL.*\b(at|with|under|above|below|if|when)( the)? *$`)
)

// Sense is what a text says about the direction of the objective.
type Sense struct {
	Minimize bool
	Word     string // as it stands in the text, or empty if the text does not say
	IsVerb   bool   // "maximize" can only mean the objective, while "max" may be a bound
	Disputed bool   // the text has the other word as well
	Unclear  bool   // and neither outweighs the other
}

// SenseOf finds max or min in a text. Where it has both, a verb counts first, then a "max" in brackets or at
// the end, then the opening word.
func SenseOf(text string) Sense {
	var best Sense
	bestWeight, disputed := -1, false
	for _, at := range senseWord().FindAllStringSubmatchIndex(text, -1) {
		found := Sense{Minimize: strings.EqualFold(text[at[2]:at[3]], "min"), Word: text[at[0]:at[1]]}
		ending := strings.ToLower(text[at[3]:max(at[3], at[5])])
		found.IsVerb = ending != "" && ending != "imum"
		isMinutes := found.Minimize && ending == "" && minutes().MatchString(text[:at[2]])
		if isMinutes || !found.IsVerb && at[1] < len(text) && circumstance().MatchString(text[:at[2]]) {
			continue
		}
		weight := 0
		switch {
		case found.IsVerb:
			weight = 3
		case !found.Minimize && (strings.ContainsAny(found.Word, "([") || at[1] == len(text)):
			weight = 2
		case at[0] == 0:
			weight = 1
		}
		disputed = disputed || best.Word != "" && best.Minimize != found.Minimize
		if weight > bestWeight {
			best, bestWeight = found, weight
		}
	}
	best.Disputed, best.Unclear = disputed, disputed && bestWeight == 0
	return best
}

var (
	// statedLimit matches a max or min that speaks of something other than the objective.
	statedLimit = lazy.Regexp(`(?i)\b(max|min)(imum)?\.? +(of +)?([0-9]|suppl|demand|capacit|load)`)
	gainWord    = AnyWord(`profits?|margins?|revenues?|returns?|income|contribution|gains?|scores?|ratings?`)
	lossWord    = AnyWord(`costs?`)
	// onlyObjective matches a text that names the objective and nothing else, up to any formula.
	onlyObjective = lazy.Regexp(`(?i)^(\W*\b(` + ObjectiveNouns + `|the|of|total|function|value|goal)\b)*\W*($|=)`)
)

// StatedSense is SenseOf for a title or a heading, where max may be a limit or somebody's name. The word counts
// if it is a verb, if nothing but the objective is named with it, or if the text speaks of what one would want
// that way: a profit for max, and a cost for min.
func StatedSense(text string) Sense {
	text = statedLimit().ReplaceAllString(Unquoted(text), "")
	found := SenseOf(text)
	rest := found.From(text)
	isGain, isLoss := gainWord().MatchString(rest), lossWord().MatchString(rest)
	switch {
	case found.IsVerb:
		other := SenseOf(rest)
		found.Unclear = other.IsVerb && other.Minimize != found.Minimize
		return found
	case !found.Disputed && (onlyObjective().MatchString(rest) || isGain != isLoss && isLoss == found.Minimize):
		return found
	}
	return Sense{}
}

// From returns a text without the word of the sense.
func (s Sense) From(text string) string {
	return strings.TrimSpace(strings.Replace(text, s.Word, "", 1))
}
