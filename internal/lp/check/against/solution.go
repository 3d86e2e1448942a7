package against

import (
	"math"
	"regexp"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/notes/english"
)

// solution is a solver's answer as its file gives it, before its names are matched to the deck's.
type solution struct {
	*source
	outcome    emulator.Outcome
	statusLine int    // 0 if the file has no status, and so claims an optimum
	objective  *entry // if stated
	columns    []entry
	coverage   coverage
	hasRows    bool
}

// noOptimum is the outcome of a solver that does not tell an infeasible problem from an unbounded one.
const noOptimum emulator.Outcome = "infeasible or unbounded"

// entry is a value in a file.
type entry struct {
	name, value string
	line        int
	// position counts the solver's columns from 1, where the file gives that.
	position int
}

// coverage says which columns a file lists.
type coverage int

const (
	nonZeroColumns coverage = iota // one that is left out is zero
	allColumns
	noColumns // the file has only the objective
)

// solverFormats are told by a line that only such a file has. A new format needs one row here.
var solverFormats = []struct {
	mark func() *regexp.Regexp
	read func(s *solution, mark int) error
}{
	{glpsolSummary, readGlpsolPlain},
	{glpsolHeading, readGlpsolReport},
	{highsPrimal, readHighsRaw},
	{highsHeading, readHighsPretty},
	{coinStatus, readCoin},
	{lpSolveMark, readLPSolve},
}

// maxSolutionBytes is far more than a solver writes for the largest array. Only a printout can be longer.
const maxSolutionBytes = 1 << 20

// readSolution returns nil if the file is not a solution, and so may be a printout.
func readSolution(file *source, names namings, reader paperReader) (*solution, error) {
	if file.size > maxSolutionBytes {
		return nil, nil
	}
	s := &solution{source: file, outcome: emulator.Optimal}
	for _, format := range solverFormats {
		line := file.find(format.mark())
		if line > 0 {
			return s, format.read(s, line)
		}
	}
	if reader.mark != nil && file.find(reader.mark()) > 0 || !isList(file, names) {
		return nil, nil
	}
	return s, readList(s, names)
}

var (
	saysUnfinished = lazy.Regexp(`(?i)intermediate|stopped|interrupt|abort|fail|not solved|time ?out|` +
		`(time|iteration|node)[ _]?limit|\b(sub|no[nt]?)[-_ ]?optimal`)
	saysNoOptimum  = lazy.Regexp(`(?i)undefined|dual[ _]?infeasible|inf_or_unbd|\bno solution`)
	saysInfeasible = lazy.Regexp(`(?i)infeasible|\bnot? (primal )?feasible|integer empty`)
	saysUnbounded  = lazy.Regexp(`(?i)unbounded`)
	saysOptimal    = lazy.Regexp(`(?i)optimal|terminated successfully`)
)

// outcomeOf reads a status in any solver's words. That of a solver that stopped early is [emulator.Endless].
func outcomeOf(status string) (outcome emulator.Outcome, ok bool) {
	infeasible, unbounded := saysInfeasible().MatchString(status), saysUnbounded().MatchString(status)
	switch {
	case saysUnfinished().MatchString(status):
		return emulator.Endless, true
	case infeasible && unbounded, saysNoOptimum().MatchString(status):
		return noOptimum, true
	case infeasible:
		return emulator.Infeasible, true
	case unbounded:
		return emulator.Unbounded, true
	}
	return emulator.Optimal, saysOptimal().MatchString(status)
}

// covers reports whether a solver's outcome is the given one, or a vaguer way to say it.
func covers(solvers, outcome emulator.Outcome) bool {
	lacksOptimum := outcome == emulator.Infeasible || outcome == emulator.Unbounded
	return solvers == outcome || solvers == noOptimum && lacksOptimum
}

func (s *solution) setStatus(status string, line int) error {
	outcome, ok := outcomeOf(status)
	switch {
	case !ok:
		return s.fail(line, "the status %s is not optimal, infeasible or unbounded, so there is no answer to compare",
			english.Quote(status))
	case outcome == emulator.Endless:
		return s.fail(line, "the solver did not finish, so there is no answer to compare")
	case s.statusLine == 0 || covers(s.outcome, outcome):
		s.outcome, s.statusLine = outcome, line
	case !covers(outcome, s.outcome):
		return s.fail(line, "line %d has another status; compare one answer at a time", s.statusLine)
	}
	return nil
}

func (s *solution) setObjective(value string, line int) {
	s.objective = &entry{value: value, line: line}
}

var thousandsOrDecimals = lazy.Regexp(`^[-+]?[1-9][0-9]{0,2},[0-9]{3}$`)

// figure reads an entry's value, which may have a decimal comma.
func (s *solution) figure(e entry) (figure, error) {
	const largest = 1e150 // so that no sum of products overflows
	f, ok := parseFigure(strings.Replace(e.value, ",", ".", 1), e.line)
	switch {
	case thousandsOrDecimals().MatchString(e.value):
		return f, s.fail(e.line, "%s may have decimals or thousands; write it with a point", english.Quote(e.value))
	case !ok || !f.isFinite() || math.Abs(f.value) > largest:
		return f, s.fail(e.line, "%s is no value", english.Quote(e.value))
	}
	return f, nil
}
