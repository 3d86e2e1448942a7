package intake

import "github.com/lp68/lp68/internal/job"

// Align is for a file whose own source has been taken. It drops the titles, control cards and empty lines before
// and within the next deck, so that a program which reads card by card finds that deck alone. Its notes go to the
// file's. A deck that would be refused stays as it is, for the program to make of it what it can.
func (s *Stream) Align() {
	s.hasSource = true
	d, used, err := s.find()
	s.Closing.MoveTo(&s.Notes)
	if d == nil {
		return
	}
	d.Notes.MoveTo(&s.Notes)
	if err != nil {
		return
	}
	lines := make([]job.Line, len(d.Cards))
	for k := range lines {
		lines[k] = *d.typed[k]
	}
	s.Take(used - len(lines))
	copy(s.Ahead(), lines)
}
