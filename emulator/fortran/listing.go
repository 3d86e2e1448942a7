package fortran

import (
	"slices"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran/internal/resolve"
)

func makeListing(checked *resolve.Program) []emulator.Statement {
	listing := make([]emulator.Statement, len(checked.Statements))
	for i, s := range checked.Statements {
		listing[i] = emulator.Statement{
			Number: s.Source.LastNumber, Offset: s.Source.Offset, Kind: s.Kind, Part: s.Unit.Name,
			Brief: strings.Join(strings.Fields(s.Source.Text), " "), Cards: s.Source.Cards,
		}
		for _, target := range s.Targets {
			listing[i].Jumps = append(listing[i].Jumps, checked.Statements[target].Source.Number)
		}
	}
	return listing
}

// Listing returns the executable statements, in the order of their cards. [emulator.Step.Index] is a place in it.
func (p *Program) Listing() []emulator.Statement { return slices.Clone(p.listing) }

// Variable is a variable or an array of one of the programs.
type Variable struct {
	Name string
	Part string // the subprogram's name; empty in the main program
	// Dimensions is nil unless it is an array. The elements lie by columns, upward from Address.
	Dimensions []int
	IsReal     bool
	InCommon   bool
	// Address is that of the first digit, as in [emulator.Set]. A subprogram's
	// argument has -1, because its storage is the caller's.
	Address int
}

// Variables returns all that have names, program by program.
func (p *Program) Variables() (variables []Variable) {
	for _, unit := range p.checked.Units {
		for _, v := range unit.Named() {
			variable := Variable{
				Name: v.Name, Part: unit.Name, Dimensions: slices.Clone(v.Dimensions),
				IsReal: v.IsReal, InCommon: v.Class == resolve.Common, Address: v.Address,
			}
			if v.Class == resolve.Dummy {
				variable.Address = -1
			}
			variables = append(variables, variable)
		}
	}
	return variables
}
