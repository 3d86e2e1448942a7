package handout_test

import (
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lp68/lp68/internal/lp/byhand/handout"
	"github.com/lp68/lp68/internal/testkit/outside"
)

func write(t *testing.T, style string, sections ...handout.Section) string {
	t.Helper()
	var out strings.Builder
	if err := handout.Write(t.Context(), &out, style, slices.Values(sections)); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestStyles(t *testing.T) {
	section := handout.Section{
		Title: "Title", Text: []string{"Text."}, List: []string{"Item."}, Remarks: []string{"Remark."},
		Table: [][]handout.Cell{
			handout.Heading("a", "b"),
			{handout.Name("c"), handout.Number("-1/2", handout.Chosen), handout.Number("3", handout.Vertical)},
		},
	}
	for style, want := range map[string]string{
		"text": "Title\nText.\n  Item.\n         a   b\n  c   -1/2*  3|\nRemark.\n",
		"markdown": "### Title\n\nText.\n\n- Item.\n\n|  | a | b |\n| ---: | ---: | ---: |\n" +
			`| c | **-1/2\*** | 3\| |` + "\n\nRemark.\n",
	} {
		diff := cmp.Diff(want, write(t, style, section))
		if diff != "" {
			t.Errorf("%s: %s", style, diff)
		}
	}
}

func TestANameStaysText(t *testing.T) {
	for _, c := range []struct{ style, name, want string }{
		{"text", "a\x1b[2J\nb", "a?[2J b"},
		{"markdown", `<b>|\x$_[a](http://www.b)`, `| &lt;b&gt;\|\\x\$\_\[a\](http\://www\.b) |`},
		{"latex", `<|\input{x}$_%`, `\textless{}\textbar{}\textbackslash{}input\{x\}\$\_\%`},
		{"latex", "1/2", "& 1/2 "},
		{"latex", "a---b", "a-{}-{}-b"},
	} {
		table := [][]handout.Cell{handout.Heading(c.name), handout.Heading("")}
		got := write(t, c.style, handout.Section{Table: table})
		if !strings.Contains(got, c.want) {
			t.Errorf("%s lacks %s:\n%s", c.style, c.want, got)
		}
	}
}

func TestDecimals(t *testing.T) {
	got := []string{
		handout.Fractions.Result(big.NewRat(7, 2)), handout.Fractions.Result(big.NewRat(1, 3)),
		handout.Decimals(1).Result(big.NewRat(-1, 3)), handout.Decimals(1).Format(big.NewRat(-1, 300)),
	}
	diff := cmp.Diff([]string{"7/2 = 3.5", "1/3, about 0.33333333", "-0.3", "0.0"}, got)
	if diff != "" {
		t.Error(diff)
	}
}

// square returns a table that has one name and one number throughout, with every mark.
func square(side int, name, number string) [][]handout.Cell {
	table := [][]handout.Cell{handout.Heading(slices.Repeat([]string{name}, side)...)}
	for range side {
		row := []handout.Cell{handout.Name(name)}
		for j := range side {
			row = append(row, handout.Number(number, handout.Mark(j)%(handout.Crossing+1)))
		}
		table = append(table, row)
	}
	return table
}

func TestALaTeXTableHasOneRuleUnderItsHeadings(t *testing.T) {
	got := write(t, "latex", handout.Section{Table: square(3, "a", "777")})
	_, table, _ := strings.Cut(got, `\begin{tabular}`)
	above, below, _ := strings.Cut(table, `\hline`)
	if strings.Contains(above, "777") || strings.Count(below, "777") != 9 || strings.Contains(below, `\hline`) {
		t.Error(table)
	}
}

func TestALargeLaTeXTableIsSplitAndLosesNoCell(t *testing.T) {
	got := write(t, "latex", handout.Section{Title: "T", Table: square(40, "a", "777")})
	if strings.Count(got, "777") != 40*40 || !strings.Contains(got, "T, part 4 of 4") {
		t.Error(got)
	}
}

func TestLaTeXCompilesAndStaysOnThePage(t *testing.T) {
	pdflatex := outside.Command(t, "pdflatex", "texlive-latex-base")
	long := strings.Repeat("1234567890", 15)
	names := `[*] <|\input{x}$_%&#^~"` + "` Zürich Łódź Αθήνα 東京 🚚"
	for r := '¡'; r <= 'ſ'; r++ {
		names += " " + string(r)
	}
	document := write(t, "latex",
		handout.Section{Title: "Names", Text: []string{names}, List: []string{names}, Table: square(3, names, "M-1/2")},
		handout.Section{Title: "The array", Table: square(14, "101 (labour)", "-123456789/987654321")},
		handout.Section{Title: "Tall", Table: square(42, strings.Repeat("name ", 16), "-1/2")},
		handout.Section{Title: "Long", Table: square(2, strings.Repeat("W", 200), long), Remarks: []string{long}},
	)
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "handout.tex"), []byte(document), 0o600); err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), pdflatex, "-interaction=nonstopmode", "-halt-on-error", "handout.tex")
	command.Dir = folder
	log, err := command.CombinedOutput()
	if err != nil || regexp.MustCompile(`Overfull \\[hv]box`).Match(log) {
		t.Errorf("%v\n%s", err, log)
	}
}
