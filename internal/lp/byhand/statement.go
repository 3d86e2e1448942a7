package byhand

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/notes/english"
)

// Statement is a linear program in words and in algebra. All of it is plain text, to be escaped by whoever shows it.
type Statement struct {
	// Words is a paragraph that says what is to be chosen, and to what end.
	Words string `json:"words"`
	// Objective is like "Maximize 3 x1 + 2 x2".
	Objective string `json:"objective"`
	// Constraints are like "101 (land): 2 x1 + 3 x2 <= 24".
	Constraints []string `json:"constraints"`
}

// State describes the problem that a deck holds, with the objective as it is punched. The legend may be nil.
func State(p *exact.Problem, names *legend.Legend) Statement {
	s := state(p, names, false)
	if names.IsNegated() {
		_, extreme := direction(!p.Minimizes)
		s.Words += " The objective is the negative of the model's, which is thus made as " + extreme + " as possible."
	}
	return s
}

// StateAsPosed is like [State], but gives the model's own objective where the deck holds its negative.
func StateAsPosed(p *exact.Problem, names *legend.Legend) Statement {
	isNegated := names.IsNegated()
	s := state(p, names, isNegated)
	if isNegated {
		verb, _ := direction(p.Minimizes)
		s.Words += fmt.Sprintf(" The program can only %s, so row %d holds the objective's negative.",
			strings.ToLower(verb), p.RowLabels[p.Constraints()])
	}
	return s
}

func direction(minimizes bool) (verb, extreme string) {
	if minimizes {
		return "Minimize", "small"
	}
	return "Maximize", "large"
}

// state describes the deck's problem or, if reversed, the same problem with the opposite objective.
func state(p *exact.Problem, names *legend.Legend, reversed bool) Statement {
	minimizes := p.Minimizes != reversed
	verb, extreme := direction(minimizes)
	bottom, last := p.Constraints(), p.Activities()

	goal := "the objective, row " + names.Describe(p.RowLabels[bottom]) + ","
	if reversed {
		goal = cmp.Or(english.Printable(names.Name(p.RowLabels[bottom]), 60), "the objective")
	}
	s := Statement{Constraints: make([]string, bottom)}
	s.Words = fmt.Sprintf("Choose how much to do of %s so that %s is as %s as possible. ",
		activities(p.ColumnLabels[:last], names), goal, extreme)
	s.Words += "No amount may be negative, and every constraint below must hold."

	objective := p.A[bottom]
	if minimizes {
		objective = negated(objective)
	}
	s.Objective = verb + " " + sum(objective[:last], p.ColumnLabels, objective[last])
	for i, row := range p.A[:bottom] {
		s.Constraints[i] = names.Describe(p.RowLabels[i]) + ": " + inequality(row, p.ColumnLabels)
	}
	return s
}

// activities lists the activities. Many in a row are given as a range, unless that would hide their names.
func activities(labels []int, names *legend.Legend) string {
	const maxListed = 4
	isRange := len(labels) > maxListed
	list := make([]string, len(labels))
	for j, label := range labels {
		list[j] = "x" + names.Describe(label)
		isRange = isRange && label == labels[0]+j && names.Name(label) == ""
	}
	if isRange {
		return list[0] + " to " + list[len(list)-1]
	}
	return english.List(list, "and")
}

// inequality rewrites "row >= 0" as people write it, with a constant on the right that is not negative.
func inequality(row []*big.Rat, labels []int) string {
	terms, constant := row[:len(row)-1], row[len(row)-1]
	anyNegative := slices.ContainsFunc(terms, func(x *big.Rat) bool { return x.Sign() < 0 })
	if constant.Sign() < 0 || constant.Sign() == 0 && !anyNegative {
		return sum(terms, labels, new(big.Rat)) + " >= " + exact.Plain(exact.Neg(constant))
	}
	return sum(negated(terms), labels, new(big.Rat)) + " <= " + exact.Plain(constant)
}

// sum writes a linear expression like "3 x1 - x2 + 5".
func sum(coefficients []*big.Rat, labels []int, constant *big.Rat) string {
	var terms []string
	for j, coefficient := range coefficients {
		symbol := "x" + strconv.Itoa(labels[j])
		number := exact.Plain(coefficient)
		switch number {
		case "0":
		case "1":
			terms = append(terms, symbol)
		case "-1":
			terms = append(terms, "-"+symbol)
		default:
			terms = append(terms, number+" "+symbol)
		}
	}
	if constant.Sign() != 0 || len(terms) == 0 {
		terms = append(terms, exact.Plain(constant))
	}
	return strings.ReplaceAll(strings.Join(terms, " + "), " + -", " - ")
}

func negated(row []*big.Rat) []*big.Rat {
	result := make([]*big.Rat, len(row))
	for j, x := range row {
		result[j] = exact.Neg(x)
	}
	return result
}
