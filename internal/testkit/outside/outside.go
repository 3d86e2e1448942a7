// Package outside finds the outside programs that some tests need.
package outside

import (
	"os"
	"os/exec"
	"testing"
)

// Missing skips a test that lacks something, or fails it where LP68_ALL_TESTS is set, as in CI.
func Missing(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("LP68_ALL_TESTS") != "" {
		t.Fatalf("this test needs %s", what)
	} else {
		t.Skipf("skipped: this test needs %s", what)
	}
}

// Command returns the path of a program from the given Debian package.
func Command(t testing.TB, name, debianPackage string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		Missing(t, name+", from Debian's "+debianPackage)
	}
	return path
}
