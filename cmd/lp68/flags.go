package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/notes/english"
)

// choice is a flag that takes one of a few words.
type choice struct {
	word    *string
	allowed []string
}

func (c choice) String() string { return *c.word }

func (c choice) Type() string { return "WORD" }

func (c choice) Set(word string) error {
	word = strings.ToLower(word)
	if !slices.Contains(c.allowed, word) {
		return errors.New("choose " + english.List(c.allowed, "or"))
	}
	*c.word = word
	return nil
}

// addChoice adds such a flag, with its completion. The default is what word holds.
func addChoice(cmd *cobra.Command, word *string, name, usage string, allowed ...string) {
	cmd.Flags().Var(choice{word, allowed}, name, usage+": "+english.List(allowed, "or"))
	complete(cmd, name, cobra.FixedCompletions(allowed, cobra.ShellCompDirectiveNoFileComp))
}

func complete(cmd *cobra.Command, flag string, with cobra.CompletionFunc) {
	if err := cmd.RegisterFlagCompletionFunc(flag, with); err != nil {
		panic(err) // the flag's name is misspelt
	}
}

func allExamples() []examples.Example { return append(examples.All(), examples.Jobs()...) }

func completeExample(*cobra.Command, []string, string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var names []cobra.Completion
	for _, example := range allExamples() {
		names = append(names, cobra.CompletionWithDesc(example.Name, example.Shows))
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}

// machineFlags choose the program and the machine.
type machineFlags struct {
	program, dimension, core string
}

func (f *machineFlags) addTo(cmd *cobra.Command) {
	addChoice(cmd, &f.program, "program", "the built-in program (bulletin493 if not given)", programs.Names()...)
	cmd.Flags().StringVar(&f.dimension, "dimension", "",
		"make room for R rows and C columns, given as `RxC`, like 20x20")
	addChoice(cmd, &f.core, "core", "the machine's storage in digits (20000 if not given)", "20000", "40000", "60000")
}

// setup takes what no flag gives from an example, which may be the zero one.
func (f *machineFlags) setup(example examples.Example) (programs.Setup, error) {
	var array emulator.Dimension
	if f.dimension != "" {
		var err error
		if array, err = programs.ParseDimension(f.dimension); err != nil {
			return programs.Setup{}, fmt.Errorf("--dimension %s: %w", english.Quote(f.dimension), err)
		}
	}
	core, _ := strconv.Atoi(f.core) // one of the choices, or empty for zero
	return programs.NewSetup(cmp.Or(f.program, example.Program), cmp.Or(array, example.Dimension),
		cmp.Or(core, example.Core))
}

// findExample lets the program's name be left off the front of an example's.
func findExample(program, name string) (examples.Example, error) {
	name = strings.TrimSuffix(strings.TrimSuffix(name, ".deck"), ".job")
	for _, full := range []string{program + "-" + name, name} {
		example, found := examples.Find(full)
		if found {
			return example, nil
		}
	}
	var near []string
	for _, example := range allExamples() {
		if strings.Contains(example.Name, strings.ToLower(name)) && len(near) < 3 {
			near = append(near, example.Name)
		}
	}
	hint := "lp68 examples lists them"
	if near != nil {
		hint = "did you mean " + english.List(near, "or") + "? " + hint
	}
	return examples.Example{}, fmt.Errorf("there is no example %s; %s", english.Quote(name), hint)
}

func atMostOne(what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) > 1 {
			return fmt.Errorf("%s takes one %s, and was given %d; see %s --help",
				cmd.Name(), what, len(args), cmd.CommandPath())
		}
		return nil
	}
}
