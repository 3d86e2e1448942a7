package job

import (
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// Size is how many digits of storage a compiled program takes.
type Size struct {
	Variables    int // exactly, with the constants
	Instructions int // by estimate, with the FORMATs
	Common       int
}

// Size adds up the program's storage.
func (s *Source) Size() (size Size) {
	for _, area := range s.Program.Storage() {
		switch {
		case area.IsCommon:
			size.Common += area.Digits
		case area.Estimated:
			size.Instructions += area.Digits
		default:
			size.Variables += area.Digits
		}
	}
	return size
}

// Total returns all that the machine must have room for.
func (s Size) Total() int { return s.Variables + s.Instructions + s.Common }

// MayNotFit reports whether the program is too large if the estimate is a tenth too low.
func (s Size) MayNotFit(core int) bool { return s.Total()+s.Instructions/10 > core-emulator.Reserved }

// CannotFit reports whether the program is too large even if the estimate is a quarter too high.
func (s Size) CannotFit(core int) bool { return s.Total()-s.Instructions/4 > core-emulator.Reserved }

// SmallestCore returns the smallest machine that holds the program by the estimate, or 0.
func (s Size) SmallestCore() int {
	for _, core := range emulator.Cores() {
		if s.Total() <= core-emulator.Reserved {
			return core
		}
	}
	return 0
}

// HoldTo refuses a program that cannot fit a machine, and notes one that may not.
func (s *Source) HoldTo(core int) error {
	size := s.Size()
	if !size.MayNotFit(core) {
		return nil
	}
	facts := "it takes about " + english.Number(size.Total()) + " digits, and a machine of " +
		english.Number(core) + " has " + english.Number(core-emulator.Reserved) + " free"
	if size.CannotFit(core) {
		return notes.In(s.File).Errorf("the job cannot fit: %s; lp68 storage shows where they go", facts)
	}
	s.Notes.Add(notes.In(s.File).Note("storage",
		"the job may not fit: %s. The size of its instructions is an estimate, so it is run all the same", facts))
	return nil
}
