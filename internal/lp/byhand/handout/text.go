package handout

import (
	"fmt"
	"strings"

	"github.com/lp68/lp68/internal/notes/english"
)

// textMarks are formats for a cell's text. Each adds one character on the right, so that digits stay in line.
var textMarks = [...]string{
	None:       "%s ",
	Chosen:     "%s*",
	Corner:     "[%s]",
	Plus:       "%s+",
	Minus:      "%s-",
	Gain:       "(%s)",
	Entering:   "*(%s)",
	Horizontal: "%s-",
	Vertical:   "%s|",
	Crossing:   "%s+",
}

func textCell(c Cell) string { return fmt.Sprintf(textMarks[c.Mark], c.Text) }

func textSection(s Section) string {
	var out strings.Builder
	out.WriteString(s.Title + "\n")
	for _, paragraph := range s.Text {
		out.WriteString(english.Wrap(paragraph))
	}
	for _, item := range s.List {
		first, rest, _ := strings.Cut(english.Wrap(item), "\n")
		out.WriteString(english.Indent(first + "\n" + english.Indent(rest)))
	}
	out.WriteString(english.Indent(english.Columns(mapCells(s.Table, textCell), "r")))
	for _, paragraph := range s.Remarks {
		out.WriteString(english.Wrap(paragraph))
	}
	return out.String()
}
