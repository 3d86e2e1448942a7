package files_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/files"
)

func TestReadGivesUTF8WithLineFeeds(t *testing.T) {
	for _, saved := range []string{
		"é\n1\n", "\ufeffé\r\n1\r\n", "\xe9\r1\r\x1a", "é\r\r\n1\r\r\n", "\xff\xfe\xe9\x00\n\x001\x00\n\x00",
	} {
		if text, err := files.Read("f", strings.NewReader(saved)); err != nil || text != "é\n1\n" {
			t.Errorf("%q is read as %q, %v", saved, text, err)
		}
	}
}

func TestReadSaysWhyNot(t *testing.T) {
	for saved, want := range map[string]string{
		strings.Repeat("1", files.Limit+1): "f: the file is larger than the limit",
		"\x89PNG\r\n":                      "a PNG picture",
		"PK\x03\x04":                       "save it as CSV",
		"some text\x00and a NUL":           "no text file",
	} {
		if _, err := files.Read("f", strings.NewReader(saved)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestPlain(t *testing.T) {
	got, want := files.Plain("x\u00a0−\u200b2–y ≤ 3 ≥"), "x -2-y <= 3 >="
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestBufferStopsAtItsLimit(t *testing.T) {
	buffer := files.Buffer{Limit: 3, TooLong: errors.New("too long")}
	_, atLimit := io.WriteString(&buffer, "abc")
	_, pastLimit := io.WriteString(&buffer, "d")
	if atLimit != nil || !errors.Is(pastLimit, buffer.TooLong) || buffer.String() != "abc" {
		t.Errorf("%q, %v, %v", buffer.String(), atLimit, pastLimit)
	}
}
