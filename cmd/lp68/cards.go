package main

import (
	"fmt"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/replay"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/view/cardview"
)

func cardsCommand(c *console) *cobra.Command {
	flags := deckFlags{evenRefused: true}
	output := "ruler"
	cmd := &cobra.Command{
		Use:   "cards DECK|JOB",
		Short: "Show a deck field by field, convert it, or draw it",
		Long: `The 1620 reads a card in fields, which are fixed groups of columns. Cards shows
a deck under a ruler, with the value that the machine reads in each field. For a
FORTRAN job, it names each card as control, comment, source or data.
--output json gives the same as one object for each deck.

--output svg draws the cards. The other choices convert the file: text and
ebcdic hold characters, while simh, cbn, h80 and cb hold any pattern of holes.
Every card is written, whether or not the file is a deck that runs. If the new
form cannot hold a column, a note says so.`,
		Example: `  lp68 cards --example forgotten-point
  lp68 cards farm.deck --output simh > farm.crd
  lp68 cards farm.deck --output svg > farm.svg`,
		Args: atMostOne("deck"),
		RunE: func(cmd *cobra.Command, paths []string) error {
			if output != "ruler" && output != "json" {
				return convert(c, &flags, paths, deck.Encoding(output))
			}
			streams, err := flags.streams(paths)
			if err != nil {
				return err
			}
			if streams[0].HasSource() && !asksForBuiltIn(cmd) && !flags.batch {
				return showJob(c, streams[0], output == "json")
			}
			return flags.eachDeckOf(c, streams[0], func(d *intake.Deck) error {
				if d.Misread {
					c.raiseStatus(untrusted)
				}
				if output == "json" {
					return c.printJSON(cardview.Describe(d))
				}
				return c.print(cardview.Ruler(d))
			})
		},
	}
	flags.addTo(cmd)
	flags.addBatchTo(cmd)
	outputs := []string{"ruler", "json", "svg", "text", "ebcdic", "simh", "cbn", "h80", "cb"}
	addChoice(cmd, &output, "output", "what to write", outputs...)
	addChoice(cmd, &output, "to", "another name for --output", outputs...)
	return cmd
}

// showJob also shows the fields of the data, if they are a deck of the built-in program.
func showJob(c *console, stream *intake.Stream, asJSON bool) error {
	if err := stream.ReadAll(); err != nil {
		return err
	}
	source, err := stream.Compile()
	if err != nil {
		return err
	}
	view := cardview.Deck{File: stream.Name, Number: 1, Program: "fortran"}
	view.Cards = cardview.JobCards(stream.Ahead(), &source.Cards)
	text := cardview.JobRuler(view.Cards)
	data := source.DataIn(stream.File, true)
	data.Notes.MoveTo(&source.Notes)
	d := replay.DeckIn(job.FileOf(stream.Name, data.Rest()), stream)
	if d != nil {
		text += fmt.Sprintf("\nThe data are a deck for the program of %s:\n\n%s", d.Setup.Title, cardview.Ruler(d))
		view.AddFields(d)
		source.Notes.Merge(&d.Notes)
		if d.Misread {
			c.raiseStatus(untrusted)
		}
	}
	c.notes.Write(&source.Notes)
	if source.Program == nil {
		c.notes.Say("the source does not compile; lp68 run says why")
	}
	view.Notes = source.Notes.All()
	if asJSON {
		return c.printJSON(view)
	}
	return c.print(text)
}

func convert(c *console, flags *deckFlags, paths []string, form deck.Encoding) error {
	if !slices.Contains([]deck.Encoding{deck.Text, deck.CB, job.Picture}, form) && isTerminal(os.Stdout) {
		return fmt.Errorf("the form %s is not for a terminal; send it to a file with > FILE", form)
	}
	streams, err := flags.streams(paths)
	if err != nil {
		return err
	}
	var changes notes.List
	lines, lost, err := streams[0].LinesFor(form, &changes)
	if err != nil {
		return err
	}
	c.notes.Write(&changes)
	if lost {
		c.raiseStatus(untrusted)
	}
	if form == job.Picture {
		return cardview.WriteSVG(c.out, lines)
	}
	return deck.WriteLines(c.out, lines, form)
}
