package terminal

import (
	"bytes"
	"iter"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/capture/pcap"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/testrun"
)

// lostDT gives the list and the events of a capture of the scenario lost-dt.
func lostDT(t *testing.T) (*capture.List, iter.Seq[*trace.Event]) {
	t.Helper()
	s := assets.Scenario("lost-dt")
	var file bytes.Buffer
	if err := pcap.WriteRun(&file, s, sim.Run(s, sim.Options{}), Commentary(assets.English(), s)); err != nil {
		t.Fatal(err)
	}
	testrun.Contains(t, file.String(), "A sends DT 1.", "The network loses DT 1.", "transmission 2 of at most 4. (X.224 ")
	r, err := pcap.Open(&file)
	if err != nil {
		t.Fatal(err)
	}
	list := &capture.List{}
	return list, capture.Trace(func(yield func(*capture.Observation) bool) {
		for o := range r.Observations() {
			list.Add(o)
			if !yield(o) {
				return
			}
		}
	})
}

func TestACaptureHasALineForEachTPDUWithWhatFollowsBelowIt(t *testing.T) {
	var out strings.Builder
	list, events := lostDT(t)
	if err := Capture(&out, assets.English(), list, events); err != nil {
		t.Fatal(err)
	}
	testrun.Contains(t, out.String(),
		"       0 ms        1  10.0.0.1 → 10.0.0.2  CR class 4 · credit 4", "10.0.0.1 enters WFCC (inferred)\n",
		"     450 ms        8  10.0.0.1 → 10.0.0.2  DT 1 again\n", "1 conversation\n")
	testrun.Contains(t, out.String(), "That completes a TSDU: 300 octets from 3 DTs")
}

func TestACapturesSummaryCountsEachType(t *testing.T) {
	var out strings.Builder
	list, events := lostDT(t)
	if err := CaptureSummary(&out, assets.English(), list, events); err != nil {
		t.Fatal(err)
	}
	testrun.Contains(t, out.String(), "11 NSDUs", "1 CR, 1 CC, 3 AK, 4 DT, 1 DR, 1 DC.", "No broken rule was found.",
		"10 TPDUs were checked for their format, and against the connection's CR and CC. 1 PDU was checked for its format alone.")
}
