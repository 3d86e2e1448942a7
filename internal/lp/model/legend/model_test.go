package legend_test

import (
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

func outline(m *legend.Model) []string {
	lines := []string{fmt.Sprintf("%s, minimize %v", m.Objective, m.Minimize)}
	for _, v := range m.Variables {
		lines = append(lines, fmt.Sprintf("%s in %d less %d", v.Name, v.Column, v.Negative))
	}
	for _, c := range m.Constraints {
		line := c.Name
		for _, side := range c.Sides {
			line += fmt.Sprintf(", %s %s", side.Direction, side.Limit.RatString())
		}
		lines = append(lines, line)
	}
	return lines
}

func TestAModelComesBackFromItsDeck(t *testing.T) {
	for text, want := range map[string][]string{
		"Minimize\n cost: q + p\nSubject To\n a: p + q = 4\n b: p - q >= -1\nBounds\n q free\n p <= 9\nEnd": {
			"cost, minimize true", "q in 0 less 1", "p in 2 less -1",
			"a, at most 4, at least 4", "b, at least -1", "p (upper bound), at most 9",
		},
		// These only have the names that punching gives.
		",q,q (negative part),,\na (at most),1,2,<=,5\na (at least),2,1,>=,1\ngain,1,1,max,": {
			"gain, minimize false", "q in 0 less -1", "q (negative part) in 1 less -1",
			"a (at most), at most 5", "a (at least), at least 1",
		},
	} {
		d, punched := testdeck.Punched(t, "", text)
		stored, err := legend.Parse("legend", string(punched.Bytes()))
		if err != nil || !stored.Fits(d.Matrix()) {
			t.Fatalf("%v: %+v", err, stored)
		}
		diff := cmp.Diff(want, outline(stored.Model(d.Matrix())))
		if diff != "" {
			t.Errorf("(-want +got):\n%s", diff)
		}
	}
}
