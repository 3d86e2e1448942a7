package modelfile_test

import (
	"strings"
	"testing"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/costtable"
	"github.com/lp68/lp68/internal/lp/model/punch"
	"github.com/lp68/lp68/internal/testkit/testdeck"
	"github.com/lp68/lp68/internal/testkit/testmodel"
)

const fixedMPS = `* the minimum of page 8
NAME          PAGE 8
ROWS
 N  COST      $ in dollars
 L  THE LAND
 G  OUTPUT
 L  SEED
COLUMNS
    CORN      COST                3.   THE LAND            2.
              OUTPUT              .5   SEED                1.
    OATS      COST                2.   THE LAND            3.
              OUTPUT          2.5E-1
RHS
              THE LAND           24.   OUTPUT              3.
              SEED                5.
ENDATA
`

// Each is the bulletin's minimum of page 8.
var forms = map[string]string{
	"LP": "\\ page 8\nMinimize\n cost: 3 x + 2 y\nSubject To\n a: 2 x + 3 y <= 24\n" +
		" b: .5 x + .25 y >= 3\n c: x <= 5\nEnd\n",
	"LP, terse": "MIN 3x+2y\nst 2x+y+2y=<24\n.5x+2.5e-1y>3\nbounds x<5",
	"LP, typeset": "minimum\r\n 3 bin + 2 end\r\ns.t.\r\n max: 2 bin\r\n + 3 * end − 4 ≤ 20\r\n" +
		" 3 <= .5 bin + .25 end\r\nBound\r\n bin <= 5\r\n end <= +inf\r\nend",
	"fixed MPS": fixedMPS,
	"free MPS": "NAME\nROWS\n N cost\n L a\n G b\nCOLUMNS\n long_name cost 3 a 2\n\tlong_name b .5\n" +
		" y cost 2 a 3\n y b .25\nRHS\n a 24 b 3\nBOUNDS\n UP long_name 5\n UP y 1e30\nENDATA\n",
	"MPS with OBJSENSE": "NAME\nOBJSENSE\n    MAX\nROWS\n N z\n L a\n G b\n L c\nCOLUMNS\n x z -3 a 2\n" +
		" x b .5 c 1\n y z -2 a 3\n y b .25\nRHS\n r a 24 b 3\n r c 5\nENDATA\n",
	"CSV": "name,x,y,relation,limit\na,2,3,<=,24\nb,0.5,0.25,>=,3\nc,1,0,<=,5\nmin,3,2,,\n",
	"CSV, European": "\xef\xbb\xbfHof Müller;;;;\r\n;;;;\r\n;Mais;Hafer;;\r\nKosten;3,00 €;2;MIN;\r\n" +
		"Land;2;3;≤;24\r\n\r\nErtrag;0,5;25%;≥;3\r\nSaat;1;;=<;5\r\n",
	"TSV": "\tx\ty\na\t2\t3\tat most\t24\nmin output\t1/2\t1/4\tat least\t3\nc\t1\t-\t<\t5\n" +
		"Minimize cost\t3\t2\n",
	"CSV without names":   "x,y\n2,3,<= 24\n.5,.25,>=3\n1,,<=,5\n3,2,min\n",
	"CSV, relation first": "row,type,x,y,rhs\nz,min,3,2,\na,<=,2,3,24\nb,>=,.5,.25,3\nc,<=,1,0,5\n",
	"CSV with a total": ",x,y,Total,,,\n,units,units,,,,\na,2,3,16,<=,24,acres\nb,.5,.25,3,>=,3\nc,1,,5,<=,5\n" +
		"min,3,2,19\n",
	"CSV, limit first": ",x,y,limit,\na,2,3,24,<=\nb,.5,.25,3,>=\nc,1, $-   ,5,<=\ncost,3,2,,min\n",
	"CSV, numbered":    "Machine,x,y\n1,2,3,<=,24\n2,.5,.25,>=,3\n3,1,0,<=,5\ncost,3,2,=,min\n",
	"CSV with units": "No,Item,Unit,x,y,Hours used\n1,a,acres,2,3,9,<=,24\n2,b,tons,.5,.25,9,>=,3\n" +
		"3,c,kg,1,0,9,<=,5\n,Min Z,,3,2,9,=,0\n",
	"Markdown": "| | x | y | | |\n| --- | ---: | ---: | --- | --- |\n| a | 2 | 3 | <= | 24 |\n" +
		"| b | .5 | .25 | >= | 3 |\n| c | 1 | 0 | <= | 5 |\n| min | 3 | 2 | | |\n",
	"bare matrix":     "-2 -3 24\n.5 .25 -3\n-1 0 5\n-3 -2 0\n",
	"with its sizes":  "Page 8\n4, 3\n-2, -3, 24\n.5, .25,\n-3\n-1, 0, 5\n-3, -2, 0\n",
	"with its labels": "-2 -3 24\n0,5 0,25 -3\n-1 0 5\n-3 -2 0\n101 102 103 999\n1 2 0\n",
	"with both":       "4;3\n-2;-3;24\n0,5;0,25;-3\n-1;0;5\n-3;-2;0\n101;102;103;999\n1;2;0\n",
}

func TestEveryFormGivesTheBulletinsDeck(t *testing.T) {
	for name, file := range forms {
		m, err := testmodel.Read(t, file, model.Options{})
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		punched, err := punch.Punch(m, testdeck.Setup(t, ""), false)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		var cards strings.Builder
		err = deck.Write(&cards, punched.Cards, deck.Text)
		if err != nil || cards.String() != testdeck.Text(t, "bulletin-minimum") {
			t.Errorf("%s: %v\n%s", name, err, &cards)
		}
	}
}

// Whatever is read must be refused, or punch into a deck that reads without a note.
func fuzzFormat(f *testing.F, format string) {
	for _, file := range forms {
		f.Add(file)
	}
	for name := range results {
		f.Add(sample(f, name))
	}
	f.Add("max\n x\nst\n x <= 1e400\nbounds\n -inf <= x <= 1\n y free\nint\n y\n")
	f.Add("OBJNAME\n z\nROWS\n N z\n E a\nCOLUMNS\n x a 1 z 1\nRHS\n z 1\nRANGES\n a -1\nBOUNDS\n MI x\n BV b x\n" +
		"ENDATA")
	f.Fuzz(func(t *testing.T, file string) {
		_, _ = costtable.ReadAssignment("model", file, model.Options{}) // it must not panic
		m, err := testmodel.Read(t, file, model.Options{Format: format})
		if err != nil {
			return
		}
		setup := testdeck.Largest(t, "")
		punched, err := punch.Punch(m, setup, true)
		if err != nil {
			return
		}
		d, err := punched.Load("model", setup)
		if err != nil || len(d.Notes.Shown) > 0 {
			t.Errorf("the deck of %s is not clean: %v", m.Summary(), err)
		}
	})
}

func FuzzLP(f *testing.F) { fuzzFormat(f, "lp") }

func FuzzMPS(f *testing.F) { fuzzFormat(f, "mps") }

func FuzzCSV(f *testing.F) { fuzzFormat(f, "csv") }

func FuzzTransport(f *testing.F) { fuzzFormat(f, "transport") }

func FuzzAnyModel(f *testing.F) { fuzzFormat(f, "auto") }
