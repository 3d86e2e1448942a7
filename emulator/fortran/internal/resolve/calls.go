package resolve

import (
	"slices"
	"strings"

	"github.com/lp68/lp68/emulator/fortran/internal/syntax"
	"github.com/lp68/lp68/formats/decimal"
)

// exit is the one subroutine of the library.
const exit = "EXIT"

// routines are the library but for ABS, which also takes an integer. Each name may end in an F.
var routines = map[string]*Routine{
	"SQRT": {"SQRT", decimal.Number.Sqrt}, "LOG": {"LOG", decimal.Number.Log}, "EXP": {"EXP", decimal.Number.Exp},
	"SIN": {"SIN", decimal.Number.Sin}, "COS": {"COS", decimal.Number.Cos}, "ATAN": {"ATAN", decimal.Number.Atan},
}

func isLibraryName(name string) bool {
	name = strings.TrimSuffix(name, "F")
	return name == "ABS" || routines[name] != nil
}

// otherLibraries are functions of other FORTRANs, without any final F, and how to do without them.
var otherLibraries = []struct{ names, advice string }{
	{"FLOAT REAL DBLE", "assign the integer to a real variable, as in X = I"},
	{"XFIX IFIX INT XINT AINT", "assign the real to an integer variable, as in I = X"},
	{"XABS IABS DABS", "ABSF takes an integer as well as a real"},
	{"ALOG DLOG", "the natural logarithm is LOGF"},
	{"ALOG10 LOG10", "write LOGF(X)/2.3025851"},
	{"DSQRT DEXP DSIN DCOS DATAN", "leave out the D"},
	{"TAN", "write SINF(X)/COSF(X)"},
	{"MOD XMOD AMOD", "the remainder of two integers is I - I/J*J"},
	{"MAX MIN MAX0 MAX1 MIN0 MIN1 XMAX0 XMAX1 XMIN0 XMIN1 AMAX0 AMAX1 AMIN0 AMIN1 SIGN XSIGN ISIGN DIM XDIM IDIM",
		"choose with an arithmetic IF"},
	{"TANH ASIN ACOS ATAN2", "build it from EXPF, SQRTF and ATANF"},
}

// definesFunction reports whether an assignment at the head of a program is a statement function.
func (s *scope) definesFunction(node *syntax.Assignment) bool {
	isNoName := func(arg syntax.Expr) bool { return plainName(arg) == nil }
	return node.To.Args != nil && !s.isArray(node.To.Name) && !slices.ContainsFunc(node.To.Args, isNoName)
}

func (s *scope) defineFunction(node *syntax.Assignment) {
	name, function := node.To.Name, new(StatementFunction)
	if s.functions[name] != nil || s.variables[name] != nil {
		s.fail(node.To.Pos, syntax.NotRecorded, "the name %s is in use already", name)
	}
	dummies := s.dummyNames(node.To)

	// The dummies hide the program's own variables of those names: fortran/statement-functions.job.
	hidden := map[string]*Variable{}
	for _, dummy := range dummies {
		hidden[dummy.Name] = s.variables[dummy.Name]
		s.variables[dummy.Name] = s.newVariable(dummy.Name, Temporary, isRealName(dummy.Name))
		function.Dummies = append(function.Dummies, s.variables[dummy.Name])
	}
	defer func() {
		for dummy, v := range hidden {
			s.variables[dummy] = v
		}
		// Only now is its name known, so it cannot call itself. After an error in it, its uses raise no more.
		s.functions[name], s.unit.Functions = function, append(s.unit.Functions, function)
	}()
	for _, dummy := range dummies {
		v := hidden[dummy.Name]
		if v != nil && v.Class == Common {
			s.fail(dummy.Pos, syntax.DummyInCommon,
				"%s is in COMMON, so it cannot be the argument of a statement function", dummy.Name)
		}
	}
	function.Body = convert(s.expression(node.Value), isRealName(name))
}

func (s *scope) callFunction(use *syntax.Use) *Expr {
	function := s.functions[use.Name]
	if function != nil {
		call := &Expr{Op: CallStatement, IsReal: isRealName(use.Name), Pos: use.Pos, Function: function}
		for _, arg := range use.Args {
			call.Args = append(call.Args, s.expression(arg))
		}
		s.matchArguments(use, call.Args, function.Dummies)
		return call
	}
	if !isLibraryName(use.Name) {
		return s.callSubprogram(use, true)
	}
	arg, routine := s.expression(use.Args[0]), routines[strings.TrimSuffix(use.Name, "F")]
	call := &Expr{Op: Abs, IsReal: arg.IsReal, Pos: use.Pos, Args: []*Expr{arg}}
	if routine != nil {
		call.Op, call.IsReal, call.Routine = Library, true, routine
	}
	given := append([]*Expr{arg}, make([]*Expr, len(use.Args)-1)...)
	s.matchArguments(use, given, []*Variable{{IsReal: call.IsReal}})
	return call
}

func (s *scope) callSubprogram(use *syntax.Use, wantsValue bool) *Expr {
	call := &Expr{Op: CallSubprogram, IsReal: isRealName(use.Name), Pos: use.Pos, Unit: s.subprograms[use.Name]}
	switch {
	case call.Unit == nil:
		s.refuseMissing(use, wantsValue)
	case wantsValue && call.Unit.Result == nil:
		s.fail(use.Pos, syntax.NotRecorded, "%s is a SUBROUTINE, which gives no value; use CALL", use.Name)
	case !wantsValue && call.Unit.Result != nil:
		s.fail(use.Pos, syntax.NotRecorded, "%s is a FUNCTION; use it in an expression, not with CALL", use.Name)
	}
	for _, written := range use.Args {
		name := plainName(written)
		if name != nil {
			call.Args = append(call.Args, load(s.whole(name)))
			continue
		}
		arg := s.expression(written)
		if arg.Op != Load {
			arg.Temporary = s.newVariable("", Temporary, arg.IsReal)
		}
		call.Args = append(call.Args, arg)
	}
	s.matchArguments(use, call.Args, call.Unit.Dummies)
	return call
}

// refuseMissing stands for the loader: IBM's compiler took any name, and the job then could not be loaded.
func (s *scope) refuseMissing(use *syntax.Use, isFunction bool) {
	if !isFunction {
		s.fail(use.Pos, syntax.NotRecorded,
			"the subprogram %s is missing: add the cards of SUBROUTINE %[1]s to the job", use.Name)
	}
	for _, other := range otherLibraries {
		if slices.Contains(strings.Fields(other.names), strings.TrimSuffix(use.Name, "F")) {
			s.fail(use.Pos, syntax.NotRecorded,
				"%s belongs to the library of another FORTRAN, and the job has no FUNCTION "+
					"of that name; on the 1620, %s", use.Name, other.advice)
		}
	}
	s.fail(use.Pos, syntax.NotRecorded, "the subprogram %s is missing: add the cards of FUNCTION %[1]s to the job or, "+
		"if it is an array, give it a DIMENSION", use.Name)
}

func (s *scope) matchArguments(call *syntax.Use, args []*Expr, dummies []*Variable) {
	if len(args) != len(dummies) {
		s.fail(call.Pos, syntax.NotRecorded, "the number of arguments is %d here, but %s takes %d",
			len(args), call.Name, len(dummies))
	}
	for i, arg := range args {
		if arg.IsReal != dummies[i].IsReal {
			s.fail(arg.Pos, syntax.NotRecorded, "argument %d is %s, but %s takes %s there",
				i+1, kindName(arg.IsReal), call.Name, kindName(dummies[i].IsReal))
		}
	}
}
