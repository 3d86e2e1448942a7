package cplex

import (
	"strings"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/notes/english"
)

// noteDoubtfulNames notes each name that LP reads as a new variable where its author may have meant otherwise.
func noteDoubtfulNames(m *model.Model) {
	used, spelt := map[int]bool{}, map[string]string{}
	for _, row := range append([]*model.Row{&m.Objective}, m.Constraints...) {
		for variable := range row.Terms {
			used[variable] = true
		}
	}
	for index, v := range m.Variables {
		doubt, folded := "", strings.ToLower(v.Name)
		_, joined := m.Index(v.Name[:max(strings.IndexAny(v.Name, "/,"), 0)])
		switch {
		case joined || strings.Count(v.Name, "(") != strings.Count(v.Name, ")"):
			doubt = "LP has no brackets, division or lists, and takes their signs for part of a name"
		case spelt[folded] != "":
			doubt = "it differs from " + english.Quote(spelt[folded]) + " only in its capitals"
		case !used[index]:
			doubt = "it is in no constraint and not in the objective"
		}
		spelt[folded] = v.Name
		if doubt != "" {
			m.Notef("doubtful names", v.Line, "%s is read as a variable of its own; %s", english.Quote(v.Name), doubt)
		}
	}
}
