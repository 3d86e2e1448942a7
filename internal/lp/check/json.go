package check

import (
	"encoding/json"
	"math/big"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats/decimal"
	"github.com/lp68/lp68/internal/lp/exact"
)

// JSON is a report for programs.
type JSON struct {
	File        string  `json:"file"`
	Deck        int     `json:"deck"`
	Program     string  `json:"program"`
	Verdict     Verdict `json:"verdict"`
	Summary     string  `json:"summary"`
	OtherCorner bool    `json:"other_corner"`
	Replay      struct {
		Outcome   emulator.Outcome `json:"outcome"`
		Objective decimal.Number   `json:"objective"`
		Pivots    int              `json:"pivots"`
		answer
	} `json:"replay"`
	Exact struct {
		Outcome   emulator.Outcome `json:"outcome"`
		Objective *string          `json:"objective"`
		answer
		Ray     []labelled `json:"ray,omitempty"`
		Weights []labelled `json:"weights,omitempty"`
	} `json:"exact"`
	Causes []Cause `json:"causes"`
	// Model is there only with a legend.
	Model *modelAnswer `json:"model,omitempty"`
}

// modelAnswer is the exact answer in the model's own terms.
type modelAnswer struct {
	Sense     string     `json:"sense"`
	Objective *string    `json:"objective"`
	Levels    []labelled `json:"levels,omitempty"`
}

type answer struct {
	Levels       []labelled `json:"levels,omitempty"`
	Excess       []labelled `json:"excess,omitempty"`
	ShadowPrices []labelled `json:"shadow_prices,omitempty"`
}

type labelled struct {
	Label int    `json:"label"`
	Name  string `json:"name,omitempty"`
	Value any    `json:"value"`
}

// JSON returns the report for programs. The run's values are numbers, and exact ones are strings.
func (r *Report) JSON() *JSON {
	d, n := r.Run.Deck, r.Problem.Activities()
	out := &JSON{
		File: d.File, Deck: d.Number, Program: d.Setup.Name,
		Verdict: r.Verdict, Summary: r.Summary(), OtherCorner: r.OtherCorner,
		Causes: append([]Cause{}, r.Causes...), Model: r.modelAnswer(),
	}
	fraction := func(x *big.Rat) any { return x.RatString() }
	number := func(x *big.Rat) any { return json.Number(exact.Approximate(x, 8)) }
	list := func(values []*big.Rat, from, to int, show func(*big.Rat) any) (items []labelled) {
		for variable := from; variable < min(to, len(values)); variable++ {
			label := r.Problem.Label(variable)
			items = append(items, labelled{label, r.Legend.Name(label), show(values[variable])})
		}
		return items
	}
	readOff := func(levels, prices []*big.Rat, show func(*big.Rat) any) answer {
		return answer{list(levels, 0, n, show), list(levels, n, len(levels), show), list(prices, n, len(prices), show)}
	}
	out.Replay.Outcome, out.Replay.Objective, out.Replay.Pivots = r.Run.Outcome, r.Run.Objective, r.Run.Pivots
	out.Replay.answer = readOff(r.Levels, r.Prices, number)
	out.Exact.Outcome, out.Exact.Ray = r.Exact.Outcome, list(r.Exact.Ray, 0, n, fraction)
	if r.Exact.Outcome == emulator.Infeasible {
		out.Exact.Weights = list(r.Exact.Prices, n, len(r.Levels), fraction)
	} else {
		out.Exact.answer = readOff(r.Exact.Levels, r.Exact.Prices, fraction)
	}
	if r.Optimum() != nil {
		out.Exact.Objective = new(r.Optimum().RatString())
	}
	return out
}

func (r *Report) modelAnswer() *modelAnswer {
	if r.Legend == nil {
		return nil
	}
	out := &modelAnswer{Sense: sense(r.Model.Minimize)}
	if r.Optimum() == nil {
		return out
	}
	out.Objective = new(r.Model.Own(r.Optimum()).RatString())
	for _, v := range r.Model.Variables {
		level := v.Level(r.Exact.Levels).RatString()
		out.Levels = append(out.Levels, labelled{r.Problem.Label(v.Column), v.Name, level})
	}
	return out
}
