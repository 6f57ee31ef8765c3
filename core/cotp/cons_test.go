package cotp

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// table3 has a row for each preferred class, and a column for each alternative and then for none.
var table3 = [5][6]string{
	{"", "", "", "", "", "0"},
	{"10", "10", "", "", "", "10"},
	{"20", "", "2", "", "", "2"},
	{"320", "3210", "32", "32", "", "32"},
	{"420", "4210", "42", "432", "42", "42"},
}

func TestAllThirtyCellsOfTable3(t *testing.T) {
	for preferred, row := range table3 {
		for alternative, valid := range row {
			request := connectAs(preferred, 0)
			if alternative < 5 {
				request.Alternatives = []uint8{uint8(alternative)}
			}
			t.Run(fmt.Sprintf("%d or %d", preferred, request.Alternatives), func(t *testing.T) {
				// A responder with every set of classes selects the highest valid one that it has, or refuses.
				for unsupported := range tpdu.Classes(32) {
					b := overNCs(t, preferred, Config{Unsupported: unsupported}).get(tpdu.CR{Connect: request})
					want := strings.IndexFunc(valid, func(class rune) bool { return !unsupported.Has(int(class - '0')) })
					if want < 0 {
						if sent := b.sent(); len(sent) != 1 || sent[0].Type() != tpdu.TypeDR && sent[0].Type() != tpdu.TypeER {
							t.Fatalf("without %v: sent %v", unsupported.List(), sent)
						}
					} else if got := b.want("TCONind").accept().sent()[0].(tpdu.CC).Class; got != valid[want]-'0' {
						t.Fatalf("without %v: selected %d", unsupported.List(), got)
					}
				}
				// An initiator names only a valid alternative, and takes only a valid answer.
				for selected := range 5 {
					b := overNCs(t, preferred, Config{Alternatives: tpdu.ClassesOf(alternative), Propose: Options{Additional: tpdu.Expedited}})
					named := b.connect().nconf().sent()[0].(tpdu.CR).Alternatives
					answers := valid
					if valid == "" {
						answers, request.Alternatives = row[5], nil
					}
					b.get(tpdu.CC{Connect: connectAs(selected, ours)})
					confirmed := slices.ContainsFunc(b.last, func(o entity.Output) bool { return o.Name == entity.ConnectConfirm })
					if confirmed != strings.Contains(answers, fmt.Sprint(selected)) || !bytes.Equal(named, request.Alternatives) {
						t.Fatalf("named %v; class %d confirmed: %t", named, selected, confirmed)
					}
				}
			})
		}
	}
}

func TestEachOptionIsProposedAndSelectedOnlyInItsClasses_Table4(t *testing.T) {
	for name, c := range map[string]struct {
		Options
		classes string
	}{
		"expedited": {Options{Additional: tpdu.Expedited}, "1234"}, "receipt": {Options{Additional: tpdu.ReceiptConfirmation}, "1"},
		"network expedited": {Options{Additional: tpdu.NetworkExpedited}, "1"}, "no checksum": {Options{Additional: tpdu.NoChecksum}, "4"},
		"no flow control": {Options{NoFlowControl: true}, "2"}, "extended": {Options{Extended: true}, "234"},
		"selective": {Options{Additional: tpdu.SelectiveAck}, "4"}, "request": {Options{Additional: tpdu.RequestAck}, "134"},
		"non-blocking": {Options{Additional: tpdu.NonBlockingExpedited | tpdu.Expedited}, "4"},
	} {
		has := func(t tpdu.Terms) bool {
			return t.Options.Has(c.Additional) && t.NoFlowControl == c.NoFlowControl && t.Format == tpdu.Extended == c.Extended
		}
		for class := range 5 {
			cr := overNCs(t, class, Config{Propose: c.Options}).connect().nconf().sent()[0].(tpdu.CR)
			taken := overNCs(t, class, Config{}).get(cr).accept().sent()[0].(tpdu.CC)
			declined := overNCs(t, class, Config{Decline: c.Options}).get(cr).accept().sent()[0].(tpdu.CC)
			if want := strings.Contains(c.classes, fmt.Sprint(class)); has(cr.Terms()) != want || has(taken.Terms()) != want || has(declined.Terms()) {
				t.Errorf("%s in class %d: %+v, %+v, %+v", name, class, cr.Terms(), taken.Terms(), declined.Terms())
			}
			// Selected without having been proposed, it ends the connection.
			taken.Dst, taken.Src = ours, theirs
			if b := overNCs(t, class, Config{}).connect().nconf().get(taken); has(taken.Terms()) {
				b.because(reason.NotProposed)
			}
		}
	}
}

func TestOptionsThatExcludeEachOther_6_5_4(t *testing.T) {
	both := Config{Propose: Options{NoFlowControl: true, Additional: tpdu.Expedited}}
	if cr := overNCs(t, 2, both).connect().nconf().sent()[0].(tpdu.CR); cr.NoFlowControl {
		t.Error("expedited data need flow control")
	}
	// With no options parameter, a CR asks for expedited data.
	overNCs(t, 2, Config{}).get(tpdu.CR{Connect: tpdu.Connect{Src: theirs, Class: 2, NoFlowControl: true}}).want("DR 0>77 133")
	request := connectAs(1, 0)
	request.Options = tpdu.Some(tpdu.ReceiptConfirmation | tpdu.RequestAck)
	if got := overNCs(t, 1, Config{}).get(tpdu.CR{Connect: request}).accept().sent()[0].(tpdu.CC).Options.Value; got != tpdu.ReceiptConfirmation {
		t.Errorf("selected %v", got.Names())
	}
}

func TestClass0HasOnlySelectorsAndSizes_8_2_2(t *testing.T) {
	b := overNCs(t, 0, Config{Size: 8192, Selector: []byte{1}, Propose: Options{Extended: true, Additional: 0xff}})
	b.take(b.entity.Connect(0, Request{Peer: "B", Called: []byte{2}, Credit: 4, Data: []byte("x")})).nconf()
	if got := fmt.Sprintf("% x", b.sent()[0].Append(nil)); got != "0f e0 00 00 00 01 00 c1 01 01 c2 01 02 c0 01 0b" {
		t.Error(got)
	}
	// Data in the CR rule class 0 out as an answer.
	request := connectAs(1, 0)
	request.Data = []byte("x")
	overNCs(t, 1, Config{Unsupported: 0x1e}).get(tpdu.CR{Connect: request}).want("DR 0>77 130")
}

func TestITUsRuleOffersClass0UnlessTheNetworkConnectionIsInUse_14_4(t *testing.T) {
	b := overNCs(t, 2, Config{OfferClass0: true, Propose: Options{Additional: tpdu.Expedited}})
	first := b.connect().nconf().sent()[0].(tpdu.CR)
	second := b.get(tpdu.CC{Connect: connectAs(2, ours)}).connect().want("CR").sent()[0].(tpdu.CR)
	if !bytes.Equal(first.Alternatives, []byte{0}) || second.Alternatives != nil {
		t.Error(first.Alternatives, second.Alternatives)
	}
}

func TestQualityOfService_6_5_4n(t *testing.T) {
	both := func(target, worst uint32) tpdu.Targets {
		return tpdu.Targets{Target: target, Worst: worst, BackTarget: target, BackWorst: worst}
	}
	quality := func(throughput, delay uint32, errors uint8, priority uint16) tpdu.Quality {
		return tpdu.Quality{
			Throughput: []tpdu.Targets{both(throughput, 100)}, TransitDelay: tpdu.Some(both(delay, 90)),
			ErrorRate: tpdu.Some(tpdu.ErrorRate{Target: errors, Worst: 5}), Priority: tpdu.Some(priority),
		}
	}
	wanted := quality(800, 20, 9, 2)
	cr := overNCs(t, 3, Config{Quality: wanted}).connect().nconf().sent()[0].(tpdu.CR)
	for _, c := range [][2]tpdu.Quality{
		{{}, wanted}, {quality(900, 10, 12, 0), wanted}, {quality(100, 90, 5, 7), quality(100, 90, 5, 7)},
	} {
		if got := overNCs(t, 3, Config{Quality: c[0]}).get(cr).accept().sent()[0].(tpdu.CC).Quality; fmt.Sprint(got) != fmt.Sprint(c[1]) {
			t.Errorf("able to give %v, it selected %v", c[0], got)
		}
	}
	for _, poor := range []tpdu.Quality{quality(99, 20, 9, 2), quality(800, 91, 9, 2), quality(800, 20, 4, 2)} {
		overNCs(t, 3, Config{Quality: poor}).get(cr).want("DR 0>1 130")
		answer := connectAs(3, ours)
		answer.Quality, answer.Options.Present = poor, true
		overNCs(t, 3, Config{Quality: wanted}).connect().nconf().get(tpdu.CC{Connect: answer}).because(reason.QualityTooLow)
	}
}

func TestUserDataInEveryClassButClass0(t *testing.T) {
	long := bytes.Repeat([]byte("x"), tpdu.MaxDisconnectData)
	for class := 1; class <= 4; class++ {
		a, b := overNCs(t, class, Config{}), overNCs(t, class, Config{})
		a.take(a.entity.Connect(0, Request{Peer: "B", Class: class, Data: long[:32]})).nconf()
		b.get(a.sent()...).want("TCONind " + string(long[:32])).take(b.entity.Accept(0, ours, 4, long[:32]))
		a.get(b.sent()...)
		if i := slices.IndexFunc(a.last, func(o entity.Output) bool { return o.Name == entity.ConnectConfirm }); len(a.last[i].Octets) != 32 {
			t.Errorf("class %d: no data in the confirm", class)
		}
		b.get(a.take(a.entity.Disconnect(0, ours, long)).sent()...).want("TDISind " + string(long) + ", DC 1>1")
	}
}

// after carries out words, as the tests of the tables do.
func (b *rig) after(words string) *rig {
	b.t.Helper()
	for _, word := range strings.Fields(words) {
		b.do(word)
	}
	return b
}

const opened = "TCONreq NCONconf CC "

func TestWhichConnectionsShareANetworkConnection_6_1_1(t *testing.T) {
	for _, c := range []struct {
		first, second int
		words         string
		shares        bool
	}{
		{2, 2, opened, true}, {2, 3, opened, true}, {4, 2, opened, true}, {3, 4, "TCONreq NCONconf", true},
		{0, 2, opened, false}, {1, 3, opened, false}, {2, 0, opened, false}, {3, 1, opened, false},
		{2, 2, "or-0 TCONreq NCONconf", false}, // the answer could still be class 0
		{2, 2, "CR TCONresp", false},           // it is the peer's
		{1, 1, opened + "TDISreq DC", true}, {2, 0, opened + "DR", true},
	} {
		b := overNCs(t, c.first, expediting()).after(c.words)
		b.class, b.entity.config.Alternatives = c.second, 0
		b.connect().want(map[bool]string{true: "CR", false: "NCONreq"}[c.shares])
	}
	config := expediting()
	config.NoMultiplexing = true
	overNCs(t, 2, config).after(opened).connect().want("NCONreq")
}

func TestOnlyItsOwnerLetsAnIdleNetworkConnectionGo_6_1_1_3(t *testing.T) {
	overNCs(t, 2, expediting()).after(opened + "DR idle").want("NDISreq")
	if b := overNCs(t, 2, expediting()).after("CR TCONresp DR"); len(b.timers) > 0 {
		t.Error(b.timers)
	}
	if b := overNCs(t, 2, expediting()).after(opened + "DR TCONreq"); b.timers["idle"].deadline != 0 {
		t.Error("it is in use again")
	}
}

func TestAssociationOverCONS_6_9_1_4(t *testing.T) {
	// A second CR where class 0 or 1 is alone ends the network connection.
	other := tpdu.CR{Connect: tpdu.Connect{Src: 78, Class: 2}}
	overNCs(t, 0, Config{}).after("CR TCONresp").get(other).want("NDISreq, TDISind")
	overNCs(t, 1, Config{}).after("CR TCONresp").get(other).want("NDISreq").wantState(wbocWR)
	// Class 0 cannot join a connection that is there already.
	overNCs(t, 2, Config{}).after("CR TCONresp").get(tpdu.CR{Connect: tpdu.Connect{Src: 78}}).because(reason.NetworkShared).want("DR 0>78 0")
	// Class 2 takes nothing from another network connection, and class 4 anything.
	overNCs(t, 2, Config{}).after("CR TCONresp NCONind DT").want("").because(reason.Stray)
	overNCs(t, 4, Config{}).after("CR TCONresp NCONind DT").want("TDTind x, AK1/4")
	// Clients of class 0 often all use the same reference.
	overNCs(t, 0, Config{}).after("CR TCONresp NCONind CR").want("TCONind")
	// A DR or CC with the wrong source reference is answered, and changes nothing.
	overNCs(t, 2, expediting()).after(opened).get(tpdu.DR{Dst: ours, Src: 78}).want("DC 1>78").wantState(open)
	overNCs(t, 2, expediting()).after(opened).get(tpdu.CC{Connect: tpdu.Connect{Dst: ours, Src: 78, Class: 2}}).want("DR 1>78 132").wantState(open)
}

func TestAnNSDUThatCannotBeRead_6_9_1_4_1(t *testing.T) {
	garbage := []byte{2, 0x90, 0}
	for class, want := range []string{"ER 2", "ER 2", "NRSTreq, TDISind", "NRSTreq, RJ0/4", "NRSTreq"} {
		overNCs(t, class, expediting()).after(opened).getOctets(garbage).want(want)
		overNCs(t, class, expediting()).after(opened).get(tpdu.UD{}).want(want)
	}
	if er := overNCs(t, 0, Config{}).after(opened).getOctets(garbage).sent()[0].(tpdu.ER); !bytes.Equal(er.Rejected, garbage[:2]) {
		t.Errorf("rejected % x", er.Rejected)
	}
	// A CR of class 0 whose parameter runs past its header.
	if er := overNCs(t, 0, Config{}).getOctets([]byte{8, 0xe0, 0, 0, 0, 77, 0, 0xc1, 9}).want("ER 0").sent()[0].(tpdu.ER); er.Dst != theirs {
		t.Errorf("to %d", er.Dst)
	}
}

func TestAnInvalidTPDUGetsOneERAndHarmsNoOtherConnection_6_22_1_3(t *testing.T) {
	for class := 2; class <= 4; class++ {
		b := overNCs(t, class, expediting()).after("CR TCONresp AK")
		second := connectAs(class, 0)
		second.Src = 78
		b.get(tpdu.CR{Connect: second}).take(b.entity.Accept(0, 2, 4, nil))

		b.get(tpdu.ED{Dst: ours, Checksum: class == 4}).want("ER 0") // it has no data
		ts2 := b.timers["TS2"]
		if class != 4 {
			b.after("DT").want("").because(reason.AfterER)
		}
		data := b.peerDT(0, "y")
		data.Dst = 2
		b.get(data).want("TDTind y, AK1/4")
		b.timers["TS2"] = ts2
		b.expire(timerTS2).want("TDISind, DR 1>77 133").wantState(closing)
		data.Number = 1
		b.get(data).want("TDTind y, AK2/4")
	}
	b := overNCs(t, 0, Config{}).after(opened + "CC").want("ER 2").after("DT").want("")
	b.expire(timerTS2).want("TDISind, NDISreq")
	b = overNCs(t, 1, expediting()).after(opened + "DC").want("ER 2")
	b.expire(timerTS2).want("TDISind, DR 1>77 133")
}

func TestNumbersThatBreakTheRulesAreProtocolErrors(t *testing.T) {
	for class := 1; class <= 3; class++ {
		b := overNCs(t, class, expediting()).after(opened)
		b.get(b.peerDT(1, "x")).want("ER 3").because(reason.OutOfSequence)
		overNCs(t, class, expediting()).after(opened + "TDTreq").get(tpdu.AK{Window: b.peerWindow(2, 15)}).want("ER 3").because(reason.BadAK)
	}
	for class := 2; class <= 3; class++ {
		b := overNCs(t, class, expediting()).after(opened)
		b.get(tpdu.AK{Window: b.peerWindow(0, 3)}).want("ER 3") // it lowers the upper edge
		b = overNCs(t, class, expediting()).after("CR")
		b.take(b.entity.Accept(0, ours, 0, nil)).after("DT").want("ER 3")
	}
	overNCs(t, 2, expediting()).after(opened + "DT DT").want("ER 3")
	overNCs(t, 3, expediting()).after(opened + "DT DT").want("").because(reason.DTResent)
}

func TestSupervisoryTimers_TS1_TS2(t *testing.T) {
	for class := range 4 {
		frozen := map[int]string{1: "L", 3: "L"}[class]
		overNCs(t, class, Config{}).after("TCONreq NCONconf TS1").want("TDISind, NDISreq").wantState(closed)
		if class != 0 {
			overNCs(t, class, expediting()).after(opened + "TDISreq TS2").want("NDISreq").wantRunning(frozen).wantState(closed)
		}
	}
	// A neighbour keeps its network connection.
	b := overNCs(t, 2, expediting()).after(opened + "TCONreq TS1")
	b.want("TDISind").wantState(open)
}

func TestTTRAndTWR_6_12_4(t *testing.T) {
	config := expediting()
	config.Timers.TTR = 2500 * time.Millisecond
	cr := overNCs(t, 3, config).connect().nconf().sent()[0].(tpdu.CR)
	// TWR must exceed the 3 s announced, plus 100 ms each for the disconnect and a TPDU.
	if twr := overNCs(t, 3, Config{}).get(cr).ndis().timers["TWR"].deadline; cr.Reassignment.Value != 3 || twr <= 3200*time.Millisecond || twr > 5*time.Second {
		t.Errorf("announced %v, waits %v", cr.Reassignment, twr)
	}
	if twr := overNCs(t, 3, Config{}).after("CR NDISind").timers["TWR"].deadline; twr != 2*time.Minute {
		t.Errorf("waits %v by default", twr)
	}
	overNCs(t, 3, config).after(opened + "NRSTind TTR TWR").want("TDISind, NDISreq").wantRunning("L")
}

func TestAReferenceIsFrozenForLongerThanTWR_6_18_2_2(t *testing.T) {
	config := expediting()
	config.References = 1
	b := overNCs(t, 1, config).after(opened + "DR")
	if frozen := b.timers["L"].deadline; frozen <= b.entity.connections.holder(ours).timers.TWR {
		t.Errorf("frozen for %v", frozen)
	}
	b.connect().want("TDISind").after("L TCONreq").want("CR")
}

func TestCreditIsReducedOnlyByRJ_11_2_3_2(t *testing.T) {
	overNCs(t, 2, expediting()).after(opened).grant(1).want("").after("DT").want("TDTind x, AK1/3")
	b := overNCs(t, 3, expediting()).after(opened).grant(0).want("RJ0/0").after("DT").want("").because(reason.DTWithdrawn)
	b.grant(2).want("AK0/2").get(b.peerDT(1, "y")).want("").after("DT").want("TDTind x, AK1/2")

	b = overNCs(t, 3, expediting()).after(opened + "TDTreq TDTreq TDTreq")
	b.get(tpdu.RJ{Window: b.peerWindow(1, 1)}).want("DT1").get(tpdu.AK{Window: b.peerWindow(3, 1)}).want("").after("TDTreq").want("DT3")
}

func TestAnEDIsDeliveredOnceAcrossAResynchronization(t *testing.T) {
	for class, want := range map[int]string{1: "EA0", 2: "TEXind x, EA0", 3: "EA0"} {
		overNCs(t, class, expediting()).after(opened + "ED ED").want(want)
	}
}

func (b *rig) openWith(options tpdu.Options) *rig {
	answer := connectAs(b.class, ours)
	b.entity.config.Propose.Additional, answer.Options = options, tpdu.Some(options)
	return b.connect().nconf().get(tpdu.CC{Connect: answer})
}

func (b *rig) lastTransmit() entity.Output {
	return b.last[slices.IndexFunc(b.last, func(o entity.Output) bool { return o.Kind == entity.Transmit })]
}

func TestConfirmationOfReceipt_6_13_4_2(t *testing.T) {
	b := overNCs(t, 1, Config{}).openWith(tpdu.ReceiptConfirmation).want("TCONconf")
	if !b.after("TDTreq TDTreq").lastTransmit().Confirm {
		t.Error("no confirmation is asked for")
	}
	b.take(b.entity.Network(0, entity.Indication{Name: entity.NDataIndication, NC: b.nc, Octets: b.peerDT(0, "x").Append(nil), Confirm: true})).want("NACKreq, TDTind x")
	// Once DT 0 is confirmed, an RJ may not ask for it.
	b.after("NACKind NRSTind").get(tpdu.RJ{Window: b.peerWindow(1, 15)}).want("DT1").after("RJ").want("ER 3")
}

func TestNetworkExpedited_6_11_1_4(t *testing.T) {
	const options = tpdu.Expedited | tpdu.NetworkExpedited
	b := overNCs(t, 1, Config{}).openWith(options)
	if !b.after("TEXreq").lastTransmit().Expedited || !b.after("ED").lastTransmit().Expedited || b.after("TDTreq").lastTransmit().Expedited {
		t.Error("wrong flow")
	}
	request := connectAs(1, 0)
	request.Options = tpdu.Some(options)
	overNCs(t, 1, Config{}).get(tpdu.CR{Connect: request}).after("TCONresp TEXreq").want("").after("AK").want("ED0")
}

func TestRequestedAKsInClasses1And3_6_13_4_3(t *testing.T) {
	for class, ak := range map[int]string{1: "AK2/15", 3: "AK2/4"} {
		b := overNCs(t, class, Config{Timers: Timers{AL: time.Second}}).openWith(tpdu.RequestAck).after("TDTreq").want("DT0 ROA")
		second := b.peerDT(1, "y")
		second.RequestAck = true
		b.after("DT").want("TDTind x").get(second).want("TDTind y, " + ak).wantRunning("")
	}
}

func TestTheNetworksFlowControl(t *testing.T) {
	b := overNCs(t, 0, Config{Network: Network{Room: 3}}).after(opened) // the CR has taken one place
	b.send(strings.Repeat("x", 500)).want("DT0, DT0").network(entity.NReady, nil).want("DT0")
	flow := func() (names []string) {
		for _, o := range b.last {
			if o.Kind == entity.Flow {
				names = append(names, o.Name)
			}
		}
		return names
	}
	if b.take(b.entity.SetReading(0, ours, false)).after("DT").want(""); !slices.Equal(flow(), []string{entity.Stop}) {
		t.Error(flow())
	}
	if b.take(b.entity.SetReading(0, ours, true)).want("TDTind x"); !slices.Equal(flow(), []string{entity.Go}) {
		t.Error(flow())
	}
	// Class 1 stops while its numbers are still unambiguous.
	if sent := overNCs(t, 1, expediting()).after(opened).send(strings.Repeat("x", 125*100)).sent(); len(sent) != 63 {
		t.Errorf("%d DTs", len(sent))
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
	b := overNCs(t, 3, config).after("CR TCONresp AK NRSTind TDTreq TDTreq RJ")
	if got := nsdus(b); got != "RJ+DT DT" {
		t.Error(got)
	}
	// Two from the list of 6.4.2 a must be of different connections.
	if got := nsdus(b.after("NRSTind ED")); got != "RJ EA" {
		t.Error(got)
	}
	config.Network.MaxNSDU = 128
	b = overNCs(t, 3, config).after("CR TCONresp AK NRSTind").send(strings.Repeat("x", 123)).after("RJ")
	if got := nsdus(b); got != "RJ DT" {
		t.Error(got)
	}
}

func TestSplittingUsesEachNetworkConnectionInTurn_6_23(t *testing.T) {
	b := overNCs(t, 4, expediting()).after(opened + "split NCONconf")
	used := []entity.NC{b.lastTransmit().NC}
	for range 3 {
		used = append(used, b.after("TDTreq").lastTransmit().NC)
	}
	if used = append(used, b.after("NDISind").want("").after("TDTreq").lastTransmit().NC); !slices.Equal(used, []entity.NC{2, 1, 2, 1, 1}) {
		t.Error(used)
	}
	overNCs(t, 3, expediting()).after(opened + "split").want("").because(reason.RequestIgnored)
	// A responder that is left without any finds one itself in the end.
	overNCs(t, 4, Config{}).after("CR TCONresp AK TDTreq NDISind T1 T1").want("").after("T1").want("NCONreq")
}

func TestAssignmentRights_TableB2(t *testing.T) {
	managing := func() Config { return Config{Management: &Management{}} }
	for words, want := range map[string]string{
		"open NCONconf": "CR", "RA open NCMC": "NCONreq NEW", "AA open NCONconf": "CR",
		"NEW": "NCONreq NEW", "NEW-RA": "CR", "NEW-higher": "CR", "NCONind": "NCONreq NEW",
	} {
		overNCs(t, 2, managing()).after(words).connect().want(want)
	}
	// An entity without Annex B ignores the NCM, and owns nothing.
	overNCs(t, 2, Config{}).after("NEW-RA").want("NCONresp").connect().want("NCONreq")
	// Where both own it, classes 0 and 1 are neither started nor selected.
	overNCs(t, 1, managing()).after("AA open NCONconf").connect().want("NCONreq NEW")
	overNCs(t, 1, managing()).after("NEW-higher CR").want("DR 0>77 136")
	overNCs(t, 2, Config{}).call(tpdu.UN{Protocol: tpdu.ProtocolX234}).want("NDISreq")
}

func FuzzNetwork(f *testing.F) {
	f.Add(uint8(3), []byte{7, 6, 0xe4, 0, 0, 0, 77, 0x30, 0xf0, 0xf1, 5, 4, 0x54, 0, 1, 0})
	f.Add(uint8(9), []byte{0xf3, 0xf4, 7, 6, 0xd4, 0, 1, 0, 77, 0x20, 0xf2, 0xf5, 0xf6})
	words := strings.Fields("TCONresp NRSTind NDISind TCONreq NCONconf TDTreq TDISreq TEXreq NCONind NEW MY YOURS split CR CC RJ")
	f.Fuzz(func(t *testing.T, class uint8, input []byte) {
		config := expediting()
		if config.Concatenate = class&16 != 0; class&8 != 0 {
			config.Management = &Management{Right: tpdu.RightAll}
		}
		b := overNCs(t, int(class&7)%5, config)
		for len(input) > 0 {
			size := min(int(input[0]), len(input)-1)
			if input[0] >= 0xf0 {
				size = 0
				b.do(words[input[0]-0xf0])
			} else {
				b.getOctets(input[1 : 1+size])
			}
			for _, o := range b.last {
				if p, err := tpdu.Parse(o.Octets); o.Kind == entity.Transmit && (err != nil || len(p.Departures) > 0 && p.Departures[0].Severity == tpdu.Invalid) {
					t.Fatalf("sent % x", o.Octets)
				}
			}
			input = input[1+size:]
		}
	})
}
