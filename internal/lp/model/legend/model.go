package legend

import (
	"math/big"
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/lp/exact"
)

// The endings that punching adds to a name when one thing in a model takes two rows or two columns.
// Stored legends have them, so they must not change.
const (
	NegativeSuffix = " (negative part)"
	AtMostSuffix   = " (at most)"
	AtLeastSuffix  = " (at least)"
)

// Model is a deck's problem as it was posed before it was punched: in its own sense, with a free
// variable as one variable, and a two-sided constraint as one constraint. Names may be empty.
type Model struct {
	Objective string
	Minimize  bool
	// Negated says that the deck's objective row is the negative of the model's objective.
	Negated     bool
	Variables   []Variable
	Constraints []Constraint
}

// Variable is an activity of the model. Column and Negative are variables of the [exact.Problem].
type Variable struct {
	Name   string
	Column int
	// Negative is the column that is subtracted from the first, or -1 if the variable cannot be negative.
	Negative int
}

// Constraint is a constraint of the model, or a bound on a variable.
type Constraint struct {
	Name string
	// Sides has one side, or an upper and then a lower one.
	Sides []Side
}

// Side is one limit of a constraint, and one row of the deck.
type Side struct {
	Slack     int // a variable of the [exact.Problem]
	Direction Direction
	Limit     *big.Rat // nil if the direction is not known
}

// Model undoes the punching of a problem. Without a legend, the model is the deck as it stands.
func (l *Legend) Model(p *exact.Problem) *Model {
	negated := l.IsNegated()
	return &Model{
		Objective:   l.Name(p.RowLabels[p.Constraints()]),
		Minimize:    p.Minimizes != negated,
		Negated:     negated,
		Variables:   l.variables(p),
		Constraints: l.constraints(p),
	}
}

func (l *Legend) variables(p *exact.Problem) (variables []Variable) {
	for j := 0; j < p.Activities(); j++ {
		v := Variable{Name: l.Name(p.Label(j)), Column: j, Negative: -1}
		if j+1 < p.Activities() && l.hasSuffix(p.Label(j+1), NegativeSuffix) && mirrorsNextColumn(p, j) {
			j++
			v.Negative = j
		}
		variables = append(variables, v)
	}
	return variables
}

func (l *Legend) constraints(p *exact.Problem) (constraints []Constraint) {
	for i := 0; i < p.Constraints(); i++ {
		entry := l.entry(p.RowLabels[i])
		c := Constraint{entry.Name, []Side{side(p, i, entry.Limit)}}
		name, isUpper := strings.CutSuffix(entry.Name, AtMostSuffix)
		if isUpper && i+1 < p.Constraints() && l.hasSuffix(p.RowLabels[i+1], AtLeastSuffix) && mirrorsNextRow(p, i) {
			c = Constraint{name, []Side{side(p, i, AtMost), side(p, i+1, AtLeast)}}
			i++
		}
		constraints = append(constraints, c)
	}
	return constraints
}

func (l *Legend) hasSuffix(label int, suffix string) bool {
	return strings.HasSuffix(l.Name(label), suffix)
}

func side(p *exact.Problem, row int, direction Direction) Side {
	s := Side{Slack: p.Activities() + row, Direction: direction}
	constant := p.A[row][p.Activities()]
	switch direction {
	case AtMost:
		s.Limit = constant
	case AtLeast:
		s.Limit = exact.Neg(constant)
	}
	return s
}

// The numbers are checked as well as the names, since a model may use such names for itself.

func mirrorsNextColumn(p *exact.Problem, j int) bool {
	return !slices.ContainsFunc(p.A, func(row []*big.Rat) bool { return !opposite(row[j], row[j+1]) })
}

func mirrorsNextRow(p *exact.Problem, i int) bool {
	return slices.EqualFunc(p.A[i][:p.Activities()], p.A[i+1][:p.Activities()], opposite)
}

func opposite(a, b *big.Rat) bool { return a.Cmp(exact.Neg(b)) == 0 }

// Own turns a value of the deck's objective row into the model's objective, and back.
func (m *Model) Own(objective *big.Rat) *big.Rat {
	if m.Negated {
		return exact.Neg(objective)
	}
	return objective
}

// Level returns the variable's level, given the levels of the deck's variables.
func (v Variable) Level(levels []*big.Rat) *big.Rat {
	if v.Negative < 0 {
		return levels[v.Column]
	}
	return new(big.Rat).Sub(levels[v.Column], levels[v.Negative])
}

// IsEquality reports whether the constraint has two sides with the same limit.
func (c Constraint) IsEquality() bool {
	return len(c.Sides) == 2 && c.Sides[0].Limit.Cmp(c.Sides[1].Limit) == 0
}

// Fits reports whether the legend names the labels of the problem, and no others.
func (l *Legend) Fits(p *exact.Problem) bool {
	var named []int
	for _, entry := range l.Labels {
		named = append(named, entry.Label)
	}
	labels := slices.Concat(p.RowLabels, p.ColumnLabels[:p.Activities()])
	slices.Sort(named)
	slices.Sort(labels)
	return slices.Equal(named, slices.Compact(labels))
}
