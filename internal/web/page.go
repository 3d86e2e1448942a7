// Package web is the machine room in the browser: one page, which is served or saved.
package web

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"html/template"
	"io"
	"regexp"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/view/cardview"
	"github.com/lp68/lp68/internal/web/playback"
)

//go:embed page
var pageFiles embed.FS

// The modules are joined in this order into one script, so that the page is one file.
var modules = []string{"dom", "card", "chart", "matrix", "paper", "region", "storage", "verdict", "tape", "transport", "room", "keypunch", "link", "desk", "main"}

// opening is what the page knows before it asks anything.
type opening struct {
	Geometry cardview.Geometry `json:"geometry"`
	Punches  map[string][]int  `json:"punches"`
	Programs []choice          `json:"programs"`
	Examples []choice          `json:"examples"`
	Lessons  json.RawMessage   `json:"lessons"`
	// Saved is the one run of a saved page.
	Saved *playback.Show `json:"saved"`
}

// choice is an entry of a menu, with the request that it stands for.
type choice struct {
	Name    string  `json:"name"`
	Text    string  `json:"text"`
	Request request `json:"request"`
}

// WriteSaved writes the player for one run, as a file that needs no server.
func WriteSaved(out io.Writer, show *playback.Show) error {
	_, err := writePage(out, opening{Saved: show}, "'none'")
	return err
}

func servedOpening() opening {
	o := opening{Lessons: json.RawMessage(asset("lessons.json"))}
	for _, program := range programs.All() {
		o.Programs = append(o.Programs, choice{program.Name, fmt.Sprintf("%s (%s)", program.Title, program.Year), request{Program: program.Name, Dimension: program.Dimension.String()}})
	}
	for _, example := range examples.All() {
		r := request{Deck: example.Deck, Program: example.Program, Core: example.Core}
		if example.Dimension != (emulator.Dimension{}) {
			r.Dimension = example.Dimension.String()
		}
		o.Examples = append(o.Examples, choice{example.Name, example.Shows, r})
	}
	return o
}

// writePage returns the page's Content-Security-Policy, which allows its own script and style, by their hashes, and nothing else.
func writePage(out io.Writer, o opening, connect string) (policy string, err error) {
	o.Geometry, o.Punches = cardview.Standard(), punchTable()
	script, style := joinedScript(), asset("room.css")+asset("desk.css")
	policy = fmt.Sprintf("default-src 'none'; script-src '%s'; style-src '%s'; img-src data:; connect-src %s; base-uri 'none'; form-action 'none'",
		hashOf(script), hashOf(style), connect)
	page, err := template.New("page").Parse(asset("index.html"))
	if err != nil {
		return "", err
	}
	return policy, page.Execute(out, map[string]any{
		"Policy": policy, "Script": template.JS(script), "Style": template.CSS(style),
		"Stock": template.HTML(cardview.Stock()), "Opening": o, "Served": o.Saved == nil,
	})
}

func asset(name string) string {
	text, err := pageFiles.ReadFile("page/" + name)
	if err != nil {
		panic(err) // the names are fixed when the command is built
	}
	return string(text)
}

func joinedScript() string {
	moduleSyntax := regexp.MustCompile(`(?m)^(/\*\* @)?import .*\n|^export `)
	var script strings.Builder
	for _, name := range modules {
		script.WriteString(moduleSyntax.ReplaceAllString(asset(name+".js"), ""))
	}
	return script.String()
}

func hashOf(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "sha256-" + base64.StdEncoding.EncodeToString(sum[:])
}

// punchTable has the rows punched for each key that the command takes.
func punchTable() map[string][]int {
	table := map[string][]int{" ": {}}
	for key := '!'; key <= '~'; key++ {
		if card, err := deck.ParseCard(string(key)); err == nil {
			table[string(key)] = deck.PunchesOf(card[0]).Rows()
		}
	}
	return table
}
