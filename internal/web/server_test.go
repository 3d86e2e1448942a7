package web_test

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/lp68/lp68/internal/web"
)

func post(t *testing.T, timeLimit time.Duration, request *http.Request) *httptest.ResponseRecorder {
	t.Helper()
	limits := web.DefaultLimits()
	limits.LongTime = timeLimit
	handler, err := web.NewHandler(true, limits)
	if err != nil {
		t.Fatal(err)
	}
	answer := httptest.NewRecorder()
	handler.ServeHTTP(answer, request)
	return answer
}

func request(t *testing.T, route, body string) *http.Request {
	address := "http://127.0.0.1:1620/api/" + route
	return httptest.NewRequestWithContext(t.Context(), http.MethodPost, address, strings.NewReader(body))
}

func TestOnlyItsOwnPageIsAnswered(t *testing.T) {
	for _, c := range []struct {
		host, origin, site string
		status             int
	}{
		{"127.0.0.1:1620", "", "", 200},
		{"localhost:1620", "http://localhost:1620", "same-origin", 200},
		{"[::1]:1620", "", "", 200},
		{"rebound.example:1620", "", "same-origin", 403},
		{"localhost.example", "", "", 403},
		{"127.0.0.1:1620", "http://other.example", "", 403},
		{"127.0.0.1:1620", "http://127.0.0.1:9", "same-site", 403},
		{"127.0.0.1:1620", "null", "", 403},
	} {
		r := request(t, "run", "{}")
		r.Host = c.host
		r.Header.Set("Origin", c.origin)
		r.Header.Set("Sec-Fetch-Site", c.site)
		answer := post(t, time.Hour, r)
		policy := answer.Header().Get("Content-Security-Policy")
		isStrict := strings.HasPrefix(policy, "default-src 'none'") && !strings.Contains(policy, "unsafe")
		if answer.Code != c.status || !isStrict {
			t.Errorf("%+v: %d, with the policy %q", c, answer.Code, policy)
		}
	}
}

func TestBadRequestsGetTheirReason(t *testing.T) {
	for _, c := range []struct {
		body   string
		status int
		reason string
	}{
		{strings.Repeat(" ", 2<<20), 413, "limit of 1 MiB"},
		{"{", 400, "not understood"},
		{`{"program": "x"}`, 200, "there is no program"},
		{`{"dimension": "99999999999999999999x2"}`, 200, "from 1 to 9999"},
		{`{"dimension": "9999x9999", "deck": "  2"}`, 200, "the largest 1620"},
		{`{"core": 1}`, 200, "no 1620 had 1 digits"},
	} {
		answer := post(t, time.Hour, request(t, "run", c.body))
		if answer.Code != c.status || !strings.Contains(answer.Body.String(), c.reason) {
			t.Errorf("%.40q: %d %.200s", c.body, answer.Code, answer.Body)
		}
	}
}

func TestARequestOutOfTimeSaysSo(t *testing.T) {
	answer := post(t, 0, request(t, "run", "{}"))
	if answer.Code != http.StatusServiceUnavailable || !strings.Contains(answer.Body.String(), "the page's limit") {
		t.Errorf("%d: %s", answer.Code, answer.Body)
	}
}

// testdata/first-release.json has requests, and the fields that the first release answered each with.
func TestTheRoutesKeepTheirFields(t *testing.T) {
	var exchanges []struct {
		Route   string
		Request json.RawMessage
		Fields  []string
	}
	stored, _ := os.ReadFile("testdata/first-release.json")
	if err := json.Unmarshal(stored, &exchanges); err != nil {
		t.Fatal(err)
	}
	for _, exchange := range exchanges {
		var answer any
		body := post(t, time.Hour, request(t, exchange.Route, string(exchange.Request))).Body.Bytes()
		if err := json.Unmarshal(body, &answer); err != nil {
			t.Fatal(err)
		}
		fields := map[string]bool{}
		collectFields(answer, "", fields)
		for _, field := range exchange.Fields {
			if !fields[field] {
				t.Errorf("/api/%s no longer answers with %s", exchange.Route, field)
			}
		}
	}
}

// collectFields notes each value's path and type, like ".run.steps[].s number".
func collectFields(value any, path string, fields map[string]bool) {
	switch value := value.(type) {
	case map[string]any:
		for name, inner := range value {
			collectFields(inner, path+"."+name, fields)
		}
	case []any:
		for _, inner := range value {
			collectFields(inner, path+"[]", fields)
		}
	case string:
		fields[path+" string"] = true
	case float64:
		fields[path+" number"] = true
	case bool:
		fields[path+" boolean"] = true
	}
}
