package trace

import (
	"strings"

	"github.com/lp68/lp68/emulator"
)

// Sentence is a statement's description, cut at its live values.
type Sentence struct {
	// Words has one more piece than Names: the names go between them.
	Words []string `json:"words"`
	Names []string `json:"names"`
}

// Sentences cuts up the descriptions of a listing.
func Sentences(listing []emulator.Statement) []Sentence {
	sentences := make([]Sentence, len(listing))
	for i, statement := range listing {
		sentences[i].Names = []string{}
		for n, piece := range strings.Split(strings.ReplaceAll(statement.Says, "}", "{"), "{") {
			if n%2 == 0 {
				sentences[i].Words = append(sentences[i].Words, piece)
			} else {
				sentences[i].Names = append(sentences[i].Names, piece)
			}
		}
	}
	return sentences
}

// Values returns what each name holds at a step.
func (s *Sentence) Values(step emulator.Step) []string {
	values := make([]string, len(s.Names))
	for i, name := range s.Names {
		value, known := step.Memory.Value(name)
		if !known {
			value = step.Was
		}
		values[i] = value.String()
	}
	return values
}

// Say returns the sentence with its values.
func (s *Sentence) Say(step emulator.Step) string {
	var text strings.Builder
	for i, value := range s.Values(step) {
		text.WriteString(s.Words[i] + value)
	}
	return text.String() + s.Words[len(s.Names)]
}
