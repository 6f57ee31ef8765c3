package chapters

import (
	"fmt"
	"strings"
	"testing"

	"example.com/tpdu-explorer/web/internal/testrun"
)

// listed writes each chapter with its time in milliseconds.
func listed(r *testrun.Run) string {
	var all []string
	for _, c := range Find(r.Words, r.Scenario, r.Trace) {
		all = append(all, fmt.Sprint(c.Name, " ", r.Trace.Events[c.Seq].T.Milliseconds()))
	}
	return strings.Join(all, ", ")
}

func TestAFaultIsFollowedToItsDetectionAndItsRecovery(t *testing.T) {
	// Each way takes 50 ms in X.224. In lost-dt, AK 1 starts T1 afresh at 300 ms, and T1 is 150 ms.
	for name, want := range map[string]string{
		"handshake":     "connect 0, data 200, release 1500",
		"lost-dt":       "connect 0, data 200, loss 200, gap seen 250, timeout 450, recovered 500, release 1500",
		"lost-ak":       "connect 0, data 200, loss 250, timeout 400, recovered 500, release 1500",
		"damaged-dt":    "connect 0, damage 200, noticed 250, timeout 400, recovered 450, release 1500",
		"reordering":    "connect 0, delay 200, gap seen 250, recovered 330, release 1500",
		"network-reset": "connect 0, data 300, must wait 300, reset 420, noticed 420, recovered 570",
		// These never recover.
		"error-release": "connect 0, data 300, must wait 300, reset 420, noticed 420",
		"partition":     "connect 0, cut 200, data 250, timeout 400, ended 700",
		"unitdata":      "data 0, damage 100, noticed 150",
		// L1 is 40 ms from S, and R2 30 ms from L1.
		"subnet-loss": "create 0, created 400, loss 500, gap seen 550, repair 590, recovered 660",
	} {
		if got := listed(testrun.BuiltIn(t, name)); got != want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, want)
		}
	}
	testrun.Contains(t, listed(testrun.BuiltIn(t, "owner-fails")), "crash 450", "timeout 680", "new parent 760")
}

func TestALossThatNobodyMissesHasNoRecovery(t *testing.T) {
	// AK 2 acknowledges both DTs.
	r := testrun.Of(t, `{nodes: {A: {}, B: {}}, faults: [{do: drop, pdu: AK, from: B, nth: 1}],
		script: [{node: A, do: connect}, {at: 200ms, node: A, do: send, bytes: 200}]}`)
	if got, want := listed(r), "connect 0, data 200, loss 250"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestACaptureHasChaptersByItsTPDUs(t *testing.T) {
	if got, want := listed(testrun.BuiltIn(t, "handshake").Captured()), "connect 0, data 200, release 1500"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestNamesKeepApartAndAFaultsNameGoesFirst(t *testing.T) {
	testrun.Each(t, func(t *testing.T, r *testrun.Run) {
		for _, width := range []float64{190, 760} {
			var all []name
			hasFault := false
			for _, c := range Find(r.Words, r.Scenario, r.Trace) {
				mark := width * float64(c.Step) / float64(len(r.Trace.Steps))
				all = append(all, name{Chapter: c, mark: mark, middle: mark, width: 60})
				hasFault = hasFault || c.Kind == Fault
			}
			edge := float64(-overhang)
			for _, n := range fit(all, Props{Width: width}) {
				if n.middle-30 < edge-1e-9 || n.middle+30 > width+overhang+1e-9 {
					t.Errorf("in %v, %s is at %v", width, n.Name, n.middle)
				}
				edge = n.middle + 30
				hasFault = hasFault && n.Kind != Fault
			}
			if hasFault {
				t.Errorf("in %v, no fault is named", width)
			}
		}
	})
}
