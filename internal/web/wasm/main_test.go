//go:build js && wasm

package main

import (
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/web/api"
	"github.com/lp68/lp68/internal/web/playback"
)

func TestTheEngineRunsAJob(t *testing.T) {
	const request = `{"deck": "      X = 1./3.\n      PRINT 1, X\n    1 FORMAT (1H ,F10.8)\n      END\n"}`
	show, ok := answer("run", request).(*playback.Show)
	if !ok || show.Run == nil || show.Run.Paper != " .33333333\n" {
		t.Errorf("the answer is %+v", show)
	}
}

func TestABadRequestGetsItsReason(t *testing.T) {
	failure, _ := answer("run", "{").(api.Failure)
	if !strings.Contains(failure.Error, "not understood") {
		t.Errorf("the reason is %q", failure.Error)
	}
}
