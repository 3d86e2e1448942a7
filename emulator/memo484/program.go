// Package memo484 is the FORTRAN program of Memo 484 (R. Amer, Institute of
// National Planning, Cairo, 1964), which minimizes by the compact simplex
// method. It has no first phase, so no constant may be negative.
//
// The source follows the listing from top to bottom, under its variable names
// and statement numbers: s24 is statement 24, and s25p1 the unnumbered one after 25.
package memo484

import (
	"context"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/internal/builtin"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
)

// Dimension returns the size of the array as published.
func Dimension() emulator.Dimension { return emulator.Dimension{Rows: 20, Columns: 20} }

// None has carriage control, so the recordings were made on the typewriter.
var (
	format1  = formats.MustParse("(2I3,I5)")
	format3  = formats.MustParse("(8F10.4)")
	format6  = formats.MustParse("(////////I5//12HGIVEN TABLE /3HM =,I2,3H N=,I2)")
	format11 = formats.MustParse("(////17H ITERATION NUMBER,I4)")
	format12 = formats.MustParse("(12X,1HX,I2,12X,1HX,I2,12X,1HX,I2,12X,1HX,I2)")
	format14 = formats.MustParse("(2H X,I2,2H =,(3X,E12.5,3X,E12.5,3X,E12.5,3X,E12.5))")
	format23 = formats.MustParse("(20H PIVOT COLUMN  JP = ,I2)")
	format28 = formats.MustParse("(17H PIVOT ROW  IP = ,I2//)")
	format41 = formats.MustParse("(17H UNBOUND SOLUTION,I12)")
	format43 = formats.MustParse("(28H OPTIMAL SOLTUION NON-UNIQUE,I12)") // the memo's spelling
	format45 = formats.MustParse("(17H OPTIMAL SOLUTION,I12)")
	format46 = formats.MustParse("(2H X,I2,11H = INFINITY)")
	format51 = formats.MustParse("(2H X,I2,2H =,E15.4)")

	one     = decimal.New(1, 0)
	noLimit = decimal.New(1, 90)
)

type program struct {
	builtin.Runtime
	IXROW, IXCOL                                          []int
	X                                                     []decimal.Number
	M, N, NPROB, M1, N1, MN1, I, J, ITER, JP, IP, IXR, IX int
	E, Q, PIVINV, C                                       decimal.Number

	outcome emulator.Outcome
}

// RunAll works through the hopper, whose emptying is how the program normally
// ends. It also ends at a problem that [emulator.Machine.MaxPivots] stops.
func RunAll(ctx context.Context, m *emulator.Machine) ([]emulator.Result, error) {
	var results []emulator.Result
	for {
		result, err := Run(ctx, m)
		if err != nil {
			return results, err
		}
		results = append(results, result)
		if m.Reader.Left() == 0 || result.Outcome == emulator.Endless {
			return results, nil
		}
	}
}

// Run reads one problem and types its tables: once round, from statement 100
// to the jump back to it. In the result the constants' column has the label 0.
func Run(ctx context.Context, m *emulator.Machine) (emulator.Result, error) {
	p := &program{outcome: emulator.Optimal}
	if err := p.Load(ctx, m, Dimension(), Storage); err != nil {
		return emulator.Result{}, err
	}
	array := p.Dimension()
	p.IXROW, p.IXCOL = make([]int, array.Rows+1), make([]int, array.Columns+1)
	p.X = make([]decimal.Number, array.Rows+array.Columns+1)
	p.Watch(Listing, p.symbols, work)
	if err := p.readProblem(); err != nil {
		return p.Finish("", decimal.Number{}, err)
	}
	p.Start()
	err := p.solve()
	return p.Finish(p.outcome, p.A[1][p.N1], err)
}

// solve follows the jumps between the parts of the listing, each of which returns where to go next.
func (p *program) solve() error {
	p.typeTable()
	for next := p.chooseColumn(); ; {
		switch next {
		case 22:
			next = p.chooseRow()
		case 27:
			if !p.MayPivot() {
				p.outcome = emulator.Endless
				return nil
			}
			element := p.A[p.IP][p.JP]
			p.Type(s27, format28, formats.Int(p.IP))
			p.pivot()
			p.typeTable()
			if err := p.Pivoted(p.IP, p.JP, element, p.A[1][p.N1]); err != nil {
				return err
			}
			next = p.chooseColumn()
		case 40, 42, 44:
			p.typeEnding(next)
			p.typeVariables()
			return nil
		}
	}
}

func (p *program) readProblem() error {
	var sizes [3]int
	if err := p.ReadIntegers(format1, sizes[:], "M, N and the problem's number"); err != nil {
		return err
	}
	p.M, p.N, p.NPROB = sizes[0], sizes[1], sizes[2]
	if p.M < 1 || p.N < 1 {
		return &emulator.SizeError{Problem: emulator.Dimension{Rows: p.M + 1, Columns: p.N + 1}, Array: p.Dimension()}
	}
	if err := p.Use(p.M+1, p.N+1, p.IXROW, p.IXCOL); err != nil {
		return err
	}
	p.Did(s100)
	p.M1 = p.M + 1
	p.Did(s100p1)
	p.N1 = p.N + 1
	p.Did(s100p2)
	p.MN1 = p.M1 + p.N
	p.Did(s100p3)
	p.Did(s100p4)
	for p.I = 1; p.I <= p.M1; p.I++ {
		if err := p.ReadRow(format3, p.I, p.N1); err != nil {
			return err
		}
		p.Did(s2)
	}
	p.Did(s2p1)
	for p.I = 1; p.I <= p.M1; p.I++ {
		p.IXROW[p.I] = p.I
		p.Did(s4)
	}
	p.Did(s4p1)
	for p.J = 1; p.J <= p.N; p.J++ {
		p.IXCOL[p.J] = p.M1 + p.J
		p.Did(s5)
	}
	p.Type(s5p1, format6, formats.Int(p.NPROB), formats.Int(p.M), formats.Int(p.N))
	p.ITER = 0
	p.Did(s5p2)
	return nil
}

// The heading ends in a stray X unless N is a multiple of 4: section-5.out, four-columns.out.
func (p *program) typeTable() {
	p.Type(s10, format11, formats.Int(p.ITER))
	p.Type(s10p1, format12, builtin.Integers(p.IXCOL[1:p.N+1])...)
	p.Did(s10p2)
	list := make([]formats.Value, 0, p.N1+1)
	for p.I = 1; p.I <= p.M1; p.I++ {
		p.Type(s13, format14, builtin.LabelledRow(list, p.IXROW[p.I], p.A[p.I][1:p.N1+1])...)
	}
}

// Nothing looks at the constants' signs: infeasible-start.out.
func (p *program) chooseColumn() int {
	p.E = one
	p.Did(s13p1)
	p.Did(s13p2)
	for p.J = 1; p.J <= p.N; p.J++ {
		if p.If(s13p3, p.Sub(p.A[1][p.J], p.E)).To(20, 21, 21) == 20 {
			p.E = p.A[1][p.J]
			p.Did(s20)
			p.JP = p.J
			p.Did(s20p1)
		}
		p.Did(s21)
	}
	return p.If(s21p1, p.E).To(22, 42, 44)
}

func (p *program) chooseRow() int {
	p.Type(s22, format23, formats.Int(p.JP))
	p.Q = noLimit
	p.Did(s22p1)
	p.Did(s22p2)
	for p.I = 2; p.I <= p.M1; p.I++ {
		element, constant := p.A[p.I][p.JP], p.A[p.I][p.N1]
		if p.If(s22p3, element).To(24, 26, 26) == 24 &&
			p.If(s24, p.Add(p.Q, p.Div(constant, element))).To(26, 26, 25) == 25 {
			p.Q = p.Div(constant.Neg(), element)
			p.Did(s25)
			p.IP = p.I
			p.Did(s25p1)
		}
		p.Did(s26)
	}
	return p.If(s26p1, p.Sub(p.Q, noLimit)).To(27, 40, 40)
}

func (p *program) pivot() {
	pivotRow := p.A[p.IP]
	p.PIVINV = p.Div(one, pivotRow[p.JP])
	p.Did(s30)
	pivotRow[p.JP] = decimal.Number{}
	p.Did(s30p1)
	p.Did(s30p2)
	for p.J = 1; p.J <= p.N1; p.J++ {
		p.C = p.Mul(pivotRow[p.J].Neg(), p.PIVINV)
		p.Did(s30p3)
		pivotRow[p.J] = p.C
		p.Did(s30p4)
		p.Did(s30p5)
		for p.I = 1; p.I <= p.M1; p.I++ {
			was := p.A[p.I][p.J]
			p.A[p.I][p.J] = p.Add(was, p.Mul(p.C, p.A[p.I][p.JP]))
			p.Changed(s30p6, was)
			p.Did(s31)
		}
	}
	p.Did(s31p1)
	for p.I = 1; p.I <= p.M1; p.I++ {
		was := p.A[p.I][p.JP]
		p.A[p.I][p.JP] = p.Mul(was, p.PIVINV)
		p.Changed(s32, was)
	}
	pivotRow[p.JP] = p.PIVINV
	p.Did(s32p1)
	p.IXR = p.IXROW[p.IP]
	p.Did(s32p2)
	p.IXROW[p.IP] = p.IXCOL[p.JP]
	p.Did(s32p3)
	p.IXCOL[p.JP] = p.IXR
	p.Did(s32p4)
	p.ITER++
	p.Did(s32p5)
	p.Did(s32p6)
}

func (p *program) typeEnding(statement int) {
	switch statement {
	case 40:
		p.outcome = emulator.Unbounded
		p.Type(s40, format41, formats.Int(p.ITER))
		p.IX = p.IXCOL[p.JP]
		p.Did(s40p1)
		p.Type(s40p2, format46, formats.Int(p.IX))
		p.Did(s40p3)
	case 42:
		p.Type(s42, format43, formats.Int(p.ITER))
		p.Did(s42p1)
	case 44:
		p.Type(s44, format45, formats.Int(p.ITER))
		p.Did(s44p1)
	}
}

func (p *program) typeVariables() {
	p.Did(s47)
	for p.I = 1; p.I <= p.M1; p.I++ {
		p.IX = p.IXROW[p.I]
		p.Did(s47p1)
		p.X[p.IX] = p.A[p.I][p.N1]
		p.Did(s48)
	}
	p.Did(s48p1)
	for p.J = 1; p.J <= p.N; p.J++ {
		p.IX = p.IXCOL[p.J]
		p.Did(s48p2)
		p.X[p.IX] = decimal.Number{}
		p.Did(s49)
	}
	p.Did(s49p1)
	for p.I = 1; p.I <= p.MN1; p.I++ {
		p.Type(s50, format51, formats.Int(p.I), formats.Real(p.X[p.I]))
	}
	p.Did(s50p1)
}
