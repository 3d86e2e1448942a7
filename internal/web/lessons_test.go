package web

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/web/api"
)

type lesson struct {
	Title, Example, Answer string
	Question               []string
}

func lessonsByTitle(t *testing.T) map[string]lesson {
	var lessons []lesson
	if err := json.Unmarshal(newMenus().Lessons, &lessons); err != nil {
		t.Fatal(err)
	}
	byTitle := map[string]lesson{}
	for _, l := range lessons {
		byTitle[l.Title] = l
	}
	return byTitle
}

func TestWhatALessonSaysIsTrueOfItsRun(t *testing.T) {
	replace := func(old, with string) func(*api.Order) {
		return func(o *api.Order) { o.Deck = strings.Replace(o.Deck, old, with, 1) }
	}
	fifteenRows := func(o *api.Order) { o.Dimension = "15x14" }
	switchOn := func(o *api.Order) { o.Switches = []int{3} }
	lessons, checked := lessonsByTitle(t), map[string]bool{}
	for _, c := range []struct {
		title, says string
		change      func(*api.Order) // what the visitor is asked to do
		runHas      string           // in its JSON
	}{
		{"The forgotten point", "So 24 is 0.0024", nil, "reads it as 0.0024"},
		{"The forgotten point", "an answer of 21", replace(" 24\n", "24.\n"), "999   21.0000"},
		{"The arithmetic IF", "it is 3600000000", nil, "3600000000 is positive: go to 20"},
		{"The arithmetic IF", "it is -87890625", nil, "-87890625 is negative: go to 30"},
		{"The arithmetic IF", "lie flat and give 0", replace("250.", "200."), `"0 is zero: go to 30`},
		{"The arithmetic IF", "on card 19", nil, `"line":19,"text":"      100.      100.      250."`},
		{"Why 14 by 14", "only 112 were left of the 8,000", nil, "7,888 of the 8,000 free digits, and leaves 112"},
		{"Why 14 by 14", "That makes 144 digits", fifteenRows, "needs 8,032 digits"},
		{"Why 14 by 14", "just 1,960 digits", nil, `"first":34,"digits":1960`},
		{"A false contradiction", ".29350000E+02 is 29.35", nil, `"value":"29.35","stored":".29350000E+02"`},
		{"A false contradiction", "stored as .00000000E-99", nil, `"value":"0","stored":".00000000E-99"`},
		{"A false contradiction", "2 the last number of row 104", nil, "began at pivot 2, in row 104, column 0"},
		{"A false contradiction", ".20000000E-05 is left", nil, `"value":"0.000002","stored":".20000000E-05"`},
		{"A false contradiction", "Pivot 3 turns it into -.14777681E-05", nil, `"stored":"-.14777681E-05"`},
		{"The run that never ends", "every six pivots", nil, "every 6 pivots"},
		{"The run that never ends", "after 1,000 pivots", nil, "stopped after 1,000 pivots"},
		{"Eight digits", "-8.2E-03", nil, " 1 STRIPS   3.1333333  -8.2E-03"},
		{"Eight digits", "4 strips, and an error of -3.0E-07", nil, " 4 STRIPS   3.1415923  -3.0E-07"},
		{"Eight digits", "256 strips the error is -2.1E-05", nil, "256 STRIPS   3.1415710  -2.1E-05"},
		{"Eight digits", "SUM grows to 4825.4531", nil, "SUM = 4825.4531; I = 257"},
		{"A tolerance", "the optimum of -18.5630", nil, "999    -18.5630"},
		{"A tolerance", "TINY is .0001", nil, "TINY = 0.0001"},
		{"A tolerance", "a residue of -.77922080E-06", switchOn, "ROW  104 STAYS SHORT BY  -.77922080E-06"},
	} {
		l := lessons[c.title]
		order := exampleOrders()[l.Example]
		if c.change != nil {
			c.change(&order)
		}
		run, _ := json.Marshal(api.Routes()["run"].Answer(t.Context(), &api.Request{Order: order}))
		if !strings.Contains(strings.Join(append(l.Question, l.Answer), " "), c.says) {
			t.Errorf("the lesson %q no longer says %q", c.title, c.says)
		}
		if !strings.Contains(string(run), c.runHas) {
			t.Errorf("the run of %q does not have %q", c.title, c.runHas)
		}
		checked[c.title] = true
	}
	if len(checked) != len(lessons) {
		t.Errorf("%d of the %d lessons are checked", len(checked), len(lessons))
	}
}

func TestTheLessonOnToleranceHasTheDataOfTheFalseContradiction(t *testing.T) {
	lessons, orders := lessonsByTitle(t), exampleOrders()
	job, deck := orders[lessons["A tolerance"].Example].Deck, orders[lessons["A false contradiction"].Example].Deck
	if deck == "" || !strings.HasSuffix(job, deck) {
		t.Errorf("the job does not end with\n%s", deck)
	}
}
