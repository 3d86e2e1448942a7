//go:build unix

package main

import (
	"fmt"
	"net/url"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/lp68/lp68/internal/testkit/outside"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

const markup = `</script><img src=x onerror=alert(1)>`

type visit struct {
	name string
	do   func(visitor)
}

// TestThePage makes every visit twice: to lp68 serve, and to the static site.
func TestThePage(t *testing.T) {
	browser := newVisitor(t)
	server, served, out := serve(t)
	defer interrupt(t, server, out)
	visits := []visit{
		{"the first half minute", watchTheFirstHalfMinute},
		{"an example is stepped through", stepThroughAnExample},
		{"a new deck clears the old one", changeDecks},
		{"a mispunched card gets a note", mispunchACard},
		{"lesson 1's card is mended", mendTheForgottenPoint},
		{"the lessons on decks are taken", takeTheDeckLessons},
		{"a lesson is sent as a link", sendALesson},
		{"edited cards are kept and saved", keepOwnCards},
		{"a story's answer is in its own terms", readTheStories},
		{"Space plays after a click", playWithSpace},
		{"long names are told apart", tellNamesApart},
		{"the arrows step after a lesson is chosen", chooseALessonByKeyboard},
		{"the sample model is punched", punchTheSample},
		{"a model is punched", punchAModel},
		{"a file is chosen", chooseAFile},
		{"a job is stepped through", stepThroughAJob},
		{"a job's source is edited", editAJobsSource},
		{"the lesson on tolerance is taken", takeTheLessonOnTolerance},
		{"jobs are dropped", dropJobs},
		{"an endless job is stopped", stopAnEndlessJob},
		{"runs play at the 1620's speed", playAtThe1620sSpeed},
		{"a link of version 1 is followed", followAStoredLink},
		{"a large matrix keeps its pivot in view", watchLargeMatrices},
		{"the paper is printed under a title", printThePaper},
		{"a phone has the paper and no side scroll", holdAPhone},
		{"axe-core finds nothing serious", auditAccessibility},
	}
	for host, address := range map[string]string{"serve": served, "static": hostStaticSite(t)} {
		for _, visit := range visits {
			t.Run(host+"/"+visit.name, func(t *testing.T) {
				v := visitor{t, browser.tab}
				v.resize(1280, 720)
				v.usesMedia("screen", "light")
				v.open(address)
				visit.do(v)
			})
		}
	}
}

func watchTheFirstHalfMinute(v visitor) {
	for _, words := range []string{"IBM 1620", "FORTRAN", "punched cards", "linear programming"} {
		v.sees("#intro", words)
	}
	v.sees("#problem-algebra", "Maximize")
	v.sees("#region", "objective 0 at (0, 0)")
	v.findsInView("#intro p", "#start", "#problem-algebra p:last-child", "#paper-roll")
	v.sees("#verdict", "(not displayed)")
	v.playsFor(4)
	v.sees("#sentence", "The pivot is -1, in row 103 and column 1.")
	v.playsFor(20)
	v.sees("#answer", "The highest possible value of the objective is 21.")
	v.sees("#verdict-word", "Yes")
	v.sees("#region", "objective 21 at (3, 6)")
	v.findsInView("#answer", "#verdict-word")
}

func stepThroughAnExample(v visitor) {
	v.choose("#example", "memo484-unbound")
	v.sees("#intro", "1964")
	v.findsThePaperOf("--example", "memo484-unbound")
	v.choose("#example", "bulletin-minimum")
	v.click("#step")
	v.sees("#sentence", "M = 4 rows and N = 3")
	v.click("#pivot")
	v.sees("#paper", "1       102       -18.0000")
	v.sees("#sentence", "1 came in, and 102 went out. Row 999 now holds -18, so cost is 18.")
	v.sees("#region", "cost 18 at (6, 0)")
	v.do(chromedp.KeyEvent(kb.ArrowRight + kb.ArrowRight))
	v.sees("#branch", "12 is positive: go to 4")
	v.sees("#chart .now .taken", "+ → 4")
	v.click("#pivot-back")
	v.click("#step-back")
	v.click("#step-back")
	v.sees("#matrix .target", "2")
	paper := v.text("#paper")
	if strings.Contains(paper, "-18.0000") {
		v.Errorf("stepping back left the line on the paper:\n%s", paper)
	}
	v.set("#speed", "fast", "change")
	v.click("#play")
	v.sees("#sentence", "The program ends")
	v.findsThePaperOf("--example", "bulletin-minimum")
}

func changeDecks(v visitor) {
	v.click("#to-end")
	v.sees("#verdict-word", "Yes")
	// One script both chooses and looks, so the answer cannot have come in between.
	waiting := v.eval(`(id => {
		id("example").value = "gerber";
		id("example").dispatchEvent(new Event("change"));
		return [id("busy").hidden, id("ending").hidden, id("play").disabled, id("paper").textContent];
	})(name => document.getElementById(name))`)
	if waiting != "false,true,true," {
		v.Errorf("while loading: busy hidden, ending hidden, Play disabled and the paper are %q", waiting)
	}
	v.waitsForRun()
	v.findsThePaperOf("--example", "gerber")
}

func mispunchACard(v visitor) {
	v.click("#to-keypunch")
	v.typesAt(2, 29, "O")
	v.sees("#keypunch-card", "-2.       -3.       2O.")
	v.sees("#notes", `card 2, columns 21-30: "2O." has the letter O`)
	marks := v.eval(`document.querySelectorAll("#field-marks .noted, #keypunch-card .noted").length`)
	if marks != "2" {
		v.Errorf("%s marks point at the field", marks)
	}
	v.sees("#paper", "ER F7")
}

func mendTheForgottenPoint(v visitor) {
	v.choose("#lesson", "0")
	v.sees("#keypunch-field", "read as 0.0024")
	v.sees("#paper", "999     .0036")
	v.findsInView("#lesson-question", "#sheet", "#keypunch-field", "#paper-roll")
	v.sees("#verdict-word", "for the cards as punched")
	v.sees("#verdict-doubt", "1 note")
	v.typesAt(2, 28, "24.")
	v.sees("#paper", "999   21.0000")
	v.sees("#lesson-title", "The forgotten point")
	v.sees("#verdict-doubt", "(not displayed)")
	v.findsThePaperOf("--example", "bulletin-maximum")
}

func takeTheDeckLessons(v visitor) {
	v.choose("#lesson", "2")
	v.sees("#note-count", "(not displayed)")
	v.set("#rows", "15", "input")
	v.sees("#storage-summary", "does not fit")

	v.choose("#lesson", "3")
	v.click("#pivot")
	v.sees("#matrix .residue", "(not displayed)")
	v.click("#pivot")
	v.sees("#matrix .residue:last-child", ".20000000E-05")
	v.click("#to-end")
	v.sees("#verdict-word", "No")
	v.sees("#causes", "row 104")
	v.click("#causes button")
	v.sees("#matrix .looked-at.residue", "-.14777681E-05")

	v.choose("#lesson", "4")
	v.findsThePaperOf("--example", "cycling-beale")
	v.sees("#answer", "stopped after 1,000 pivots")
}

func chooseALessonByKeyboard(v visitor) {
	v.eval(element("#lesson") + ".focus()")
	v.do(chromedp.KeyEvent(strings.Repeat(kb.ArrowDown, 4)))
	v.sees("#problem-algebra", "6.1")
	v.waitsForRun()
	v.do(chromedp.KeyEvent(kb.ArrowRight + kb.ArrowRight + kb.ArrowLeft))
	v.sees("#position", "step 1 of")
	v.sees("#lesson-title", "A false contradiction")
}

func punchTheSample(v visitor) {
	v.click("#to-bring")
	v.click("#punch")
	v.sees("#problem-words", "corn")
	v.click("#to-end")
	v.sees("#answer", "profit is 21")
	v.findsInView("#matrix .objective td:last-child")
	over := v.eval(`(pane => pane.scrollWidth - pane.clientWidth)(` + element("#matrix") + `)`)
	if over != "0" {
		v.Errorf("a matrix with ordinary names is %s pixels too wide", over)
	}
}

func punchAModel(v visitor) {
	v.click("#to-bring")
	v.set("#model", "max\n x\nst\n x y", "input")
	v.click("#punch")
	v.sees("#desk-message", "model:4:4: ")
	v.set("#model", ","+markup+",oats\nland,1,1,<=,7\nmax,2,1\n", "input")
	v.click("#punch")
	v.sees("#problem-words", markup)
	v.click("#to-end")
	v.sees("#answer-plan", markup+": 7")
	images := v.eval("document.images.length")
	if images != "0" {
		v.Error("a name became markup")
	}
}

func chooseAFile(v visitor) {
	cards, _ := lp68(v.T, "cards", "--example", "gerber", "--to", "simh").Output()
	path := v.file("gerber.crd", string(cards))
	v.click("#to-bring")
	v.do(chromedp.SetUploadFiles(chromedp.CSS("#file"), []string{path}))
	v.sees("#reader-caption", "7 data cards")
	v.waitsForRun()
	v.findsThePaperOf(path)
}

// Teachers keep their links, so these must open in every release. The first was stored from the first release's page.
func followAStoredLink(v visitor) {
	stored, err := os.ReadFile("testdata/version1.link")
	if err != nil {
		v.Fatal(err)
	}
	v.open(v.address() + strings.TrimSpace(string(stored)))
	v.click("#to-end")
	v.sees("#answer", "profit is 21")
	v.sees("#answer-plan", "oats: 6")

	deck := url.QueryEscape(testdeck.Text(v, "assignment"))
	v.open(v.address() + "#v=1&deck=" + deck + "&program=bulletin493&dimension=9x17&core=40000")
	v.findsThePaperOf("--example", "assignment")
	v.click("#to-storage")
	v.set("#columns", "18", "input")
	v.sees("#storage-summary", "7,544 of the 28,000")
	v.open(v.eval("location.href"))
	v.click("#to-storage")
	v.sees("#storage-summary", "7,544 of the 28,000")
}

func watchLargeMatrices(v visitor) {
	v.choose("#example", "redimensioned-20x20")
	for range 2 { // the second time with stored digits, which do not fit without scrolling
		v.click("#to-start")
		for range 3 {
			v.click("#pivot")
			v.findsInView("#matrix .pivot", "#matrix .objective td:last-child", "#matrix .crossed:last-child")
		}
		v.click("#show-digits")
	}
}

func printThePaper(v visitor) {
	v.eval(`window.dispatchEvent(new Event("beforeprint"))`)
	v.usesMedia("print", "light")
	v.sees("#printed-title", "The worked example")
	v.sees("#printed-paper", "999   21.0000")
	v.sees("#play", "(not displayed)")
}

func holdAPhone(v visitor) {
	v.resize(360, 640)
	v.findsInView("#intro p", "#paper-roll", "#play")
	v.click("#pivot")
	v.findsInView("#intro p", "#paper-roll")
	for _, example := range []string{"wide-14", "tolerant-simplex"} {
		v.choose("#example", example)
		v.click("#to-end")
		for _, view := range []string{"machine", "keypunch", "storage", "bring"} {
			v.click("#to-" + view)
			over := v.eval("document.documentElement.scrollWidth - document.documentElement.clientWidth")
			if over != "0" {
				v.Errorf("%s: the view %s is %s pixels too wide", example, view, over)
			}
		}
	}
}

func auditAccessibility(v visitor) {
	axe, err := os.ReadFile("../../.ci/node_modules/axe-core/axe.min.js")
	if err != nil {
		outside.Missing(v, "axe-core, from npm ci --prefix .ci")
	}
	v.eval("(() => {" + string(axe) + "\n})()")
	audit := func(state string) {
		v.Helper()
		found := v.eval(`axe.run({resultTypes: ["violations"]}).then(({violations}) => violations
			.filter(({impact}) => impact === "serious" || impact === "critical")
			.flatMap(({id, nodes}) => nodes.map((node) => id + " at " + node.target + ": " + node.failureSummary))
			.join("\n"))`)
		if found != "" {
			v.Errorf("%s:\n%s", state, found)
		}
	}
	audit("the first screen")
	for scheme, size := range map[string][2]int64{"light": {1280, 720}, "dark": {390, 740}} {
		v.usesMedia("screen", scheme)
		v.resize(size[0], size[1])
		for _, lesson := range []int{0, 1, 2, 3, 6} { // each view, of a deck and of a job
			v.choose("#lesson", strconv.Itoa(lesson))
			v.click("#to-end")
			audit(fmt.Sprintf("lesson %d, %s", lesson+1, scheme))
		}
		v.choose("#example", "hilbert")
		v.click("#to-machine")
		v.set("#timeline", "9", "input")
		audit("a job's arrays, " + scheme)
		v.click("#to-bring")
		audit("the form, " + scheme)
	}
}

// openSaved opens what run --output html writes for a file.
func (v visitor) openSaved(args ...string) {
	v.Helper()
	page, err := lp68(v.T, append([]string{"run", "--output", "html"}, args...)...).Output()
	if len(page) == 0 { // a run that is not to be trusted has its page too
		v.Fatal(err)
	}
	v.open("file://" + v.file("run.html", string(page)))
}

func TestTheSavedPage(t *testing.T) {
	v := newVisitor(t)
	v.resize(1280, 720)
	deck := v.file("titled.deck", markup+"\n"+testdeck.Text(t, "roundoff-wrong-optimum"))
	v.openSaved(deck)
	v.findsThePaperOf(deck)
	v.click("#causes button")
	v.sees("#sentence", "The pivot is -0.000000080091181")
	v.click("#to-keypunch")
	v.sees("#notes", markup)

	v.openSaved("--example", "hilbert")
	v.sees("#problem-words", "unknowns are all exactly 1")
	v.openSaved("--example", "memo-nutrition")
	v.click("#to-end")
	v.sees("#answer", "lowest possible value of cost is 15.2")
}
