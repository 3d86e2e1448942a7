package fortran_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran"
	"github.com/lp68/lp68/formats"
)

var numbered = regexp.MustCompile(`^(\d+) (.*)`)

// punch puts statements, written with semicolons between them, in their columns. One that begins with > is
// punched as it is.
func punch(text string) (cards []deck.Card) {
	for line := range strings.SplitSeq(text, ";") {
		line = strings.TrimSpace(line)
		match := numbered.FindStringSubmatch(line)
		if raw, ok := strings.CutPrefix(line, ">"); ok {
			line = raw
		} else if match != nil {
			line = fmt.Sprintf("%5s %s", match[1], match[2])
		} else {
			line = "      " + line
		}
		card, _ := deck.ParseCard(line) // some tests punch what no card can hold
		cards = append(cards, card)
	}
	return cards
}

func compile(t testing.TB, text string) (*fortran.Program, []deck.Card) {
	t.Helper()
	job := fortran.Split(punch(text))
	program, err := fortran.Compile(job.Source)
	if err != nil {
		t.Fatalf("%s\n%v", text, err)
	}
	return program, job.Data
}

// story runs a job, and returns its paper, its notices and its ending, with a bar for each line end.
func story(t testing.TB, text string, m emulator.Machine) string {
	t.Helper()
	program, data := compile(t, text)
	var paper, said strings.Builder
	m.Reader, m.Printer = deck.NewHopper(data), formats.NewPrinter(&paper, formats.Paper)
	m.OnNotice = func(n emulator.Notice) {
		fmt.Fprintf(&said, "[%d:%d%s %s]", n.Card, n.Column, map[bool]string{true: " doubtful"}[n.Doubtful], n.Text)
	}
	result, err := program.Run(t.Context(), &m)
	if err != nil {
		t.Fatal(err)
	}
	return fmt.Sprintf("%s%s<%s %d:%d %s>",
		strings.ReplaceAll(paper.String(), "\n", "|"), &said, result.Ending, result.Card, result.Column, result.Reason)
}

// matches reports whether text is the pattern, in which ... stands for anything.
func matches(pattern, text string) bool {
	pattern = strings.ReplaceAll(regexp.QuoteMeta(pattern), `\.\.\.`, `.*`)
	return regexp.MustCompile(`(?s)^` + pattern + `$`).MatchString(text)
}
