package byhand_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lp68/lp68/internal/lp/byhand"
	"github.com/lp68/lp68/internal/lp/byhand/handout"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/testkit/recordings"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

// work returns each table as "row | row | ...", with a star on the pivot, and all the remarks.
func work(t *testing.T, deck string, options byhand.Options) (tables []string, remarks string) {
	t.Helper()
	if options.Decimals == 0 {
		options.Decimals = handout.Fractions
	}
	all, err := byhand.Work(testdeck.Problem(t, deck), options)
	if err != nil {
		return nil, err.Error()
	}
	for table := range all {
		if table.Pivot[0] > 0 {
			table.Cells[table.Pivot[0]][table.Pivot[1]] += "*"
		}
		var rows []string
		for _, row := range table.Cells {
			rows = append(rows, strings.Join(strings.Fields(strings.Join(row, " ")), " "))
		}
		tables = append(tables, strings.Join(rows, " | "))
		remarks += strings.Join(table.Remarks, "\n") + "\n" + string(table.Outcome)
	}
	return tables, remarks
}

// The figures are the sources', with their decimals written as fractions. "" is a table that they do not print.
func TestTheSourcesTables(t *testing.T) {
	for _, c := range []struct {
		source, deck string
		options      byhand.Options
		tables       []string
	}{
		// The scan has lost points: -5 and -25 in Figure 1, and -25 twice in the solution.
		{"the bulletin, pages 4 and 5", "bulletin-maximum", byhand.Options{}, []string{
			"1 2 constant Q | 101 -2 -3 24 -12 | 102 -1/2 -1/4 3 -6 | 103 -1* 0 5 -5 | 999 3 2 0",
			"103 2 constant Q | 101 2 -3 14 -14/3 | 102 1/2 -1/4* 1/2 -2 | 1 -1 0 5 | 999 -3 2 15",
			"",
			"101 102 constant | 103 -1/4 3 2 | 2 -1/2 2 6 | 1 1/4 -3 3 | 999 -1/4 -5 21",
		}},
		// These pages print no Q; ours follow from Neg-4.
		{"the bulletin, pages 8 and 9", "bulletin-minimum", byhand.Options{}, []string{
			"1 2 constant Q | 101 -2 -3 24 | 102 1/2* 1/4 -3 -6 | 103 -1 0 5 | 999 -3 -2 0",
			"102 2 constant Q | 101 -4 -2 12 | 1 2 -1/2 6 | 103 -2 1/2* -1 -2 | 999 -6 -1/2 -18",
			"102 103 constant | 101 -12 -4 8 | 1 0 -1 5 | 2 4 2 2 | 999 -8 -1 -19",
		}},
		// In the scan each row's name has slid up a line, and the objective's is lost.
		{"the memo, tables 12-a to 12-c", "memo-nutrition", byhand.Options{Dual: true, Decimals: 1}, []string{
			"1 2 constant | -(999) 5.0 2.0 0.0 | 3 3.0 1.0 -8.0 | 4 1.0 2.0* -12.0 | 5 3.0 2.0 -6.0 | Q 5.0 1.0",
			"1 4 constant | -(999) 4.0 1.0 12.0 | 3 2.5* 0.5 -2.0 | 2 -0.5 0.5 6.0 | 5 2.0 1.0 6.0 | Q 1.6 2.0",
			"3 4 constant | -(999) 1.6 0.2 15.2 | 1 0.4 -0.2 0.8 | 2 -0.2 0.6 5.6 | 5 0.8 0.6 7.6",
		}},
		// The scan of 5 b has -2 for the Q of x4, which is -1; that of 5 c has -1.25 for -0.25.
		{"the memo, tables 5 a to 5 d", "memo484-section-5", byhand.Options{}, []string{
			"8 9 constant Q | 1 -3 -4 0 | 2 1 -3 9 -3 | 3 1 -2* 4 -2 | 4 -1 -2 6 -3 | 5 0 -1 3 -3 | " +
				"6 -1 -1 4 -4 | 7 1 1 1",
			"8 3 constant Q | 1 -5 2 -8 | 2 -1/2 3/2 3 -6 | 9 1/2 -1/2 2 | 4 -2* 1 2 -1 | 5 -1/2 1/2 1 -2 | " +
				"6 -3/2 1/2 2 -4/3 | 7 3/2 -1/2 3",
			"",
			"4 6 constant | 1 1 2 -14 | 2 4 -5 5 | 9 -1 1 2 | 8 1 -2 2 | 5 1 -1 1 | 3 3 -4 2 | 7 0 -1 5",
		}},
		// Gerber's second table has -.2 for the -5, and so 6000 for the 240.
		{"Gerber", "gerber", byhand.Options{Pivots: []string{"103,2"}}, []string{
			"1 2 3 constant Q | 101 -5 -5 -10 1000 -200 | 102 -10 -8 -5 2000 -250 | 103 -10 -5* 0 500 -100 | " +
				"999 100 200 50 0",
			"1 103 3 constant Q | 101 5 1 -10* 500 -50 | 102 6 8/5 -5 1200 -240 | 2 -2 -1/5 0 100 | " +
				"999 -300 -40 50 20000",
			"",
		}},
		// The scan drops the 1 of x4 in 22.4, and garbles it in 22.6. The chapter leaves Q to the reader.
		{"chapter 22, tableaus 22.1, 22.4 and 22.6", "chapter22-problem-3", byhand.Options{Full: true}, []string{
			"1 2 3 101 102 103 999 constant Q | 101 2 -1 3 1 0 0 0 5 5/3 | 102 1 4 -2 0 1 0 0 1 | " +
				"103 3 0 6* 0 0 1 0 4 2/3 | 999 -3 1 -4 0 0 0 1 0",
			"1 2 3 101 102 103 999 constant Q | 101 1/2 -1 0 1 0 -1/2 0 3 6 | 102 2* 4 0 0 1 1/3 0 7/3 7/6 | " +
				"3 1/2 0 1 0 0 1/6 0 2/3 4/3 | 999 -1 1 0 0 0 2/3 1 8/3",
			"1 2 3 101 102 103 999 constant | 101 0 -2 0 1 -1/4 -7/12 0 29/12 | 1 1 2 0 0 1/2 1/6 0 7/6 | " +
				"3 0 -1 1 0 -1/4 1/12 0 1/12 | 999 0 3 0 0 1/2 5/6 1 23/6",
		}},
	} {
		tables, remarks := work(t, c.deck, c.options)
		for i := range min(len(tables), len(c.tables)) {
			if c.tables[i] == "" {
				tables[i] = ""
			}
		}
		diff := cmp.Diff(c.tables, tables)
		if diff != "" {
			t.Errorf("%s (-printed +ours):\n%s%s", c.source, diff, remarks)
		}
	}
}

// The survey cuts 1/3 to .33, 19/75 to .253 and 32/3 to 10.6, and leaves its zeros blank.
// Its scan has "Hi" for 14, and -33 for -.33.
func TestTheMachineCentersEndInTable9(t *testing.T) {
	tables, _ := work(t, "machine-centers", byhand.Options{Full: true})
	want := "1 2 3 4 5 6 101 102 103 104 999 constant | " +
		"101 0 0 0 1/200 1/200 1/300 1 -1/2 -1/2 -1/3 0 150 | 1 1 0 0 5/2 0 0 0 50 0 0 0 35000 | " +
		"2 0 1 0 0 5/2 0 0 0 50 0 0 5000 | 3 0 0 1 0 0 8/3 0 0 0 100/3 0 30000 | " +
		"999 0 0 0 7/25 3/50 19/75 0 20 14 32/3 1 25000"
	diff := cmp.Diff(want, tables[len(tables)-1])
	if diff != "" {
		t.Error(diff)
	}
}

func TestRemarks(t *testing.T) {
	for _, c := range []struct {
		deck    string
		options byhand.Options
		want    string
	}{
		{"memo-nutrition", byhand.Options{Dual: true}, "the minimum is 76/5 = 15.2"},
		{"memo484-infeasible-start", byhand.Options{Dual: true},
			"the minimum is 76/5 = 15.2. The activity levels are x5 = 4/5, x6 = 28/5"},
		{"bulletin-maximum", byhand.Options{Dual: true},
			"needs a table in which no column improves the objective, and column 1 does, by 3"},
		{"memo484-non-unique", byhand.Options{},
			"not unique, for column 3 costs nothing. Another optimal corner is one exchange away, at row 6"},
		// The scan of equation 11 has -43t for -13t.
		{"memo484-unbound", byhand.Options{},
			"x3 = t, x5 = 6 + 3 t, x6 = 5 + 1 t, x4 = 12 + 4 t, the objective = -38 - 13 t.\nunbounded"},
		// The two columns tie, and the memo's table 8 a takes the second.
		{"memo484-degenerate", byhand.Options{Pivots: []string{"x2,x8"}},
			"Degeneracy: its Q ties with that of 3, 4 and 5"},
		{"memo484-degenerate", byhand.Options{Pivots: []string{"2,8"}}, "Degeneracy: the pivot row's constant is zero"},
		{"cycling-beale", byhand.Options{}, "A cycle: this is table 1 again, apart from its order, after 6 pivots"},
		{"cycling-beale", byhand.Options{Pivots: []string{"102,1"}}, "the maximum is 5/4"},
		{"klee-minty-5", byhand.Options{MaxPivots: 3}, "with another pivot due.\nendless"},
		{"bulletin-equality-substituted", byhand.Options{},
			"row 101 is negative, and no column can raise it.\ninfeasible"},
		{"bulletin-maximum", byhand.Options{Pivots: []string{"101,1"}}, "leaves the feasible region: 102 becomes -3"},
		{"bulletin-maximum", byhand.Options{Pivots: []string{"103,1", "1,103"}}, "worsens the objective, from 15 to 0"},
		{"bulletin-maximum", byhand.Options{Pivots: []string{"103,2"}}, "zero pivot"},
		{"bulletin-maximum", byhand.Options{Pivots: []string{"103,1", "103,2"}},
			"the rows to choose from are 101, 102 and 1"},
		{"bulletin-maximum", byhand.Options{Pivots: []string{"999,1"}}, `and not "999"`},
	} {
		_, remarks := work(t, c.deck, c.options)
		if !strings.Contains(remarks, c.want) {
			t.Errorf("%s %v lacks %q:\n%s", c.deck, c.options.Pivots, c.want, remarks)
		}
	}
}

func TestTheBulletinsRulesReachTheTrueOutcomeInFractions(t *testing.T) {
	for _, run := range recordings.Generated(t, "bulletin493")[:60] {
		_, remarks := work(t, run.Deck, byhand.Options{})
		if !strings.HasSuffix(remarks, run.ExactOutcome) || !strings.Contains(remarks, run.ExactObjective) {
			t.Errorf("%s: %s", run.Name, remarks)
		}
	}
}

func TestAHandoutBeginsWithTheProblem(t *testing.T) {
	names := legend.New(false, []legend.Entry{{Label: 1, Name: "<b>"}})
	options := byhand.Options{Decimals: handout.Fractions, Legend: names}
	for style, pieces := range map[string][]string{
		"text":     {"The problem", "Row 101: 2 x1 + 3 x2 <= 24", "Table 1", "1 (<b>)", "-1*"},
		"markdown": {"The problem", "- Row 101: 2 x1 + 3 x2 &lt;= 24", "Table 1", "| 1 (&lt;b&gt;) |", `| **-1\*** |`},
		"latex":    {"The problem", `3 x2 $\le$ 24`, "Table 1", `\fbox{$-\frac{1}{4}$}`, `\end{document}`},
		"json":     {`"Maximize 3 x1 + 2 x2"`, `"optimal","total":"21"`, `"pivot":[3,1]`, `"total":"15"`},
	} {
		var out strings.Builder
		_, err := byhand.Write(t.Context(), &out, testdeck.Problem(t, "bulletin-maximum"), options, style)
		if err != nil {
			t.Fatal(err)
		}
		rest := out.String()
		for _, piece := range pieces {
			_, after, ok := strings.Cut(rest, piece)
			if !ok {
				t.Fatalf("%s lacks %s, or has it too early:\n%s", style, piece, out.String())
			}
			rest = after
		}
	}
}
