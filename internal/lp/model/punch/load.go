package punch

import (
	"bytes"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/lp/model/modelfile"
	"github.com/lp68/lp68/internal/lp/programs"
)

// IsModel reports whether a file that begins with head must be punched before the set-up's program can read it.
// A sound deck is a deck whatever its name, even farm.lp.
func IsModel(name string, head []byte, setup programs.Setup) bool {
	text, _ := files.Read(name, bytes.NewReader(head)) // what is not text is told by its name alone
	if !modelfile.Recognize(name, text) {
		return false
	}
	d, err := intake.NewStream(name, bytes.NewReader(head), deck.Detect, setup).Only()
	return err != nil || d == nil
}

// ArrayFor returns the program's own array if the model fits that, and otherwise the size of the model's matrix.
func ArrayFor(m *model.Model, program *programs.Program) emulator.Dimension {
	rows, columns := restate(m)
	size := emulator.Dimension{Rows: len(rows) + 1, Columns: len(columns) + 1}
	if program.Dimension.Holds(size) {
		return program.Dimension
	}
	return size
}

// CoreFor returns the smallest storage that holds the set-up's array, or the largest if none does.
func CoreFor(setup programs.Setup) int {
	for _, core := range emulator.Cores() {
		setup.Core = core
		if setup.Fit() == nil {
			break
		}
	}
	return setup.Core
}

// Load returns the punched cards as a deck that is ready to run under the given name.
func (d *Deck) Load(name string, setup programs.Setup) (*intake.Deck, error) {
	var file bytes.Buffer
	if err := deck.Write(&file, d.Cards, deck.Text); err != nil {
		return nil, err
	}
	return intake.NewStream(name, &file, deck.Text, setup).Only()
}
