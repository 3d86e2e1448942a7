package mps

import (
	"slices"
	"strings"
)

// mpsCard is a data line in the six fields of the format: a code, then name,
// name, number, name, number.
type mpsCard [6]string

var mpsColumns = [6][2]int{{2, 3}, {5, 12}, {15, 22}, {25, 36}, {40, 47}, {50, 61}}

// withoutSequenceNumber drops columns 73-80 of a card that has blanks before them.
func withoutSequenceNumber(line string) string {
	columns := []rune(line[:min(len(line), 4*80)])
	if len(columns) <= 72 || len(columns) > 80 || strings.TrimSpace(string(columns[61:72])) != "" {
		return line
	}
	return strings.TrimRight(string(columns[:61]), " ")
}

// isComplete reports whether a card has the fields that its section needs. A short line in free form may fit
// into one fixed field, and then it has not.
func (card mpsCard) isComplete(section string) bool {
	switch section {
	case "ROWS":
		return card[0] != "" && card[1] != ""
	case "BOUNDS":
		return card[0] != "" && card[2] != "" && (card[3] != "" || !boundNeedsValue(strings.ToUpper(card[0])))
	}
	return card[0] == "" && card[2] != "" && card[3] != "" && (card[4] == "") == (card[5] == "")
}

// fixedCard cuts a line by columns. It fails if anything stands between the fields.
func fixedCard(line string) (card mpsCard, ok bool) {
	columns := []rune(line[:min(len(line), 4*80)])
	piece := func(first, last int) string {
		return string(columns[min(first-1, len(columns)):min(last, len(columns))])
	}
	previous := 0
	for i, field := range mpsColumns {
		text := piece(field[0], field[1])
		if strings.Trim(piece(previous+1, field[0]-1), " ") != "" || strings.Contains(text, "\t") {
			return card, false
		}
		if (i == 2 || i == 4) && strings.HasPrefix(text, "$") {
			return card, true
		}
		card[i], previous = strings.ReplaceAll(text, " ", ""), field[1]
	}
	return card, strings.TrimSpace(piece(previous+1, 72)) == ""
}

// withoutComment cuts a line's words at the first that begins with $, unless that word is a name.
func (r *reader) withoutComment(words []string) []string {
	for i, word := range words {
		if word[0] != '$' {
			continue
		}
		_, isColumn := r.Index(word)
		isNewRow := r.section == "ROWS" && i == 1
		isNewColumn := r.section == "COLUMNS" && i == 0 && len(word) > 1 && len(words) > 2 && r.rows[words[1]] != nil
		if !isColumn && !isNewRow && !isNewColumn && r.rows[word] == nil {
			return words[:i]
		}
	}
	return words
}

// freeCard takes the words of a line, and tells by their count which fields were left out.
// It also returns any words beyond the fields of the section.
func freeCard(words []string, section string) (card mpsCard, extra string) {
	fields := len(card)
	switch {
	case len(words) == 0, section == "ROWS":
		fields = 2
	case section == "BOUNDS":
		fields = 4
		if len(words) < 3 || len(words) == 3 && boundNeedsValue(strings.ToUpper(words[0])) {
			words = slices.Insert(words, 1, "")
		}
	case len(words) == 2 || len(words) == 4:
		words = append([]string{"", ""}, words...)
	default:
		words = append([]string{""}, words...)
	}
	used := copy(card[:fields], words)
	return card, strings.Join(words[used:], " ")
}

func boundNeedsValue(code string) bool {
	return !slices.Contains([]string{"FR", "MI", "PL", "BV"}, code)
}
