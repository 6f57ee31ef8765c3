// Package e2e tests the installed program from outside: its commands, its server, and its page in Chromium.
package e2e

import (
	"bufio"
	"bytes"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// program is an explorer installed from a copy of the checkout that has since been deleted,
// and site the address at which it is serving. With -short no server runs.
var program, site string

func TestMain(m *testing.M) {
	status, err := installAndRun(m)
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		status = 1
	}
	os.Exit(status)
}

func installAndRun(m *testing.M) (int, error) {
	dir, err := os.MkdirTemp("", "explorer-e2e-")
	if err != nil {
		return 0, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	if err := install(dir); err != nil {
		return 0, err
	}
	flag.Parse()
	if testing.Short() {
		return m.Run(), nil
	}
	// An empty cache makes the program compile the page, as on a new machine. Go keeps its own.
	goCache, err := exec.Command("go", "env", "GOCACHE").Output()
	if err != nil {
		return 0, err
	}
	for name, value := range map[string]string{"GOCACHE": strings.TrimSpace(string(goCache)), "XDG_CACHE_HOME": filepath.Join(dir, "cache")} {
		if err := os.Setenv(name, value); err != nil {
			return 0, err
		}
	}
	server := exec.Command(program, "--addr", "127.0.0.1:0", "--no-open")
	server.Dir, server.Stderr = filepath.Dir(program), os.Stderr
	site, err = serve(server)
	if err != nil {
		return 0, err
	}
	defer stop(server)
	// When all tests run, the site is written beside the first of them, so that none waits for it with a core idle.
	if flag.Lookup("test.run").Value.String() == "" {
		go func() { _, _ = writeSite() }()
	}
	return m.Run(), nil
}

// slow marks a test that "go test -short" leaves out: one that needs the page's program, a browser or a third-party
// tool, or that takes several seconds.
func slow(t testing.TB) {
	t.Helper()
	if testing.Short() {
		t.Skip("-short leaves this test out")
	}
}

func install(dir string) error {
	clone := filepath.Join(dir, "clone")
	for _, folder := range []string{"assets", "cmd", "core", "server", "wasm", "web"} {
		if err := os.CopyFS(filepath.Join(clone, folder), os.DirFS(filepath.Join("..", folder))); err != nil {
			return err
		}
	}
	for _, name := range []string{"go.mod", "go.sum", "sources.go"} {
		content, err := os.ReadFile(filepath.Join("..", name))
		if err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(clone, name), content, 0o644); err != nil {
			return err
		}
	}
	cmd := exec.Command("go", "install", "-trimpath", "./cmd/explorer")
	cmd.Dir, cmd.Env = clone, append(os.Environ(), "GOBIN="+filepath.Join(dir, "bin"))
	if output, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("go install: %w\n%s", err, output)
	}
	program = filepath.Join(dir, "bin", "explorer")
	return os.RemoveAll(clone)
}

// serve starts a server, and waits for its address.
func serve(cmd *exec.Cmd) (string, error) {
	stdout, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		return "", err
	}
	line, err := bufio.NewReader(stdout).ReadString('\n')
	if err != nil {
		return "", fmt.Errorf("the server printed no address: %w", err)
	}
	return regexp.MustCompile(`http://\S+`).FindString(line), nil
}

func stop(cmd *exec.Cmd) {
	_ = cmd.Process.Kill()
	_ = cmd.Wait()
}

// explorer runs a command that is to succeed, and returns what it prints.
func explorer(t testing.TB, stdin string, args ...string) string {
	t.Helper()
	var stderr bytes.Buffer
	cmd := exec.Command(program, args...)
	cmd.Stdin, cmd.Stderr = strings.NewReader(stdin), &stderr
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("explorer %q: %v\n%s", args, err, &stderr)
	}
	return string(output)
}

func linkTo(t testing.TB, scenario string) string {
	t.Helper()
	return strings.TrimSpace(explorer(t, scenario, "link", "-", "--base", site))
}
