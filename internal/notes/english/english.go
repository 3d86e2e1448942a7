// Package english has the small turns of phrase that many messages share.
package english

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"github.com/lp68/lp68/internal/lazy"
)

// Number groups thousands: 20,000.
func Number(n int) string {
	text := strconv.Itoa(n)
	for at := len(text) - 3; at > 0 && text[at-1] != '-'; at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}

// Count returns "1 card" or "3 cards".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return Number(n) + " " + noun + "s"
}

// List returns "a, b and c", with the given conjunction.
func List(items []string, conjunction string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + " " + conjunction + " " + items[len(items)-1]
}

// Printable keeps a user's text from steering a terminal, and cuts it to length.
func Printable(text string, length int) string {
	if utf8.RuneCountInString(text) > length {
		text = string([]rune(text)[:length]) + "..."
	}
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case !unicode.IsPrint(r):
			return '?'
		}
		return r
	}, text)
}

// Quote shows a piece of a user's file in a message.
func Quote(text string) string { return `"` + Printable(text, 40) + `"` }

// Sentence gives a phrase of lp68's own a capital and a full stop.
func Sentence(phrase string) string { return strings.ToUpper(phrase[:1]) + phrase[1:] + "." }

// screenWidth returns the columns that text takes. An accent that is a character of its own
// takes none, and a Chinese, Japanese or Korean character takes two.
func screenWidth(text string) (columns int) {
	for _, r := range text {
		kind := width.LookupRune(r).Kind()
		switch {
		case unicode.Is(unicode.Mn, r):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			columns += 2
		default:
			columns++
		}
	}
	return columns
}

// Columns lays out rows as text. align has an l or an r for each column; its last letter repeats.
func Columns(rows [][]string, align string) string {
	var widths []int
	for _, row := range rows {
		for j, cell := range row {
			if j == len(widths) {
				widths = append(widths, 0)
			}
			widths[j] = max(widths[j], screenWidth(cell))
		}
	}
	var out strings.Builder
	for _, row := range rows {
		cells := make([]string, len(row))
		for j, cell := range row {
			pad := strings.Repeat(" ", widths[j]-screenWidth(cell))
			cells[j] = cell + pad
			if align[min(j, len(align)-1)] == 'r' {
				cells[j] = pad + cell
			}
		}
		out.WriteString(strings.TrimRight(strings.Join(cells, "  "), " ") + "\n")
	}
	return out.String()
}

// Indent puts two blanks before each line.
func Indent(text string) string {
	var out strings.Builder
	for line := range strings.Lines(text) {
		if line != "\n" {
			out.WriteString("  ")
		}
		out.WriteString(line)
	}
	return out.String()
}

// unbroken is a word, or one with its number, like "statement 15".
var unbroken = lazy.Regexp(`\S*(?:statement|[Pp]ivot|row|column|exactly) -?[0-9]\S*|\S+`)

// Wrap breaks a paragraph into lines that fit a terminal, and ends the last.
func Wrap(paragraph string) string {
	const lineWidth = 78
	var out strings.Builder
	used := 0
	for _, word := range unbroken().FindAllString(paragraph, -1) {
		length := screenWidth(word)
		switch {
		case used > 0 && used+1+length > lineWidth:
			out.WriteByte('\n')
			used = 0
		case used > 0:
			out.WriteByte(' ')
			used++
		}
		out.WriteString(word)
		used += length
	}
	return out.String() + "\n"
}
