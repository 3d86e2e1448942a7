package web

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/lp/model/legend"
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

	names *legend.Legend // those in Order
}

func newMenus() menus {
	m := menus{Groups: exampleGroups(), Lessons: json.RawMessage(joinedAssets("lessons.json"))}
	for _, program := range programs.All() {
		title := fmt.Sprintf("%s (%s)", program.Title, program.Year)
		m.Programs = append(m.Programs, choice{Name: program.Name, Title: title})
	}
	return m
}

// exampleGroups reads menu.txt. There a line that begins with # is a group's title, and "name | title" begins
// an example. The indented lines after it are its text, and then any names for its labels.
func exampleGroups() (groups []group) {
	orders := exampleOrders()
	for line := range strings.Lines(strings.ReplaceAll(joinedAssets("menu.txt"), "\n  ", "\t")) {
		lines := strings.Split(strings.TrimSpace(line), "\t")
		if title, ok := strings.CutPrefix(lines[0], "# "); ok {
			groups = append(groups, group{Title: title})
			continue
		}
		name, title, _ := strings.Cut(lines[0], " | ")
		if order, ok := orders[name]; ok {
			example := choice{Name: name, Title: title, Order: order}
			example.describe(lines[1:])
			last := &groups[len(groups)-1]
			last.Examples = append(last.Examples, example)
		}
	}
	return slices.DeleteFunc(groups, func(g group) bool { return g.Examples == nil })
}

// describe gives an example its text and its legend. A line of the legend is like "activity: 1 corn, 2 oats".
func (c *choice) describe(lines []string) {
	var text []string
	names := legend.New(false, nil)
	for _, line := range lines {
		heading, list, _ := strings.Cut(strings.TrimSpace(line), ": ")
		kind, isNegated := strings.CutPrefix(heading, "negated ")
		if !slices.Contains([]string{"activity", "slack", "objective"}, kind) {
			text = append(text, strings.TrimSpace(line))
			continue
		}
		names.Negated = names.Negated || isNegated
		for item := range strings.SplitSeq(list, ", ") {
			number, name, _ := strings.Cut(item, " ")
			label, _ := strconv.Atoi(number) // a test holds the labels to the deck's
			names.Labels = append(names.Labels, legend.Entry{Label: label, Name: name, Kind: kind})
		}
	}
	c.Text = strings.Join(text, " ")
	if names.Labels != nil {
		compact, _ := json.Marshal(names) // plain fields: it cannot fail
		c.names, c.Order.Legend = names, string(compact)
	}
}

// findChoice returns the menu's entry for an example, or nil.
func findChoice(example string) *choice {
	for _, g := range exampleGroups() {
		for _, c := range g.Examples {
			if c.Name == example {
				return &c
			}
		}
	}
	return nil
}

// ExampleLegend returns the names that the page gives to an example's labels, or nil.
func ExampleLegend(example string) *legend.Legend {
	c := findChoice(example)
	if c == nil {
		return nil
	}
	return c.names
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
