// Package survey holds the transportation and assignment tables that the survey works.
package survey

import (
	"fmt"
	"strings"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/costtable"
	"github.com/lp68/lp68/internal/notes/english"
)

// Example is one of the survey's tables.
type Example struct {
	Name, Shows string
	text        string
}

// Collection is the examples of one method, with the reader for that method's tables.
type Collection struct {
	Read     func(name, text string, options model.Options) (*model.CostTable, error)
	Examples []Example
}

// Transport has the survey's transportation tables.
var Transport = Collection{costtable.ReadTransport, []Example{
	{Name: "survey", Shows: "Tables 16 to 20: a surplus, and a tie", text: `
		,       D1, D2, D3, supply
		O1,     9,  7,  10, 100
		O2,     3,  4,  5,  80
		demand, 60, 70, 40,`},
	// The scan of these costs is illegible. They are inferred from the row and column values, the alternative
	// routes, the total and the account of Table 23. Only O1 to D4 is left open, and it follows the pattern.
	{Name: "survey-degenerate", Shows: "Tables 21 and 22: a stone of zero, and alternative routes", text: `
		,       D1, D2, D3, D4, D5, supply
		O1,     1,  2,  3,  4,  5,  30
		O2,     2,  3,  4,  5,  1,  40
		O3,     3,  4,  5,  1,  2,  50
		demand, 10, 20, 25, 35, 30,`},
}}

// Assignment has the survey's assignment table.
var Assignment = Collection{costtable.ReadAssignment, []Example{
	{Name: "survey", Shows: "Table 24: four men and four jobs, for the greatest score", text: `
		max, J1, J2, J3, J4
		M1,  31, 34, 73, 97
		M2,  55, 50, 63, 79
		M3,  37, 89, 94, 32
		M4,  90, 57, 42, 37`},
}}

// Find returns an example's table.
func (c Collection) Find(name string) (*model.CostTable, error) {
	for _, example := range c.Examples {
		if example.Name == name {
			return c.Read(name, strings.ReplaceAll(example.text, "\t", ""), model.Options{})
		}
	}
	return nil, fmt.Errorf("there is no example %s; choose %s", english.Quote(name), c.Names())
}

// Names lists the examples, like "a or b".
func (c Collection) Names() string {
	var names []string
	for _, example := range c.Examples {
		names = append(names, example.Name)
	}
	return english.List(names, "or")
}
