package playback

import (
	"context"
	"errors"

	"github.com/lp68/lp68/internal/lp/byhand"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/replay"
	"github.com/lp68/lp68/internal/notes"
)

// Verdict is what lp68 check says of the run.
type Verdict struct {
	Word    string  `json:"word"`
	Summary string  `json:"summary"`
	Causes  []Cause `json:"causes"`
	Answer  string  `json:"answer"` // a table of the run's answer beside the exact one
}

// Cause is a reason why the run went wrong.
type Cause struct {
	Text string `json:"text"`
	Step int    `json:"step"` // -1 if it is not among the steps that were kept
}

// addVerdict adds the problem and the answer in words, and the verdict. stepOf finds a cause among the steps.
func (show *Show) addVerdict(
	ctx context.Context, judge *check.Judge, run *replay.Run, stepOf func(check.Cause) int,
) error {
	verdict := &Verdict{Causes: []Cause{}}
	show.Run.Verdict = verdict
	report, err := judge.Report(ctx, run)
	if note, ok := errors.AsType[*notes.Note](err); ok {
		verdict.Word, verdict.Summary = "not checked", "There is no verdict: "+note.Text+"."
		show.Run.Answer.Headline = "The run reports " + check.Claim(run.Outcome, run.Objective.String()) + "."
		return nil
	}
	if err != nil {
		return err
	}
	words := report.Explain()
	show.Problem = new(byhand.StateAsPosed(report.Problem, report.Legend))
	show.Run.Answer = Answer{words.Headline, words.Paper, words.Sections}
	verdict.Word, verdict.Summary, verdict.Answer = string(report.Verdict), report.Summary(), report.Answer()
	for _, cause := range report.Causes {
		verdict.Causes = append(verdict.Causes, Cause{cause.Text, stepOf(cause)})
	}
	return nil
}
