package main

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"strings"

	explorer "example.com/tpdu-explorer"
	"example.com/tpdu-explorer/server"
)

// A builder has what the archives of all targets share.
type builder struct {
	// root is the checkout, work a temporary folder, and overlay the file from writeOverlay.
	root, work, overlay string
	version             string
	documents           map[string][]byte
}

// archive compiles the explorer for a target such as "linux/amd64", and packs it with the documents.
func (b *builder) archive(target string) (name string, content []byte, err error) {
	system, processor, _ := strings.Cut(target, "/")
	program, err := b.compile(system, processor)
	if err != nil {
		return "", nil, err
	}
	folder := strings.Join([]string{product, b.version, system, processor}, "-")
	files := maps.Clone(b.documents)
	if system == "windows" {
		files[product+".exe"] = program
		content, err = zipped(folder, files)
		return folder + ".zip", content, err
	}
	files[product] = program
	content, err = tarball(folder, files)
	return folder + ".tar.gz", content, err
}

func (b *builder) compile(system, processor string) ([]byte, error) {
	program := filepath.Join(b.work, product)
	env := []string{"GOOS=" + system, "GOARCH=" + processor, "CGO_ENABLED=0"}
	_, err := output(env, "go", "build", "-trimpath", "-tags=release", "-overlay="+b.overlay,
		"-ldflags=-s -w -X main.version="+b.version, "-o", program, filepath.Join(b.root, "cmd", "explorer"))
	if err != nil {
		return nil, err
	}
	return os.ReadFile(program)
}

// writeOverlay compiles the browser's programs into work. It gives the path of an overlay with which the compiler
// finds them in cmd/explorer/built, so that the checkout is left alone.
func writeOverlay(root, work string) (overlay string, err error) {
	p, err := server.Compile(context.Background(), explorer.Sources, func() { fmt.Fprintln(os.Stderr, "Building the browser's programs.") })
	if err != nil {
		return "", err
	}
	p.Precompress(func() { fmt.Fprintln(os.Stderr, "Compressing them.") })
	replace := map[string]string{}
	for file, content := range p.Pack() {
		written := filepath.Join(work, file)
		if err := os.WriteFile(written, content, 0o644); err != nil {
			return "", err
		}
		replace[filepath.Join(root, "cmd", "explorer", "built", file)] = written
	}
	description, err := json.Marshal(struct{ Replace map[string]string }{replace})
	if err != nil {
		return "", err
	}
	overlay = filepath.Join(work, "overlay.json")
	return overlay, os.WriteFile(overlay, description, 0o644)
}
