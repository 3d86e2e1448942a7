//go:build unix

package main

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/testkit/outside"
	"github.com/lp68/lp68/internal/testkit/testdeck"
)

// start returns once the command has written its first line.
func start(t *testing.T, command *exec.Cmd) (first string, out io.ReadCloser, stderr *strings.Builder) {
	t.Helper()
	stderr = new(strings.Builder)
	command.Stderr = stderr
	out, err := command.StdoutPipe()
	if err == nil {
		err = command.Start()
	}
	if err == nil {
		first, err = bufio.NewReader(out).ReadString('\n')
	}
	if err != nil {
		t.Fatal(err)
	}
	return first, out, stderr
}

func interrupt(t *testing.T, command *exec.Cmd, out io.Reader) int {
	t.Helper()
	if err := command.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	_, _ = io.Copy(io.Discard, out)
	return statusOf(command.Wait())
}

func TestAnEndlessRunStopsForAClosedPipeOrCtrlC(t *testing.T) {
	for _, name := range []string{"run", "trace"} {
		command := lp68(t, name, "--example", "cycling-beale", "--max-pivots", "0")
		_, out, stderr := start(t, command)
		if err := out.Close(); err != nil || statusOf(command.Wait()) != refused ||
			!strings.Contains(stderr.String(), "cannot write the output") {
			t.Errorf("%s to a closed pipe: %v: %s", name, command.ProcessState, stderr)
		}
		command = lp68(t, name, "--example", "cycling-beale", "--max-pivots", "0")
		_, out, stderr = start(t, command)
		if interrupt(t, command, out) != untrusted || stderr.String() != "lp68: interrupted\n" {
			t.Errorf("%s after Ctrl-C: %v: %s", name, command.ProcessState, stderr)
		}
	}
}

func TestCtrlCStopsAWaitForInput(t *testing.T) {
	command := lp68(t, "run", "--batch", "-")
	in, err := command.StdinPipe()
	if err == nil {
		_, err = io.WriteString(in, testdeck.Text(t, "bulletin-maximum"))
	}
	if err != nil {
		t.Fatal(err)
	}
	_, out, stderr := start(t, command)
	if interrupt(t, command, out) != untrusted {
		t.Errorf("%v: %s", command.ProcessState, stderr)
	}
}

func TestAFullDiskIsAnErrorForEveryCommand(t *testing.T) {
	full, err := os.OpenFile("/dev/full", os.O_WRONLY, 0)
	if err != nil {
		outside.Missing(t, "/dev/full")
	}
	t.Cleanup(func() { _ = full.Close() })
	for _, line := range []string{
		"run -", "run - --output json", "run - --output html", "cards -", "cards - --to svg", "cards - --to " +
			"cbn", "punch -", "export -", "check -",
		"check --bulletin", "tableau -", "trace -", "storage", "examples", "serve --addr " +
			"127.0.0.1:0", "--help", "--version", "completion bash",
	} {
		var stderr strings.Builder
		command := lp68(t, strings.Fields(line)...)
		command.Stdin, command.Stdout, command.Stderr = strings.NewReader(testdeck.Text(t,
			"bulletin-maximum")), full, &stderr
		status := statusOf(command.Run())
		if status != refused || !strings.Contains(stderr.String(), "no space left") {
			t.Errorf("lp68 %s: exit status %d: %s", line, status, stderr.String())
		}
	}
}

func serve(t *testing.T) (server *exec.Cmd, address string, out io.Reader) {
	t.Helper()
	server = lp68(t, "serve", "--addr", "127.0.0.1:0")
	first, out, _ := start(t, server)
	return server, strings.TrimSpace(first[strings.Index(first, "http://"):]), out
}

func TestServeRefusesAPortInUseAndStopsCleanly(t *testing.T) {
	server, address, out := serve(t)
	said, err := lp68(t, "serve", "--addr", strings.Trim(strings.TrimPrefix(address, "http:"), "/")).CombinedOutput()
	if statusOf(err) != refused || !strings.Contains(string(said), "is in use") {
		t.Errorf("%v: %s", err, said)
	}
	status := interrupt(t, server, out)
	if status != done {
		t.Errorf("exit status %d after Ctrl-C", status)
	}
}
