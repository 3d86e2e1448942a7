package bulletin493

import (
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/internal/builtin"
	"github.com/lp68/lp68/formats/decimal"
)

func (p *program) symbols() builtin.Symbols {
	return builtin.Symbols{
		Integers: map[string]*int{
			"M": &p.M, "N": &p.N, "I": &p.I, "J": &p.J, "MI": &p.MI, "NI": &p.NI,
			"KROW": &p.KROW, "KCOL": &p.KCOL, "KEEP": &p.KEEP, "II": &p.II, "JJ": &p.JJ,
		},
		Reals:         map[string]*decimal.Number{"Q": &p.Q, "QT": &p.QT},
		IntegerArrays: map[string][]int{"KR": p.KR, "KC": p.KC},
	}
}

// These say whose value each PRINT holds, for when one is too wide for the paper.

func (p *program) element(item int) emulator.Subject {
	return emulator.Subject{Role: emulator.Element, RowLabel: p.KR[p.I], ColumnLabel: p.KC[item]}
}

func (p *program) objective(int) emulator.Subject {
	return emulator.Subject{Role: emulator.Objective, RowLabel: p.KR[p.M]}
}

func (p *program) level(int) emulator.Subject {
	if p.I == p.M {
		return emulator.Subject{Role: emulator.Final, RowLabel: p.KR[p.M]}
	}
	return emulator.Subject{Role: emulator.Level, RowLabel: p.KR[p.I]}
}

func (p *program) price(int) emulator.Subject {
	return emulator.Subject{Role: emulator.Price, ColumnLabel: p.KC[p.J]}
}
