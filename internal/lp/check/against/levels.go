package against

import (
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/notes/english"
)

// levels returns a solution's level for each activity of the deck. Without an optimum it checks only the names.
func (s *solution) levels(report *check.Report, names namings) ([]figure, error) {
	variables, err := s.variables(report, names)
	if err != nil || s.outcome != emulator.Optimal {
		return nil, err
	}
	levels := make([]figure, report.Problem.Activities())
	for i, column := range s.columns {
		variable := variables[i]
		switch {
		case variable >= len(levels):
			s.hasRows = true
		case variable < 0:
		case levels[variable].line != 0:
			return nil, s.fail(column.line, "%s has a value already, on line %d",
				english.Quote(column.name), levels[variable].line)
		default:
			if levels[variable], err = s.figure(column); err != nil {
				return nil, err
			}
		}
	}
	for _, v := range report.Model.Variables {
		level := levels[v.Column]
		if level.line == 0 && s.coverage == allColumns {
			return nil, s.failAtEnd("the file ends here, and has given no level for activity %s",
				report.Legend.Describe(report.Problem.Label(v.Column)))
		}
		// The deck has a second column for what a free variable is below zero.
		if v.Negative >= 0 && level.value < 0 && levels[v.Negative].line == 0 {
			level.value = -level.value
			levels[v.Column], levels[v.Negative] = figure{line: level.line}, level
		}
	}
	return levels, nil
}

// variables returns what each of the file's columns stands for.
func (s *solution) variables(report *check.Report, names namings) ([]int, error) {
	nameless := len(s.columns) > 0 && s.columns[0].name == ""
	if nameless || hasCoinsOwnNames(s.columns) && names[0].count(s.columns) < len(s.columns) {
		return s.variablesByPosition(report)
	}
	var variables []int
	for _, column := range s.columns {
		variable, ok := names.find(column.name)
		if !ok {
			hint := "is this the answer to another model?"
			if report.Legend == nil {
				hint = "to use a model's names, check the model itself, or give the deck's --legend"
			}
			return nil, s.fail(column.line, "the deck has nothing named %s; %s", english.Quote(column.name), hint)
		}
		variables = append(variables, variable)
	}
	return variables, nil
}

// variablesByPosition tells the model as posed from its export by the count of columns.
// Where the two have the same count, they have the same columns.
func (s *solution) variablesByPosition(report *check.Report) ([]int, error) {
	p := report.Problem
	var posed, exported []int
	for _, v := range report.Model.Variables {
		posed = append(posed, v.Column)
	}
	for j := range p.Activities() {
		exported = append(exported, j)
	}
	if objectiveConstant(p) != 0 {
		exported = append(exported, theConstant)
	}
	last, order := s.columns[len(s.columns)-1], posed
	if s.coverage == allColumns && last.position == len(exported) {
		order = exported
	}
	if last.position > len(order) || s.coverage == allColumns && last.position < len(order) {
		return nil, s.fail(last.line, "the file has %s without names, and the model has %d; "+
			"is this the answer to another model?", english.Count(last.position, "column"), len(order))
	}
	var variables []int
	for _, column := range s.columns {
		variables = append(variables, order[column.position-1])
	}
	return variables, nil
}
