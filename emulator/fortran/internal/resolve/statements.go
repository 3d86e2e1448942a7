package resolve

import (
	"fmt"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran/internal/syntax"
)

// resolveBody checks a program's statement functions, and then its executable statements.
func (s *scope) resolveBody() {
	s.unit.Entry = len(s.Statements)
	for i, statement := range s.statements {
		if i > 0 {
			s.check(statement, func() { s.refuseUnreachable(s.statements[i-1]) })
		}
		switch node := statement.Node.(type) {
		case nil, *syntax.Header, *syntax.Dimension, *syntax.Common, *syntax.Equivalence, *syntax.Format:
			continue
		case *syntax.Assignment:
			if s.executable == nil && s.definesFunction(node) {
				s.check(statement, func() { s.defineFunction(node) })
				continue
			}
		}
		s.places[statement] = len(s.Statements)
		s.executable = append(s.executable, statement)
		s.Statements = append(s.Statements, &Statement{Source: statement, Unit: s.unit})
	}
	for _, statement := range s.executable {
		s.check(statement, func() { s.resolve(s.Statements[s.places[statement]]) })
	}
	s.matchLoops()
}

func isJump(statement *syntax.Statement) bool {
	switch statement.Node.(type) {
	case *syntax.GoTo, *syntax.If, *syntax.IfSwitch:
		return true
	}
	return false
}

func (s *scope) refuseUnreachable(previous *syntax.Statement) {
	if isJump(previous) && s.current.Number == 0 && s.current.Node != nil && !isKeyword(s.current, emulator.End) {
		s.fail(s.current.Start(), syntax.Unreachable,
			"nothing can reach this statement: it follows a GO TO or an IF, and has no number")
	}
}

func (s *scope) resolve(to *Statement) {
	switch node := s.current.Node.(type) {
	case *syntax.Assignment:
		to.Kind, to.Ref = emulator.Assign, s.element(node.To)
		to.Value = convert(s.expression(node.Value), to.Ref.IsReal)
	case *syntax.GoTo:
		to.Kind, to.Targets = emulator.GoTo, s.targets(node.Targets...)
		if node.Index != nil {
			to.Ref = s.integerVariable(node.Index, syntax.NotRecorded,
				"a computed GO TO chooses by a plain integer variable")
		}
	case *syntax.If:
		to.Kind, to.Targets = emulator.If, s.targets(node.Targets...)
		to.Value = s.expression(node.Value)
	case *syntax.IfSwitch:
		to.Kind, to.Switch, to.Targets = emulator.IfSwitch, node.Switch, s.targets(node.Targets...)
	case *syntax.Do:
		to.Kind, to.Targets = emulator.Do, s.targets(node.Last)
		to.Range = s.loopRange(node.Range, syntax.BadDo)
	case *syntax.Call:
		to.Kind = emulator.Exit
		if node.Name != exit || node.Args != nil {
			to.Kind, to.Value = emulator.Call, s.callSubprogram(node.Use, false)
		}
	case *syntax.Transfer:
		to.Kind, to.List = node.Kind, s.list(node.List)
		s.findFormat(to, node.Format)
	case *syntax.Keyword:
		to.Kind = node.Kind
		if node.Kind == emulator.Return && s.unit == s.Main && s.statements[0].Node != nil {
			s.fail(s.current.Start(), syntax.ReturnInMain,
				"RETURN belongs in a subprogram; a main program ends with STOP or CALL EXIT")
		}
	}
}

// find returns nil, after adding an error, if no statement has the number.
func (s *scope) find(label syntax.Label) *syntax.Statement {
	statement := s.numbered[label.Number]
	if statement == nil {
		s.errors = append(s.errors, syntax.Error{
			Pos: label.Pos, Text: fmt.Sprintf("no statement of this program has the number %d", label.Number),
			IBM: fmt.Sprintf("%04d %s", label.Number, syntax.MissingNumber),
		})
	}
	return statement
}

// targets returns -1 for a statement that is missing or faulty, which has had its error.
func (s *scope) targets(labels ...syntax.Label) []int {
	places := make([]int, len(labels))
	for i, label := range labels {
		places[i] = -1
		if i > 0 && label.Number == labels[i-1].Number {
			places[i] = places[i-1]
			continue
		}
		target := s.find(label)
		if place, ok := s.places[target]; ok {
			places[i] = place
		} else if target != nil && target.Node != nil {
			s.fail(label.Pos, syntax.NotRecorded,
				"statement %d is a FORMAT or a declaration, which cannot be carried out", label.Number)
		}
	}
	return places
}

func (s *scope) findFormat(to *Statement, label syntax.Label) {
	statement := s.find(label)
	if statement == nil || statement.Node == nil {
		return
	}
	format, ok := statement.Node.(*syntax.Format)
	if !ok {
		s.fail(label.Pos, syntax.NotAFormat, "statement %d is not a FORMAT", label.Number)
	}
	to.Format = format.Format
}

func (s *scope) list(items []syntax.Item) (list []Item) {
	for _, item := range items {
		switch {
		case item.Use == nil:
			list = append(list, Item{Items: s.list(item.Items), Range: s.loopRange(item.Range, syntax.NotRecorded)})
		case item.Args == nil:
			list = append(list, Item{Ref: s.whole(item.Use)})
		case !s.isArray(item.Name):
			s.fail(item.Pos, syntax.NotRecorded, "%s is in no DIMENSION statement, and a list cannot call a function",
				item.Name)
		default:
			list = append(list, Item{Ref: s.element(item.Use)})
		}
	}
	return list
}
