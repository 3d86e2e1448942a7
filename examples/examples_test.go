package examples_test

import (
	"fmt"
	"path/filepath"
	"testing"

	"github.com/lp68/lp68/examples"
)

func TestEveryDeckIsInTheIndex(t *testing.T) {
	decks, _ := filepath.Glob("*.deck")
	if len(decks) != len(examples.All()) {
		t.Errorf("%d decks, and %d entries", len(decks), len(examples.All()))
	}
}

func ExampleFind() {
	example, found := examples.Find("assignment")
	fmt.Println(found, example.Program, example.Dimension)
	// Output: true bulletin493 9x17
}
