package model

import (
	"encoding/csv"
	"strings"

	"github.com/lp68/lp68/internal/lazy"
)

// sheetRow is a row of a spreadsheet that has something in it.
type sheetRow struct {
	cells []string
	line  int
}

func (r *sheetRow) cell(j int) string {
	if 0 <= j && j < len(r.cells) {
		return r.cells[j]
	}
	return ""
}

// isEmpty reports whether a cell has nothing, or the dash that accountants write for zero.
func isEmpty(cell string) bool {
	plain := currency().ReplaceAllString(unquoted(cell), "")
	return plain == "" || plain == "-"
}

var markdownRule = lazy.Regexp(`^[-:]*---[-:]*$`)

// splitSheet stops once it has more filled cells than any model may.
func splitSheet(text string, delimiter rune) (rows []sheetRow, filled int) {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = delimiter, -1, true
	reader.TrimLeadingSpace = delimiter != '\t'
	for filled <= mostNumbers {
		cells, err := reader.Read()
		if err != nil { // with lazy quotes, only the end of the text
			break
		}
		used := 0
		for j := range cells {
			if cells[j] = strings.TrimSpace(cells[j]); cells[j] != "" {
				used = j + 1
			}
		}
		if line, _ := reader.FieldPos(0); used > 0 && !markdownRule().MatchString(strings.Join(cells, "")) {
			rows, filled = append(rows, sheetRow{cells[:used], line}), filled+used
		}
	}
	return rows, filled
}

// bestDelimiter returns the delimiter under which most rows have a relation in a cell, and how many do.
func bestDelimiter(text string) (best rune, most int) {
	best = ','
	for _, delimiter := range "\t;,|" {
		rows, _ := splitSheet(text[:min(len(text), 256<<10)], delimiter)
		count := 0
		for i := range rows {
			if relationColumn(&rows[i]) > 0 {
				count++
			}
		}
		if count > most {
			best, most = delimiter, count
		}
	}
	return best, most
}

var (
	relationSign  = lazy.Regexp(`^([<>=] ?=|= ?[<>]|[<>=])\s*([^a-zA-Z<>=]*)$`)
	relationWords = map[string]relation{
		"at most": atMost, "le": atMost, "leq": atMost, "lte": atMost,
		"at least": atLeast, "ge": atLeast, "geq": atLeast, "gte": atLeast,
		"exactly": equal, "equal": equal, "equals": equal, "eq": equal,
	}
	senseWord = lazy.Regexp(`(?i)(?:^|[\s(])(max|min)(?:imi[sz]e|imum)?\b\.?\)?:?`)
)

// readRelation reads a cell like "<=", "at most" or "≥ 12", and returns any limit in it.
func readRelation(cell string) (sense relation, limit string, ok bool) {
	cell = unquoted(cell)
	if match := relationSign().FindStringSubmatch(cell); match != nil {
		return relationSigns[strings.ReplaceAll(match[1], " ", "")], match[2], true
	}
	sense, ok = relationWords[strings.ReplaceAll(strings.ToLower(cell), "-", " ")]
	return sense, "", ok
}

// relationColumn returns the last column of a row that holds a relation, or -1.
func relationColumn(row *sheetRow) int {
	for j := len(row.cells) - 1; j >= 0; j-- {
		if _, _, ok := readRelation(row.cells[j]); ok {
			return j
		}
	}
	return -1
}

// sheetName undoes the apostrophe that keeps a name from being a formula.
func sheetName(cell string) string {
	if len(cell) > 1 && cell[0] == '\'' && strings.ContainsAny(cell[1:2], "=+-@'") {
		return cell[1:]
	}
	return cell
}

// columnLetters names a column as a spreadsheet does.
func columnLetters(j int) string {
	if j < 26 {
		return string(rune('A' + j))
	}
	return columnLetters(j/26-1) + columnLetters(j%26)
}
