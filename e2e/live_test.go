package e2e

import (
	"bufio"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"
)

// start runs a command, and all that it starts in turn, until the test ends.
func start(t *testing.T, cmd *exec.Cmd) {
	t.Helper()
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if err := cmd.Start(); err != nil {
		t.Fatalf("%s; .ci/test installs what the tests need: %v", cmd, err)
	}
	end := func() { _ = syscall.Kill(-cmd.Process.Pid, syscall.SIGTERM) }
	limit := time.AfterFunc(2*timeout, end)
	t.Cleanup(func() {
		limit.Stop()
		end()
		_ = cmd.Wait()
	})
}

// listen starts "explorer listen" on a free port of loopback. Await reads its trace up to the first TSDU that it gets.
func listen(t *testing.T, args ...string) (address string, await func() (sends, tsdu string)) {
	t.Helper()
	cmd := exec.Command(program, append([]string{"listen", "--addr", "127.0.0.1:0", "--format", "json"}, args...)...)
	stdout, outErr := cmd.StdoutPipe()
	stderr, errErr := cmd.StderrPipe()
	if err := errors.Join(outErr, errErr); err != nil {
		t.Fatal(err)
	}
	start(t, cmd)
	line, _ := bufio.NewReader(stderr).ReadString('\n')
	return regexp.MustCompile(`127\.0\.0\.1:\d+`).FindString(line), func() (sends, tsdu string) {
		for lines := bufio.NewScanner(stdout); lines.Scan(); {
			switch e := eventsOf(t, lines.Text())[0]; {
			case e.Kind == "send":
				sends += e.PDU + " "
			case e.Name == "T-DATA.indication":
				go func() { _, _ = io.Copy(io.Discard, stdout) }()
				return sends, e.Hex
			}
		}
		return sends, ""
	}
}

func TestNodes7GetsPastOurCC(t *testing.T) {
	slow(t)
	t.Parallel()
	address, await := listen(t)
	_, port, _ := strings.Cut(address, ":")
	start(t, exec.Command("node", "-e", `new (require(process.argv[1]))({silent: true}).initiateConnection({host: "127.0.0.1", port: `+port+`, rack: 0, slot: 2}, () => {})`, fromNPM(t, "nodes7@0.3.18")))
	// S7 starts with 32, and its first job is to set up the communication, function f0.
	if sends, tsdu := await(); sends != "CR CC DT " || !strings.HasPrefix(tsdu, "3201") || tsdu[20:22] != "f0" {
		t.Errorf("%s%s", sends, tsdu)
	}
}

func TestFreeRDPGetsPastOurCC(t *testing.T) {
	slow(t)
	t.Parallel()
	address, await := listen(t)
	client := "xfreerdp"
	if _, err := exec.LookPath(client); err != nil {
		client = "xfreerdp3"
	}
	cmd := exec.Command("xvfb-run", "--auto-servernum", client, "/v:"+address, "/u:student", "/p:none", "/cert:ignore")
	cmd.Env = append(os.Environ(), "HOME="+t.TempDir(), "XDG_CONFIG_HOME=")
	start(t, cmd)
	// 7f65 is the tag of an MCS Connect-Initial.
	if sends, tsdu := await(); sends != "CR CC DT " || !strings.HasPrefix(tsdu, "7f65") {
		t.Errorf("%s%s", sends, tsdu)
	}
}

func TestDialAndListenTalkAndSave(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	served, dialled := filepath.Join(dir, "served.pcapng"), filepath.Join(dir, "dialled.pcapng")
	address, await := listen(t, "--echo", "--save", served)
	said := explorer(t, "hello\x1b[2J\nthere\n", "dial", address, "--tsap", "mail", "--wait", "500ms", "--save", dialled)
	for _, want := range []string{"CR class 0 · TSAP – → “mail”", "enters OPEN", "user gets 5 octets “there”", "N-DISCONNECT req"} {
		if !strings.Contains(said, want) || strings.Contains(said, "\x1b") {
			t.Errorf("no %q in\n%s", want, said)
		}
	}
	await()
	// The server is still running, and its file is whole.
	for _, file := range []string{served, dialled} {
		if summary := explorer(t, "", "run", file, "--format", "summary"); !strings.Contains(summary, address) || !strings.Contains(summary, "1 CR, 1 CC, 4 DT.") {
			t.Error(summary)
		}
	}
}
