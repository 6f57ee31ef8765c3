package ectp

import (
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
)

func TestTheCTWaitsUntilEveryChildHasEverything(t *testing.T) {
	r := sendingTO(t)
	r.want(r.Terminate(0, false), "")
	r.receive("P", ack(17, 0, 0), "")
	// An ACK for more than has been sent counts for nothing.
	r.receive("Q", ack(18, 0, 0), "")
	r.receive("Q", ack(17, 0, 0), "all:CT")

	// The port is frozen.
	r.want(r.Create(0), "T-TERMINATE")
	r.receive("P", tj, "")
	r.now += time.Hour
	r.expire(timerFrozen, "")
	r.want(r.Create(r.now), "all:CR, children:HB 17")
}

func TestAnAbnormalCTWaitsForNothing(t *testing.T) {
	r := sendingTO(t)
	r.want(r.Terminate(0, true), "all:CT F")
}

func TestAnEndBeforeAGapIsFilledIsReported(t *testing.T) {
	r := joinedLE(t, 7)
	r.receive("S", dt(1), "")
	r.receive("S", dt(3), "")
	r.receive("S", packet.Packet{Type: packet.CT, Number: 4}, "T-DATA x, T-REPORT, T-DATA x, T-REPORT, T-TERMINATE")
}
