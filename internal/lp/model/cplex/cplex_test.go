package cplex_test

import (
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/testkit/testmodel"
)

func TestKeywordsAsNamesInLP(t *testing.T) {
	for _, name := range strings.Fields("gen Gen general int bin binary end bound bounds st semi sos free inf max") {
		testmodel.WantModel(t, "min 7 3; 1 1 >=10; 0 1 <=6; x2 >=1",
			strings.ReplaceAll("Minimize\n 7 buy + 3\n   X\nSubject To\n X + buy >= 10\n X <= 6\nBounds\n X >= 1\n"+
				"End\n", "X", name),
			strings.ReplaceAll("Minimize\n 7 buy +\n 3 X\nSubject To\n a: buy + 1\n X\n >= 10\n b:\n X <= 6\nBounds\n"+
				" 1 <= X\nGenerals\n X\nEnd", "X", name),
		)
	}
	testmodel.WantModel(t, "min 7 3; 1 1 >=10; x1 >=-1",
		"min\n7 buy + 3\ngen\nst\ngen + buy >= 10\nbounds\nbuy >= -1\nend\n",
		"min 7 x + 3 y\n  st +x + y >= 10\n  bounds -1 <= x\n  general\n  y\n  end\n",
		"min: 7 x + 3 y\n\\* a comment\n of two lines *\\\nst\n 1: x + y >= 10\nbounds\n -1 <= x\n",
	)
}

func TestRowsInLP(t *testing.T) {
	const head = "Maximize\n p + q\nSubject To\n"
	testmodel.WantModel(t, "max 1 1; 1 1 >=3 <=10",
		head+" 3 <= p + q <= 10\n", head+" c: 10 >= p + q >= 3\n", head+" 3 <= p +\n q <= 10\n",
		head+" 3 <= p\n   + q <= 10\n", head+" c: 3 <= p\n + q <= 10\n", head+" land-use 2: 3 <= p + q <= 10\n")
	testmodel.WantModel(t, "max 1 1; 1 0 <=10; 0 1 <=2",
		head+" 10 >= p\n q <= 2\n", head+" 10 >= p\n 2 >= q\n", head+" a: p <= 10 b: q <= 2\n",
		head+" a: 13 >= p + 3\n b: q <= 2\n")
	testmodel.WantModel(t, "max 1 1; 0 0 >=-1; 1 0 <=4", head+" idle: >= -1\n p <= 4\n", head+" 0 >= -1\n p <= 4\n")
	for _, name := range []string{"x[a,Upper-Ford]", "x(a,b-c)", "x[New York,-1]", "x[t+1]", "x[a:b]", "x['a-b'][2]"} {
		testmodel.WantModel(t, "max 3 2; 1 -1 <=6", "max\n 3 "+name+" + 2 y\nst\n "+name+"-y <= 6\n")
	}
	testmodel.WantRefusals(t, [][2]string{
		{head + " 3 >= p + q <= 10\n", "do not point the same way"},
		{head + " 3 = p + q <= 10\n", "do not point the same way"},
		{head + " 1 <= p\n - p + q <= 2\n", "model:5:2: this line may be a new constraint"},
		{head + " a: 10 >= p\n - p + q <= 2\n", "do not point the same way"},
		{head + " p <= 4\nBounds\n 1 >= p <= 3\n", "do not point the same way"},
		{head + " p <= 4\n >= 1\n", "expected a variable"},
		{head + " p <= 1e999999999999\n", "model:4:7: the exponent"},
		{head + " p <= 2 q\n", "only a number may stand on the right"},
		{head + " p q <= 2\n", "model:4:4: expected <=, >= or ="},
		{head + " p <= 2\nsos\n s1: p\n", "no part of a linear program"},
		{"max\n x + [ x ^ 2 ]\nst\n x <= 2\n", "no place in a linear"},
	})
	testmodel.WantNotes(t, [][2]string{
		{head + " 2(p + q) <= 2\n", `"(p" is read as a variable of its own; LP has no brackets`},
		{head + " p/2 <= 2\n", `"p/2" is read`},
		{head + " P <= 2\n", "only in its capitals"},
		{head + " p <= 2\nbounds\n r <= 1\n", "in no constraint"},
		{head + " c: 3 <= p\n + q <= 10\n", "more of the constraint on line 4"},
		{head + " p <= 9\nbounds\n p <= 3\nbinary\n p\n", "bounds beyond 0 and 1"},
	})
}

func TestABinaryKeepsItsBounds(t *testing.T) {
	bounds := map[string]string{"p = 0": "<=0", "p >= 1": ">=1 <=1", "p <= .5": "<=1/2", "p >= 0": "<=1"}
	for bound, want := range bounds {
		testmodel.WantModel(t, "max 1; 1 <=4; x1 "+want, "max\n p\nst\n p <= 4\nBounds\n "+bound+"\nBinary\n p\nEnd\n")
	}
}

func TestOtherLanguagesAreNamed(t *testing.T) {
	testmodel.WantRefusals(t, [][2]string{
		{"max: 3x;\nx <= 2;\n", "lp_solve's LP format"},
		{"// a plan\nmax: 3x + 2y;\nc1: x + y <= 4;\nint x;\n", "lp_solve's LP format"},
		{"/* Objective function */\nmin: ;\n\n/* Constraints */\n+x +y >= 2;\n", "lp_solve's LP format"},
		{"3 x + 2 y;\nx + y >= 2; // the demand\n", "lp_solve's LP format"},
		{"max\n x\nst\n x <= 2;\n", "lp_solve"},
		{"var x >= 0;\nmaximize z: 3*x;\ns.t. c: x <= 4;\n", "MathProg"},
		{"MAX = 3*x + 2*y;\nx + y <= 4;\n", "LINGO"},
	})
}
