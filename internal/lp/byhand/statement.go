package byhand

import (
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

// State describes the problem that a deck holds. The legend may be nil.
func State(p *exact.Problem, names *legend.Legend) Statement {
	verb, extreme, opposite := "Maximize", "large", "small"
	if p.Minimizes {
		verb, extreme, opposite = "Minimize", "small", "large"
	}
	bottom, last := p.Constraints(), p.Activities()

	activities := make([]string, last)
	for j := range activities {
		activities[j] = "x" + names.Describe(p.ColumnLabels[j])
	}
	s := Statement{Constraints: make([]string, bottom)}
	s.Words = fmt.Sprintf("Choose how much to do of %s so that the objective, row %s, is as %s as possible. ",
		english.List(activities, "and"), names.Describe(p.RowLabels[bottom]), extreme)
	s.Words += "No amount may be negative, and every constraint below must hold."
	if names != nil && names.Negated {
		s.Words += " The objective is the negative of the model's, which is thus made as " + opposite + " as possible."
	}

	objective := p.A[bottom]
	if p.Minimizes {
		objective = negated(objective)
	}
	s.Objective = verb + " " + sum(objective[:last], p.ColumnLabels, objective[last])
	for i, row := range p.A[:bottom] {
		s.Constraints[i] = names.Describe(p.RowLabels[i]) + ": " + inequality(row, p.ColumnLabels)
	}
	return s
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
