// Mksite writes the page as a folder of static files that any web host can serve.
// It compiles the engine to WebAssembly, so it is run in a clone:
//
//	go run ./internal/web/mksite FOLDER
package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	_ "embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/web"
)

const (
	enginePackage = "github.com/lp68/lp68/internal/web/wasm"
	engineFile    = "engine.wasm.gz"
	workerFile    = "worker.js"
)

//go:embed worker.js
var workerScript []byte

func main() {
	if len(os.Args) != 2 || strings.HasPrefix(os.Args[1], "-") {
		fmt.Fprintln(os.Stderr, "usage: go run ./internal/web/mksite FOLDER")
		os.Exit(2)
	}
	folder := os.Args[1]
	if err := writeSite(folder); err != nil {
		fmt.Fprintln(os.Stderr, "mksite:", err)
		os.Exit(2)
	}
	fmt.Printf("The site is in %s. Copy that folder to any web host.\n", folder)
}

func writeSite(folder string) error {
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	if err := refuseOtherPage(folder); err != nil {
		return err
	}
	engine, err := compileEngine()
	if err != nil {
		return err
	}
	worker, err := joinWorker()
	if err != nil {
		return err
	}
	// The query makes a browser fetch both files again when either has changed.
	sum := sha256.Sum256(slices.Concat(engine, worker))
	query := fmt.Sprintf("?%x", sum[:6])
	var page bytes.Buffer
	err = web.WriteStatic(&page, web.Engine{Worker: workerFile + query, Wasm: engineFile + query, Bytes: len(engine)})
	if err != nil {
		return err
	}
	return errors.Join(
		files.Write(filepath.Join(folder, engineFile), engine),
		files.Write(filepath.Join(folder, workerFile), worker),
		files.Write(filepath.Join(folder, "index.html"), page.Bytes()),
	)
}

// refuseOtherPage lets a site be written again, but keeps a course's own index.html from being lost.
func refuseOtherPage(folder string) error {
	_, pageErr := os.Stat(filepath.Join(folder, "index.html"))
	_, engineErr := os.Stat(filepath.Join(folder, engineFile))
	if pageErr == nil && engineErr != nil {
		return fmt.Errorf("%s has an index.html that is not lp68's; give a new folder", folder)
	}
	return nil
}

// compileEngine returns the engine compressed, because a plain file server would not compress it.
func compileEngine() ([]byte, error) {
	scratch, err := os.MkdirTemp("", "lp68-site")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	path := filepath.Join(scratch, "engine.wasm")
	build := exec.Command("go", "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", path, enginePackage)
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm", "CGO_ENABLED=0")
	if output, err := build.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("cannot compile the engine, which needs a clone of lp68: %w\n%s", err, output)
	}
	wasm, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	zip := gzip.NewWriter(&packed)
	_, err = zip.Write(wasm)
	err = errors.Join(err, zip.Close())
	return packed.Bytes(), err
}

// joinWorker puts Go's support script, which must be the compiler's own, before ours.
func joinWorker() ([]byte, error) {
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return nil, err
	}
	support, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "wasm_exec.js"))
	return slices.Concat(support, []byte("\n"), workerScript), err
}
