// Package files reads the small files that people save or type, and writes
// files whole or not at all.
package files

import (
	"bytes"
	"errors"
	"io"
	"os"
	"strings"
	"unicode"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/notes"
)

// Limit is the most bytes that a model, a legend or a printout may have.
const Limit = 16 << 20

// Read returns a file as UTF-8 with LF line ends, whatever it was saved as.
func Read(name string, file io.Reader) (string, error) {
	raw, err := io.ReadAll(io.LimitReader(file, Limit+1))
	if err == nil && len(raw) > Limit {
		err = errors.New("the file is larger than the limit of 16 MiB")
	}
	if err == nil {
		raw, err = io.ReadAll(deck.DecodeText(bytes.NewReader(raw)))
	}
	if err == nil && bytes.IndexByte(raw, 0) >= 0 {
		err = errors.New("this is no text file; if it is a workbook, save it as CSV")
	}
	if err != nil {
		return "", notes.In(name).Errorf("%s", Reason(err))
	}
	text := strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(string(raw))
	return strings.TrimRight(text, "\x1a"), nil
}

// Plain undoes what word processors do to minus signs, blanks and relations.
func Plain(text string) string {
	text = strings.Map(func(r rune) rune {
		switch {
		case r == '−' || unicode.Is(unicode.Pd, r):
			return '-'
		case unicode.Is(unicode.Zs, r):
			return ' '
		case unicode.Is(unicode.Cf, r): // zero-width marks
			return -1
		}
		return r
	}, text)
	return relations.Replace(text)
}

var relations = strings.NewReplacer("≤", "<=", "≦", "<=", "⩽", "<=", "≥", ">=", "≧", ">=", "⩾", ">=")

// Reason returns an error's text without the path, which a note gives already.
func Reason(err error) string {
	if pathError, ok := errors.AsType[*os.PathError](err); ok {
		return pathError.Err.Error()
	}
	if linkError, ok := errors.AsType[*os.LinkError](err); ok {
		return linkError.Err.Error()
	}
	return err.Error()
}
