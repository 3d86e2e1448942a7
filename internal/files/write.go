package files

import (
	"cmp"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/lp68/lp68/internal/notes"
)

// newFileMode is what a shell gives a new file, before the umask.
const newFileMode = 0o666

// Write puts content at path by way of a temporary file, so that a failure leaves what was there.
// A new file obeys the umask, an existing one keeps its permissions, and a symbolic link is followed.
func Write(path string, content []byte) error {
	if err := replace(path, content); err != nil {
		return notes.In(path).Errorf("cannot be written: %s", Reason(err))
	}
	return nil
}

func replace(path string, content []byte) error {
	old, err := os.Stat(path)
	exists, mode := err == nil, fs.FileMode(newFileMode)
	switch {
	case exists && !old.Mode().IsRegular(): // a device or a pipe must not be renamed over
		return os.WriteFile(path, content, mode)
	case exists:
		mode = old.Mode().Perm()
	case !errors.Is(err, fs.ErrNotExist):
		return err
	}
	path, err = followLinks(path)
	if err != nil {
		return err
	}
	// os.CreateTemp would ignore the umask.
	name := filepath.Join(filepath.Dir(path), ".lp68-"+rand.Text())
	temporary, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(name) }() // gone already, if all went well
	_, err = temporary.Write(content)
	if err == nil && exists {
		err = temporary.Chmod(mode) // the umask may have narrowed it
	}
	if err := cmp.Or(err, temporary.Close()); err != nil {
		return err
	}
	return os.Rename(name, path)
}

// followLinks returns the file that path leads to. Unlike filepath.EvalSymlinks, it does not need that file to exist.
func followLinks(path string) (string, error) {
	const maxLinks = 255
	for range maxLinks {
		dir, name := filepath.Split(path)
		dir, err := filepath.EvalSymlinks(dir + ".")
		if err != nil {
			return "", err
		}
		path = filepath.Join(dir, name)
		if !isLink(path) {
			return path, nil
		}
		path, err = os.Readlink(path)
		if err != nil {
			return "", err
		}
		if !filepath.IsAbs(path) {
			path = dir + string(filepath.Separator) + path // Join would resolve .. without following links
		}
	}
	return "", errors.New("too many levels of symbolic links")
}

func isLink(path string) bool {
	info, err := os.Lstat(path)
	return err == nil && info.Mode()&fs.ModeSymlink != 0
}
