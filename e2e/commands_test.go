package e2e

import (
	"errors"
	"net"
	"net/http"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// TestCommands runs the scripts in testdata. In them, "explorer STATUS ARGS..." requires that exit status.
func TestCommands(t *testing.T) {
	taken, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = taken.Close() })
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			env.Setenv("TAKEN", taken.Addr().String())
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"explorer": func(ts *testscript.TestScript, _ bool, args []string) {
				status := 0
				err := ts.Exec(program, args[1:]...)
				if exit, ok := errors.AsType[*exec.ExitError](err); ok {
					status = exit.ExitCode()
				} else {
					ts.Check(err)
				}
				if strconv.Itoa(status) != args[0] {
					ts.Fatalf("exit status %d, want %s", status, args[0])
				}
			},
		},
	})
}

func TestASecondServerNeedsNoBuildAndStopsCleanly(t *testing.T) {
	slow(t)
	for _, signal := range []os.Signal{os.Interrupt, syscall.SIGTERM} {
		var stderr strings.Builder
		server := exec.Command(program, "--addr", "127.0.0.1:0", "--no-open")
		server.Stderr = &stderr
		address, err := serve(server)
		if err != nil {
			t.Fatal(err)
		}
		response, err := http.Get(address)
		if err != nil || response.StatusCode != http.StatusOK || response.Body.Close() != nil {
			t.Errorf("%v, %v", response, err)
		}
		if err := errors.Join(server.Process.Signal(signal), server.Wait()); err != nil || stderr.String() != "Press Ctrl+C to stop.\nStopped.\n" {
			t.Errorf("%v: %v, and it said %q", signal, err, &stderr)
		}
	}
}
