package web

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/lp/model/punch"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/web/playback"
)

// request is what the page asks with. Its first five fields are also those of a link.
type request struct {
	Deck      string `json:"deck"`
	Program   string `json:"program"`
	Dimension string `json:"dimension"`
	Core      int    `json:"core"`
	Legend    string `json:"legend"`

	// For loading and punching.
	Name  string `json:"name,omitempty"`
	File  []byte `json:"file,omitempty"`
	Relax bool   `json:"relax,omitempty"`
}

// loaded is a file turned into cards.
type loaded struct {
	Request request      `json:"request"`
	Notes   []notes.Note `json:"notes"`
}

type handler func(context.Context, *request, programs.Setup) (any, error)

func answer(ctx context.Context, r *request, handle handler) (any, error) {
	var array emulator.Dimension
	if r.Dimension != "" {
		var err error
		if array, err = programs.ParseDimension(r.Dimension); err != nil {
			return nil, err
		}
	}
	setup, err := programs.NewSetup(r.Program, array, r.Core)
	if err != nil {
		return nil, err
	}
	return handle(ctx, r, setup)
}

func runDeck(ctx context.Context, r *request, setup programs.Setup) (any, error) {
	var names *legend.Legend
	if r.Legend != "" {
		var err error
		if names, err = legend.Parse("legend", r.Legend); err != nil {
			return nil, err
		}
	}
	return playback.Record(ctx, intake.NewStream("deck", strings.NewReader(r.Deck), deck.Text, setup), names)
}

// loadFile takes a card file of either program, and failing that, a model.
func loadFile(ctx context.Context, r *request, setup programs.Setup) (any, error) {
	for _, program := range append([]*programs.Program{setup.Program}, programs.All()...) {
		trial, sameProgram := setup, program.Name == setup.Name
		if !sameProgram {
			trial.Program, trial.Array = program, program.Dimension
		}
		stream := func() *intake.Stream { return intake.NewStream(r.Name, bytes.NewReader(r.File), deck.Detect, trial) }
		if d, _ := stream().Only(); d == nil || !d.HasSizes() {
			continue
		}
		whole := stream()
		cards, err := whole.AllCards()
		if err != nil {
			return nil, err
		}
		if !sameProgram {
			r.Program, r.Dimension = program.Name, ""
		}
		return r.withCards(cards, nil, &whole.Closing)
	}
	if _, err := deck.Read(bytes.NewReader(r.File)); bytes.IndexByte(r.File, 0) >= 0 && err != nil && !errors.As(err, new(*deck.CardError)) {
		return nil, &notes.Note{File: r.Name, Text: err.Error()} // a damaged card image
	}
	return punchModel(ctx, r, setup)
}

func punchModel(_ context.Context, r *request, setup programs.Setup) (any, error) {
	text, err := files.Read(r.Name, bytes.NewReader(r.File))
	if err != nil {
		return nil, err
	}
	m, err := model.Read(r.Name, text, model.Options{Layout: &setup.Layout})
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
	return r.withCards(punched.Cards, punched.Legend, &punched.Notes)
}

func (r *request) withCards(cards []deck.Card, names *legend.Legend, remarks *notes.List) (any, error) {
	var text strings.Builder
	var compact bytes.Buffer
	err := deck.Write(&text, cards, deck.Text)
	if err == nil && names != nil {
		err = json.Compact(&compact, names.Bytes())
	}
	return loaded{request{Deck: text.String(), Program: r.Program, Dimension: r.Dimension, Core: r.Core, Legend: compact.String()}, remarks.All()}, err
}
