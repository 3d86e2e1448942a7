package memo484

import "github.com/lp68/lp68/emulator/internal/builtin"

// work tells the clock of the subscripts and the integer arithmetic in the listing's statements.
func work() map[builtin.Line]builtin.Work {
	return map[builtin.Line]builtin.Work{
		s100p1: {IntegerAdds: 1},
		s100p2: {IntegerAdds: 1},
		s100p3: {IntegerAdds: 1},
		s2:     {Subscripts: 2, InLoop: true},
		s4:     {Subscripts: 1},
		s5:     {Subscripts: 1, IntegerAdds: 1},
		s10p1:  {Subscripts: 1, InLoop: true},
		s13:    {Subscripts: 2, InLoop: true},
		s13p3:  {Subscripts: 1},
		s20:    {Subscripts: 1},
		s22p3:  {Subscripts: 2},
		s24:    {Subscripts: 4},
		s25:    {Subscripts: 4},
		s30:    {Subscripts: 2},
		s30p1:  {Subscripts: 2},
		s30p3:  {Subscripts: 2},
		s30p4:  {Subscripts: 2},
		s30p6:  {Subscripts: 6},
		s32:    {Subscripts: 4},
		s32p1:  {Subscripts: 2},
		s32p2:  {Subscripts: 1},
		s32p3:  {Subscripts: 2},
		s32p4:  {Subscripts: 1},
		s32p5:  {IntegerAdds: 1},
		s40p1:  {Subscripts: 1},
		s47p1:  {Subscripts: 1},
		s48:    {Subscripts: 3},
		s48p2:  {Subscripts: 1},
		s49:    {Subscripts: 1},
		s50:    {Subscripts: 1},
	}
}
