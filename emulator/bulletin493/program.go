// Package bulletin493 is the FORTRAN II program in Appendix A of Station
// Bulletin 493 (B. B. Foster and R. R. Weyrick, New Hampshire Agricultural
// Experiment Station, 1968), which maximizes by a modified simplex method.
//
// The source follows the listing from top to bottom, under its variable names
// and statement numbers: s7 is statement 7, and s8p1 the unnumbered one after 8.
package bulletin493

import (
	"context"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/internal/builtin"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
)

// Dimension returns the size of the array as published.
func Dimension() emulator.Dimension { return emulator.Dimension{Rows: 14, Columns: 14} }

var (
	format30 = formats.MustParse("(16I5)")
	format40 = formats.MustParse("(1H ,39H NO SOLUTION, CONTRADICTING CONSTRAINTS///)")
	format50 = formats.MustParse("(1H ,32H NO SOLUTION, INFINITE OBJECTIVE///)")
	format60 = formats.MustParse("(1H ,I5,7F10.4)")
	format70 = formats.MustParse("(1H ,10X,2I10,5X,F10.4)")
	format80 = formats.MustParse("(1H0,5X,7I10)")
	format90 = formats.MustParse("(8F10.4)")

	one        = decimal.New(1, 0)
	eightNines = decimal.New(99999999, 0)
)

type program struct {
	builtin.Runtime
	KR, KC                                       []int
	M, N, I, J, MI, NI, KROW, KCOL, KEEP, II, JJ int
	Q, QT                                        decimal.Number

	rectangles decimal.Rectangles
	outcome    emulator.Outcome
}

// Run reads one deck from the machine's hopper and prints its solution. Cards
// after the deck stay in the hopper. NO SOLUTION is an outcome, not an error.
func Run(ctx context.Context, m *emulator.Machine) (emulator.Result, error) {
	p := &program{outcome: emulator.Optimal}
	if err := p.Load(ctx, m, Dimension(), Storage); err != nil {
		return emulator.Result{}, err
	}
	p.KR, p.KC = make([]int, p.Dimension().Rows+1), make([]int, p.Dimension().Columns+1)
	p.Watch(Listing, p.symbols, work)
	if err := p.readProblem(); err != nil {
		return p.Finish("", decimal.Number{}, err)
	}
	p.Start()
	p.printProblem()
	err := p.solve()
	return p.Finish(p.outcome, p.A[p.M][p.N], err)
}

// solve follows the jumps between the parts of the listing, each of which returns where to go next.
func (p *program) solve() error {
	for next := 3; ; {
		switch next {
		case 3:
			next = p.findNegativeResource()
		case 5:
			next = p.chooseRestoringPivot()
		case 11:
			next = p.chooseColumn()
		case 15:
			next = p.chooseRow()
		case 20:
			if !p.MayPivot() {
				p.outcome = emulator.Endless
				return nil
			}
			element := p.A[p.KROW][p.KCOL]
			next = p.pivot()
			if err := p.Pivoted(p.KROW, p.KCOL, element, p.A[p.M][p.N]); err != nil {
				return err
			}
		case 95:
			p.printSolution()
			return nil
		}
	}
}

func (p *program) readProblem() error {
	var sizes [2]int
	if err := p.ReadIntegers(format30, sizes[:], "M and N"); err != nil {
		return err
	}
	p.M, p.N = sizes[0], sizes[1]
	if err := p.Use(p.M, p.N, p.KR, p.KC); err != nil {
		return err
	}
	p.Did(s0p1)
	p.Did(s0p2)
	for p.I = 1; p.I <= p.M; p.I++ {
		if err := p.ReadRow(format90, p.I, p.N); err != nil {
			return err
		}
		p.Did(s1)
	}
	if err := p.ReadIntegers(format30, p.KR[1:p.M+1], "the row labels"); err != nil {
		return err
	}
	p.Did(s1p1)
	if err := p.ReadIntegers(format30, p.KC[1:p.N+1], "the column labels"); err != nil {
		return err
	}
	p.Did(s1p2)
	return nil
}

// FORMAT 60 starts over after seven values, so the eighth meets its I5: wide-8.out.
func (p *program) printProblem() {
	p.Print(s1p3, format80, nil, builtin.Integers(p.KC[1:p.N+1])...)
	p.Did(s1p4)
	list := make([]formats.Value, 0, p.N+1)
	for p.I = 1; p.I <= p.M; p.I++ {
		p.Print(s2, format60, p.element, builtin.LabelledRow(list, p.KR[p.I], p.A[p.I][1:p.N+1])...)
	}
	p.MI = p.M - 1
	p.Did(s2p1)
	p.NI = p.N - 1
	p.Did(s2p2)
}

// There is no tolerance: -.0000001 counts (roundoff-false-contradiction.out).
func (p *program) findNegativeResource() int {
	p.Did(s3)
	for p.I = 1; p.I <= builtin.Limit(p.MI); p.I++ {
		if p.If(s3p1, p.A[p.I][p.N]).To(5, 4, 4) == 5 {
			return 5
		}
		p.Did(s4)
	}
	p.Did(s4p1)
	return 11
}

// The bulletin's text gives up at the first negative row without a positive
// element; the program only when no negative row has one.
func (p *program) chooseRestoringPivot() int {
	p.Q = decimal.Number{}
	p.Did(s5)
	p.Did(s5p1)
	for p.J = 1; p.J <= builtin.Limit(p.NI); p.J++ {
		p.Did(s5p2)
		for p.I = 1; p.I <= builtin.Limit(p.MI); p.I++ {
			row := p.A[p.I]
			if !p.Watched() && row[p.N].Sign() >= 0 {
				continue // whichever way the next IF goes, the one at 6 leads to 9; only a watcher could tell
			}
			if p.If(s5p3, row[p.J]).To(9, 9, 6) == 6 &&
				p.If(s6, row[p.N]).To(7, 9, 9) == 7 &&
				p.IfDifference(s7, p.Q, p.Div(row[p.N], row[p.J])).To(9, 9, 8) == 8 {
				p.Q = p.Div(row[p.N], row[p.J])
				p.Did(s8)
				p.KROW = p.I
				p.Did(s8p1)
				p.KCOL = p.J
				p.Did(s8p2)
			}
			p.Did(s9)
		}
		if p.If(s9p1, p.Q).To(20, 10, 20) == 20 {
			return 20
		}
		p.Did(s10)
	}
	p.outcome = emulator.Infeasible
	p.Print(s10p1, format40, nil)
	p.Did(s10p2)
	return 95
}

func (p *program) chooseColumn() int {
	p.QT = decimal.Number{}
	p.Did(s11)
	p.Did(s11p1)
	for p.J = 1; p.J <= builtin.Limit(p.NI); p.J++ {
		gain := p.A[p.M][p.J]
		if p.If(s11p2, gain).To(14, 14, 12) == 12 &&
			p.IfDifference(s12, p.QT, gain).To(13, 14, 14) == 13 {
			p.QT = gain
			p.Did(s13)
			p.KCOL = p.J
			p.Did(s13p1)
		}
		p.Did(s14)
	}
	return p.If(s14p1, p.QT).To(95, 95, 15)
}

// A true quotient at or beyond the starting Q is taken for none: sentinel-false-infinite.out.
func (p *program) chooseRow() int {
	p.Q = eightNines.Neg()
	p.Did(s15)
	p.Did(s15p1)
	for p.I = 1; p.I <= builtin.Limit(p.MI); p.I++ {
		element, resource := p.A[p.I][p.KCOL], p.A[p.I][p.N]
		if p.If(s15p2, element).To(16, 18, 18) == 16 &&
			p.IfDifference(s16, p.Q, p.Div(resource, element)).To(17, 18, 18) == 17 {
			p.Q = p.Div(resource, element)
			p.Did(s17)
			p.KROW = p.I
			p.Did(s17p1)
		}
		p.Did(s18)
	}
	if p.If(s18p1, p.Add(p.Q, eightNines)).To(20, 19, 20) == 20 {
		return 20
	}
	p.outcome = emulator.Unbounded
	p.Print(s19, format50, nil)
	p.Did(s19p1)
	return 95
}

func (p *program) pivot() int {
	p.KEEP = p.KR[p.KROW]
	p.Did(s20)
	p.KR[p.KROW] = p.KC[p.KCOL]
	p.Did(s20p1)
	p.KC[p.KCOL] = p.KEEP
	p.Did(s20p2)

	pivotRow := p.A[p.KROW][:p.N+1]
	pivot := pivotRow[p.KCOL]
	p.rectangles.Prepare(pivotRow[1:], p.KCOL-1)
	p.Did(s20p3)
	for p.II = 1; p.II <= p.M; p.II++ {
		if p.IfInteger(s20p4, p.II-p.KROW).To(21, 23, 21) == 21 {
			p.rectangleRule(p.A[p.II])
		} else {
			// This jump lands on the end of the inner loop too, and falls out of it
			// only because JJ is above N. If the first pivot is in row 1, nothing has
			// set JJ yet; every recording, as wide-8.out, found a harmless leftover.
			p.Did(s23)
		}
	}

	p.Did(s23p1)
	for p.II = 1; p.II <= p.M; p.II++ {
		if p.IfInteger(s23p2, p.II-p.KROW).To(24, 25, 24) == 24 {
			element := &p.A[p.II][p.KCOL]
			was := *element
			*element = p.Div(was, pivot)
			p.Changed(s24, was)
		}
		p.Did(s25)
	}

	p.Did(s25p1)
	for p.JJ = 1; p.JJ <= p.N; p.JJ++ {
		if p.IfInteger(s25p2, p.JJ-p.KCOL).To(26, 27, 26) == 26 {
			was := pivotRow[p.JJ]
			pivotRow[p.JJ] = p.Div(p.TimesMinusOne(was), pivot)
			p.Changed(s26, was)
		}
		p.Did(s27)
	}

	pivotRow[p.KCOL] = p.Div(one, pivot)
	p.Changed(s27p1, pivot)
	p.Print(s27p2, format70, p.objective,
		formats.Int(p.KR[p.KROW]), formats.Int(p.KC[p.KCOL]), formats.Real(p.A[p.M][p.N]))
	p.Did(s27p3)
	return 3
}

// rectangleRule is statements 21 to 23 for one row. No result of statement 22 enters
// another in its row, so unless somebody watches, the whole row is worked out at once.
func (p *program) rectangleRule(row []decimal.Number) {
	if !p.Watched() {
		p.Report(p.rectangles.Apply(row[1 : p.N+1]))
		return
	}
	pivotRow := p.A[p.KROW]
	p.Did(s21)
	for p.JJ = 1; p.JJ <= p.N; p.JJ++ {
		if p.IfInteger(s21p1, p.JJ-p.KCOL).To(22, 23, 22) == 22 {
			was := row[p.JJ]
			row[p.JJ] = p.Sub(was, p.Div(p.Mul(pivotRow[p.JJ], row[p.KCOL]), pivotRow[p.KCOL]))
			p.Changed(s22, was)
		}
		p.Did(s23)
	}
}

// This is printed after NO SOLUTION too: no-solution-infinite.out.
func (p *program) printSolution() {
	p.Did(s95)
	for p.I = 1; p.I <= p.M; p.I++ {
		p.Print(s96, format60, p.level, formats.Int(p.KR[p.I]), formats.Real(p.A[p.I][p.N]))
	}
	p.Did(s96p1)
	for p.J = 1; p.J <= builtin.Limit(p.NI); p.J++ {
		p.Print(s97, format60, p.price, formats.Int(p.KC[p.J]), formats.Real(p.A[p.M][p.J]))
	}
	p.Did(s97p1)
}
