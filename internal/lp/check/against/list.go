package against

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/notes/english"
)

// A list is what a script or a spreadsheet writes: perhaps a status, and then a name and a value on each line.

// maxListLines is several times the rows and columns of the largest array.
const maxListLines = 2000

var (
	// SCIP adds a cost in brackets. An older Clp adds an index before, and a price after.
	solverExtras = lazy.Regexp(`\s*\(obj:.*\)$|^[0-9]+\s+(\pL\S*\s+\S+)\s+\S+$`)
	// The status decides whether None will do for a value.
	nameAndValue = lazy.Regexp(`^["“]?(.+?)["”]?\s*[\s=:,;]\s*["“]?` +
		`([-+]?[0-9]*[.,]?[0-9]+\.?(?:[eE][-+]?[0-9]+)?|None|(?i:-?nan|-?inf))["”]?[\s,;]*$`)
	statusLabel   = lazy.Regexp(`(?i)^\W*(?:\w+[ _])?(?:status|termination[ _]condition)"?\s*[\s=:,;]\W*?(-?\w.*)`)
	objectiveName = lazy.Regexp(`(?i)objective|^\W*(obj(val)?|fun|optimum|optimal (value|cost|profit))\W*$`)
	onlyNumbers   = lazy.Regexp(`^[-+.0-9][-+.0-9*]*(\s+[-+.0-9*]+)+$`)
)

// splitPair returns empty strings for a line that is not a name and a value.
func splitPair(text string) (name, value string) {
	const maxLength = 1024
	if len(text) > maxLength {
		return "", ""
	}
	match := nameAndValue().FindStringSubmatch(solverExtras().ReplaceAllString(text, "$1"))
	if match == nil {
		return "", ""
	}
	if strings.Contains(match[2], ",") && strings.Contains(text, ","+match[2]) {
		return "", "" // the comma parts a third cell from the second
	}
	return match[1], match[2]
}

// isList tells a list from a printout, which has lines of bare numbers and may have a title.
func isList(file *source, names namings) bool {
	hasWords := false
	for line, text := range file.after(0) {
		if line > maxListLines {
			break
		}
		name, _ := splitPair(text)
		isNamed := strings.ContainsFunc(name, unicode.IsLetter)
		variable, known := names.find(name)
		if isNamed && known && variable >= 0 {
			return true
		}
		_, isStatus := outcomeOf(text)
		hasWords = hasWords || isNamed || isStatus || known || statusLabel().MatchString(text)
	}
	return hasWords && file.find(onlyNumbers()) == 0
}

func readList(s *solution, names namings) error {
	for line, text := range s.after(0) {
		if line > maxListLines {
			return s.fail(line, "a list of names and values may have at most %s lines", english.Number(maxListLines))
		}
		if err := readListLine(s, names, line, text); err != nil {
			return err
		}
	}
	if len(s.columns) == 0 {
		s.coverage = noColumns
	}
	return nil
}

func readListLine(s *solution, names namings, line int, text string) error {
	name, value := splitPair(text)
	variable, known := names.find(name)
	labelled := statusLabel().FindStringSubmatch(text)
	outcome, isStatus := outcomeOf(text)
	shorterName, _ := splitPair(name)
	switch {
	case text[0] == '#' && labelled == nil && !names.has(name): // a comment
	case !names.has(name) && names.has(shorterName): // or else "X1 3 0" would set X13
		return s.fail(line, "expected a name and a value, and no more; leave out the other columns")
	case known && variable == theObjective:
		s.setObjective(value, line)
	case known:
		s.columns = append(s.columns, entry{name: name, value: value, line: line})
	case labelled != nil:
		return s.setListStatus(labelled[1], line)
	case isStatus && outcome != emulator.Optimal:
		return s.setStatus(text, line)
	case objectiveName().MatchString(name):
		s.setObjective(value, line)
	case strings.Trim(text, `,;" `+"\t") == "": // a spreadsheet's empty row
	case name != "":
		s.columns = append(s.columns, entry{name: name, value: value, line: line}) // to be refused by its name
	case isStatus: // optimal, which is what a list claims in any case
	case strings.ContainsFunc(text, unicode.IsDigit) || len(s.columns) > 0 && !strings.HasSuffix(text, ":"):
		return s.fail(line, "expected a name and a value, and no more; "+
			"if this is a solver's log, give its solution file instead")
	}
	return nil // a heading
}

// pulpStatuses are PuLP's numbers. Its 0, for not solved, is left out, since SciPy means an optimum by that.
var pulpStatuses = map[string]string{"1": "optimal", "-1": "infeasible", "-2": "unbounded", "-3": "undefined"}

// setListStatus takes a status in words, or as a number.
func (s *solution) setListStatus(status string, line int) error {
	number := strings.TrimRight(status, `",; `)
	if words, ok := pulpStatuses[number]; ok {
		return s.setStatus(words, line)
	}
	if _, err := strconv.Atoi(number); err == nil {
		return s.fail(line, "solvers differ on what the status %s means; write optimal, infeasible or unbounded",
			number)
	}
	return s.setStatus(status, line)
}
