// Package published holds the emulator to the figures that the sources print.
package published

import (
	"cmp"
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/lp/replay"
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

// Check replays the deck of each figure in a table like golden.Figures.
func Check(ctx context.Context, table string) ([]Figure, error) {
	reader := csv.NewReader(strings.NewReader(table))
	reader.Comma, reader.Comment, reader.FieldsPerRecord = '\t', '#', 12
	rows, err := reader.ReadAll()
	if err != nil {
		return nil, err
	}
	var figures []Figure
	runs := map[string]*history{}
	for _, c := range rows[1:] {
		f := Figure{
			Source: c[0], Place: c[1], Title: c[2], Deck: c[3], Pivots: c[4], Row: c[5], Column: c[6],
			Printed: c[7], Negated: c[8] == "negated", Scanned: c[9], True: c[10], Remark: c[11],
		}
		if runs[f.Deck] == nil {
			if runs[f.Deck], err = replayExample(ctx, f.Deck); err != nil {
				return nil, err
			}
		}
		if value, found := runs[f.Deck].find(&f); found {
			if f.Negated {
				value = value.Neg()
			}
			// A slip holds only while it is one: the replay has the true value, and not the printed one.
			f.Replay, f.Holds = value.String(), matches(cmp.Or(f.True, f.Printed), value) && (f.True == "" || !matches(f.Printed, value))
		}
		figures = append(figures, f)
	}
	return figures, nil
}

func matches(printed string, value decimal.Number) bool {
	want, ok := new(big.Rat).SetString(printed)
	return ok && math.Abs(exact.Float(want)-exact.Float(exact.Of(value))) <= closeEnough*max(1, math.Abs(exact.Float(want)))
}

// history is a run's table at the start and after each pivot.
type history struct {
	tables       []emulator.Table
	objectiveRow int
}

func replayExample(ctx context.Context, name string) (*history, error) {
	example, found := examples.Find(name)
	if !found {
		return nil, fmt.Errorf("the published figures name %s, which is no example", name)
	}
	setup, err := programs.NewSetup(example.Program, example.Dimension, example.Core)
	if err != nil {
		return nil, err
	}
	d, err := intake.NewStream(name, strings.NewReader(example.Deck), deck.Text, setup).Only()
	if err != nil {
		return nil, err
	}
	h := &history{objectiveRow: d.ObjectiveRow()}
	_, err = replay.Replay(ctx, d, formats.NewPrinter(io.Discard, formats.Paper), replay.Options{
		OnStart: func(table emulator.Table) { h.tables = append(h.tables, table.Clone()) },
		OnPivot: func(pivot emulator.Pivot) { h.tables = append(h.tables, pivot.Table.Clone()) },
	})
	return h, err
}

func (h *history) find(f *Figure) (value decimal.Number, found bool) {
	pivots, err := strconv.Atoi(f.Pivots)
	if err != nil {
		pivots = len(h.tables) - 1
	}
	if pivots < 0 || pivots >= len(h.tables) {
		return value, false
	}
	table := h.tables[pivots]
	name, isQuotient := strings.CutPrefix(f.Column, "Q of ")
	last := len(table.ColumnLabels) - 1
	i, j := slices.Index(table.RowLabels, label(f.Row)), slices.Index(table.ColumnLabels, label(name))
	if strings.HasSuffix(f.Row, "Z") {
		i = h.objectiveRow
	}
	if name == "1" {
		j = last
	}
	if i < 0 || j < 0 {
		return value, false
	}
	if value = table.A[i][j]; isQuotient {
		value, _ = table.A[i][last].Div(value)
	}
	return value, true
}

// label returns the example decks' label for a source's X2 or S1, and -1 for anything else.
func label(name string) int {
	var letter rune
	var number int
	if _, err := fmt.Sscanf(name, "%c%d", &letter, &number); err != nil {
		return -1
	}
	return number + map[rune]int{'S': 100}[letter]
}
