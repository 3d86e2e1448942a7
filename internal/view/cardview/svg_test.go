package cardview_test

import (
	"encoding/xml"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/view/cardview"
)

func TestHolesAreWhereACardHasThem(t *testing.T) {
	card, err := deck.ParseCard("A" + strings.Repeat(" ", 78) + "9")
	var file strings.Builder
	if err != nil || cardview.WriteSVG(&file, []deck.Line{{Card: card}}) != nil {
		t.Fatal(err)
	}
	type hole struct {
		X int `xml:"x,attr"`
		Y int `xml:"y,attr"`
	}
	var picture struct {
		Holes   []hole   `xml:"g>rect"`
		Printed []string `xml:"g>text"`
	}
	if err := xml.Unmarshal([]byte(file.String()), &picture); err != nil {
		t.Fatal(err)
	}
	// In thousandths of an inch: rows 12 and 1 of column 1, and row 9 of column 80.
	want := []hole{{224, 188}, {224, 938}, {7097, 2938}}
	if !cmp.Equal(picture.Holes, want) || !cmp.Equal(picture.Printed, []string{"A", "9"}) {
		t.Errorf("%+v", picture)
	}
}

func TestHolesThatAreNoCharacterAreDrawnWithoutPrint(t *testing.T) {
	var l deck.Line
	var file strings.Builder
	if err := deck.NewReader(strings.NewReader("~raw7777\n"), deck.Text).ReadLine(&l); err != nil {
		t.Fatal(err)
	}
	err := cardview.WriteSVG(&file, []deck.Line{l})
	if err != nil || strings.Count(file.String(), "<rect ") != 12 || strings.Contains(file.String(), ">?</text>") {
		t.Errorf("%d holes, %v", strings.Count(file.String(), "<rect "), err)
	}
}
