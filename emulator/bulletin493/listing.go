package bulletin493

import (
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/internal/builtin"
)

// Listing describes the program's executable statements, in their order.
func Listing() []emulator.Statement {
	stmt := builtin.Stmt
	return builtin.Listing([]builtin.Entry{
		s0p1: stmt(0, emulator.Read, "read the sizes", "Read the sizes: M = {M} rows and N = {N} columns.").
			Begins("Read and print the problem"),
		s0p2: stmt(0, emulator.Do, "each row", "Take each of the {M} rows in turn.", 1),
		s1:   stmt(1, emulator.Read, "read the row", "Read row {I} of the matrix."),
		s1p1: stmt(0, emulator.Read, "read row labels", "Read the {M} row labels into KR."),
		s1p2: stmt(0, emulator.Read, "read column labels", "Read the {N} column labels into KC."),
		s1p3: stmt(0, emulator.Print, "print the heading", "Print the column labels as a heading."),
		s1p4: stmt(0, emulator.Do, "each row", "Take each of the {M} rows in turn.", 2),
		s2:   stmt(2, emulator.Print, "print the row", "Print row {I} after its label, {KR(I)}."),
		s2p1: stmt(0, emulator.Assign, "count constraints", "All rows but the objective are constraints: MI = {MI}."),
		s2p2: stmt(0, emulator.Assign, "count activities", "All columns but the constants are activities: NI = {NI}."),

		s3: stmt(3, emulator.Do, "each constraint", "Look down the last column for a negative resource.", 4).
			Begins("Is a resource negative?"),
		s3p1: stmt(0, emulator.If, "sign of the resource", "The resource in row {I} is {A(I,N)}. Is it negative?",
			5, 4, 4),
		s4: stmt(4, emulator.Continue, "next row", "Row {I} is in order."),
		s4p1: stmt(0, emulator.GoTo, "none is negative", "No resource is negative, so the objective can be improved.",
			11),

		s5: stmt(5, emulator.Assign, "no quotient yet", "No quotient has been found yet: Q = {Q}.").
			Begins("Remove a negative resource"),
		s5p1: stmt(0, emulator.Do, "each column", "Try the columns from the left, until one has a pivot.", 10),
		s5p2: stmt(0, emulator.Do, "each constraint", "Go down column {J}.", 9),
		s5p3: stmt(0, emulator.If, "sign of the element",
			"The element in row {I}, column {J} is {A(I,J)}. Is it positive, as this pivot must be?", 9, 9, 6),
		s6: stmt(6, emulator.If, "sign of the resource", "The resource in row {I} is {A(I,N)}. Is it negative?",
			7, 9, 9),
		s7: stmt(7, emulator.If, "Q less the quotient",
			"Take the quotient {A(I,N)} / {A(I,J)} from Q = {Q}. Is the quotient farther from zero?", 9, 9, 8),
		s8:   stmt(8, emulator.Assign, "keep the quotient", "Keep the quotient {A(I,N)} / {A(I,J)}: Q = {Q}."),
		s8p1: stmt(0, emulator.Assign, "mark the row", "Mark its row: KROW = {KROW}."),
		s8p2: stmt(0, emulator.Assign, "mark the column", "Mark its column: KCOL = {KCOL}."),
		s9:   stmt(9, emulator.Continue, "next row", "Row {I} of this column is done."),
		s9p1: stmt(0, emulator.If, "found a quotient?", "Q is {Q}. Did column {J} give a quotient?", 20, 10, 20),
		s10:  stmt(10, emulator.Continue, "next column", "Column {J} has no pivot."),
		s10p1: stmt(0, emulator.Print, "print contradiction",
			"No negative row has a positive element: print that the constraints contradict."),
		s10p2: stmt(0, emulator.GoTo, "give up", "Give up, and print what there is.", 95),

		s11: stmt(11, emulator.Assign, "no gain yet", "No gain has been found yet: QT = {QT}.").
			Begins("Choose the pivot column"),
		s11p1: stmt(0, emulator.Do, "each column", "Look along the bottom row for the largest gain.", 14),
		s11p2: stmt(0, emulator.If, "sign of the gain", "The bottom of column {J} is {A(M,J)}. Is it a gain?",
			14, 14, 12),
		s12: stmt(12, emulator.If, "QT less the gain",
			"Take the gain {A(M,J)} from QT = {QT}. Is the gain the larger?", 13, 14, 14),
		s13:   stmt(13, emulator.Assign, "keep the gain", "Keep the gain {A(M,J)} in QT."),
		s13p1: stmt(0, emulator.Assign, "mark the column", "Mark its column: KCOL = {KCOL}."),
		s14:   stmt(14, emulator.Continue, "next column", "Column {J} is done."),
		s14p1: stmt(0, emulator.If, "found a gain?",
			"The best gain is QT = {QT}. Is there any? If not, this is the optimum.", 95, 95, 15),

		s15: stmt(15, emulator.Assign, "start far out", "Start with Q = {Q}, which stands for no limit.").
			Begins("Choose the pivot row"),
		s15p1: stmt(0, emulator.Do, "each constraint", "Go down column {KCOL} for the resource that runs out first.",
			18),
		s15p2: stmt(0, emulator.If, "sign of the element",
			"The element in row {I} is {A(I,KCOL)}. Is it negative, so that it uses the resource up?", 16, 18, 18),
		s16: stmt(16, emulator.If, "Q less the quotient",
			"Take the quotient {A(I,N)} / {A(I,KCOL)} from Q = {Q}. Is the quotient nearer to zero?", 17, 18, 18),
		s17:   stmt(17, emulator.Assign, "keep the quotient", "Keep the quotient {A(I,N)} / {A(I,KCOL)}: Q = {Q}."),
		s17p1: stmt(0, emulator.Assign, "mark the row", "Mark its row: KROW = {KROW}."),
		s18:   stmt(18, emulator.Continue, "next row", "Row {I} is done."),
		s18p1: stmt(0, emulator.If, "has Q moved?",
			"Add 99999999 to Q = {Q}. Has Q moved from its starting value?", 20, 19, 20),
		s19: stmt(19, emulator.Print, "print infinite",
			"No resource set a limit: print that the objective is infinite."),
		s19p1: stmt(0, emulator.GoTo, "give up", "Give up, and print what there is.", 95),

		s20: stmt(20, emulator.Assign, "set a label aside",
			"The pivot is {A(KROW,KCOL)}, in row {KROW} and column {KCOL}. Set the row's label aside: KEEP = {KEEP}.").
			Begins("Pivot"),
		s20p1: stmt(0, emulator.Assign, "label the row", "Row {KROW} takes the column's label, {KR(KROW)}."),
		s20p2: stmt(0, emulator.Assign, "label the column", "Column {KCOL} takes the row's old label, {KC(KCOL)}."),
		s20p3: stmt(0, emulator.Do, "each row", "Apply the rectangle rule, row by row.", 23),
		s20p4: stmt(0, emulator.If, "the pivot row?", "Take KROW = {KROW} from II = {II}. Is this the pivot row?",
			21, 23, 21),
		s21: stmt(21, emulator.Do, "each column", "Go along row {II}.", 23),
		s21p1: stmt(0, emulator.If, "the pivot column?", "Take KCOL = {KCOL} from JJ = {JJ}. Is this the pivot column?",
			22, 23, 22),
		s22: stmt(22, emulator.Assign, "rectangle rule", "Row {II}, column {JJ} becomes {A(II,JJ)}: that is "+
			"{was} - ({A(KROW,JJ)} × {A(II,KCOL)}) / {A(KROW,KCOL)}."),
		s23:   stmt(23, emulator.Continue, "next element", "Both loops end here: go on to the next element."),
		s23p1: stmt(0, emulator.Do, "each row", "Divide the pivot column by the pivot.", 25),
		s23p2: stmt(0, emulator.If, "the pivot row?", "Take KROW = {KROW} from II = {II}. Is this the pivot itself?",
			24, 25, 24),
		s24: stmt(24, emulator.Assign, "divide by the pivot",
			"Row {II} of the pivot column becomes {A(II,KCOL)}: that is {was} / {A(KROW,KCOL)}."),
		s25:   stmt(25, emulator.Continue, "next row", "Row {II} of the pivot column is done."),
		s25p1: stmt(0, emulator.Do, "each column", "Divide the pivot row by the pivot, and change its signs.", 27),
		s25p2: stmt(0, emulator.If, "the pivot column?", "Take KCOL = {KCOL} from JJ = {JJ}. Is this the pivot itself?",
			26, 27, 26),
		s26: stmt(26, emulator.Assign, "divide, change sign",
			"Column {JJ} of the pivot row becomes {A(KROW,JJ)}: that is -({was}) / {A(KROW,KCOL)}."),
		s27:   stmt(27, emulator.Continue, "next column", "Column {JJ} of the pivot row is done."),
		s27p1: stmt(0, emulator.Assign, "invert the pivot", "The pivot becomes {A(KROW,KCOL)}: that is 1 / {was}."),
		s27p2: stmt(0, emulator.Print, "print the exchange",
			"Print that {KR(KROW)} came in and {KC(KCOL)} went out, with the objective at {A(M,N)}."),
		s27p3: stmt(0, emulator.GoTo, "ask again", "Go back to the first question.", 3),

		s95: stmt(95, emulator.Do, "each row", "Take each row of the last column.", 96).
			Begins("Print the solution"),
		s96:   stmt(96, emulator.Print, "print its level", "Print the label {KR(I)} and its level, {A(I,N)}."),
		s96p1: stmt(0, emulator.Do, "each column", "Take each column of the bottom row.", 97),
		s97:   stmt(97, emulator.Print, "print its price", "Print the label {KC(J)} and its shadow price, {A(M,J)}."),
		s97p1: stmt(0, emulator.End, "stop", "The program ends."),
	})
}

const (
	s0p1 builtin.Line = iota
	s0p2
	s1
	s1p1
	s1p2
	s1p3
	s1p4
	s2
	s2p1
	s2p2
	s3
	s3p1
	s4
	s4p1
	s5
	s5p1
	s5p2
	s5p3
	s6
	s7
	s8
	s8p1
	s8p2
	s9
	s9p1
	s10
	s10p1
	s10p2
	s11
	s11p1
	s11p2
	s12
	s13
	s13p1
	s14
	s14p1
	s15
	s15p1
	s15p2
	s16
	s17
	s17p1
	s18
	s18p1
	s19
	s19p1
	s20
	s20p1
	s20p2
	s20p3
	s20p4
	s21
	s21p1
	s22
	s23
	s23p1
	s23p2
	s24
	s25
	s25p1
	s25p2
	s26
	s27
	s27p1
	s27p2
	s27p3
	s95
	s96
	s96p1
	s97
	s97p1
)
