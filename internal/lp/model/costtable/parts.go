package costtable

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lp68/lp68/internal/lp/model/grid"
)

// hasCosts reports whether a row has a number or a dash.
func hasCosts(row grid.Cells) bool { return row.Any(grid.Cell.IsAmount) }

// findParts tells the costs from titles, footnotes, the header and the names.
func (r *costReader) findParts(g grid.Grid) error {
	if r.margin > 0 {
		g = r.withoutUnitsAndComments(g)
	}
	first, end := slices.IndexFunc(g, hasCosts), len(g)
	if first < 0 {
		return r.Errorf(g[0][0].Line, "the table has no numbers; write a row of costs on each line")
	}
	for r.isFootnote(g[end-1]) {
		end--
	}
	// The line above the costs is their header, unless it is a lone title.
	start := first
	if first > 0 && g[first-1].Count(grid.Cell.IsFilled) > 1 && !r.isSenseLine(g[first-1]) {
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
		r.addRemark(row)
	}
	r.body = table
	if numbered || start < first {
		r.header, r.body = table[0], table[1:]
	}
	if r.hasNames() {
		r.takeNames()
	}
	return nil
}

// withoutUnitsAndComments finds a header that ends in a word like Supply. It drops the rows of words between that
// header and the costs, and the columns of words after the supplies.
func (r *costReader) withoutUnitsAndComments(g grid.Grid) grid.Grid {
	first := slices.IndexFunc(g, hasCosts)
	for i := first - 1; i >= 0; i-- {
		supplies := slices.IndexFunc(g[i], isMargin)
		if supplies < 0 || !g[first][supplies].IsNumber() {
			continue
		}
		// A heading over the destinations may stand beside Supply, and their names in the row below.
		if g[i].Count(grid.Cell.IsFilled) >= g[first].Count(grid.Cell.IsAmount) {
			for _, row := range g[i+1 : first] {
				r.addRemark(row)
			}
			g = slices.Delete(g, i+1, first)
		}
		columns := g.Transposed()
		if supplies+1 < len(columns) && !slices.ContainsFunc(columns[supplies+1:], hasCosts) {
			comments := slices.Concat(columns[supplies+1:]...).Only(grid.Cell.IsFilled)
			if comments != nil {
				r.addRemark(comments)
			}
			g = columns[:supplies+1].Transposed().WithoutEmptyRows()
		}
		break
	}
	return g
}

func isMargin(c grid.Cell) bool { return marginAlone().MatchString(c.Text) }

// isFootnote tells a remark under the table from a row of an assignment table that has only forbidden cells.
func (r *costReader) isFootnote(row grid.Cells) bool {
	isSentence := strings.Contains(row.String(), ":") || len(strings.Fields(row.String())) > 2
	isLoneText := !hasCosts(row) && row.Count(grid.Cell.IsFilled) == 1
	return isLoneText && (r.margin > 0 || isSentence || row[len(row)-1].Missing) || statesSense(row)
}

// isSenseLine tells a title like "Maximize profit", which blanks have cut into cells, from a header.
func (r *costReader) isSenseLine(row grid.Cells) bool { return r.hasBlanks && statesSense(row) }

func isCornerHeading(c grid.Cell) bool { return cornerHeading().MatchString(c.Text) }

// isCounting reports whether cells go up by one, as 1, 2 or 101, 102, 103 do. Two costs might do so by chance.
func isCounting(cells grid.Cells) bool {
	return cells.IsNumbering() || len(cells) > 2 && risesByOne(cells)
}

func risesByOne(cells grid.Cells) bool {
	first, _ := strconv.Atoi(cells[0].Text)
	for i, c := range cells {
		if number, err := strconv.Atoi(c.Text); err != nil || number != first+i {
			return false
		}
	}
	return true
}

// noteNumbersLikeNames speaks of a first row or column of an assignment table that is read as costs, but that
// counts, or that is one too many for a square.
func (r *costReader) noteNumbersLikeNames() {
	top, side := r.body[0], r.body.Column(0)
	switch {
	case r.header == nil && r.names != nil && (isCounting(top) || len(side) == len(top)+1):
		r.Notef("headers", top[0].Line, "this row is read as costs; if it is a header, empty its first cell")
	case (r.header == nil) != (r.names == nil) && len(side) > 2 && risesByOne(side):
		r.Notef("headers", top[0].Line, "the first column of numbers is read as costs; "+
			"if it belongs to the names, give the table commas and a header whose first cell is empty")
	}
}

// isNumberedHeader reports whether the first row with numbers names the columns by numbers, as in ",1,2,3".
func (r *costReader) isNumberedHeader(g grid.Grid, underWords bool) (bool, error) {
	if len(g) < 2 || len(g[0]) < 2+r.margin {
		return false, nil
	}
	top, side := g[0], g[1:].Column(0)
	corner, last := top[0], top[len(top)-1]
	labels := top[1 : len(top)-r.margin]
	counts, isNamed := isCounting(labels), 2*side.Count(grid.Cell.IsText) > len(side)
	isHeading := isCornerHeading(corner) && !side.Any(isCornerHeading)
	switch {
	case r.margin > 0 && (last.IsWord() || last.Missing && top[len(top)-2].IsWord()):
		return true, nil // a heading stands where the supply would
	case !corner.IsFilled():
		return isNamed || counts && isCounting(side[:len(side)-r.margin]), nil
	case corner.IsNumber():
		return last.Missing && (isNamed || top[:len(top)-1].IsNumbering() && side.Any(grid.Cell.IsText)), nil
	case !corner.IsText():
		return false, nil
	case r.margin > 0:
		return counts && !last.IsFilled(), nil
	case isHeading && (counts || !underWords && risesByOne(labels)), side.IsNumbering() && (counts || isHeading):
		return true, nil
	case underWords, !isHeading && (!counts || len(g) == len(labels)): // with this row, the costs are square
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
	return isCornerHeading(r.header[0]) && !strings.ContainsAny(r.header[1].Text, "/\\") ||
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
	if r.header[0].IsFilled() && r.header[len(r.header)-1].Missing && !isCornerHeading(r.header[0]) {
		r.lacksCorner, r.header = true, r.header[:len(r.header)-1]
	} else {
		r.corner, r.header = r.header[0], r.header[1:]
	}
}

// moveMarginsLast allows for the supplies in the first column, and the demands in the first row.
func (r *costReader) moveMarginsLast() {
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
