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
	// title has the words above the table and in its corner.
	title string
}

func (r *costReader) split(text string, options model.Options) error {
	delimiter, _ := grid.FindDelimiter(text, grid.Delimiters+" ", grid.Cell.IsNumber)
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
	r.spelling = grid.SpellingOf(r.body, delimiter, options)
	return nil
}

// moveMarginsLast allows for the supplies in the first column, and the demands in the first row.
func (r *costReader) moveMarginsLast() {
	isMargin := func(c grid.Cell) bool { return marginAlone().MatchString(c.Text) }
	if len(r.names) > 1 && isMargin(r.names[0]) && !r.names[1:].Any(isMargin) {
		r.names, r.body = firstToLast(r.names), firstToLast(r.body)
	}
	if len(r.header) > 1 && isMargin(r.header[0]) && !r.header[1:].Any(isMargin) {
		r.header = firstToLast(r.header)
		for i, row := range r.body {
			r.body[i] = firstToLast(row)
		}
	}
}

func firstToLast[S ~[]E, E any](s S) S { return slices.Concat(s[1:], s[:1]) }

// sense returns what the title and the top left cell say about max and min.
func (r *costReader) sense() grid.Sense {
	return grid.SenseOf(limitInTitle().ReplaceAllString(r.title, ""))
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
	stated := r.sense()
	t := &model.CostTable{Maximize: stated.Word != "" && !stated.Minimize, Notes: r.Notes}
	defaults := [][2]string{{"Row", "Column"}, {"Origin", "Destination"}}[r.margin]
	if t.Origins, err = r.namesOf(r.names, height, defaults[0]); err != nil {
		return nil, err
	}
	if t.Destinations, err = r.namesOf(r.header, width, defaults[1]); err != nil {
		return nil, err
	}
	for i, origin := range t.Origins {
		costs := make([]*big.Rat, width)
		for j, destination := range t.Destinations {
			if costs[j], err = r.cost(r.body[i][j], origin+" to "+destination); err != nil {
				return nil, err
			}
		}
		t.Costs = append(t.Costs, costs)
	}
	if r.margin > 0 {
		err = r.readAmounts(t)
	}
	if err != nil {
		return nil, err
	}
	return t, nil
}

// hasCosts reports whether a row has a number or a dash.
func hasCosts(row grid.Cells) bool { return row.Any(grid.Cell.IsAmount) }

// findParts tells the costs from titles, footnotes, the header and the names.
func (r *costReader) findParts(g grid.Grid) error {
	first, end := slices.IndexFunc(g, hasCosts), len(g)
	if first < 0 {
		return r.Errorf(g[0][0].Line, "the table has no numbers; write a row of costs on each line")
	}
	for r.isFootnote(g[end-1]) {
		end--
	}
	// The line above the costs is their header, unless it is a lone title.
	start := first
	if first > 0 && g[first-1].Count(grid.Cell.IsFilled) > 1 {
		start--
	}
	table := g[start:end].WithoutEmptyColumns()
	numbered, err := r.isNumberedHeader(g[first:end].WithoutEmptyColumns(), start < first)
	if err != nil {
		return err
	}
	if numbered {
		start, table = first, g[first:end].WithoutEmptyColumns()
	}
	for _, row := range slices.Concat(g[:start], g[end:]) {
		r.PassOver(row[0].Line, row.String())
	}
	r.body, r.title = table, slices.Concat(g[:start]...).String()
	if numbered || start < first {
		r.header, r.body = table[0], table[1:]
	}
	if r.hasNames() {
		r.takeNames()
	}
	return nil
}

// isFootnote tells a remark under the table from a row of an assignment table that has only forbidden cells.
func (r *costReader) isFootnote(row grid.Cells) bool {
	isSentence := strings.Contains(row.String(), ":") || len(strings.Fields(row.String())) > 2
	return !hasCosts(row) && row.Count(grid.Cell.IsFilled) == 1 && (r.margin > 0 || isSentence || row[len(row)-1].Missing)
}

// isNumberedHeader reports whether the first row with numbers names the columns by numbers, as in ",1,2,3".
func (r *costReader) isNumberedHeader(g grid.Grid, underWords bool) (bool, error) {
	if len(g) < 2 || len(g[0]) < 2+r.margin {
		return false, nil
	}
	top, side := g[0], g[1:].Column(0)
	corner, last := top[0], top[len(top)-1]
	counts := top[1 : len(top)-r.margin].IsNumbering()
	switch {
	case r.margin > 0 && (last.IsWord() || last.Missing && top[len(top)-2].IsWord()):
		return true, nil // a heading stands where the supply would
	case !corner.IsFilled():
		return 2*side.Count(grid.Cell.IsText) > len(side) || counts && side[:len(side)-r.margin].IsNumbering(), nil
	case corner.IsNumber():
		return last.Missing && top[:len(top)-1].IsNumbering() && side.Any(grid.Cell.IsText), nil
	case !counts || !corner.IsText():
		return false, nil
	case r.margin > 0:
		return !last.IsFilled(), nil
	case cornerHeading().MatchString(corner.Text) || side.IsNumbering():
		return true, nil
	case underWords || len(g) == len(top)-1: // the row has a header already, or it makes the costs square
		return false, nil
	}
	return false, r.failAtCell(corner, "",
		"this row may be costs or a header; empty this cell if it is a header, and otherwise put a header above it")
}

func (r *costReader) hasNames() bool {
	side := r.body.Column(0)
	switch {
	case len(r.body[0]) < 2:
		return false
	case 2*side.Count(grid.Cell.IsText) > len(side) || r.header != nil && !r.header[0].IsFilled():
		return true
	case r.margin > 0:
		origins, demand := side[:len(side)-1], side[len(side)-1]
		isLabel := demand.IsWord() || r.header != nil && !demand.IsFilled()
		return isLabel && (r.header != nil || origins.IsNumbering() || origins.Any(grid.Cell.IsWord))
	case r.header == nil:
		return false
	}
	isSquareWithoutSide := len(r.body) == len(r.header)-1
	return cornerHeading().MatchString(r.header[0].Text) && !strings.ContainsAny(r.header[1].Text, "/\\") ||
		side.IsNumbering() && isSquareWithoutSide
}

func (r *costReader) takeNames() {
	r.names = r.body.Column(0)
	for i := range r.body {
		r.body[i] = r.body[i][1:]
	}
	if r.header == nil {
		return
	}
	// A header that is typed with blanks, or written by R, has no cell above the names.
	if r.header[0].IsFilled() && r.header[len(r.header)-1].Missing && !cornerHeading().MatchString(r.header[0].Text) {
		r.header = r.header[:len(r.header)-1]
	} else {
		r.title, r.header = r.title+" "+r.header[0].Text, r.header[1:]
	}
}

func (r *costReader) namesOf(given grid.Cells, count int, noun string) ([]string, error) {
	names := make([]string, count)
	for i := range names {
		names[i] = fmt.Sprintf("%s %d", noun, i+1)
		if given == nil || !given[i].IsFilled() {
			continue
		}
		names[i] = given[i].Name()
		if slices.Contains(names[:i], names[i]) {
			return nil, r.failAtCell(given[i], "", "the name %s is used twice", english.Quote(names[i]))
		}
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
	if t.Supplies, err = r.amounts(r.body.Column(width), t.Origins, "supply"); err != nil {
		return err
	}
	if t.Demands, err = r.amounts(r.body[height], t.Destinations, "demand"); err != nil {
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
