package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// The browser tests in cmd/lp68 build a whole site and use it.
func TestAnotherSitesPageIsKept(t *testing.T) {
	folder := t.TempDir()
	page := filepath.Join(folder, "index.html")
	if err := os.WriteFile(page, []byte("my course"), 0o600); err != nil {
		t.Fatal(err)
	}
	err := writeSite(folder)
	kept, _ := os.ReadFile(page)
	if err == nil || !strings.Contains(err.Error(), "give a new folder") || string(kept) != "my course" {
		t.Errorf("the error is %v, and the page is now %.40q", err, kept)
	}
}
