package resolve

import (
	"slices"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran/internal/syntax"
	"github.com/lp68/lp68/formats"
)

// resolver holds what the programs of a job have in common.
type resolver struct {
	*Program
	subprograms map[string]*Unit
	errors      []syntax.Error
	// allParsed is false if some statement failed, which may have been a subprogram's first.
	allParsed bool
}

// scope is one program while it is checked.
type scope struct {
	*resolver
	unit       *Unit
	statements []*syntax.Statement
	current    *syntax.Statement

	variables map[string]*Variable
	constants map[formats.Value]*Variable
	functions map[string]*StatementFunction
	common    []*Variable
	links     []link // what EQUIVALENCE asks for

	numbered   map[int]*syntax.Statement
	executable []*syntax.Statement
	places     map[*syntax.Statement]int // of those, in Program.Statements
}

// Resolve checks a parsed file. The program can be run only if neither stage found an error.
func Resolve(file *syntax.File) (*Program, []syntax.Error) {
	r := &resolver{Program: new(Program), subprograms: map[string]*Unit{}}
	r.allParsed = !slices.ContainsFunc(file.Statements, func(s *syntax.Statement) bool { return s.Node == nil })
	scopes := r.split(file.Statements)
	for _, s := range scopes {
		s.declare()
	}
	if r.Main == nil && len(file.Errors) == 0 {
		at := syntax.Pos{Card: 1}
		if len(scopes) > 0 {
			at = scopes[0].statements[0].Start()
		}
		r.errors = append(r.errors, syntax.Error{Pos: at, Text: "the source has no main program"})
	}
	for _, s := range scopes {
		s.resolveBody()
	}
	r.layOut(scopes)
	return r.Program, r.errors
}

// split cuts the statements into programs, each of which ends in END.
func (r *resolver) split(statements []*syntax.Statement) (scopes []*scope) {
	first := 0
	for i, statement := range statements {
		isLast := i+1 == len(statements)
		if !isLast {
			_, isLast = statements[i+1].Node.(*syntax.Header)
		}
		if !isLast && !isKeyword(statement, emulator.End) {
			continue
		}
		if !isKeyword(statement, emulator.End) && statement.Node != nil {
			r.errors = append(r.errors, statement.Error(statement.Start(), syntax.NotRecorded,
				"the END card is missing: every program ends with END, which should follow this statement"))
		}
		s := &scope{
			resolver: r, unit: new(Unit), statements: statements[first : i+1],
			variables: map[string]*Variable{}, constants: map[formats.Value]*Variable{},
			functions: map[string]*StatementFunction{},
			numbered:  map[int]*syntax.Statement{}, places: map[*syntax.Statement]int{},
		}
		scopes, r.Units, first = append(scopes, s), append(r.Units, s.unit), i+1
	}
	return scopes
}

func isKeyword(statement *syntax.Statement, kind emulator.Kind) bool {
	keyword, ok := statement.Node.(*syntax.Keyword)
	return ok && keyword.Kind == kind
}

// check runs f for a statement, and keeps the error at which it gives up.
func (s *scope) check(statement *syntax.Statement, f func()) {
	s.current = statement
	syntax.Catch(&s.errors, f)
}

// fail gives up on the current statement.
func (s *scope) fail(at syntax.Pos, ibm, format string, args ...any) {
	panic(s.current.Error(at, ibm, format, args...))
}

func (s *scope) newVariable(name string, class Class, isReal bool) *Variable {
	v := &Variable{ID: len(s.Variables), Name: name, Unit: s.unit, Class: class, IsReal: isReal}
	s.Variables, s.unit.Variables = append(s.Variables, v), append(s.unit.Variables, v)
	return v
}

// variable returns the variable of that name, which its first use declares.
func (s *scope) variable(name string) *Variable {
	if s.variables[name] == nil {
		s.variables[name] = s.newVariable(name, Local, isRealName(name))
	}
	return s.variables[name]
}

func (s *scope) isArray(name string) bool {
	return s.variables[name] != nil && s.variables[name].Dimensions != nil
}

func isRealName(name string) bool { return name[0] < 'I' || name[0] > 'N' }

func kindName(isReal bool) string {
	if isReal {
		return "a real"
	}
	return "an integer"
}
