// Package web is the machine room in the browser. It is one page, which lp68 serve offers,
// which a static site holds, or which is saved with a single run.
package web

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"io/fs"
	"regexp"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/view/cardview"
	"github.com/lp68/lp68/internal/web/playback"
)

//go:embed page
var pageFiles embed.FS

// opening is what the page knows before it asks anything.
type opening struct {
	Geometry cardview.Geometry `json:"geometry"`
	Punches  map[string][]int  `json:"punches"`
	menus
	// Engine is set on a static site, and Saved on a saved page.
	Engine *Engine        `json:"engine"`
	Saved  *playback.Show `json:"saved"`
	// Example is the one that a saved page plays, if any.
	Example *choice `json:"example"`
}

// Engine says where the page of a static site finds its WebAssembly. The addresses are relative to the page.
type Engine struct {
	Worker string `json:"worker"`
	Wasm   string `json:"wasm"`  // compressed by gzip
	Bytes  int    `json:"bytes"` // of Wasm, for the progress bar
}

// WriteStatic writes the page of a static site.
func WriteStatic(out io.Writer, engine Engine) error {
	_, err := writePage(out, opening{menus: newMenus(), Engine: &engine})
	return err
}

// WriteSaved writes the player for one run, as a file that needs no server.
// example is the name of the example that was run, or empty.
func WriteSaved(out io.Writer, show *playback.Show, example string) error {
	_, err := writePage(out, opening{Saved: show, Example: findChoice(example)})
	return err
}

// writePage writes the page as one file, and returns its Content-Security-Policy.
// The policy allows the page's own script and style, by their hashes, and no other host.
func writePage(out io.Writer, o opening) (policy string, err error) {
	o.Geometry, o.Punches = cardview.Standard(), punchTable()
	script, style := joinedScript(), joinedAssets("*.css")
	sources := "connect-src 'self'"
	switch {
	case o.Saved != nil:
		sources = "connect-src 'none'"
	case o.Engine != nil:
		sources += "; worker-src 'self'"
	}
	policy = fmt.Sprintf("default-src 'none'; script-src '%s'; style-src '%s'; img-src data:; %s; "+
		"base-uri 'none'; form-action 'none'", hashOf(script), hashOf(style), sources)
	page, err := template.New("page").Parse(joinedAssets("index.html"))
	if err != nil {
		return "", err
	}
	return policy, page.Execute(out, map[string]any{
		"Policy": policy, "Script": template.JS(script), "Style": template.CSS(style),
		"Stock": template.HTML(cardview.Stock()), "Opening": o, "Live": o.Saved == nil,
	})
}

// joinedAssets returns the page's files that match a pattern, in the order of their names.
func joinedAssets(pattern string) string {
	var joined strings.Builder
	paths, _ := fs.Glob(pageFiles, "page/"+pattern) // the patterns are constants
	for _, path := range paths {
		text, _ := pageFiles.ReadFile(path) // it was just listed
		joined.Write(text)
	}
	return joined.String()
}

// joinedScript makes one script of the modules. Their order does not matter,
// since each only declares things until main is called.
func joinedScript() string {
	moduleSyntax := regexp.MustCompile(`(?m)^(/\*\* @)?import .*\n|^export (\{\};)?`)
	return moduleSyntax.ReplaceAllString(joinedAssets("*.js"), "") + "main();\n"
}

func hashOf(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "sha256-" + base64.StdEncoding.EncodeToString(sum[:])
}

// punchTable returns the rows that are punched for each key.
func punchTable() map[string][]int {
	table := map[string][]int{" ": {}}
	for key := '!'; key <= '~'; key++ {
		if card, err := deck.ParseCard(string(key)); err == nil {
			table[string(key)] = deck.PunchesOf(card[0]).Rows()
		}
	}
	return table
}
