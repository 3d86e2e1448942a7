package main

import (
	"cmp"
	"runtime/debug"
	"strings"
)

// version returns what --version prints after "lp68 version".
func version() string {
	info, ok := debug.ReadBuildInfo()
	if !ok {
		info = &debug.BuildInfo{}
	}
	return describeBuild(info)
}

// describeBuild returns a text like "v1.2.0 (commit 0123456789ab, go1.26.0)". The go command takes the version
// from the commit's tag, or else makes one up from its date, and adds "+dirty" if files were changed.
func describeBuild(info *debug.BuildInfo) string {
	commit := "unknown"
	for _, setting := range info.Settings {
		if setting.Key == "vcs.revision" {
			commit = setting.Value[:min(len(setting.Value), 12)]
		}
	}
	number := cmp.Or(strings.Trim(info.Main.Version, "()"), "devel")
	return number + " (commit " + commit + ", " + info.GoVersion + ")"
}
