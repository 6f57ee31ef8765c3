package e2e

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"fmt"
	"os/exec"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// capped runs the program with 512 MB of memory and 20 s of processor time, beyond which the system ends it.
func capped(stdin string, args ...string) (said string, status int) {
	cmd := exec.Command("sh", append([]string{"-c", `ulimit -d 500000 && ulimit -t 20 && exec "$0" "$@"`, program}, args...)...)
	cmd.Stdin = strings.NewReader(stdin)
	output, _ := cmd.CombinedOutput()
	return string(output), cmd.ProcessState.ExitCode()
}

// bomb is a link that inflates to 200 MB.
func bomb(t *testing.T) string {
	t.Helper()
	packed := bytes.NewBufferString("CRC.")
	w, _ := flate.NewWriter(packed, flate.BestSpeed)
	if _, err := w.Write(make([]byte, 200<<20)); err != nil || w.Close() != nil {
		t.Fatal(err)
	}
	return "#s=1." + base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

const two = "nodes: {A: {}, B: {}}\n"

// beyondLimits gives scenarios that must be refused, with a part of what the refusal says.
func beyondLimits() map[string]string {
	laughs, nodes := "script:\n  - &a0 {node: A, do: connect}\n", "nodes:\n"
	for i := 1; i < 30; i++ {
		laughs += fmt.Sprintf("  - &a%d [%s]\n", i, strings.Repeat(fmt.Sprintf("*a%d,", i-1), 9))
	}
	for i := range 5001 {
		nodes += fmt.Sprintf("  n%d: {}\n", i)
	}
	return map[string]string{
		strings.Repeat("#", 1<<20+1):             "larger than 1048576 bytes",
		"nodes: " + strings.Repeat("[", 500_000): "nested more than 32 deep",
		strings.Repeat("- ", 400_000):            "nested more than 32 deep",
		two + laughs:                             "keys with values belong here",
		two + "script: [&a {node: A, do: send, text: " + strings.Repeat("x", 100_000) + "}" + strings.Repeat(", *a", 100_000) + "]": "aliases make this scenario too large",
		nodes + "script: []": "there are 5001 nodes",
		"protocol: ectp\nnodes: {S: {role: TO}, R: {count: 1000000}}\nscript: []": "5000",
		two + "script: [{node: A, do: send, bytes: 16777217}]":                    "16777216",
		two + "script: [{node: A, do: send, bytes: 1, count: 10000001}]":          "10000000",
	}
}

func TestPastALimitComesAClearRefusal(t *testing.T) {
	slow(t)
	t.Parallel()
	inputs := beyondLimits()
	inputs[bomb(t)] = "unpacks to more than 1048576 bytes"
	for input, want := range inputs {
		if said, status := capped(input, "run", "-"); status != 2 || !strings.Contains(said, want) {
			t.Errorf("%.60q: status %d, %.300s", input, status, said)
		}
	}
}

func TestWithinTheLimitsARunEnds(t *testing.T) {
	slow(t)
	t.Parallel()
	for input, want := range map[string]string{
		two + "script: [{node: A, do: connect}, {node: A, do: send, bytes: 16777216}]":                                                                  "16777216 octets in all",
		"protocol: ectp\nnodes: {S: {role: TO}, L: {role: LO, count: 49, leaves: 100}}\nscript: [{node: S, do: create}, {node: S, do: send, bytes: 9}]": "4900",
	} {
		if said, status := capped(input, "run", "-", "--format", "summary"); status != 0 || !strings.Contains(said, want) {
			t.Errorf("%.60q: status %d, %.600s", input, status, said)
		}
	}
}

func TestNoLinkOrFileFreezesTheTab(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(site + bomb(t))
	b.wantText("#notice", "unpacks to more than")
	b.upload(writeFile(t, "deep.yaml", "nodes: "+strings.Repeat("[", 500_000)))
	b.waitText("#source-status", "nested more than 32 deep")

	endless := fragmentOf(linkTo(t, "title: Endless\n"+two+"script: [{node: A, do: connect}, {node: A, do: send, bytes: 100, count: 10000000}]"))
	b.switchTo("lost-dt")
	// This can only be answered while the browser has its turn.
	eval[string](b, `location.hash = %q`, endless)
	b.waitFor(`document.querySelector("#busy button")?.textContent === "Cancel"`)
	b.screenshot("busy")
	b.press(kb.Escape)
	b.wantText("#notice", "cancelled")
	b.wantText("#heading", "A lost DT")

	b.switchTo(endless)
	b.wantText("#verdict", "stopped at its limit")
	b.press(kb.End + kb.ArrowLeft)
	b.wantText(why, "DT")
	if b.cursor() < 140_000 {
		t.Errorf("the run has kept only %d events", b.cursor())
	}
}
