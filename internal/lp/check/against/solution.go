package against

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/model/export"
	"github.com/lp68/lp68/internal/notes/english"
)

// solution is a solver's answer for the exported model.
type solution struct {
	*source
	// outcome is empty if the solver found no optimum and did not say why.
	outcome    emulator.Outcome
	statusLine int
	levels     []figure // by activity; one that is not given is zero
	objective  *figure  // if stated
	wrongSense bool
	hasRows    bool

	names map[string]int // to a variable, or to one of the two below
}

const (
	theObjective = -1
	theConstant  = -2
)

// knownNames has what lp68 export calls things, with and without the legend.
func knownNames(report *check.Report) map[string]int {
	p := report.Problem
	known := map[string]int{"obj": theObjective}
	for _, names := range []export.Names{export.SolverNames(p, nil), export.SolverNames(p, report.Legend)} {
		known[strings.ToLower(names.Objective)], known[names.Objective], known[names.Constant] = theObjective, theObjective, theConstant
		for variable, name := range slices.Backward(names.Variables) {
			known[strings.ToLower(name)] = variable
		}
		for variable, name := range names.Variables {
			known[name] = variable
		}
	}
	for variable := range slices.Backward(report.Levels) {
		if name := report.Legend.Name(p.Label(variable)); name != "" {
			known[name] = variable
		}
	}
	return known
}

func (s *solution) find(name string) (variable int, known bool) {
	if variable, known = s.names[name]; !known {
		variable, known = s.names[strings.ToLower(name)]
	}
	if !known && strings.Contains(strings.ToLower(name), "objective") {
		return theObjective, true
	}
	return variable, known
}

var (
	glpsolStatus = lazy.Regexp(`^Status:\s+(.*)`)
	// SCIP adds a cost in brackets, and CBC a number before and a price after.
	solverExtras = lazy.Regexp(`\s*\(obj:.*\)$|^[0-9]+\s+(\pL\S*\s+\S+)\s+\S+$`)
	nameAndValue = lazy.Regexp(`^"?(.+?)"?\s*[\s=:,;]\s*"?([-+]?[0-9]*[.,]?[0-9]+\.?(?:[eE][-+]?[0-9]+)?)"?[\s,;]*$`)
)

// readSolution returns nil if the file is no solution at all.
func readSolution(file *source, report *check.Report, printoutMark func() *regexp.Regexp) (*solution, error) {
	s := &solution{source: file, outcome: emulator.Optimal, names: knownNames(report), levels: make([]figure, report.Problem.Activities())}
	if slices.ContainsFunc(file.lines, glpsolStatus().MatchString) {
		return s, s.readGLPK(report.Problem.Minimizes)
	}
	isPair := func(line string) bool {
		name, _ := s.pair(line)
		_, known := s.find(name)
		return known
	}
	if !slices.ContainsFunc(file.lines, isPair) || printoutMark != nil && slices.ContainsFunc(file.lines, printoutMark().MatchString) {
		return nil, nil
	}
	started := false
	for i := range file.lines {
		text := file.text(i + 1)
		name, value := s.pair(text)
		switch {
		case strings.Trim(text, ",; \t") == "" || text[0] == '#', name == "" && (!started || strings.HasSuffix(text, ":")) && !strings.ContainsAny(text, "0123456789"):
			continue // a comment, or a heading
		case name == "":
			return nil, file.fail(i+1, "expected a name and a value")
		}
		if err := s.set(name, value, i+1); err != nil {
			return nil, err
		}
		started = true
	}
	if !slices.ContainsFunc(s.levels, func(level figure) bool { return level.line > 0 }) {
		return nil, file.fail(len(file.lines), "the file ends here, and has given no activity's level")
	}
	return s, nil
}

func (s *solution) pair(line string) (name, value string) {
	const longest = 1024
	if line = strings.TrimSpace(line); len(line) > longest {
		return "", ""
	}
	match := nameAndValue().FindStringSubmatch(solverExtras().ReplaceAllString(line, "$1"))
	if match == nil || strings.Contains(match[2], ",") && strings.Contains(line, ","+match[2]) { // a third cell, and no decimal comma
		return "", ""
	}
	return match[1], match[2]
}

var thousandsOrDecimals = lazy.Regexp(`^[-+]?[1-9][0-9]{0,2},[0-9]{3}$`)

func (s *solution) set(name, text string, line int) error {
	variable, known := s.find(name)
	value, ok := parseFigure(strings.Replace(text, ",", ".", 1), line)
	switch {
	case !known:
		return s.fail(line, "the deck has nothing named %s; if the model was exported with a legend, give the same --legend", english.Quote(name))
	case thousandsOrDecimals().MatchString(text):
		return s.fail(line, "%s may have decimals or thousands; write it with a point", english.Quote(text))
	case !ok || value.tooWide || math.IsInf(value.value, 0) || math.IsNaN(value.value):
		return s.fail(line, "%s is no value", english.Quote(text))
	case variable == theObjective:
		s.objective = &value
	case variable == theConstant:
	case variable >= len(s.levels):
		s.hasRows = true
	case s.levels[variable].line != 0:
		return s.fail(line, "%s has a value already, on line %d", english.Quote(name), s.levels[variable].line)
	default:
		s.levels[variable] = value
	}
	return nil
}

var (
	glpsolObjective = lazy.Regexp(`^Objective:.*?(\S+)\s+\((MAX|MIN)imum\)`)
	glpsolColumn    = lazy.Regexp(`^[0-9]+\s+(\S+)\s+(?:(?:B|N[LUFS]|\*)\s+)?(\S+)`)
)

func (s *solution) readGLPK(minimizes bool) error {
	inColumns, columns := false, 0
	for line := 1; line <= len(s.lines); line++ {
		text := s.text(line)
		status, objective := glpsolStatus().FindStringSubmatch(text), glpsolObjective().FindStringSubmatch(text)
		switch {
		case status != nil:
			s.statusLine = line
			s.outcome = map[string]emulator.Outcome{
				"OPTIMAL": emulator.Optimal, "INTEGER OPTIMAL": emulator.Optimal, "INFEASIBLE (FINAL)": emulator.Infeasible, "UNBOUNDED": emulator.Unbounded,
			}[status[1]]
		case objective != nil:
			s.wrongSense = (objective[2] == "MIN") != minimizes
			if err := s.set("objective value", objective[1], line); err != nil {
				return err
			}
		case strings.Contains(text, "Column name"):
			inColumns = true
		case strings.HasPrefix(text, "Karush") || strings.HasPrefix(text, "Integer feas") || strings.HasPrefix(text, "End of output"):
			inColumns = false
		case inColumns && strings.Trim(text, "- ") != "":
			start := line
			if len(strings.Fields(text)) == 2 { // a long name has a line to itself
				line++
				text += " " + s.text(line)
			}
			column := glpsolColumn().FindStringSubmatch(text)
			if column == nil {
				return s.fail(start, "expected a column of glpsol's report")
			}
			if err := s.set(column[1], column[2], start); err != nil {
				return err
			}
			columns++
		}
	}
	if columns < len(s.levels) {
		return s.fail(len(s.lines), "the report ends here with %s, and the deck has %d activities", english.Count(columns, "column"), len(s.levels))
	}
	return nil
}
