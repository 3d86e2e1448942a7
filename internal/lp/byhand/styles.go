package byhand

import (
	"context"
	"io"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/notes/english"
)

// Write works a problem, and writes the tables as they come in a style: text, markdown or latex.
func Write(ctx context.Context, out io.Writer, p *exact.Problem, options Options, style string) (emulator.Outcome, error) {
	write, before, closing := plainTable, "", ""
	switch style {
	case "markdown":
		write = markdownTable
	case "latex":
		write, before, closing = latexTable, "\\documentclass{article}\n\\usepackage[T1]{fontenc}\n\\begin{document}\n\n", "\n\\end{document}\n"
	}
	outcome, err := Work(ctx, p, options, func(t Table) error {
		_, err := io.WriteString(out, before+write(t))
		before = "\n"
		return err
	})
	if err == nil {
		_, err = io.WriteString(out, closing)
	}
	return outcome, err
}

// mapCells returns the cells as plain writes them, and the pivot as marked does.
func (t *Table) mapCells(plain, marked func(string) string) [][]string {
	rows := make([][]string, len(t.Cells))
	for i, cells := range t.Cells {
		for j, cell := range cells {
			write := plain
			if i > 0 && t.Pivot == [2]int{i, j} {
				write = marked
			}
			rows[i] = append(rows[i], write(cell))
		}
	}
	return rows
}

// The bulletin marks its pivots with a star.
func plainTable(t Table) string {
	rows := t.mapCells(func(cell string) string { return cell + " " }, func(cell string) string { return cell + "*" })
	text := t.Title + "\n" + english.Indent(english.Columns(rows, "r"))
	for _, remark := range t.Remarks {
		text += english.Wrap(remark)
	}
	return text
}

var markdownSpecial = lazy.Regexp("[\\\\`*_\\[\\]|#~$!@]")

func markdownText(text string) string {
	return strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "://", "\\://").Replace(markdownSpecial().ReplaceAllString(text, `\$0`))
}

func markdownTable(t Table) string {
	text := "### " + t.Title + "\n\n"
	for i, row := range t.mapCells(markdownText, func(cell string) string { return "**" + cell + `\***` }) {
		text += "| " + strings.Join(row, " | ") + " |\n"
		if i == 0 {
			text += strings.Repeat("| ---: ", len(row)) + "|\n"
		}
	}
	for _, remark := range t.Remarks {
		text += "\n" + markdownText(remark) + "\n"
	}
	return text
}

var (
	latexText = strings.NewReplacer(
		`\`, `\textbackslash{}`, "{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "%", `\%`, "_", `\_`,
		"^", `\textasciicircum{}`, "~", `\textasciitilde{}`, "<", `\textless{}`, ">", `\textgreater{}`, "|", `\textbar{}`, "--", "-{}-",
	).Replace
	latexNumber = lazy.Regexp(`^(-?)([0-9.]+)(?:/([0-9]+))?$`)
)

func latexCell(cell string) string {
	switch number := latexNumber().FindStringSubmatch(cell); {
	case number == nil:
		return latexText(cell)
	case number[3] != "":
		return "$" + number[1] + `\frac{` + number[2] + "}{" + number[3] + "}$"
	}
	return "$" + cell + "$"
}

func latexTable(t Table) string {
	text := `\subsection*{` + t.Title + "}\n" + `\begin{tabular}{r|` + strings.Repeat("r", len(t.Cells[0])-1) + "}\n"
	for i, row := range t.mapCells(latexCell, func(cell string) string { return `\fbox{` + latexCell(cell) + "}" }) {
		text += strings.Join(row, " & ") + ` \\[3pt]` + "\n"
		if i == 0 {
			text += "\\hline\n"
		}
	}
	text += "\\end{tabular}\n"
	for _, remark := range t.Remarks {
		text += "\n\\medskip\\noindent " + latexText(remark) + "\n"
	}
	return text
}
