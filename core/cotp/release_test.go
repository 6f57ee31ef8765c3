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
	// A neighbour keeps its network connection.
	b := overCONS(t, 2, expediting()).after(opened + "TCONreq TS1")
	b.want("TDISind").wantState(open)
}
