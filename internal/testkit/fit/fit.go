// Package fit fits a cost for each kind of thing to recorded totals, by least squares.
package fit

import (
	"flag"
	"fmt"
	"math"
	"os"
	"regexp"
	"slices"
	"strconv"
	"testing"
)

var refit = flag.Bool("refit", false, "write the fitted costs into the source")

// Case is one recording.
type Case struct {
	Counts []int64
	Known  float64 // the part of Total that needs no fit
	Total  float64
	Weight float64
}

// Error returns how far the costs are off, as a fraction of the total.
func (c Case) Error(costs []int64) float64 {
	estimate := c.Known
	for i, count := range c.Counts {
		estimate += float64(count * costs[i])
	}
	return math.Abs(estimate/c.Total - 1)
}

// Costs returns the costs with the least sum of squared relative errors, none of them under floor.
// A cost that would fall under it is fixed there, and the others are fitted again.
func Costs(cases []Case, floor int64) []int64 {
	costs := slices.Repeat([]int64{floor}, len(cases[0].Counts))
	var free []int
	for i := range costs {
		if slices.ContainsFunc(cases, func(c Case) bool { return c.Counts[i] != 0 }) {
			free = append(free, i)
		}
	}
	for {
		extra, worst := solve(normalEquations(cases, free, floor))
		if extra[worst] >= 0 {
			for n, i := range free {
				costs[i] += int64(math.Round(extra[n]))
			}
			return costs
		}
		free = slices.Delete(free, worst, worst+1)
	}
}

// normalEquations returns a row for each free cost, with the right-hand side last.
func normalEquations(cases []Case, free []int, floor int64) [][]float64 {
	rows := make([][]float64, len(free))
	for n := range rows {
		rows[n] = make([]float64, len(free)+1)
	}
	for _, c := range cases {
		rest := c.Total - c.Known
		for _, count := range c.Counts {
			rest -= float64(count * floor)
		}
		for n, i := range free {
			scale := c.Weight * float64(c.Counts[i]) / (c.Total * c.Total)
			for m, j := range free {
				rows[n][m] += scale * float64(c.Counts[j])
			}
			rows[n][len(free)] += scale * rest
		}
	}
	return rows
}

// solve eliminates, and also returns the unknown that contributes least, or most negatively.
func solve(rows [][]float64) (x []float64, worst int) {
	var sizes []float64
	for i, row := range rows {
		sizes = append(sizes, math.Sqrt(row[i]))
		row[i] *= 1 + 1e-6 // so that counts which always go together still have a solution
	}
	for i, pivot := range rows {
		for k, row := range rows {
			if k == i {
				continue
			}
			factor := row[i] / pivot[i]
			for j := range row {
				row[j] -= factor * pivot[j]
			}
		}
	}
	for i, row := range rows {
		x = append(x, row[len(rows)]/row[i])
		if x[i]*sizes[i] < x[worst]*sizes[worst] {
			worst = i
		}
	}
	return x, worst
}

// UnseenErrors returns each case's error under costs that were fitted to the other four fifths of the cases.
func UnseenErrors(cases []Case, floor int64) []float64 {
	const folds = 5
	errors := make([]float64, len(cases))
	for fold := range folds {
		var seen []Case
		for i, c := range cases {
			if i%folds != fold {
				seen = append(seen, c)
			}
		}
		costs := Costs(seen, floor)
		for i := fold; i < len(cases); i += folds {
			errors[i] = cases[i].Error(costs)
		}
	}
	return errors
}

// Within fails unless the given share of the errors is within a bound.
func Within(t *testing.T, what string, errors []float64, share, bound float64) {
	t.Helper()
	sorted := slices.Sorted(slices.Values(errors))
	reached := sorted[int(math.Ceil(share*float64(len(sorted))))-1]
	t.Logf("%s: %.0f%% of %d are within %.1f%%, and all within %.1f%%",
		what, 100*share, len(sorted), 100*reached, 100*sorted[len(sorted)-1])
	if reached > bound {
		t.Errorf("%s: that is over %.0f%%", what, 100*bound)
	}
}

// HoldTable fails unless the Go file at path has the costs, in order, as lines like "Name: 12,".
// With -refit it writes them there.
func HoldTable(t *testing.T, path string, costs []int64) {
	t.Helper()
	source, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	entry := regexp.MustCompile(`(?m)^(\t\w+: +)(\d+),$`)
	found := len(entry.FindAll(source, -1))
	if found != len(costs) {
		t.Fatalf("%s has %d costs, want %d", path, found, len(costs))
	}
	source = entry.ReplaceAllFunc(source, func(line []byte) []byte {
		parts, want := entry.FindSubmatch(line), costs[0]
		costs = costs[1:]
		got, _ := strconv.ParseInt(string(parts[2]), 10, 64)
		if !*refit && max(got-want, want-got) > 1 { // processors may round differently
			t.Errorf("%s has %s where the fit gives %d; run this test with -refit", path, line, want)
		}
		return fmt.Appendf(nil, "%s%d,", parts[1], want)
	})
	if *refit {
		if err := os.WriteFile(path, source, 0o644); err != nil {
			t.Fatal(err)
		}
	}
}
