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
	if want := []hole{{224, 188}, {224, 938}, {7097, 2938}}; !cmp.Equal(picture.Holes, want) || !cmp.Equal(picture.Printed, []string{"A", "9"}) {
		t.Errorf("%+v", picture)
	}
}
