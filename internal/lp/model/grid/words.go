package grid

import (
	"regexp"

	"github.com/lp68/lp68/internal/lazy"
)

// AnyWord matches a text that has one of the words.
func AnyWord(words string) func() *regexp.Regexp { return lazy.Regexp(`(?i)\b(?:` + words + `)\b`) }

// Wholly matches a text that is one of the words, perhaps with a colon or a remark in brackets after it.
func Wholly(words string) func() *regexp.Regexp {
	return lazy.Regexp(`(?i)^(?:` + words + `)[.:]?(?: *[(\[].*[)\]])?$`)
}

// ObjectiveNouns are the usual names of an objective, as a pattern.
const ObjectiveNouns = `objective|obj|z|profits?|costs?|margins?|revenues?|returns?|income|contribution|gain`

// The words that mean the same in every kind of table.
var (
	ObjectiveWord  = AnyWord(ObjectiveNouns)
	ObjectiveAlone = Wholly(ObjectiveNouns)
	ProfitWord     = AnyWord(`profits?|revenues?|margins?`)
	SupplyWord     = AnyWord(`suppl(y|ies)|capacit(y|ies)|availab(le|ility)|stocks?|output|production|inventory|` +
		`angebot|offre|oferta`)
)
