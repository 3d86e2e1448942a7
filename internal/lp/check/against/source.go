package against

import (
	"fmt"
	"iter"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/notes"
)

// source is a file in lines, which count from 1.
type source struct {
	name  string
	lines []string
	size  int // in bytes
}

func newSource(name, text string) *source {
	return &source{name, strings.Split(strings.TrimRight(files.Plain(text), "\n"), "\n"), len(text)}
}

// text returns a line without the blanks around it, or "" if there is no such line.
func (s *source) text(line int) string {
	if line < 1 || line > len(s.lines) {
		return ""
	}
	return strings.TrimSpace(s.lines[line-1])
}

// after yields the number and the text of each line after the given one that is not blank.
func (s *source) after(start int) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for line := start + 1; line <= len(s.lines); line++ {
			text := s.text(line)
			if text != "" && !yield(line, text) {
				return
			}
		}
	}
}

// next returns the first line after the given one that is not blank, or the last line.
func (s *source) next(start int) int {
	for line := range s.after(start) {
		return line
	}
	return len(s.lines)
}

// find returns the first line that matches, or 0.
func (s *source) find(pattern *regexp.Regexp) int {
	for line, text := range s.after(0) {
		if pattern.MatchString(text) {
			return line
		}
	}
	return 0
}

func (s *source) fail(line int, format string, args ...any) error {
	return notes.At(s.name, line).Showing(s.text(line)).Errorf("line %d: %s", line, fmt.Sprintf(format, args...))
}

// failAtEnd is for a file that lacks something.
func (s *source) failAtEnd(format string, args ...any) error {
	return s.fail(len(s.lines), format, args...)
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

var exponentLetters = strings.NewReplacer("D", "E", "d", "E", "e", "E")

func parseFigure(text string, line int) (figure, bool) {
	if strings.Trim(text, "*") == "" {
		return figure{line: line, tooWide: true}, text != ""
	}
	text = exponentLetters.Replace(text)
	value, err := strconv.ParseFloat(text, 64)
	mantissa, exponent, _ := strings.Cut(text, "E")
	_, decimals, _ := strings.Cut(mantissa, ".")
	power, _ := strconv.Atoi(exponent)
	ok := err == nil && !strings.ContainsAny(text, "xX_") // Go also reads 0x1p4 and 1_000
	return figure{line: line, value: value, unit: math.Pow10(power - len(decimals))}, ok
}

func (f *figure) isFinite() bool {
	return !f.tooWide && !math.IsNaN(f.value) && !math.IsInf(f.value, 0)
}

func (f *figure) String() string {
	if f.tooWide {
		return "a value too wide to print"
	}
	return strconv.FormatFloat(f.value+0, 'g', 10, 64) // adding zero drops the sign of -0
}
