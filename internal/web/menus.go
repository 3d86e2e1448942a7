package web

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/web/api"
	"github.com/lp68/lp68/internal/web/playback"
)

// menus are what a visitor can choose from.
type menus struct {
	Programs []choice        `json:"programs"`
	Groups   []group         `json:"groups"`
	Lessons  json.RawMessage `json:"lessons"`
}

// group is a part of the menu of examples.
type group struct {
	Title    string   `json:"title"`
	Examples []choice `json:"examples"`
}

// choice is an entry of a menu, with the order that it stands for.
type choice struct {
	Name  string    `json:"name"`
	Title string    `json:"title"`
	Text  string    `json:"text"` // for the placard
	Order api.Order `json:"request"`
}

func newMenus() menus {
	m := menus{Groups: exampleGroups(), Lessons: json.RawMessage(joinedAssets("lessons.json"))}
	for _, program := range programs.All() {
		title := fmt.Sprintf("%s (%s)", program.Title, program.Year)
		m.Programs = append(m.Programs, choice{Name: program.Name, Title: title})
	}
	return m
}

// exampleGroups reads menu.txt. There a line that begins with # is a group's title,
// and any other is "name | title" or "name | title | text".
func exampleGroups() (groups []group) {
	orders := exampleOrders()
	for line := range strings.Lines(joinedAssets("menu.txt")) {
		line = strings.TrimSpace(line)
		if title, ok := strings.CutPrefix(line, "# "); ok {
			groups = append(groups, group{Title: title})
			continue
		}
		cells := append(strings.Split(line, " | "), "")
		if order, ok := orders[cells[0]]; ok {
			last := &groups[len(groups)-1]
			last.Examples = append(last.Examples, choice{cells[0], cells[1], cells[2], order})
		}
	}
	return slices.DeleteFunc(groups, func(g group) bool { return g.Examples == nil })
}

func exampleOrders() map[string]api.Order {
	orders := map[string]api.Order{}
	for _, example := range append(examples.All(), examples.Jobs()...) {
		order := api.Order{Deck: example.Deck, Program: example.Program, Core: example.Core}
		order.Compile, order.Switches = example.Program == "", playback.SwitchesOn(example.Switches)
		if example.Dimension != (emulator.Dimension{}) {
			order.Dimension = example.Dimension.String()
		}
		orders[example.Name] = order
	}
	return orders
}
