package exact

import (
	"errors"
	"math/big"
	"slices"

	"github.com/lp68/lp68/emulator"
)

// Prove checks a solution by plain sums over the problem, without any tableau.
func (s *Solution) Prove(p *Problem) error {
	n, bottom := p.Activities(), p.Constraints()
	if s.Outcome != emulator.Infeasible && !p.keepsRows(s.Levels, big.NewRat(1, 1)) {
		return errors.New("the levels are not feasible")
	}
	if s.Outcome == emulator.Unbounded {
		if !p.keepsRows(s.Ray, new(big.Rat)) || dot(p.A[bottom], s.Ray[:n]).Sign() <= 0 {
			return errors.New("the ray leaves the feasible region, or gains nothing")
		}
		return nil
	}
	// A sum of rows with no positive element can never exceed its constant.
	objectiveWeight := new(big.Rat)
	if s.Outcome == emulator.Optimal {
		objectiveWeight.SetInt64(1)
	}
	sum := p.Combine(append(slices.Clip(s.Prices[n:]), objectiveWeight))
	switch {
	case slices.ContainsFunc(s.Prices, isNegative) || slices.ContainsFunc(sum[:n], isPositive):
		return errors.New("the prices bound nothing")
	case s.Outcome == emulator.Infeasible && sum[n].Sign() >= 0:
		return errors.New("the combination of rows can hold")
	case s.Outcome == emulator.Optimal && sum[n].Cmp(s.Objective) != 0:
		return errors.New("the prices do not give the objective")
	case s.Outcome == emulator.Optimal && p.Value(bottom, s.Levels[:n]).Cmp(s.Objective) != 0:
		return errors.New("the levels do not give the objective")
	}
	return nil
}

// keepsRows reports whether no value is negative, and each slack is what its
// row makes of the activities and of so many times its constant.
func (p *Problem) keepsRows(values []*big.Rat, constants *big.Rat) bool {
	n := p.Activities()
	point := append(slices.Clip(values[:n]), constants)
	for i, slack := range values[n:] {
		if dot(p.A[i], point).Cmp(slack) != 0 {
			return false
		}
	}
	return !slices.ContainsFunc(values, isNegative)
}

// Combine returns the sum of the first rows, each times its weight.
func (p *Problem) Combine(weights []*big.Rat) []*big.Rat {
	sum, column := make([]*big.Rat, len(p.A[0])), make([]*big.Rat, len(p.A))
	for j := range sum {
		for i := range p.A {
			column[i] = p.A[i][j]
		}
		sum[j] = dot(column, weights)
	}
	return sum
}

func isNegative(x *big.Rat) bool { return x.Sign() < 0 }

func isPositive(x *big.Rat) bool { return x.Sign() > 0 }
