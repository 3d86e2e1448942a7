// Package files reads the small files that people save or type, and writes
// files whole or not at all.
package files

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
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
		return "", &notes.Note{File: name, Text: Reason(err)}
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
	if pathError := (*os.PathError)(nil); errors.As(err, &pathError) {
		return pathError.Err.Error()
	}
	return err.Error()
}

// Write puts content at path by way of a temporary file, so that a failure leaves what was there.
func Write(path string, content []byte) error {
	if err := replace(path, content); err != nil {
		return &notes.Note{File: path, Text: fmt.Sprintf("cannot be written: %s", Reason(err))}
	}
	return nil
}

func replace(path string, content []byte) error {
	mode := os.FileMode(0o644)
	if old, err := os.Stat(path); err == nil {
		if !old.Mode().IsRegular() { // a device or a pipe must not be renamed over
			return os.WriteFile(path, content, mode)
		}
		mode = old.Mode().Perm()
		if path, err = filepath.EvalSymlinks(path); err != nil {
			return err
		}
	}
	temporary, err := os.CreateTemp(filepath.Dir(path), ".lp68-*")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(temporary.Name()) }() // gone already, if all went well
	_, err = temporary.Write(content)
	if closeErr := temporary.Close(); err == nil {
		err = closeErr
	}
	if err == nil {
		err = os.Chmod(temporary.Name(), mode)
	}
	if err != nil {
		return err
	}
	return os.Rename(temporary.Name(), path)
}
