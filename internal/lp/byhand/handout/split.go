package handout

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// A page holds about 100 digits across. A table that is somewhat wider is shrunk to fit, and a still wider one
// is split, since it would become too small to read.
const (
	maxPartWidth = 130
	maxPartRows  = 32
	columnGap    = 2
)

// split cuts a table into parts that fit a page. Each part repeats the heading and the rows' names.
func split(table [][]Cell) [][][]Cell {
	if len(table) == 0 {
		return nil
	}
	if len(splitColumns(table)) > 1 {
		table = turnLongHeadings(table)
	}
	var parts [][][]Cell
	for top := 1; top < len(table); {
		bottom := min(top+maxPartRows, len(table))
		if bottom < len(table) && slices.ContainsFunc(table[bottom-1], isCorner) {
			bottom-- // costs stay with the row below them
		}
		parts = append(parts, splitColumns(slices.Concat(table[:1], table[top:bottom]))...)
		top = bottom
	}
	return parts
}

func turnLongHeadings(table [][]Cell) [][]Cell {
	heading := slices.Clone(table[0])
	for j, cell := range heading {
		if utf8.RuneCountInString(cell.Text) > columnWidth(table[1:], j) {
			heading[j].Mark = turned
		}
	}
	return append([][]Cell{heading}, table[1:]...)
}

func splitColumns(table [][]Cell) [][][]Cell {
	var parts [][][]Cell
	for left := 1; left < len(table[0]); {
		right := left + 1
		width := columnWidth(table, 0) + columnWidth(table, left)
		for right < len(table[0]) && width+columnWidth(table, right) <= maxPartWidth {
			width += columnWidth(table, right)
			right++
		}
		part := make([][]Cell, len(table))
		for i, row := range table {
			part[i] = slices.Concat(row[:1], row[left:right])
		}
		parts = append(parts, part)
		left = right
	}
	return parts
}

// columnWidth estimates a column's width in digits.
func columnWidth(table [][]Cell, j int) int {
	width := 1
	for _, row := range table {
		cell := row[j]
		if cell.Mark == turned {
			continue
		}
		length := utf8.RuneCountInString(strings.TrimSpace(textCell(cell)))
		if numerator, denominator, ok := strings.Cut(cell.Text, "/"); ok && cell.Numeric {
			length -= min(len(numerator), len(denominator)) // one stands above the other
		}
		width = max(width, length)
	}
	return width + columnGap
}

func isCorner(c Cell) bool { return c.Mark == Corner }
