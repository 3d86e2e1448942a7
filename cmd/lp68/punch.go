package main

import (
	"errors"
	"os"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/modelfile"
	"github.com/lp68/lp68/internal/lp/model/punch"
	"github.com/lp68/lp68/internal/lp/programs"
)

// modelFormats are the values of --input that name a kind of model.
var modelFormats = []string{"lp", "mps", "csv", "transport", "matrix"}

// modelFlags say how a model is to be read. punch and check share them.
type modelFlags struct {
	options model.Options
	relax   bool
}

func (f *modelFlags) addTo(cmd *cobra.Command) {
	f.options = model.Options{Format: "auto", Decimal: "auto", Constant: "auto"}
	addChoice(cmd, &f.options.Decimal, "decimal", "the decimal mark in a model's table or matrix",
		"auto", "point", "comma")
	addChoice(cmd, &f.options.Constant, "constant", "how an MPS right-hand side gives the objective's constant",
		"auto", "as-is", "negated")
	cmd.Flags().BoolVar(&f.relax, "relax", false, "let a model's integer variables take any value")
}

func (f *modelFlags) read(path string, setup programs.Setup) (*model.Model, error) {
	f.options.Layout = &setup.Layout
	name, file := openInput(path)
	return modelfile.Read(name, file, f.options)
}

type punchFlags struct {
	machineFlags
	model          modelFlags
	legend, output string
}

func punchCommand(c *console) *cobra.Command {
	flags := punchFlags{output: "text"}
	cmd := &cobra.Command{
		Use:   "punch MODEL",
		Short: "Punch a deck from a table, an LP file or an MPS file",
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
	flags.model.addTo(cmd)
	addChoice(cmd, &flags.model.options.Format, "input", "the model's form",
		append([]string{"auto"}, modelFormats...)...)
	addChoice(cmd, &flags.output, "output", "the card file's form", "text", "ebcdic", "simh", "cbn", "h80", "cb")
	cmd.Flags().StringVar(&flags.legend, "legend", "", "write which label is which name to `FILE`")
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
	m, err := f.model.read(path, setup)
	if err != nil {
		return err
	}
	if isTerminal(os.Stderr) {
		c.notes.Say("the model is read as: %s", m.Summary())
	}
	punched, err := punch.Punch(m, setup, f.model.relax)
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
