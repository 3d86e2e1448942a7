package programs

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/notes/english"
)

// DefaultMaxPivots is far beyond any run that ends among the recordings.
const DefaultMaxPivots = 1000

// Setup is a program on a machine.
type Setup struct {
	*Program
	Array     emulator.Dimension
	Core      int
	MaxPivots int
}

// NewSetup returns the named program on a machine; zero values are the defaults.
// The set-up may still be too large: see [Setup.Fit].
func NewSetup(name string, array emulator.Dimension, core int) (Setup, error) {
	program, err := Find(cmp.Or(name, All()[0].Name))
	if err != nil {
		return Setup{}, err
	}
	if core != 0 && !slices.Contains(emulator.Cores(), core) {
		return Setup{}, fmt.Errorf("no 1620 had %d digits; --core is 20000, 40000 or 60000", core)
	}
	array, core = cmp.Or(array, program.Dimension), cmp.Or(core, emulator.SmallestCore)
	return Setup{program, array, core, DefaultMaxPivots}, nil
}

// ParseDimension reads a size like 14x14.
func ParseDimension(text string) (emulator.Dimension, error) {
	rows, columns, _ := strings.Cut(strings.NewReplacer("X", "x", "×", "x").Replace(text), "x")
	var size emulator.Dimension
	var rowsErr, columnsErr error
	size.Rows, rowsErr = strconv.Atoi(rows)
	size.Columns, columnsErr = strconv.Atoi(columns)
	if rowsErr != nil || columnsErr != nil || !size.IsValid() {
		return size, fmt.Errorf("a dimension is rows x columns, like 20x20, each from 1 to %d", emulator.MaxInteger)
	}
	return size, nil
}

// Largest returns the set-up with the largest square array that any 1620 holds, unless its own is larger on a side.
func (s Setup) Largest() Setup {
	larger := s
	larger.Core = slices.Max(emulator.Cores())
	for side := max(s.Array.Rows, s.Array.Columns); ; side++ {
		larger.Array = emulator.Dimension{Rows: side, Columns: side}
		if larger.tooManyVariables(larger.Array) || larger.Storage(larger.Array).Fit(larger.Core) != nil {
			return s
		}
		s = larger
	}
}

// Fit refuses an array that exceeds the storage budget, and says what would help.
func (s Setup) Fit() error {
	if s.tooManyVariables(s.Array) {
		return fmt.Errorf("a %v array is too large: %s", s.Array, s.Advice(s.Array))
	}
	over, ok := errors.AsType[*emulator.StorageError](s.Storage(s.Array).Fit(s.Core))
	if !ok {
		return nil
	}
	return fmt.Errorf("with a %v array the program needs %s digits, and a machine of %s has %s free; %s",
		s.Array, english.Number(over.Needed), english.Number(s.Core), english.Number(over.Free), s.Advice(s.Array))
}

// Advice names the flags that would take a matrix of the given size, or says that none would.
func (s Setup) Advice(size emulator.Dimension) string {
	if s.tooManyVariables(size) {
		return fmt.Sprintf("%s has two digits for a variable's number, "+
			"so rows and columns together can be at most %d", s.Title, s.MaxVariables)
	}
	for _, core := range emulator.Cores() {
		if s.Storage(size).Fit(core) == nil {
			return "use " + Flags("", size, core)
		}
	}
	free := slices.Max(emulator.Cores()) - emulator.Reserved
	return fmt.Sprintf("no --dimension or --core helps: %v takes %s digits, and the largest 1620 has %s free",
		size, english.Number(s.Storage(size).Digits()), english.Number(free))
}

func (s Setup) tooManyVariables(size emulator.Dimension) bool {
	return s.MaxVariables > 0 && size.Rows+size.Columns > s.MaxVariables
}

// Flags returns the flags that ask for a set-up, without those at their defaults.
func Flags(program string, array emulator.Dimension, core int) string {
	var flags []string
	if program != "" && program != All()[0].Name {
		flags = append(flags, "--program "+program)
	}
	if array != (emulator.Dimension{}) {
		flags = append(flags, "--dimension "+array.String())
	}
	if core > emulator.SmallestCore {
		flags = append(flags, "--core "+strconv.Itoa(core))
	}
	return strings.Join(flags, " ")
}
