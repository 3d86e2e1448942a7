package published

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/lp/replay"
)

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

func (h *history) find(f *Figure) string {
	pivots, err := strconv.Atoi(f.Pivots)
	if err != nil { // "end"
		pivots = len(h.tables) - 1
	}
	if pivots < 0 || pivots >= len(h.tables) {
		return ""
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
		return ""
	}
	value := table.A[i][j]
	if isQuotient {
		value, _ = table.A[i][last].Div(value)
	}
	if f.Negated {
		value = value.Neg()
	}
	return value.String()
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
