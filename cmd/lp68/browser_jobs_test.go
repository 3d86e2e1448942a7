//go:build unix

package main

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/testkit/recordings"
)

const askingJob = `      TYPE 1
    1 FORMAT (9HA NUMBER.)
      ACCEPT 2, N
    2 FORMAT (I4)
      IF (SENSE SWITCH 1) 3, 4
    3 N = 2*N
    4 PUNCH 2, N
      END
`

func stepThroughAJob(v visitor) {
	v.choose("#example", "field-areas")
	v.sees("#chart", "SQUARE = S*(S - A)*(S - B)*(S - C)")
	for _, panel := range []string{"#matrix", "#region", "#problem-algebra"} {
		v.sees(panel, "(not displayed)")
	}
	v.set("#timeline", "19", "input")
	v.sees("#chart .now", "IF (SQUARE) 30, 30, 20")
	v.sees("#chart .next", "30 PRINT 4")
	v.sees("#branch", "-87890625 is negative: go to 30")
	v.sees("#reader-fields", "100.      100.      250.")
	v.click("#step-back")
	v.sees("#variables .changed", "-87890625")
	v.findsThePaperOf("--example", "field-areas")
	v.sees("#verdict", "(not displayed)")

	v.choose("#example", "hilbert")
	v.set("#timeline", "9", "input")
	v.sees("#branch", "A(1,2) = 0.5")
	v.sees("#variables table tr:nth-of-type(2) td:nth-of-type(2).changed", "0.5")
	v.click("#to-storage")
	v.sees("#storage-key", "SOLVE: instructions")
}

func editAJobsSource(v visitor) {
	v.choose("#example", "field-areas")
	v.click("#to-keypunch")
	v.typesAt(8, 19, "4")
	v.sees("#notes", "card 8, column 19: no statement of this program has the number 40")
	v.sees("#field-marks .noted", "")
	v.sees("#statement", "halt")
	v.typesAt(8, 19, "3")
	v.typesAt(9, 29, "00100")
	v.sees("#paper", "300.0     400.0     500.0   600.000")

	example, _ := examples.Find("field-areas")
	edited := v.file("edited.job", strings.Replace(example.Deck, "43560", "00100", 1))
	v.findsThePaperOf(edited)
	v.open(v.eval("location.href"))
	v.findsThePaperOf(edited)
}

func takeTheLessonOnTolerance(v visitor) {
	v.choose("#lesson", "6")
	v.sees("#paper", "THE BEST PLAN")
	v.findsInView("#switch-3", "#paper-roll")
	v.click("#switch-3")
	v.sees("#paper", "STAYS SHORT")
	v.open(v.eval("location.href"))
	v.findsThePaperOf("--example", "tolerant-simplex", "--switch", "3")

	// The data are a sound deck, but a slip in the source must not hand them to the built-in program.
	v.click("#to-keypunch")
	v.typesAt(5, 12, "(")
	v.sees("#alert", "Card 5")
	v.sees("#statement", "halt")
}

func dropJobs(v visitor) {
	v.drops("asking.job", askingJob)
	v.sees("#chart", "ACCEPT 2, N")
	v.click("#to-keypunch")
	v.sees("#answer", "waits for a line")
	v.set("#keyboard", "  21", "input")
	v.sees(`#paper [data-device*="card punch"]`, "  21")
	v.sees(`#paper [data-device*="typewriter"]`, "A NUMBER.")

	cards, _ := lp68(v.T, "cards", recordings.Path("fortran/monitor-job.job"), "--to", "cbn").Output()
	path := v.file("monitor.cbn", string(cards))
	v.click("#to-bring")
	v.do(chromedp.SetUploadFiles(chromedp.CSS("#file"), []string{path}))
	v.sees("#chart", "JOB")
	v.findsThePaperOf(path)
}

func stopAnEndlessJob(v visitor) {
	v.drops("endless.job", "    1 PRINT 2\n    2 FORMAT (50X,5HAGAIN)\n      GO TO 1\n      END\n")
	v.sees("#chart", "AGAIN")
	v.click("#to-end")
	v.sees("#answer", "The run was stopped")
	v.sees("#paper .left-out", "")
	lines := strings.Count(v.text("#paper"), "AGAIN\n")
	if lines != 3000 {
		v.Errorf("the screen has %d lines of the paper", lines)
	}
}

// The small example keeps the processor busy for some 15 seconds, and the devices for 7.
func playAtThe1620sSpeed(v visitor) {
	v.set("#speed", "1620", "change")
	v.playsFor(20)
	v.sees("#ending", "(not displayed)")
	v.playsFor(4)
	v.sees("#clock-time", "0:15.")
	v.sees("#answer-time", "about 16 seconds")

	v.choose("#example", "simpson")
	v.playsFor(10)
	v.sees("#paper", " 4 STRIPS")
	paper := v.text("#paper")
	if strings.Contains(paper, "16 STRIPS") {
		v.Errorf("after ten seconds the paper has\n%s", paper)
	}
}

func TestASavedJob(t *testing.T) {
	v := newVisitor(t)
	v.resize(1280, 720)
	args := []string{v.file("asking.job", askingJob), "--switch", "1", "--keyboard", v.file("typed", "  21\n")}
	v.openSaved(args...)
	v.findsThePaperOf(args...)
	v.click("#to-keypunch")
	got := v.eval(`[` + element("#switch-1") + `.checked, ` + element("#keyboard") + `.value]`)
	if got != "true,  21" {
		t.Errorf("switch 1 and the typed lines are %q", got)
	}

	example, _ := examples.Find("field-areas")
	source := example.Deck[:strings.Index(example.Deck, "      END\n")+len("      END\n")]
	args = []string{"--source", v.file("areas.f", source), v.file("sides", "       3O.       40.       50.\n")}
	v.openSaved(args...)
	v.findsThePaperOf(args...)
	v.click("#to-keypunch")
	v.click("#notes button")
	v.sees("#keypunch-caption", "card 17, column 1")
	v.sees("#keypunch-card", "3O.")

	v.openSaved("--example", "simpson", "--max-statements", "100")
	v.click("#to-end")
	v.sees("#answer", "limit on statements")
}
