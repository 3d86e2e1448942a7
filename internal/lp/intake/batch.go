package intake

import (
	"errors"
	"strconv"

	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

// maxNamed is how many refused decks the last note of a batch lists.
const maxNamed = 10

// batch yields deck after deck. After a bad one it looks for the start of the next.
func (s *Stream) batch(yield func(*Deck, error) bool) {
	var refused []string
	for {
		d, err := s.next()
		if d == nil && err == nil {
			break
		}
		if !yield(d, err) {
			return
		}
		if err == nil {
			continue
		}
		if d == nil { // the file is at fault, and no one deck
			s.noteUnread()
			break
		}
		s.Refused++
		if len(refused) < maxNamed {
			refused = append(refused, strconv.Itoa(s.decks))
		}
		s.skipBadDeck()
		if errors.Is(err, s.Err()) {
			s.noteUnread()
			break
		}
	}
	s.noteRefused(refused)
}

// skipBadDeck takes the lines of a refused deck, up to the next deck or the end of the file.
func (s *Stream) skipBadDeck() {
	start, found := s.findStart(1)
	punched, firstBeyond := 0, 0
	for i := 0; i < start && firstBeyond == 0; i++ {
		if !s.Peek(i).IsBlank() {
			punched++
		}
		if punched > max(s.expected, 1) {
			firstBeyond = s.Peek(i).Number
		}
	}
	switch {
	case firstBeyond == 0:
	case found:
		s.Closing.Add(notes.At(s.Name, firstBeyond).Note("cards after a refused deck",
			"the cards from here to card %d were passed over with deck %d", s.Peek(start-1).Number, s.decks))
	case s.Err() == nil:
		s.Closing.Add(notes.At(s.Name, firstBeyond).Note("the rest of a file",
			"no start of another deck was found, so the rest of the file, from card %d on, was not read", firstBeyond))
	}
	s.Take(start)
}

func (s *Stream) noteUnread() {
	if s.decks > 0 {
		s.Closing.Add(notes.In(s.Name).Note("the rest of a file", "the rest of the file was not read"))
	}
}

func (s *Stream) noteRefused(numbers []string) {
	if s.Refused == 0 {
		return
	}
	which := "decks "
	if s.Refused == 1 {
		which = "deck "
	}
	if s.Refused > len(numbers) {
		numbers = append(numbers, english.Number(s.Refused-len(numbers))+" more")
	}
	s.Closing.Add(notes.In(s.Name).Note("refused decks", "%s of %s refused: %s",
		english.Number(s.Refused), english.Count(s.decks, "deck"), which+english.List(numbers, "and")))
}

// refuseAndStop ends a file that is no batch, and says so if that leaves a problem unsolved.
func (s *Stream) refuseAndStop(d *Deck, err error, yield func(*Deck, error) bool) {
	if !yield(d, err) || d == nil {
		return
	}
	s.Refused++
	if start, ok := s.findStart(1); ok {
		number := s.Peek(start).Number
		s.Closing.Add(notes.At(s.Name, number).Note("the rest of a file",
			"the rest of the file was not read; to go on with the deck at card %d, use --batch", number))
	}
}
