//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/testkit/outside"
)

var (
	consoleBlock = regexp.MustCompile("(?s)```console\n\\$ (.*?)```")
	relativeLink = regexp.MustCompile(`\]\(([^):#]+)[)#]`)
)

// TestTheManual runs each page's console blocks in turn, in a folder that has
// examples/. In what a block shows, a line of three dots stands for any lines.
func TestTheManual(t *testing.T) {
	pages, _ := filepath.Glob("../../docs/*.md")
	commands := 0
	for _, page := range append(pages, "../../README.md") {
		t.Run(filepath.Base(page), func(t *testing.T) {
			text, err := os.ReadFile(page)
			folder := t.TempDir()
			if err != nil || os.CopyFS(filepath.Join(folder, "examples"), os.DirFS("../../examples")) != nil {
				t.Fatal(err)
			}
			for _, link := range relativeLink.FindAllSubmatch(text, -1) {
				if _, err := os.Stat(filepath.Join(filepath.Dir(page), string(link[1]))); err != nil {
					t.Error(err)
				}
			}
			for _, block := range consoleBlock.FindAllSubmatch(text, -1) {
				for exchange := range strings.SplitSeq(string(block[1]), "\n$ ") {
					line, shown, _ := strings.Cut(exchange, "\n")
					runShown(t, folder, line, strings.TrimRight(shown, "\n"))
					commands++
				}
			}
		})
	}
	if commands == 0 {
		t.Error("the manual shows no command")
	}
}

func runShown(t *testing.T, folder, line, shown string) {
	t.Helper()
	// A page shows a file with cat, and so supplies it.
	if name, isCat := strings.CutPrefix(line, "cat "); isCat {
		if _, err := os.Stat(filepath.Join(folder, name)); err != nil && os.WriteFile(filepath.Join(folder, name), []byte(shown+"\n"), 0o600) == nil {
			return
		}
	}
	if strings.HasPrefix(line, "glpsol") {
		outside.Command(t, "glpsol", "glpk-utils")
	}
	command := exec.CommandContext(t.Context(), "sh", "-c", strings.Replace(line, "go run ./cmd/lp68", "lp68", 1))
	command.Dir = folder
	output, _ := command.CombinedOutput()
	pattern := strings.ReplaceAll(regexp.QuoteMeta(shown+"\n"), `\.\.\.`+"\n", `(?:.*\n)*`)
	if !regexp.MustCompile(`^` + pattern + `$`).MatchString(strings.TrimRight(string(output), "\n") + "\n") {
		t.Errorf("$ %s\n%s\nThe page shows:\n%s", line, output, shown)
	}
}
