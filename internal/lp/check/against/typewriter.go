package against

import (
	"fmt"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/exact"
)

// The lines of the memo's printout, with their blanks taken out.
var (
	typedChoice  = lazy.Regexp(`^PIVOT(COLUMNJP|ROWIP)=([0-9]+)$`)
	typedEnding  = lazy.Regexp(`^(OPTIMAL|UNBOUND)SOL`)
	typedWords   = lazy.Regexp(`^$|^(X[0-9]*)+$|^X[0-9]+=INFINITY$|^ER[EF][0-9]`)
	typedRowName = lazy.Regexp(`^X([0-9]+)=`)
)

func readTypewriter(s *source, p *exact.Problem) (*printout, error) {
	page := &printout{outcome: emulator.Endless}
	var into *[]figure // nil until the first table
	var column, row string
	for i, text := range s.lines {
		line, squeezed := i+1, strings.ToUpper(strings.Join(strings.Fields(text), ""))
		choice := typedChoice().FindStringSubmatch(squeezed)
		switch {
		case strings.HasPrefix(squeezed, "ITERATIONNUMBER") && page.ending == 0:
			if into == nil {
				into = &page.start
			}
		case into == nil || typedWords().MatchString(squeezed):
		case choice != nil && choice[1] == "COLUMNJP":
			column = choice[2]
		case choice != nil:
			page.pivots = append(page.pivots, pivotLine{choice: choice[2] + " " + column, line: line})
			into = &page.pivots[len(page.pivots)-1].figures
		case typedEnding().MatchString(squeezed):
			page.outcome, page.ending, into = emulator.Optimal, line, &page.answer
			if squeezed[0] == 'U' {
				page.outcome = emulator.Unbounded
			}
		default:
			name := typedRowName().FindStringSubmatch(squeezed)
			if name != nil {
				row, text = name[1], text[strings.IndexByte(text, '=')+1:]
			}
			for field := range strings.FieldsSeq(text) {
				value, ok := parseFigure(field, line)
				if !ok {
					return nil, s.fail(line, neither)
				}
				value.name, value.unit = fmt.Sprintf("a value of X%s", row), max(value.unit, 1e-12)
				*into = append(*into, value)
			}
		}
	}
	variables := len(p.A) + p.Activities()
	switch {
	case into == nil:
		return nil, s.fail(1, neither)
	case page.ending != 0 && len(page.answer) != variables:
		return nil, s.fail(page.ending, "%d variables should follow, and %d do; compare one problem at a time",
			variables, len(page.answer))
	case page.ending != 0:
		page.objective, page.levels = page.answer[0], map[int]figure{}
		for i, level := range page.answer {
			page.levels[i+1] = level
		}
	}
	return page, nil
}
