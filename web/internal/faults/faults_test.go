package faults

import (
	"slices"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/run/runtest"
)

// faultsAfter describes the faults of the scenario that a message leads to.
func faultsAfter(msg Msg, at *run.Cursor, receiver string) []string {
	var said []string
	for _, f := range Update(msg, at, receiver)[0].(request.Change).Scenario.Faults {
		said = append(said, describe(at.Run, &f))
	}
	return said
}

func TestAWhatIfNamesItsPDUAndReplacesAFaultThatWouldMaskIt(t *testing.T) {
	// The scenario loses the second DT, which is DT 1.
	for headline, want := range map[string][]string{
		"A sends DT 0":    {"The 2nd DT from A: lost", "The 1st DT from A: doubled"},
		"B receives DT 2": {"The 2nd DT from A: lost", "The 3rd DT from A: doubled"},
		"A sends DT 1":    {"The 2nd DT from A: doubled"},
	} {
		if got := faultsAfter(WhatIf{Do: scenario.Duplicate}, runtest.OpenAt(t, "lost-dt", headline), ""); !slices.Equal(got, want) {
			t.Errorf("where %s: %q, want %q", headline, got, want)
		}
	}
}

func TestAWhatIfOnAMulticastCountsWhatItsReceiverWasSent(t *testing.T) {
	// R2 joins late, and misses the first DT.
	at := runtest.OpenAt(t, "late-join", "S sends DT 3")
	runtest.WantRequests(t, Update(WhatIf{Do: scenario.Drop}, at, "R2"), "Change Aim Scroll")
	if got := faultsAfter(WhatIf{Do: scenario.Drop}, at, "R2"); !slices.Contains(got, "The 2nd DT from S to R2: lost") {
		t.Errorf("%q", got)
	}
}

func TestADelayOutlastsTheRetransmissionTimer(t *testing.T) {
	at := runtest.OpenAt(t, "nodes: {A: {timers: {T1: 400ms}}, B: {}}\nscript: [{node: A, do: connect}]", "B receives CR")
	if got := lateness(at); got != 500*time.Millisecond {
		t.Errorf("the delay is %v, want 5/4 of 400 ms", got)
	}
}

func TestAMessageThatDoesNotFitTheRunChangesNothing(t *testing.T) {
	at := runtest.OpenAt(t, "late-join", "S sends DT 3")
	for _, msg := range []Msg{WhatIf{Do: scenario.Crash}, FailNetwork{Do: scenario.Reset}, FailNetwork{Do: scenario.Drop}, Crash{Node: 99}, Remove{Index: -1}} {
		runtest.WantRequests(t, Update(msg, at, ""), "Scroll")
	}
	runtest.WantRequests(t, Update(FailNetwork{Do: scenario.Partition}, at, ""), "Change GoToTime Scroll")
}

func TestOrdinals(t *testing.T) {
	c := runtest.Open(t, "handshake").Words.Catalogue
	for n, want := range map[int]string{1: "1st", 4: "4th", 11: "11th", 22: "22nd", 113: "113th"} {
		if got := ordinal(c, n); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestDamageLeavesEveryPDUReadableWithAWrongChecksum(t *testing.T) {
	for _, name := range []string{"handshake", "expedited", "selective-ack", "closed-window", "unitdata", "late-join", "deep-tree"} {
		at := runtest.Open(t, name)
		checked := 0
		for step := range at.Trace.Steps {
			at.SetStep(step)
			send := at.Send()
			if send == nil {
				continue
			}
			bit := bitToFlip(send, at) - 1
			damaged := slices.Clone(send.Octets)
			damaged[bit/8] ^= 0x80 >> (bit % 8)
			checked++
			if parsed, err := at.Words.Dissect(damaged); err != nil || parsed.Checksum != tpdu.Wrong {
				t.Errorf("%s: %s becomes % x, with the checksum %v: %v", name, at.Words.Name(send), damaged, parsed.Checksum, err)
			}
		}
		if checked == 0 {
			t.Errorf("%s has no PDU", name)
		}
	}
}
