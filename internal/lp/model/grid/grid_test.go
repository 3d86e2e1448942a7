package grid_test

import (
	"testing"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/grid"
)

func TestCellsKeepTheirPlaces(t *testing.T) {
	g, err := grid.Read(model.New("file"), "sep=;\n;a;b\n\n;\"x;y\"\n", ';')
	if err != nil {
		t.Fatal(err)
	}
	g = g.WithoutEmptyColumns().Transposed()
	c := g[0][1]
	if c.Text != "x;y" || c.Line != 4 || c.Column != 1 || !g[1][1].Missing {
		t.Errorf("got %#v", g)
	}
}

func TestTheOtherNumbersShowTheDecimalMark(t *testing.T) {
	for other, want := range map[string]string{"0.5": "1250", "0,5": "5/4", "1,000,000": "1250", "1.000,5": "5/4"} {
		got, err := grid.NewSpelling([]string{other}, "auto", 0).Read("1,250")
		if err != nil || got.RatString() != want {
			t.Errorf("beside %s, 1,250 is read as %v, %v; want %s", other, got, err, want)
		}
	}
	if got, err := grid.NewSpelling([]string{"7"}, "auto", 0).Read("1,250"); err == nil {
		t.Errorf("with nothing to go by, 1,250 is read as %v", got)
	}
}
