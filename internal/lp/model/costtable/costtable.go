// Package costtable reads transportation tables and assignment tables.
package costtable

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/grid"
	"github.com/lp68/lp68/internal/notes/english"
)

// ReadTransport reads costs with the supplies in the last column and the demands in the last row.
// A header and a first column of names are optional, and the corner may hold a total.
func ReadTransport(name, text string, options model.Options) (*model.CostTable, error) {
	r := &costReader{Model: model.New(name), margin: 1}
	return r.read(text, options)
}

// ReadAssignment reads a table of costs alone. A header and a first column of names are optional.
func ReadAssignment(name, text string, options model.Options) (*model.CostTable, error) {
	r := &costReader{Model: model.New(name)}
	return r.read(text, options)
}

type costReader struct {
	*model.Model
	// margin is 1 if the last column and row are supplies and demands, and otherwise 0.
	margin   int
	spelling grid.Spelling
	// header and names are nil if the table has none. Otherwise they line up with body.
	header, names grid.Cells
	body          grid.Grid
	// corner is the cell above the names. lacksCorner is set if the header begins after it.
	corner      grid.Cell
	lacksCorner bool
	// remarks are the titles, footnotes, units and comments.
	remarks grid.Cells
	sense   grid.Sense
	// hasBlanks is set if blanks separate the cells.
	hasBlanks bool
}

func (r *costReader) split(text string, options model.Options) error {
	delimiter, _ := grid.FindDelimiter(text, grid.Delimiters+" ", grid.Cell.IsNumber)
	r.hasBlanks = delimiter == ' '
	if err := r.splitAt(r.retyped(text, delimiter)); err != nil {
		return err
	}
	r.spelling = grid.SpellingOf(r.body, delimiter, options)
	return nil
}

func (r *costReader) splitAt(text string, delimiter rune) error {
	g, err := grid.Read(r.Model, text, delimiter)
	if err != nil {
		return err
	}
	if err := r.findParts(g); err != nil {
		return err
	}
	if r.margin > 0 {
		r.moveMarginsLast()
	}
	return r.refuseCostInName()
}

func (r *costReader) read(text string, options model.Options) (*model.CostTable, error) {
	if err := r.split(text, options); err != nil {
		return nil, err
	}
	return r.table()
}

// table reads the numbers of a table that has been split into its parts.
func (r *costReader) table() (*model.CostTable, error) {
	var err error
	height, width := len(r.body)-r.margin, len(r.body[0])-r.margin
	if height < 1 || width < 1 {
		return nil, r.Errorf(r.body[0][0].Line,
			"a transportation table needs costs, then a column of supplies and a row of demands")
	}
	if r.margin > 0 && grid.SenseOf(r.body[height][width].Text).Word != "" {
		r.addRemark(r.body[height][width:])
	}
	t := new(model.CostTable)
	if err := r.readSense(t); err != nil {
		return nil, err
	}
	rowNoun, columnNoun := "Row", "Column"
	if r.margin > 0 {
		rowNoun, columnNoun = "Origin", "Destination"
	}
	t.Origins, err = r.namesOf(r.names, height, rowNoun)
	if err != nil {
		return nil, err
	}
	t.Destinations, err = r.namesOf(r.header, width, columnNoun)
	if err != nil {
		return nil, err
	}
	for i, origin := range t.Origins {
		costs := make([]*big.Rat, width)
		for j, destination := range t.Destinations {
			costs[j], err = r.cost(r.body[i][j], origin+" to "+destination)
			if err != nil {
				return nil, err
			}
		}
		t.Costs = append(t.Costs, costs)
	}
	if r.margin > 0 {
		err = r.readAmounts(t)
	} else {
		r.noteNumbersLikeNames()
	}
	if err != nil {
		return nil, err
	}
	t.Notes = r.Notes
	return t, nil
}

func (r *costReader) namesOf(given grid.Cells, count int, noun string) ([]string, error) {
	names := make([]string, count)
	for i := range names {
		names[i] = fmt.Sprintf("%s %d", noun, i+1)
		if given == nil || !given[i].IsFilled() {
			continue
		}
		names[i] = given[i].Name()
		if !slices.Contains(names[:i], names[i]) {
			continue
		}
		advice := ""
		if r.hasBlanks {
			advice = "; if a name has a blank in it, put commas or at least two blanks between all the cells"
		}
		return nil, r.failAtCell(given[i], "", "the name %s is used twice%s", english.Quote(names[i]), advice)
	}
	return names, nil
}

func (r *costReader) failAtCell(c grid.Cell, what, format string, args ...any) error {
	place := fmt.Sprintf("row %d, column %s", c.Line, grid.ColumnLetters(c.Column))
	if what != "" {
		place += " (" + english.Printable(what, 80) + ")"
	}
	return r.Errorf(c.Line, "%s: %s", place, fmt.Sprintf(format, args...))
}

func (r *costReader) cost(c grid.Cell, route string) (*big.Rat, error) {
	switch {
	case c.Missing:
		return nil, r.failAtCell(c, route, "this row is shorter than the others; write a dash for a forbidden route")
	case c.IsAccountingZero():
		return new(big.Rat), nil
	case c.IsBlank():
		return nil, nil
	}
	cost, err := r.spelling.Read(c.Text)
	if err != nil && c.IsText() {
		return nil, r.failAtCell(c, route, "%v; write a cost, or a dash for a forbidden route", err)
	}
	if err != nil {
		return nil, r.failAtCell(c, route, "%v", err)
	}
	return cost, nil
}

func (r *costReader) readAmounts(t *model.CostTable) (err error) {
	height, width := len(t.Origins), len(t.Destinations)
	t.Supplies, err = r.amounts(r.body.Column(width), t.Origins, "supply")
	if err != nil {
		return err
	}
	t.Demands, err = r.amounts(r.body[height], t.Destinations, "demand")
	if err != nil {
		return err
	}
	corner := r.body[height][width]
	if !corner.IsNumber() || strings.Contains(corner.Text, "/") { // 180/170 gives both totals
		return nil
	}
	supply, demand := sum(t.Supplies), sum(t.Demands)
	total, err := r.spelling.Read(corner.Text)
	if err != nil || total.Cmp(supply) != 0 && total.Cmp(demand) != 0 {
		return r.failAtCell(corner, "", "%s is not the total of the supplies (%s) or of the demands (%s); "+
			"the last row must be the demands, with this cell empty or a total",
			english.Quote(corner.Text), supply.RatString(), demand.RatString())
	}
	if supply.Cmp(demand) == 0 {
		return nil
	}
	return r.checkMarginNames(corner)
}

// checkMarginNames is for a table with one total in its corner. A table that lacks its supplies or its demands
// may have such a number there by chance, so the names must say what the last row and column are.
func (r *costReader) checkMarginNames(corner grid.Cell) error {
	column, row := r.marginNames()
	for _, margin := range [][3]string{{row, "row", "Demand"}, {column, "column", "Supply"}} {
		name := margin[0]
		if name != "" && !totalWord().MatchString(name) && !demandWord().MatchString(name) &&
			!grid.SupplyWord().MatchString(name) {
			return r.failAtCell(corner, "", "the last %s, %s, may hold costs; if it does, add a %[1]s named %[3]s, "+
				"and otherwise give it that name or empty this cell", margin[1], english.Quote(name), margin[2])
		}
	}
	if r.names == nil {
		r.Notef("transportation", corner.Line, "this row is read as the demands, and its last number as a total")
	}
	return nil
}

func (r *costReader) amounts(given grid.Cells, names []string, noun string) ([]*big.Rat, error) {
	amounts := make([]*big.Rat, len(names))
	for i, name := range names {
		c, what := given[i], "the "+noun+" of "+name
		if c.IsBlank() {
			return nil, r.failAtCell(c, what,
				"a number is missing; every row ends in its supply, and the last row has the demands")
		}
		amount, err := r.spelling.Read(c.Text)
		if err != nil {
			return nil, r.failAtCell(c, what, "%v", err)
		}
		if amount.Sign() < 0 {
			return nil, r.failAtCell(c, what, "a %s cannot be negative", noun)
		}
		amounts[i] = amount
	}
	return amounts, nil
}

func sum(numbers []*big.Rat) *big.Rat {
	total := new(big.Rat)
	for _, number := range numbers {
		total.Add(total, number)
	}
	return total
}
