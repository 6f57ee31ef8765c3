package cotp

import (
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// These test data transfer in classes 0 to 3, whose network keeps order. Class 4's is in transfer_test.go.

func TestCreditIsReducedOnlyByRJ_11_2_3_2(t *testing.T) {
	overCONS(t, 2, expediting()).after(opened).grant(1).want("").after("DT").want("TDTind x, AK1/3")
	b := overCONS(t, 3, expediting()).after(opened).grant(0).want("RJ0/0").after("DT").want("").because(reason.DTWithdrawn)
	b.grant(2).want("AK0/2").get(b.peerDT(1, "y")).want("").after("DT").want("TDTind x, AK1/2")

	b = overCONS(t, 3, expediting()).after(opened + "TDTreq TDTreq TDTreq")
	b.get(tpdu.RJ{Window: b.peerWindow(1, 1)}).want("DT1").get(tpdu.AK{Window: b.peerWindow(3, 1)}).want("").after("TDTreq").want("DT3")
}

func (b *rig) lastTransmit() entity.Output {
	return b.last[slices.IndexFunc(b.last, func(o entity.Output) bool { return o.Kind == entity.Transmit })]
}

func TestConfirmationOfReceipt_6_13_4_2(t *testing.T) {
	b := overCONS(t, 1, Config{}).openWith(tpdu.ReceiptConfirmation).want("TCONconf")
	if !b.after("TDTreq TDTreq").lastTransmit().Confirm {
		t.Error("no confirmation is asked for")
	}
	b.take(b.entity.Network(0, entity.Indication{Name: string(vocab.NDataIndication), NC: b.nc, Octets: b.peerDT(0, "x").Append(nil), Confirm: true})).want("NACKreq, TDTind x")
	// Once DT 0 is confirmed, an RJ may not ask for it.
	b.after("NACKind NRSTind").get(tpdu.RJ{Window: b.peerWindow(1, 15)}).want("DT1").after("RJ").want("ER 3")
}

func TestNetworkExpedited_6_11_1_4(t *testing.T) {
	const options = tpdu.Expedited | tpdu.NetworkExpedited
	b := overCONS(t, 1, Config{}).openWith(options)
	if !b.after("TEXreq").lastTransmit().Expedited || !b.after("ED").lastTransmit().Expedited || b.after("TDTreq").lastTransmit().Expedited {
		t.Error("wrong flow")
	}
	request := connectAs(1, 0)
	request.Options = tpdu.Some(options)
	overCONS(t, 1, Config{}).get(tpdu.CR{Connect: request}).after("TCONresp TEXreq").want("").after("AK").want("ED0")
}

func TestRequestedAKsInClasses1And3_6_13_4_3(t *testing.T) {
	for class, ak := range map[int]string{1: "AK2/15", 3: "AK2/4"} {
		b := overCONS(t, class, Config{Timers: Timers{AL: time.Second}}).openWith(tpdu.RequestAck).after("TDTreq").want("DT0 ROA")
		second := b.peerDT(1, "y")
		second.RequestAck = true
		b.after("DT").want("TDTind x").get(second).want("TDTind y, " + ak).wantRunning("")
	}
}

func TestTheNetworksFlowControl(t *testing.T) {
	b := overCONS(t, 0, Config{Network: Network{Room: 3}}).after(opened) // the CR has taken one place
	b.send(strings.Repeat("x", 500)).want("DT0, DT0").network(entity.NReady, nil).want("DT0")
	flow := func() (names []string) {
		for _, o := range b.last {
			if o.Kind == entity.Flow {
				names = append(names, o.Name)
			}
		}
		return names
	}
	b.take(b.entity.SetReading(0, ours, false)).after("DT").want("")
	if !slices.Equal(flow(), []string{entity.Stop}) {
		t.Error(flow())
	}
	b.take(b.entity.SetReading(0, ours, true)).want("TDTind x")
	if !slices.Equal(flow(), []string{entity.Go}) {
		t.Error(flow())
	}
	// Class 1 stops while its numbers are still unambiguous.
	if sent := overCONS(t, 1, expediting()).after(opened).send(strings.Repeat("x", 125*100)).sent(); len(sent) != 63 {
		t.Errorf("%d DTs", len(sent))
	}
}
