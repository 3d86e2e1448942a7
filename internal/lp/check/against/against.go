// Package against compares somebody else's output with the emulated run and the true answer.
package against

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// Difference is how far another output is from the run, from least to most.
type Difference int

// The differences.
const (
	Same Difference = iota
	LastDigit
	OtherCorner
	OtherFigure
	OtherPath
	OtherAnswer
	OtherProblem
)

func (d Difference) String() string {
	return [...]string{
		"same", "last-digit", "other-corner",
		"different-figure", "different-path", "different-answer", "different-problem",
	}[d]
}

// MarshalText gives the difference's name.
func (d Difference) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// Comparison is the result.
type Comparison struct {
	File       string     `json:"file"`
	Kind       string     `json:"kind"` // printout or solution
	Difference Difference `json:"difference"`
	Text       string     `json:"text"`
	// Line is the first in the file that matters, with its text and the run's.
	Line   int    `json:"line,omitempty"`
	Theirs string `json:"theirs,omitempty"`
	Ours   string `json:"ours,omitempty"`
	// Right says whether the file has the true answer; it is nil if the file does not show that.
	Right *bool  `json:"right"`
	Truth string `json:"truth"`

	year    string
	outcome emulator.Outcome // that the file claims
}

// Agrees reports whether the file is in keeping with both the run and the truth.
func (c *Comparison) Agrees() bool {
	return c.Difference <= OtherCorner && (c.Right == nil || *c.Right)
}

// Report returns the comparison in words.
func (c *Comparison) Report() string {
	text := fmt.Sprintf("%s: %v\n%s", english.Printable(c.File, 4096), c.Difference, english.Wrap(c.Text))
	if c.Line > 0 {
		rows := [][]string{{fmt.Sprintf("line %d", c.Line), english.Printable(c.Theirs, 100)}}
		if c.Ours != "" {
			rows = append(rows, []string{c.year, c.Ours})
		}
		text += english.Indent(english.Columns(rows, "l"))
	}
	return text + english.Wrap(c.Truth)
}

// maxLines is far more than any answer that the largest array could give.
const maxLines = 200_000

// Compare checks a deck, and compares the named text with its run and with its true answer.
// The text is a printout of the deck's program, or a solver's answer to the deck's problem.
func Compare(
	ctx context.Context, d *intake.Deck, options check.Options, name, text string,
) (*check.Report, *Comparison, error) {
	switch {
	case strings.TrimSpace(text) == "":
		return nil, nil, notes.In(name).Errorf("the file is empty")
	case strings.Count(text, "\n") > maxLines:
		return nil, nil, notes.In(name).Errorf("the file has over %s lines", english.Number(maxLines))
	}
	paper := files.Buffer{Limit: files.Limit, TooLong: errors.New("the run prints over 16 MiB; lower --max-pivots")}
	options.Paper = &paper
	report, err := check.Check(ctx, d, options)
	if err != nil {
		return nil, nil, err
	}
	theirs, names, reader := newSource(name, text), namingsOf(report), paperReaders[d.Setup.Name]
	solution, err := readSolution(theirs, names, reader)
	if err != nil {
		return nil, nil, err
	}
	c := &Comparison{File: name, year: d.Setup.Year}
	if solution != nil {
		return report, c, c.compareByBestNames(ctx, solution, names, report)
	}
	return report, c, c.comparePrintouts(theirs, newSource("the run", paper.String()), reader, report)
}
