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
	"slices"
	"strings"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/server/internal/shrink"
)

// A Program is the page's compiled program and its worker's, with the loader of the toolchain that compiled them.
type Program struct {
	Wasm, Worker, Loader []byte
	// precompressed is Wasm at brotli's best quality, or nil before Precompress.
	precompressed []byte
}

const (
	wasmFile   = "explorer.wasm"
	workerFile = "worker.wasm"
	loaderFile = "wasm_exec.js"
)

// Compile builds ./wasm from sources, or finds that it has been built. Results are kept in the user's
// cache under a hash of the sources. It calls building before it starts the compiler.
func Compile(ctx context.Context, sources fs.FS, building func()) (Program, error) {
	cache, err := cacheFolder()
	if err != nil {
		// Without a cache, the program is built afresh each time.
		cache, err = os.MkdirTemp("", "tpdu-explorer-")
		if err != nil {
			return Program{}, err
		}
		defer func() { _ = os.RemoveAll(cache) }()
	}
	return compileIn(ctx, cache, sources, building)
}

func cacheFolder() (string, error) {
	cache, err := os.UserCacheDir()
	if err != nil {
		return "", err
	}
	cache = filepath.Join(cache, "tpdu-explorer")
	return cache, os.MkdirAll(cache, 0o755)
}

// Precompress compresses the page's program at brotli's best quality. It calls working first, unless that has been done before.
func (p *Program) Precompress(working func()) {
	if p.precompressed == nil {
		p.precompressed = precompress(p.Wasm, working)
	}
}

// Pack gives a precompressed program as the files that a release carries.
func (p *Program) Pack() map[string][]byte {
	return map[string][]byte{wasmFile + ".br": p.precompressed, workerFile + ".br": compressBrotli(p.Worker, quickQuality), loaderFile: p.Loader}
}

// Unpack reads the files of Pack.
func Unpack(files fs.FS) (p Program, err error) {
	read := func(name string) []byte {
		content, readErr := fs.ReadFile(files, name)
		err = errors.Join(err, readErr)
		return content
	}
	var wasmErr, workerErr error
	p.precompressed = read(wasmFile + ".br")
	p.Loader = read(loaderFile)
	p.Wasm, wasmErr = decompressBrotli(p.precompressed)
	p.Worker, workerErr = decompressBrotli(read(workerFile + ".br"))
	return p, errors.Join(err, wasmErr, workerErr)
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
	moveToCache(out, filepath.Join(cache, key))
	return p, err
}

// moveToCache makes a built program appear whole or not at all. If another explorer got there first, its copy is as
// good, unless it is damaged. A failure only means that the next start builds again.
func moveToCache(built, cached string) {
	if err := os.Rename(built, cached); err == nil {
		return
	}
	if _, err := readProgram(cached); err == nil {
		return
	}
	if err := os.RemoveAll(cached); err == nil {
		_ = os.Rename(built, cached)
	}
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
	return Program{Wasm: wasm, Worker: worker, Loader: loader}, errors.Join(wasmErr, workerErr, loaderErr)
}

// smallCode is for the program that every visitor waits for; the worker's is rather to be fast. Without inlining it is a
// sixth smaller. The second flag keeps slices of variable size off the stack, as before Go 1.25, and saves 11 KB after brotli.
const smallCode = "-gcflags=all=-l -d=variablemakehash=qn"

func build(ctx context.Context, files map[string][]byte, src, out string) error {
	if err := writeFiles(src, files); err != nil {
		return err
	}
	run := func(args ...string) (string, error) {
		cmd := exec.CommandContext(ctx, "go", args...)
		// The user's flags and workspace are for the user's own builds.
		cmd.Dir = src
		cmd.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm", "CGO_ENABLED=0", "GOWORK=off", "GOFLAGS=-mod=readonly")
		var complaints bytes.Buffer
		cmd.Stderr = &complaints
		output, err := cmd.Output()
		if err != nil {
			return "", fmt.Errorf("%w: %s", err, strings.Join(strings.Fields(complaints.String()), " "))
		}
		return strings.TrimSpace(string(output)), nil
	}
	built := map[string][]byte{}
	for name, args := range map[string][]string{wasmFile: {smallCode, "./wasm"}, workerFile: {"./wasm/worker"}} {
		if _, err := run(slices.Concat([]string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", name}, args)...); err != nil {
			return err
		}
		module, err := os.ReadFile(filepath.Join(src, name))
		if err != nil {
			return err
		}
		built[name] = shrink.Module(module)
	}
	root, err := run("env", "GOROOT")
	if err != nil {
		return err
	}
	built[loaderFile], err = os.ReadFile(filepath.Join(root, "lib", "wasm", loaderFile))
	if err != nil {
		return err
	}
	return writeFiles(out, built)
}
