package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/lp/programs"
)

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }

// lazyFile is opened by its first read and closed by its last, so that any number can wait their turn.
type lazyFile struct {
	path string
	file *os.File
	err  error
}

func (f *lazyFile) Read(p []byte) (n int, err error) {
	if f.file == nil && f.err == nil {
		f.file, f.err = os.Open(f.path)
	}
	if f.err == nil {
		n, f.err = f.file.Read(p)
		if f.err != nil {
			_ = f.file.Close() // it was only read
		}
	}
	return n, f.err
}

// stdin lets a command look at the start of standard input before it reads it.
var stdin = bufio.NewReaderSize(os.Stdin, 64<<10)

func openInput(path string) (name string, file io.Reader) {
	if path == "-" {
		return "stdin", stdin
	}
	return path, &lazyFile{path: path}
}

func readText(path string) (name, text string, err error) {
	name, file := openInput(path)
	text, err = files.Read(name, file)
	return name, text, err
}

// deckFlags are shared by every command that takes a deck.
type deckFlags struct {
	machineFlags
	example, input, legend string
	maxPivots              int
	batch                  bool

	refusedDecks int            // how many eachDeckOf has refused
	evenRefused  bool           // eachDeckOf hands over as much as there is of a refused deck
	names        *legend.Legend // once streams has read them
}

// addInputTo adds the flags that choose the cards and the machine.
func (f *deckFlags) addInputTo(cmd *cobra.Command) {
	f.machineFlags.addTo(cmd)
	f.input = string(deck.Detect)
	cmd.Flags().StringVar(&f.example, "example", "",
		"use the example `NAME` in place of a file; lp68 examples lists them")
	complete(cmd, "example", completeExample)
	addChoice(cmd, &f.input, "input", "the card file's form", "auto", "text", "ebcdic", "simh", "cbn", "h80", "cb")
}

func (f *deckFlags) addTo(cmd *cobra.Command) {
	f.addInputTo(cmd)
	cmd.Flags().IntVar(&f.maxPivots, "max-pivots", programs.DefaultMaxPivots,
		"stop an unfinished run after `N` pivots (steps); 0 for no limit")
}

func (f *deckFlags) addLegendTo(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.legend, "legend", "",
		"take the names of rows and columns from `FILE`, written by lp68 punch --legend")
}

func (f *deckFlags) addBatchTo(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&f.batch, "batch", false, "read many decks from each file, one after another")
}

// streams returns a stream for the example, or for each path. With neither, it takes a pipe.
func (f *deckFlags) streams(paths []string) (streams []*intake.Stream, err error) {
	var example examples.Example
	switch {
	case f.maxPivots < 0:
		return nil, errors.New("--max-pivots cannot be negative; 0 means no limit")
	case f.example != "" && len(paths) > 0:
		return nil, errors.New("give a deck or --example, not both")
	case f.example != "":
		if example, err = findExample(f.program, f.example); err != nil {
			return nil, err
		}
	case len(paths) == 0 && isTerminal(os.Stdin):
		return nil, errors.New("give a deck: a path, - for standard input, " +
			"or --example NAME (lp68 examples lists them)")
	case len(paths) == 0:
		paths = []string{"-"}
	}
	setup, err := f.setup(example)
	if err = errors.Join(err, f.readLegend()); err != nil {
		return nil, err
	}
	if err := setup.Fit(); err != nil {
		return nil, err
	}
	setup.MaxPivots = f.maxPivots
	if f.example != "" {
		streams = append(streams, intake.NewStream(example.Name, strings.NewReader(example.Deck), deck.Text, setup))
	}
	for _, path := range paths {
		if _, err := os.Stat(path); err != nil {
			_, isExample := examples.Find(path)
			if isExample {
				return nil, fmt.Errorf("there is no file %s; for the example of that name, write --example %[1]s", path)
			}
		}
		name, file := openInput(path)
		streams = append(streams, intake.NewStream(name, file, deck.Encoding(f.input), setup))
	}
	for _, stream := range streams {
		stream.Batch, stream.Legend = f.batch, f.names
	}
	return streams, nil
}

func (f *deckFlags) readLegend() error {
	if f.legend == "" {
		return nil
	}
	name, text, err := readText(f.legend)
	if err == nil {
		f.names, err = legend.Parse(name, text)
	}
	return err
}

// eachDeckOf gives each deck's notes, and then the deck to do. A refusal ends at most its own file.
func (f *deckFlags) eachDeckOf(c *console, stream *intake.Stream, do func(*intake.Deck) error) error {
	for d, refusal := range stream.Decks() {
		if d != nil {
			c.notes.Write(&d.Notes)
		}
		if refusal == nil || f.evenRefused && d != nil && len(d.Cards) > 0 {
			if err := do(d); err != nil {
				return err
			}
		}
		if refusal != nil {
			c.refuse(refusal)
		}
	}
	c.notes.Write(&stream.Closing)
	f.refusedDecks += stream.Refused
	return nil
}

// onlyDeck returns the one deck of a command that takes one, and gives its notes.
func (f *deckFlags) onlyDeck(c *console, paths []string) (*intake.Deck, error) {
	streams, err := f.streams(paths)
	if err != nil {
		return nil, err
	}
	if len(streams) > 1 {
		return nil, errors.New("this takes one deck at a time")
	}
	d, err := streams[0].Only()
	if d != nil {
		c.notes.Write(&d.Notes)
	}
	return d, err
}

func (f *deckFlags) onlyProblem(c *console, paths []string) (*exact.Problem, error) {
	d, err := f.onlyDeck(c, paths)
	if err != nil {
		return nil, err
	}
	return d.Problem()
}
