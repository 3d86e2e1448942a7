//go:build unix

package main

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"github.com/lp68/lp68/internal/testkit/outside"
)

// pageTimeout is generous, since only a test that fails waits for it.
const pageTimeout = 3 * time.Minute

// visitor uses the page as a person would.
type visitor struct {
	*testing.T
	tab context.Context
}

// newVisitor opens a browser. Anything on its console fails the test, and so does
// any request to another host, which the page's policy would report there.
func newVisitor(t *testing.T) visitor {
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(outside.Command(t, "chromium", "chromium")), chromedp.WSURLReadTimeout(pageTimeout),
		chromedp.DisableGPU, chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true))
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

// hostStaticSite builds the static site, and returns its address under a sub-path of a plain file server.
func hostStaticSite(t *testing.T) string {
	root := t.TempDir()
	folder := filepath.Join(root, "course", "lp68")
	build := exec.CommandContext(t.Context(), "go", "run", "../../internal/web/mksite", folder)
	output, err := build.CombinedOutput()
	if err != nil || !strings.Contains(string(output), "The site is in "+folder) {
		t.Fatalf("%v: %s", err, output)
	}
	host := httptest.NewServer(http.FileServer(http.Dir(root)))
	t.Cleanup(host.Close)
	return host.URL + "/course/lp68/"
}

func (v visitor) do(steps ...chromedp.Action[chromedp.Void]) {
	v.Helper()
	ctx, cancel := context.WithTimeout(v.tab, pageTimeout)
	defer cancel()
	if err := chromedp.Do(ctx, steps...); err != nil {
		v.Fatal(err)
	}
}

// eval returns the value of a JavaScript expression as text. It awaits a promise.
func (v visitor) eval(script string) string {
	v.Helper()
	ctx, cancel := context.WithTimeout(v.tab, pageTimeout)
	defer cancel()
	script = "Promise.resolve(" + script + ").then(String)"
	result, err := chromedp.Run(ctx, chromedp.Evaluate[string](script, chromedp.EvalAwaitPromise))
	if err != nil {
		v.Fatal(err)
	}
	return result
}

func quoted(text string) string {
	literal, _ := json.Marshal(text)
	return string(literal)
}

// element returns JavaScript for the first element that matches a selector.
func element(selector string) string { return "document.querySelector(" + quoted(selector) + ")" }

func (v visitor) text(selector string) string {
	v.Helper()
	return v.eval(element(selector) + "?.textContent")
}

// sees waits until an element that is displayed has the text in it.
func (v visitor) sees(selector, want string) {
	v.Helper()
	script := fmt.Sprintf(`(e => e?.checkVisibility() ? e.textContent : "(not displayed)")(%s)`, element(selector))
	deadline := time.Now().Add(pageTimeout)
	for text := v.eval(script); !strings.Contains(text, want); text = v.eval(script) {
		if time.Now().After(deadline) {
			v.Fatalf("%s has %q, want %q; the alert is %q", selector, text, want, v.text("#alert"))
		}
		time.Sleep(20 * time.Millisecond)
	}
}

// isInView reports whether the middle of an element is on the screen, with nothing over it.
func (v visitor) isInView(selector string) bool {
	v.Helper()
	return v.eval(fmt.Sprintf(`(e => {
		const box = e.getBoundingClientRect();
		return e.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2));
	})(%s)`, element(selector))) == "true"
}

func (v visitor) findsInView(selectors ...string) {
	v.Helper()
	for _, selector := range selectors {
		if !v.isInView(selector) {
			v.Errorf("%s is out of sight at %s", selector, v.text("#position"))
		}
	}
}

// waitsForDrawing lets a scroll or a new size be drawn. Until then the mouse would land on what was there before.
func (v visitor) waitsForDrawing() {
	v.Helper()
	v.eval("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
}

func (v visitor) click(selector string) {
	v.Helper()
	if !v.isInView(selector) {
		v.eval(element(selector) + ".scrollIntoView({block: 'center'})")
	}
	v.waitsForDrawing()
	v.do(chromedp.Click(chromedp.CSS(selector)))
}

// set gives a control a value, and sends the event that a person's change would.
func (v visitor) set(selector, value, event string) {
	v.Helper()
	v.eval(fmt.Sprintf("(e => { e.value = %s; e.dispatchEvent(new Event(%q)) })(%s)",
		quoted(value), event, element(selector)))
}

// choose takes an entry from the menu of examples or of lessons, and waits for its run.
func (v visitor) choose(menu, value string) {
	v.Helper()
	v.set(menu, value, "change")
	v.waitsForRun()
}

func (v visitor) waitsForRun() {
	v.Helper()
	v.sees(".exhibit:has(#busy[hidden]) .console:has(#play:enabled)", "step")
}

// typesAt types at the keypunch, from a column of a card.
func (v visitor) typesAt(card, column int, keys string) {
	v.Helper()
	v.eval(fmt.Sprintf(`(deck => {
		const at = deck.value.split("\n").slice(0, %d).reduce((sum, line) => sum + line.length + 1, %d);
		deck.focus();
		deck.setSelectionRange(at, at);
	})(%s)`, card-1, column-1, element("#deck")))
	v.do(chromedp.KeyEvent(keys))
}

func (v visitor) open(address string) {
	v.Helper()
	v.do(chromedp.Navigate("about:blank"), chromedp.Navigate(address))
	v.waitsForRun()
}

// address returns the page's address without the part that holds the cards.
func (v visitor) address() string {
	v.Helper()
	return v.eval("location.origin + location.pathname")
}

func (v visitor) resize(width, height int64) {
	v.Helper()
	v.do(chromedp.EmulateViewport(width, height))
	v.waitsForDrawing()
}

// usesMedia sets the medium, "screen" or "print", and the colour scheme.
func (v visitor) usesMedia(medium, scheme string) {
	v.Helper()
	features := []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}
	params := emulation.SetEmulatedMediaParams{Media: medium, Features: features}
	if _, err := chromedp.Call(v.tab, emulation.SetEmulatedMedia, params); err != nil {
		v.Fatal(err)
	}
}

// playsFor presses Play and lets so many seconds pass on a clock of its own, so that no test depends on real time.
func (v visitor) playsFor(seconds float64) {
	v.Helper()
	v.eval(fmt.Sprintf(`(play => {
		const request = window.requestAnimationFrame;
		let [now, next] = [0, undefined];
		performance.now = () => now;
		window.requestAnimationFrame = (tick) => { next = tick; return 1; };
		play.click();
		while (now < %v && play.textContent === "Pause") { now += 50; next(); }
		if (play.textContent === "Pause") play.click();
		delete performance.now;
		window.requestAnimationFrame = request;
	})(%s)`, seconds*1000, element("#play")))
}

func (v visitor) findsThePaperOf(args ...string) {
	v.Helper()
	v.click("#to-end")
	want, _ := lp68(v.T, append([]string{"run"}, args...)...).Output()
	paper := v.text("#paper")
	if len(want) == 0 || paper != string(want) {
		v.Errorf("the page's paper is\n%s\nand that of lp68 run\n%s", paper, want)
	}
}

// file writes a file for the test, and returns its path.
func (v visitor) file(name, text string) string {
	v.Helper()
	path := filepath.Join(v.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		v.Fatal(err)
	}
	return path
}

// drops drops a file on the page.
func (v visitor) drops(name, text string) {
	v.Helper()
	v.eval(fmt.Sprintf(`(dataTransfer => {
		dataTransfer.items.add(new File([%s], %s));
		document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
	})(new DataTransfer())`, quoted(text), quoted(name)))
}
