package ectp

import (
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
)

// In the rig NFT is 3, HGT 200 ms, NDT 400 ms and CCT 1.5 s.

func TestAnyPacketOfTheParentShowsThatItIsAlive_8_8_3(t *testing.T) {
	for _, p := range []packet.Packet{dt(2), nd, hb(0)} {
		r := newRig(t, rigConfig(LE))
		r.config.Owners = []string{"S"}
		r.receive("S", cr, "T-CREATE")
		r.receive("S", hb(0), "S:TJ")
		r.receive("S", acceptingTC(7), "S:CC")
		r.now = 500 * time.Millisecond
		r.give("S", p)
		r.wantWhy(r.Expire(1099*time.Millisecond, watchParent("S")), reason.None)
		r.wantWhy(r.Expire(1100*time.Millisecond, watchParent("S")), reason.ECTPParentFailed)
	}
}

func TestALateJoinerAllowsForTheCreationUntilItHasHadADTOrND_8_8_3(t *testing.T) {
	r := admittedLate(t)
	r.want(r.Expire(2699*time.Millisecond, watchTop("S")), "")
	r.want(r.Expire(2700*time.Millisecond, watchTop("S")), "T-TERMINATE")

	r = admittedLate(t)
	r.give("S", nd)
	r.want(r.Expire(1199*time.Millisecond, watchTop("S")), "")
	r.want(r.Expire(1200*time.Millisecond, watchTop("S")), "T-TERMINATE")
}

func TestAnLOThatGoesSendsItsChildrenNoLR_8_7(t *testing.T) {
	leaving, ejected := joinedLO(t), joinedLO(t)
	leaving.receive("P", tj, "P:TC")
	leaving.want(leaving.Leave(0), "L:LR F")
	ejected.receive("P", tj, "P:TC")
	ejected.receive("L", packet.Packet{Type: packet.LR}, "T-LEAVE")
}

func TestAnyLRFromTheParentPutsAChildOut_8_7_2(t *testing.T) {
	joinedLE(t, 1).receive("L", packet.Packet{Type: packet.LR, F: true}, "T-LEAVE")
}

func TestALeaveIsExplainedByWhetherThereIsAnyoneToTell(t *testing.T) {
	for why, r := range map[entity.Why]*rig{
		reason.ECTPLeave:      joinedLE(t, 1),
		reason.ECTPLeaveAlone: joiningReceiver(t, LE),
		reason.ECTPStayOut:    newRig(t, rigConfig(LE)),
	} {
		r.wantWhy(r.Leave(0), why)
	}
}
