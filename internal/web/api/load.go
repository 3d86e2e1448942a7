package api

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/lp/model/modelfile"
	"github.com/lp68/lp68/internal/lp/model/punch"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/web/advice"
)

// Loaded is a file turned into cards.
type Loaded struct {
	Order Order        `json:"request"`
	Notes []notes.Note `json:"notes"`
}

// loadFile takes a job, a card file of either program or, failing those, a model.
func loadFile(ctx context.Context, r *Request, setup programs.Setup) (any, error) {
	file := r.stream(setup).File
	hasSource := file.HasSource()
	if hasSource {
		source, err := file.Compile()
		if err != nil {
			return nil, err
		}
		if source.Program != nil {
			return loadJob(file)
		}
	}
	for _, program := range append([]*programs.Program{setup.Program}, programs.All()...) {
		trial, order := setup, r.Order
		if program.Name != setup.Name {
			trial.Program, trial.Array = program, program.Dimension
			order.Program, order.Dimension = program.Name, ""
		}
		d, _ := r.stream(trial).Only()
		if d == nil || !d.HasSizes() {
			continue
		}
		stream := r.stream(trial)
		cards, err := stream.AllCards()
		if err != nil {
			return nil, err
		}
		return withCards(order, cards, nil, &stream.Closing)
	}
	if err := damagedImage(r.File); err != nil {
		return nil, &notes.Note{File: r.Name, Text: err.Error()}
	}
	loaded, err := punchModel(ctx, r, setup)
	if err != nil && hasSource { // the keypunch will point at its errors
		return loadJob(file)
	}
	return loaded, err
}

// loadJob keeps each line as it was typed, so that a tab or a long line gets the note that lp68 run gives it.
func loadJob(file *job.File) (any, error) {
	var remarks notes.List
	lines, _, err := file.LinesFor(deck.Text, &remarks)
	if err != nil {
		return nil, err
	}
	var text strings.Builder
	for _, l := range lines {
		if l.IsBlank() && l.FullWidth { // a card that was meant, and no stray empty line
			text.WriteString(strings.Repeat(" ", deck.Columns))
		}
		text.WriteString(l.Text() + "\n")
	}
	return Loaded{Order{Deck: text.String(), Compile: true}, advice.NotesForPage(remarks.All())}, nil
}

func (r *Request) stream(setup programs.Setup) *intake.Stream {
	return intake.NewStream(r.Name, bytes.NewReader(r.File), deck.Detect, setup)
}

// damagedImage returns the fault of a binary card file that cannot be read, and nil for any other file.
func damagedImage(file []byte) error {
	_, err := deck.Read(bytes.NewReader(file))
	if bytes.IndexByte(file, 0) < 0 || errors.As(err, new(*deck.CardError)) {
		return nil
	}
	return err
}

func punchModel(_ context.Context, r *Request, setup programs.Setup) (any, error) {
	m, err := modelfile.Read(r.Name, bytes.NewReader(r.File), model.Options{Layout: &setup.Layout})
	if err != nil {
		return nil, err
	}
	if err := setup.Fit(); err != nil {
		return nil, err
	}
	punched, err := punch.Punch(m, setup, r.Relax)
	if err != nil {
		return nil, err
	}
	return withCards(r.Order, punched.Cards, punched.Legend, &punched.Notes)
}

// withCards puts new cards, and the names of their labels, into an order.
func withCards(order Order, cards []deck.Card, names *legend.Legend, remarks *notes.List) (any, error) {
	var text strings.Builder
	if err := deck.Write(&text, cards, deck.Text); err != nil {
		return nil, err
	}
	var compact bytes.Buffer
	if names != nil {
		if err := json.Compact(&compact, names.Bytes()); err != nil {
			return nil, err
		}
	}
	order.Deck, order.Legend = text.String(), compact.String()
	return Loaded{order, advice.NotesForPage(remarks.All())}, nil
}
