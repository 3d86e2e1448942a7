package cplex

import (
	"strings"

	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/model"
)

var (
	lpObjective = lazy.Regexp(`(?i)^(\s*\\.*\n)*\s*(max|min)(imi[sz]e|imum)?\b`)
	lpSubjectTo = lazy.Regexp(`(?im)^\s*(subject\s+to|such\s+that|s\.t\.|st\b)`)

	mathProg = lazy.Regexp(`(?m)^\s*var\s+\pL[^;]*;`)
	lingo    = lazy.Regexp(`(?im)^\s*(max|min)\s*=[^;]*\pL[^;]*;`)
	// lpSolve matches an objective or a constraint that ends in a semicolon.
	lpSolve = lazy.Regexp(`(?im)^\s*(/\*.*\*/\s*)?(max|min)\w*\s*:[^;]*;` +
		`|^[^;\n\\]*\pL[^;\n\\]*[<>=][^;\n\\]+;\s*(/[/*].*)?$`)
)

// HasSense reports whether a text begins with Maximize or Minimize.
func HasSense(text string) bool { return lpObjective().MatchString(model.Sample(text)) }

// HasSubjectTo reports whether a line of a text opens the constraints.
func HasSubjectTo(text string) bool { return lpSubjectTo().MatchString(model.Sample(text)) }

// OtherLanguage returns the refusal for a modelling language that is easily taken for CPLEX LP, or "".
func OtherLanguage(text string) string {
	text = model.Sample(text)
	switch {
	case !strings.Contains(text, ";"):
	case mathProg().MatchString(text):
		return "this is AMPL or GNU MathProg, which lp68 does not read; " +
			"convert it with glpsol --check --math FILE --wlp NEW.lp"
	case lingo().MatchString(text):
		return "this is LINGO's language, which lp68 does not read; export the model as MPS"
	case lpSolve().MatchString(text) && !lpSubjectTo().MatchString(text):
		return "this is lp_solve's LP format, and lp68 reads the CPLEX LP format, which has no semicolons; " +
			"convert it with lp_solve FILE -parse_only -wfmps NEW.mps"
	}
	return ""
}
