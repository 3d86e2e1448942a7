package memo484

import (
	"github.com/lp68/lp68/emulator/internal/builtin"
	"github.com/lp68/lp68/formats/decimal"
)

func (p *program) symbols() builtin.Symbols {
	return builtin.Symbols{
		Integers: map[string]*int{
			"M": &p.M, "N": &p.N, "NPROB": &p.NPROB, "M1": &p.M1, "N1": &p.N1, "MN1": &p.MN1,
			"I": &p.I, "J": &p.J, "ITER": &p.ITER, "JP": &p.JP, "IP": &p.IP, "IXR": &p.IXR, "IX": &p.IX,
		},
		Reals:         map[string]*decimal.Number{"E": &p.E, "Q": &p.Q, "PIVINV": &p.PIVINV, "C": &p.C},
		IntegerArrays: map[string][]int{"IXROW": p.IXROW, "IXCOL": p.IXCOL},
		RealArrays:    map[string][]decimal.Number{"X": p.X},
	}
}
