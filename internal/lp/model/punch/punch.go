// Package punch sets a model up as the bulletin teaches, and punches its cards.
package punch

import (
	"fmt"
	"math/big"
	"strconv"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// Deck is a punched model.
type Deck struct {
	Cards  []deck.Card
	Legend *legend.Legend
	Notes  notes.List
}

type keypunch struct {
	Deck
	model   *model.Model
	setup   programs.Setup
	size    emulator.Dimension
	rows    []row // the objective last
	columns []column

	rowLabels, columnLabels []int // in the machine's order
}

// Punch makes a deck for the set-up's program. relax lets integer variables take any value.
func Punch(m *model.Model, setup programs.Setup, relax bool) (*Deck, error) {
	k := &keypunch{model: m, setup: setup}
	k.Notes.Merge(&m.Notes)
	negated := m.Minimize != setup.Layout.Minimizes
	k.rows, k.columns = restate(m)
	k.rows = append(k.rows, objectiveRow(m, negated))
	k.size = emulator.Dimension{Rows: len(k.rows), Columns: len(k.columns) + 1}
	if err := k.checkVariables(relax); err != nil {
		return nil, err
	}
	if err := k.checkFit(); err != nil {
		return nil, err
	}
	k.label(negated)
	for i := range setup.Layout.Cards(k.size) {
		if err := k.punchCard(setup.Layout.Card(k.size, i)); err != nil {
			return nil, err
		}
	}
	return &k.Deck, nil
}

func (k *keypunch) at(line int) notes.Place { return notes.At(k.model.File, line) }

func (k *keypunch) checkVariables(relax bool) error {
	for _, v := range k.model.Variables {
		name, place := english.Quote(v.Name), k.at(v.Line)
		if v.Integer && !relax {
			return place.Errorf("%s is an integer variable, and the simplex method knows none; "+
				"--relax lets it take any value", name)
		}
		if v.Integer {
			k.Notes.Add(place.Note("relaxed variables",
				"the integer variable %s may now take any value within its bounds", name))
		}
		if v.Lower != nil && v.Upper != nil && v.Lower.Cmp(v.Upper) > 0 {
			k.Notes.Add(place.Note("crossed bounds", "%s must be at least %s and at most %s, "+
				"so the deck has no solution; the lower bound is 0 unless one is given",
				name, exact.Plain(v.Lower), exact.Plain(v.Upper)))
		}
	}
	return nil
}

func (k *keypunch) checkFit() error {
	file := notes.In(k.model.File)
	switch {
	case len(k.columns) == 0:
		return file.Errorf("the model has no activity")
	case len(k.rows) == 1:
		return file.Errorf("the model has no constraint, and the program needs one at least")
	case !k.setup.Array.Holds(k.size):
		return file.Errorf("set up for the program, the model is a %v matrix, too large for the %v array; %s",
			k.size, k.setup.Array, k.setup.Advice(k.size))
	}
	for _, r := range k.rows[:len(k.rows)-1] {
		if k.setup.NeedsFeasibleStart() && r.constant().Sign() < 0 {
			return k.at(r.line).Errorf("%s does not hold when every activity is zero, "+
				"and %s has no first phase to mend that; use --program %s",
				english.Quote(r.name), k.setup.Title, programs.All()[0].Name)
		}
	}
	return nil
}

func (k *keypunch) label(negated bool) {
	layout := &k.setup.Layout
	switch {
	case !layout.Labelled:
		k.rowLabels, k.columnLabels = layout.Numbering(k.size)
	case k.model.RowLabels != nil:
		k.rowLabels, k.columnLabels = k.model.RowLabels, k.model.ColumnLabels
	default:
		k.rowLabels, k.columnLabels = customaryLabels(k.size)
	}
	var entries []legend.Entry
	named := map[int]bool{}
	add := func(entry legend.Entry) {
		if !named[entry.Label] { // a bare matrix may bring labels that are alike
			named[entry.Label] = true
			entries = append(entries, entry)
		}
	}
	for j, c := range k.columns {
		add(legend.Entry{Label: k.columnLabels[j], Name: c.name, Kind: "activity"})
	}
	for i, r := range k.rows {
		label := k.rowLabels[layout.MachineRow(i, len(k.rows))]
		if i == len(k.rows)-1 {
			add(legend.Entry{Label: label, Name: r.name, Kind: "objective"})
		} else {
			add(legend.Entry{Label: label, Name: r.name, Kind: "slack", Limit: r.direction()})
		}
	}
	k.Legend = legend.New(negated, entries)
}

// customaryLabels counts activities from 1 and slacks from 101, with 999 for the
// objective and 0 for the constants. Where those would meet, it moves them apart.
func customaryLabels(size emulator.Dimension) (rows, columns []int) {
	firstSlack, objective := 101, 999
	if size.Columns > firstSlack || firstSlack+size.Rows > objective {
		firstSlack, objective = 5001, 9999
	}
	for i := range size.Rows - 1 {
		rows = append(rows, firstSlack+i)
	}
	for j := range size.Columns - 1 {
		columns = append(columns, j+1)
	}
	return append(rows, objective), append(columns, 0)
}

func (k *keypunch) punchCard(use programs.Card) error {
	line := ""
	for i := range use.Fields {
		width := use.Slot(i).Width
		text, err := k.field(use, use.First+i-1, width)
		if err != nil {
			return err
		}
		line += fmt.Sprintf("%*s", width, text)
	}
	card, err := deck.ParseCard(line)
	k.Cards = append(k.Cards, card)
	return err
}

// field returns the text of one item, counted from 0, of the list that a card belongs to.
func (k *keypunch) field(use programs.Card, index, width int) (string, error) {
	const problemNumber = 1
	layout := &k.setup.Layout
	switch use.Role {
	case programs.SizesCard:
		sizes := []int{k.size.Rows - layout.Uncounted, k.size.Columns - layout.Uncounted, problemNumber}
		return strconv.Itoa(sizes[index]), nil
	case programs.RowLabelCard:
		return strconv.Itoa(k.rowLabels[index]), nil
	case programs.ColumnLabelCard:
		return strconv.Itoa(k.columnLabels[index]), nil
	}
	return k.number(&k.rows[layout.StandardRow(use.Row-1, len(k.rows))], index, width)
}

func (k *keypunch) number(r *row, j, width int) (string, error) {
	value, mirrored, what := r.constant(), r.mirrored, "the constant"
	if j < len(k.columns) {
		c := k.columns[j]
		value, mirrored, what = r.element(c), r.mirrored || c.mirrored, "the coefficient of "+english.Quote(c.name)
	}
	what = fmt.Sprintf("%s in %s, set up as %s,", what, english.Quote(r.name), exact.Approximate(value, 15))
	text := fieldText(value, width, mirrored)
	if text == "" {
		return "", k.at(r.line).Errorf("%s cannot be held in ten columns with a point; "+
			"state the row or the activity in other units", what)
	}
	punched, _ := new(big.Rat).SetString(text)
	kept := programs.RealField().Read([]byte(text)).Value.Real()
	switch {
	case punched.Cmp(value) != 0:
		k.Notes.Add(k.at(r.line).Note("lost digits", "%s loses digits, and is punched as %s", what, text))
	case exact.Of(kept).Cmp(value) != 0:
		k.Notes.Add(k.at(r.line).Note("lost digits",
			"%s is punched whole, but the machine keeps eight digits and reads %v", what, kept))
	}
	return text, nil
}
