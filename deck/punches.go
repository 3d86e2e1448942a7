package deck

import "strings"

// Punches are the holes in one column: from bit 11 down, rows 12, 11, 0 and 1 to 9.
type Punches uint16

const (
	row12 Punches = 1 << 11
	row11 Punches = 1 << 10
	row0  Punches = 1 << 9
)

func digitRow(digit int) Punches { return row0 >> digit }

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
		code[pair[0]] = zone | digitRow(3) | digitRow(8)
		code[pair[1]] = zone | digitRow(4) | digitRow(8)
	}
	code['+'], code['-'] = row12, row11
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
