package modelfile

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/costtable"
	"github.com/lp68/lp68/internal/lp/model/cplex"
	"github.com/lp68/lp68/internal/lp/model/table"
)

// mpsRows allows for a punched card, which may have a sequence number far to the right of ROWS.
var mpsRows = lazy.Regexp(`(?im)^\s*ROWS( {60,}.*|\s*)$`)

// Recognize reports whether a file's name and text look like a model, and not like a card deck.
// A bare matrix does not count, since a deck is one too.
func Recognize(name, text string) bool {
	if slices.Contains([]string{".lp", ".mps", ".csv", ".tsv"}, strings.ToLower(filepath.Ext(name))) {
		return true
	}
	// A deck's title may begin like an LP file, with the word Maximum.
	format, head := detect(name, text), model.Sample(text)
	if format == "lp" {
		return cplex.HasSense(head) && cplex.HasSubjectTo(head) || cplex.OtherLanguage(head) != ""
	}
	return format != "matrix"
}

// detect returns the format that a file has, by the names of Options.Format.
func detect(file, text string) string {
	head := model.Sample(text)
	extension := strings.ToLower(filepath.Ext(file))
	if mpsRows().MatchString(head) {
		return "mps"
	}
	isTable := table.Recognize(head)
	hasSense, hasSubjectTo := cplex.HasSense(head), cplex.HasSubjectTo(head)
	switch {
	case hasSense && hasSubjectTo && (!isTable || extension != ".csv"):
		return "lp"
	case isTable:
		return "csv"
	case costtable.IsTransport(text):
		return "transport"
	case extension == ".lp" || extension == ".mps":
		return extension[1:]
	case hasSense && (extension != ".csv" || strings.ContainsAny(head, "<>=")),
		hasSubjectTo, cplex.OtherLanguage(head) != "":
		return "lp"
	}
	return "matrix"
}
