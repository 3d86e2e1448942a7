package against

import (
	"strconv"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/notes/english"
)

var (
	glpsolHeading   = lazy.Regexp(`^No\.\s+(Row|Column) name`)
	glpsolStatus    = lazy.Regexp(`^Status:\s+(.*)`)
	glpsolObjective = lazy.Regexp(`^Objective:.*?(\S+)\s+\((?:MAX|MIN)imum\)`)
	glpsolColumn    = lazy.Regexp(`^[0-9]+\s+(\S+)\s+(?:(?:B|N[LUFS]|\*)\s+)?(\S+)`)
	glpsolEnd       = lazy.Regexp(`^(Karush|Integer feas|End of output)`)
)

// readGlpsolReport reads what glpsol -o writes.
func readGlpsolReport(s *solution, heading int) error {
	s.coverage = allColumns
	for line, text := range s.after(0) {
		var err error
		status, objective := glpsolStatus().FindStringSubmatch(text), glpsolObjective().FindStringSubmatch(text)
		switch {
		case status != nil:
			err = s.setStatus(status[1], line)
		case objective != nil:
			s.setObjective(objective[1], line)
		case glpsolHeading().MatchString(text) && strings.Contains(text, "Column"):
			err = readGlpsolColumns(s, line)
		}
		if err != nil {
			return err
		}
	}
	if s.statusLine == 0 {
		return s.fail(heading, "this report of glpsol has no Status line; write one with -o or -w")
	}
	// The interior-point method, whose table has prices but no basis, calls an unbounded problem infeasible too.
	titles := s.text(heading)
	if s.outcome == emulator.Infeasible && strings.Contains(titles, "Marginal") && !strings.Contains(titles, "St") {
		s.outcome = noOptimum
	}
	return nil
}

func readGlpsolColumns(s *solution, heading int) error {
	longName := "" // has a line to itself, before its values
	for line, text := range s.after(heading) {
		if glpsolEnd().MatchString(text) {
			break
		}
		if strings.Trim(text, "- \t") == "" {
			continue
		}
		if longName == "" && len(strings.Fields(text)) == 2 {
			longName = text + " "
			continue
		}
		column := glpsolColumn().FindStringSubmatch(longName + text)
		if column == nil {
			return s.fail(line, "expected a column of glpsol's report")
		}
		s.columns = append(s.columns, entry{name: column[1], value: column[2], line: line})
		longName = ""
	}
	return nil
}

// glpsolSummary has the method, the count of columns, one or two letters of status, and the objective.
var glpsolSummary = lazy.Regexp(`^s\s+(bas|ipt|mip)\s+[0-9]+\s+([0-9]+)\s+([a-z])\s+(?:([a-z])\s+)?(\S+)$`)

// glpsolStatuses gives the letters in words. The simplex method has one for the levels and one for the prices.
var glpsolStatuses = map[string]string{
	"bas ff": "optimal", "bas fn": "unbounded",
	"bas nf": "infeasible", "bas ni": "infeasible", "bas nn": "infeasible", "bas nu": "infeasible",
	"bas in": "undefined", "bas un": "undefined", "bas uu": "undefined",
	"ipt o": "optimal", "ipt n": "undefined", "ipt u": "undefined",
	"mip o": "optimal", "mip n": "infeasible", "mip u": "undefined",
}

// readGlpsolPlain reads what glpsol -w writes, which has no names.
func readGlpsolPlain(s *solution, summaryLine int) error {
	s.coverage = allColumns
	summary := glpsolSummary().FindStringSubmatch(s.text(summaryLine))
	method, count := summary[1], summary[2]
	status, ok := glpsolStatuses[method+" "+summary[3]+summary[4]]
	if !ok {
		status = "stopped"
	}
	if err := s.setStatus(status, summaryLine); err != nil {
		return err
	}
	s.setObjective(summary[5], summaryLine)
	valueField := 2
	if method == "bas" {
		valueField = 3 // after the column's status
	}
	for line, text := range s.after(summaryLine) {
		fields, position := strings.Fields(text), len(s.columns)+1
		if fields[0] != "j" {
			continue
		}
		if len(fields) <= valueField || fields[1] != strconv.Itoa(position) {
			return s.fail(line, "expected column %d and its value", position)
		}
		s.columns = append(s.columns, entry{value: fields[valueField], line: line, position: position})
	}
	if strconv.Itoa(len(s.columns)) != count {
		return s.failAtEnd("the file ends here with %s, and line %d counts %s",
			english.Count(len(s.columns), "column"), summaryLine, english.Printable(count, 20))
	}
	return nil
}
