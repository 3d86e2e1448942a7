package model

import (
	"slices"
	"strings"
)

// mpsCard is a data line in the six fields of the format: a code, then name,
// name, number, name, number.
type mpsCard [6]string

var mpsColumns = [6][2]int{{2, 3}, {5, 12}, {15, 22}, {25, 36}, {40, 47}, {50, 61}}

// fixedCard cuts a line by columns. It fails if anything stands between the fields.
func fixedCard(line, _ string) (card mpsCard, ok bool) {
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

// freeCard cuts a line at blanks, and tells by their count which fields were left out.
func freeCard(line, section string) (card mpsCard, ok bool) {
	words := strings.Fields(line)
	if comment := slices.IndexFunc(words, func(word string) bool { return word[0] == '$' }); comment >= 0 {
		words = words[:comment]
	}
	switch {
	case len(words) == 0, section == "ROWS":
	case section == "BOUNDS":
		named := 4
		if !boundNeedsValue(strings.ToUpper(words[0])) {
			named = 3
		}
		if len(words) < named {
			words = slices.Insert(words, 1, "")
		}
	case len(words)%2 == 0:
		words = append([]string{"", ""}, words...)
	default:
		words = append([]string{""}, words...)
	}
	return card, copy(card[:], words) == len(words)
}

func boundNeedsValue(code string) bool {
	return !slices.Contains([]string{"FR", "MI", "PL", "BV"}, code)
}
