// Command release builds the archives that need no Go. Run it in a checkout: go run ./cmd/release DIR.
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// product is not "explorer", which Windows has already.
const product = "tpdu-explorer"

func main() {
	version := flag.String("version", "", "the version (default: what git describe says)")
	targets := flag.String("targets", "linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64,windows/arm64", "the systems to build for")
	flag.Parse()
	if flag.NArg() != 1 {
		fmt.Fprintln(os.Stderr, "usage: go run ./cmd/release [-version V] [-targets OS/ARCH,...] DIR")
		os.Exit(2)
	}
	if err := release(flag.Arg(0), *version, strings.Split(*targets, ",")); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// output runs a command with some more environment variables, and gives what it prints.
func output(env []string, command ...string) (string, error) {
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Env = append(os.Environ(), env...)
	cmd.Stderr = os.Stderr
	said, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w", strings.Join(command[:2], " "), err)
	}
	return strings.TrimSpace(string(said)), nil
}

// release writes an archive for each target into dir, and a file of their checksums.
func release(dir, version string, targets []string) error {
	root, err := output(nil, "go", "list", "-m", "-f", "{{.Dir}}")
	if err == nil && version == "" {
		version, err = output(nil, "git", "describe", "--tags", "--always", "--dirty")
	}
	work, workErr := os.MkdirTemp("", product+"-release-")
	if err := errors.Join(err, workErr, os.MkdirAll(dir, 0o755)); err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(work) }()
	overlay, err := writeOverlay(root, work)
	if err != nil {
		return err
	}
	docs, err := documents(root)
	if err != nil {
		return err
	}
	b := builder{root: root, work: work, overlay: overlay, version: version, documents: docs}
	var sums []byte
	for _, target := range targets {
		name, archive, err := b.archive(target)
		if err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(dir, name), archive, 0o644); err != nil {
			return err
		}
		fmt.Println(filepath.Join(dir, name))
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archive), name)
	}
	return os.WriteFile(filepath.Join(dir, "SHA256SUMS"), sums, 0o644)
}
