package x606_test

import (
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
)

func TestARepairHasTheDataAndKeepsToRBTAndMRN(t *testing.T) {
	testEdits(t, map[string]func(*run){
		"error wrong-repair":     func(r *run) { changeData(r.send(1, "M", packet.RD)) },
		"error too-many-repairs": func(r *run) { r.parameters.Timers.MRN = 1 },
		"error repair-too-soon": func(r *run) {
			// RBT is three times the local RTT of 20 ms.
			r.send(2, "M", packet.RD).T = r.send(1, "M", packet.RD).T + 59*time.Millisecond
		},
	})
}
