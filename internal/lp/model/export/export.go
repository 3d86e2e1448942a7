// Package export writes a deck's problem for today's solvers and spreadsheets.
package export

import (
	"encoding/csv"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/model/legend"
)

// line is a constraint or the objective, as people write it.
type line struct {
	name         string
	coefficients []*big.Rat
	relation     string // <= or >=; max or min for the objective
	limit        *big.Rat
}

// lines undoes the set-up. A slack a·x + b is written -a·x <= b or, where that reads better, a·x >= -b.
func lines(p *exact.Problem, names Names) (objective line, constraints []line) {
	n := p.Activities()
	for i, row := range p.A[:p.Constraints()] {
		l := line{names.Variables[n+i], row[:n], ">=", exact.Neg(row[n])}
		if row[n].Sign() >= 0 {
			l = line{l.name, nil, "<=", row[n]}
			for _, x := range row[:n] {
				l.coefficients = append(l.coefficients, exact.Neg(x))
			}
		}
		constraints = append(constraints, l)
	}
	var own []*big.Rat
	for _, x := range p.A[p.Constraints()] {
		own = append(own, p.Shown(p.Constraints(), x))
	}
	objective = line{names.Objective, own[:n], "max", own[n]}
	if p.Minimizes {
		objective.relation = "min"
	}
	return objective, constraints
}

// withConstantColumn moves the objective's constant into a column, since
// solvers cannot read one in LP, and disagree on its sign in MPS.
func withConstantColumn(objective *line, p *exact.Problem, names Names) (columns []string) {
	columns = slices.Clone(names.Variables[:p.Activities()])
	if objective.limit.Sign() != 0 {
		objective.coefficients = append(slices.Clone(objective.coefficients), objective.limit)
		columns = append(columns, names.Constant)
	}
	return columns
}

// LP returns the problem in CPLEX LP format.
func LP(p *exact.Problem, known *legend.Legend) string {
	names := SolverNames(p, known)
	objective, constraints := lines(p, names)
	columns := withConstantColumn(&objective, p, names)
	var out strings.Builder
	// The objective lists its zeros too, which keeps the columns in order.
	fmt.Fprintf(&out, "%s\n%s\nSubject To\n", objective.sense(), objective.sum(columns, true))
	for _, l := range constraints {
		fmt.Fprintf(&out, "%s %s %s\n", l.sum(columns, false), l.relation, exact.Plain(l.limit))
	}
	if len(columns) > p.Activities() {
		fmt.Fprintf(&out, "Bounds\n %s = 1\n", names.Constant)
	}
	return out.String() + "End\n"
}

func (l *line) sense() string {
	return map[string]string{"max": "Maximize", "min": "Minimize"}[l.relation]
}

func (l *line) sum(columns []string, withZeros bool) string {
	const wrap = 78
	text := " " + l.name + ":"
	width, terms := len(text), 0
	for j, x := range l.coefficients {
		if x.Sign() == 0 && !withZeros && (terms > 0 || j < len(l.coefficients)-1) {
			continue
		}
		term := fmt.Sprintf(" + %s %s", exact.Plain(x), columns[j])
		term = strings.Replace(term, "+ -", "- ", 1)
		if terms == 0 {
			term = strings.TrimPrefix(term, " +")
		}
		width += len(term)
		if width > wrap && terms > 0 {
			text, width = text+"\n  ", len(term)+2
		}
		text, terms = text+term, terms+1
	}
	return text
}

// MPS returns the problem in MPS. While no name has over eight characters, it
// is in the fixed form and the free form at once.
func MPS(p *exact.Problem, known *legend.Legend) string {
	names := SolverNames(p, known)
	objective, constraints := lines(p, names)
	columns := withConstantColumn(&objective, p, names)
	var out strings.Builder
	card := func(code, first, second string, value *big.Rat) {
		fmt.Fprintf(&out, " %-2s %-8s  %-8s  %12s\n", code, first, second, exact.Plain(value))
	}
	// GLPK refuses an OBJSENSE section, so the sense can only be a comment.
	fmt.Fprintf(&out, "*SENSE:%s\nNAME          LP68\nROWS\n N  %s\n", objective.sense(), objective.name)
	for _, l := range constraints {
		fmt.Fprintf(&out, " %s  %s\n", map[string]string{"<=": "L", ">=": "G"}[l.relation], l.name)
	}
	out.WriteString("COLUMNS\n")
	for j, column := range columns {
		card("", column, objective.name, objective.coefficients[j])
		for _, l := range constraints {
			if j < len(l.coefficients) && l.coefficients[j].Sign() != 0 {
				card("", column, l.name, l.coefficients[j])
			}
		}
	}
	out.WriteString("RHS\n")
	for _, l := range constraints {
		card("", "RHS", l.name, l.limit)
	}
	if len(columns) > p.Activities() {
		out.WriteString("BOUNDS\n")
		card("FX", "BND", names.Constant, big.NewRat(1, 1))
	}
	return out.String() + "ENDATA\n"
}

// CSV returns the problem as a table that lp68 punch reads.
func CSV(p *exact.Problem, known *legend.Legend) string {
	names := newNames(p, known, sheetName)
	objective, constraints := lines(p, names)
	header := slices.Concat([]string{"name"}, names.Variables[:p.Activities()], []string{"relation", "limit"})
	table := [][]string{header}
	for _, l := range append(constraints, objective) {
		row := []string{l.name}
		for _, x := range l.coefficients {
			row = append(row, exact.Plain(x))
		}
		table = append(table, append(row, l.relation, exact.Plain(l.limit)))
	}
	var out strings.Builder
	_ = csv.NewWriter(&out).WriteAll(table) // a Builder takes everything
	return out.String()
}
