package fortran

import (
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran/internal/resolve"
)

// Area is a part of a job's storage.
type Area struct {
	emulator.Area
	Part string // the subprogram's name; empty in the main program, and for COMMON
	// Estimated is set for instructions and FORMATs, whose size is fitted to the recordings.
	Estimated bool
	// IsCommon marks COMMON, which IBM's compiler left out of its count of CORES USED.
	IsCommon bool
}

// Storage returns where the job's digits go, program by program and then COMMON. The library is not among them.
func (p *Program) Storage() (areas []Area) {
	for _, unit := range p.checked.Units {
		for _, area := range variableAreas(unit) {
			areas = append(areas, Area{Area: area, Part: unit.Name})
		}
		code := emulator.Area{Name: "instructions and FORMATs"}
		for piece, count := range countPieces(p.checked, unit) {
			code.Digits += int(count * pieceSizes[piece])
		}
		code.Digits /= 100
		areas = append(areas, Area{Area: code, Part: unit.Name, Estimated: true})
	}
	digits := p.checked.CommonDigits
	if digits > 0 {
		areas = append(areas, Area{Area: emulator.Area{Name: "COMMON", Digits: digits}, IsCommon: true})
	}
	return areas
}

// variableAreas has an area for each array, one for the other variables, and one for the constants.
func variableAreas(unit *resolve.Unit) (areas []emulator.Area) {
	plain, constants := emulator.Area{Name: "plain variables"}, emulator.Area{Name: "constants"}
	for _, b := range unit.Blocks {
		if len(b.Variables) == 1 && b.Variables[0].Dimensions == nil {
			plain.Digits += b.Digits
			continue
		}
		var names []string
		for _, v := range b.Variables {
			names = append(names, strings.TrimSuffix(subscripted(v.Name, v.Dimensions), "()"))
		}
		areas = append(areas, emulator.Area{Name: strings.Join(names, " with "), Digits: b.Digits})
	}
	for _, v := range unit.Variables {
		if v.Class == resolve.Constant {
			constants.Digits += v.Digits()
		}
	}
	for _, area := range []emulator.Area{plain, constants} {
		if area.Digits > 0 {
			areas = append(areas, area)
		}
	}
	return areas
}

// piece is a part of a program for which IBM's compiler made instructions of a fairly fixed size.
type piece int

const (
	mainProgram piece = iota
	subprogram
	dummy
	statementFunction
	format
	formatField
	formatOther     // an H, an X, a slash or a repeat
	formatCharacter // in an H field

	assignment
	test
	jump
	jumpTarget
	doLoop
	transfer
	listItem
	listArray
	listLoop

	operator
	sign
	conversion
	nestedOperand // one that must wait in a temporary place
	element       // with a variable in a subscript
	subscript     // each such variable
	routine       // of the library
	call
	argument

	pieces // how many there are
)

type pieceCounts [pieces]int64

func countPieces(p *resolve.Program, unit *resolve.Unit) *pieceCounts {
	var n pieceCounts
	if unit == p.Main {
		n[mainProgram]++
	} else {
		n[subprogram]++
	}
	n[dummy] += int64(len(unit.Dummies))
	for _, function := range unit.Functions {
		n[statementFunction]++
		n.addExpr(function.Body)
	}
	for _, text := range unit.Formats {
		n.addFormat(text)
	}
	for at := unit.Entry; at < len(p.Statements) && p.Statements[at].Unit == unit; at++ {
		n.addStatement(p.Statements[at])
	}
	return &n
}

// addFormat counts the items as they are written, and not as they repeat.
func (n *pieceCounts) addFormat(text string) {
	n[format]++
	count, afterField := 0, false
	for at := strings.IndexByte(text, '(') + 1; at < len(text); at++ {
		char := text[at]
		switch {
		case char == ' ' || char == '.':
			continue
		case '0' <= char && char <= '9':
			count = min(10*count+int(char-'0'), len(text))
			continue
		case char == 'H':
			n[formatOther]++
			n[formatCharacter] += int64(count)
			at += count
		case char == 'X' || char == '/' || char == '(':
			n[formatOther]++
		case strings.IndexByte("IFEA", char) >= 0:
			n[formatField]++
			if count > 0 && !afterField {
				n[formatOther]++
			}
		}
		count, afterField = 0, strings.IndexByte("IFEA", char) >= 0
	}
}

func (n *pieceCounts) addStatement(s *resolve.Statement) {
	switch {
	case s.Kind == emulator.Assign:
		n[assignment]++
		n.addRef(s.Ref)
	case s.Kind == emulator.If:
		n[test]++
	case s.Kind == emulator.Do:
		n[doLoop]++
	case s.Format != nil:
		n[transfer]++
		n.addList(s.List)
	case s.Kind != emulator.Continue && s.Kind != emulator.End:
		n[jump]++
		n[jumpTarget] += int64(max(len(s.Targets)-1, 0))
	}
	if s.Value != nil {
		n.addExpr(s.Value)
	}
}

func (n *pieceCounts) addList(items []resolve.Item) {
	for _, item := range items {
		switch {
		case item.Ref == nil:
			n[listLoop]++
			n.addList(item.Items)
		case item.Ref.Dimensions != nil && item.Ref.Subscripts == nil:
			n[listArray]++
		default:
			n[listItem]++
			n.addRef(item.Ref)
		}
	}
}

func (n *pieceCounts) addRef(ref *resolve.Ref) {
	before := n[subscript]
	for _, s := range ref.Subscripts {
		if s.Index != nil {
			n[subscript]++
		}
	}
	n[element] += min(n[subscript]-before, 1)
}

func (n *pieceCounts) addExpr(e *resolve.Expr) {
	switch e.Op {
	case resolve.Load:
		n.addRef(e.Ref)
	case resolve.Negate:
		n[sign]++
	case resolve.Convert:
		n[conversion]++
	case resolve.Add, resolve.Subtract, resolve.Multiply, resolve.Divide, resolve.Power:
		n[operator]++
		if e.Args[1].Op != resolve.Load {
			n[nestedOperand]++
		}
	case resolve.Abs, resolve.Library:
		n[routine]++
	case resolve.CallStatement, resolve.CallSubprogram:
		n[call]++
		n[argument] += int64(len(e.Args))
	}
	for _, arg := range e.Args {
		n.addExpr(arg)
	}
}
