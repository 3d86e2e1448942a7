package byhand

import (
	"context"
	"encoding/json"
	"io"
	"iter"
	"math/big"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/byhand/handout"
	"github.com/lp68/lp68/internal/lp/exact"
)

// Write works a problem, and writes it in a style: text, markdown, latex or json.
func Write(
	ctx context.Context, out io.Writer, p *exact.Problem, options Options, style string,
) (outcome emulator.Outcome, err error) {
	tables, err := Work(p, options)
	if err != nil {
		return "", err
	}
	statement := State(p, options.Legend)
	if style == "json" {
		return writeJSON(ctx, out, statement, tables)
	}
	problem := handout.Section{
		Title: "The problem",
		Text:  []string{statement.Words, statement.Objective + ", subject to:"},
	}
	for _, constraint := range statement.Constraints {
		problem.List = append(problem.List, "Row "+constraint)
	}
	if options.Dual && !p.Minimizes {
		problem.Remarks = []string{"The dual method minimizes, so its tables show the negative of this objective."}
	}
	err = handout.Write(ctx, out, style, func(yield func(handout.Section) bool) {
		if !yield(problem) {
			return
		}
		for table := range tables {
			outcome = table.Outcome
			if !yield(table.section()) {
				return
			}
		}
	})
	return outcome, err
}

func (t *Table) section() handout.Section {
	rows := [][]handout.Cell{handout.Heading(t.Cells[0][1:]...)}
	for _, cells := range t.Cells[1:] {
		row := []handout.Cell{handout.Name(cells[0])}
		for _, number := range cells[1:] {
			row = append(row, handout.Number(number, handout.None))
		}
		rows = append(rows, row)
	}
	if t.Outcome == "" {
		rows[t.Pivot[0]][t.Pivot[1]].Mark = handout.Chosen
	}
	return handout.Section{Title: t.Title, Table: rows, Remarks: t.Remarks}
}

func writeJSON(ctx context.Context, out io.Writer, s Statement, tables iter.Seq[Table]) (emulator.Outcome, error) {
	document := struct {
		Problem Statement        `json:"problem"`
		Outcome emulator.Outcome `json:"outcome"`
		Total   *big.Rat         `json:"total"`
		Tables  []Table          `json:"tables"`
	}{Problem: s}
	for table := range tables {
		if err := ctx.Err(); err != nil {
			return "", err
		}
		document.Outcome, document.Tables = table.Outcome, append(document.Tables, table)
		if table.Outcome == emulator.Optimal {
			document.Total = table.Total
		}
	}
	return document.Outcome, json.NewEncoder(out).Encode(document)
}
