// Package api answers the page's requests. It knows nothing of HTTP, so that the same code
// runs behind lp68 serve and, compiled to WebAssembly, in the browser.
package api

import (
	"context"
	"encoding/json"
	"fmt"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/web/advice"
)

// MaxRequestBytes is the size of the largest request.
const MaxRequestBytes = 1 << 20

// Order is a deck or a job, and the machine to run it on. A link holds the same fields.
type Order struct {
	Deck      string `json:"deck"`
	Program   string `json:"program"`
	Dimension string `json:"dimension"`
	Core      int    `json:"core"`
	Legend    string `json:"legend"`

	// The rest is for a job. Compile asks for the source's errors even if a built-in program could run its data.
	Compile  bool   `json:"compile,omitempty"`
	Switches []int  `json:"switches,omitempty"` // the sense switches that are on
	Keyboard string `json:"keyboard,omitempty"` // the lines for ACCEPT
}

// Request is what the page sends.
type Request struct {
	Order

	// These are for loading a file and punching a model.
	Name  string `json:"name"`
	File  []byte `json:"file"`
	Relax bool   `json:"relax"`
}

// Failure is the answer to a request that cannot be carried out.
type Failure struct {
	Error string `json:"error"`
}

// Route carries out one kind of request.
type Route func(context.Context, *Request, programs.Setup) (any, error)

// Routes returns the routes by name.
func Routes() map[string]Route {
	return map[string]Route{"run": runCards, "load": loadFile, "punch": punchModel}
}

// Parse reads a request from its JSON.
func Parse(body []byte) (*Request, error) {
	var r Request
	if err := json.Unmarshal(body, &r); err != nil {
		return nil, fmt.Errorf("the request is not understood: %w", err)
	}
	return &r, nil
}

// Answer returns the route's result, or a [Failure], ready to be written as JSON.
func (route Route) Answer(ctx context.Context, r *Request) any {
	setup, err := r.setup()
	if err != nil {
		return Failure{advice.ForPage(err.Error())}
	}
	result, err := route(ctx, r, setup)
	if err != nil {
		return Failure{advice.ForPage(err.Error())}
	}
	return result
}

func (o *Order) setup() (programs.Setup, error) {
	var array emulator.Dimension
	if o.Dimension != "" {
		var err error
		if array, err = programs.ParseDimension(o.Dimension); err != nil {
			return programs.Setup{}, err
		}
	}
	return programs.NewSetup(o.Program, array, o.Core)
}
