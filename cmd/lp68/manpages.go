//go:build manpages

package main

import (
	"cmp"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// With the build tag manpages, the command writes its manual pages and exits:
//
//	go run -tags manpages ./cmd/lp68 FOLDER
//
// The tag keeps this out of the command that ships. Cobra's own generator is not used, because it reads the help
// as Markdown and drops the names of the flags' values, such as the N of "--decimals N".
func init() {
	if len(os.Args) != 2 {
		log.Fatal("usage: go run -tags manpages ./cmd/lp68 FOLDER")
	}
	root := rootCommand(&console{out: &checkedWriter{Writer: os.Stdout}})
	root.InitDefaultVersionFlag()
	if err := writeManPages(root, os.Args[1]); err != nil {
		log.Fatal(err)
	}
	os.Exit(0)
}

// writeManPages writes the page of a command, and those of the commands under it.
func writeManPages(cmd *cobra.Command, folder string) error {
	for _, sub := range subcommands(cmd) {
		if err := writeManPages(sub, folder); err != nil {
			return err
		}
	}
	return os.WriteFile(filepath.Join(folder, manName(cmd)+".1"), []byte(manPage(cmd)), 0o644)
}

func subcommands(cmd *cobra.Command) []*cobra.Command {
	isHidden := func(c *cobra.Command) bool { return !c.IsAvailableCommand() }
	return slices.DeleteFunc(slices.Clone(cmd.Commands()), isHidden)
}

func manName(cmd *cobra.Command) string { return strings.ReplaceAll(cmd.CommandPath(), " ", "-") }

func manPage(cmd *cobra.Command) string {
	cmd.InitDefaultHelpFlag()
	page := fmt.Sprintf(".TH %s 1 \"\" lp68 \"lp68 manual\"\n.nh\n.ad l\n", strings.ToUpper(manName(cmd)))
	page += ".SH NAME\n" + manName(cmd) + ` \- ` + roff(cmd.Short)
	usage := cmd.UseLine()
	if cmd.HasAvailableSubCommands() {
		usage = cmd.CommandPath() + " COMMAND [flags]"
	}
	page += ".SH SYNOPSIS\n" + roff(usage)
	page += ".SH DESCRIPTION\n" + roffParagraphs(cmp.Or(cmd.Long, cmd.Short))
	if cmd.HasAvailableSubCommands() {
		page += ".SH COMMANDS\n"
	}
	for _, sub := range subcommands(cmd) {
		page += ".TP\n.BR " + manName(sub) + " (1)\n" + roff(sub.Short)
	}
	page += ".SH OPTIONS\n"
	cmd.LocalFlags().VisitAll(func(flag *pflag.Flag) { page += roffFlag(flag) })
	if cmd.Example != "" {
		page += ".SH EXAMPLES\n" + roffParagraphs(cmd.Example)
	}
	if cmd.HasParent() {
		page += ".SH SEE ALSO\n.BR " + manName(cmd.Parent()) + " (1)\n"
	}
	return page
}

func roffFlag(flag *pflag.Flag) string {
	if flag.Hidden {
		return ""
	}
	value, usage := pflag.UnquoteUsage(flag)
	name := strings.TrimSpace("--" + flag.Name + " " + value)
	if flag.Shorthand != "" {
		name = "-" + flag.Shorthand + ", " + name
	}
	if !slices.Contains([]string{"", "0", "false", "[]"}, flag.DefValue) {
		usage += " (default " + flag.DefValue + ")"
	}
	return ".TP\n.B " + roff(name) + roff(usage)
}

// roffParagraphs lets text be filled, except that a paragraph with an indented line keeps its lines.
func roffParagraphs(text string) string {
	var paragraphs []string
	for paragraph := range strings.SplitSeq(strings.TrimRight(text, "\n"), "\n\n") {
		paragraph = strings.ReplaceAll(paragraph, "\t", "  ")
		if strings.Contains("\n"+paragraph, "\n ") {
			paragraphs = append(paragraphs, ".nf\n"+roff(paragraph)+".fi\n")
		} else {
			paragraphs = append(paragraphs, roff(paragraph))
		}
	}
	return strings.Join(paragraphs, ".PP\n")
}

// roffEscaper keeps characters as they were typed, so that an example can be copied into a shell.
var roffEscaper = strings.NewReplacer(
	`\`, `\e`, "-", `\-`, "'", `\(aq`, `"`, `\(dq`, "`", `\(ga`, "~", `\(ti`, "^", `\(ha`, "\n.", "\n\\&.",
)

// roff escapes some lines of text, and ends the last.
func roff(text string) string { return roffEscaper.Replace("\n" + text + "\n")[1:] }
