package against

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lazy"
)

var (
	lpSolveMark      = lazy.Regexp(`^(Value of objective function:|Actual values of the variables|This problem is )`)
	lpSolveStatus    = lazy.Regexp(`^(This problem is |Suboptimal solution|The model is sub-optimal)`)
	lpSolveObjective = lazy.Regexp(`^Value of objective function:\s*(\S+)$`)
	lpSolveHeading   = lazy.Regexp(`:$|^Dual values?\b|^CPU Time`)
	lpSolveColumn    = lazy.Regexp(`^(.*\S)\s+(\S+)$`)
)

// readLPSolve reads what lp_solve prints, at any level of detail.
func readLPSolve(s *solution, _ int) error {
	s.coverage = noColumns
	inColumns := false
	var lists [][]entry // with -i, the answer is printed when it is found and again at the end
	for line, text := range s.after(0) {
		objective := lpSolveObjective().FindStringSubmatch(text)
		switch {
		case lpSolveStatus().MatchString(text):
			if err := s.setStatus(text, line); err != nil {
				return err
			}
		case objective != nil:
			s.setObjective(objective[1], line)
			inColumns = false
		case strings.HasPrefix(text, "Actual values of the variables"):
			s.coverage, inColumns = nonZeroColumns, true
			lists = append(lists, nil)
		case lpSolveHeading().MatchString(text):
			inColumns = false
		case inColumns:
			column := lpSolveColumn().FindStringSubmatch(text)
			if column == nil {
				return s.fail(line, "expected a name and a value")
			}
			last := &lists[len(lists)-1]
			*last = append(*last, entry{name: column[1], value: column[2], line: line})
		}
	}
	for i, list := range lists {
		if i > 0 && !slices.EqualFunc(list, s.columns, sameValue) {
			return s.failAtEnd("the file has answers with different levels; compare one answer at a time")
		}
		s.columns = list
	}
	// Where a variable is in no constraint, lp_solve reports an optimum at its own infinity.
	if s.objective != nil && (isLPSolveInfinity(*s.objective) || slices.ContainsFunc(s.columns, isLPSolveInfinity)) {
		s.outcome, s.statusLine = emulator.Unbounded, s.objective.line
	}
	return nil
}

func sameValue(a, b entry) bool { return a.name == b.name && a.value == b.value }

func isLPSolveInfinity(e entry) bool {
	value, err := strconv.ParseFloat(e.value, 64)
	return err == nil && math.Abs(value) >= 1e30
}
