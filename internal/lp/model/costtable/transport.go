package costtable

import (
	"math/big"
	"slices"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/grid"
	"github.com/lp68/lp68/internal/notes/english"
)

// IsTransport reports whether a table's last column and row are supplies and demands. The shape alone would not
// do, since a table of constraints that lacks its relations has the same one. So the two must be named as such,
// or have the same total.
func IsTransport(text string) bool {
	r := &costReader{Model: model.New(""), margin: 1}
	if len(text) > model.SampleSize || r.split(text, model.Options{}) != nil {
		return false
	}
	column, row := r.marginNames()
	isObjective := func(c grid.Cell) bool { return grid.ObjectiveAlone().MatchString(c.Text) }
	isPlain := func(label string) bool { return label == "" || totalWord().MatchString(label) }
	supplies, demands := grid.SupplyWord().MatchString, demandWord().MatchString
	switch {
	case grid.ObjectiveWord().MatchString(column+" "+row) || r.names.Any(isObjective):
		return false
	case demands(row) && (supplies(column) || isPlain(column)),
		supplies(row) && demands(column),
		isPlain(row) && supplyAlone().MatchString(column):
		return true
	}
	return r.isBalanced()
}

// marginNames returns the names of the last column and the last row, which may be empty.
func (r *costReader) marginNames() (column, row string) {
	if len(r.header) > 0 {
		column = r.header[len(r.body[0])-1].Text
	}
	if r.names != nil {
		row = r.names[len(r.names)-1].Text
	}
	return column, row
}

// isBalanced reports whether the supplies add up to the demands. A deck's numbers might do so by chance, but some
// of them would be negative.
func (r *costReader) isBalanced() bool {
	t, err := r.table()
	if err != nil || len(t.Origins) < 2 || len(t.Destinations) < 2 {
		return false
	}
	total := sum(t.Supplies)
	return total.Sign() > 0 && total.Cmp(sum(t.Demands)) == 0 && !slices.Concat(r.body...).Any(grid.Cell.IsNegative)
}

// ReadModel fills an empty model from a transportation table. Each route that is allowed becomes an activity, and
// each origin and destination a constraint.
func ReadModel(m *model.Model, text string, options model.Options) error {
	r := &costReader{Model: m, margin: 1}
	t, err := r.read(text, options)
	if err != nil {
		return err
	}
	column, _ := r.marginNames()
	if options.Format != "transport" && !supplyAlone().MatchString(column) {
		m.Notef("transportation", r.body[0][0].Line, "this is read as a transportation table, with the supplies in "+
			"its last column; if its rows are constraints, give each a relation")
	}
	profit := grid.ProfitWord().FindString(r.corner.Text + " " + r.remarks.String())
	if r.sense.Word == "" && profit != "" {
		return m.Errorf(r.body[0][0].Line, "the table speaks of %s; write max or min in its top left cell",
			english.Quote(profit))
	}
	m.Notes.Merge(&t.SenseNotes)
	m.Minimize = !t.Maximize
	m.Objective = model.Row{Name: "profit", Line: r.body[0][0].Line}
	if m.Minimize {
		m.Objective.Name = "cost"
	}

	origins, destinations := make([]*model.Row, len(t.Origins)), make([]*model.Row, len(t.Destinations))
	for j, name := range t.Destinations {
		destinations[j] = &model.Row{Name: "to " + name, Line: r.body[len(origins)][j].Line}
	}
	everyRouteCosts := m.Minimize
	for i, name := range t.Origins {
		origins[i] = &model.Row{Name: "from " + name, Line: r.body[i][0].Line}
		for j, cost := range t.Costs[i] {
			if cost == nil {
				continue
			}
			route := len(m.Variables)
			m.Variables = append(m.Variables, model.NewVariable(name+" to "+t.Destinations[j], origins[i].Line))
			m.Objective.Add(route, cost)
			origins[i].Add(route, big.NewRat(1, 1))
			destinations[j].Add(route, big.NewRat(1, 1))
			everyRouteCosts = everyRouteCosts && cost.Sign() > 0
		}
	}
	m.Constraints = slices.Concat(origins, destinations)

	// The side with the smaller total is met in full, as if a fictitious origin or destination made up the
	// difference at no cost. An equality takes two rows of a deck, so "at least" stands for it wherever no
	// more than that would be shipped.
	surplus := sum(t.Supplies).Cmp(sum(t.Demands))
	inFull := model.Equal
	if surplus == 0 || everyRouteCosts {
		inFull = model.AtLeast
	}
	supply, demand := model.AtMost, inFull
	if surplus < 0 {
		supply, demand = inFull, model.AtMost
		m.Notef("transportation", 0,
			"the demands (%s) exceed the supplies (%s), so all is shipped and some demand is not met",
			sum(t.Demands).RatString(), sum(t.Supplies).RatString())
	}
	for i, row := range origins {
		supply.Bound(&row.Lower, &row.Upper, t.Supplies[i])
	}
	for j, row := range destinations {
		demand.Bound(&row.Lower, &row.Upper, t.Demands[j])
	}
	return nil
}
