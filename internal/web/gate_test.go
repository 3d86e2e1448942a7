package web

import (
	"context"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/lp68/lp68/internal/lp/programs"
	"github.com/lp68/lp68/internal/web/api"
)

// crowd sends requests that take as long as they say, on synctest's clock.
type crowd struct {
	handler http.Handler
	done    sync.WaitGroup

	mu                  sync.Mutex
	running, maxRunning int
	answers             map[int]int // how many of each status
	slowestRefusal      time.Duration
}

func newCrowd() *crowd {
	c := &crowd{answers: map[int]int{}}
	c.handler = routeHandler(newGate(DefaultLimits()), c.work)
	return c
}

func (c *crowd) work(ctx context.Context, r *api.Request, _ programs.Setup) (any, error) {
	count := func(change int) {
		c.mu.Lock()
		defer c.mu.Unlock()
		c.running += change
		c.maxRunning = max(c.maxRunning, c.running)
	}
	count(1)
	defer count(-1)
	length, err := time.ParseDuration(r.Deck)
	select {
	case <-time.After(length):
	case <-ctx.Done():
	}
	return "done", err
}

func (c *crowd) ask(length string) (status int, took time.Duration) {
	start, answer := time.Now(), httptest.NewRecorder()
	c.handler.ServeHTTP(answer, httptest.NewRequest(http.MethodPost, "/", strings.NewReader(`{"deck":"`+length+`"}`)))
	return answer.Code, time.Since(start)
}

func (c *crowd) send(n int, length string) {
	for range n {
		c.done.Go(func() {
			status, took := c.ask(length)
			c.mu.Lock()
			defer c.mu.Unlock()
			c.answers[status]++
			if status != http.StatusOK {
				c.slowestRefusal = max(c.slowestRefusal, took)
			}
		})
	}
	synctest.Wait()
}

func TestASmallRequestDoesNotWaitForLargeOnes(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c, limits := newCrowd(), DefaultLimits()
		c.send(20, "10s")
		status, took := c.ask("5ms")
		if status != http.StatusOK || took > limits.WaitTime {
			t.Errorf("the small request got %d after %v", status, took)
		}
		c.done.Wait()
		if c.answers[http.StatusOK] != limits.Long || c.slowestRefusal > limits.WaitTime {
			t.Errorf("the large ones got %v, and the slowest refusal took %v", c.answers, c.slowestRefusal)
		}
		if c.maxRunning > limits.Short+limits.Long {
			t.Errorf("%d requests ran at once", c.maxRunning)
		}
		status, _ = c.ask("10s")
		if status != http.StatusOK {
			t.Errorf("once the crowd had gone, a large request got %d", status)
		}
	})
}

func TestAClassIsServedAndAFloodIsRefusedAtOnce(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c, admitted := newCrowd(), DefaultLimits().Admitted
		c.send(admitted+30, "20ms")
		c.done.Wait()
		if c.answers[http.StatusOK] != admitted || c.answers[http.StatusServiceUnavailable] != 30 ||
			c.slowestRefusal > 0 {
			t.Errorf("the answers were %v, and the slowest refusal took %v", c.answers, c.slowestRefusal)
		}
	})
}
