package against

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/exact"
)

// record is a line of the bulletin's printout.
type record struct {
	line    int
	figures []figure
	// wide are the values that ER F8 gave for its blank fields.
	wide    []figure
	outcome emulator.Outcome // of a NO SOLUTION line
	words   bool             // it is neither that nor numbers
}

var (
	errorLine = lazy.Regexp(`(?i)^1?\s*ER\s*([EF][0-9])\s*(\S*)`)
	// A full field touches the one before it.
	fusedField  = lazy.Regexp(`^(\*{10}|[-+]?[0-9]*\.[0-9]{4}|[-+]?[0-9]+)([-*].*|[0-9]*\..*)$`)
	controlOnly = lazy.Regexp(`^[01+]( {6}|$)`)
)

func splitRecords(s *source, labels []int) (records []record) {
	var wide []figure
	for i, text := range s.lines {
		if controlOnly().MatchString(text) && (len(text) > 1 || len(records) == 0) {
			text = text[1:]
		}
		message := errorLine().FindStringSubmatch(strings.TrimSpace(text))
		if message != nil {
			if value, ok := parseFigure(message[2], i+1); ok {
				wide = append(wide, value)
			}
			continue
		}
		r := parseRecord(text, i+1, labels)
		if r.outcome != "" || r.figures != nil {
			r.wide, wide = wide, nil
			records = append(records, r)
		}
	}
	return records
}

func parseRecord(text string, line int, labels []int) record {
	r, upper := record{line: line}, strings.ToUpper(text)
	switch {
	case strings.Contains(upper, "CONTRADICT"):
		r.outcome = emulator.Infeasible
	case strings.Contains(upper, "INFINITE"):
		r.outcome = emulator.Unbounded
	default:
		for _, field := range splitFields(text, labels) {
			value, ok := parseFigure(field, line)
			r.figures, r.words = append(r.figures, value), r.words || !ok
		}
	}
	return r
}

func splitFields(text string, labels []int) (fields []string) {
	const maxWidth = 4096 // past any line of a printer
	for i, piece := range strings.Fields(text[:min(len(text), maxWidth)]) {
		if i == 0 {
			label := fusedLabel(piece, labels)
			if label != "" {
				fields, piece = append(fields, label), piece[len(label):]
			}
		}
		for {
			match := fusedField().FindStringSubmatch(piece)
			if match == nil || !strings.ContainsAny(match[1], ".*") && !strings.ContainsAny(match[2][:1], "-*") {
				break
			}
			fields, piece = append(fields, match[1]), match[2]
		}
		fields = append(fields, piece)
	}
	return fields
}

// fusedLabel finds the label in 99925000.0000, where the value has filled its ten columns.
func fusedLabel(piece string, labels []int) (longest string) {
	point := strings.IndexByte(piece, '.')
	for _, label := range labels {
		text := strconv.Itoa(label)
		fits := strings.HasPrefix(piece, text) && point-len(text) >= 5
		if fits && !strings.ContainsAny(piece[len(text):point], "-*") && len(text) > len(longest) {
			longest = text
		}
	}
	return longest
}

// pageReader takes records from the top of a page.
type pageReader struct {
	*source
	problem *exact.Problem
	records []record
	page    printout
}

func readLinePrinter(s *source, p *exact.Problem) (*printout, error) {
	all := splitRecords(s, slices.Concat(p.RowLabels, p.ColumnLabels))
	first := slices.IndexFunc(all, func(r record) bool { return !r.words }) // after any title
	if first < 0 {
		return nil, s.fail(s.next(0), neither)
	}
	r := &pageReader{source: s, problem: p, records: all[first:]}
	if r.heading() {
		for i := range p.A {
			if err := r.row(i); err != nil {
				return nil, err
			}
		}
	}
	if err := r.pivotsAndAnswer(); err != nil {
		return nil, err
	}
	return &r.page, nil
}

// heading takes the column labels, if the page begins with them.
func (r *pageReader) heading() bool {
	labels := r.problem.ColumnLabels
	isLabel := func(f figure, label int) bool { return f.value == float64(label) }
	for n, rec := range r.records {
		figures := rec.figures
		if len(figures) > 1 && figures[0].value == 0 && labels[0] != 0 { // carriage control, among squeezed blanks
			figures = figures[1:]
		}
		if rec.words || len(figures) == 0 || len(figures) > len(labels) ||
			!slices.EqualFunc(figures, labels[:len(figures)], isLabel) {
			return false
		}
		labels = labels[len(figures):]
		if len(labels) == 0 {
			r.records = r.records[n+1:]
			return true
		}
	}
	return false
}

// row takes a row of the starting matrix, over as many lines as it needs.
func (r *pageReader) row(i int) error {
	var figures []figure
	want := len(r.problem.A[i]) + 1
	line := len(r.lines)
	for len(figures) < want && len(r.records) > 0 {
		rec := r.records[0]
		r.records, line = r.records[1:], rec.line
		if rec.words || rec.outcome != "" {
			return r.fail(line, neither)
		}
		for len(rec.figures)+len(rec.wide) > 0 {
			from := &rec.figures
			if len(rec.figures) == 0 || len(rec.wide) > 0 && r.printsBlank(i, len(figures)-1) {
				from = &rec.wide
			}
			figures, *from = append(figures, (*from)[0]), (*from)[1:]
		}
	}
	if len(figures) != want {
		return r.fail(line, "row %d of this deck's matrix should end here, with a label and %d values; "+
			"is the printout of another deck?", i+1, want-1)
	}
	for j, f := range figures[1:] {
		f.name = fmt.Sprintf("column %d of row %v", j+1, &figures[0])
		if printsAsInteger(j) { // so no more of it can be compared
			f.value = math.Trunc(min(max(f.value, -9999), 9999))
		}
		r.page.start = append(r.page.start, f)
	}
	return nil
}

// printsAsInteger reports whether a column of the starting matrix falls under the I5 that begins each line.
func printsAsInteger(column int) bool { return column%8 == 7 }

// printsBlank reports whether an element is too wide for its field, so that only an ER F8 line has it.
func (r *pageReader) printsBlank(i, j int) bool {
	row := r.problem.A[i]
	return j >= 0 && j < len(row) && !printsAsInteger(j) && math.Abs(exact.Float(row[j])) >= 1e4
}

func (r *pageReader) pivotsAndAnswer() error {
	page, rows := &r.page, len(r.problem.A)
	answerLines := rows + r.problem.Activities()
	page.outcome, page.levels = emulator.Endless, map[int]figure{}
	for _, rec := range r.records {
		figures := append(rec.figures, rec.wide...)
		complete := len(page.answer) == answerLines
		switch {
		case complete && rec.words: // a port may print a closing message
		case complete:
			return r.fail(rec.line, "the printout has ended before this line; compare one deck at a time")
		case rec.outcome != "" && page.ending == 0:
			page.outcome, page.ending = rec.outcome, rec.line
		case !rec.words && len(figures) == 3 && page.ending == 0:
			figures[2].name = "the objective"
			choice := fmt.Sprint(figures[0].value, figures[1].value)
			page.pivots = append(page.pivots, pivotLine{choice, rec.line, figures[2:]})
		case !rec.words && len(figures) == 2:
			if page.ending == 0 {
				page.outcome, page.ending = emulator.Optimal, rec.line
			}
			figures[1].name = fmt.Sprintf("the value of %v", &figures[0])
			page.answer = append(page.answer, figures[1])
			if len(page.answer) == rows {
				page.objective = figures[1]
			} else if len(page.answer) < rows {
				page.levels[int(figures[0].value)] = figures[1]
			}
		default:
			return r.fail(rec.line, neither)
		}
	}
	// Another program may print the plan alone, down to the objective's row, without the prices.
	planOnly := page.start == nil && page.pivots == nil && len(page.answer) == rows
	if page.ending != 0 && len(page.answer) < answerLines && !planOnly {
		return r.failAtEnd("the printout ends here, with %d of the %d lines of this deck's answer; "+
			"a solution has names, like X1, for its labels", len(page.answer), answerLines)
	}
	return nil
}
