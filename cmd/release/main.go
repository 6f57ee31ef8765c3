// Command release builds the archives that need no Go. Run it in a checkout: go run ./cmd/release DIR.
package main

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	explorer "example.com/tpdu-explorer"
	"example.com/tpdu-explorer/server"
)

// product is not "explorer", which Windows has already.
const product = "tpdu-explorer"

func main() {
	version := flag.String("version", "", "the version (default: what git describe says)")
	targets := flag.String("targets", "linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64,windows/arm64", "the systems to build for")
	if flag.Parse(); flag.NArg() != 1 {
		fmt.Fprintln(os.Stderr, "usage: go run ./cmd/release [-version V] [-targets OS/ARCH,...] DIR")
		os.Exit(2)
	}
	if err := release(flag.Arg(0), *version, strings.Split(*targets, ",")); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func output(env []string, command ...string) (string, error) {
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Env, cmd.Stderr = append(os.Environ(), env...), os.Stderr
	said, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w", strings.Join(command[:2], " "), err)
	}
	return strings.TrimSpace(string(said)), nil
}

func release(dir, version string, targets []string) error {
	root, err := output(nil, "go", "list", "-m", "-f", "{{.Dir}}")
	if err == nil && version == "" {
		version, err = output(nil, "git", "describe", "--tags", "--always", "--dirty")
	}
	work, workErr := os.MkdirTemp("", product+"-release-")
	if err = errors.Join(err, workErr, os.MkdirAll(dir, 0o755)); err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(work) }()
	overlay, err := layProgram(root, work)
	if err != nil {
		return err
	}
	papers, err := documents(root)
	if err != nil {
		return err
	}
	var sums []byte
	for _, target := range targets {
		system, processor, _ := strings.Cut(target, "/")
		folder, program, pack, extension := strings.Join([]string{product, version, system, processor}, "-"), product, tarball, ".tar.gz"
		if system == "windows" {
			program, pack, extension = product+".exe", zipped, ".zip"
		}
		files := maps.Clone(papers)
		if _, err := output([]string{"GOOS=" + system, "GOARCH=" + processor, "CGO_ENABLED=0"}, "go", "build", "-trimpath", "-tags=release", "-overlay="+overlay,
			"-ldflags=-s -w -X main.version="+version, "-o", filepath.Join(work, program), filepath.Join(root, "cmd", "explorer")); err != nil {
			return err
		}
		if files[program], err = os.ReadFile(filepath.Join(work, program)); err != nil {
			return err
		}
		archive, err := pack(folder, files)
		if err = errors.Join(err, os.WriteFile(filepath.Join(dir, folder+extension), archive, 0o644)); err != nil {
			return err
		}
		fmt.Println(filepath.Join(dir, folder+extension))
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archive), folder+extension)
	}
	return os.WriteFile(filepath.Join(dir, "SHA256SUMS"), sums, 0o644)
}

// layProgram compiles the browser's programs, and gives an overlay with which the compiler finds them in cmd/explorer/built. The checkout is left alone.
func layProgram(root, work string) (overlay string, err error) {
	p, err := server.Compile(context.Background(), explorer.Sources, func() { fmt.Fprintln(os.Stderr, "Building the browser's programs.") })
	if err != nil {
		return "", err
	}
	p.Squeeze(func() { fmt.Fprintln(os.Stderr, "Compressing them.") })
	replace := map[string]string{}
	for file, content := range p.Pack() {
		replace[filepath.Join(root, "cmd", "explorer", "built", file)] = filepath.Join(work, file)
		err = errors.Join(err, os.WriteFile(filepath.Join(work, file), content, 0o644))
	}
	description, jsonErr := json.Marshal(struct{ Replace map[string]string }{replace})
	overlay = filepath.Join(work, "overlay.json")
	return overlay, errors.Join(err, jsonErr, os.WriteFile(overlay, description, 0o644))
}
