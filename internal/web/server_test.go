package web_test

import (
	"encoding/json"
	"fmt"
	"math"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/examples"
	"github.com/lp68/lp68/internal/testkit/recordings"
	"github.com/lp68/lp68/internal/testkit/testdeck"
	"github.com/lp68/lp68/internal/web"
	"github.com/lp68/lp68/internal/web/playback"
)

func newHandler(t testing.TB) http.Handler {
	t.Helper()
	handler, err := web.NewHandler(true, web.DefaultLimits())
	if err != nil {
		t.Fatal(err)
	}
	return handler
}

func post(t testing.TB, handler http.Handler, route, body string) *httptest.ResponseRecorder {
	answer := httptest.NewRecorder()
	handler.ServeHTTP(answer, httptest.NewRequestWithContext(t.Context(), http.MethodPost, "http://127.0.0.1:1620/api/"+route, strings.NewReader(body)))
	return answer
}

func ask(t *testing.T, route string, request map[string]any, into any) {
	t.Helper()
	body, _ := json.Marshal(request)
	if answer := post(t, newHandler(t), route, string(body)); answer.Code != http.StatusOK || json.Unmarshal(answer.Body.Bytes(), into) != nil {
		t.Fatalf("%d: %.200s", answer.Code, answer.Body)
	}
}

func TestOnlyItsOwnPageIsAnswered(t *testing.T) {
	for _, c := range []struct {
		host, origin string
		status       int
	}{
		{"127.0.0.1:1620", "", 200}, {"localhost:1620", "http://localhost:1620", 200}, {"[::1]:1620", "", 200},
		{"rebound.example:1620", "", 403}, {"localhost.example", "", 403},
		{"127.0.0.1:1620", "http://other.example", 403}, {"127.0.0.1:1620", "http://127.0.0.1:9", 403}, {"127.0.0.1:1620", "null", 403},
	} {
		request, answer := httptest.NewRequestWithContext(t.Context(), http.MethodPost, "/api/run", strings.NewReader("{}")), httptest.NewRecorder()
		request.Host = c.host
		request.Header.Set("Origin", c.origin)
		newHandler(t).ServeHTTP(answer, request)
		if policy := answer.Header().Get("Content-Security-Policy"); answer.Code != c.status || !strings.HasPrefix(policy, "default-src 'none'") || strings.Contains(policy, "unsafe") {
			t.Errorf("%+v: %d, with the policy %q", c, answer.Code, policy)
		}
	}
}

func TestBadRequestsGetTheirReason(t *testing.T) {
	for body, want := range map[string]string{
		strings.Repeat(" ", 2<<20): "413 limit of 1 MiB",
		"{":                        "400 not understood",
		`{"program": "x"}`:         "200 there is no program",
		`{"dimension": "99999999999999999999x2"}`:   "200 from 1 to 9999",
		`{"dimension": "9999x9999", "deck": "  2"}`: "200 no --dimension or --core helps",
		`{"core": 1}`: "200 no 1620 had 1 digits",
	} {
		answer := post(t, newHandler(t), "run", body)
		if status, words, _ := strings.Cut(want, " "); !strings.HasPrefix(answer.Result().Status, status) || !strings.Contains(answer.Body.String(), words) {
			t.Errorf("%.40q: %d %.200s", body, answer.Code, answer.Body)
		}
	}
}

func TestARequestOutOfTimeSaysSo(t *testing.T) {
	limits := web.DefaultLimits()
	limits.LongTime = 0
	handler, err := web.NewHandler(true, limits)
	if err != nil {
		t.Fatal(err)
	}
	if answer := post(t, handler, "run", "{}"); answer.Code != http.StatusServiceUnavailable || !strings.Contains(answer.Body.String(), "took over the page's limit") {
		t.Errorf("%d: %s", answer.Code, answer.Body)
	}
}

func TestTheRegionIsDrawnWhole(t *testing.T) {
	var show playback.Show
	ask(t, "run", map[string]any{"deck": testdeck.Text(t, "bulletin-minimum")}, &show)
	region := show.Run.Region
	if corners, path := fmt.Sprintf("%.3f", region.Corners), fmt.Sprint(region.Path); path != "[[0 0] [6 0] [5 2]]" || len(region.Corners) != 3 ||
		!strings.Contains(corners, "[5.000 2.000]") || !strings.Contains(corners, "[5.000 4.667]") || !strings.Contains(corners, "[3.000 6.000]") {
		t.Errorf("the corners %s, and the path %s", corners, path)
	}
}

func TestEveryExampleIsRecordedWhole(t *testing.T) {
	for _, example := range examples.All() {
		var show playback.Show
		ask(t, "run", map[string]any{"deck": example.Deck, "program": example.Program, "dimension": "20x20", "core": 40000}, &show)
		recorded := recordings.File(t, example.Program+"/"+strings.TrimPrefix(example.Name, "memo484-")+".out")
		if show.Run == nil || (show.Run.Cut != "") != (example.Name == "memo484-two-problems") || show.Run.Paper != recorded && example.Name != "cycling-beale" {
			t.Errorf("%s: %+v", example.Name, show.Refusal)
		}
	}
}

// kleeMinty is a cube of so many dimensions, on which the rule takes 2^n - 1 pivots, in a matrix of the given size.
func kleeMinty(n, size int) string {
	matrix := make([][]float64, size)
	for i := range matrix {
		matrix[i] = make([]float64, size)
		for j := range n {
			switch {
			case i == size-1:
				matrix[i][j] = float64(int(1) << (n - 1 - j))
			case i < n && j < i:
				matrix[i][j] = -float64(int(2) << (i - j))
			case j == i:
				matrix[i][j], matrix[i][size-1] = -1, math.Pow(5, float64(i+1))
			}
		}
	}
	return testdeck.FromMatrix(matrix)
}

func TestLongRunsPlayOrSayWhyNot(t *testing.T) {
	for _, c := range []struct {
		dimensions, pivots int
		cut                bool
	}{{7, 127, false}, {9, 511, true}} {
		var show playback.Show
		ask(t, "run", map[string]any{"deck": kleeMinty(c.dimensions, 14)}, &show)
		if run := show.Run; (run.Cut != "") != c.cut || !c.cut && len(run.Pivots) != c.pivots || run.Verdict.Word != "agrees" {
			t.Errorf("%+v: %d pivots, %q, %+v", c, len(run.Pivots), run.Cut, run.Verdict)
		}
	}
}

func TestADroppedFileIsCardsOrAModel(t *testing.T) {
	plain := testdeck.Text(t, "bulletin-maximum")
	var binary strings.Builder
	if err := deck.Write(&binary, testdeck.Deck(t, plain).Cards, deck.CBN); err != nil {
		t.Fatal(err)
	}
	for file, want := range map[string][2]string{
		binary.String(): {plain, ""},
		"4 3\n-2 -3 24\n-.5 -.25 3\n-1 0 5\n3 2 0\n": {plain, ""},
		plain[:60]:                          {strings.TrimRight(plain[:60], " ") + "\n", ""},
		testdeck.Text(t, "memo484-unbound"): {testdeck.Text(t, "memo484-unbound"), "memo484"},
	} {
		var loaded struct {
			Request struct{ Deck, Program string }
		}
		if ask(t, "load", map[string]any{"name": "file", "file": []byte(file)}, &loaded); [2]string{loaded.Request.Deck, loaded.Request.Program} != want {
			t.Errorf("%.30q: %+v", file, loaded)
		}
	}
}

func FuzzRequest(f *testing.F) {
	handler := newHandler(f)
	for _, name := range []string{"bulletin-minimum", "one-row", "one-column", "mispunched", "roundoff-wrong-optimum", "memo484-unbound"} {
		f.Add(testdeck.Text(f, name), `{"dimension": "14x14", "core": 40000}`, strings.HasPrefix(name, "memo484"), uint8(0))
	}
	f.Add("max\n x\nst\n x <= 1\n", `{"legend": "{}", "relax": true}`, false, uint8(1))
	f.Fuzz(func(t *testing.T, text, more string, memo bool, route uint8) {
		request := map[string]any{"deck": text, "file": []byte(text), "program": map[bool]string{true: "memo484"}[memo]}
		body := []byte(more)
		if json.Unmarshal(body, &request) == nil {
			body, _ = json.Marshal(request)
		}
		if answer := post(t, handler, []string{"run", "load", "punch"}[route%3], string(body)); !json.Valid(answer.Body.Bytes()) {
			t.Errorf("%d: %q", answer.Code, answer.Body)
		}
	})
}
