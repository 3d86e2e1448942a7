package costtable

import (
	"math/big"
	"slices"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/grid"
	"github.com/lp68/lp68/internal/notes/english"
)

// IsTransport reports whether a table's last column and row are named like supplies and demands. The shape
// alone would not do, since a table of constraints that lacks its relations has the same one.
func IsTransport(text string) bool {
	head := text[:min(len(text), model.SampleSize)]
	if !grid.SupplyWord().MatchString(head) && !demandWord().MatchString(head) {
		return false
	}
	r := &costReader{Model: model.New(""), margin: 1}
	if r.split(text, model.Options{}) != nil {
		return false
	}
	var column, row string
	if len(r.header) > 0 {
		column = r.header[len(r.body[0])-1].Text
	}
	if r.names != nil {
		row = r.names[len(r.names)-1].Text
	}
	isPlain := func(label string) bool { return label == "" || totalWord().MatchString(label) }
	supplies, demands := grid.SupplyWord().MatchString, demandWord().MatchString
	switch {
	case grid.ObjectiveWord().MatchString(column + " " + row):
		return false
	case demands(row):
		return supplies(column) || isPlain(column)
	case supplies(row):
		return demands(column)
	}
	return isPlain(row) && supplyAlone().MatchString(column)
}

// ReadModel fills an empty model from a transportation table. Each route that is allowed becomes an activity, and
// each origin and destination a constraint.
func ReadModel(m *model.Model, text string, options model.Options) error {
	r := &costReader{Model: m, margin: 1}
	t, err := r.read(text, options)
	if err != nil {
		return err
	}
	stated := grid.SenseOf(r.title)
	if stated.Word == "" && profitWord().MatchString(r.title) {
		return m.Errorf(r.body[0][0].Line, "the table speaks of %s; write max or min in its top left cell",
			english.Quote(profitWord().FindString(r.title)))
	}
	m.Minimize = stated.Word == "" || stated.Minimize
	m.Objective = model.Row{Name: map[bool]string{true: "cost", false: "profit"}[m.Minimize], Line: r.body[0][0].Line}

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
