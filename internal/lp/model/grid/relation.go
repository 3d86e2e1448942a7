package grid

import (
	"strings"

	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/model"
)

// The relations in words.
const (
	atMostWords  = `at most|no more than|not more than|less than or equal(?: to)?|le|leq|lte`
	atLeastWords = `at least|no less than|not less than|greater than or equal(?: to)?|ge|geq|gte`
	equalWords   = `exactly|equal to|equals|equal|eq`

	anyLimit = `([^a-z<>=]*|[-+0-9.]+e[-+]?[0-9]+)`
)

var (
	signThenLimit = lazy.Regexp(`^([<>=] ?=|= ?[<>]|[<>=])\s*` + anyLimit + `$`)
	limitThenSign = lazy.Regexp(`^([-+.,]*[0-9][.,0-9]*) *([<>]=?)$`)
	inWords       = lazy.Regexp(`^(?:(` + strings.ReplaceAll(atMostWords, " ", "[ -]") + `)|(` +
		strings.ReplaceAll(atLeastWords, " ", "[ -]") + `)|` + equalWords + `)\s*` + anyLimit + `$`)
	wideSigns = strings.NewReplacer("＜", "<", "＞", ">", "＝", "=")
)

// ReadRelation reads a cell like "<=", "at most", "≥ 12" or "12 <=", and returns any limit in it.
func ReadRelation(text string) (r model.Relation, limit string, ok bool) {
	text = wideSigns.Replace(strings.ToLower(Unquoted(text)))
	match := signThenLimit().FindStringSubmatch(text)
	if match != nil {
		return model.RelationSigns[strings.ReplaceAll(match[1], " ", "")], match[2], true
	}
	match = limitThenSign().FindStringSubmatch(text)
	if match != nil {
		return -model.RelationSigns[match[2]], match[1], true
	}
	match = inWords().FindStringSubmatch(text)
	if match == nil {
		return model.Equal, "", false
	}
	// Only a phrase may have a limit after it, since "le 1" or "eq1" is likelier to be the name of a row.
	phrase, limit := match[1]+match[2], match[3]
	if limit != "" && !strings.ContainsAny(phrase, " -") {
		return model.Equal, "", false
	}
	switch {
	case match[1] != "":
		r = model.AtMost
	case match[2] != "":
		r = model.AtLeast
	}
	return r, limit, true
}
