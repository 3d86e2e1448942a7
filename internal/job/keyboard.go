package job

import (
	"bufio"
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

// NewTerminal returns a keyboard that takes each line as soon as it is typed, and calls prompt before it waits.
func NewTerminal(typed io.Reader, prompt func()) *Data {
	lines := bufio.NewReader(typed)
	var line strings.Reader
	d := NewKeyboard("keyboard", readerFunc(func(p []byte) (int, error) {
		if line.Len() == 0 {
			text, err := lines.ReadString('\n')
			if text == "" {
				return 0, err
			}
			// The card reader looks some bytes ahead, so a short line would make it wait for the next.
			line.Reset(fmt.Sprintf("%-*s\n", deck.Columns, strings.TrimRight(text, "\r\n")))
		}
		return line.Read(p)
	}))
	d.OnWait = prompt
	return d
}
