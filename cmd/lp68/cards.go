package main

import (
	"errors"
	"os"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/view/cardview"
)

func cardsCommand(c *console) *cobra.Command {
	flags := deckFlags{evenRefused: true}
	var to string
	cmd := &cobra.Command{
		Use:   "cards DECK",
		Short: "Show a deck field by field, convert it, or draw it",
		Long: `Cards shows a deck under a column ruler, with the value that the 1620 reads in
each field. With --to it writes all the file's cards in another form instead,
whether or not they make a deck that runs.`,
		Example: `  lp68 cards --example forgotten-point
  lp68 cards farm.deck --to simh > farm.crd
  lp68 cards farm.deck --to svg > farm.svg`,
		Args: atMostOne("deck"),
		RunE: func(_ *cobra.Command, paths []string) error {
			if to != "" {
				return convert(c, &flags, paths, to)
			}
			return flags.eachDeck(c, paths, func(d *intake.Deck) error {
				c.worsen(untrusted, d.Misread)
				return c.print(cardview.Ruler(d))
			})
		},
	}
	flags.addTo(cmd)
	flags.addBatchTo(cmd)
	addChoice(cmd, &to, "to", "the form to write", "text", "ebcdic", "simh", "cbn", "h80", "svg")
	return cmd
}

func convert(c *console, flags *deckFlags, paths []string, to string) error {
	if to != "text" && to != "svg" && isTerminal(os.Stdout) {
		return errors.New("--to " + to + " is not for a terminal; send it to a file with > FILE")
	}
	streams, err := flags.streams(paths)
	if err != nil {
		return err
	}
	cards, err := streams[0].AllCards()
	if err != nil {
		return err
	}
	c.notes.Write(&streams[0].Closing)
	if to == "svg" {
		return cardview.WriteSVG(c.out, cards)
	}
	return deck.Write(c.out, cards, deck.Encoding(to))
}
