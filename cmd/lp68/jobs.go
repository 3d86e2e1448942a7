package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/replay"
	"github.com/lp68/lp68/internal/notes"
)

// jobFlags are shared by the commands that run FORTRAN source cards.
type jobFlags struct {
	source, keyboard string
	switches         []int
	maxStatements    int
}

func (f *jobFlags) addTo(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.source, "source", "",
		"compile the FORTRAN program in `FILE`, and take the other files as its data")
	flags.IntSliceVar(&f.switches, "switch", nil,
		"turn on the console's sense switch `N`, from 1 to 4; may be repeated")
	flags.StringVar(&f.keyboard, "keyboard", "", "take a job's typed input (ACCEPT) from `FILE`, not the terminal")
	flags.IntVar(&f.maxStatements, "max-statements", job.DefaultMaxStatements,
		"stop a job after `N` statements; 0 for no limit")
}

// work is a command's files, and how they are to be run.
type work struct {
	replay.Plan
	streams  []*intake.Stream
	operator job.Operator
}

// asksForBuiltIn reports whether a flag is given that only a built-in program has a use for.
func asksForBuiltIn(cmd *cobra.Command) bool {
	return slices.ContainsFunc([]string{"program", "dimension", "max-pivots"}, cmd.Flags().Changed)
}

// prepare opens a command's files, and compiles --source.
func (f *jobFlags) prepare(cmd *cobra.Command, c *console, decks *deckFlags, paths []string) (*work, error) {
	w := &work{Plan: replay.Plan{BuiltIn: asksForBuiltIn(cmd)}}
	w.Core, _ = strconv.Atoi(decks.core) // one of the choices, or empty for zero
	noData := len(paths) == 0 && decks.example == ""
	if f.source == "-" && slices.Contains(paths, "-") {
		return nil, errors.New("the source and the data cannot both come from standard input")
	}
	var ownData *job.File
	var err error
	if f.source != "" {
		w.Source, ownData, err = f.compile(c, decks, &w.Plan, noData)
		if err != nil {
			return nil, err
		}
	}
	if ownData != nil {
		paths = []string{f.source} // for the set-up; the file has been opened already
	}
	w.streams, err = decks.streams(paths)
	if err != nil {
		return nil, err
	}
	if ownData != nil {
		ownData.Batch, w.streams[0].File = decks.batch, ownData
	}
	stdinIsTaken := f.source == "-" || slices.Contains(paths, "-") || len(paths) == 0 && decks.example == ""
	w.operator, err = f.operator(cmd.Context(), c, decks, stdinIsTaken)
	return w, err
}

// compile also returns the rest of the source's file, if the data are to come from there.
func (f *jobFlags) compile(
	c *console, decks *deckFlags, plan *replay.Plan, noData bool,
) (*job.Source, *job.File, error) {
	name, reader := openInput(f.source)
	file := job.NewFile(name, reader, deck.Encoding(decks.input))
	if decks.input != string(deck.Detect) && !noData { // --input is then the form of the data
		file = job.NewFile(name, reader, deck.Detect)
	}
	source, err := file.Compile()
	if err == nil {
		file.Notes.MoveTo(&source.Notes)
		err = plan.Admit(source, c.notes)
	}
	if err != nil {
		return nil, nil, err
	}
	hasData := slices.ContainsFunc(source.Cards.Data, func(card deck.Card) bool { return !card.IsBlank() })
	if noData && (hasData || f.source == "-" || isTerminal(os.Stdin)) {
		file.Take(source.Cards.DataStart)
		return source, file, nil
	}
	if hasData {
		c.notes.Tell(notes.In(name).Note("", "the data after its last END are passed over for the other files"))
	}
	return source, nil, nil
}

func (f *jobFlags) operator(
	ctx context.Context, c *console, decks *deckFlags, stdinIsTaken bool,
) (job.Operator, error) {
	operator := job.Operator{MaxStatements: f.maxStatements}
	if f.maxStatements < 0 {
		return operator, errors.New("--max-statements cannot be negative; 0 means no limit")
	}
	if decks.example != "" {
		example, _ := findExample(decks.program, decks.example) // it has been found once already
		operator.Switches = example.Switches
	}
	for _, n := range f.switches {
		if n < 1 || n > len(operator.Switches) {
			return operator, fmt.Errorf("--switch %d: the operator's sense switches are 1, 2, 3 and 4", n)
		}
		operator.Switches[n-1] = true
	}
	switch {
	case f.keyboard == "-" && stdinIsTaken:
		return operator, errors.New("the cards and --keyboard cannot both come from standard input")
	case f.keyboard != "" && f.keyboard != "-":
		if _, err := os.Stat(f.keyboard); err != nil {
			return operator, notes.In(f.keyboard).Errorf("%s", files.Reason(err))
		}
		operator.Keyboard = job.NewKeyboard(openInput(f.keyboard))
	case stdinIsTaken:
	case isTerminal(os.Stdin):
		operator.Keyboard = job.NewTerminal(ctx, stdin)
		operator.Prompt = func(pending *notes.List) {
			c.notes.Write(pending)
			c.notes.Say("ACCEPT waits for a line, typed in the columns of its FORMAT; Ctrl-D ends the run")
		}
	default:
		operator.Keyboard = job.NewKeyboard(openInput("-"))
	}
	return operator, nil
}

// isAmong reports whether path is a regular file that is one of the others, or standard input or output.
func isAmong(path string, others []string) bool {
	file, err := os.Stat(path)
	if err != nil || !file.Mode().IsRegular() {
		return false
	}
	// A file that is not there is nil, and the same as no other.
	in, _ := os.Stdin.Stat()
	out, _ := os.Stdout.Stat()
	return os.SameFile(file, in) || os.SameFile(file, out) || slices.ContainsFunc(others, func(other string) bool {
		info, _ := os.Stat(other)
		return os.SameFile(file, info)
	})
}
