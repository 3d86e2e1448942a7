package api_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/testkit/recordings"
	"github.com/lp68/lp68/internal/testkit/testdeck"
	"github.com/lp68/lp68/internal/web/api"
	"github.com/lp68/lp68/internal/web/playback"
)

func run(t *testing.T, order api.Order) *playback.Show {
	t.Helper()
	answer := api.Routes()["run"].Answer(t.Context(), &api.Request{Order: order})
	show, ok := answer.(*playback.Show)
	if !ok {
		t.Fatal(answer)
	}
	return show
}

func load(t *testing.T, file string) api.Order {
	t.Helper()
	request := &api.Request{Order: api.Order{Program: "memo484", Core: 40000}, Name: "file", File: []byte(file)}
	answer := api.Routes()["load"].Answer(t.Context(), request)
	loaded, ok := answer.(api.Loaded)
	if !ok {
		t.Fatal(answer)
	}
	return loaded.Order
}

func TestADroppedJobRunsInEveryForm(t *testing.T) {
	for _, name := range []string{"field-areas", "yield-line", "monitor-job", "tolerant-simplex"} {
		text, want := recordings.File(t, "fortran/"+name+".job"), recordings.File(t, "fortran/"+name+".out")
		files := map[deck.Encoding]string{"as typed": text, "in lower case": strings.ToLower(text)}
		for _, form := range []deck.Encoding{deck.Text, deck.EBCDIC, deck.SIMH, deck.CBN, deck.H80, deck.CB} {
			var file strings.Builder
			if err := deck.Write(&file, recordings.Cards(t, text), form); err != nil {
				t.Fatal(err)
			}
			files[form] = file.String()
		}
		for form, file := range files {
			show := run(t, load(t, file))
			if show.Job == nil || show.Run == nil || show.Run.Paper != want {
				t.Errorf("%s, %s: %+v, %v", name, form, show.Run, show.Refusal)
			}
		}
	}
}

func TestADroppedJobThatDoesNotCompileGoesToTheKeypunch(t *testing.T) {
	show := run(t, load(t, "      X = 1.\n      PRINT 7, X\n\tY = 2.\n      END\n"))
	if show.Job == nil || len(show.Job.Errors) == 0 || show.Refusal.Line != 3 {
		t.Errorf("the job is %+v, and the refusal %v", show.Job, show.Refusal)
	}
}

func TestTheBuiltInProgramStandsInAsItDoesForTheCommand(t *testing.T) {
	example, _ := examples.Find("tolerant-simplex")
	broken := strings.Replace(example.Deck, "GO TO 200", "GO TO 201", 1)
	for name, c := range map[string]struct {
		order        api.Order
		isJob, isRun bool
	}{
		"a sound source":            {api.Order{Deck: example.Deck, Program: "bulletin493"}, true, true},
		"with an array":             {api.Order{Deck: example.Deck, Dimension: "9x9"}, false, true},
		"a broken source":           {api.Order{Deck: broken}, false, true},
		"a broken source, compiled": {api.Order{Deck: broken, Compile: true}, true, false},
		"a deck, though to compile": {api.Order{Deck: testdeck.Text(t, "gerber"), Compile: true}, false, true},
	} {
		show := run(t, c.order)
		if (show.Job != nil) != c.isJob || (show.Run != nil) != c.isRun {
			t.Errorf("%s: the job is %v, and the refusal %v", name, show.Job != nil, show.Refusal)
		}
	}
	notes := run(t, api.Order{Deck: broken}).Notes
	if !strings.Contains(notes[0].Text, "201") {
		t.Errorf("the notes are %v", notes)
	}
}

func TestTheOperatorSetsSwitchesAndTypes(t *testing.T) {
	const cards = "      ACCEPT 1, N\n    1 FORMAT (I3)\n      IF (SENSE SWITCH 2) 2, 3\n    2 N = -N\n" +
		"    3 TYPE 1, N\n      END\n"
	paper := run(t, api.Order{Deck: cards, Keyboard: " 42", Switches: []int{2}}).Run.Paper
	if paper != "-42\n" {
		t.Errorf("the paper is %q", paper)
	}
	answer := api.Routes()["run"].Answer(t.Context(), &api.Request{Order: api.Order{Deck: cards, Switches: []int{5}}})
	failure, _ := answer.(api.Failure)
	if !strings.Contains(failure.Error, "no sense switch 5") {
		t.Errorf("the answer is %v", answer)
	}
}

func TestAnswersAdviseThePageAndNoFlag(t *testing.T) {
	plain := testdeck.Text(t, "bulletin-maximum")
	const large = "      DIMENSION A(2000)\n      A(1) = 1.\n      END\n"
	for _, c := range []struct{ route, text, settings, want string }{
		{"run", testdeck.Text(t, "redimensioned-20x20"), `{}`, "set 20 rows, 20 columns and a machine of 40,000"},
		{"run", plain, `{"dimension": "15x15"}`, "under Storage"},
		{"run", plain, `{"core": 7}`, "it had 20,000"},
		{"run", plain + plain, `{}`, "one run at a time"},
		{"run", testdeck.Text(t, "memo484-unbound"), `{}`, "choose that program under Storage"},
		{"run", testdeck.Text(t, "roundoff-wrong-optimum"), `{}`, "wrong-optimum"},
		{"run", large, `{"core": 20000}`, "Storage shows where they go"},
		{"run", "      ACCEPT 1, N\n    1 FORMAT (I3)\n      END\n", `{}`, "at the keypunch"},
		{"run", "    1 I = 1\n      GO TO 1\n      END\n", `{}`, "1,000,000 statements, and the page allows no more"},
		{"run", large + strings.Repeat("1\n", 5000), `{}`, "at most 5,000 cards"},
		{"punch", "max\n x\nst\n x <= 1\ngeneral\n x\nend\n", `{}`, "Let integer variables take any value"},
		{"load", "words, and no model\n", `{}`, "no model"},
	} {
		request, _ := api.Parse([]byte(c.settings))
		request.Deck, request.File = c.text, []byte(c.text)
		answer, _ := json.Marshal(api.Routes()[c.route].Answer(t.Context(), request))
		text := string(answer)
		at := max(strings.Index(text, " --"), strings.Index(text, "lp68 check"), strings.Index(text, "lp68 punch"))
		if at >= 0 || !strings.Contains(text, c.want) {
			t.Errorf("want %q and no flag: %.300s", c.want, text[max(at-100, 0):])
		}
	}
}
