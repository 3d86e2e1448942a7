package published

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lp68/lp68/internal/notes/english"
)

// AllHold reports whether the replay has every figure.
func AllHold(figures []Figure) bool {
	return !slices.ContainsFunc(figures, func(f Figure) bool { return !f.Holds })
}

// Text lists the figures table by table, then the sources' slips, then the count.
func Text(figures []Figure) string {
	var out, slips strings.Builder
	failed := 0
	for rest := figures; len(rest) > 0; {
		heading := rest[0].heading()
		rows := [][]string{{"row", "column", "printed", "replay"}}
		for ; len(rest) > 0 && rest[0].heading() == heading; rest = rest[1:] {
			f := &rest[0]
			rows = append(rows, []string{f.Row, f.Column, f.Printed, cmp.Or(f.Replay, "none"), f.remarks()})
			if !f.Holds {
				failed++
			}
			if f.True != "" {
				slip := fmt.Sprintf("%s, %s, has %s for %s: %s.", f.where(), f.Title, f.Printed, f.True, f.Remark)
				slips.WriteString(english.Indent(english.Wrap(slip)))
			}
		}
		fmt.Fprintf(&out, "%s\n%s\n", heading, english.Indent(english.Columns(rows, "llrrl")))
	}
	fmt.Fprintf(&out, "The sources' own slips:\n%s\n", slips.String())
	if failed > 0 {
		fmt.Fprintf(&out, "The replay DIFFERS in %d of the %d published figures.\n", failed, len(figures))
	} else {
		fmt.Fprintf(&out, "The replay agrees with all %d published figures, those slips corrected.\n", len(figures))
	}
	return out.String()
}

func (f *Figure) where() string { return strings.TrimSuffix(f.Source+", "+f.Place, ", ") }

func (f *Figure) heading() string {
	when := "after pivot " + f.Pivots
	switch {
	case f.Pivots == "end":
		when = "at the end"
	case strings.Contains(f.Deck, " "): // worked by hand, where the tables are numbered from 1
		steps, _ := strconv.Atoi(f.Pivots)
		when = fmt.Sprint("table ", steps+1)
	case f.Pivots == "0":
		when = "at the start"
	}
	return fmt.Sprintf("%s: %s (%s, %s)", f.where(), f.Title, f.Deck, when)
}

func (f *Figure) remarks() string {
	var remarks []string
	if !f.Holds {
		remarks = append(remarks, "DIFFERS")
	}
	if f.Negated {
		remarks = append(remarks, "the matrix has the other sign")
	}
	if f.Scanned != "" {
		remarks = append(remarks, "scanned as "+f.Scanned)
	}
	if f.True != "" {
		remarks = append(remarks, "a slip for "+f.True)
	} else if f.Remark != "" {
		remarks = append(remarks, f.Remark)
	}
	return strings.Join(remarks, "; ")
}
