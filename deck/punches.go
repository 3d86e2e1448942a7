package deck

import "strings"

// Punches are the holes in one column: from bit 11 down, rows 12, 11, 0 and 1 to 9.
type Punches uint16

// Image is a card as holes. It can hold any pattern, whether or not that is a character.
type Image [Columns]Punches

const (
	row12 Punches = 1 << 11
	row11 Punches = 1 << 10
	row0  Punches = 1 << 9

	allRows Punches = 1<<12 - 1
)

func digitRow(digit int) Punches { return row0 >> digit }

// withEight returns the holes of a sign, which has row 8 and one other digit row.
func withEight(digit int) Punches { return digitRow(digit) | digitRow(8) }

// punchCode is the code of the 026 keypunch with the FORTRAN keys, by character.
var punchCode = func() (code [256]Punches) {
	for digit := range 10 {
		code['0'+digit] = digitRow(digit)
	}
	for zone, letters := range map[Punches]string{row12: "ABCDEFGHI", row11: "JKLMNOPQR", row0: "/STUVWXYZ"} {
		for i, letter := range letters {
			code[letter] = zone | digitRow(i+1)
		}
	}
	for zone, pair := range map[Punches]string{0: "=@", row12: ".)", row11: "$*", row0: ",("} {
		code[pair[0]] = zone | withEight(3)
		code[pair[1]] = zone | withEight(4)
	}
	code['+'], code['-'] = row12, row11
	code['|'], code['!'] = row0|withEight(2), row11|withEight(2)
	code['}'], code['"'] = row0|withEight(7), row12|withEight(7)
	code[']'] = row11 | row0
	return code
}()

// characters is punchCode turned round; zero marks holes that mean nothing.
var characters = func() (chars [1 << 12]byte) {
	for char, holes := range punchCode {
		chars[holes] = byte(char)
	}
	chars[0] = ' '
	return chars
}()

// otherCode returns the character that holes stand for outside the 026's code, and whose code that is.
func otherCode(holes Punches) (char byte, meaning string) {
	const keypunch029 = "the 029 keypunch's "
	switch holes {
	case row12 | withEight(6):
		return '+', keypunch029 + "plus sign"
	case withEight(6):
		return '=', keypunch029 + "equals sign"
	case row12 | withEight(5):
		return '(', keypunch029 + "left bracket"
	case row11 | withEight(5):
		return ')', keypunch029 + "right bracket"
	case row12 | row0:
		return '0', "a zero with a plus sign over it"
	}
	return Unknown, ""
}

// PunchesOf returns the holes for a character of a [Card]; a blank has none.
func PunchesOf(char byte) Punches { return punchCode[char] }

// Rows returns the punched rows, counted from 0 at the top edge to 11 at the bottom.
func (p Punches) Rows() []int {
	var rows []int
	for row := range 12 {
		if p&(row12>>row) != 0 {
			rows = append(rows, row)
		}
	}
	return rows
}

// String names the holes as an operator would, like "12-3-8".
func (p Punches) String() string {
	names := [...]string{"12", "11", "0", "1", "2", "3", "4", "5", "6", "7", "8", "9"}
	var punched []string
	for _, row := range p.Rows() {
		punched = append(punched, names[row])
	}
	return strings.Join(punched, "-")
}
