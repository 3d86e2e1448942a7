package memo484_test

import (
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/memo484"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/formats"
)

func ExampleRunAll() {
	example, _ := examples.Find("memo484-two-problems")
	cards, _ := deck.Read(strings.NewReader(example.Deck))
	machine := &emulator.Machine{Reader: deck.NewHopper(cards), Printer: formats.NewPrinter(io.Discard, formats.Paper)}
	results, err := memo484.RunAll(context.Background(), machine)
	if err != nil {
		panic(err)
	}
	for _, result := range results {
		fmt.Println(result.Outcome, "at", result.Objective)
	}
	// Output:
	// optimal at -14
	// unbounded at -38
}
