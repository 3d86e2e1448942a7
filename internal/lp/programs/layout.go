package programs

import (
	"fmt"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
)

// Layout is how a problem lies on cards: a card of sizes, the rows under
// 8F10.4, and perhaps labels under 16I5.
type Layout struct {
	Sizes []SizeField // M and N first
	// Uncounted is 1 if M and N leave out the objective and the constants.
	Uncounted int
	// Labelled is set if label cards follow; otherwise the program numbers the variables.
	Labelled bool
	// Minimizes is set if the objective is the top row and is to fall; otherwise
	// it is the bottom row and is to rise.
	Minimizes bool
}

// SizeField is an integer on the first card.
type SizeField struct {
	Name  string
	Width int
}

// Role is what a card holds.
type Role int

// The roles.
const (
	SizesCard Role = iota
	RowCard
	RowLabelCard
	ColumnLabelCard
)

const (
	realWidth, realsPerCard   = 10, deck.Columns / 10
	labelWidth, labelsPerCard = 5, deck.Columns / 5
)

// RealField returns the field of an element of the matrix.
func RealField() formats.Spec { return formats.Spec{Kind: 'F', Width: realWidth, Decimals: 4} }

// Card is the use of one card.
type Card struct {
	Role   Role
	Row    int // of a RowCard, from 1
	First  int // the place of its first field in its list, from 1
	Fields int
	sizes  []SizeField
}

// Slot is where a field is.
type Slot struct {
	formats.Spec
	Column int // from 1
}

// Text returns the slot's columns of a card.
func (s Slot) Text(card *deck.Card) []byte { return card[s.Column-1 : s.End()] }

// End returns the slot's last column.
func (s Slot) End() int { return s.Column + s.Width - 1 }

// Size returns the matrix's size as the machine reads it from a first card.
func (l *Layout) Size(card *deck.Card) (size emulator.Dimension, readable bool) {
	use := l.Card(size, 0)
	m, n := use.Slot(0), use.Slot(1)
	rows, columns := m.Read(m.Text(card)), n.Read(n.Text(card))
	size = emulator.Dimension{Rows: rows.Value.Int(), Columns: columns.Value.Int()}
	readable = (rows.Quirks|columns.Quirks)&formats.Unreadable == 0 && size.Rows > 0 && size.Columns > 0
	size.Rows += l.Uncounted
	size.Columns += l.Uncounted
	return size, readable
}

func cardsFor(values, perCard int) int { return (values + perCard - 1) / perCard }

// RowCards returns how many cards the rows of a matrix take.
func (l *Layout) RowCards(size emulator.Dimension) int {
	return size.Rows * cardsFor(size.Columns, realsPerCard)
}

// Cards returns how many cards a problem of that size has.
func (l *Layout) Cards(size emulator.Dimension) int {
	count := 1 + l.RowCards(size)
	if l.Labelled {
		count += cardsFor(size.Rows, labelsPerCard) + cardsFor(size.Columns, labelsPerCard)
	}
	return count
}

// Card returns the use of card k, counted from 0.
func (l *Layout) Card(size emulator.Dimension, k int) Card {
	if k == 0 {
		return Card{Role: SizesCard, First: 1, Fields: len(l.Sizes), sizes: l.Sizes}
	}
	part := func(role Role, row, nth, perCard, values int) Card {
		return Card{Role: role, Row: row, First: nth*perCard + 1, Fields: min(perCard, values-nth*perCard)}
	}
	perRow := cardsFor(size.Columns, realsPerCard)
	k-- // the card of sizes
	if k < size.Rows*perRow {
		return part(RowCard, k/perRow+1, k%perRow, realsPerCard, size.Columns)
	}
	k -= size.Rows * perRow
	if k < cardsFor(size.Rows, labelsPerCard) {
		return part(RowLabelCard, 0, k, labelsPerCard, size.Rows)
	}
	return part(ColumnLabelCard, 0, k-cardsFor(size.Rows, labelsPerCard), labelsPerCard, size.Columns)
}

// Numbering returns the labels of a program that reads none. The constants have 0.
func (l *Layout) Numbering(size emulator.Dimension) (rows, columns []int) {
	rows, columns = make([]int, size.Rows), make([]int, size.Columns)
	for i := range rows {
		rows[i] = i + 1
	}
	for j := range size.Columns - 1 {
		columns[j] = size.Rows + j + 1
	}
	return rows, columns
}

// MachineRow returns the program's row for row i of the bulletin's form, in
// which the objective is last. Both count from 0.
func (l *Layout) MachineRow(i, rows int) int {
	if l.Minimizes {
		return (i + 1) % rows
	}
	return i
}

// StandardRow undoes MachineRow.
func (l *Layout) StandardRow(i, rows int) int {
	if l.Minimizes {
		return (i + rows - 1) % rows
	}
	return i
}

// Slot returns the card's field i, counted from 0.
func (c *Card) Slot(i int) Slot {
	switch c.Role {
	case RowCard:
		return Slot{RealField(), i*realWidth + 1}
	case SizesCard:
		column := 1
		for _, field := range c.sizes[:i] {
			column += field.Width
		}
		return Slot{formats.Spec{Kind: 'I', Width: c.sizes[i].Width}, column}
	}
	return Slot{formats.Spec{Kind: 'I', Width: labelWidth}, i*labelWidth + 1}
}

// Reach returns the last column that the program reads.
func (c *Card) Reach() int { return c.Slot(c.Fields - 1).End() }

// Name returns "sizes", "row 2", "row labels" and so on.
func (c *Card) Name() string {
	name := [...]string{"sizes", fmt.Sprintf("row %d", c.Row), "row labels", "column labels"}[c.Role]
	if c.First > 1 {
		return name + ", continued"
	}
	return name
}

// FieldName returns what field i is read into, like "M" or "A(2,3)".
func (c *Card) FieldName(i int) string {
	switch c.Role {
	case SizesCard:
		return c.sizes[i].Name
	case RowCard:
		return fmt.Sprintf("A(%d,%d)", c.Row, c.First+i)
	case RowLabelCard:
		return fmt.Sprintf("KR(%d)", c.First+i)
	}
	return fmt.Sprintf("KC(%d)", c.First+i)
}
