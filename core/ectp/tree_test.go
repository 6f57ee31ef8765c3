package ectp

import (
	"fmt"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/vocab"
)

func TestTheElementDecidesWhetherATCAccepts(t *testing.T) {
	flagged := acceptingTC(1)
	flagged.F = true
	joiningReceiver(t, LE).receive("L", flagged, "L:CC")

	r := joiningReceiver(t, LE)
	r.receive("M", hb(1), "")
	r.receive("L", packet.Packet{Type: packet.TC}, "M:TJ")
}

func TestASilentCandidateIsAskedMRNTimesMoreAndItsLateYesIsGivenBack(t *testing.T) {
	r := joiningReceiver(t, LE)
	r.receive("S", hb(0), "")
	r.expire(timerRXT, "L:TJ")
	r.expire(timerRXT, "L:TJ")
	r.expire(timerRXT, "S:TJ")
	r.receive("L", acceptingTC(1), "L:LR F")
}

func TestAnOrphanedLOJoinsNobodyWhoCouldBeBelowIt(t *testing.T) {
	// The LO is at level 2.
	r := joinedLO(t)
	r.receive("M", hb(3), "")
	r.now += time.Second
	r.expire(watchParent("L"), "")
	r.receive("M", hb(2), "")
	r.receive("S", hb(0), "S:TJ")
}

func TestTCTShrinksWithTheLevel(t *testing.T) {
	r := joiningReceiver(t, LO)
	// CCT × (MTL − CTL) ÷ MTL is 1.5 s × (15 − 2) ÷ 15.
	r.wantStarted(r.give("L", acceptingTC(1)), vocab.TimerTCT, 1300*time.Millisecond)
}

func TestAParentRefusesAtMCNAndReusesAFreeID(t *testing.T) {
	r := sendingTO(t)
	r.receive("R", tj, "R:TC F")
	r.receive("P", tj, "P:TC")
	r.receive("P", packet.Packet{Type: packet.LR, F: true}, "")
	r.receive("R", tj, "R:TC")
	if id := r.parent.find("R").id; id != 1 {
		t.Errorf("R has the ID %d, and not the one that P had", id)
	}
	r.receive("P", ack(15, 0, 0), "P:LR")
}

func TestAChildThatMissesNFTTurnsIsEjected(t *testing.T) {
	r := sendingTO(t)
	r.config.Timers.NFT = 1
	r.Send(0, make([]byte, 20))
	for n := packet.Number(18); n <= 26; n++ {
		r.give("P", ack(n, 0, 0))
		want := fmt.Sprint("all:DT ", n)
		// The eighth DT since Q's last packet is 22, and the answer to it is overdue 50 ms later.
		if n == 26 {
			want += ", Q:LR"
		}
		r.now += 12500 * time.Microsecond
		r.expire(timerPace, want)
	}
}
