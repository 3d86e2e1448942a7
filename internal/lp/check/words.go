package check

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/notes/english"
)

// maxTitle is longer than any path.
const maxTitle = 4096

// Claim says what an outcome amounts to.
func Claim(outcome emulator.Outcome, objective string) string {
	switch outcome {
	case emulator.Optimal:
		return "an optimum of " + objective
	case emulator.Infeasible:
		return "constraints that contradict each other"
	case emulator.Unbounded:
		return "an objective without limit"
	}
	return "no end"
}

// Truth says what the problem really has. Like all the report's words, it gives the model's own objective.
func (r *Report) Truth() string {
	if r.Optimum() == nil {
		return Claim(r.Exact.Outcome, "")
	}
	return Claim(emulator.Optimal, strings.TrimPrefix(exactly(r.Model.Own(r.Optimum())), "exactly "))
}

// RunClaim says what the run reports.
func (r *Report) RunClaim() string {
	objective := r.Run.Objective
	if r.Model.Negated {
		objective = objective.Neg()
	}
	return Claim(r.Run.Outcome, objective.String())
}

// Summary gives the verdict's grounds in a few sentences.
func (r *Report) Summary() string {
	did := "reports " + r.RunClaim()
	if r.Verdict == Endless {
		did = "was stopped"
	}
	text := fmt.Sprintf("The %s run %s after %s. The problem has %s.",
		r.Run.Deck.Setup.Year, did, english.Count(r.Run.Pivots, "pivot"), r.Truth())
	switch {
	case r.Breach != nil:
		text += " The run's levels " + r.DescribeBreach(r.Breach) + "."
	case r.OtherCorner && r.hasOtherPlan():
		text += " The run ends at another optimal corner, which is just as good."
	case r.OtherCorner:
		text += " The run ends at another corner, which is optimal within the tolerance."
	case r.hasOtherPlan() && r.Verdict == Agrees:
		text += " The optimum is not unique: a solver may end at another optimal corner."
	}
	if r.Model.Negated && (r.Optimum() != nil || r.Run.Outcome == emulator.Optimal) {
		text += fmt.Sprintf(" The model is to %s, so the deck and the paper have its objective with the opposite sign.",
			sense(r.Model.Minimize))
	}
	return text
}

// DescribeBreach completes "the levels ...".
func (r *Report) DescribeBreach(b *Breach) string {
	if b.Variable < r.Problem.Activities() {
		return fmt.Sprintf("make activity %s negative by %.6g", r.name(b.Variable), b.Amount)
	}
	return fmt.Sprintf("break the constraint of row %s by %.6g", r.name(b.Variable), b.Amount)
}

func (r *Report) name(variable int) string { return r.Legend.Describe(r.Problem.Label(variable)) }

// Brief returns the verdict on one line, with the causes under it.
func (r *Report) Brief() string {
	return r.headline() + english.Indent(r.causeText())
}

// Text returns the whole report.
func (r *Report) Text() string {
	return paragraphs(r.Grounds(), r.Answer())
}

// Grounds returns the verdict, the summary and the causes.
func (r *Report) Grounds() string {
	return paragraphs(r.headline()+english.Wrap(r.Summary()), r.causeText())
}

// Answer returns the run's answer beside the exact one, and the proof.
func (r *Report) Answer() string {
	return paragraphs(r.answerTable(), english.Wrap("Proof: "+r.proof()))
}

func (r *Report) headline() string {
	return fmt.Sprintf("%s: %s\n", english.Printable(r.Run.Deck.Title(), maxTitle), r.Verdict)
}

func paragraphs(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), "\n")
}

func (r *Report) causeText() (text string) {
	for i, cause := range r.Causes {
		lead := "Cause: "
		if i > 0 {
			lead = "Then: "
		}
		text += english.Wrap(lead + cause.Text)
	}
	return text
}

// answerTable is the answer as page 6 of the bulletin reads it off, with prices positive.
func (r *Report) answerTable() string {
	if r.Run.Outcome != emulator.Optimal && r.Exact.Outcome != emulator.Optimal {
		return ""
	}
	run := r.answerValues(r.Run.Outcome, r.Levels, r.Prices, exact.Of(r.Run.Objective))
	truth := r.answerValues(r.Exact.Outcome, r.Exact.Levels, r.Exact.Prices, r.Optimum())
	rows := [][]string{{"", r.Run.Deck.Setup.Year, "exact", ""}}
	add := func(name string, pick func(*answerValues) *big.Rat) {
		row := []string{name, "-", "-", ""}
		if run != nil {
			row[1] = exact.Approximate(pick(run), 8)
		}
		if truth != nil {
			value := pick(truth)
			row[2] = exact.Short(value)
			if !value.IsInt() && row[2] == value.RatString() {
				row[3] = exact.Approximate(value, 10)
			}
		}
		rows = append(rows, row)
	}
	rows = append(rows, []string{"Activity levels"})
	for _, v := range r.Model.Variables {
		add("  "+r.name(v.Column), func(a *answerValues) *big.Rat { return v.Level(a.levels) })
	}
	add("Objective", func(a *answerValues) *big.Rat { return a.objective })
	rows = append(rows, []string{"Excess resources"})
	for slack := r.Problem.Activities(); slack < len(r.Levels); slack++ {
		add("  "+r.name(slack), func(a *answerValues) *big.Rat { return a.levels[slack] })
	}
	rows = append(rows, []string{"Shadow prices"})
	for slack := r.Problem.Activities(); slack < len(r.Levels); slack++ {
		add("  "+r.name(slack), func(a *answerValues) *big.Rat { return a.prices[slack] })
	}
	return english.Columns(rows, "lrrl")
}

// answerValues are one column of the answer table.
type answerValues struct {
	levels, prices []*big.Rat
	objective      *big.Rat
}

// answerValues returns nil for an outcome that has no answer to show.
func (r *Report) answerValues(outcome emulator.Outcome, levels, prices []*big.Rat, objective *big.Rat) *answerValues {
	if outcome != emulator.Optimal {
		return nil
	}
	return &answerValues{levels, prices, r.Model.Own(objective)}
}

func (r *Report) proof() string {
	n := r.Problem.Activities()
	list := func(values []*big.Rat, from, to int, format string) string {
		var terms []string
		for variable := from; variable < to; variable++ {
			if values[variable].Sign() != 0 {
				terms = append(terms, fmt.Sprintf(format, exact.Short(values[variable]), r.name(variable)))
			}
		}
		return english.List(terms, "and")
	}
	switch r.Exact.Outcome {
	case emulator.Infeasible:
		sum := r.Problem.Combine(r.Exact.Prices[n:])
		return fmt.Sprintf("no row may be negative, yet the sum of %s has no positive element "+
			"and the constant %s, so it cannot hold.",
			list(r.Exact.Prices, n, len(r.Levels), "%s × row %s"), exact.Short(sum[n]))
	case emulator.Unbounded:
		start := "no activity at all"
		levels := list(r.Exact.Levels, 0, n, "%s of activity %s")
		if levels != "" {
			start = levels
		}
		return fmt.Sprintf("start from %s, and follow the ray that adds %s at each step. "+
			"No row ever turns negative, and each step improves the objective.",
			start, list(r.Exact.Ray, 0, n, "%s of activity %s"))
	}
	return "the exact levels meet every constraint, " +
		"and the shadow prices bound the objective at the same value, so nothing does better."
}
