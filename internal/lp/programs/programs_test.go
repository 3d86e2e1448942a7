package programs_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/programs"
)

func size(rows, columns int) emulator.Dimension {
	return emulator.Dimension{Rows: rows, Columns: columns}
}

func layout(t *testing.T, name string) *programs.Layout {
	t.Helper()
	program, err := programs.Find(name)
	if err != nil {
		t.Fatal(err)
	}
	return &program.Layout
}

func TestEachCardHasItsUse(t *testing.T) {
	for name, want := range map[string][]string{
		"bulletin493": {
			"sizes: M to column 10",
			"row 1: A(1,1) to column 80", "row 1, continued: A(1,9) to column 10",
			"row 2: A(2,1) to column 80", "row 2, continued: A(2,9) to column 10",
			"row labels: KR(1) to column 10", "column labels: KC(1) to column 45",
		},
		"memo484": {
			"sizes: M to column 11",
			"row 1: A(1,1) to column 80", "row 1, continued: A(1,9) to column 10",
			"row 2: A(2,1) to column 80", "row 2, continued: A(2,9) to column 10",
		},
	} {
		var got []string
		for k := range layout(t, name).Cards(size(2, 9)) {
			use := layout(t, name).Card(size(2, 9), k)
			got = append(got, fmt.Sprintf("%s: %s to column %d", use.Name(), use.FieldName(0), use.Reach()))
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: %q", name, got)
		}
	}
}

func TestSizesAreReadAsTheProgramReadsThem(t *testing.T) {
	for _, c := range []struct {
		program, card string
		want          emulator.Dimension
		readable      bool
	}{
		{"bulletin493", "    4    3", size(4, 3), true},
		{"bulletin493", "   4     3", size(40, 3), true},
		{"bulletin493", "    4    O", size(4, 0), false},
		{"memo484", "  4  3    1", size(5, 4), true},
		{"memo484", "     3", size(1, 4), false},
	} {
		card, _ := deck.ParseCard(c.card)
		got, readable := layout(t, c.program).Size(&card)
		if got != c.want || readable != c.readable {
			t.Errorf("%s reads %q as %v, %v", c.program, c.card, got, readable)
		}
	}
}

func TestTheMemoHasItsObjectiveOnTop(t *testing.T) {
	memo := layout(t, "memo484")
	for row, want := range []int{1, 2, 0} {
		if memo.MachineRow(row, 3) != want || memo.StandardRow(want, 3) != row {
			t.Errorf("row %d is the memo's row %d, want %d", row, memo.MachineRow(row, 3), want)
		}
	}
	rows, columns := memo.Numbering(size(2, 3))
	if !slices.Equal(rows, []int{1, 2}) || !slices.Equal(columns, []int{3, 4, 0}) {
		t.Errorf("the labels are %v and %v", rows, columns)
	}
}

func TestParseDimension(t *testing.T) {
	for text, valid := range map[string]bool{
		"9999x2": true, "9999X2": true, "9999×2": true, "10000x2": false, "0x2": false, "2": false, "2x2x2": false,
	} {
		got, err := programs.ParseDimension(text)
		if (err == nil) != valid || valid && got != size(9999, 2) {
			t.Errorf("%s is %v, %v", text, got, err)
		}
	}
}

func TestASetupThatDoesNotFitSaysWhatWould(t *testing.T) {
	for _, c := range []struct {
		program string
		array   emulator.Dimension
		core    int
		want    string
	}{
		{"", size(14, 14), 0, "<nil>"},
		{"", size(14, 15), 0, "20,000 has 8,000 free; use --dimension 14x15 --core 40000"},
		{"", size(70, 70), 60000, "no --dimension or --core helps"},
		{"memo484", size(90, 11), 60000, "at most 100"},
		{"", size(14, 14), 30000, "no 1620 had 30000 digits"},
		{"other", size(14, 14), 0, "choose bulletin493 or memo484"},
	} {
		setup, err := programs.NewSetup(c.program, c.array, c.core)
		if err == nil {
			err = setup.Fit()
		}
		if !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}
