package resolve

import (
	"strings"

	"github.com/lp68/lp68/emulator/fortran/internal/syntax"
)

const maxSubscripts = 3

// declare reads a program's first statement, its numbers and its declarations, wherever they stand.
func (s *scope) declare() {
	s.check(s.statements[0], s.declareUnit)
	for _, statement := range s.statements {
		s.check(statement, s.declareNumber)
		switch node := statement.Node.(type) {
		case *syntax.Dimension:
			for _, use := range node.Arrays {
				s.check(statement, func() { s.declareArray(use) })
			}
		case *syntax.Common:
			for _, use := range node.Names {
				s.check(statement, func() { s.declareCommon(use) })
			}
		case *syntax.Format:
			s.unit.Formats = append(s.unit.Formats, strings.TrimSpace(statement.Text))
		}
	}
	for _, statement := range s.statements { // now that the arrays are known
		if node, ok := statement.Node.(*syntax.Equivalence); ok {
			for _, group := range node.Groups {
				s.check(statement, func() { s.declareEquivalence(group) })
			}
		}
	}
}

func (s *scope) declareUnit() {
	header, ok := s.current.Node.(*syntax.Header)
	if !ok {
		if s.Main == nil {
			s.Main = s.unit
		} else if s.allParsed {
			s.fail(s.current.Start(), syntax.NotRecorded,
				"a second main program begins here; after the first, each program begins with FUNCTION or SUBROUTINE")
		}
		return
	}
	s.unit.Name = header.Name
	if header.IsFunction {
		s.unit.Result = s.variable(header.Name)
	}
	switch {
	case s.subprograms[header.Name] != nil:
		s.fail(header.Pos, syntax.NotRecorded, "there is another subprogram named %s", header.Name)
	case isLibraryName(header.Name) || header.Name == exit:
		s.fail(header.Pos, syntax.NotRecorded, "%s is the name of a routine in the library; choose another",
			header.Name)
	}
	s.subprograms[header.Name] = s.unit
	if header.IsFunction && header.Args == nil {
		s.fail(header.Pos, syntax.NotRecorded, "a FUNCTION needs at least one argument")
	}
	for _, dummy := range s.dummyNames(header.Use) {
		v := s.variable(dummy.Name)
		v.Class = Dummy
		s.unit.Dummies = append(s.unit.Dummies, v)
	}
}

// dummyNames returns the arguments in the definition of a subprogram or a statement function.
func (s *scope) dummyNames(definition *syntax.Use) (names []*syntax.Use) {
	seen := map[string]bool{definition.Name: true}
	for _, arg := range definition.Args {
		use := plainName(arg)
		switch {
		case use == nil:
			s.fail(arg.Position(), syntax.NotRecorded, "in the definition of %s, each argument is a plain name",
				definition.Name)
		case seen[use.Name]:
			s.fail(use.Pos, syntax.NotRecorded, "the name %s stands twice here", use.Name)
		}
		seen[use.Name], names = true, append(names, use)
	}
	return names
}

// plainName returns nil for anything but a name without brackets.
func plainName(x syntax.Expr) *syntax.Use {
	if use, ok := x.(*syntax.Use); ok && use.Args == nil {
		return use
	}
	return nil
}

func (s *scope) declareNumber() {
	number := s.current.Number
	earlier := s.numbered[number]
	if earlier != nil {
		s.fail(s.current.NumberPos(), syntax.RepeatedNumber, "the statement number %d is already used on card %d",
			number, earlier.Cards[0])
	}
	if number != 0 {
		s.numbered[number] = s.current
	}
}

func (s *scope) declareArray(use *syntax.Use) {
	v := s.variable(use.Name)
	switch {
	case use.Args == nil:
		s.fail(use.Pos, syntax.NotRecorded, "%s needs its size, as in %[1]s(10)", use.Name)
	case v.Dimensions != nil:
		s.fail(use.Pos, syntax.NotRecorded, "%s has a DIMENSION already", use.Name)
	case v == s.unit.Result:
		s.fail(use.Pos, syntax.NotRecorded, "%s is the function's result, which cannot be an array", use.Name)
	}
	// Even after an error it is an array, so that its uses raise no more.
	for range use.Args {
		v.Dimensions = append(v.Dimensions, 1)
	}
	if len(use.Args) > maxSubscripts {
		s.fail(use.Args[maxSubscripts].Position(), syntax.FourSubscripts, "an array has at most three subscripts")
	}
	for i, arg := range use.Args {
		side, ok := arg.(*syntax.Integer)
		if !ok || side.Value == 0 {
			s.fail(arg.Position(), syntax.NotRecorded, "the size of an array is an integer constant of 1 or more; "+
				"a size that varies is later FORTRAN")
		}
		v.Dimensions[i] = min(side.Value, MaxDigits)
	}
	if v.Class != Dummy && v.Digits() > MaxDigits {
		for i := range v.Dimensions {
			v.Dimensions[i] = 1
		}
		s.fail(use.Pos, syntax.NotRecorded, "%s alone takes more than 60,000 digits, the storage of the largest 1620; "+
			"a real takes 10 digits, and an integer 4", use.Name)
	}
}

func (s *scope) declareCommon(use *syntax.Use) {
	if use.Args != nil {
		s.declareArray(use)
		s.fail(use.Pos, syntax.NotRecorded, "a size in COMMON is later FORTRAN; on the 1620, give it in a DIMENSION")
	}
	v := s.variable(use.Name)
	switch v.Class {
	case Common:
		s.fail(use.Pos, syntax.NotRecorded, "%s is in COMMON already", use.Name)
	case Dummy:
		s.fail(use.Pos, syntax.NotRecorded, "%s is an argument, so its storage is the caller's and cannot be in COMMON",
			use.Name)
	}
	v.Class, s.common = Common, append(s.common, v)
}

func (s *scope) declareEquivalence(group []*syntax.Use) {
	if len(group) == 1 {
		s.fail(group[0].Pos, syntax.NotRecorded, "EQUIVALENCE needs two names or more in each pair of brackets")
	}
	first, firstOffset := s.member(group[0])
	for _, use := range group[1:] {
		v, offset := s.member(use)
		if v.IsReal != first.IsReal {
			s.fail(use.Pos, syntax.MixedEquivalence, "%s is %s and %s is %s, so they cannot share storage",
				first.Name, kindName(first.IsReal), v.Name, kindName(v.IsReal))
		}
		s.links = append(s.links, link{first, v, firstOffset - offset, s.current, use.Pos})
	}
}

// member returns a variable in an EQUIVALENCE, and how many digits into it the shared place lies.
// One subscript counts through the whole array, however many it has.
func (s *scope) member(use *syntax.Use) (v *Variable, offset int) {
	v = s.variable(use.Name)
	switch {
	case v.Class == Dummy:
		s.fail(use.Pos, syntax.NotRecorded, "%s is an argument, so its storage is the caller's and cannot be shared",
			use.Name)
	case len(use.Args) > 1 && len(use.Args) != len(v.Dimensions):
		s.fail(use.Pos, syntax.NotRecorded, "%s has not been given %d subscripts in a DIMENSION",
			use.Name, len(use.Args))
	}
	stride := v.ElementDigits()
	for i, arg := range use.Args {
		subscript, ok := arg.(*syntax.Integer)
		if !ok || subscript.Value == 0 || subscript.Value > MaxDigits {
			s.fail(arg.Position(), syntax.NotRecorded, "a subscript in EQUIVALENCE is an integer constant of 1 or more")
		}
		offset += (subscript.Value - 1) * stride
		if i < len(v.Dimensions) {
			stride *= v.Dimensions[i]
		}
	}
	return v, offset
}
