package main

import (
	"errors"
	"os"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/punch"
)

type punchFlags struct {
	machineFlags
	model.Options
	legend, output string
	relax          bool
}

func punchCommand(c *console) *cobra.Command {
	flags := punchFlags{Options: model.Options{Format: "auto", Decimal: "auto", Constant: "auto"}, output: "text"}
	cmd := &cobra.Command{
		Use:   "punch MODEL",
		Short: "Punch a deck from an LP, MPS, CSV or bare-matrix file",
		Long: `Punch turns a linear program into the cards that the 1968 program reads, and
writes them to standard output. MODEL is a CPLEX LP file, an MPS file, a
transportation table, a bare matrix of numbers, or a table like this:

  ,corn,oats,,
  land,2,3,<=,24
  labour,0.5,0.25,<=,3
  profit,3,2,max,`,
		Example: `  lp68 punch farm.csv --legend farm.legend > farm.deck
  lp68 punch plan.lp --dimension 20x20 --core 40000 > plan.deck`,
		Args: atMostOne("model"),
		RunE: func(_ *cobra.Command, paths []string) error {
			if len(paths) == 0 && isTerminal(os.Stdin) {
				return errors.New("give a model: a path, or - for standard input")
			}
			return flags.punch(c, append(paths, "-")[0])
		},
	}
	flags.addTo(cmd)
	addChoice(cmd, &flags.Format, "input", "the model's form", "auto", "lp", "mps", "csv", "transport", "matrix")
	addChoice(cmd, &flags.output, "output", "the card file's form", "text", "ebcdic", "simh", "cbn", "h80", "cb")
	addChoice(cmd, &flags.Decimal, "decimal", "the decimal mark in a table or a matrix", "auto", "point", "comma")
	addChoice(cmd, &flags.Constant, "constant", "how an MPS right-hand side gives the objective's constant",
		"auto", "as-is", "negated")
	cmd.Flags().StringVar(&flags.legend, "legend", "", "write which label is which name to `FILE`")
	cmd.Flags().BoolVar(&flags.relax, "relax", false, "let integer variables take any value")
	return cmd
}

func (f *punchFlags) punch(c *console, path string) error {
	setup, err := f.setup(examples.Example{})
	if err == nil {
		err = setup.Fit()
	}
	if err != nil {
		return err
	}
	if f.output != "text" && f.output != "cb" && isTerminal(os.Stdout) {
		return errors.New("--output " + f.output + " is not for a terminal; send it to a file with > FILE")
	}
	if f.legend == "-" || f.wouldOverwrite(path) {
		return errors.New("--legend needs a file of its own, apart from the model and the deck")
	}
	name, text, err := readText(path)
	if err != nil {
		return err
	}
	f.Layout = &setup.Layout
	m, err := model.Read(name, text, f.Options)
	if err != nil {
		return err
	}
	if isTerminal(os.Stderr) {
		c.notes.Say("the model is read as: %s", m.Summary())
	}
	punched, err := punch.Punch(m, setup, f.relax)
	if err != nil {
		return err
	}
	c.notes.Write(&punched.Notes)
	if f.legend != "" {
		if err := files.Write(f.legend, punched.Legend.Bytes()); err != nil {
			return err
		}
	}
	return deck.Write(c.out, punched.Cards, deck.Encoding(f.output))
}

func (f *punchFlags) wouldOverwrite(modelPath string) bool {
	// A file that is not there is nil, and the same as no other.
	legend, _ := os.Stat(f.legend)
	model, _ := os.Stat(modelPath)
	in, _ := os.Stdin.Stat()
	out, _ := os.Stdout.Stat()
	return legend != nil && legend.Mode().IsRegular() &&
		(os.SameFile(legend, model) || os.SameFile(legend, in) || os.SameFile(legend, out))
}
