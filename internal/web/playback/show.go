// Package playback records a run for the page, which only draws what it is given.
// page/types.js has the same types for JavaScript.
package playback

import (
	"errors"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/byhand"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/view/cardview"
	"github.com/lp68/lp68/internal/view/storagemap"
	"github.com/lp68/lp68/internal/web/advice"
)

// Show is all that the page shows of one file of cards.
type Show struct {
	File      string          `json:"file"`
	Title     string          `json:"title"` // of the program
	Year      string          `json:"year"`
	Dimension string          `json:"dimension"`
	Listing   []Statement     `json:"listing"`
	Storage   *storagemap.Map `json:"storage"`
	Names     map[int]string  `json:"names"` // by label
	Cards     []Card          `json:"cards"` // those that the program reads
	Notes     []notes.Note    `json:"notes"`
	// Problem is set if the cards hold a linear programming problem.
	Problem *byhand.Statement `json:"problem"`
	// Job is set if the program is compiled from the cards.
	Job *Job `json:"job"`
	// Refusal is why there is no Run.
	Refusal *notes.Note `json:"refusal"`
	Run     *Run        `json:"run"`

	// These are for the command: the notes and the refusal in its own words, and whether the result is in doubt.
	Err       error      `json:"-"`
	Remarks   notes.List `json:"-"`
	Untrusted bool       `json:"-"`

	endsOutOfCards bool
}

// Statement is one executable statement of the program.
type Statement struct {
	Label string        `json:"label"`
	Kind  emulator.Kind `json:"kind"`
	Part  string        `json:"part"`
	Brief string        `json:"brief"`
	// Words are the pieces of the statement's caption. A step's values go between them.
	Words []string `json:"words"`
	Jumps []int    `json:"jumps"` // places in the listing
	// Lines are those of a compiled statement's cards.
	Lines []int `json:"lines,omitempty"`
}

// Card is a card, its line in the file, and what it is for.
type Card struct {
	Line   int              `json:"line"`
	Text   string           `json:"text"`
	Name   string           `json:"name"`
	Fields []cardview.Field `json:"fields"`
}

// Run is a run, step by step.
type Run struct {
	Paper   string   `json:"paper"`
	Outputs []Output `json:"outputs"`
	Steps   []Step   `json:"steps"`
	Time    Time     `json:"time"`
	// Cut says why the steps end before the run does, if they do.
	Cut    string `json:"cut"`
	Answer Answer `json:"answer"`

	// The rest is for linear programming. Rows and columns count from 0.
	Rows         int `json:"rows"`
	Columns      int `json:"columns"`
	ObjectiveRow int `json:"objectiveRow"`
	// Labelled is false if the program numbers the rows and columns itself.
	Labelled bool    `json:"labelled"`
	Pivots   []Pivot `json:"pivots"`
	// Exact has the matrix in fractions, at the start and after each pivot, as far as it can follow.
	Exact   [][][]string `json:"exact"`
	Region  *Region      `json:"region"`
	Verdict *Verdict     `json:"verdict"`
}

// Answer is how the run ended, in words.
type Answer struct {
	Headline string          `json:"headline"`
	Paper    string          `json:"paper"` // where the paper shows it
	Sections []check.Section `json:"sections,omitempty"`
}

// Output is a stretch of the paper that one device wrote. It begins where the one before ends.
type Output struct {
	Device string `json:"device"`
	End    int64  `json:"end"`
}

// Time is the 1620's estimated time, in microseconds.
type Time struct {
	Processor int64 `json:"processor"`
	Devices   int64 `json:"devices"`
}

// Step is one statement, carried out. There are many, so the JSON names are short and what did not change is left out.
type Step struct {
	Statement int      `json:"s"` // its place in the listing
	Values    []string `json:"v,omitempty"`
	Branch    *Branch  `json:"b,omitempty"`
	Paper     int64    `json:"p,omitempty"` // how much is printed
	Cards     int      `json:"c,omitempty"` // how many are read
	Processor int64    `json:"t,omitempty"` // the microseconds that it took
	Devices   int64    `json:"d,omitempty"`

	// These are for a job.
	Effect   string         `json:"e,omitempty"` // what it set or how it jumped, in words
	Memory   map[int]string `json:"m,omitempty"` // the values that changed, by slot; "" is unset
	Assigned []int          `json:"a,omitempty"` // the slots that it stored in

	// These are for a built-in program.
	Focus  [][2]int `json:"f,omitempty"` // the elements of the matrix that the caption names, the one assigned first
	Writes []Write  `json:"w,omitempty"`
	Labels [][]int  `json:"l,omitempty"` // of the rows, and of the columns
}

// Branch is the value that an arithmetic IF tested.
type Branch struct {
	Value string `json:"value"`
	Sign  int    `json:"sign"`
}

// Write is a new value of an element of the matrix.
type Write struct {
	Row    int    `json:"i"`
	Column int    `json:"j"`
	Value  string `json:"value"`
	Stored string `json:"stored"`
}

// Pivot is the place of a pivot, with its first step and the one after its last.
type Pivot struct {
	Row    int `json:"row"`
	Column int `json:"column"`
	Begin  int `json:"begin"`
	End    int `json:"end"`
	// Summary says what the pivot did. It is the caption of its last step.
	Summary string `json:"summary"`
}

// finish completes a show with the reason, if any, why its cards could not be run.
func (show *Show) finish(refusal error) {
	if refusal != nil {
		note, isNote := errors.AsType[*notes.Note](refusal)
		if !isNote {
			note = &notes.Note{Text: refusal.Error()}
		}
		show.Refusal, show.Err, show.Run = new(*note), refusal, nil
	}
	show.Notes = show.Remarks.All()
}

// reword puts the page's own advice in place of the command's, in every text that may have some.
func (show *Show) reword() {
	show.Notes = advice.NotesForPage(show.Notes)
	var texts []*string
	if show.Refusal != nil {
		texts = append(texts, &show.Refusal.Text)
	}
	if show.Storage != nil {
		texts = append(texts, &show.Storage.Summary)
	}
	if show.Run != nil {
		texts = append(texts, show.Run.sentences()...)
	}
	for _, text := range texts {
		*text = advice.ForPage(*text)
	}
}

// sentences returns those of the answer and the verdict.
func (run *Run) sentences() []*string {
	texts := []*string{&run.Answer.Headline, &run.Answer.Paper}
	for _, section := range run.Answer.Sections {
		for i := range section.Lines {
			texts = append(texts, &section.Lines[i])
		}
	}
	if run.Verdict != nil {
		texts = append(texts, &run.Verdict.Summary)
		for i := range run.Verdict.Causes {
			texts = append(texts, &run.Verdict.Causes[i].Text)
		}
	}
	return texts
}
