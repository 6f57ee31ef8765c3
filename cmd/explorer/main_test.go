package main

import (
	"strings"
	"testing"

	"github.com/spf13/cobra"
)

// runCommand runs a command line in this process.
func runCommand(root *cobra.Command, stdin string, args ...string) (status int, stdout, stderr string) {
	var out, complaints strings.Builder
	root.SetArgs(args)
	root.SetIn(strings.NewReader(stdin))
	root.SetOut(&out)
	root.SetErr(&complaints)
	status = execute(root)
	return status, out.String(), complaints.String()
}

const connecting = "nodes: {A: {}, B: {}}\nscript: [{node: A, do: connect}]\n"

func TestTheExitStatusTellsAFailureFromBadInput(t *testing.T) {
	for _, tc := range []struct {
		name, stdin string
		args        []string
		status      int
		complaint   string
	}{
		{"a sound run", connecting, []string{"run", "-"}, 0, ""},
		{"an expectation that is not met", connecting + "expect: [{kind: send, pdu: DT}]", []string{"run", "-"}, exitFailure, "xpectation 1"},
		{"an invalid scenario", connecting + "seed: x", []string{"run", "-"}, exitBadInput, `stdin:3:7: "x" is not a whole number`},
		{"an unknown flag", "", []string{"run", "--colour"}, exitBadInput, "explorer run --help"},
	} {
		status, _, stderr := runCommand(newRoot(), tc.stdin, tc.args...)
		if status != tc.status || !strings.Contains(stderr, tc.complaint) || (stderr == "") != (tc.complaint == "") {
			t.Errorf("%s: status %d, and %q", tc.name, status, stderr)
		}
	}
}

func TestAPanicIsReportedAsAnInternalError(t *testing.T) {
	root := newRoot()
	root.AddCommand(&cobra.Command{Use: "fail", Run: func(*cobra.Command, []string) { panic("out of range") }})
	if status, _, stderr := runCommand(root, "", "fail"); status != exitInternal || !strings.Contains(stderr, "out of range") {
		t.Errorf("status %d, and %q", status, stderr)
	}
}

func TestTheShellIsOfferedSourcesAndFormats(t *testing.T) {
	for line, want := range map[string]string{
		"run lost-d":        "lost-dt\t",
		"link lost-d":       "lost-dt\t",
		"search lesson-los": "lesson-loss\t",
		"run --format ":     "text\njson\nsummary\nsvg\nmermaid\npcapng\n:",
		"dial --format ":    "text\njson\n:",
	} {
		args := append([]string{cobra.ShellCompRequestCmd}, strings.Split(line, " ")...)
		if _, stdout, _ := runCommand(newRoot(), "", args...); !strings.HasPrefix(stdout, want) {
			t.Errorf("%q: got %q, want %q first", line, stdout, want)
		}
	}
}
