package syntax

import "strings"

// otherStatement is a statement that the 1620's FORTRAN II-D lacks, or that lp68 has no device for.
type otherStatement struct {
	starts []string
	ibm    string
	text   string
}

const (
	kindsByLetter = "on the 1620, a name that begins with I to N is an integer, and any other is a real"
	useIf         = "on the 1620, use an arithmetic IF, as in IF (X - Y) 10, 20, 30 for less, equal and greater"
)

// otherStatements are tried in order, so a longer start stands before a shorter one.
var otherStatements = []otherStatement{
	{[]string{"WRITEOUTPUTTAPE", "WRITETAPE", "WRITEDRUM"}, UnknownStatement,
		"tape statements belong to the FORTRAN of larger machines; on the 1620, write PRINT 1, X or PUNCH 1, X"},
	{[]string{"READINPUTTAPE", "READTAPE", "READDRUM"}, NotRecorded,
		"tape statements belong to the FORTRAN of larger machines; on the 1620, write READ 1, X"},
	{[]string{"REWIND", "BACKSPACE", "ENDFILE"}, UnknownStatement,
		"tape statements belong to the FORTRAN of larger machines; the 1620's has none for magnetic tape"},
	{[]string{"ACCEPTTAPE", "PUNCHTAPE"}, NotRecorded,
		"lp68 has no paper tape; use cards, with READ and PUNCH"},
	{[]string{"DEFINEDISK", "FETCH(", "RECORD(", "FIND(", "CALLLINK("}, NotRecorded,
		"lp68 has no disk, so it cannot run the disk statements"},
	{[]string{"WRITE"}, UnknownStatement,
		"WRITE is later FORTRAN; on the 1620, write PRINT 1, X with the number of the FORMAT"},
	{[]string{"READ(", "READ*"}, NotRecorded,
		"this form of READ is later FORTRAN; on the 1620, write READ 1, X with the number of a FORMAT"},
	{[]string{"PRINT*", "PRINT@", "TYPE*"}, NotRecorded,
		"printing without a FORMAT statement is later FORTRAN; on the 1620, write PRINT 1, X with the number of one"},
	{[]string{"DATA", "BLOCKDATA", "PARAMETER"}, UnknownStatement,
		"DATA and PARAMETER are later FORTRAN; on the 1620, assign the values, or read them from a card"},
	{[]string{"REAL", "INTEGER", "DOUBLEPRECISION", "COMPLEX", "LOGICAL", "CHARACTER", "IMPLICIT"}, UnknownStatement,
		"type statements are later FORTRAN; " + kindsByLetter},
	{[]string{"ASSIGN"}, UnknownStatement,
		"ASSIGN belongs to other FORTRANs; on the 1620, set an integer and use GO TO (10, 20), I"},
	{[]string{"FREQUENCY"}, UnknownStatement,
		"FREQUENCY belongs to the IBM 704's FORTRAN; it was only a hint, so leave it out"},
	{[]string{"SENSELIGHT"}, UnknownStatement,
		"sense lights belong to the IBM 704's FORTRAN; on the 1620, keep the flag in an integer"},
	{[]string{"IF(SENSELIGHT", "IFACCUMULATOR", "IFQUOTIENT", "IFDIVIDE"}, NotRecorded,
		"this IF belongs to the IBM 704's FORTRAN; the 1620 has the arithmetic IF and IF (SENSE SWITCH n)"},
	{[]string{"ELSE", "ENDIF"}, UnknownStatement, "the block IF is later FORTRAN; " + useIf},
	{[]string{"ENDDO", "DOWHILE"}, UnknownStatement,
		"this loop is later FORTRAN; on the 1620, DO 10 I = 1, N names the loop's last statement"},
	{[]string{"END("}, NotRecorded, "END with options belongs to the IBM 704's FORTRAN; write END alone"},
	{[]string{"PROGRAM", "ENDPROGRAM", "EXTERNAL", "SAVE", "ENTRY", "NAMELIST", "OPEN(", "CLOSE("}, UnknownStatement,
		"this statement is later FORTRAN, and the 1620 has nothing like it; leave it out"},
	{[]string{"COMMON/"}, NotRecorded,
		"named COMMON is later FORTRAN; the 1620 has one COMMON, so leave out the name and its slashes"},
}

var logicalOperators = []string{
	".GT.", ".GE.", ".LT.", ".LE.", ".EQ.", ".NE.", ".AND.", ".OR.", ".NOT.", ".TRUE.", ".FALSE.",
}

// refuseOtherFortran names what belongs to a later FORTRAN or to another machine's.
func (p *parser) refuseOtherFortran() {
	if !isAssignment(p.text) {
		for _, other := range otherStatements {
			for _, start := range other.starts {
				if strings.HasPrefix(p.text, start) {
					p.failAt(p.pos(), other.ibm, "%s", other.text)
				}
			}
		}
		p.refuseOtherJumps()
	}
	for _, operator := range logicalOperators {
		at := strings.Index(p.text, operator)
		if at >= 0 {
			p.failAt(p.posOf(at), BadExpression, "%s and the logical IF are later FORTRAN; %s", operator, useIf)
		}
	}
}

func (p *parser) refuseOtherJumps() {
	startsName := func(keyword string) bool {
		return strings.HasPrefix(p.text, keyword) && len(p.text) > len(keyword) && isLetter(p.text[len(keyword)])
	}
	switch {
	case startsName("GOTO"):
		p.failAt(p.posOf(len("GOTO")), NotRecorded,
			"the assigned GO TO belongs to other FORTRANs; on the 1620, use GO TO (10, 20), I")
	case startsName("DO") && strings.Contains(p.text, "="):
		p.failAt(p.posOf(len("DO")), NotRecorded,
			"a DO without a statement number is later FORTRAN; "+
				"on the 1620, DO 10 I = 1, N names the loop's last statement")
	}
}

// refuseForeignCharacters refuses what the 1620 has no character for, even in an H field.
func (p *parser) refuseForeignCharacters() {
	for i, char := range []byte(p.text) {
		if isLetter(char) || isDigit(char) || strings.IndexByte("+-.,/*$=()@", char) >= 0 {
			continue
		}
		p.failAt(p.posOf(i), NotRecorded, "FORTRAN on the 1620 has no such character; "+
			"it has the capitals, the digits, the blank and + - . , / * $ = ( ) @")
	}
}

// explainFormat improves on the reason why a FORMAT fails at a character.
func explainFormat(char byte, reason string) string {
	switch char {
	case '@', '*':
		return "text between quotes or stars is later FORTRAN; on the 1620, count its characters, as in 5HHELLO"
	case 'D', 'G', 'L', 'T':
		return reason + ". Fields of that letter are later FORTRAN; or else an H field before it is miscounted"
	}
	if isLetter(char) {
		return reason + "; check the count of any H field before it"
	}
	return reason
}
