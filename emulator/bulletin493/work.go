package bulletin493

import "github.com/lp68/lp68/emulator/internal/builtin"

// work tells the clock of the subscripts and the integer arithmetic in the listing's statements.
func work() map[builtin.Line]builtin.Work {
	return map[builtin.Line]builtin.Work{
		s1:    {Subscripts: 2, InLoop: true},
		s1p1:  {Subscripts: 1, InLoop: true},
		s1p2:  {Subscripts: 1, InLoop: true},
		s1p3:  {Subscripts: 1, InLoop: true},
		s2:    {Subscripts: 2, InLoop: true},
		s2p1:  {IntegerAdds: 1},
		s2p2:  {IntegerAdds: 1},
		s3p1:  {Subscripts: 2},
		s5p3:  {Subscripts: 2},
		s6:    {Subscripts: 2},
		s7:    {Subscripts: 4},
		s8:    {Subscripts: 4},
		s11p2: {Subscripts: 2},
		s12:   {Subscripts: 2},
		s13:   {Subscripts: 2},
		s15p2: {Subscripts: 2},
		s16:   {Subscripts: 4},
		s17:   {Subscripts: 4},
		s20:   {Subscripts: 1},
		s20p1: {Subscripts: 2},
		s20p2: {Subscripts: 1},
		s20p4: {IntegerAdds: 1},
		s21p1: {IntegerAdds: 1},
		s22:   {Subscripts: 10},
		s23p2: {IntegerAdds: 1},
		s24:   {Subscripts: 6},
		s25p2: {IntegerAdds: 1},
		s26:   {Subscripts: 6},
		s27p1: {Subscripts: 4},
		s27p2: {Subscripts: 4},
		s96:   {Subscripts: 3},
		s97:   {Subscripts: 3},
	}
}
