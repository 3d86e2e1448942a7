// Package modelfile tells the format of a file, and has the reader for that format make a model of it.
package modelfile

import (
	"io"
	"strings"

	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/costtable"
	"github.com/lp68/lp68/internal/lp/model/cplex"
	"github.com/lp68/lp68/internal/lp/model/matrix"
	"github.com/lp68/lp68/internal/lp/model/mps"
	"github.com/lp68/lp68/internal/lp/model/table"
)

var readers = map[string]func(*model.Model, string, model.Options) error{
	"lp": cplex.Read, "mps": mps.Read, "csv": table.Read, "transport": costtable.ReadModel, "matrix": matrix.Read,
}

// Read reads a model from a file in any of the encodings that files.Read knows.
func Read(name string, file io.Reader, options model.Options) (*model.Model, error) {
	text, err := files.Read(name, file)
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
		return nil, err
	}
	return m, nil
}
