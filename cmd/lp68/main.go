// Command lp68 runs punched-card decks as an IBM 1620 did: those of two linear
// programming programs of the 1960s, and FORTRAN II jobs from their own source cards.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/notes"
)

// The exit statuses.
const (
	done      = 0
	untrusted = 1
	refused   = 2
)

// console holds standard output, the notes on standard error, and the exit status.
type console struct {
	out    *checkedWriter
	notes  *notes.Writer
	status int
}

// raiseStatus sets the exit status, unless it is higher already.
func (c *console) raiseStatus(status int) { c.status = max(c.status, status) }

func (c *console) refuse(err error) {
	c.notes.Refuse(err)
	c.status = refused
}

func (c *console) print(text string) error {
	_, err := io.WriteString(c.out, text)
	return err
}

func (c *console) printJSON(object any) error { return json.NewEncoder(c.out).Encode(object) }

// checkedWriter keeps the first failure, which cobra's own printing would drop.
type checkedWriter struct {
	io.Writer
	err error
}

func (w *checkedWriter) Write(p []byte) (n int, err error) {
	if w.err == nil {
		n, w.err = w.Writer.Write(p)
	}
	return n, w.err
}

func main() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(200) // little of a batch stays alive, so this trades a few megabytes for fewer collections
	}
	os.Exit(execute())
}

func execute() int {
	signal.Ignore(syscall.SIGPIPE) // a closed pipe is a failed write like any other
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	// A read or a write that is blocked does not see the context.
	defer context.AfterFunc(ctx, func() {
		time.Sleep(time.Second)
		fmt.Fprintln(os.Stderr, "lp68: interrupted")
		os.Exit(untrusted)
	})()

	wantsColour := os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	c := &console{
		out:   &checkedWriter{Writer: os.Stdout},
		notes: &notes.Writer{Out: os.Stderr, Colour: isTerminal(os.Stderr) && wantsColour},
	}
	c.notes.Terminal, c.notes.SharesScreen = isTerminal(os.Stderr), isTerminal(os.Stdout)
	err := rootCommand(c).ExecuteContext(ctx)
	c.notes.Close()
	switch {
	case c.out.err != nil:
		c.refuse(fmt.Errorf("cannot write the output: %s", files.Reason(c.out.err)))
	case errors.Is(err, context.Canceled):
		c.notes.Say("interrupted")
		c.raiseStatus(untrusted)
	case err != nil:
		c.refuse(err)
	}
	return c.status
}

func rootCommand(c *console) *cobra.Command {
	root := &cobra.Command{
		Use:   "lp68",
		Short: "Run 1960s linear programming decks and FORTRAN jobs as an IBM 1620 did",
		Long: `lp68 runs punched cards as an IBM 1620 computer of the 1960s did, and prints
what that machine would print, mistakes included.

Two programs are built in: that of Station Bulletin 493 (New Hampshire, 1968)
and that of Memo 484 (Cairo, 1964). Both do linear programming, which finds the
best use of limited resources. A deck is a file of data cards for one of them.
lp68 also compiles and runs FORTRAN II jobs, which bring their own program.

For teaching, tableau, transport and assign work a problem as a student would
on paper, and serve shows a run in a browser.

lp68's own warnings go to standard error. The exit status is 0 when the work is
done, 1 when its result is not to be trusted, and 2 when it could not be done.`,
		Example: `  lp68 examples
  lp68 run --example bulletin-maximum --explain
  lp68 run --example hilbert
  lp68 serve`,
		Version: version(), SilenceUsage: true, SilenceErrors: true,
	}
	root.SetOut(c.out)
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see %s --help", err, cmd.CommandPath())
	})
	root.AddCommand(runCommand(c), cardsCommand(c), punchCommand(c), exportCommand(c), checkCommand(c),
		tableauCommand(c), traceCommand(c), serveCommand(c), storageCommand(c), examplesCommand(c))
	root.AddCommand(transportCommand(c), assignCommand(c))
	root.InitDefaultHelpCmd()
	if help, _, err := root.Find([]string{"help"}); err == nil {
		help.Example = "  lp68 help run"
		help.Args = func(_ *cobra.Command, topic []string) error { // so that an unknown topic is refused
			_, _, err := root.Find(topic)
			return err
		}
	}
	root.InitDefaultCompletionCmd()
	if completion, _, err := root.Find([]string{"completion"}); err == nil {
		completion.Example = "  source <(lp68 completion bash)"
		// So that an unknown shell is refused.
		completion.RunE = func(cmd *cobra.Command, _ []string) error { return cmd.Help() }
	}
	return root
}
