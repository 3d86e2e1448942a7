// Package against compares somebody else's output with the emulated run and the true answer.
package against

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strconv"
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
	return [...]string{"same", "last-digit", "other-corner", "different-figure", "different-path", "different-answer", "different-problem"}[d]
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

	year string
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

// source is a file in lines.
type source struct {
	name  string
	lines []string
}

func newSource(name, text string) *source {
	return &source{name, strings.Split(strings.TrimRight(files.Plain(text), "\n"), "\n")}
}

func (s *source) text(line int) string {
	if line < 1 || line > len(s.lines) {
		return ""
	}
	return strings.TrimSpace(s.lines[line-1])
}

func (s *source) fail(line int, format string, args ...any) error {
	return &notes.Note{File: s.name, Line: line, Source: s.text(line), Text: fmt.Sprintf("line %d: %s", line, fmt.Sprintf(format, args...))}
}

// Compare checks a deck, and holds the named text against its run and its true answer.
func Compare(ctx context.Context, d *intake.Deck, options check.Options, name, text string) (*check.Report, *Comparison, error) {
	const mostLines = 200_000
	if strings.Count(text, "\n") > mostLines {
		return nil, nil, &notes.Note{File: name, Text: "the file has over " + english.Number(mostLines) + " lines"}
	}
	paper := files.Buffer{Limit: files.Limit, TooLong: errors.New("the run prints over 16 MiB; lower --max-pivots")}
	options.Paper = &paper
	report, err := check.Check(ctx, d, options)
	if err != nil {
		return nil, nil, err
	}
	theirs, reader := newSource(name, text), paperReaders[d.Setup.Name]
	c := &Comparison{File: name, year: d.Setup.Year}
	switch solution, err := readSolution(theirs, report, reader.mark); {
	case err != nil:
		return nil, nil, err
	case solution != nil:
		c.compareSolution(solution, report)
		return report, c, nil
	}
	return report, c, c.comparePrintouts(theirs, newSource("the run", paper.String()), reader, report)
}

// figure is a number as somebody printed it.
type figure struct {
	name  string
	line  int
	value float64
	unit  float64 // of its last digit
	// tooWide is set if only stars or blanks were printed.
	tooWide bool
}

func parseFigure(text string, line int) (figure, bool) {
	text = strings.NewReplacer("D", "E", "d", "E", "e", "E").Replace(text)
	value, err := strconv.ParseFloat(text, 64)
	if strings.Trim(text, "*") == "" {
		return figure{line: line, tooWide: true}, text != ""
	}
	mantissa, exponent, _ := strings.Cut(text, "E")
	_, decimals, _ := strings.Cut(mantissa, ".")
	power, _ := strconv.Atoi(exponent)
	return figure{line: line, value: value, unit: math.Pow10(power - len(decimals))}, err == nil && !strings.ContainsAny(text, "xX_")
}

func (f *figure) String() string {
	if f.tooWide {
		return "a value too wide to print"
	}
	return strconv.FormatFloat(f.value, 'g', 10, 64)
}

// judgeTruth says whether an outcome and an objective are the true ones.
func (c *Comparison) judgeTruth(report *check.Report, outcome emulator.Outcome, objective *figure) {
	right := outcome == report.Exact.Outcome
	if right && outcome == emulator.Optimal {
		if objective.tooWide {
			c.Truth = fmt.Sprintf("The file's optimum was too wide to print; the problem has %s.", report.Truth())
			return
		}
		right = report.Miss(objective.value) <= report.Allowance()+min(objective.unit, check.DefaultTolerance)
	}
	c.Right, c.Truth = &right, "The file has the true answer."
	if !right {
		c.Truth = fmt.Sprintf("The file does not have the true answer: the problem has %s.", report.Truth())
	}
}
