//go:build unix

package e2e

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"
)

// Firefox and WebKit are driven with the commands of WebDriver. WebKit has a server for them. Debian has none for
// Firefox, which takes the same commands under other names on a socket of its own, by the protocol Marionette.

// A command has WebDriver's path below the session, and Marionette's name.
type command struct{ path, name string }

var (
	navigate   = command{"url", "WebDriver:Navigate"}
	execute    = command{"execute/sync", "WebDriver:ExecuteScript"}
	perform    = command{"actions", "WebDriver:PerformActions"}
	resize     = command{"window/rect", "WebDriver:SetWindowRect"}
	goBack     = command{"back", "WebDriver:Back"}
	photograph = command{"screenshot", "WebDriver:TakeScreenshot"}
)

// A driver sends one command with its parameters, and gives the value that comes back.
type driver func(c command, parameters any) (json.RawMessage, error)

func freePort(t *testing.T) string {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = listener.Close() }()
	return strconv.Itoa(listener.Addr().(*net.TCPAddr).Port)
}

// launch starts a program with a home of its own, and connects to the port on which it comes to listen.
func launch(t *testing.T, port string, arguments ...string) net.Conn {
	t.Helper()
	home, err := os.MkdirTemp("", "explorer-browser-")
	if err != nil {
		t.Fatal(err)
	}
	cmd := exec.Command(arguments[0], arguments[1:]...)
	cmd.Env = append(os.Environ(), "HOME="+home, "XDG_CACHE_HOME="+home)
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if err := cmd.Start(); err != nil {
		t.Fatalf("%v: run .ci/test, which installs it", err)
	}
	t.Cleanup(func() {
		_ = syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL)
		_ = cmd.Wait()
		_ = os.RemoveAll(home)
	})
	for deadline := time.Now().Add(2 * time.Minute); ; time.Sleep(100 * time.Millisecond) {
		conn, err := net.Dial("tcp", "127.0.0.1:"+port)
		if err == nil {
			t.Cleanup(func() { _ = conn.Close() })
			return conn
		}
		if time.Now().After(deadline) {
			t.Fatalf("%s does not listen: %v", arguments[0], err)
		}
	}
}

func startFirefox(t *testing.T) driver {
	t.Helper()
	program := "firefox-esr"
	if _, err := exec.LookPath(program); err != nil {
		program = "firefox"
	}
	port := freePort(t)
	profile := filepath.Dir(writeFile(t, "user.js", `user_pref("marionette.port", `+port+`);`))
	conn := launch(t, port, program, "--headless", "--marionette", "--no-remote", "--profile", profile)
	in := bufio.NewReader(conn)
	// Each message is its length, a colon, and JSON.
	read := func(into any) error {
		length, err := in.ReadString(':')
		if err != nil {
			return err
		}
		size, _ := strconv.Atoi(strings.TrimSuffix(length, ":"))
		message := make([]byte, size)
		if _, err := io.ReadFull(in, message); err != nil {
			return err
		}
		return json.Unmarshal(message, into)
	}
	send := func(c command, parameters any) (json.RawMessage, error) {
		_ = conn.SetDeadline(time.Now().Add(2 * time.Minute))
		request, _ := json.Marshal([]any{0, 1, c.name, parameters})
		if _, err := fmt.Fprintf(conn, "%d:%s", len(request), request); err != nil {
			return nil, err
		}
		var problem any
		var result struct{ Value json.RawMessage }
		if err := read(&[]any{new(int), new(int), &problem, &result}); err != nil {
			return nil, err
		}
		if problem != nil {
			return nil, fmt.Errorf("%v", problem)
		}
		return result.Value, nil
	}
	if err := read(new(any)); err != nil {
		t.Fatalf("Firefox sends no greeting: %v", err)
	}
	if _, err := send(command{name: "WebDriver:NewSession"}, struct{}{}); err != nil {
		t.Fatal(err)
	}
	return send
}

func startWebKit(t *testing.T) driver {
	t.Helper()
	port := freePort(t)
	launch(t, port, "xvfb-run", "--auto-servernum", "--server-args=-screen 0 1600x1000x24", "WebKitWebDriver", "--port="+port)
	client := &http.Client{Timeout: 2 * time.Minute}
	session := "http://127.0.0.1:" + port + "/session"
	send := func(c command, parameters any) (json.RawMessage, error) {
		body, _ := json.Marshal(parameters)
		address := strings.TrimSuffix(session+"/"+c.path, "/")
		request, _ := http.NewRequest(http.MethodPost, address, bytes.NewReader(body))
		if c == photograph {
			request, _ = http.NewRequest(http.MethodGet, address, nil)
		}
		response, err := client.Do(request)
		if err != nil {
			return nil, err
		}
		defer func() { _ = response.Body.Close() }()
		var result struct{ Value json.RawMessage }
		if err := json.NewDecoder(response.Body).Decode(&result); err != nil || response.StatusCode != http.StatusOK {
			return nil, fmt.Errorf("%s: %s %s", c.path, response.Status, result.Value)
		}
		return result.Value, nil
	}
	value, err := send(command{}, map[string]any{"capabilities": struct{}{}})
	var opened struct{ SessionID string }
	if err != nil || json.Unmarshal(value, &opened) != nil {
		t.Fatalf("WebKit opens no session: %v", err)
	}
	session += "/" + opened.SessionID
	return send
}
