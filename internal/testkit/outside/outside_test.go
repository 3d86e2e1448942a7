package outside_test

import (
	"testing"

	"github.com/lp68/lp68/internal/testkit/outside"
)

// spy notes how a test would have ended.
type spy struct {
	testing.TB
	ending string
}

func (s *spy) Fatalf(string, ...any) { s.ending += "failed " }
func (s *spy) Skipf(string, ...any)  { s.ending += "skipped " }

func TestAMissingProgramFailsOnlyWhereAllTestsAreWanted(t *testing.T) {
	for setting, want := range map[string]string{"": "skipped ", "1": "failed "} {
		t.Setenv("LP68_ALL_TESTS", setting)
		s := &spy{TB: t}
		outside.Command(s, "no-such-program", "none")
		if s.ending != want {
			t.Errorf("with LP68_ALL_TESTS=%s the test %s", setting, s.ending)
		}
	}
}
