package web

import (
	"encoding/json"
	"fmt"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/web/api"
)

// menus are what a visitor can choose from.
type menus struct {
	Programs []choice        `json:"programs"`
	Examples []choice        `json:"examples"`
	Lessons  json.RawMessage `json:"lessons"`
}

// choice is an entry of a menu, with the order that it stands for.
type choice struct {
	Name  string    `json:"name"`
	Text  string    `json:"text"`
	Order api.Order `json:"request"`
}

func newMenus() menus {
	m := menus{Lessons: json.RawMessage(joinedAssets("lessons.json"))}
	for _, program := range programs.All() {
		order := api.Order{Program: program.Name, Dimension: program.Dimension.String()}
		m.Programs = append(m.Programs, choice{program.Name, fmt.Sprintf("%s (%s)", program.Title, program.Year), order})
	}
	for _, example := range examples.All() {
		order := api.Order{Deck: example.Deck, Program: example.Program, Core: example.Core}
		if example.Dimension != (emulator.Dimension{}) {
			order.Dimension = example.Dimension.String()
		}
		m.Examples = append(m.Examples, choice{example.Name, example.Shows, order})
	}
	return m
}
