package trace_test

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/testkit/recordings"
	"github.com/lp68/lp68/internal/testkit/testdeck"
	"github.com/lp68/lp68/internal/view/trace"
)

func TestTheJSONHasTheRecordedBranchesAndPaper(t *testing.T) {
	paths, _ := filepath.Glob(recordings.Path("bulletin493/*.branches"))
	if len(paths) == 0 {
		t.Fatal("no recordings")
	}
	for _, path := range paths {
		name := strings.TrimSuffix(filepath.Base(path), ".branches")
		var out, branches, paper strings.Builder
		if _, err := trace.Write(t.Context(), &out, testdeck.Deck(t, name), trace.Options{JSON: true}); err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(out.String()) {
			var event struct {
				Kind, Text string
				Sign, Goto *int
				Printed    []string
			}
			if err := json.Unmarshal([]byte(line), &event); err != nil || (event.Sign != nil) != (event.Kind == "IF") ||
				(event.Goto != nil) != (event.Kind == "IF") || strings.Contains(event.Text, "{") {
				t.Fatalf("%s: %v", line, err)
			}
			if event.Sign != nil {
				fmt.Fprintln(&branches, *event.Sign, *event.Goto)
			}
			for _, printed := range event.Printed {
				fmt.Fprintln(&paper, printed)
			}
		}
		if branches.String() != recordings.File(t, "bulletin493/"+name+".branches") ||
			paper.String() != recordings.File(t, "bulletin493/"+name+".out") {
			t.Errorf("%s differs from its recording", name)
		}
	}
}
