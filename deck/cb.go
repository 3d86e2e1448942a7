package deck

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"strings"
)

// A .cb file is column binary as text. Lines that begin with $ describe the file.
const (
	cbHeader  = "$COLUMN_BINARY"
	cbTrailer = "$END"
	cbOffset  = 64 // added to six rows, to make a character
)

// looksLikeCB reports whether the header is among the $ lines that begin the text.
func looksLikeCB(text *bufio.Reader) bool {
	const enough = 1024
	_, _ = text.Peek(1) // an error returns with the first Read
	head, _ := text.Peek(text.Buffered())
	if !bytes.HasPrefix(bytes.TrimSpace(head), []byte("$")) {
		return false // without waiting for more of a pipe
	}
	head, _ = text.Peek(enough)
	return bytes.Contains(head, []byte(cbHeader))
}

func readCB(lines *lineScanner) (*punchedCard, error) {
	for lines.Scan() {
		line := strings.TrimSpace(dropInvisible(lines.Text()))
		if line == "" || line[0] == '$' {
			continue
		}
		bad := strings.IndexFunc(line, func(r rune) bool { return r&^sixRows != cbOffset })
		switch {
		case bad >= 0:
			char := []rune(line)[bad] // all before it are ASCII
			return nil, fmt.Errorf("column %d has %q, which is no character of column binary", bad/2+1, char)
		case len(line) != twoByteCard:
			return nil, fmt.Errorf("the line has %d characters, and a card of this form has %d", len(line), twoByteCard)
		}
		return fromHalves([]byte(line)), nil
	}
	if err := lines.Err(); err != nil {
		return nil, err
	}
	return nil, io.EOF
}

func encodeCB(card *punchedCard) (raw []byte) {
	for _, column := range card.holes {
		for _, half := range halves(column) {
			raw = append(raw, cbOffset+half)
		}
	}
	return append(raw, '\n')
}
