package handout

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/lp68/lp68/internal/lazy"
)

//go:embed preamble.tex
var latexPreamble string

var latexMarks = [...]string{
	None:       "%s",
	Chosen:     `\fbox{%s}`,
	Corner:     `{\scriptsize[%s]}`,
	Plus:       `%s$^{\,+}$`,
	Minus:      `%s$^{\,-}$`,
	Gain:       "(%s)",
	Entering:   `\fbox{(%s)}`,
	Horizontal: `\across{%s}`,
	Vertical:   `\down{%s}`,
	Crossing:   `\across{\down{%s}}`,
	turned:     `\rotatebox{90}{%s}`,
}

var (
	// latexEscaper also keeps apart the pairs that a font would join into one sign, such as "--".
	latexEscaper = strings.NewReplacer(
		`\`, `\textbackslash{}`, "{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "%", `\%`, "_", `\_`,
		"^", `\textasciicircum{}`, "~", `\textasciitilde{}`, "|", `\textbar{}`, "`", `\textasciigrave{}`,
		" <= ", ` $\le$ `, " >= ", ` $\ge$ `, "<", `\textless{}`, ">", `\textgreater{}`,
		"--", "-{}-{}", ",,", ",{},{}", "''", "'{}'{}",
	)
	fraction = lazy.Regexp(`([0-9]+)/([0-9]+)`)
	longRun  = lazy.Regexp(`\S{32}`)
)

// latexParagraph lets a line break inside a very long number or name, which would otherwise run off the page.
func latexParagraph(text string) string {
	var out strings.Builder
	start := 0
	for _, run := range longRun().FindAllStringIndex(text, -1) {
		out.WriteString(latexEscaper.Replace(text[start:run[1]]) + `\allowbreak{}`)
		start = run[1]
	}
	return out.String() + latexEscaper.Replace(text[start:])
}

func latexCell(c Cell) string {
	text := latexEscaper.Replace(c.Text)
	if c.Numeric && text != "" {
		text = "$" + fraction().ReplaceAllString(text, `\frac{$1}{$2}`) + "$"
	}
	return fmt.Sprintf(latexMarks[c.Mark], text)
}

func latexSection(s Section) string {
	var out strings.Builder
	parts := split(s.Table)
	out.WriteString(`\subsection*{` + latexEscaper.Replace(s.Title) + "}\n")
	for _, paragraph := range s.Text {
		out.WriteString(latexParagraph(paragraph) + "\\par\n")
		if len(parts) > 0 {
			out.WriteString("\\nopagebreak\n")
		}
	}
	for _, item := range s.List {
		out.WriteString(`\entry{` + latexParagraph(item) + "}\n")
	}
	for i, part := range parts {
		if i > 0 {
			fmt.Fprintf(&out, "\\continued{%s, part %d of %d}\n", latexEscaper.Replace(s.Title), i+1, len(parts))
		}
		out.WriteString(latexTable(part))
	}
	for _, paragraph := range s.Remarks {
		out.WriteString("\n" + latexParagraph(paragraph) + "\n")
	}
	return latexFallbacks(out.String()) + out.String()
}

func latexTable(table [][]Cell) string {
	var out strings.Builder
	out.WriteString(`\fitted{\begin{tabular}{r|` + strings.Repeat("r", len(table[0])-1) + "}\n")
	for i, row := range mapCells(table, latexCell) {
		space := "4pt"
		if slices.ContainsFunc(table[i], isCorner) {
			space = "-2pt"
		}
		out.WriteString(strings.Join(row, " & ") + ` \\[` + space + "]\n")
		if i == 0 {
			out.WriteString("\\hline\\noalign{\\vskip 3pt}\n")
		}
	}
	return out.String() + "\\end{tabular}}\n"
}

// latexFallbacks declares a stand-in for each character beyond Latin-1, since pdfLaTeX stops at one that it lacks.
func latexFallbacks(text string) string {
	var out strings.Builder
	declared := map[rune]bool{}
	for _, r := range text {
		if r > unicode.MaxLatin1 && !declared[r] {
			declared[r] = true
			fmt.Fprintf(&out, "\\fallback{%c}{%U}\n", r, r)
		}
	}
	return out.String()
}
