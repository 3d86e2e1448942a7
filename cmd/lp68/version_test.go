package main

import (
	"runtime/debug"
	"testing"
)

func TestDescribeBuild(t *testing.T) {
	commit := []debug.BuildSetting{{Key: "vcs", Value: "git"}, {Key: "vcs.revision", Value: "0123456789abcdef"}}
	for want, info := range map[string]debug.BuildInfo{
		"v1.2.0 (commit 0123456789ab, go1.26.0)": {Main: debug.Module{Version: "v1.2.0"}, Settings: commit},
		"devel (commit unknown, go1.26.0)":       {Main: debug.Module{Version: "(devel)"}},
	} {
		info.GoVersion = "go1.26.0"
		got := describeBuild(&info)
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
