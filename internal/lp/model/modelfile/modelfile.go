// Package modelfile tells the format of a file, and has the reader for that format make a model of it.
package modelfile

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/costtable"
	"github.com/lp68/lp68/internal/lp/model/cplex"
	"github.com/lp68/lp68/internal/lp/model/matrix"
	"github.com/lp68/lp68/internal/lp/model/mps"
	"github.com/lp68/lp68/internal/lp/model/table"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

var readers = map[string]func(*model.Model, string, model.Options) error{
	"lp": cplex.Read, "mps": mps.Read, "csv": table.Read, "transport": costtable.ReadModel, "matrix": matrix.Read,
}

// Read reads a model from a file in any of the encodings that files.Read knows.
func Read(name string, file io.Reader, options model.Options) (*model.Model, error) {
	text, doubts, err := Text(name, file)
	if err != nil {
		return nil, err
	}
	m := model.New(name)
	if strings.TrimSpace(text) == "" {
		return nil, m.Errorf(0, "the file is empty")
	}
	read := readers[options.Format]
	if read == nil {
		read = readers[detect(name, text)]
	}
	if err := read(m, text, options); err != nil {
		if len(doubts.Shown) > 0 { // the encoding may be the cause
			err = errors.Join(err, &doubts.Shown[0])
		}
		return nil, err
	}
	m.Notes.Merge(&doubts)
	return m, nil
}

// foreignWord matches a word with a character outside ASCII, other than the blanks, dashes, quotation marks and
// currency signs, which no name depends on.
var foreignWord = lazy.Regexp(`[^\s,;|"]*[^[:ascii:]\pZ\p{Pd}\p{Pi}\p{Pf}\p{Sc}][^\s,;|"]*`)

// Text returns a file's text. A file that is not in Unicode does not say which code page it is in, so if that
// matters to any word, a note shows how the first one was read.
func Text(name string, file io.Reader) (text string, doubts notes.List, err error) {
	var raw bytes.Buffer
	text, err = files.Read(name, io.TeeReader(file, &raw))
	isUTF16 := bytes.IndexByte(raw.Bytes(), 0) >= 0
	if err != nil || isUTF16 || utf8.Valid(raw.Bytes()) {
		return text, doubts, err
	}
	head := model.Sample(text)
	at := foreignWord().FindStringIndex(head)
	if at != nil {
		line := 1 + strings.Count(head[:at[0]], "\n")
		doubts.Add(notes.At(name, line).Note("encodings", "the file is not in UTF-8, so it is read as Windows-1252, "+
			"which gives %s; if that is garbled, save the file as UTF-8", english.Quote(head[at[0]:at[1]])))
	}
	return text, doubts, nil
}
