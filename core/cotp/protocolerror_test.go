package cotp

import (
	"bytes"
	"testing"

	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

func TestAnInvalidTPDUGetsAnER_6_22_2_3(t *testing.T) {
	extended := dt(0, "x")
	asking := dt(0, "x")
	extended.Format = tpdu.Extended
	asking.RequestAck = true
	for want, invalid := range map[string][]tpdu.TPDU{
		"ER 0": {extended, dt(0, string(make([]byte, 120)))},
		"ER 2": {ed(0, "not agreed"), asking},
	} {
		for _, each := range invalid {
			newRig(t, Config{}).open(4).get(each).want(want).wantState(open)
		}
	}
	rejected := newRig(t, Config{}).open(4).get(ed(0, "x")).sent()[0].(tpdu.ER).Rejected
	if !bytes.Equal(rejected, []byte{0x08, 0x10}) {
		t.Errorf("the ER quotes % x, want the octets up to the code", rejected)
	}
	// With no checksum to vouch for it, the fault may be the network's.
	extended.Checksum = false
	newRig(t, proposing(tpdu.NoChecksum)).open(4).get(extended).want("").because(reason.Invalid)
}

func TestAnInvalidTPDUGetsOneERAndHarmsNoOtherConnection_6_22_1_3(t *testing.T) {
	for class := 2; class <= 4; class++ {
		b := overCONS(t, class, expediting()).after("CR TCONresp AK")
		second := connectAs(class, 0)
		second.Src = 78
		b.get(tpdu.CR{Connect: second}).take(b.entity.Accept(0, 2, 4, nil))

		b.get(tpdu.ED{Dst: ours, Checksum: class == 4}).want("ER 0") // it has no data
		ts2 := b.timers[vocab.TimerTS2]
		if class != 4 {
			b.after("DT").want("").because(reason.AfterER)
		}
		data := b.peerDT(0, "y")
		data.Dst = 2
		b.get(data).want("TDTind y, AK1/4")
		b.timers[vocab.TimerTS2] = ts2
		b.expire(timerTS2).want("TDISind, DR 1>77 133").wantState(closing)
		data.Number = 1
		b.get(data).want("TDTind y, AK2/4")
	}
	b := overCONS(t, 0, Config{}).after(opened + "CC").want("ER 2").after("DT").want("")
	b.expire(timerTS2).want("TDISind, NDISreq")
	b = overCONS(t, 1, expediting()).after(opened + "DC").want("ER 2")
	b.expire(timerTS2).want("TDISind, DR 1>77 133")
}

func TestNumbersThatBreakTheRulesAreProtocolErrors(t *testing.T) {
	for class := 1; class <= 3; class++ {
		b := overCONS(t, class, expediting()).after(opened)
		b.get(b.peerDT(1, "x")).want("ER 3").because(reason.OutOfSequence)
		overCONS(t, class, expediting()).after(opened + "TDTreq").get(tpdu.AK{Window: b.peerWindow(2, 15)}).want("ER 3").because(reason.BadAK)
	}
	for class := 2; class <= 3; class++ {
		b := overCONS(t, class, expediting()).after(opened)
		b.get(tpdu.AK{Window: b.peerWindow(0, 3)}).want("ER 3") // it lowers the upper edge
		b = overCONS(t, class, expediting()).after("CR")
		b.take(b.entity.Accept(0, ours, 0, nil)).after("DT").want("ER 3")
	}
	overCONS(t, 2, expediting()).after(opened + "DT DT").want("ER 3")
	overCONS(t, 3, expediting()).after(opened + "DT DT").want("").because(reason.DTResent)
}
