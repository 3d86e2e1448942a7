// Package playback records a run for the page, which only draws what it is given.
package playback

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/lp/replay"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
	"github.com/lp68/lp68/internal/view/cardview"
	"github.com/lp68/lp68/internal/view/storagemap"
	"github.com/lp68/lp68/internal/view/trace"
)

// Show is all that the page shows of one deck.
type Show struct {
	Title     string          `json:"title"`
	Dimension string          `json:"dimension"`
	Listing   []statement     `json:"listing"`
	Storage   *storagemap.Map `json:"storage"`
	Names     map[int]string  `json:"names"`
	Cards     []card          `json:"cards"`
	Notes     []notes.Note    `json:"notes"`
	// Refusal is why there is no Run.
	Refusal *notes.Note `json:"refusal"`
	Run     *Run        `json:"run"`

	// For the command: the notes with their counts, and whether the result is not to be trusted.
	Remarks   notes.List `json:"-"`
	Untrusted bool       `json:"-"`
}

type statement struct {
	Label string        `json:"label"`
	Kind  emulator.Kind `json:"kind"`
	Part  string        `json:"part"`
	Brief string        `json:"brief"`
	Words []string      `json:"words"`
	Jumps []int         `json:"jumps"` // places in the listing
}

type card struct {
	Line   int              `json:"line"`
	Text   string           `json:"text"`
	Name   string           `json:"name"`
	Fields []cardview.Field `json:"fields"`
}

// Run is a run, step by step. Rows and columns count from 0.
type Run struct {
	Rows    int `json:"rows"`
	Columns int `json:"columns"`
	// Labelled is false if the constants' column has no label.
	Labelled bool    `json:"labelled"`
	Paper    string  `json:"paper"`
	Steps    []step  `json:"steps"`
	Pivots   []pivot `json:"pivots"`
	// Cut says why the steps end before the run does, if they do.
	Cut string `json:"cut"`
	// Exact has the matrix in fractions, at the start and after each pivot, as far as it can follow.
	Exact   [][][]string `json:"exact"`
	Region  *region      `json:"region"`
	Verdict verdict      `json:"verdict"`
}

type verdict struct {
	Word    string  `json:"word"`
	Summary string  `json:"summary"`
	Causes  []cause `json:"causes"`
	Answer  string  `json:"answer"`
}

type cause struct {
	Text string `json:"text"`
	Step int    `json:"step"` // -1 if it lies past the steps that were kept
}

// Record runs a file's deck. If that is refused, the show has as much of it as was understood.
func Record(ctx context.Context, stream *intake.Stream, names *legend.Legend) (*Show, error) {
	setup := stream.Setup
	show := &Show{
		Title: setup.Title + ", " + setup.Year, Dimension: setup.Array.String(), Listing: describe(setup.Listing()), Storage: storagemap.Of(setup),
		Names: map[int]string{}, Cards: []card{},
	}
	if names != nil {
		for _, entry := range names.Labels {
			show.Names[entry.Label] = entry.Name
		}
	}
	var jobs []*intake.Deck
	var refusal error
	for d, err := range stream.Decks() {
		if refusal = err; d != nil {
			jobs = append(jobs, d)
			show.addCards(d)
		}
	}
	show.Remarks.Merge(&stream.Closing)
	if refusal = cmp.Or(setup.Fit(), refusal); refusal == nil {
		if refusal = show.play(ctx, jobs, names); ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	if refusal != nil {
		note, placed := errors.AsType[*notes.Note](refusal)
		if !placed {
			note = &notes.Note{Text: refusal.Error()}
		}
		show.Refusal, show.Run = note, nil
	}
	show.Notes = show.Remarks.All()
	return show, nil
}

func (show *Show) addCards(d *intake.Deck) {
	show.Remarks.Merge(&d.Notes)
	for k, c := range d.Cards {
		use := d.Use(k)
		show.Cards = append(show.Cards, card{d.Lines[k], c.String(), use.Name(), cardview.Fields(d, k)})
	}
}

func describe(listing []emulator.Statement) (statements []statement) {
	for i, sentence := range trace.Sentences(listing) {
		s := &listing[i]
		jumps := []int{}
		for _, number := range s.Jumps {
			jumps = append(jumps, trace.IndexOf(listing, number))
		}
		statements = append(statements, statement{s.Label(), s.Kind, s.Part, s.Brief, sentence.Words, jumps})
	}
	return statements
}

// play records the steps of the first problem, and the paper of them all.
func (show *Show) play(ctx context.Context, jobs []*intake.Deck, names *legend.Legend) (err error) {
	paper := files.Buffer{Limit: 2 << 20, TooLong: errors.New("the printout is over 2 MiB, which is too long for a page; plain lp68 run prints it")}
	r := newRecorder(jobs[0], formats.NewPrinter(&paper, formats.Paper))
	watch := replay.Options{Legend: names, OnStep: r.step, OnPivot: r.pivoted}
	for _, d := range jobs {
		run, err := replay.Replay(ctx, d, r.printer, watch)
		if err != nil {
			return err
		}
		show.Remarks.Merge(&run.Notes)
		show.Untrusted, watch = show.Untrusted || !run.Trusted(), replay.Options{Legend: names}
	}
	switch {
	case r.full:
		r.Cut = fmt.Sprintf("Only the first %s steps can be played here. At the end the paper is that of the whole run.", english.Number(len(r.Steps)))
	case len(jobs) > 1:
		r.Cut = fmt.Sprintf("The steps and the verdict are those of the first of %d problems. At the end the paper has them all.", len(jobs))
	}
	show.Run, r.Paper, r.Exact, r.Region = &r.Run, paper.String(), r.exactTables(ctx), r.region()
	r.Verdict, err = r.judge(ctx, names)
	return err
}

func (r *recorder) judge(ctx context.Context, names *legend.Legend) (verdict, error) {
	report, err := check.Check(ctx, r.d, check.Options{Tolerance: check.DefaultTolerance, Legend: names})
	if note, refused := errors.AsType[*notes.Note](err); refused {
		return verdict{Word: "not checked", Summary: "There is no verdict: " + note.Text + ".", Causes: []cause{}}, nil
	} else if err != nil {
		return verdict{}, err
	}
	v := verdict{Word: string(report.Verdict), Summary: report.Summary(), Answer: report.Answer(), Causes: []cause{}}
	for _, c := range report.Causes {
		v.Causes = append(v.Causes, cause{c.Text, r.stepOf(c)})
	}
	return v, nil
}
