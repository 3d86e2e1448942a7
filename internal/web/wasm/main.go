//go:build js && wasm

// Wasm is the page's engine for a static site. It runs in a web worker, and gives
// the worker one function, lp68Answer(route, request), which takes and returns JSON.
package main

import (
	"context"
	"encoding/json"
	"syscall/js"

	"github.com/lp68/lp68/internal/web/api"
)

func main() {
	js.Global().Set("lp68Answer", js.FuncOf(func(_ js.Value, args []js.Value) any {
		text, err := json.Marshal(answer(args[0].String(), args[1].String()))
		if err != nil {
			panic(err) // the worker reports it to the page
		}
		return string(text)
	}))
	select {}
}

// answer sets no time limit, because no timer fires while WebAssembly computes.
// The page ends a worker that takes too long.
func answer(route, body string) any {
	request, err := api.Parse([]byte(body))
	if err != nil {
		return api.Failure{Error: err.Error()}
	}
	return api.Routes()[route].Answer(context.Background(), request)
}
