package ectp

import (
	"slices"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

func TestChild2AcknowledgesAt2And10And18And26(t *testing.T) {
	r := joinedLE(t, 2)
	var turns []packet.Number
	for n := packet.Number(1); n <= 32; n++ {
		if transcript(r.give("S", dt(n))) != "" {
			turns = append(turns, n)
		}
	}
	if !slices.Equal(turns, []packet.Number{2, 10, 18, 26}) {
		t.Errorf("it answers the DTs %v", turns)
	}
}

func TestRepairBacksOffAndGivesUp(t *testing.T) {
	r := sendingTO(t)
	lacks15 := ack(15, 2, 0b0100_0000)
	r.receive("P", lacks15, "children:RD 15")
	r.receive("Q", lacks15, "")
	r.expire(backOff(15), "")
	r.receive("Q", lacks15, "children:RD 15")
	r.expire(backOff(15), "")
	r.expire(timerHGT, "children:HB 15")
	// MRN is 2, so the next request has the packet given up, and the parent's LSN moves past it.
	r.receive("P", lacks15, "")
	r.expire(timerHGT, "children:HB 16")
}

func TestRBTFollowsTheLocalRTT(t *testing.T) {
	r := sendingTO(t)
	timed := ack(15, 0, 0)
	timed.Time = tpdu.Some(packet.NTPTime(time.Second))
	r.now = 1035 * time.Millisecond
	r.receive("P", timed, "")
	r.expire(timerHGT, "children:HB 15")
	// The RTT of 35 ms is rounded up to whole ticks.
	r.wantStarted(r.give("P", ack(15, 1, 0)), vocab.TimerRBT, 3*40*time.Millisecond)
}

func TestAnACKThatAnotherHasOvertakenAsksForNothingAndTakesNothingBack_8_4_4(t *testing.T) {
	r := sendingTO(t)
	r.receive("P", ack(17, 0, 0), "")
	// Q still lacks 15, so the TO could repair it.
	r.receive("P", ack(15, 2, 0b0100_0000), "")
	r.receive("Q", ack(17, 0, 0), "")
	r.expire(timerHGT, "children:HB 17")
}

func TestAnACKThatMakesNothingStableSaysWhatIsInTheWay(t *testing.T) {
	top := sendingTO(t)
	top.wantWhy(top.give("P", ack(16, 0, 0)), reason.ECTPACKNoted)
	top.wantWhy(top.give("Q", ack(16, 0, 0)), reason.ECTPACKStable)

	// The LO has only one child, and lacks DT 1 itself.
	owner := joinedLO(t)
	owner.receive("P", tj, "P:TC")
	owner.wantWhy(owner.give("P", ack(2, 0, 0)), reason.ECTPACKAhead)

	// The TO has given 15 up, and P moves on to 16.
	top = sendingTO(t)
	top.config.Timers.MRN = 0
	top.wantWhy(top.give("P", ack(15, 1, 0)), reason.ECTPACKGiveUp)
	top.wantWhy(top.give("P", ack(16, 0, 0)), reason.ECTPACKRecorded)
}
