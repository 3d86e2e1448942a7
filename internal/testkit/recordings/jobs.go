package recordings

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/lp68/lp68/deck"
)

// Job is a FORTRAN job, and what IBM's compiler and the simulated 1620 made of it.
type Job struct {
	Name  string `json:"name"`
	Cards string `json:"job"`

	Switches [4]bool
	Ending   string `json:"ending"`
	Paper    string `json:"paper"`
	Typed    string `json:"typed"`
	Punched  string `json:"punched"`

	Digits       int `json:"digits"`
	Microseconds int `json:"microseconds"`

	// Messages are the compiler's, for a job that it refused.
	Messages []string `json:"messages"`
}

// Jobs returns the named jobs, then the generated ones.
func Jobs(t testing.TB) (jobs []Job) {
	t.Helper()
	for _, row := range Table(t, "fortran/index.tsv") {
		output := func(extension string) string {
			text, _ := os.ReadFile(Path("fortran/" + row[0] + extension)) // a device that wrote nothing has no file
			return string(text)
		}
		job := Job{
			Name: row[0], Cards: File(t, "fortran/"+row[0]+".job"), Ending: row[2],
			Paper: output(".out"), Typed: output(".typed"), Punched: output(".punched"),
		}
		for i := range job.Switches {
			job.Switches[i] = strings.Contains(row[1], fmt.Sprint("--switch ", i+1))
		}
		if _, err := fmt.Sscan(row[3]+" "+row[4], &job.Digits, &job.Microseconds); err != nil {
			t.Fatal(err)
		}
		jobs = append(jobs, job)
	}
	return append(jobs, jsonLines[Job](t, "fortran-random.jsonl")...)
}

// RefusedJobs returns the sources that IBM's compiler refused.
func RefusedJobs(t testing.TB) []Job {
	t.Helper()
	return jsonLines[Job](t, "fortran-refused.jsonl")
}

func jsonLines[T any](t testing.TB, name string) (all []T) {
	t.Helper()
	for line := range strings.Lines(File(t, name)) {
		var item T
		if err := json.Unmarshal([]byte(line), &item); err != nil {
			t.Fatal(err)
		}
		all = append(all, item)
	}
	return all
}

// Cards returns the cards of a text.
func Cards(t testing.TB, text string) []deck.Card {
	t.Helper()
	cards, err := deck.Read(strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return cards
}
