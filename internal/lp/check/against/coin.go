package against

import (
	"strconv"
	"strings"

	"github.com/lp68/lp68/internal/lazy"
)

var (
	coinStatus = lazy.Regexp(`^(.+) - objective value\s+(\S+)$`)
	// Stars mark a value outside its bounds. Then come an index, the name, the value and a price.
	coinEntry = lazy.Regexp(`^(?:\*\*\s*)?([0-9]{1,9})\s+(\S+)\s+([-+.0-9]\S*)\s+[-+.0-9]\S*$`)
)

// readCoin reads a solution of Cbc or Clp. The solver's log may come first, with statuses of its own.
func readCoin(s *solution, statusLine int) error {
	for line, text := range s.after(statusLine) {
		if coinEntry().MatchString(text) {
			break
		}
		if coinStatus().MatchString(text) {
			statusLine = line
		}
	}
	status := coinStatus().FindStringSubmatch(s.text(statusLine))
	if err := s.setStatus(status[1], statusLine); err != nil {
		return err
	}
	s.setObjective(status[2], statusLine)
	for line, text := range s.after(statusLine) {
		match := coinEntry().FindStringSubmatch(text)
		switch {
		case strings.HasPrefix(text, "Total time"):
			continue
		case coinStatus().MatchString(text):
			return s.fail(line, "a second answer begins here; compare one at a time")
		case match == nil:
			return s.fail(line, "expected an index, a name, a value and a price; "+
				"if this is the log of Cbc or Clp, have the answer written with solve solution FILE")
		}
		index, _ := strconv.Atoi(match[1])
		if len(s.columns) > 0 && index < s.columns[len(s.columns)-1].position {
			s.columns = nil // those were the rows, and the index starts again for the columns
		}
		s.columns = append(s.columns, entry{name: match[2], value: match[3], line: line, position: index + 1})
	}
	return nil
}

// hasCoinsOwnNames reports whether the columns are x0, x1 and so on.
// Cbc and Clp rename them all that way if an LP file has a name that they do not like.
func hasCoinsOwnNames(columns []entry) bool {
	for _, column := range columns {
		if column.position == 0 || column.name != "x"+strconv.Itoa(column.position-1) {
			return false
		}
	}
	return len(columns) > 0
}
