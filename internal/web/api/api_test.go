package api_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/internal/testkit/testdeck"
	"github.com/lp68/lp68/internal/web/api"
)

func TestADroppedFileIsCardsOrAModel(t *testing.T) {
	plain, memo := testdeck.Text(t, "bulletin-maximum"), testdeck.Text(t, "memo484-unbound")
	var binary strings.Builder
	if err := deck.Write(&binary, testdeck.Deck(t, plain).Cards, deck.CBN); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ name, file, cards, program string }{
		{"a binary deck", binary.String(), plain, ""},
		{"a bare matrix", "4 3\n-2 -3 24\n-.5 -.25 3\n-1 0 5\n3 2 0\n", plain, ""},
		{"a deck cut short", plain[:60], strings.TrimRight(plain[:60], " ") + "\n", ""},
		{"a deck of the other program", memo, memo, "memo484"},
	} {
		answer := api.Routes()["load"].Answer(t.Context(), &api.Request{Name: "file", File: []byte(c.file)})
		loaded, _ := answer.(api.Loaded)
		if loaded.Order.Deck != c.cards || loaded.Order.Program != c.program {
			t.Errorf("%s: %+v", c.name, answer)
		}
	}
}

func FuzzRequest(f *testing.F) {
	for _, name := range []string{
		"bulletin-minimum", "one-row", "one-column", "mispunched", "roundoff-wrong-optimum", "memo484-unbound",
	} {
		f.Add(testdeck.Text(f, name), `{"dimension": "14x14", "core": 40000}`, uint8(0))
	}
	f.Add(testdeck.Text(f, "memo484-unbound"), `{"program": "memo484"}`, uint8(0))
	f.Add("      READ 1, X\n    1 FORMAT (F5.1)\n      PUNCH 1, X\n      END\n 2.5\n", `{"switches": [1]}`, uint8(0))
	f.Add("max\n x\nst\n x <= 1\n", `{"legend": "{}", "relax": true}`, uint8(1))
	f.Fuzz(func(t *testing.T, text, settings string, route uint8) {
		request, err := api.Parse([]byte(settings))
		if err != nil {
			request = new(api.Request)
		}
		request.Deck, request.File = text, []byte(text)
		answer := api.Routes()[[]string{"run", "load", "punch"}[route%3]].Answer(t.Context(), request)
		if _, err := json.Marshal(answer); err != nil {
			t.Error(err)
		}
	})
}
