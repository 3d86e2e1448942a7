package golden_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/testkit/recordings"
)

// A watched program is linked to other closures, so each job runs both ways.
func TestJobs(t *testing.T) {
	jobs := recordings.Jobs(t)
	wantCount(t, len(jobs), 28+120)
	for _, job := range jobs {
		cards := fortran.Split(recordings.Cards(t, job.Cards))
		program, err := fortran.Compile(cards.Source)
		if err != nil {
			t.Errorf("%s: %v", job.Name, err)
			continue
		}
		for _, onStep := range []func(emulator.Step){nil, func(emulator.Step) {}} {
			var paper, typed, punched strings.Builder
			result, err := program.Run(t.Context(), &emulator.Machine{
				Reader: deck.NewHopper(cards.Data), Printer: formats.NewPrinter(&paper, formats.Paper),
				Typewriter: formats.NewPrinter(&typed, formats.Paper), Punch: formats.NewPrinter(&punched,
					formats.Paper),
				Switches: job.Switches, MaxStatements: 1_000_000, OnStep: onStep,
				OnNotice: func(notice emulator.Notice) {
					if notice.Doubtful && notice.Code != "F7" {
						t.Errorf("%s: card %d: %s", job.Name, notice.Card, notice.Text)
					}
				},
			})
			recorded := []string{job.Ending, job.Paper, job.Typed, job.Punched}
			ours := []string{string(result.Ending), paper.String(), typed.String(), punched.String()}
			diff := cmp.Diff(recorded, ours)
			if diff != "" || err != nil {
				t.Errorf("%s: %v %s (-recorded +ours):\n%s", job.Name, err, result.Reason, diff)
			}
		}
	}
}

// IBM's message names the statement, so it shows that the place agrees too.
func TestRefusedJobs(t *testing.T) {
	jobs := recordings.RefusedJobs(t)
	wantCount(t, len(jobs), 44)
	for _, job := range jobs {
		_, err := fortran.Compile(fortran.Split(recordings.Cards(t, job.Cards)).Source)
		list, _ := errors.AsType[fortran.Errors](err)
		var messages []string
		for _, e := range list {
			messages = append(messages, e.IBM)
		}
		if !cmp.Equal(messages, job.Messages) {
			t.Errorf("%s: %v\nrecorded %q", job.Name, err, job.Messages)
		}
	}
}

func TestExampleJobsAreTheFirstTenRecorded(t *testing.T) {
	recorded, jobs := recordings.Jobs(t), examples.Jobs()
	wantCount(t, len(jobs), 10)
	for i, job := range jobs {
		want := recorded[i]
		if job.Name != want.Name || job.Deck != want.Cards || job.Switches != want.Switches {
			t.Errorf("%s differs from its recording", job.Name)
		}
	}
}
