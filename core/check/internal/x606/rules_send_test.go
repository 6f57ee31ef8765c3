package x606_test

import (
	"testing"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/trace"
)

func TestTheTOSendsItsUsersDataInsideTheWindow(t *testing.T) {
	testEdits(t, map[string]func(*run){
		"error bad-packet": func(r *run) { r.send(1, "S", packet.HB).Octets = []byte{1} },
		"error wrong-dt":   func(r *run) { changeData(r.send(1, "S", packet.DT)) },
		"error beyond-window": func(r *run) {
			r.remove("S", func(e *trace.Event) bool { return e.PacketType() == packet.ACK })
		},
	})
}
