// Package notes has lp68's own remarks for standard error, which say where
// something surprising happened, why, and what to do.
package notes

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/notes/english"
)

// Note is one remark, made from a [Place]. As an error it is a refusal.
type Note struct {
	// Kind groups notes for counting, and completes "4 more notes on ...".
	Kind string `json:"kind,omitempty"`
	Text string `json:"text"`

	File   string `json:"file,omitempty"`
	Line   int    `json:"line,omitempty"`
	Column int    `json:"column,omitempty"`
	Width  int    `json:"width,omitempty"` // of the columns concerned

	Source string `json:"-"` // the line itself
	Caret  int    `json:"-"` // the column to point at, if any
	// OncePerPlace keeps the first note at each place from being held back, as when a loop raises many at another.
	OncePerPlace bool `json:"-"`
}

func (n *Note) place() string {
	place := english.Printable(n.File, 4096)
	if n.Line > 0 {
		place += fmt.Sprintf(":%d", n.Line)
	}
	if n.Column > 0 {
		place += fmt.Sprintf(":%d", n.Column)
	}
	return place
}

func (n *Note) Error() string { return n.render(false) }

func (n *Note) render(colour bool) string {
	const shownColumns = 100
	paint := func(code, text string) string {
		if colour {
			return "\x1b[" + code + "m" + text + "\x1b[0m"
		}
		return text
	}
	text := n.Text
	if n.File != "" {
		text = paint("1", n.place()+":") + " " + text
	}
	if n.Source != "" {
		text += "\n" + english.Printable(n.Source, shownColumns)
		if 0 < n.Caret && n.Caret <= shownColumns {
			text += "\n" + strings.Repeat(" ", n.Caret-1) + paint("1;31", "^")
		}
	}
	return text
}

const (
	// maxOfAKind is how many notes of one kind are given in full.
	maxOfAKind = 5
	// maxPlaces is that limit for notes that are given [Note.OncePerPlace].
	maxPlaces = 100
)

// List keeps the first few notes of each kind, and counts the rest.
type List struct {
	Shown []Note
	kinds []kindCount
}

type kindCount struct {
	kind            string
	shown, heldBack int
}

func (l *List) countOf(kind string) *kindCount {
	i := slices.IndexFunc(l.kinds, func(k kindCount) bool { return k.kind == kind })
	if i < 0 {
		i, l.kinds = len(l.kinds), append(l.kinds, kindCount{kind: kind})
	}
	return &l.kinds[i]
}

// Add adds a note.
func (l *List) Add(note Note) {
	count := l.countOf(note.Kind)
	if count.shown < maxOfAKind || note.OncePerPlace && count.shown < maxPlaces && !l.hasPlaceOf(&note) {
		l.Shown = append(l.Shown, note)
		count.shown++
	} else {
		count.heldBack++
	}
}

func (l *List) hasPlaceOf(note *Note) bool {
	return slices.ContainsFunc(l.Shown, func(n Note) bool {
		return n.Line == note.Line && n.Column == note.Column && n.Kind == note.Kind && n.File == note.File
	})
}

// Merge adds the notes and the counts of another list.
func (l *List) Merge(other *List) {
	for _, note := range other.Shown {
		l.Add(note)
	}
	for _, k := range other.kinds {
		l.countOf(k.kind).heldBack += k.heldBack
	}
}

// MergeOtherKinds is Merge for only those kinds that the list has no note of.
// A kind such as "ER F8 in the starting matrix" counts as "ER F8" too.
func (l *List) MergeOtherKinds(other *List) {
	has := func(kind string) bool {
		return slices.ContainsFunc(l.kinds, func(k kindCount) bool { return strings.HasPrefix(k.kind, kind) })
	}
	l.Merge(&List{
		Shown: slices.DeleteFunc(slices.Clone(other.Shown), func(n Note) bool { return has(n.Kind) }),
		kinds: slices.DeleteFunc(slices.Clone(other.kinds), func(k kindCount) bool { return has(k.kind) }),
	})
}

// MoveTo merges the list into another, and empties it.
func (l *List) MoveTo(other *List) {
	other.Merge(l)
	*l = List{}
}

// Counts returns a note for each kind that had more than were shown.
func (l *List) Counts() []Note {
	var counts []Note
	for _, k := range l.kinds {
		if k.heldBack > 0 {
			more := english.Count(k.heldBack, "more note")
			counts = append(counts, Place{}.Note(k.kind, "and %s on %s", more, k.kind))
		}
	}
	return counts
}

// All returns the notes that are shown, then the counts.
func (l *List) All() []Note {
	return append(append([]Note{}, l.Shown...), l.Counts()...)
}
