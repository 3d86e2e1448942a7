package resolve

import (
	"github.com/lp68/lp68/emulator/fortran/internal/syntax"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
)

var binaryOps = map[byte]Op{'+': Add, '-': Subtract, '*': Multiply, '/': Divide, '^': Power}

func (s *scope) expression(x syntax.Expr) *Expr {
	switch x := x.(type) {
	case *syntax.Integer:
		if x.Value > decimal.MaxInteger {
			return &Expr{Op: TooLongAnInteger, Pos: x.Pos}
		}
		return s.constant(formats.Int(x.Value), x.Pos)
	case *syntax.Real:
		return s.constant(formats.Real(x.Value), x.Pos)
	case *syntax.Unary:
		op, operand := Bracket, s.expression(x.X)
		if x.Op == '-' {
			op = Negate
		}
		return &Expr{Op: op, IsReal: operand.IsReal, Pos: x.Pos, Args: []*Expr{operand}}
	case *syntax.Binary:
		return s.binary(x)
	}
	use := x.(*syntax.Use)
	if use.Args != nil && !s.isArray(use.Name) {
		return s.callFunction(use)
	}
	return load(s.element(use))
}

func load(ref *Ref) *Expr { return &Expr{Op: Load, IsReal: ref.IsReal, Pos: ref.Pos, Ref: ref} }

func convert(x *Expr, toReal bool) *Expr {
	if x.IsReal == toReal {
		return x
	}
	return &Expr{Op: Convert, IsReal: toReal, Pos: x.Pos, Args: []*Expr{x}}
}

func (s *scope) constant(value formats.Value, at syntax.Pos) *Expr {
	if s.constants[value] == nil {
		s.constants[value] = s.newVariable(value.String(), Constant, value.IsReal())
		s.constants[value].Value = value
	}
	return load(&Ref{Variable: s.constants[value], Pos: at})
}

func (s *scope) binary(x *syntax.Binary) *Expr {
	op, left, right := binaryOps[x.Op], s.expression(x.X), s.expression(x.Y)
	if left.IsReal != right.IsReal && (op != Power || right.IsReal) {
		s.fail(x.Pos, syntax.MixedMode,
			"this operator has %s on its left and %s on its right, and the two cannot be mixed. "+
				"Give a constant a point, or assign the integer to a real variable first",
			kindName(left.IsReal), kindName(right.IsReal))
	}
	return &Expr{Op: op, IsReal: left.IsReal, Pos: x.Pos, Args: []*Expr{left, right}}
}

// whole returns a variable, or all of an array.
func (s *scope) whole(use *syntax.Use) *Ref {
	if s.functions[use.Name] != nil && s.variables[use.Name] == nil {
		s.fail(use.Pos, syntax.NotRecorded, "%s is a statement function, and needs its arguments", use.Name)
	}
	return &Ref{Variable: s.variable(use.Name), Pos: use.Pos}
}

// element returns a place for one value.
func (s *scope) element(use *syntax.Use) *Ref {
	if use.Args != nil && !s.isArray(use.Name) {
		s.fail(use.Pos, syntax.NoDimension, "%s is in no DIMENSION statement. If it is meant as a statement function, "+
			"it must come before the first statement that is carried out", use.Name)
	}
	ref := s.whole(use)
	switch {
	case ref.Dimensions != nil && use.Args == nil:
		s.fail(use.Pos, syntax.NoSubscript, "%s is an array, and needs a subscript here", use.Name)
	case len(use.Args) != len(ref.Dimensions):
		s.fail(use.Pos, syntax.BadSubscript, "the number of subscripts of %s is %d in its DIMENSION, and %d here",
			use.Name, len(ref.Dimensions), len(use.Args))
	}
	for _, arg := range use.Args {
		ref.Subscripts = append(ref.Subscripts, s.subscript(arg))
	}
	return ref
}

// subscript takes the forms c, v, v+c, v-c, c*v, c*v+c and c*v-c.
func (s *scope) subscript(x syntax.Expr) Subscript {
	if constant, ok := x.(*syntax.Integer); ok {
		return Subscript{Offset: constant.Value}
	}
	subscript := Subscript{Factor: 1}
	if sum, ok := x.(*syntax.Binary); ok && (sum.Op == '+' || sum.Op == '-') {
		if offset, ok := sum.Y.(*syntax.Integer); ok {
			x, subscript.Offset = sum.X, offset.Value
		}
		if sum.Op == '-' {
			subscript.Offset = -subscript.Offset
		}
	}
	if product, ok := x.(*syntax.Binary); ok && product.Op == '*' {
		if factor, ok := product.X.(*syntax.Integer); ok {
			x, subscript.Factor = product.Y, min(factor.Value, MaxDigits)
		}
	}
	subscript.Index = s.integerVariable(x, syntax.BadSubscript,
		"a subscript has one of the forms 3, I, I+3, I-3, 2*I, "+
			"2*I+3 and 2*I-3, with a plain integer variable; assign anything else to a variable first")
	return subscript
}
