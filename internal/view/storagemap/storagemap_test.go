package storagemap_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/testkit/testdeck"
	"github.com/lp68/lp68/internal/view/storagemap"
)

func TestThePublishedArrayFitsAndOneMoreRowDoesNot(t *testing.T) {
	setup := testdeck.Setup(t, "")
	m := storagemap.Of(setup)
	if !m.Fits || m.Needed != 7888 || m.SmallestCore != 20_000 {
		t.Errorf("14x14: %+v", m)
	}
	words := strings.Join(strings.Fields(m.Text()), " ")
	for _, want := range []string{"A, the matrix 1,960 34 1993 KR", "left over 112 "} {
		if !strings.Contains(words, want) {
			t.Errorf("%q is not in\n%s", want, m.Text())
		}
	}
	setup.Array = emulator.Dimension{Rows: 15, Columns: 14}
	m = storagemap.Of(setup)
	if m.Fits || m.Needed != 7888+144 || m.SmallestCore != 40_000 || !strings.HasPrefix(m.Summary, "It does not fit") {
		t.Errorf("15x14: %+v", m)
	}
}

// jobWith compiles a job of about 800 digits of instructions, with an array of so many reals in COMMON.
func jobWith(t *testing.T, reals int) *job.Source {
	t.Helper()
	text := fmt.Sprintf("      DIMENSION A(%d)\n      COMMON A\n", reals) +
		strings.Repeat("      A(1) = A(2)*A(3) + A(4)\n", 16) + "      END\n"
	source, err := job.NewFile("f", strings.NewReader(text), deck.Detect).Compile()
	if err != nil || source.Err() != nil {
		t.Fatal(err, source.Err())
	}
	return source
}

func TestAJobsDigitsLeaveOutCommon(t *testing.T) {
	m := storagemap.OfJob(jobWith(t, 1000), 0)
	if m.Needed-m.Digits != 10_000 || m.Core != 40_000 || m.SmallestCore != 40_000 {
		t.Errorf("%+v", m)
	}
}

func TestAJobNearTheLimitGetsACautiousVerdict(t *testing.T) {
	const free = 8000
	rest := storagemap.OfJob(jobWith(t, 10), 0).Digits
	for spare, want := range map[int]string{
		rest / 2:   "It fits:",
		rest / 20:  "It probably fits:",
		-rest / 10: "It probably does not fit:",
		-rest / 2:  "It does not fit:",
	} {
		m := storagemap.OfJob(jobWith(t, (free-rest-spare)/10), 20_000)
		if !strings.HasPrefix(m.Summary, want) || m.Fits != (spare > 0) {
			t.Errorf("with %d digits to spare, Fits is %v: %s", spare, m.Fits, m.Summary)
		}
	}
}
