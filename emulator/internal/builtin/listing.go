package builtin

import "github.com/lp68/lp68/emulator"

// Entry describes a statement in a program's listing.
type Entry struct {
	statement emulator.Statement
}

// Stmt describes a statement. Its number is 0 where the listing gives it none.
func Stmt(number int, kind emulator.Kind, brief, says string, jumps ...int) Entry {
	return Entry{emulator.Statement{Number: number, Kind: kind, Brief: brief, Says: says, Jumps: jumps}}
}

// Begins makes the statement the first of a titled part.
func (e Entry) Begins(part string) Entry {
	e.statement.Part = part
	return e
}

// Listing gives each statement its part, and each unnumbered one its offset.
func Listing(entries []Entry) []emulator.Statement {
	listing := make([]emulator.Statement, len(entries))
	var last emulator.Statement
	for i, entry := range entries {
		s := entry.statement
		if s.Number == 0 {
			s.Number, s.Offset = last.Number, last.Offset+1
		}
		if s.Part == "" {
			s.Part = last.Part
		}
		listing[i], last = s, s
	}
	return listing
}
