package e2e

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"
)

// findingsIn lists the severity, name and clause of each kind of finding that a shared file gives, in order.
func findingsIn(t *testing.T, file string) string {
	t.Helper()
	output, _ := capped("", "run", sharedFiles(t, file)[0], "--format", "json")
	var found []string
	for line := range strings.Lines(output) {
		var e struct{ Kind, Severity, Name, Clause string }
		if json.Unmarshal([]byte(line), &e) != nil || e.Kind != "finding" {
			continue
		}
		if said := strings.TrimSpace(fmt.Sprint(e.Severity, " ", e.Name, " ", e.Clause)); !slices.Contains(found, said) {
			found = append(found, said)
		}
	}
	return strings.Join(found, ", ")
}

func TestTheRecordingsOfNetisoShowItsBreachesAndNoOthers(t *testing.T) {
	t.Parallel()
	for name, want := range map[string]string{
		"ours-calls-netiso":          "",
		"netiso-netiso-loss":         "",
		"netiso-calls-ours-extended": "warning unused-bits-set 13.10.3",
		"netiso-oversize-dt":         "warning too-long 6.5.4 j",
		"netiso-refuses":             "warning refusal-reference 6.6.3",
		"netiso-dr-for-dr":           "warning dr-for-dr 6.7.2.4",
		"netiso-subsequence-stall":   "warning subsequence-falls 12.2.3.8.2, warning capture-stalled 12.2.3.7",
	} {
		if got := findingsIn(t, "netiso/"+name+".pcap"); got != want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, want)
		}
	}
}

// The AK of frame 13 closes the window with subsequence 256. Every later one has 0, and so opens nothing.
func TestACapturesWindowIgnoresAKsThatAreOutOfSequence(t *testing.T) {
	var last string
	for line := range strings.Lines(explorer(t, "", "run", sharedFiles(t, "netiso/netiso-subsequence-stall.pcap")[0], "--format", "json")) {
		if strings.Contains(line, `"kind":"window","node":"192.0.2.1","side":"send"`) {
			last = line
		}
	}
	if !strings.Contains(last, `"lower":5,"upper":5,`) || !strings.Contains(last, `"frame":13,`) {
		t.Errorf("the sender's last window is %s", last)
	}
}

func TestThePublicCapturesHaveOnlyTheirKnownWarnings(t *testing.T) {
	t.Parallel()
	known := map[string]string{
		"cltp-rgoose-ge-relay.pcap":       "warning ud-without-selectors 7.2.4.1",
		"mms-release-bad-ref.pcap":        "warning capture-wrong-reference 6.5.4 a",
		"s7-midstream-gaps.pcap":          "warning capture-gap",
		"s7-plc4x-nonzero-tpdu-nr.pcapng": "warning class-0-number 13.7.3",
		"s7-second-cr.pcap":               "warning capture-second-cr 6.1.1.3",
	}
	for _, path := range sharedFiles(t, "captures/*.pcap*") {
		name := path[strings.LastIndex(path, "/")+1:]
		warnings := slices.DeleteFunc(strings.Split(findingsIn(t, "captures/"+name), ", "), func(f string) bool { return strings.HasPrefix(f, "note") })
		if got := strings.Join(warnings, ", "); got != known[name] {
			t.Errorf("%s: got %q, want %q", name, got, known[name])
		}
	}
}

func TestTheRefereeBlamesTheWrongMovesAndOnlyThose(t *testing.T) {
	t.Parallel()
	for name, want := range map[string]string{
		"class4-play-early-dr":              "",
		"class4-play-stray-cc":              "",
		"cons-referee-flags-legal-cc":       "",
		"class4-play-dc-zero":               "warning dc-source 6.7.2.4 c",
		"class4-play-class2-clns":           "warning class-over-clns 6.5.5 i",
		"class4-play-ed-rules":              "warning ed-number 12.2.3.4.2, warning dt-before-ea 12.2.3.4.2",
		"cons-referee-misses-shrunk-window": "warning shrunk-window 10.2.4.2 c",
		"cons-class2-cites-retention":       "error stalled-transfer 6.3.3",
		// The AK of this script is sent at the instant at which the CC arrives.
		"class4-er-in-closing-clns": "",
	} {
		if got := findingsIn(t, "findings/protocols/"+name+".yaml"); got != want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, want)
		}
	}
}
