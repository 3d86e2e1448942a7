package golden_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/bulletin493"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
	"github.com/lp68/lp68/internal/testkit/recordings"
)

func integer(t *testing.T, text string) int {
	t.Helper()
	n, err := strconv.Atoi(text)
	if err != nil {
		t.Fatal(err)
	}
	return n
}

// stored reads the tables' -.12345678E+05 without the product's own reader.
func stored(t *testing.T, text string) decimal.Number {
	t.Helper()
	mantissa, exponent, _ := strings.Cut(strings.Replace(text, ".", "", 1), "E")
	return decimal.New(int64(integer(t, mantissa)), integer(t, exponent)-8)
}

func TestArithmetic(t *testing.T) {
	rows := recordings.Table(t, "arithmetic.tsv")
	wantCount(t, len(rows), 1505)
	type operation func(a, b decimal.Number) (decimal.Number, decimal.Fault)
	for _, row := range rows {
		for i, op := range []operation{decimal.Number.Add, decimal.Number.Sub, decimal.Number.Mul, decimal.Number.Div} {
			result, fault := op(stored(t, row[0]), stored(t, row[1]))
			got := strings.TrimSpace(result.Stored() + " " + fault.String())
			if got != row[2+i] {
				t.Errorf("%s %c %s = %s, recorded %s", row[0], "+-*/"[i], row[1], got, row[2+i])
			}
		}
	}
}

func TestReadFields(t *testing.T) {
	rows := recordings.Table(t, "read-fields.tsv")
	wantCount(t, len(rows), 62)
	for _, row := range rows {
		card, err := deck.ParseCard(strings.Trim(row[1], "[]"))
		if err != nil {
			t.Fatal(err)
		}
		var list [1]formats.Field
		err = formats.MustParse("("+row[0]+")").Read(deck.NewHopper([]deck.Card{card}), list[:])
		value, code := list[0].Value.Real().Stored(), ""
		if row[0] == "I5" {
			value = strconv.Itoa(list[0].Value.Int())
		}
		if list[0].Quirks&formats.Unreadable != 0 {
			code = "F7"
		}
		if err != nil || value != row[2] || code != row[3] {
			t.Errorf("%s %s reads %s %s (%v), recorded %s %s", row[0], row[1], value, code, err, row[2], row[3])
		}
	}
}

func TestWriteFields(t *testing.T) {
	rows := recordings.Table(t, "write-fields.tsv")
	wantCount(t, len(rows), 4*53)
	for _, row := range rows {
		var paper strings.Builder
		printer := formats.NewPrinter(&paper, formats.Paper)
		printer.Print(formats.MustParse("(2H [,"+row[0]+",1H])"), formats.Real(stored(t, row[1])))
		if err := printer.Flush(); err != nil {
			t.Fatal(err)
		}
		got := strings.TrimSpace(strings.ReplaceAll(paper.String(), "\n\n", "\n"))
		want := strings.TrimSpace(row[3] + "\n" + row[2])
		if got != want {
			t.Errorf("%s of %s prints %q, recorded %q", row[0], row[1], got, want)
		}
	}
}

func TestStorage(t *testing.T) {
	rows := recordings.Table(t, "storage.tsv")
	wantCount(t, len(rows), 15)
	for _, row := range rows {
		array := emulator.Dimension{Rows: integer(t, row[0]), Columns: integer(t, row[1])}
		got := bulletin493.Storage(array).Digits()
		if got != integer(t, row[2]) {
			t.Errorf("%v takes %d digits, recorded %s", array, got, row[2])
		}
	}
}

func TestLibrary(t *testing.T) {
	rows := recordings.Table(t, "functions.tsv")
	wantCount(t, len(rows), 1808)
	functions := map[string]func(decimal.Number) (decimal.Number, decimal.Codes){
		"SQRTF": decimal.Number.Sqrt, "LOGF": decimal.Number.Log, "EXPF": decimal.Number.Exp,
		"SINF": decimal.Number.Sin, "COSF": decimal.Number.Cos, "ATANF": decimal.Number.Atan,
	}
	for _, row := range rows {
		x := stored(t, row[1])
		var result decimal.Number
		var codes decimal.Codes
		switch row[0] {
		case "X**Y":
			result, codes = x.Pow(stored(t, row[2]))
		case "X**I":
			result, codes = x.PowInt(integer(t, row[2]))
		default:
			result, codes = functions[row[0]](x)
		}
		got := strings.Join(append([]string{result.Stored()}, codes...), " ")
		if got != row[3] {
			t.Errorf("%s of %s %s = %s, recorded %s", row[0], row[1], row[2], got, row[3])
		}
	}
}
