package check

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/model/legend"
	"github.com/lp68/lp68/internal/notes/english"
)

// Explanation is a run's answer in plain sentences, for a reader who knows no linear programming.
// Its lists are empty, never nil.
type Explanation struct {
	// Headline is the answer in one sentence.
	Headline string `json:"headline"`
	// Paper says where the printout shows that answer.
	Paper string `json:"paper"`
	// Agrees is false if check finds the run wrong. Verdict says either in words.
	Agrees  bool   `json:"agrees"`
	Verdict string `json:"verdict"`
	// Sections are the levels, what is left over, and the prices. Only an optimum has them.
	Sections []Section `json:"sections"`
	// Caveats say what the cards alone cannot tell, and what else calls for care.
	Caveats []string `json:"caveats"`
}

// Section is a heading, and a line for each activity or constraint.
type Section struct {
	Title string   `json:"title"`
	Lines []string `json:"lines"`
}

// Explain puts the run's own answer into words, and says whether it is true.
func (r *Report) Explain() *Explanation {
	w := explainer{r}
	e := &Explanation{Agrees: r.Verdict == Agrees, Verdict: w.verdict(), Sections: []Section{}, Caveats: w.caveats()}
	switch r.Run.Outcome {
	case emulator.Optimal:
		e.Headline, e.Paper = w.claim(), w.placeOfObjective()
		e.Sections = []Section{w.levels(), w.leftOver(), w.prices()}
	case emulator.Endless:
		e.Headline = fmt.Sprintf("The run has no answer: it was stopped after %s.",
			english.Count(r.Run.Pivots, "pivot"))
		e.Paper = "A pivot is one step from a plan to the next. The paper shows those steps, and nothing more."
	default:
		e.Headline = w.claim()
		e.Paper = "The paper says so in words, and the figures after those words are only where the program stopped."
	}
	return e
}

// Text returns the explanation for a terminal.
func (e *Explanation) Text() string {
	parts := []string{english.Wrap(e.Headline + " " + e.Paper), english.Wrap(e.Verdict)}
	for _, section := range e.Sections {
		text := english.Wrap(section.Title + ":")
		for _, line := range section.Lines {
			text += english.Indent(english.Wrap(line))
		}
		parts = append(parts, text)
	}
	for _, caveat := range e.Caveats {
		parts = append(parts, english.Wrap(caveat))
	}
	return paragraphs(parts...)
}

// explainer makes the sentences of an Explanation.
type explainer struct{ *Report }

// claim states the run's outcome: as a fact if it is true, and otherwise as what the run says.
func (w explainer) claim() string {
	text := w.outcome(w.Run.Outcome, exact.Of(w.Run.Objective))
	if w.Verdict != Agrees {
		return "The run says that " + text + "."
	}
	return english.Sentence(text)
}

// outcome takes the objective as the deck's row has it.
func (w explainer) outcome(outcome emulator.Outcome, objective *big.Rat) string {
	best, better := "highest", "raised"
	if w.Model.Minimize {
		best, better = "lowest", "lowered"
	}
	switch outcome {
	case emulator.Infeasible:
		return "there is no solution, because no plan can meet all the constraints at once"
	case emulator.Unbounded:
		return fmt.Sprintf("there is no best plan, because %s can be %s without end", w.objectiveName(), better)
	}
	return fmt.Sprintf("the %s possible value of %s is %s", best, w.objectiveName(), rounded(w.Model.Own(objective)))
}

func (w explainer) verdict() string {
	truth := w.outcome(w.Exact.Outcome, w.Optimum())
	switch {
	case w.Verdict == Endless && w.Run.Period > 0:
		return fmt.Sprintf("The program was going round in a circle of %d pivots. In exact arithmetic, %s. "+
			"lp68 check shows why the run never gets there.", w.Run.Period, truth)
	case w.Verdict == Endless:
		return fmt.Sprintf("A higher --max-pivots may let it finish. In exact arithmetic, %s.", truth)
	case w.Breach != nil:
		return fmt.Sprintf("Do not trust this answer: its levels %s. In exact arithmetic, %s. "+
			"lp68 check shows where the run went wrong.", w.DescribeBreach(w.Breach), truth)
	case w.Verdict != Agrees:
		return fmt.Sprintf("Do not trust this answer: in exact arithmetic, %s. "+
			"lp68 check shows where the run went wrong.", truth)
	case w.hasOtherPlan():
		return "Exact arithmetic confirms this answer. Another plan is just as good as this one."
	}
	return "Exact arithmetic confirms this answer."
}

func (w explainer) placeOfObjective() string {
	label := w.Problem.RowLabels[w.Problem.Constraints()]
	start := strconv.Itoa(label)
	if !w.Run.Deck.Setup.Layout.Labelled {
		start = fmt.Sprintf("X%2d", label) // as the memo's program types it
	}
	text := "On the paper it is on the last line that begins with " + start
	if w.Model.Negated {
		return fmt.Sprintf("%s, with the opposite sign: the program can only %s, so the deck holds the negative of %s.",
			text, sense(w.Problem.Minimizes), w.objectiveName())
	}
	return text + "."
}

func (w explainer) levels() Section {
	s := Section{Title: "The plan, which is how much of each activity to take"}
	levels := w.withoutResidues(w.Levels, w.Exact.Levels)
	for _, v := range w.Model.Variables {
		s.Lines = append(s.Lines, w.activityName(v)+": "+rounded(v.Level(levels)))
	}
	return s
}

func (w explainer) leftOver() Section {
	s := Section{Title: "What is left over"}
	levels := w.withoutResidues(w.Levels, w.Exact.Levels)
	for _, c := range w.Model.Constraints {
		var sides []string
		for _, side := range c.Sides {
			sides = append(sides, spare(side, levels[side.Slack]))
		}
		if c.IsEquality() {
			sides = []string{"must be exactly " + rounded(c.Sides[0].Limit)}
		}
		s.Lines = append(s.Lines, w.constraintName(c)+": "+strings.Join(sides, "; "))
	}
	return s
}

func spare(side legend.Side, slack *big.Rat) string {
	switch {
	case slack.Sign() < 0:
		return "broken by " + rounded(exact.Neg(slack))
	case side.Direction == legend.AtMost && slack.Sign() == 0:
		return "at its limit of " + rounded(side.Limit) + ", with nothing left"
	case side.Direction == legend.AtMost:
		return rounded(slack) + " left, of a limit of " + rounded(side.Limit)
	case side.Direction == legend.AtLeast && slack.Sign() == 0:
		return "just meets its minimum of " + rounded(side.Limit)
	case side.Direction == legend.AtLeast:
		return rounded(slack) + " above its minimum of " + rounded(side.Limit)
	case slack.Sign() == 0:
		return "nothing to spare"
	}
	return rounded(slack) + " to spare"
}

func (w explainer) prices() Section {
	s := Section{Title: "The prices, which hold while the same constraints have nothing to spare"}
	prices := w.withoutResidues(w.Prices, w.Exact.Prices)
	add := func(change string, gain *big.Rat) {
		if gain.Sign() == 0 {
			return
		}
		verb := "lower"
		if (gain.Sign() > 0) != w.Model.Minimize {
			verb = "raise"
		}
		amount := rounded(new(big.Rat).Abs(gain))
		s.Lines = append(s.Lines, fmt.Sprintf("%s would %s %s by %s.", change, verb, w.objectiveName(), amount))
	}
	for _, c := range w.Model.Constraints {
		for _, side := range c.Sides {
			name, price := w.constraintName(c), prices[side.Slack]
			if side.Direction == legend.AtLeast {
				price = exact.Neg(price) // a higher minimum is a tighter constraint
			}
			switch {
			case c.IsEquality():
				add("Raising the required amount of "+name+" by 1", price)
			case side.Direction == legend.AtMost:
				add("Raising the limit of "+name+" by 1", price)
			case side.Direction == legend.AtLeast:
				add("Raising the minimum of "+name+" by 1", price)
			default:
				add("Easing "+name+" by 1", price)
			}
		}
	}
	for _, v := range w.Model.Variables {
		if v.Negative < 0 {
			add("Forcing 1 of "+w.activityName(v)+" into the plan", exact.Neg(prices[v.Column]))
		}
	}
	if s.Lines == nil {
		s.Lines = []string{"Easing a constraint would gain nothing."}
	}
	return s
}

func (w explainer) caveats() []string {
	caveats := []string{}
	if w.Verdict == Agrees && w.Run.Outcome == emulator.Optimal && !w.pricesAgree() {
		caveats = append(caveats, "Exact arithmetic gives other prices, so treat these with care. Either more than "+
			"one set of prices fits the best plan, or the machine lost digits. lp68 check shows both sets.")
	}
	switch {
	case w.Legend == nil:
		caveats = append(caveats, fmt.Sprintf("Cards hold only numbers, so they do not say what the activities and "+
			"the rows stand for. The program can only %s, and a problem that is to %s is punched with its objective "+
			"negated; in that case, read the objective with the opposite sign. The legend that lp68 punch --legend "+
			"writes supplies the names and the sign.", sense(w.Problem.Minimizes), sense(!w.Problem.Minimizes)))
	case !w.Legend.Fits(w.Problem):
		caveats = append(caveats, "The legend does not have the same labels as this deck. If it was written for "+
			"another deck, the names and the sign of the objective may be wrong.")
	}
	return caveats
}

// pricesAgree is looked at apart, because the verdict rests on the objective and the levels alone.
func (w explainer) pricesAgree() bool {
	return slices.EqualFunc(w.Prices, w.Exact.Prices, func(run, truth *big.Rat) bool {
		return math.Abs(exact.Float(run)-exact.Float(truth)) <= w.Tolerance*max(1, exact.Float(truth))
	})
}

func sense(minimize bool) string {
	if minimize {
		return "minimize"
	}
	return "maximize"
}

// withoutResidues zeroes each value that only the machine's eight digits keep from being zero.
func (w explainer) withoutResidues(run, truth []*big.Rat) []*big.Rat {
	values := slices.Clone(run)
	for i, value := range run {
		if w.Verdict == Agrees && truth[i].Sign() == 0 && math.Abs(exact.Float(value)) < DefaultTolerance {
			values[i] = truth[i]
		}
	}
	return values
}

func (w explainer) objectiveName() string {
	return cmp.Or(printable(w.Model.Objective), "the objective")
}

func (w explainer) activityName(v legend.Variable) string {
	return cmp.Or(printable(v.Name), "activity "+w.printedLabel(w.Problem.Label(v.Column)))
}

func (w explainer) constraintName(c legend.Constraint) string {
	return cmp.Or(printable(c.Name), "row "+w.printedLabel(w.Problem.Label(c.Sides[0].Slack)))
}

func printable(name string) string { return english.Printable(name, 60) }

// printedLabel returns a label to name a variable by. A program without label cards numbers its variables as X1, X2...
func (w explainer) printedLabel(label int) string {
	if w.Run.Deck.Setup.Layout.Labelled {
		return strconv.Itoa(label)
	}
	return fmt.Sprintf("X%d", label)
}

// rounded shows the machine's 20.999999 as 21. It keeps six digits, or all of a whole part that has up to eight.
func rounded(x *big.Rat) string {
	value := exact.Float(x)
	digits := min(max(6, len(strconv.FormatFloat(math.Abs(value), 'f', 0, 64))), 8)
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'g', digits, 64), 64) // it was just formatted
	if value != 0 && (math.Abs(value) < 1e-9 || math.Abs(value) >= 1e15) {
		return strconv.FormatFloat(value, 'g', -1, 64)
	}
	return strconv.FormatFloat(value, 'f', -1, 64)
}

// hasOtherPlan reports whether other levels of the model's variables are optimal too.
// The two halves of a free variable can always grow together, which is no other plan.
func (r *Report) hasOtherPlan() bool {
	return slices.ContainsFunc(r.Exact.Ties, func(direction []*big.Rat) bool {
		moves := func(v legend.Variable) bool { return v.Level(direction).Sign() != 0 }
		return slices.ContainsFunc(r.Model.Variables, moves)
	})
}
