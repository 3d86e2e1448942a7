package transport

import (
	"fmt"
	"iter"
	"math/big"
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/lp/byhand/costs"
	"github.com/lp68/lp68/internal/lp/byhand/handout"
	"github.com/lp68/lp68/internal/notes/english"
)

// narrator puts a solution into words and tables.
type narrator struct {
	*Solution
	handout.Decimals
	measure string // "cost" or "profit"
}

// Handout returns the problem in words, each table with its explanation, and the answer.
func (s *Solution) Handout(decimals handout.Decimals) iter.Seq[handout.Section] {
	n := narrator{s, decimals, "cost"}
	if s.Maximize {
		n.measure = "profit"
	}
	return func(yield func(handout.Section) bool) {
		if !yield(n.problem()) || !yield(n.method()) {
			return
		}
		for k, step := range s.Steps {
			title := fmt.Sprintf("Table %d", k+1)
			if !yield(handout.Section{Title: title, Table: n.table(step), Remarks: n.remarks(step)}) {
				return
			}
		}
		yield(n.answer())
	}
}

func (n narrator) problem() handout.Section {
	extreme := "least"
	if n.Maximize {
		extreme = "greatest"
	}
	words := fmt.Sprintf("Goods are to go from %s (the rows) to %s (the columns). The table gives the %s of one "+
		"unit on each route, the supply of each origin and the demand of each destination. Find how much to send "+
		"on each route for the %s total %[3]s.",
		english.Count(len(n.Rows)-n.FictitiousRows, "origin"),
		english.Count(len(n.Columns)-n.FictitiousColumns, "destination"), n.measure, extreme)
	if n.AnyForbidden() {
		words += " A dash marks a forbidden route."
	}

	table := n.Layout(n.Costs, n.Decimals)
	table[0] = append(table[0], handout.Name("supply"))
	for i, supply := range n.Supplies {
		table[i+1] = append(table[i+1], n.Cell(supply))
	}
	section := handout.Section{Title: "The problem", Text: []string{words}, Table: append(table, n.demandRow())}
	switch {
	case n.FictitiousColumns > 0:
		section.Remarks = []string{"Supply exceeds demand by " + n.Format(n.Demands[len(n.Demands)-1]) +
			", so a fictitious destination was added. What it receives stays at the origin, and counts as zero."}
	case n.FictitiousRows > 0:
		section.Remarks = []string{"Demand exceeds supply by " + n.Format(n.Supplies[len(n.Supplies)-1]) +
			", so not all of it can be met, and a fictitious origin was added. What it sends never arrives, " +
			"and counts as zero."}
	}
	return section
}

func (n narrator) demandRow() []handout.Cell {
	row := []handout.Cell{handout.Name("demand")}
	for _, demand := range n.Demands {
		row = append(row, n.Cell(demand))
	}
	return append(row, n.Cell(sum(n.Demands)))
}

func (n narrator) method() handout.Section {
	gain, penalty := "R + K - cost", "the cost M"
	if n.Maximize {
		gain, penalty = "profit - R - K", "the profit -M"
	}
	text := []string{
		"The first plan starts in the north-west corner, and sends as much as it can before it goes across or down. " +
			"The cells that a plan uses are its stones. Each cell has its " + n.measure + " in square brackets.",
		"The row values R and column values K add up to the " + n.measure + " on every stone. " +
			"An empty cell shows its gain in round brackets: " + gain +
			", by which each unit sent there would improve the total.",
	}
	isZero := func(x *big.Rat) bool { return x != nil && x.Sign() == 0 }
	if slices.ContainsFunc(slices.Concat(n.Steps[0].Amounts...), isZero) {
		text = append(text, fmt.Sprintf("The start is degenerate: it fills fewer than the %s that R and K need, "+
			"so a stone of zero stands in for each that is missing.",
			english.Count(len(n.Rows)+len(n.Columns)-1, "cell")))
	}
	if n.AnyForbidden() {
		text = append(text, "A forbidden route is given "+penalty+", where M is larger than any number, "+
			"so that the method empties it if it can.")
	}
	return handout.Section{Title: "The stepping-stone method", Text: text}
}

// table gives each origin two lines: its costs, and under them its amounts and gains.
func (n narrator) table(step *Step) [][]handout.Cell {
	table := [][]handout.Cell{handout.Heading(slices.Concat(n.Columns, []string{"supply", "R"})...)}
	for i, name := range n.Rows {
		above, below := []handout.Cell{{}}, []handout.Cell{handout.Name(name)}
		for j := range n.Columns {
			above = append(above, n.priceCell(n.price(i, j), handout.Corner))
			below = append(below, n.planCell(step, costs.Cell{Row: i, Column: j}))
		}
		table = append(table, append(above, handout.Cell{}, handout.Cell{}),
			append(below, n.Cell(n.Supplies[i]), n.priceCell(*step.RowValues[i], handout.None)))
	}
	values := []handout.Cell{handout.Name("K")}
	for _, value := range step.ColumnValues {
		values = append(values, n.priceCell(*value, handout.None))
	}
	return append(table, append(n.demandRow(), handout.Cell{}), append(values, handout.Cell{}, handout.Cell{}))
}

func (n narrator) priceCell(p Price, mark handout.Mark) handout.Cell {
	return handout.Number(p.format(n.Decimals), mark)
}

func (n narrator) planCell(step *Step, c costs.Cell) handout.Cell {
	place := -1
	if step.Move != nil {
		place = slices.Index(step.Move.Path, c)
	}
	switch {
	case place == 0:
		return n.priceCell(step.gain(c), handout.Entering)
	case step.amount(c) == nil:
		return n.priceCell(step.gain(c), handout.Gain)
	case place < 0:
		return n.Cell(step.amount(c))
	case place%2 == 0:
		return handout.Number(n.Format(step.amount(c)), handout.Plus)
	}
	return handout.Number(n.Format(step.amount(c)), handout.Minus)
}

func (n narrator) route(c costs.Cell) string {
	return handout.Shorten(n.Rows[c.Row]) + " to " + handout.Shorten(n.Columns[c.Column])
}

func (n narrator) remarks(step *Step) []string {
	total := "The total " + n.measure + " is " + n.Format(step.Total)
	if step.Forbidden.Sign() > 0 {
		total += ", besides an amount of " + n.Format(step.Forbidden) + " on forbidden routes"
	}
	move := step.Move
	if move == nil {
		return []string{total + ". No empty cell has a positive gain, so the work ends."}
	}

	enters := move.Path[0]
	gain := step.gain(enters).format(n.Decimals)
	reason := "it has the largest gain, " + gain + "."
	switch {
	case move.stalled:
		reason = fmt.Sprintf("the last %d moves moved nothing, so to rule out a cycle the first cell with a gain "+
			"is taken. It gains %s.", maxIdleMoves, gain)
	case move.tied:
		reason += " Of the cells that tie, it is the furthest left, and then the furthest up."
	}
	path := make([]string, len(move.Path))
	for k, c := range move.Path {
		path[k] = n.route(c) + [...]string{" (+)", " (-)"}[k%2]
	}
	return []string{
		total + ".",
		"The route " + n.route(enters) + " enters: " + reason,
		"The path is " + strings.Join(path, ", ") + ".",
		"Move " + n.Format(move.Amount) + ", the least amount at a minus sign. " +
			"The route " + n.route(move.Leaves) + " leaves.",
	}
}

func (n narrator) answer() handout.Section {
	section := handout.Section{Title: "The answer"}
	if n.Shortage != nil {
		section.Text = []string{"No solution: the table cannot be met without a forbidden route. " + n.shortage()}
		return section
	}
	extreme := "minimum"
	if n.Maximize {
		extreme = "maximum"
	}
	section.Text = []string{fmt.Sprintf("Optimal: the %s total %s is %s.", extreme, n.measure, n.Result(n.Total))}
	for _, r := range n.Routes {
		item := "Send " + n.Format(r.Amount) + " from " + n.route(r.Cell) + "."
		switch {
		case n.IsFictitiousColumn(r.Column):
			item = "Keep " + n.Format(r.Amount) + " at " + handout.Shorten(n.Rows[r.Row]) + "."
		case n.IsFictitiousRow(r.Row):
			item = "Leave " + handout.Shorten(n.Columns[r.Column]) + " short by " + n.Format(r.Amount) + "."
		}
		section.List = append(section.List, item)
	}
	section.Remarks = []string{n.alternatives()}
	return section
}

func (n narrator) shortage() string {
	short := n.Shortage
	demand := "The demand of " + costs.List(n.Columns, short.Columns) + " is " + n.Format(short.Demand)
	if len(short.Rows) == 0 {
		return demand + ", and no route leads there."
	}
	return demand + ", but routes lead there only from " + costs.List(n.Rows, short.Rows) +
		", with a supply of " + n.Format(short.Supply) + "."
}

func (n narrator) alternatives() string {
	if len(n.Alternatives) == 0 {
		return "There is no alternative route: every other plan has a worse total."
	}
	routes := make([]string, len(n.Alternatives))
	for k, r := range n.Alternatives {
		limit := "its path can move " + n.Format(r.Amount)
		if r.Amount.Sign() == 0 {
			limit = "a stone of zero blocks its path"
		}
		routes[k] = n.route(r.Cell) + " (" + limit + ")"
	}
	return "Alternative routes have a gain of zero, so they can enter at the same total: " +
		english.List(routes, "and") + "."
}
