package advice_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/web/advice"
)

func TestAdviceBecomesThePagesOwn(t *testing.T) {
	for text, want := range map[string]string{
		"too large; use --dimension 20x19 --core 40000. It would": "too large; under Storage, " +
			"set 20 rows, 19 columns and a machine of 40,000 digits. It would",
		"use --dimension 9x17":                 "under Storage, set 9 rows and 17 columns",
		`"--- PLAN --- " was passed over`:      `"--- PLAN --- " was passed over`,
		"It is 3. lp68 check shows both sets.": "It is 3.",
	} {
		got := advice.ForPage(text)
		if got != want {
			t.Errorf("%q became %q", text, got)
		}
	}
}

// A note that is given new advice on a flag needs a rewording too. This finds any such in the source.
func TestEveryFlagInANoteIsReworded(t *testing.T) {
	flag := regexp.MustCompile(`\S --[a-z]{2}|^--[a-z]+ [a-z]+ [a-z]|lp68 (check|punch|storage) `)
	onlyForTheCommand := []string{"against", "export", "files.go"}
	found := 0
	for _, folder := range []string{"job", "lp/intake", "lp/programs", "lp/replay", "lp/check", "lp/model"} {
		err := filepath.WalkDir("../../"+folder, func(path string, entry fs.DirEntry, err error) error {
			isLeftOut := slices.ContainsFunc(onlyForTheCommand, func(name string) bool {
				return strings.Contains(path, name)
			})
			if err != nil || isLeftOut || filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go") {
				return err
			}
			for _, text := range textsIn(t, path) {
				text = strings.NewReplacer("%s", "x", "%d", "1").Replace(text)
				if flag.MatchString(text) {
					found++
				}
				if flag.MatchString(advice.ForPage(text)) {
					t.Errorf("%s advises a flag on the page: %s", entry.Name(), text)
				}
			}
			return nil
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	if found == 0 {
		t.Error("no note with a flag was found, so the search is broken")
	}
}

// textsIn returns a Go file's strings. Those that are added to each other come as one.
func textsIn(t *testing.T, path string) (texts []string) {
	file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
	if err != nil {
		t.Fatal(err)
	}
	ast.Inspect(file, func(node ast.Node) bool {
		text, ok := constantText(node)
		if ok {
			texts = append(texts, text)
		}
		return !ok
	})
	return texts
}

func constantText(node ast.Node) (string, bool) {
	switch node := node.(type) {
	case *ast.BasicLit:
		text, err := strconv.Unquote(node.Value)
		return text, err == nil
	case *ast.BinaryExpr:
		left, isLeft := constantText(node.X)
		right, isRight := constantText(node.Y)
		return left + right, isLeft && isRight
	}
	return "", false
}
