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
		{"N: 9, -, 10, 100\nS: 3, 4.5, 5, 80\nDemand: 60, 70, 40\n", "[N S] " + destinations},
		{"Freight in May\n         New York  Los Angeles  C  Supply\nPlant 1  9  -  10 100\nPlant 2  3  4.5  5  80\n" +
			"Demand   60 70 40\n", "[Plant 1 Plant 2] [New York Los Angeles C]"},
		{"N 9  -  10  100\nS 3  4.5  5  80\nDemand 60  70  40\n", "[N S] " + destinations},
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
		{"Worker,101,102\nAnn,5,7\nBob,6,8\n", "[Ann Bob] [101 102]", "5 7|6 8"},
		{"Worker/Job,0,1,2\nAnn,5,7,1\nBob,6,8,2\n", "[Ann Bob] [0 1 2]", "5 7 1|6 8 2"},
		{"Worker,12,7\n1,5,7\n2,6,8\n", "[1 2] [12 7]", "5 7|6 8"},
		{"    12 7\nAnn 5 7\nBob 6 8\n", "[Ann Bob] [12 7]", "5 7|6 8"},
		{"Plant,4,5\nMill,6,8\n", "[Plant Mill] [Column 1 Column 2]", "4 5|6 8"},
		{"Problem: 3,,\nAnn: 5, 7\nCrew 2: -, 8\n", "[Ann Crew 2] [Column 1 Column 2]", "5 7|- 8"},
		{"Ann=5 7\nBob=6 8\n", "[Ann Bob] [Column 1 Column 2]", "5 7|6 8"},
		{"Shift 9:30,5,7\nShift 9:45,6,8\n", "[Shift 9:30 Shift 9:45] [Column 1 Column 2]", "5 7|6 8"},
		{",a,b\nVan 9,5,7\nCar 6,6,8\n", "[Van 9 Car 6] [a b]", "5 7|6 8"},
		{"     Job 1  Job 2\nAnn  5  7\nBob  6  8\n", "[Ann Bob] [Job 1 Job 2]", "5 7|6 8"},
		{"Van 1  5  7\nCar 2  6  8\n", "[Van 1 Car 2] [Column 1 Column 2]", "5 7|6 8"},
		{"Ann 15  7\nBob 16  8\n", "[Ann Bob] [Column 1 Column 2]", "15 7|16 8"},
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
		{",A,B,Supply\nN,1,2,5\nS,3,4,7\n", `the last row, "S", may hold costs`},
		{",A,B,C\nN,1,2,5\nDemand,3,4,7\n", `the last column, "C", may hold costs`},
		{"Plant 1 1 2 5\nPlant 2 3 4 5\nDemand 5 5\n", "if a name has a blank in it"},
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
		{"Worker,205,101\nAnn,5,7\nBob,6,8\n", "may be costs or a header"},
		{"Crew,7,8,9\nAnn,5,7,1\nBob,6,8,1\nCy,1,4,2\n", "may be costs or a header"},
		{"Ann 5, 7\nBob 6, 8\n", `"Ann 5" may be a name, or a name and a cost`},
		{"Maximize\n1,2\n3,4\nMinimize the time\n", "both max and min"},
		{"Minimize cost or maximize profit\n1,2\n3,4\n", "both max and min"},
	} {
		if said, _ := costsIn(costtable.ReadAssignment("costs", c[0], model.Options{})); !strings.Contains(said, c[1]) {
			t.Errorf("%q: %s\nwant %s", c[0], said, c[1])
		}
	}
}

func TestWhatATitleSaysOfTheSense(t *testing.T) {
	const taken, doubted = "is taken to ask for the greatest", "does not clearly ask for the greatest"
	for _, c := range []struct {
		words    string
		maximize bool
		note     string
	}{
		{"Maximize profit", true, taken},
		{"A maximization problem", true, taken},
		{"Maximum daily profit", true, taken},
		{"Scores (max)", true, taken},
		{"Objective: max", true, taken},
		{"Minimize the max time", false, ""},
		{"Hours of work", false, ""},
		{"Maximum daily supply and shipping costs", false, doubted},
		{"Max Miller, homework", false, doubted},
		{"Profit on each job", false, doubted},
		{"Scores (max ten) and costs", false, doubted},
	} {
		quoted := `"` + c.words + `"`
		for _, file := range []string{
			quoted + "\n,a,b\nAnn,1,2\nBob,3,4\n", "1,2\n3,4\n" + quoted + ",\n", c.words + "\na b\n1 2\n3 4\n",
		} {
			table, err := costtable.ReadAssignment("costs", file, model.Options{})
			if err != nil {
				t.Errorf("%q: %v", file, err)
				continue
			}
			said := fmt.Sprint(table.SenseNotes.All())
			if table.Maximize != c.maximize || !strings.Contains(said, c.note) || c.note == "" && said != "[]" ||
				len(table.Costs) != 2 {
				t.Errorf("%q: maximize is %v, with %d rows: %s", file, table.Maximize, len(table.Costs), said)
			}
		}
	}
}

func TestNumbersThatMayBeNamesGetANote(t *testing.T) {
	for file, want := range map[string]string{
		"Crew,12,7\nAnn,5,7\nBob,6,8\n":          "this row is read as costs",
		"Crew,7,8,9\nAnn,5,7,1\nBob,6,8,2\n":     "this row is read as costs",
		"Crew,cut,sew\n11,5,7\n12,6,8\n13,1,1\n": "the first column of numbers is read as costs",
		"Ann,5,7\nBob,6,8\n":                     "[]",
	} {
		table, err := costtable.ReadAssignment("costs", file, model.Options{})
		if err != nil {
			t.Errorf("%q: %v", file, err)
		} else if !strings.Contains(fmt.Sprint(table.Notes.All()), want) {
			t.Errorf("%q has the notes %v, want %q", file, table.Notes.All(), want)
		}
	}
}
