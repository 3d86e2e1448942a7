// Package cardview shows cards to people: under a column ruler, or as a picture.
package cardview

import (
	"fmt"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/intake"
)

// Field is a field of a card, and what the machine reads in it.
type Field struct {
	Name   string `json:"name"`
	Column int    `json:"column"`
	Width  int    `json:"width"`
	Value  string `json:"value"`
	Remark string `json:"remark,omitempty"`
}

// Fields returns the fields of a deck's card k.
func Fields(d *intake.Deck, k int) (fields []Field) {
	use := d.Use(k)
	for i := range use.Fields {
		slot := use.Slot(i)
		reading := d.Read(k, slot)
		field := Field{Name: use.FieldName(i), Column: slot.Column, Width: slot.Width, Value: reading.Value.String()}
		switch {
		case reading.Quirks&formats.Unreadable != 0:
			field.Remark = "ER F7"
		case reading.Quirks&formats.BlanksAsZeros != 0:
			field.Remark = "blanks are zeros"
		case reading.Quirks&formats.ImpliedPoint != 0:
			field.Remark = "implied point"
		case exact.Of(reading.Value.Real()).Cmp(exact.Decimal(reading.Digits, int(reading.Power))) != 0:
			field.Remark = "cut to eight digits"
		}
		fields = append(fields, field)
	}
	return fields
}

// ruler returns two lines that number the columns.
func ruler(margin string) string {
	tens := ""
	for n := 1; n <= deck.Columns/10; n++ {
		tens += fmt.Sprintf("%10d", n)
	}
	return margin + tens + "\n" + margin + strings.Repeat("1234567890", deck.Columns/10) + "\n"
}

// Ruler returns a deck under a column ruler, each card named and its fields read.
func Ruler(d *intake.Deck) string {
	const margin = "     "
	var out strings.Builder
	out.WriteString(ruler(margin))
	for k, card := range d.Cards {
		use := d.Use(k)
		marks, readings := "", use.Name()+":"
		for _, field := range Fields(d, k) {
			marks += "[" + strings.Repeat("-", field.Width-2) + "]"
			reading := fmt.Sprintf(" %s = %s", field.Name, field.Value)
			if field.Remark != "" {
				reading += " (" + field.Remark + ")"
			}
			if len(readings)-strings.LastIndex(readings, "\n")+len(reading) > deck.Columns {
				readings += "\n" + margin + " "
			}
			readings += reading + ","
		}
		numbered := strings.TrimRight(fmt.Sprintf("%4d %s", d.Lines[k], card), " ")
		fmt.Fprintf(&out, "%s\n%s%s\n%s%s\n", numbered, margin, marks, margin, strings.TrimSuffix(readings, ","))
	}
	return out.String()
}
