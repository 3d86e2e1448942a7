package against

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/model/export"
)

// What a name may stand for, other than a variable of the deck's problem.
const (
	theObjective = -1
	theConstant  = -2 // the column that carries the objective's constant in an export
	ambiguous    = -3
)

// naming is one way to name a deck's variables.
type naming struct {
	exact map[string]int
	// loose goes by letters and digits alone, as solvers and modelling tools respell names.
	loose map[string]int
}

// namings are tried in order.
type namings []naming

// namingsOf returns the model's own names, those of an export with the legend, and those of one without.
func namingsOf(report *check.Report) namings {
	p := report.Problem
	posed := export.Names{Objective: report.Model.Objective}
	for variable := range report.Levels {
		posed.Variables = append(posed.Variables, report.Legend.Name(p.Label(variable)))
	}
	for _, c := range report.Model.Constraints {
		posed.Variables[c.Sides[0].Slack] = c.Name
	}
	var all namings
	for _, names := range []export.Names{posed, export.SolverNames(p, report.Legend), export.SolverNames(p, nil)} {
		all = append(all, newNaming(names, p.Activities()))
	}
	return all
}

// newNaming gives a name that is used twice to the activity, since only activities are compared.
func newNaming(names export.Names, activities int) naming {
	n := naming{map[string]int{}, map[string]int{}}
	add := func(index map[string]int, key string, variable int) {
		_, taken := index[key]
		switch {
		case key == "":
		case !taken:
			index[key] = variable
		case variable >= 0 && variable < activities:
			index[key] = ambiguous
		}
	}
	addBoth := func(name string, variable int) {
		add(n.exact, name, variable)
		add(n.loose, looseKey(name), variable)
	}
	for variable, name := range names.Variables {
		addBoth(name, variable)
	}
	addBoth(names.Objective, theObjective)
	addBoth(names.Constant, theConstant)
	return n
}

func looseKey(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKD.String(name))
}

// has reports whether some naming has the name, spelt just so.
func (all namings) has(name string) bool {
	return slices.ContainsFunc(all, func(n naming) bool { return n.has(name) })
}

func (all namings) find(name string) (variable int, ok bool) {
	for _, n := range all {
		if variable, ok := n.exact[name]; ok && variable != ambiguous {
			return variable, true
		}
	}
	key := looseKey(name)
	for _, n := range all {
		if variable, ok := n.loose[key]; ok {
			return variable, variable != ambiguous
		}
	}
	return 0, false
}

// bestFirst puts first the naming that knows most of a file's columns.
// That matters where one name means different things in two namings.
func (all namings) bestFirst(columns []entry) namings {
	sorted := slices.Clone(all)
	slices.SortStableFunc(sorted, func(a, b naming) int { return cmp.Compare(b.count(columns), a.count(columns)) })
	return sorted
}

func (n naming) has(name string) bool {
	_, ok := n.exact[name]
	return ok
}

func (n naming) count(columns []entry) (count int) {
	for _, column := range columns {
		if n.has(column.name) {
			count++
		}
	}
	return count
}
