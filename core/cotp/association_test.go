package cotp

import (
	"bytes"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

func TestAssociation_6_9_2_4_2(t *testing.T) {
	// A CC or DR from another connection of the peer's leaves this one alone.
	other := cc(0)
	other.Src = 78
	b := newRig(t, Config{}).open(4)
	b.get(other).want("DR 1>78 132").get(dr(78, ours)).want("DC 1>78").get(dr(0, ours)).want("").wantState(open)
	b.take(b.entity.Network(0, entity.Indication{Name: string(vocab.NDataIndication), Peer: "C", Octets: dr(theirs, ours).Append(nil)})).want("DC 1>77").wantState(open)
	// A DR that was sent before the CC arrived is matched by its source.
	newRig(t, Config{}).get(cr(0)).accept().get(dr(theirs, 0)).want("TDISind, DC 0>77").wantState(refwait)
}

func TestConcatenatedTPDUsAreTakenInOrderOrNotAtAll_6_9_2_4_1(t *testing.T) {
	b := newRig(t, Config{}).open(0).send("a")
	damaged := dt(0, "x").Append(ak(0, 1, 0).Append(nil))
	damaged[len(damaged)-1]++
	b.getOctets(damaged).want("").because(reason.WrongChecksumAmongSeveral)
	b.get(ak(0, 1, 0), dt(0, "x")).want("AK0/4 FCC{0 0 1}, DT0, TDTind x, AK1/4")
}

func TestChecksumsAreRequiredUnlessAgreedOtherwise_6_17_3(t *testing.T) {
	bare := dt(0, "x")
	bare.Checksum = false
	newRig(t, Config{}).open(4).get(bare).want("").because(reason.NoChecksum)
	if newRig(t, proposing(tpdu.NoChecksum)).open(4).get(bare).want("TDTind x, AK1/4").sent()[0].(tpdu.AK).Checksum {
		t.Error("the AK has a checksum")
	}
	newRig(t, Config{}).open(4).get(tpdu.RJ{Window: tpdu.Window{Dst: ours}}).want("").because(reason.Invalid)
	call := cr(0)
	answer := cc(0)
	call.Checksum = false
	answer.Checksum = false
	newRig(t, Config{}).get(call).want("").because(reason.NoChecksum)
	newRig(t, Config{}).connect().get(answer).want("").because(reason.NoChecksum)
}

func TestAssociationOverCONS_6_9_1_4(t *testing.T) {
	// A second CR where class 0 or 1 is alone ends the network connection.
	other := tpdu.CR{Connect: tpdu.Connect{Src: 78, Class: 2}}
	overCONS(t, 0, Config{}).after("CR TCONresp").get(other).want("NDISreq, TDISind")
	overCONS(t, 1, Config{}).after("CR TCONresp").get(other).want("NDISreq").wantState(wbocWR)
	// Class 0 cannot join a connection that is there already.
	overCONS(t, 2, Config{}).after("CR TCONresp").get(tpdu.CR{Connect: tpdu.Connect{Src: 78}}).because(reason.NetworkShared).want("DR 0>78 0")
	// Class 2 takes nothing from another network connection, and class 4 anything.
	overCONS(t, 2, Config{}).after("CR TCONresp NCONind DT").want("").because(reason.Stray)
	overCONS(t, 4, Config{}).after("CR TCONresp NCONind DT").want("TDTind x, AK1/4")
	// Clients of class 0 often all use the same reference.
	overCONS(t, 0, Config{}).after("CR TCONresp NCONind CR").want("TCONind")
	// A DR or CC with the wrong source reference is answered, and changes nothing.
	overCONS(t, 2, expediting()).after(opened).get(tpdu.DR{Dst: ours, Src: 78}).want("DC 1>78").wantState(open)
	overCONS(t, 2, expediting()).after(opened).get(tpdu.CC{Connect: tpdu.Connect{Dst: ours, Src: 78, Class: 2}}).want("DR 1>78 132").wantState(open)
}

func TestAnNSDUThatCannotBeRead_6_9_1_4_1(t *testing.T) {
	garbage := []byte{2, 0x90, 0}
	for class, want := range []string{"ER 2", "ER 2", "NRSTreq, TDISind", "NRSTreq, RJ0/4", "NRSTreq"} {
		overCONS(t, class, expediting()).after(opened).getOctets(garbage).want(want)
		overCONS(t, class, expediting()).after(opened).get(tpdu.UD{}).want(want)
	}
	if er := overCONS(t, 0, Config{}).after(opened).getOctets(garbage).sent()[0].(tpdu.ER); !bytes.Equal(er.Rejected, garbage[:2]) {
		t.Errorf("rejected % x", er.Rejected)
	}
	// A CR of class 0 whose parameter runs past its header.
	if er := overCONS(t, 0, Config{}).getOctets([]byte{8, 0xe0, 0, 0, 0, 77, 0, 0xc1, 9}).want("ER 0").sent()[0].(tpdu.ER); er.Dst != theirs {
		t.Errorf("to %d", er.Dst)
	}
}

func TestConcatenation_6_4_2(t *testing.T) {
	nsdus := func(b *rig) (text string) {
		for _, o := range b.last {
			if o.Kind == entity.Transmit {
				text += tpdu.TypeOf(o.Octets).String() + map[bool]string{true: "+", false: " "}[o.More]
			}
		}
		return strings.TrimSpace(text)
	}
	config := expediting()
	config.Concatenate = true
	b := overCONS(t, 3, config).after("CR TCONresp AK NRSTind TDTreq TDTreq RJ")
	if got := nsdus(b); got != "RJ+DT DT" {
		t.Error(got)
	}
	// Two from the list of 6.4.2 a must be of different connections.
	if got := nsdus(b.after("NRSTind ED")); got != "RJ EA" {
		t.Error(got)
	}
	config.Network.MaxNSDU = 128
	b = overCONS(t, 3, config).after("CR TCONresp AK NRSTind").send(strings.Repeat("x", 123)).after("RJ")
	if got := nsdus(b); got != "RJ DT" {
		t.Error(got)
	}
}
