//go:build unix

package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"github.com/lp68/lp68/internal/testkit/outside"
)

var (
	repository = os.DirFS("../..")

	consoleBlock = regexp.MustCompile("(?s)```console\n\\$ (.*?)```")
	codeBlock    = regexp.MustCompile("(?s)```.*?```")
	codeSpan     = regexp.MustCompile("`[^`\n]*`")
	linkTarget   = regexp.MustCompile(`\]\(([^)\s]+)\)`)
	heading      = regexp.MustCompile(`(?m)^#+ (.*)$`)
	notInAnchor  = regexp.MustCompile(`[^\pL\pN _-]`)
)

// markdownPages returns the text of each Markdown file by its path. It skips hidden folders and npm's.
func markdownPages(t *testing.T, tree fs.FS) map[string]string {
	t.Helper()
	pages := map[string]string{}
	err := fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || name == ".":
			return err
		case entry.IsDir() && (strings.HasPrefix(entry.Name(), ".") || entry.Name() == "node_modules"):
			return fs.SkipDir
		case filepath.Ext(name) != ".md":
			return nil
		}
		text, err := fs.ReadFile(tree, name)
		pages[name] = string(text)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return pages
}

// TestTheManual runs each page's console blocks in turn, in a folder of its own, and compares their output.
func TestTheManual(t *testing.T) {
	pages := markdownPages(t, repository)
	for _, name := range []string{"README.md", "docs/tutorial.md"} {
		if !consoleBlock.MatchString(pages[name]) {
			t.Errorf("%s shows no command", name)
		}
	}
	for name, text := range pages {
		t.Run(filepath.Base(name), func(t *testing.T) {
			folder := t.TempDir()
			if name != "docs/tutorial.md" { // its reader starts in an empty folder, and the others in a clone
				if err := os.CopyFS(filepath.Join(folder, "examples"), os.DirFS("../../examples")); err != nil {
					t.Fatal(err)
				}
			}
			for _, block := range consoleBlock.FindAllStringSubmatch(text, -1) {
				for exchange := range strings.SplitSeq(block[1], "\n$ ") {
					line, shown, _ := strings.Cut(exchange, "\n")
					runShown(t, folder, line, strings.TrimRight(shown, "\n")+"\n")
				}
			}
		})
	}
}

// runShown runs a command line of the manual. In what the page shows, a line of three dots stands for any lines.
func runShown(t *testing.T, folder, line, shown string) {
	t.Helper()
	// When a page shows a file that no command has made, the reader is meant to type it in.
	if name, ok := strings.CutPrefix(line, "cat "); ok {
		file := filepath.Join(folder, name)
		if _, err := os.Stat(file); errors.Is(err, fs.ErrNotExist) {
			if err := os.WriteFile(file, []byte(shown), 0o600); err != nil {
				t.Fatal(err)
			}
			return
		}
	}
	if strings.HasPrefix(line, "glpsol") {
		outside.Command(t, "glpsol", "glpk-utils")
	}
	command := exec.CommandContext(t.Context(), "sh", "-c", strings.Replace(line, "go run ./cmd/lp68", "lp68", 1))
	command.Dir = folder
	output, _ := command.CombinedOutput() // the manual also shows commands that fail
	pattern := strings.ReplaceAll(regexp.QuoteMeta(shown), `\.\.\.`+"\n", `(?:.*\n)*`)
	if !regexp.MustCompile(`^` + pattern + `$`).MatchString(strings.TrimRight(string(output), "\n") + "\n") {
		t.Errorf("$ %s\n%s\nThe page shows:\n%s", line, output, shown)
	}
}

// anchors returns the names that GitHub gives to a page's headings.
func anchors(text string) []string {
	var names []string
	seen := map[string]int{}
	for _, match := range heading.FindAllStringSubmatch(codeBlock.ReplaceAllString(text, ""), -1) {
		title := strings.ToLower(linkTarget.ReplaceAllString(match[1], ""))
		name := strings.ReplaceAll(notInAnchor.ReplaceAllString(title, ""), " ", "-")
		if seen[name] == 0 {
			names = append(names, name)
		} else {
			names = append(names, fmt.Sprintf("%s-%d", name, seen[name]))
		}
		seen[name]++
	}
	return names
}

// brokenLinks lists each relative link whose file or heading does not exist.
func brokenLinks(t *testing.T, tree fs.FS) []string {
	t.Helper()
	var broken []string
	pages := markdownPages(t, tree)
	for name, text := range pages {
		prose := codeSpan.ReplaceAllString(codeBlock.ReplaceAllString(text, ""), "")
		for _, match := range linkTarget.FindAllStringSubmatch(prose, -1) {
			link := match[1]
			if strings.Contains(link, ":") { // another site
				continue
			}
			file, anchor, hasAnchor := strings.Cut(link, "#")
			target := name
			if file != "" {
				target = filepath.Join(filepath.Dir(name), file)
			}
			_, err := fs.Stat(tree, target)
			if err != nil || hasAnchor && !slices.Contains(anchors(pages[target]), anchor) {
				broken = append(broken, name+": "+link)
			}
		}
	}
	slices.Sort(broken)
	return broken
}

func TestTheManualsLinks(t *testing.T) {
	for _, link := range brokenLinks(t, repository) {
		t.Errorf("%s leads nowhere", link)
	}
}

func TestBrokenLinksAreFound(t *testing.T) {
	tree := fstest.MapFS{
		"README.md": {Data: []byte("# Top\n[a](docs/a.md#a-solvers-run) [b](docs/b.md) [c](#top) [d](#bottom)\n" +
			"[e](docs/a.md#comment) `[f](code)` [g](https://example.com/#x) [h](docs/a.md#a-solvers-run-1)")},
		"docs/a.md": {Data: []byte("## A solver's `run`\n```sh\n# comment\n```\n## A solver's run\n" +
			"[up](../README.md#top) ![picture](gone.png)")},
	}
	want := []string{
		"README.md: #bottom", "README.md: docs/a.md#comment", "README.md: docs/b.md", "docs/a.md: gone.png",
	}
	diff := cmp.Diff(want, brokenLinks(t, tree))
	if diff != "" {
		t.Error(diff)
	}
}

func TestTheReadmeListsEveryPage(t *testing.T) {
	pages := markdownPages(t, repository)
	for name := range pages {
		if filepath.Dir(name) == "docs" && !strings.Contains(pages["README.md"], "]("+name+")") {
			t.Errorf("README.md has no link to %s", name)
		}
	}
}
