// Package storagemap shows where a machine's digits go.
package storagemap

import (
	"fmt"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes/english"
)

// Map is a program's place in a machine.
type Map struct {
	Core     int    `json:"core"`
	Reserved int    `json:"reserved"`
	Needed   int    `json:"needed"`
	Areas    []Area `json:"areas"`
	Fits     bool   `json:"fits"`
	Summary  string `json:"summary"`
	Note     string `json:"note"`

	title string
}

// Area is a stretch of storage, with addresses from the program's start.
type Area struct {
	Name   string `json:"name"`
	First  int    `json:"first"`
	Digits int    `json:"digits"`
}

// Of returns the map of a set-up, whether it fits or not.
func Of(setup programs.Setup) *Map {
	m := &Map{
		Core: setup.Core, Reserved: emulator.Reserved, Note: setup.StorageNote,
		title: fmt.Sprintf("%s with a %v array, on a machine of %s digits", setup.Title, setup.Array, english.Number(setup.Core)),
	}
	for _, area := range setup.Storage(setup.Array) {
		m.Areas = append(m.Areas, Area{area.Name, m.Needed, area.Digits})
		m.Needed += area.Digits
	}
	free := m.Core - m.Reserved
	m.Fits, m.Summary = true, fmt.Sprintf("It fits: the program takes %s of the %s free digits, and leaves %s.",
		english.Number(m.Needed), english.Number(free), english.Number(free-m.Needed))
	if err := setup.Fit(); err != nil {
		m.Fits, m.Summary = false, "It does not fit: "+err.Error()+"."
	}
	return m
}

// Text returns the map as a table.
func (m *Map) Text() string {
	rows := [][]string{{"", "digits", "from", "to"}}
	for _, area := range m.Areas {
		rows = append(rows, []string{area.Name, english.Number(area.Digits), fmt.Sprint(area.First), fmt.Sprint(area.First + area.Digits - 1)})
	}
	rows = append(rows, nil,
		[]string{"the program", english.Number(m.Needed)},
		[]string{"tables and routines", english.Number(m.Reserved)},
		[]string{"left over", english.Number(m.Core - m.Reserved - m.Needed)},
		[]string{"the machine", english.Number(m.Core)})
	return m.title + "\n\n" + english.Indent(english.Columns(rows, "lr")) + "\n" +
		english.Wrap(m.Summary) + english.Wrap("Addresses count from the program's start. "+m.Note)
}
