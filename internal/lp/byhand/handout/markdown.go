package handout

import (
	"strings"

	"github.com/lp68/lp68/internal/lazy"
)

var (
	markdownSpecial = lazy.Regexp("[\\\\`*_\\[\\]|#~$!@]")
	// markdownWeb keeps text from becoming HTML or a link.
	markdownWeb = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "://", `\://`, "www.", `www\.`)
)

func markdownText(text string) string {
	return markdownWeb.Replace(markdownSpecial().ReplaceAllString(text, `\$0`))
}

func markdownCell(c Cell) string {
	text := markdownText(strings.TrimSpace(textCell(c)))
	if c.Mark == Chosen || c.Mark == Entering {
		return "**" + text + "**"
	}
	return text
}

func markdownSection(s Section) string {
	var out strings.Builder
	out.WriteString("### " + markdownText(s.Title) + "\n")
	for _, paragraph := range s.Text {
		out.WriteString("\n" + markdownText(paragraph) + "\n")
	}
	for i, item := range s.List {
		if i == 0 {
			out.WriteString("\n")
		}
		out.WriteString("- " + markdownText(item) + "\n")
	}
	for i, row := range mapCells(s.Table, markdownCell) {
		line := "| " + strings.Join(row, " | ") + " |\n"
		if i == 0 {
			line = "\n" + line + strings.Repeat("| ---: ", len(row)) + "|\n"
		}
		out.WriteString(line)
	}
	for _, paragraph := range s.Remarks {
		out.WriteString("\n" + markdownText(paragraph) + "\n")
	}
	return out.String()
}
