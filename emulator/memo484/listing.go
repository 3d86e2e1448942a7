package memo484

import (
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/internal/builtin"
)

// Listing describes the program's executable statements, in their order.
func Listing() []emulator.Statement {
	stmt := builtin.Stmt
	return builtin.Listing([]builtin.Entry{
		s100: stmt(100, emulator.Read, "read the sizes",
			"Read the sizes of problem {NPROB}: M = {M} constraints and N = {N} activities.").
			Begins("Read the problem"),
		s100p1: stmt(0, emulator.Assign, "count all rows", "With the objective there are M1 = {M1} rows."),
		s100p2: stmt(0, emulator.Assign, "count all columns", "With the constants there are N1 = {N1} columns."),
		s100p3: stmt(0, emulator.Assign, "count variables", "Rows and activities together make MN1 = {MN1} variables."),
		s100p4: stmt(0, emulator.Do, "each row", "Take each of the {M1} rows in turn.", 2),
		s2:     stmt(2, emulator.Read, "read the row", "Read row {I} of the table."),
		s2p1:   stmt(0, emulator.Do, "each row", "Number the rows.", 4),
		s4:     stmt(4, emulator.Assign, "number the row", "Row {I} stands for the variable X{IXROW(I)}."),
		s4p1:   stmt(0, emulator.Do, "each column", "Number the columns.", 5),
		s5:     stmt(5, emulator.Assign, "number the column", "Column {J} stands for the variable X{IXCOL(J)}."),
		s5p1:   stmt(0, emulator.Print, "type the title", "Type the problem's number and sizes."),
		s5p2:   stmt(0, emulator.Assign, "start counting", "No step has been taken yet: ITER = {ITER}."),

		s10: stmt(10, emulator.Print, "type the count", "Type that this is table {ITER}.").
			Begins("Type the table"),
		s10p1: stmt(0, emulator.Print, "type the heading", "Type the columns' variables as a heading."),
		s10p2: stmt(0, emulator.Do, "each row", "Take each of the {M1} rows in turn.", 13),
		s13:   stmt(13, emulator.Print, "type the row", "Type row {I}, which is X{IXROW(I)}."),

		s13p1: stmt(0, emulator.Assign, "start at one", "Start the search for the lowest cost at E = {E}.").
			Begins("Choose the pivot column"),
		s13p2: stmt(0, emulator.Do, "each column", "Look along the top row.", 21),
		s13p3: stmt(0, emulator.If, "the cost less E",
			"Take E = {E} from the cost {A(1,J)} of column {J}. Is the cost the lower?", 20, 21, 21),
		s20:   stmt(20, emulator.Assign, "keep the cost", "Keep the cost {A(1,J)} in E."),
		s20p1: stmt(0, emulator.Assign, "mark the column", "Mark its column: JP = {JP}."),
		s21:   stmt(21, emulator.Continue, "next column", "Column {J} is done."),
		s21p1: stmt(0, emulator.If, "sign of the lowest",
			"The lowest cost is E = {E}. Is it negative, so that the objective can fall?", 22, 42, 44),
		s22: stmt(22, emulator.Print, "type the column", "Type that the pivot column is {JP}."),

		s22p1: stmt(0, emulator.Assign, "start far out", "Start with Q = {Q}, which stands for no limit.").
			Begins("Choose the pivot row"),
		s22p2: stmt(0, emulator.Do, "each constraint", "Go down column {JP} for the variable that reaches zero first.",
			26),
		s22p3: stmt(0, emulator.If, "sign of the element", "The element in row {I} is {A(I,JP)}. Is it negative?",
			24, 26, 26),
		s24: stmt(24, emulator.If, "Q plus the quotient",
			"Add the quotient {A(I,N1)} / {A(I,JP)} to Q = {Q}. Is this row's limit the smaller?", 26, 26, 25),
		s25:   stmt(25, emulator.Assign, "keep the limit", "Keep the limit -({A(I,N1)}) / {A(I,JP)}: Q = {Q}."),
		s25p1: stmt(0, emulator.Assign, "mark the row", "Mark its row: IP = {IP}."),
		s26:   stmt(26, emulator.Continue, "next row", "Row {I} is done."),
		s26p1: stmt(0, emulator.If, "has Q moved?", "Q is {Q}. Has it fallen from its starting value?", 27, 40, 40),
		s27:   stmt(27, emulator.Print, "type the row", "Type that the pivot row is {IP}."),

		s30: stmt(30, emulator.Assign, "invert the pivot",
			"The pivot is {A(IP,JP)}, and its reciprocal PIVINV = {PIVINV}.").
			Begins("Pivot"),
		s30p1: stmt(0, emulator.Assign, "clear the pivot",
			"Put {A(IP,JP)} in the pivot's place, so that the loops need not step round it."),
		s30p2: stmt(0, emulator.Do, "each column", "Rewrite the table, column by column.", 31),
		s30p3: stmt(0, emulator.Assign, "find the factor",
			"The factor for column {J} is C = {C}: that is -({A(IP,J)}) × {PIVINV}."),
		s30p4: stmt(0, emulator.Assign, "store the factor", "Column {J} of the pivot row becomes {A(IP,J)}."),
		s30p5: stmt(0, emulator.Do, "each row", "Go down column {J}.", 31),
		s30p6: stmt(0, emulator.Assign, "add the multiple",
			"Row {I}, column {J} becomes {A(I,J)}: that is {was} + {C} × {A(I,JP)}."),
		s31:   stmt(31, emulator.Continue, "next element", "Both loops end here: go on to the next element."),
		s31p1: stmt(0, emulator.Do, "each row", "Scale the pivot column.", 32),
		s32: stmt(32, emulator.Assign, "scale the element",
			"Row {I} of the pivot column becomes {A(I,JP)}: that is {was} × {PIVINV}."),
		s32p1: stmt(0, emulator.Assign, "restore the pivot", "The pivot becomes its reciprocal, {A(IP,JP)}."),
		s32p2: stmt(0, emulator.Assign, "set a number aside", "Set the row's variable aside: IXR = {IXR}."),
		s32p3: stmt(0, emulator.Assign, "number the row", "Row {IP} now stands for X{IXROW(IP)}."),
		s32p4: stmt(0, emulator.Assign, "number the column", "Column {JP} now stands for X{IXCOL(JP)}."),
		s32p5: stmt(0, emulator.Assign, "count the step", "Count the step: ITER = {ITER}."),
		s32p6: stmt(0, emulator.GoTo, "type the new table", "Go back to type the new table.", 10),

		s40: stmt(40, emulator.Print, "type unbound", "No row set a limit: type that the solution is unbound.").
			Begins("Type the ending"),
		s40p1: stmt(0, emulator.Assign, "find the variable", "The pivot column stands for the variable IX = {IX}."),
		s40p2: stmt(0, emulator.Print, "type infinity", "Type that X{IX} can grow without end."),
		s40p3: stmt(0, emulator.GoTo, "list the variables", "Go on to list the variables.", 47),
		s42: stmt(42, emulator.Print, "type non-unique",
			"The lowest cost is zero: type that the optimum is one of many."),
		s42p1: stmt(0, emulator.GoTo, "list the variables", "Go on to list the variables.", 47),
		s44:   stmt(44, emulator.Print, "type optimal", "Every cost is positive: type that this is the optimum."),
		s44p1: stmt(0, emulator.GoTo, "list the variables", "Go on to list the variables.", 47),

		s47: stmt(47, emulator.Do, "each row", "Collect the variables that the rows stand for.", 48).
			Begins("Type the variables"),
		s47p1: stmt(0, emulator.Assign, "find the variable", "Row {I} stands for the variable IX = {IX}."),
		s48:   stmt(48, emulator.Assign, "take its constant", "X{IX} has the row's constant, {A(I,N1)}."),
		s48p1: stmt(0, emulator.Do, "each column", "Collect the variables that the columns stand for.", 49),
		s48p2: stmt(0, emulator.Assign, "find the variable", "Column {J} stands for the variable IX = {IX}."),
		s49:   stmt(49, emulator.Assign, "set it to zero", "X{IX} is {X(IX)}."),
		s49p1: stmt(0, emulator.Do, "each variable", "Take each of the {MN1} variables in turn.", 50),
		s50:   stmt(50, emulator.Print, "type its value", "Type X{I} = {X(I)}."),
		s50p1: stmt(0, emulator.GoTo, "next problem", "Go back for another problem; the run ends when the cards do.",
			100),
	})
}

const (
	s100 builtin.Line = iota
	s100p1
	s100p2
	s100p3
	s100p4
	s2
	s2p1
	s4
	s4p1
	s5
	s5p1
	s5p2
	s10
	s10p1
	s10p2
	s13
	s13p1
	s13p2
	s13p3
	s20
	s20p1
	s21
	s21p1
	s22
	s22p1
	s22p2
	s22p3
	s24
	s25
	s25p1
	s26
	s26p1
	s27
	s30
	s30p1
	s30p2
	s30p3
	s30p4
	s30p5
	s30p6
	s31
	s31p1
	s32
	s32p1
	s32p2
	s32p3
	s32p4
	s32p5
	s32p6
	s40
	s40p1
	s40p2
	s40p3
	s42
	s42p1
	s44
	s44p1
	s47
	s47p1
	s48
	s48p1
	s48p2
	s49
	s49p1
	s50
	s50p1
)
