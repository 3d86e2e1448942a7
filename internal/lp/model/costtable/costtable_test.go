package costtable_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/costtable"
	"github.com/lp68/lp68/internal/testkit/testmodel"
)

// costsIn returns a table's names and its numbers, or the refusal for both.
func costsIn(table *model.CostTable, err error) (names, numbers string) {
	if err != nil {
		return err.Error(), err.Error()
	}
	var rows []string
	for _, row := range append(table.Costs, table.Supplies, table.Demands) {
		var texts []string
		for _, x := range row {
			texts = append(texts, testmodel.RatOr(x, "-"))
		}
		if row != nil {
			rows = append(rows, strings.Join(texts, " "))
		}
	}
	return fmt.Sprint(table.Origins, table.Destinations), strings.Join(rows, "|")
}

func TestTransportationTables(t *testing.T) {
	const (
		origins, destinations = "[Origin 1 Origin 2]", "[Destination 1 Destination 2 Destination 3]"
		named                 = "[N S] [A B C]"
	)
	for _, c := range []struct{ file, names string }{
		{",A,B,C,Supply\nN,9,,10,100\nS,3,4.5,5,80\nDemand,60,70,40,\n", named},
		{"Freight,,,,,\n,,,,,\n,From/To,A,B,C,Stock\n,N,$9,-,$10,100\n,S,$3,$4.50,$5,80\n,Orders,60,70,40,180\n" +
			"In tons\n", named},
		{"sep=;\nWerk;A;B;C;;Angebot\nN;9;–;10;;100\nS;3;4,5;5;;80\nBedarf;60;70;40;;170\n", named},
		{"\tA\tB\tC\t\nN\t9\t\t10\t100\nS\t3\t9/2\t5\t80\n\t60\t70\t40\t180/170\n", named},
		{"| | A | B | C | a |\n|---|---|---|---|---|\n| N | 9 | - | 10 | 100 |\n| S | 3 | 4.5 | 5 | 80 |\n" +
			"| b | 60 | 70 | 40 | |\n", named},
		{"   A  B  C Supply\nN  9  - 10 100\nS  3 4.5 5 80\nDemand 60 70 40\n", named},
		{"New York 9 - 10 100\nS 3 4,5 5 80\nDemand 60 70 40\n", "[New York S] " + destinations},
		{"Plant 1, 9, , 10, 100\nPlant 2, 3, 4.5, 5, 80\nDemand, 60, 70, 40\n", "[Plant 1 Plant 2] " + destinations},
		{"9 - 10 100\n3 4.5 5 80\n60 70 40\n", origins + " " + destinations},
		{"9,,10,100\n3,4.5,5,80\n60,70,40,180\n", origins + " " + destinations},
		{"A,B,C,Supply\n9,,10,100\n3,4.5,5,80\n60,70,40,\n", origins + " [A B C]"},
		{",To,,,\nFrom,1,2,3,Supply\n1,9,,10,100\n2,3,4.5,5,80\nDemand,60,70,40,\n", "[1 2] [1 2 3]"},
	} {
		names, numbers := costsIn(costtable.ReadTransport("costs", c.file, model.Options{}))
		if names != c.names || numbers != "9 - 10|3 9/2 5|100 80|60 70 40" {
			t.Errorf("%q: %s\n%s", c.file, names, numbers)
		}
	}
}

func TestAssignmentTables(t *testing.T) {
	for _, c := range []struct{ file, names, numbers string }{
		{"31 34\n55 -\n", "[Row 1 Row 2] [Column 1 Column 2]", "31 34|55 -"},
		{",34\n55,\n", "[Row 1 Row 2] [Column 1 Column 2]", "- 34|55 -"},
		{"7\n", "[Row 1] [Column 1]", "7"},
		{"- - -\n1 2 3\n", "[Row 1 Row 2] [Column 1 Column 2 Column 3]", "- - -|1 2 3"},
		{",cut,sew\nAnn,1,$ -\nBob,,\n", "[Ann Bob] [cut sew]", "1 0|- -"},
		{"cut,sew\n1,5\n2,6\n", "[Row 1 Row 2] [cut sew]", "1 5|2 6"},
		{"Job 1,Job 2\n1,5\n2,6\n", "[Row 1 Row 2] [Job 1 Job 2]", "1 5|2 6"},
		{"Crew,cut,sew\n1,5,7\n2,6,8\n", "[1 2] [cut sew]", "5 7|6 8"},
		{",1,2\n1,5,7\n2,6,8\n", "[1 2] [1 2]", "5 7|6 8"},
		{"Worker,1,2\nAnn,5,7\nBob,6,8\n", "[Ann Bob] [1 2]", "5 7|6 8"},
		{"Ann,1,2\nBob,6,8\n", "[Ann Bob] [Column 1 Column 2]", "1 2|6 8"},
		{",cut,sew\nAnn,1,2\nBob,6,8\n", "[Ann Bob] [cut sew]", "1 2|6 8"},
		{",a,b,c\nAnn,1,2,3\nBob,6,8,9\n", "[Ann Bob] [a b c]", "1 2 3|6 8 9"},
	} {
		names, numbers := costsIn(costtable.ReadAssignment("costs", c.file, model.Options{}))
		if names != c.names || numbers != c.numbers {
			t.Errorf("%q: %s\n%s", c.file, names, numbers)
		}
	}
}

func TestBadCostTables(t *testing.T) {
	for _, c := range [][2]string{
		{"\n", "empty"},
		{"Dear sirs,\n", "no numbers"},
		{"1 2 3\n", "needs costs, then"},
		{",A,B,s\nN,1,2O,5\nd,2,3,\n", `costs:2: row 2, column C (N to B): "2O" is no number`},
		{"1O,2,5\n3,4,5\n5,5\n", `row 1, column A (Origin 1 to Destination 1): "1O"`},
		{"1,2,5O\n3,4,5\n5,5\n", `row 1, column C (the supply of Origin 1): "5O"`},
		{"1,2,5\n3,4,5\n5O,5\n", `row 3, column A (the demand of Destination 1): "5O"`},
		{"1 2 5\n3 5\n5 5\n", "row 2, column C (the supply of Origin 2): a number is missing"},
		{"1 2 5\n3 4 5\n-5 5\n", "a demand cannot be negative"},
		{"1 2 5\n3 4 5\n5 6 7\n", "not the total of the supplies (10) or of the demands (11)"},
		{",A,A,s\nN,1,2,5\nd,2,3,\n", `"A" is used twice`},
		{";A;s\nN;1.000;5\nd;5;\n", "--decimal"},
		{strings.Repeat("1,2\n", 6000), "over 5,000 rows"},
	} {
		if said, _ := costsIn(costtable.ReadTransport("costs", c[0], model.Options{})); !strings.Contains(said, c[1]) {
			t.Errorf("%.60q: %s\nwant %s", c[0], said, c[1])
		}
	}
	for _, c := range [][2]string{
		{"1 2 5\n3 4\n", "row 2, column C (Row 2 to Column 3): this row is shorter"},
		{"Crew,1,2\nAnn,5,7\nBob,6,8\n", "may be costs or a header"},
	} {
		if said, _ := costsIn(costtable.ReadAssignment("costs", c[0], model.Options{})); !strings.Contains(said, c[1]) {
			t.Errorf("%q: %s\nwant %s", c[0], said, c[1])
		}
	}
}
