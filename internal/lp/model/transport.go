package model

import (
	"math/big"
	"slices"

	"github.com/lp68/lp68/internal/notes/english"
)

// isTransport reports whether a table's last column and row are named like supplies and demands. The shape
// alone would not do, since a table of constraints that lacks its relations has the same one.
func isTransport(text string) bool {
	head := text[:min(len(text), sampleSize)]
	if !supplyWord().MatchString(head) && !demandWord().MatchString(head) {
		return false
	}
	r := &costReader{Model: newModel(""), margin: 1}
	if r.split(text, Options{}) != nil {
		return false
	}
	var column, row string
	if len(r.header) > 0 {
		column = r.header[len(r.body[0])-1].text
	}
	if r.names != nil {
		row = r.names[len(r.names)-1].text
	}
	isPlain := func(label string) bool { return label == "" || sumHeading().MatchString(label) }
	supplies, demands := supplyWord().MatchString, demandWord().MatchString
	switch {
	case objectiveWord().MatchString(column + " " + row):
		return false
	case demands(row):
		return supplies(column) || isPlain(column)
	case supplies(row):
		return demands(column)
	}
	return isPlain(row) && supplyAlone().MatchString(column)
}

// readTransportModel makes an activity of each route that is allowed, and a constraint of each origin and
// destination.
func readTransportModel(m *Model, text string, options Options) error {
	r := &costReader{Model: m, margin: 1}
	t, err := r.read(text, options)
	if err != nil {
		return err
	}
	stated := senseOf(r.title)
	if stated.word == "" && profitWord().MatchString(r.title) {
		return m.fail(r.body[0][0].line, "the table speaks of %s; write max or min in its top left cell",
			english.Quote(profitWord().FindString(r.title)))
	}
	m.Minimize = stated.word == "" || stated.minimize
	m.Objective = Row{Name: map[bool]string{true: "cost", false: "profit"}[m.Minimize], Line: r.body[0][0].line}

	origins, destinations := make([]*Row, len(t.Origins)), make([]*Row, len(t.Destinations))
	for j, name := range t.Destinations {
		destinations[j] = &Row{Name: "to " + name, Line: r.body[len(origins)][j].line}
	}
	everyRouteCosts := m.Minimize
	for i, name := range t.Origins {
		origins[i] = &Row{Name: "from " + name, Line: r.body[i][0].line}
		for j, cost := range t.Costs[i] {
			if cost == nil {
				continue
			}
			route := len(m.Variables)
			m.Variables = append(m.Variables, newVariable(name+" to "+t.Destinations[j], origins[i].Line))
			m.Objective.add(route, cost)
			origins[i].add(route, big.NewRat(1, 1))
			destinations[j].add(route, big.NewRat(1, 1))
			everyRouteCosts = everyRouteCosts && cost.Sign() > 0
		}
	}
	m.Constraints = slices.Concat(origins, destinations)

	// The side with the smaller total is met in full, as if a fictitious origin or destination made up the
	// difference at no cost. An equality takes two rows of a deck, so "at least" stands for it wherever no
	// more than that would be shipped.
	surplus := sum(t.Supplies).Cmp(sum(t.Demands))
	inFull := equal
	if surplus == 0 || everyRouteCosts {
		inFull = atLeast
	}
	supply, demand := atMost, inFull
	if surplus < 0 {
		supply, demand = inFull, atMost
		m.note("transportation", 0,
			"the demands (%s) exceed the supplies (%s), so all is shipped and some demand is not met",
			sum(t.Demands).RatString(), sum(t.Supplies).RatString())
	}
	for i, row := range origins {
		supply.bound(&row.Lower, &row.Upper, t.Supplies[i])
	}
	for j, row := range destinations {
		demand.bound(&row.Lower, &row.Upper, t.Demands[j])
	}
	return nil
}
