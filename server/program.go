package server

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"example.com/tpdu-explorer/core/message"
)

// A Program is the page's compiled program and its worker's, with the loader of the toolchain that compiled them.
type Program struct{ Wasm, Worker, Loader []byte }

const (
	wasmFile   = "explorer.wasm"
	workerFile = "worker.wasm"
	loaderFile = "wasm_exec.js"
)

// Compile builds ./wasm from sources, or finds that it has been built. Results are kept in the user's
// cache under a hash of the sources. It calls building before it starts the compiler.
func Compile(ctx context.Context, sources fs.FS, building func()) (Program, error) {
	cache, err := os.UserCacheDir()
	if err == nil {
		cache = filepath.Join(cache, "tpdu-explorer")
		err = os.MkdirAll(cache, 0o755)
	}
	if err != nil {
		// Without a cache, the program is built afresh each time.
		if cache, err = os.MkdirTemp("", "tpdu-explorer-"); err != nil {
			return Program{}, err
		}
		defer func() { _ = os.RemoveAll(cache) }()
	}
	return compileIn(ctx, cache, sources, building)
}

func compileIn(ctx context.Context, cache string, sources fs.FS, building func()) (Program, error) {
	files, key, err := readSources(sources)
	if err != nil {
		return Program{}, err
	}
	if p, err := readProgram(filepath.Join(cache, key)); err == nil {
		return p, nil
	}
	work, err := os.MkdirTemp(cache, "build-")
	if err != nil {
		return Program{}, err
	}
	defer func() { _ = os.RemoveAll(work) }()
	if _, err := exec.LookPath("go"); err != nil {
		return Program{}, message.New("server.no-go")
	}
	building()
	out := filepath.Join(work, "out")
	if err := build(ctx, files, filepath.Join(work, "src"), out); err != nil {
		return Program{}, message.New("server.build-failed", "problem", err)
	}
	p, err := readProgram(out)
	// The folder appears whole or not at all. If another explorer got there first, its copy is as good.
	if kept := filepath.Join(cache, key); os.Rename(out, kept) != nil {
		if _, damaged := readProgram(kept); damaged != nil && os.RemoveAll(kept) == nil {
			_ = os.Rename(out, kept)
		}
	}
	return p, err
}

// readSources leaves tests out, so that changing one does not cause a build.
func readSources(sources fs.FS) (files map[string][]byte, key string, err error) {
	files, sum := map[string][]byte{}, sha256.New()
	err = fs.WalkDir(sources, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.Name() == "testdata":
			return fs.SkipDir
		case entry.IsDir() || strings.HasSuffix(name, "_test.go"):
			return nil
		}
		files[name], err = fs.ReadFile(sources, name)
		sum.Write(fmt.Appendf(nil, "%s %x\n", name, sha256.Sum256(files[name])))
		return err
	})
	return files, hex.EncodeToString(sum.Sum(nil)[:12]), err
}

func readProgram(dir string) (Program, error) {
	wasm, wasmErr := os.ReadFile(filepath.Join(dir, wasmFile))
	loader, loaderErr := os.ReadFile(filepath.Join(dir, loaderFile))
	worker, workerErr := os.ReadFile(filepath.Join(dir, workerFile))
	return Program{wasm, worker, loader}, errors.Join(wasmErr, workerErr, loaderErr)
}

func build(ctx context.Context, files map[string][]byte, src, out string) error {
	if err := writeFiles(src, files); err != nil {
		return err
	}
	run := func(args ...string) (string, error) {
		cmd := exec.CommandContext(ctx, "go", args...)
		// The user's flags and workspace are for the user's own builds.
		cmd.Dir, cmd.Env = src, append(os.Environ(), "GOOS=js", "GOARCH=wasm", "CGO_ENABLED=0", "GOWORK=off", "GOFLAGS=-mod=readonly")
		var complaints bytes.Buffer
		cmd.Stderr = &complaints
		output, err := cmd.Output()
		if err != nil {
			return "", fmt.Errorf("%w: %s", err, strings.Join(strings.Fields(complaints.String()), " "))
		}
		return strings.TrimSpace(string(output)), nil
	}
	// One command builds both at once, and names each after its folder.
	if _, err := run("build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", out+string(filepath.Separator), "./wasm", "./wasm/worker"); err != nil {
		return err
	}
	for built, name := range map[string]string{"wasm": wasmFile, "worker": workerFile} {
		if err := os.Rename(filepath.Join(out, built), filepath.Join(out, name)); err != nil {
			return err
		}
	}
	root, err := run("env", "GOROOT")
	if err != nil {
		return err
	}
	loader, err := os.ReadFile(filepath.Join(root, "lib", "wasm", loaderFile))
	if err != nil {
		return err
	}
	return writeFiles(out, map[string][]byte{loaderFile: loader})
}
