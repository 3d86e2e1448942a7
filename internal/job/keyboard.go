package job

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator/fortran"
)

// NewKeyboard returns the lines of a text, for ACCEPT.
func NewKeyboard(name string, text io.Reader) *Data {
	d := &Data{File: NewFile(name, text, deck.Text), job: new(fortran.Job)}
	d.Hopper = deck.NewHopperFunc(d.load)
	return d
}

// NewTerminal returns a keyboard that takes each line as soon as it is typed. It stops waiting when ctx ends.
func NewTerminal(ctx context.Context, typed io.Reader) *Data {
	lines := bufio.NewReader(typed)
	var line strings.Reader
	return NewKeyboard("keyboard", readerFunc(func(p []byte) (int, error) {
		if line.Len() == 0 {
			text, err := awaitLine(ctx, lines)
			if text == "" {
				return 0, err
			}
			// The card reader looks some bytes ahead, so a short line would make it wait for the next.
			line.Reset(fmt.Sprintf("%-*s\n", deck.Columns, strings.TrimRight(text, "\r\n")))
		}
		return line.Read(p)
	}))
}

// awaitLine leaves the read behind if ctx ends, since a read of a terminal cannot be interrupted.
func awaitLine(ctx context.Context, lines *bufio.Reader) (string, error) {
	if err := ctx.Err(); err != nil { // an earlier read may still be waiting
		return "", err
	}
	var text string
	done := make(chan error, 1)
	go func() {
		var err error
		text, err = lines.ReadString('\n')
		done <- err
	}()
	select {
	case err := <-done:
		return text, err
	case <-ctx.Done():
		return "", ctx.Err()
	}
}
