package syntax_test

import (
	"fmt"
	"testing"

	"github.com/lp68/lp68/emulator/fortran/internal/syntax"
	"github.com/lp68/lp68/internal/testkit/recordings"
)

func show(x syntax.Expr) string {
	switch x := x.(type) {
	case *syntax.Binary:
		return fmt.Sprintf("[%s %c %s]", show(x.X), x.Op, show(x.Y))
	case *syntax.Unary:
		return fmt.Sprintf("[%c%s]", x.Op, show(x.X))
	case *syntax.Real:
		return x.Value.String()
	case *syntax.Integer:
		return fmt.Sprint(x.Value)
	}
	return x.(*syntax.Use).Name
}

func TestExpressionsGroupAsOnThe1620(t *testing.T) {
	for text, want := range map[string]string{
		"A - B - C":           "[[A - B] - C]",
		"A + B/C*D":           "[A + [[B / C] * D]]",
		"-A**2**3*B":          "[[-[A ^ [2 ^ 3]]] * B]",
		"1 2.3456789 9E-0 1":  "1.2345678",
		"000000000.000000001": "0.000000001",
	} {
		file := syntax.Parse(recordings.Cards(t, "      X = "+text))
		got := show(file.Statements[0].Node.(*syntax.Assignment).Value)
		if got != want {
			t.Errorf("%s is %s, want %s", text, got, want)
		}
	}
}

func TestNoWordIsReserved(t *testing.T) {
	for text, want := range map[string]string{
		"DO 2 I = 1.5": "*syntax.Assignment", "DO 2 I = 1,5": "*syntax.Do", "IF(I) = 3": "*syntax.Assignment",
		"READ1 = 2.": "*syntax.Assignment", "READ 1, (A(I), I = 1, N)": "*syntax.Transfer", "DATA = " +
			"1.": "*syntax.Assignment",
		"FORMAT(1) = 2.": "*syntax.Assignment", "E N D": "*syntax.Keyword",
	} {
		got := fmt.Sprintf("%T", syntax.Parse(recordings.Cards(t, "      "+text)).Statements[0].Node)
		if got != want {
			t.Errorf("%s is %s, want %s", text, got, want)
		}
	}
}
