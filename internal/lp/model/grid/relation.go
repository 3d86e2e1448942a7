package grid

import (
	"strings"

	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/model"
)

var (
	relationSign  = lazy.Regexp(`(?i)^([<>=] ?=|= ?[<>]|[<>=]|at most|at least)\s*([^a-z<>=]*|[-+0-9.]+e[-+]?[0-9]+)$`)
	limitThenSign = lazy.Regexp(`^([-+.,0-9]+) *([<>]=?)$`)
	relationWords = map[string]model.Relation{
		"at most": model.AtMost, "le": model.AtMost, "leq": model.AtMost, "lte": model.AtMost, "less than or equal to": model.AtMost,
		"at least": model.AtLeast, "ge": model.AtLeast, "geq": model.AtLeast, "gte": model.AtLeast, "greater than or equal to": model.AtLeast,
		"exactly": model.Equal, "equal": model.Equal, "equals": model.Equal, "eq": model.Equal, "equal to": model.Equal,
	}
)

// ReadRelation reads a cell like "<=", "at most", "≥ 12" or "12 <=", and returns any limit in it.
func ReadRelation(text string) (r model.Relation, limit string, ok bool) {
	text = strings.ToLower(Unquoted(text))
	match := relationSign().FindStringSubmatch(text)
	if match != nil {
		r, ok = relationWords[match[1]]
		if !ok {
			r = model.RelationSigns[strings.ReplaceAll(match[1], " ", "")]
		}
		return r, match[2], true
	}
	match = limitThenSign().FindStringSubmatch(text)
	if match != nil {
		return -model.RelationSigns[match[2]], match[1], true
	}
	r, ok = relationWords[strings.ReplaceAll(text, "-", " ")]
	return r, "", ok
}
