// Package storagemap shows where a machine's digits go.
package storagemap

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes/english"
)

// Map is a program's place in a machine.
type Map struct {
	Core     int `json:"core"`
	Reserved int `json:"reserved"`
	// Needed is all that the machine must hold, and Digits that without COMMON, as IBM's compiler counted.
	Needed int `json:"needed"`
	Digits int `json:"digits"`
	// SmallestCore is the smallest machine that holds the program, or 0.
	SmallestCore int    `json:"smallest_core"`
	Areas        []Area `json:"areas"`
	Fits         bool   `json:"fits"`
	Summary      string `json:"summary"`
	Note         string `json:"note"`

	title     string
	addresses bool // whether each area's First is known
}

// Area is a stretch of storage.
type Area struct {
	Name      string `json:"name"`
	First     int    `json:"first"` // the digits of the areas before it
	Digits    int    `json:"digits"`
	Estimated bool   `json:"estimated,omitempty"`
}

func (m *Map) add(name string, digits int, estimated bool) {
	m.Areas = append(m.Areas, Area{name, m.Needed, digits, estimated})
	m.Needed += digits
}

// Of returns the map of a set-up, whether it fits or not.
func Of(setup programs.Setup) *Map {
	m := &Map{
		Core: setup.Core, Reserved: emulator.Reserved, Note: setup.StorageNote, addresses: true,
		title: fmt.Sprintf("%s with a %v array, on a machine of %s digits",
			setup.Title, setup.Array, english.Number(setup.Core)),
	}
	for _, area := range setup.Storage(setup.Array) {
		m.add(area.Name, area.Digits, false)
	}
	m.Digits, m.SmallestCore = m.Needed, job.Size{Variables: m.Needed}.SmallestCore()
	free := m.Core - m.Reserved
	m.Fits, m.Summary = true, fmt.Sprintf("It fits: the program takes %s of the %s free digits, and leaves %s.",
		english.Number(m.Needed), english.Number(free), english.Number(free-m.Needed))
	if err := setup.Fit(); err != nil {
		m.Fits, m.Summary = false, "It does not fit: "+err.Error()+"."
	}
	return m
}

// OfJob returns the map of a compiled program. With a core of 0 it takes the smallest machine that holds it.
func OfJob(source *job.Source, core int) *Map {
	size := source.Size()
	m := &Map{
		Reserved: emulator.Reserved, Digits: size.Variables + size.Instructions, SmallestCore: size.SmallestCore(),
		Note: "Variables are exact. Instructions and FORMATs are an estimate, fitted to the sizes that IBM's " +
			"compiler gave recorded jobs. The 12,000 for tables and routines is the bulletin's figure.",
	}
	m.Core = cmp.Or(core, m.SmallestCore, slices.Max(emulator.Cores()))
	m.title = fmt.Sprintf("%s, on a machine of %s digits", english.Printable(source.File, 4096), english.Number(m.Core))
	for _, area := range source.Program.Storage() {
		name := cmp.Or(area.Part, "main program") + ": " + area.Name
		if area.IsCommon {
			name = area.Name
		}
		m.add(name, area.Digits, area.Estimated)
	}
	m.Fits = m.Needed <= m.Core-m.Reserved
	verdict := "It fits"
	switch {
	case size.CannotFit(m.Core):
		verdict = "It does not fit"
	case !m.Fits:
		verdict = "It probably does not fit"
	case size.MayNotFit(m.Core):
		verdict = "It probably fits"
	}
	smallest := "No 1620 was large enough."
	if m.SmallestCore != 0 {
		smallest = "The smallest machine that holds it has " + english.Number(m.SmallestCore) + " digits."
	}
	m.Summary = fmt.Sprintf("%s: the job takes about %s digits, and %s are free. %s",
		verdict, english.Number(m.Needed), english.Number(m.Core-m.Reserved), smallest)
	return m
}

// Text returns the map as a table.
func (m *Map) Text() string {
	rows, note := [][]string{{"", "digits"}}, m.Note
	if m.addresses {
		rows[0], note = append(rows[0], "from", "to"), "Addresses count from the program's start. "+note
	}
	for _, area := range m.Areas {
		row := []string{area.Name, english.Number(area.Digits)}
		if m.addresses {
			row = append(row, fmt.Sprint(area.First), fmt.Sprint(area.First+area.Digits-1))
		}
		if area.Estimated {
			row = append(row, "estimated")
		}
		rows = append(rows, row)
	}
	rows = append(rows, nil,
		[]string{"the program", english.Number(m.Needed)},
		[]string{"tables and routines", english.Number(m.Reserved)},
		[]string{"left over", english.Number(m.Core - m.Reserved - m.Needed)},
		[]string{"the machine", english.Number(m.Core)})
	return m.title + "\n\n" + english.Indent(english.Columns(rows, "lr")) + "\n" +
		english.Wrap(m.Summary) + english.Wrap(note)
}
