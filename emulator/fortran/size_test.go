package fortran

import (
	"testing"

	"github.com/lp68/lp68/internal/testkit/fit"
	"github.com/lp68/lp68/internal/testkit/recordings"
)

func TestSizesAreFittedToTheRecordings(t *testing.T) {
	var cases []fit.Case
	var shown []float64
	for _, job := range recordings.Jobs(t) {
		p, err := Compile(Split(recordings.Cards(t, job.Cards)).Source)
		if err != nil {
			t.Fatal(err)
		}
		c := fit.Case{Counts: make([]int64, pieces), Total: float64(job.Digits), Weight: 1}
		for _, unit := range p.checked.Units {
			for piece, count := range countPieces(p.checked, unit) {
				c.Counts[piece] += count
			}
		}
		all := fit.Case{Total: c.Total}
		for _, area := range p.Storage() {
			if !area.IsCommon {
				all.Known += float64(area.Digits)
			}
			if !area.IsCommon && !area.Estimated {
				c.Known += float64(area.Digits)
			}
		}
		c.Known, c.Total = 100*c.Known, 100*c.Total
		cases, shown = append(cases, c), append(shown, all.Error(nil))
	}
	fit.HoldTable(t, "sizecosts.go", fit.Costs(cases, 0))
	fit.Within(t, "sizes of jobs that the fit has not seen", fit.UnseenErrors(cases, 0), 0.95, 0.10)
	fit.Within(t, "sizes as Storage gives them", shown, 0.95, 0.10)
}
