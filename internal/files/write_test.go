//go:build unix

package files_test

import (
	"io/fs"
	"os"
	"strings"
	"syscall"
	"testing"

	"github.com/lp68/lp68/internal/files"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func inEmptyFolder(t *testing.T, umask int) {
	t.Chdir(t.TempDir())
	before := syscall.Umask(umask)
	t.Cleanup(func() { syscall.Umask(before) })
}

func wantFile(t *testing.T, path, content string, mode fs.FileMode) {
	t.Helper()
	info, err := os.Lstat(path)
	must(t, err)
	got, err := os.ReadFile(path)
	if err != nil || string(got) != content || info.Mode() != mode {
		t.Errorf("%s holds %q with %v (%v), want %q with %v", path, got, info.Mode(), err, content, mode)
	}
}

func TestANewFileObeysTheUmask(t *testing.T) {
	for umask, mode := range map[int]fs.FileMode{0o077: 0o600, 0o002: 0o664} {
		t.Run(mode.String(), func(t *testing.T) {
			inEmptyFolder(t, umask)
			must(t, files.Write("f", []byte("new")))
			wantFile(t, "f", "new", mode)
			entries, _ := os.ReadDir(".")
			if len(entries) != 1 {
				t.Errorf("the folder has %v", entries)
			}
		})
	}
}

func TestAnExistingFileKeepsItsPermissions(t *testing.T) {
	inEmptyFolder(t, 0o022)
	for _, mode := range []fs.FileMode{0o600, 0o775} {
		must(t, os.WriteFile("f", []byte("older and longer"), 0o600))
		must(t, os.Chmod("f", mode))
		must(t, files.Write("f", []byte("new")))
		wantFile(t, "f", "new", mode)
	}
}

func TestWritingGoesThroughLinks(t *testing.T) {
	inEmptyFolder(t, 0o022)
	must(t, os.MkdirAll("deep/er", 0o755))
	must(t, os.Symlink("deep/er", "folder"))
	must(t, os.Symlink("../target", "deep/er/inner")) // which is deep/target, however the link is reached
	must(t, os.Symlink("folder/inner", "outer"))

	must(t, files.Write("outer", []byte("through a dangling link")))
	wantFile(t, "deep/target", "through a dangling link", 0o644)

	must(t, os.Chmod("deep/target", 0o640))
	must(t, files.Write("outer", []byte("again")))
	wantFile(t, "deep/target", "again", 0o640)
	wantFile(t, "outer", "again", fs.ModeSymlink|linkMode(t, "folder"))
}

// linkMode returns the permissions of a link, which differ between systems.
func linkMode(t *testing.T, path string) fs.FileMode {
	info, err := os.Lstat(path)
	must(t, err)
	return info.Mode().Perm()
}

func TestAFailureNamesTheFile(t *testing.T) {
	inEmptyFolder(t, 0o022)
	must(t, os.Symlink("loop", "loop"))
	for _, path := range []string{"loop", "missing/f", "."} {
		err := files.Write(path, nil)
		if err == nil || !strings.HasPrefix(err.Error(), path+": cannot be written: ") {
			t.Errorf("%s: %v", path, err)
		}
	}
}
