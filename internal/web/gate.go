package web

import (
	"context"
	"errors"
	"time"
)

var errBusy = errors.New("lp68 is busy with other people's runs; try again in a moment")

// Limits bound the work that the server has in hand, and so its memory.
//
// How long a deck will run cannot be told beforehand. So every request starts as a short one, and
// one that is still running after ShortTime must find a place among the long ones or be refused.
// A small request therefore never waits for a long one to end.
type Limits struct {
	Admitted int // requests in the server at once, waiting or running
	Short    int // short requests running at once
	Long     int // long requests running at once

	WaitTime  time.Duration // for a place among the short requests
	ShortTime time.Duration
	LongTime  time.Duration
}

// DefaultLimits lets a class press Play together on a small computer.
func DefaultLimits() Limits {
	return Limits{
		Admitted: 64, Short: 3, Long: 2,
		WaitTime: 2 * time.Second, ShortTime: 200 * time.Millisecond, LongTime: 20 * time.Second,
	}
}

// semaphore counts the places that are taken.
type semaphore chan struct{}

func (s semaphore) tryAcquire() bool {
	select {
	case s <- struct{}{}:
		return true
	default:
		return false
	}
}

func (s semaphore) release() { <-s }

// gate holds requests to their [Limits].
type gate struct {
	Limits
	admitted, short, long semaphore
}

func newGate(limits Limits) *gate {
	return &gate{limits, make(semaphore, limits.Admitted), make(semaphore, limits.Short), make(semaphore, limits.Long)}
}

// enter waits for a place among the short requests. The context that it returns ends with the
// cause errBusy if the request proves long and finds no place. The caller must call leave.
func (g *gate) enter(parent context.Context) (ctx context.Context, leave func(), err error) {
	select {
	case g.short <- struct{}{}:
	case <-time.After(g.WaitTime):
		return nil, nil, errBusy
	case <-parent.Done():
		return nil, nil, parent.Err()
	}
	ctx, cancel := context.WithCancelCause(parent)
	held := make(chan semaphore, 1)
	timer := time.AfterFunc(g.ShortTime, func() {
		if g.long.tryAcquire() {
			g.short.release()
			held <- g.long
		} else {
			cancel(errBusy)
			held <- g.short
		}
	})
	return ctx, func() {
		if timer.Stop() {
			held <- g.short
		}
		(<-held).release()
		cancel(nil)
	}, nil
}
