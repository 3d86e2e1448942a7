package replay

import (
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats/decimal"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/notes"
)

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
	*job.Times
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
	job.Message
	Value decimal.Number `json:"value,omitzero"`
}

// newReport adds to options the watchers that fill the report's lists.
func newReport(d *intake.Deck, options *Options) *report {
	r := &report{
		File: d.File, Deck: d.Number, Program: d.Setup.Name,
		Pivots: []pivotReport{}, Levels: []labelled{}, ShadowPrices: []labelled{}, Messages: []messageReport{},
	}
	onPivot, names := options.OnPivot, options.Legend
	options.OnPivot = func(p emulator.Pivot) {
		if onPivot != nil {
			onPivot(p)
		}
		if len(r.Pivots) < job.MaxListed {
			r.Pivots = append(r.Pivots, pivotReport{p.Row, p.Column, p.Entered, p.Left, p.Element, p.Objective})
		}
	}
	options.OnMessage = func(m emulator.Message) {
		message := job.Message{Code: "ER " + m.Code, Text: Explain(m, names), Column: m.Column}
		if m.Card > 0 {
			message.Card = d.Lines[m.Card-1]
		}
		if len(r.Messages) < job.MaxListed {
			r.Messages = append(r.Messages, messageReport{message, m.Value})
		}
	}
	return r
}

func (r *report) finish(run *Run, options Options) {
	d, table, names := run.Deck, run.Table, options.Legend
	r.Outcome, r.Objective, r.PivotCount, r.Period = run.Outcome, run.Objective, run.Pivots, run.Period
	r.Matrix, r.Notes, r.Times = Matrix(table), append(d.Notes.All(), run.Notes.All()...), job.TimesOf(options.Clock)
	last, objectiveRow := d.Size.Columns-1, d.ObjectiveRow()
	for i, label := range table.RowLabels {
		if i != objectiveRow {
			r.Levels = append(r.Levels, labelled{label, names.Name(label), table.A[i][last]})
		}
	}
	for j, label := range table.ColumnLabels[:last] {
		r.ShadowPrices = append(r.ShadowPrices, labelled{label, names.Name(label), table.A[objectiveRow][j]})
	}
}
