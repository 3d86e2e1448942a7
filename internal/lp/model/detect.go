package model

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lazy"
)

// sampleSize is how much of a file is looked at to tell its form.
const sampleSize = 256 << 10

var (
	// A punched card may have a sequence number far to the right of ROWS.
	mpsRows     = lazy.Regexp(`(?im)^\s*ROWS( {60,}.*|\s*)$`)
	lpObjective = lazy.Regexp(`(?i)^(\s*\\.*\n)*\s*(max|min)(imi[sz]e|imum)?\b`)
	lpSubjectTo = lazy.Regexp(`(?im)^\s*(subject\s+to|such\s+that|s\.t\.|st\b)`)

	mathProg = lazy.Regexp(`(?m)^\s*var\s+\pL[^;]*;`)
	lingo    = lazy.Regexp(`(?im)^\s*(max|min)\s*=[^;]*\pL[^;]*;`)
	// lpSolve matches an objective or a constraint that ends in a semicolon.
	lpSolve = lazy.Regexp(`(?im)^\s*(/\*.*\*/\s*)?(max|min)\w*\s*:[^;]*;` +
		`|^[^;\n\\]*\pL[^;\n\\]*[<>=][^;\n\\]+;\s*(/[/*].*)?$`)
)

// Recognize reports whether a file's name and text look like a model, and not like a card deck.
// A bare matrix does not count, since a deck is one too.
func Recognize(name, text string) bool {
	if slices.Contains([]string{".lp", ".mps", ".csv", ".tsv"}, strings.ToLower(filepath.Ext(name))) {
		return true
	}
	// A deck's title may begin like an LP file, with the word Maximum.
	format, head := detect(name, text), sample(text)
	if format == "lp" {
		return lpObjective().MatchString(head) && lpSubjectTo().MatchString(head) || otherLanguage(head) != ""
	}
	return format != "matrix"
}

func sample(text string) string { return files.Plain(text[:min(len(text), sampleSize)]) }

// detect returns the format that a file has, by the names of Options.Format.
func detect(file, text string) string {
	head := sample(text)
	extension := strings.ToLower(filepath.Ext(file))
	if mpsRows().MatchString(head) {
		return "mps"
	}
	_, isTable := tableDelimiter(head)
	hasSense, hasSubjectTo := lpObjective().MatchString(head), lpSubjectTo().MatchString(head)
	switch {
	case hasSense && hasSubjectTo && (!isTable || extension != ".csv"):
		return "lp"
	case isTable:
		return "csv"
	case isTransport(text):
		return "transport"
	case extension == ".lp" || extension == ".mps":
		return extension[1:]
	case hasSense && (extension != ".csv" || strings.ContainsAny(head, "<>=")), hasSubjectTo, otherLanguage(head) != "":
		return "lp"
	}
	return "matrix"
}

// otherLanguage returns the refusal for a modelling language that is easily taken for CPLEX LP, or "".
func otherLanguage(text string) string {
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
