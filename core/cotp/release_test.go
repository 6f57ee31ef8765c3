package cotp

import (
	"testing"

	"example.com/tpdu-explorer/core/tpdu"
)

func TestRefusal_6_6(t *testing.T) {
	newRig(t, Config{Selector: []byte("mail")}).get(cr(0)).want("DR 0>77 3")
	newRig(t, Config{Unsupported: tpdu.ClassesOf(4)}).get(cr(0)).want("DR 0>77 130")
	tooMuch := cr(0)
	tooMuch.Data = make([]byte, 33)
	newRig(t, Config{}).get(tooMuch).want("DR 0>77 133")
	// An entity that knows nothing of checksums refuses without one (6.17.3), and a refusal gets no DC.
	newRig(t, Config{}).connect().get(tpdu.DR{Dst: ours}).want("TDISind").wantState(refwait)
}

func TestSupervisoryTimers_TS1_TS2(t *testing.T) {
	for class := range 4 {
		frozen := map[int]string{1: "L", 3: "L"}[class]
		overCONS(t, class, Config{}).after("TCONreq NCONconf TS1").want("TDISind, NDISreq").wantState(closed)
		if class != 0 {
			overCONS(t, class, expediting()).after(opened + "TDISreq TS2").want("NDISreq").wantRunning(frozen).wantState(closed)
		}
	}
}

func TestTS1AndTS2ResetASharedNetworkConnection_6_5_4_And_6_7_1_5(t *testing.T) {
	// The reset ends a neighbour of class 2. One of class 3 resynchronizes.
	for class, neighbour := range map[int]string{2: "TDISind", 3: "RJ0/4"} {
		overCONS(t, class, expediting()).after(opened + "TCONreq TS1").want("TDISind, NRSTreq, " + neighbour)

		b := overCONS(t, class, expediting()).after(opened + "TCONreq")
		second := connectAs(class, 2)
		second.Src = 78
		b.get(tpdu.CC{Connect: second}).after("TDISreq TS2").want("NRSTreq, " + neighbour).wantState(closed)
	}
}
