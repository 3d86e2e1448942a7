//go:build unix

package main

import (
	"context"
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/lp68/lp68/internal/testkit/outside"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

// visitor uses the page as a person would.
type visitor struct {
	*testing.T
	tab context.Context
}

func (v visitor) do(steps ...chromedp.Action[chromedp.Void]) {
	v.Helper()
	if err := chromedp.Do(v.tab, steps...); err != nil {
		v.Fatal(err)
	}
}

func (v visitor) eval(script string) string {
	v.Helper()
	result, err := chromedp.Run(v.tab, chromedp.Evaluate[string]("String("+script+")"))
	if err != nil {
		v.Fatal(err)
	}
	return result
}

func quoted(text string) string {
	literal, _ := json.Marshal(text)
	return string(literal)
}

func (v visitor) text(selector string) string {
	v.Helper()
	return v.eval("document.querySelector(" + quoted(selector) + ")?.textContent")
}

// sees waits until something that matches the selector has the text in it.
func (v visitor) sees(selector, want string) {
	v.Helper()
	for deadline := time.Now().Add(time.Minute); !strings.Contains(v.text(selector), want); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			v.Fatalf("%s has %q, want %q; the alert is %q", selector, v.text(selector), want, v.text("#alert"))
		}
	}
}

// click waits for a scroll to be drawn, since until then the mouse would land on what was there before.
func (v visitor) click(selector string) {
	v.Helper()
	v.eval("document.querySelector(" + quoted(selector) + ").scrollIntoView({block: 'center'})")
	drawn := "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => done(true))))"
	if _, err := chromedp.Run(v.tab, chromedp.Evaluate[bool](drawn, chromedp.EvalAwaitPromise)); err != nil {
		v.Fatal(err)
	}
	v.do(chromedp.Click(chromedp.CSS(selector)))
}

func (v visitor) set(id, value, event string) {
	v.Helper()
	v.eval(fmt.Sprintf("(e => { e.value = %s; e.dispatchEvent(new Event(%q)) })(document.getElementById(%q))", quoted(value), event, id))
}

func (v visitor) open(address string) {
	v.Helper()
	v.do(chromedp.Navigate("about:blank"), chromedp.Navigate(address))
	v.sees("#position", "step 0 of")
}

func (v visitor) findsThePaperOf(args ...string) {
	v.Helper()
	v.click("#to-end")
	if want, _ := lp68(v.T, append([]string{"run"}, args...)...).Output(); len(want) == 0 || v.text("#paper") != string(want) {
		v.Errorf("the page's paper is\n%s\nand that of lp68 run\n%s", v.text("#paper"), want)
	}
}

// newVisitor opens a browser. Anything on its console fails the test.
func newVisitor(t *testing.T) visitor {
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(outside.Command(t, "chromium", "chromium")),
		chromedp.WindowSize(1280, 860), chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // without which it will not start as root
	}
	browser, closeBrowser := chromedp.NewExecAllocator(context.Background(), options...)
	tab, closeTab := chromedp.NewContext(browser)
	messages, heard := chromedp.Console(tab), make(chan struct{})
	go func() {
		defer close(heard)
		for message, err := range messages {
			if err == nil {
				t.Errorf("on the console: %s", message.Text)
			}
		}
	}()
	t.Cleanup(func() { closeTab(); closeBrowser(); <-heard })
	return visitor{t, tab}
}

const markup = `</script><img src=x onerror=alert(1)>`

func TestTheServedPage(t *testing.T) {
	browser := newVisitor(t)
	server, address, out := serve(t)
	defer interrupt(t, server, out)
	for name, visit := range map[string]func(visitor){
		"an example is stepped through": stepThroughAnExample,
		"a mispunched card gets a note": mispunchACard,
		"a model is punched":            punchAModel,
		"a file is chosen":              chooseAFile,
		"a link is followed":            followALink,
		"the lessons load":              takeTheLessons,
		"a phone needs no side scroll":  holdAPhone,
	} {
		t.Run(name, func(t *testing.T) {
			v := visitor{t, browser.tab}
			v.open(address)
			visit(v)
		})
	}
}

func stepThroughAnExample(v visitor) {
	v.set("example", "memo484-unbound", "change")
	v.sees("#program-title", "Memo 484")
	v.findsThePaperOf("--example", "memo484-unbound")
	v.set("example", "bulletin-minimum", "change")
	v.sees("#verdict-summary", "-19")
	v.click("#step")
	v.sees("#sentence", "M = 4 rows and N = 3")
	v.click("#pivot")
	v.sees("#paper", "1       102       -18.0000")
	v.sees("#region", "now at (6, 0)")
	v.do(chromedp.KeyEvent(kb.ArrowRight + kb.ArrowRight))
	v.sees("#branch", "12 is positive: go to 4")
	v.sees("#chart .now .taken", "+ → 4")
	v.do(chromedp.KeyEvent(kb.ArrowLeft))
	v.click("#pivot-back")
	v.click("#step-back")
	v.click("#step-back")
	v.sees("#matrix .target", "2")
	if paper := v.text("#paper"); strings.Contains(paper, "-18.0000") {
		v.Errorf("stepping back left the line on the paper:\n%s", paper)
	}
	v.set("speed", "10", "input")
	v.click("#play")
	v.sees("#sentence", "The program ends")
	v.findsThePaperOf("--example", "bulletin-minimum")
}

func mispunchACard(v visitor) {
	v.eval(`(deck => { deck.focus(); deck.setSelectionRange(39, 39) })(document.getElementById("deck"))`)
	v.do(chromedp.KeyEvent("O"))
	v.sees("#keypunch-card", "-2.       -3.       2O.")
	v.sees("#notes", `card 2, columns 21-30: "2O." has the letter O`)
	if marks := v.eval(`document.querySelectorAll("#field-marks .noted, #keypunch-card .noted").length`); marks != "2" {
		v.Errorf("%s marks point at the field", marks)
	}
	v.click("#to-end")
	v.sees("#paper", "ER F7")
}

func punchAModel(v visitor) {
	v.set("model", "max\n x\nst\n x y", "input")
	v.click("#punch")
	v.sees("#desk-message", "model:4:4: expected <=")
	v.set("model", ","+markup+",oats\nland,1,1,<=,7\nmax,2,1\n", "input")
	v.click("#punch")
	v.sees("#verdict-summary", "an optimum of 14")
	v.sees("#verdict-answer", markup)
	if images := v.eval("document.images.length"); images != "0" {
		v.Error("a name became markup")
	}
}

func chooseAFile(v visitor) {
	cards, _ := lp68(v.T, "cards", "--example", "gerber", "--to", "simh").Output()
	path := filepath.Join(v.TempDir(), "gerber.crd")
	if err := os.WriteFile(path, cards, 0o600); err != nil {
		v.Fatal(err)
	}
	v.do(chromedp.SetUploadFiles(chromedp.CSS("#file"), []string{path}))
	v.sees("#verdict-summary", "22500")
	v.findsThePaperOf(path)
}

// Teachers keep their links, so this one, of version 1, must open in every release.
func followALink(v visitor) {
	address := strings.Split(v.eval("location.href"), "#")[0]
	v.open(address + "#v=1&deck=" + url.QueryEscape(testdeck.Text(v, "assignment")) + "&program=bulletin493&dimension=9x17&core=40000")
	v.findsThePaperOf("--example", "assignment")
	v.set("columns", "18", "input")
	v.sees("#storage-summary", "7,544 of the 28,000")
	v.open(v.eval("location.href"))
	v.sees("#storage-summary", "7,544 of the 28,000")
}

func takeTheLessons(v visitor) {
	for n, sign := range []string{"0.0036", "-19", "optimum of 20", "contradict", "stopped after 1,000 pivots"} {
		v.set("lesson", fmt.Sprint(n), "change")
		v.sees("#verdict-summary", sign)
		v.sees("#lesson-question", "?")
	}
	v.findsThePaperOf("--example", "cycling-beale")
	v.set("lesson", "3", "change")
	v.sees("#causes", "row 104")
	v.click("#causes button")
	v.click("#show-digits")
	v.sees("#matrix .looked-at", "-.14777681E-050")
	v.set("rows", "15", "input")
	v.sees("#storage-summary", "does not fit")
}

func holdAPhone(v visitor) {
	v.do(chromedp.EmulateViewport(360, 740))
	defer v.do(chromedp.ResetViewport())
	v.set("example", "wide-14", "change")
	v.sees("#verdict-summary", "optimum of 20")
	v.click("#to-end")
	if over := v.eval("document.documentElement.scrollWidth - document.documentElement.clientWidth"); over != "0" {
		v.Errorf("the page is %s pixels too wide", over)
	}
}

func TestTheSavedPage(t *testing.T) {
	v, folder := newVisitor(t), t.TempDir()
	deck, page := filepath.Join(folder, "titled.deck"), filepath.Join(folder, "run.html")
	if err := os.WriteFile(deck, []byte(markup+"\n"+testdeck.Text(t, "roundoff-wrong-optimum")), 0o600); err != nil {
		t.Fatal(err)
	}
	html, err := lp68(t, "run", deck, "--output", "html").Output()
	if err != nil || os.WriteFile(page, html, 0o600) != nil {
		t.Fatal(err)
	}
	v.open("file://" + page)
	v.sees("#notes", markup)
	v.click("#causes button")
	v.sees("#sentence", "The pivot is -0.000000080091181")
	v.findsThePaperOf(deck)
}
