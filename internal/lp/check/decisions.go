package check

import (
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/exact"
)

// A decision is wrong only if it rests on a wrong sign, or on two quotients in the wrong order.
// Any column that gains will do, so choosing another than the steepest is no mistake.

// judgePivot returns what is untrue in the choice of a pivot, or nil.
func (f *follower) judgePivot(row, column int) *Cause {
	last := f.truth.Last()
	restoring := f.statements.Restore != 0 && f.machine[row][last].Sign() < 0
	if restoring && f.truth.Sign(row, last) >= 0 {
		return f.mistook(FalseNegative, f.statements.Restore, cell{row, last}, "for a negative resource")
	}
	if !restoring {
		cause := f.judgeColumn(column)
		if cause != nil {
			return cause
		}
	}
	if f.truth.Sign(row, column) != f.machine[row][column].Sign() {
		cause := f.pivotOnResidue(row, column)
		return &cause
	}
	for i := range f.truth.Bottom() {
		if !restoring && f.truth.Sign(i, column) < 0 && f.truth.CompareQuotients(i, row, column) < 0 {
			return f.wrongRow(row, i, column)
		}
	}
	return nil
}

// judgeColumn looks at the belief that no resource is negative and, unless column is -1, that the column gains.
func (f *follower) judgeColumn(column int) *Cause {
	row := f.truth.NegativeRow()
	if row >= 0 && f.statements.Feasible != 0 {
		return f.mistook(MissedSign, f.statements.Feasible, cell{row, f.truth.Last()},
			"for a resource that is not negative")
	}
	if column >= 0 && f.truth.Sign(f.truth.Bottom(), column) <= 0 {
		return f.mistook(FalseGain, f.statements.Gain, cell{f.truth.Bottom(), column}, "for a gain")
	}
	return nil
}

// judgeEnding explains a wrong run all of whose pivots were sound.
func (f *follower) judgeEnding() Cause {
	var cause *Cause
	switch f.Run.Outcome {
	case emulator.Endless:
		return f.cutShort()
	case emulator.Infeasible:
		cause = f.judgeContradiction()
	case emulator.Unbounded:
		cause = f.judgeInfinity()
	default:
		cause = f.judgeColumn(-1)
		j := f.truth.PositiveColumn(f.truth.Bottom())
		if cause == nil && j >= 0 {
			cause = f.mistook(MissedSign, f.statements.Gain, cell{f.truth.Bottom(), j}, "for no gain")
		}
	}
	if cause == nil {
		return f.lostDigits()
	}
	return *cause
}

func (f *follower) judgeContradiction() *Cause {
	last := f.truth.Last()
	for i := range f.truth.Bottom() {
		if f.machine[i][last].Sign() >= 0 {
			continue
		}
		if f.truth.Sign(i, last) >= 0 {
			return f.mistook(FalseNegative, f.statements.Feasible, cell{i, last},
				"for a negative resource that no pivot could remove")
		}
		j := f.truth.PositiveColumn(i)
		if j >= 0 {
			return f.mistook(MissedSign, f.statements.Restore, cell{i, j}, "for no possible pivot")
		}
	}
	return nil
}

func (f *follower) judgeInfinity() *Cause {
	gains, column := f.machine[f.truth.Bottom()], 0
	for j := range f.truth.Last() {
		if exact.Of(gains[j]).Cmp(exact.Of(gains[column])) > 0 {
			column = j
		}
	}
	cause := f.judgeColumn(column)
	if cause != nil {
		return cause
	}
	for i := range f.truth.Bottom() {
		switch {
		case f.truth.Sign(i, column) >= 0:
		case f.machine[i][column].Sign() < 0:
			return f.beyondBound(i, column)
		default:
			return f.mistook(MissedSign, f.statements.Ratio, cell{i, column}, "for an element that sets no limit")
		}
	}
	return nil
}
