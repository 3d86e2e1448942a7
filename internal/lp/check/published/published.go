// Package published holds the emulator and the hand methods to the figures that the sources print.
package published

import (
	"context"
	"encoding/csv"
	"math"
	"math/big"
	"strings"

	"github.com/lp68/lp68/internal/lp/exact"
)

// Figure is one printed number, beside what the replay had there.
type Figure struct {
	Source  string `json:"source"`
	Place   string `json:"place"`
	Title   string `json:"title"`
	Deck    string `json:"deck"`
	Pivots  string `json:"pivots"`
	Row     string `json:"row"`
	Column  string `json:"column"`
	Printed string `json:"printed"`
	Negated bool   `json:"negated,omitempty"`
	Scanned string `json:"scanned,omitempty"`
	True    string `json:"true,omitempty"`
	Remark  string `json:"remark,omitempty"`

	// Replay is empty if the run has no such row or column at that pivot.
	Replay string `json:"replay"`
	Holds  bool   `json:"holds"`
}

// closeEnough allows for the last of eight digits, lost over a few pivots.
const closeEnough = 1e-6

// working is a problem as lp68 worked it.
type working interface {
	// find returns what lp68 had in a figure's place, as the source would sign it, or "" if there is no such place.
	find(f *Figure) string
}

// Check works the problem of each figure in a table like golden.Figures.
func Check(ctx context.Context, table string) ([]Figure, error) {
	reader := csv.NewReader(strings.NewReader(table))
	reader.Comma, reader.Comment, reader.FieldsPerRecord = '\t', '#', 12
	rows, err := reader.ReadAll()
	if err != nil {
		return nil, err
	}
	var figures []Figure
	workings := map[string]working{}
	for _, c := range rows[1:] {
		f := Figure{
			Source: c[0], Place: c[1], Title: c[2], Deck: c[3], Pivots: c[4], Row: c[5], Column: c[6],
			Printed: c[7], Negated: c[8] == "negated", Scanned: c[9], True: c[10], Remark: c[11],
		}
		if workings[f.Deck] == nil {
			if workings[f.Deck], err = work(ctx, f.Deck); err != nil {
				return nil, err
			}
		}
		f.Replay = workings[f.Deck].find(&f)
		f.Holds = matches(f.Printed, f.Replay)
		if f.True != "" { // a slip holds if the replay has the true value, and not the printed one
			f.Holds = !f.Holds && matches(f.True, f.Replay)
		}
		figures = append(figures, f)
	}
	return figures, nil
}

// work takes an example deck's name, or a command and its example like "transport survey".
func work(ctx context.Context, problem string) (working, error) {
	command, example, _ := strings.Cut(problem, " ")
	switch command {
	case "transport":
		return workTransport(ctx, example)
	case "assign":
		return workAssignment(ctx, example)
	}
	return replayExample(ctx, problem)
}

func matches(printed, replay string) bool {
	want, wantOK := new(big.Rat).SetString(printed)
	got, gotOK := new(big.Rat).SetString(replay)
	if !wantOK || !gotOK {
		return false
	}
	return math.Abs(exact.Float(want)-exact.Float(got)) <= closeEnough*max(1, math.Abs(exact.Float(want)))
}
