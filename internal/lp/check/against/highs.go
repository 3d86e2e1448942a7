package against

import (
	"strconv"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/notes/english"
)

var (
	highsStatus    = lazy.Regexp(`^Model status\s*:?\s*(.*)`)
	highsPrimal    = lazy.Regexp(`^# Primal solution values`)
	highsObjective = lazy.Regexp(`^Objective(?: value\s*:)?\s+(\S+)$`)
	// The sparse style gives the negative of its count, and each column's index after its value.
	highsCount = lazy.Regexp(`^# Columns (-?)([0-9]+)$`)

	highsHeading = lazy.Regexp(`^Index\s+Status\s+Lower\s+Upper\s+Primal`)
	// An index, perhaps a status, two bounds, the level, perhaps a price and a type, and the name.
	highsColumn = lazy.Regexp(`^[0-9]+\s+(?:[A-Z]{2}\s+)?\S+\s+\S+\s+(\S+)\s+(?:.*\s)?(\S+)$`)
)

// readHighsOutcome takes the status and the objective, which both of HiGHS's layouts give.
func readHighsOutcome(s *solution) error {
	for line, text := range s.after(0) {
		status, objective := highsStatus().FindStringSubmatch(text), highsObjective().FindStringSubmatch(text)
		if objective != nil && s.objective == nil {
			s.setObjective(objective[1], line)
		}
		if status == nil {
			continue
		}
		words := status[1]
		if words == "" { // the status is under its heading
			line = s.next(line)
			words = s.text(line)
		}
		if s.statusLine != 0 {
			return s.fail(line, "line %d has a status already; compare one answer at a time", s.statusLine)
		}
		if err := s.setStatus(words, line); err != nil {
			return err
		}
	}
	if s.statusLine == 0 {
		return s.failAtEnd("this solution file of HiGHS ends without its Model status")
	}
	return nil
}

// readHighsRaw reads HiGHS's default solution file, and its sparse style.
func readHighsRaw(s *solution, primal int) error {
	if err := readHighsOutcome(s); err != nil || s.outcome != emulator.Optimal {
		return err
	}
	countLine := s.find(highsCount())
	if countLine < primal {
		return s.fail(primal, "the file has no levels after this line")
	}
	match := highsCount().FindStringSubmatch(s.text(countLine))
	fieldCount := 3
	if match[1] == "" && match[2] != "0" {
		s.coverage, fieldCount = allColumns, 2
	}
	count, _ := strconv.Atoi(match[2]) // a count past the largest int becomes the largest
	for line, text := range s.after(countLine) {
		if len(s.columns) == count {
			break
		}
		fields := strings.Fields(text)
		if len(fields) != fieldCount {
			return s.fail(line, "expected a column's name and its value")
		}
		s.columns = append(s.columns, entry{name: fields[0], value: fields[1], line: line})
	}
	if len(s.columns) < count {
		return s.failAtEnd("the file ends here with %s, and line %d counts %d",
			english.Count(len(s.columns), "column"), countLine, count)
	}
	return nil
}

// readHighsPretty reads the solution file that HiGHS lays out as a table.
func readHighsPretty(s *solution, heading int) error {
	if err := readHighsOutcome(s); err != nil || s.outcome != emulator.Optimal {
		return err
	}
	s.coverage = allColumns
	for line, text := range s.after(heading) {
		if text == "Rows" {
			break
		}
		column := highsColumn().FindStringSubmatch(text)
		if column == nil {
			return s.fail(line, "expected a column of HiGHS's table, with its level and its name")
		}
		s.columns = append(s.columns, entry{name: column[2], value: column[1], line: line})
	}
	return nil
}
