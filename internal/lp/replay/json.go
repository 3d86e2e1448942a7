package replay

import (
	"context"
	"encoding/json"
	"io"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/notes"
)

// mostListed bounds the lists of a run without a limit on pivots.
const mostListed = 100_000

type report struct {
	File         string           `json:"file"`
	Deck         int              `json:"deck"`
	Program      string           `json:"program"`
	Outcome      emulator.Outcome `json:"outcome"`
	Objective    decimal.Number   `json:"objective"`
	PivotCount   int              `json:"pivot_count"`
	Period       int              `json:"period,omitempty"`
	Pivots       []pivotReport    `json:"pivots"`
	Matrix       Matrix           `json:"matrix"`
	Levels       []labelled       `json:"levels"`
	ShadowPrices []labelled       `json:"shadow_prices"`
	Messages     []messageReport  `json:"messages"`
	Notes        []notes.Note     `json:"notes"`
}

// Matrix is a table in JSON.
type Matrix struct {
	A            [][]decimal.Number `json:"rows"`
	RowLabels    []int              `json:"row_labels"`
	ColumnLabels []int              `json:"column_labels"`
}

type pivotReport struct {
	Row       int            `json:"row"`
	Column    int            `json:"column"`
	Entered   int            `json:"entered"`
	Left      int            `json:"left"`
	Element   decimal.Number `json:"element"`
	Objective decimal.Number `json:"objective"`
}

type labelled struct {
	Label int            `json:"label"`
	Name  string         `json:"name,omitempty"`
	Value decimal.Number `json:"value"`
}

type messageReport struct {
	Code   string         `json:"code"`
	Text   string         `json:"text"`
	Value  decimal.Number `json:"value,omitzero"`
	Card   int            `json:"card,omitempty"`
	Column int            `json:"column,omitempty"`
}

// writeJSON runs a deck, and writes one line about it.
func writeJSON(ctx context.Context, out io.Writer, d *intake.Deck, options Options) (*Run, error) {
	names := options.Legend
	r := report{
		File: d.File, Deck: d.Number, Program: d.Setup.Name,
		Pivots: []pivotReport{}, Levels: []labelled{}, ShadowPrices: []labelled{}, Messages: []messageReport{},
	}
	run, err := Replay(ctx, d, formats.NewPrinter(io.Discard, formats.Paper), Options{
		Legend: names,
		OnPivot: func(p emulator.Pivot) {
			if options.OnPivot != nil {
				options.OnPivot(p)
			}
			if len(r.Pivots) < mostListed {
				r.Pivots = append(r.Pivots, pivotReport{p.Row, p.Column, p.Entered, p.Left, p.Element, p.Objective})
			}
		},
		OnMessage: func(m emulator.Message) {
			if m.Card > 0 {
				m.Card = d.Lines[m.Card-1]
			}
			if len(r.Messages) < mostListed {
				r.Messages = append(r.Messages, messageReport{"ER " + m.Code, Explain(m, names), m.Value, m.Card, m.Column})
			}
		},
	})
	if err != nil {
		return nil, err
	}
	r.Outcome, r.Objective, r.PivotCount, r.Period, r.Matrix = run.Outcome, run.Objective, run.Pivots, run.Period, Matrix(run.Table)
	r.Notes = append(d.Notes.All(), run.Notes.All()...)
	table, last, objectiveRow := run.Table, d.Size.Columns-1, d.ObjectiveRow()
	for i, label := range table.RowLabels {
		if i != objectiveRow {
			r.Levels = append(r.Levels, labelled{label, names.Name(label), table.A[i][last]})
		}
	}
	for j, label := range table.ColumnLabels[:last] {
		r.ShadowPrices = append(r.ShadowPrices, labelled{label, names.Name(label), table.A[objectiveRow][j]})
	}
	return run, json.NewEncoder(out).Encode(r)
}
