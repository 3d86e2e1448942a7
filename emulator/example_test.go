package emulator_test

import (
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/bulletin493"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/formats"
)

func Example() {
	example, _ := examples.Find("bulletin-maximum")
	cards, err := deck.Read(strings.NewReader(example.Deck))
	if err != nil {
		panic(err)
	}
	result, err := bulletin493.Run(context.Background(), &emulator.Machine{
		Reader:    deck.NewHopper(cards),
		Printer:   formats.NewPrinter(io.Discard, formats.Paper),
		MaxPivots: 1000,
		OnPivot:   func(p emulator.Pivot) { fmt.Println(p.Entered, "comes in for", p.Left) },
	})
	fmt.Println(result.Outcome, result.Objective, err)
	// Output:
	// 1 comes in for 103
	// 2 comes in for 102
	// 103 comes in for 101
	// optimal 21 <nil>
}
