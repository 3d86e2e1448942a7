// Package legend keeps the names that a deck's labels stand for.
package legend

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

const (
	formatName = "lp68-legend"
	version    = 1
)

// Legend is the content of a legend file. A nil Legend knows no names.
type Legend struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	// Negated says that the deck's objective is the negative of the model's.
	Negated bool    `json:"negated"`
	Labels  []Entry `json:"labels"`
}

// Entry names one label.
type Entry struct {
	Label int    `json:"label"`
	Name  string `json:"name"`
	Kind  string `json:"kind"` // activity, slack or objective
	// Limit says which way a slack's constraint was written. A legend need not say.
	Limit Direction `json:"limit,omitempty"`
}

// Direction tells an upper limit from a lower one. It is empty where that is not known.
type Direction string

// The directions.
const (
	AtMost  Direction = "at most"
	AtLeast Direction = "at least"
)

// New returns a legend in the current format.
func New(negated bool, labels []Entry) *Legend {
	return &Legend{Format: formatName, Version: version, Negated: negated, Labels: labels}
}

// Parse reads a legend file.
func Parse(file, text string) (*Legend, error) {
	refuse := func(line int, format string, args ...any) (*Legend, error) {
		return nil, notes.At(file, line).Errorf(format, args...)
	}
	var l Legend
	if err := json.Unmarshal([]byte(text), &l); err != nil {
		const noLegend = "this is no legend as lp68 punch --legend writes it"
		syntax, isSyntax := errors.AsType[*json.SyntaxError](err)
		switch {
		case !strings.HasPrefix(strings.TrimSpace(text), "{"):
			return refuse(0, "%s; a legend is the file of names that is written beside a deck", noLegend)
		case isSyntax:
			line := 1 + strings.Count(text[:min(int(syntax.Offset), len(text))], "\n")
			return refuse(line, "%s: its JSON is damaged or cut off here", noLegend)
		}
		if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
			return refuse(0, "%s: %q has the wrong kind of value", noLegend, wrong.Field)
		}
		return refuse(0, "%s: one of its values cannot be read", noLegend)
	}
	if l.Format != formatName {
		return refuse(0, `this is no legend: it lacks "format": %q`, formatName)
	}
	if l.Version != version {
		return refuse(0, "the legend has version %d, and this lp68 reads version %d", l.Version, version)
	}
	seen := map[int]bool{}
	for _, entry := range l.Labels {
		if seen[entry.Label] {
			return refuse(0, "the label %d is named twice", entry.Label)
		}
		if max(entry.Label, -entry.Label) > 9999 {
			return refuse(0, "the label %d has more than the machine's four digits", entry.Label)
		}
		seen[entry.Label] = true
	}
	return &l, nil
}

// Bytes returns the legend as a file.
func (l *Legend) Bytes() []byte {
	var file bytes.Buffer
	encoder := json.NewEncoder(&file)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	_ = encoder.Encode(l) // plain fields and a buffer: it cannot fail
	return file.Bytes()
}

// entry returns the zero Entry for a label that the legend lacks.
func (l *Legend) entry(label int) Entry {
	if l != nil {
		for _, entry := range l.Labels {
			if entry.Label == label {
				return entry
			}
		}
	}
	return Entry{}
}

// IsNegated reports whether the deck holds the negative of the model's objective. The legend may be nil.
func (l *Legend) IsNegated() bool { return l != nil && l.Negated }

// Name returns the name of a label, or "".
func (l *Legend) Name(label int) string { return l.entry(label).Name }

// Describe returns "101 (labour)", or "101" where the label has no name.
func (l *Legend) Describe(label int) string {
	name := l.Name(label)
	if name != "" {
		return fmt.Sprintf("%d (%s)", label, english.Printable(name, 60))
	}
	return strconv.Itoa(label)
}
