package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/lp68/lp68/internal/testkit/recordings"
)

func TestMain(m *testing.M) {
	// The race detector otherwise waits a second at each exit.
	if err := os.Setenv("GORACE", "atexit_sleep_ms=0"); err != nil {
		panic(err)
	}
	testscript.Main(m, map[string]func(){"lp68": main})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			env.Setenv("RECORDED", recordings.Path(""))
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "join": join},
	})
}

// exits N COMMAND... is exec with an exact exit status.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	status := statusOf(ts.Exec(args[1], args[2:]...))
	if strconv.Itoa(status) != args[0] {
		ts.Fatalf("exit status %d, want %s", status, args[0])
	}
}

// join FILE... writes the files to standard output, one after another.
func join(ts *testscript.TestScript, _ bool, files []string) {
	for _, file := range files {
		_, err := io.WriteString(ts.Stdout(), ts.ReadFile(file))
		ts.Check(err)
	}
}

func statusOf(err error) int {
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return exit.ExitCode()
	} else if err != nil {
		panic(fmt.Sprint("the command did not run: ", err))
	}
	return 0
}

func lp68(t *testing.T, args ...string) *exec.Cmd {
	return exec.CommandContext(t.Context(), "lp68", args...)
}

func TestEveryCommandHasAnExample(t *testing.T) {
	for _, command := range rootCommand(&console{out: &checkedWriter{}}).Commands() {
		if command.Example == "" || command.Short == "" {
			t.Errorf("%s has no example in its help", command.Name())
		}
	}
}
