package web

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/testkit/testdeck"
	"github.com/lp68/lp68/internal/web/api"
)

func TestEveryExampleHasItsOwnTextAndNamesOnlyItsOwnLabels(t *testing.T) {
	texts := map[string]bool{"": true}
	for _, group := range exampleGroups() {
		for _, example := range group.Examples {
			if texts[example.Text] || !strings.HasSuffix(example.Text, ".") {
				t.Errorf("%s has the text %q", example.Name, example.Text)
			}
			texts[example.Text] = true
			if example.names == nil {
				continue
			}
			p := testdeck.Problem(t, example.Name)
			for _, entry := range example.names.Labels {
				labels := map[string][]int{
					"activity":  p.ColumnLabels[:p.Activities()],
					"slack":     p.RowLabels[:p.Constraints()],
					"objective": p.RowLabels[p.Constraints():],
				}
				if !slices.Contains(labels[entry.Kind], entry.Label) {
					t.Errorf("%s has no %s %d", example.Name, entry.Kind, entry.Label)
				}
			}
		}
	}
}

func TestANegatedObjectiveIsToldInItsOwnSense(t *testing.T) {
	for name, wanted := range map[string][]string{
		"bulletin-minimum":        {"lowest possible value of cost is 19.", `"objective":[3,2,0]`, `"999":"−cost"`},
		"memo-nutrition":          {"lowest possible value of cost is 15.2.", "holds -15.2, so cost is 15.2."},
		"transportation":          {"lowest possible value of cost is 970.", "Minimize 9 x1", "A to 2: 70"},
		"memo484-machine-centers": {"highest possible value of profit is 25000.", "Maximize 0.4 x6"},
	} {
		run, _ := json.Marshal(api.Routes()["run"].Answer(t.Context(), &api.Request{Order: findChoice(name).Order}))
		for _, want := range wanted {
			if !strings.Contains(string(run), want) {
				t.Errorf("the run of %s does not have %q", name, want)
			}
		}
	}
}

func TestTheMenuHasEveryExampleOnce(t *testing.T) {
	times, titles := map[string]int{}, map[string]bool{}
	for _, group := range exampleGroups() {
		for _, example := range group.Examples {
			times[example.Name]++
			if titles[example.Title] {
				t.Errorf("two examples have the title %q", example.Title)
			}
			titles[example.Title] = true
		}
	}
	for name := range exampleOrders() {
		if times[name] != 1 {
			t.Errorf("page/menu.txt has %s %d times", name, times[name])
		}
	}
}
