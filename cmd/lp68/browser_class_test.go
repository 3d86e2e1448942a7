//go:build unix

package main

import (
	"net/url"
	"strings"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/lp68/lp68/internal/testkit/testdeck"
)

// These visits are those of a teacher who prepares a class.

func sendALesson(v visitor) {
	v.open(v.address() + "#v=1&lesson=arithmetic-if")
	v.sees("#lesson-question", "card 19")
	v.click("#to-keypunch")
	v.sees("#keypunch-caption", "card 19")
	v.sees("#card-names", "19    data")
	v.typesAt(19, 28, "0")
	v.sees("#paper", "100.0     200.0")
	v.open(v.eval("location.href"))
	v.sees("#lesson-title", "The arithmetic IF")
	v.click("#to-end")
	v.sees("#paper", "100.0     200.0")

	v.choose("#lesson", "")
	v.open(v.eval("location.href"))
	v.sees("#lesson-panel", "(not displayed)")
}

func keepOwnCards(v visitor) {
	v.choose("#example", "field-areas")
	v.click("#to-keypunch")
	v.typesAt(9, 29, "00100")
	v.choose("#lesson", "0")
	v.choose("#example", "")
	v.sees("#paper", "600.000")

	// Neither a change to a lesson's cards nor a reload loses them.
	v.choose("#lesson", "0")
	v.typesAt(2, 28, "12.")
	v.sees("#paper", "12.0000")
	v.do(chromedp.Reload())
	v.waitsForRun()
	v.choose("#example", "1")
	v.sees("#paper", "600.000")

	saved := v.eval(`new Promise(done => {
		let blob;
		URL.createObjectURL = (made) => { blob = made; return "#"; };
		HTMLAnchorElement.prototype.click = function () { blob.text().then((text) => done(this.download + text)); };
		` + element("#save-cards") + `.click();
	})`)
	cards, isJob := strings.CutPrefix(saved, "cards.job")
	if !isJob {
		v.Fatalf("the saved file's name and text are %q", saved)
	}
	v.findsThePaperOf(v.file("cards.job", cards))
}

func readTheStories(v visitor) {
	v.choose("#example", "assignment")
	v.click("#to-end")
	v.sees("#answer-plan", "A4: 1B3: 1C2: 1D1: 1every other activity: 0")
	v.choose("#example", "transportation")
	v.click("#to-end")
	v.findsInView("#matrix tr:nth-child(2) td", "#matrix tr:nth-child(6) td")
	v.choose("#example", "one-row")
	v.sees("#problem-words", "states no problem")

	// A link that has an example's cards and no names gets the example's.
	v.open(v.address() + "#v=1&deck=" + url.QueryEscape(testdeck.Text(v, "memo-nutrition")))
	v.sees("#problem-algebra", "Minimize")
	v.click("#to-keypunch")
	v.typesAt(2, 29, "9")
	v.sees("#answer", "lowest possible value of cost is 16.8")
	v.set("#deck", testdeck.Text(v, "wide-8")+"\n", "input")
	v.sees("#answer", "highest possible value of the objective is 20.75")
}

func playWithSpace(v visitor) {
	v.set("#speed", "slow", "change")
	v.click("#to-start")
	v.do(chromedp.KeyEvent(" "))
	v.sees("#play", "Pause")
	v.do(chromedp.KeyEvent(" "))
	v.sees("#play", "Play")

	v.click("#pivot")
	v.do(chromedp.KeyEvent(kb.Tab + " ")) // which presses End
	v.sees("#sentence", "The program ends")
	v.sees("#play", "Play")
}

func tellNamesApart(v visitor) {
	v.drops("manure.csv", ",wheat,potatoes,,\nland,1,1,<=,10\nlabour,3,7,<=,46\nmanure,3,5,=,24\nprofit,50,90,max,\n")
	for _, name := range []string{"manure ≤", "manure ≥"} {
		v.sees("#region", name)
	}
	overlaps := v.eval(`[...document.querySelectorAll("#region .line-name")].map((name) => name.getBoundingClientRect())
		.some((a, n, all) => all.slice(0, n)
			.some((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom))`)
	if overlaps != "false" {
		v.Error("two names overlap on the graph")
	}
	v.click("#to-end")
	v.sees("#matrix", "manure ≥")
}
