package export

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/model/legend"
)

// Names are what an exported model calls things. No two are alike.
type Names struct {
	Variables []string // as exact.Problem numbers them
	Objective string
	// Constant is a column fixed at 1, which carries the objective's constant.
	Constant string
}

// SolverNames returns names that every reader of LP and MPS takes.
func SolverNames(p *exact.Problem, known *legend.Legend) Names {
	return newNames(p, known, solverName)
}

func newNames(p *exact.Problem, known *legend.Legend, clean func(string) string) Names {
	taken := map[string]bool{}
	unique := func(wanted string) string {
		name := wanted
		for n := 2; taken[name]; n++ {
			name = fmt.Sprintf("%s_%d", wanted, n)
		}
		taken[name] = true
		return name
	}
	var all Names
	for variable := range p.Activities() + p.Constraints() {
		letter, label := "X", p.Label(variable)
		if variable >= p.Activities() {
			letter = "S"
		}
		byLabel := strings.Replace(fmt.Sprint(letter, label), "-", "_", 1)
		all.Variables = append(all.Variables, unique(cmp.Or(clean(known.Name(label)), byLabel)))
	}
	all.Objective = unique(cmp.Or(clean(known.Name(p.RowLabels[p.Constraints()])), "Z"))
	all.Constant = unique("constant")
	return all
}

// keywords are those of LP and of MPS, in any solver's dialect.
const keywords = `(max|min)(imi[sz]e|imum)?|subject|such|s\.t\.?|st\.?|bounds?|gen(erals?)?|int(egers?)?|` +
	`bin(ary|aries)?|free|end|semis?|sos|rhs|ranges|name|rows|columns|endata|objsense|[qc]section|qcmatrix`

var (
	unsafeRun = lazy.Regexp(`[^A-Za-z0-9_.]+`)
	// What a reader could take for a number, an exponent or a keyword.
	// HiGHS reads a number from the start of nanny and of infield.
	misleading = lazy.Regexp(`(?i)^([0-9.]|e[0-9]|nan|inf)|^(` + keywords + `)$`)
)

func solverName(name string) string {
	const maxLength = 64
	name = strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFKD.String(name))
	name = strings.Trim(unsafeRun().ReplaceAllString(name, "_"), "_")
	if misleading().MatchString(name) {
		name = "_" + name
	}
	return name[:min(len(name), maxLength)]
}

// A spreadsheet set to split at semicolons would start a new cell there, quoted or not.
var formulaAfterSemicolon = lazy.Regexp(`;(\s*"*[=+@-])`)

// sheetName keeps a spreadsheet from taking a name for a formula.
func sheetName(name string) string {
	isGap := func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }
	name = strings.Join(strings.FieldsFunc(name, isGap), " ")
	name = formulaAfterSemicolon().ReplaceAllString(name, ";'$1")
	if name != "" && strings.ContainsAny(name[:1], "=+-@'") {
		return "'" + name
	}
	return name
}
