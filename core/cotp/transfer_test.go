package cotp

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

func TestSegmentingFillsEachDT_6_3(t *testing.T) {
	// 128 octets less 5 of fixed part and 4 of checksum leave 119.
	var got []string
	for _, sent := range newRig(t, Config{}).open(4).send(strings.Repeat("x", 2*119+1)).sent() {
		got = append(got, fmt.Sprint(len(sent.(tpdu.DT).Data), sent.(tpdu.DT).EOT))
	}
	if want := "[119 false 119 false 1 true]"; fmt.Sprint(got) != want {
		t.Errorf("got %v, want %s", got, want)
	}
	empty := dt(0, "")
	first := dt(1, "ab")
	empty.EOT = false
	first.EOT = false
	newRig(t, Config{}).open(4).get(empty).get(first).want("AK2/4").get(dt(2, "c")).want("TDTind abc, AK3/4")
}

func TestResequencingAndDuplicates_12_2_3_5(t *testing.T) {
	b := newRig(t, Config{}).open(4)
	b.get(dt(2, "c")).want("").get(dt(1, "b")).want("")
	b.get(dt(2, "c")).want("AK0/4").because(reason.DTDuplicate)
	b.get(dt(4, "e")).want("AK0/4").because(reason.DTOutside)
	b.get(dt(0, "a")).want("TDTind a, TDTind b, TDTind c, AK3/4")
	b.get(dt(0, "a")).want("AK3/4").because(reason.DTDuplicate)
	b.get(dt(3, "d")).want("TDTind d, AK4/4")
}

func TestANumberThatWasNeverUsedIsNotAnOldOne_12_2_3_5(t *testing.T) {
	for number := uint32(5); number < 128; number++ {
		b := newRig(t, Config{}).open(4).get(dt(0, "a"))
		b.get(dt(number, "x")).want("AK1/4").because(reason.DTOutside).sentBecause(reason.AckNeverGranted)
		b.get(ak(number, 4, 0)).because(reason.AKAhead)
	}
	newRig(t, Config{}).open(4).grant(1).get(dt(3, "x")).because(reason.DTOutside).sentBecause(reason.AckOutside)
}

func TestARetransmittedAKCitesItsOwnProcedure_12_2_3_8_4(t *testing.T) {
	newRig(t, Config{}).open(4).grant(0).grant(2).grant(3).expire(timerT1).sentBecause(reason.RetransmitAK.Citing("12.2.3.8.3"))
	newRig(t, Config{}).open(4).grant(1).grant(2).grant(3).expire(timerT1).sentBecause(reason.RetransmitAK.Citing("12.2.3.8.4"))
}

func TestOnlyTheFirstDTIsRetransmittedAndEachHasItsOwnCount_12_2_1_3(t *testing.T) {
	b := newRig(t, Config{Timers: Timers{N: 2}}).open(2).send("a").send("b").send("c").want("")
	b.expire(timerT1).want("DT0").get(ak(1, 2, 0)).want("DT2")
	b.expire(timerT1).want("DT1").get(ak(3, 2, 0)).wantRunning("W I")
}

func TestSequencingOfAKs_12_2_3_7(t *testing.T) {
	for _, tc := range []struct {
		ak   tpdu.AK
		want reason.Reason
	}{
		{ak(2, 0, 0), reason.AKReduces}, // a higher number wins whatever else
		{ak(0, 15, 9), reason.AKOld},
		{ak(1, 1, 3), reason.AKReduces},
		{ak(1, 15, 1), reason.AKOld},
		{ak(1, 5, 2), reason.AKOpens},
		{ak(1, 4, 2), reason.AKRepeats},
		{ak(1, 3, 2), reason.AKOld},
		{ak(3, 4, 0), reason.AKAhead},
	} {
		newRig(t, Config{}).open(4).send("a").send("b").get(ak(1, 4, 2)).get(tc.ak).because(tc.want)
	}
	// The CC counts as an AK with number 0 and subsequence 0.
	newRig(t, Config{}).open(4).get(ak(0, 3, 0)).because(reason.AKOld)
}

func TestSubsequenceNumbers_12_2_3_8_2(t *testing.T) {
	b := newRig(t, Config{}).open(4)
	b.grant(3).want("AK0/3 sub1").grant(2).want("AK0/2 sub2").grant(5).want("AK0/5 sub2")
	b.get(dt(0, "a")).want("TDTind a, AK1/5")
}

func TestADTOutsideAReducedWindowWaitsWithoutCounting_12_2_3_6(t *testing.T) {
	b := newRig(t, Config{Timers: Timers{N: 2}}).open(4).send("a").send("b").expire(timerT1)
	b.get(ak(0, 0, 1)).want("").wantRunning("W I")
	b.get(ak(0, 1, 1)).want("AK0/4 FCC{0 1 1}, DT0").expire(timerT1).want("DT0")
	// The receiver had kept DT 1 all the same.
	b.get(ak(2, 1, 0)).want("").wantRunning("W I")
}

func TestAnAKThatReopensTheWindowIsRetransmitted_12_2_3_8_3(t *testing.T) {
	reopened := func() *rig {
		b := newRig(t, Config{Timers: Timers{N: 3}}).open(4)
		b.take(b.entity.SetReading(0, ours, false))
		for n := range uint32(4) {
			b.get(dt(n, "x")).want(fmt.Sprintf("AK%d/%d", n+1, 3-n))
		}
		b.wantRunning("W I").take(b.entity.SetReading(0, ours, true))
		return b.want("TDTind x, TDTind x, TDTind x, TDTind x, AK4/4").expire(timerT1).want("AK4/4")
	}
	reopened().get(fcc(4, 0, 0)).wantRunning("T1 W I").get(fcc(3, 0, 4)).wantRunning("T1 W I").get(fcc(4, 0, 4)).wantRunning("W I")
	reopened().get(dt(4, "x")).wantRunning("W I")
	reopened().expire(timerT1).want("AK4/4").wantRunning("W I").expire(timerW).want("AK4/4").wantState(open)
}

func TestAfterAReductionEachIncreaseIsRetransmittedUntilTheWindowIsKnownOpen_12_2_3_8_4(t *testing.T) {
	b := newRig(t, Config{}).open(4).grant(1).wantRunning("W I")
	b.grant(2).wantRunning("T1 W I").get(fcc(0, 1, 2)).wantRunning("W I")
	b.get(dt(0, "a")).want("TDTind a, AK1/2").wantRunning("W I") // the peer is known to reach 2
	b.get(dt(1, "b")).want("TDTind b, AK2/2").wantRunning("T1 W I")
	b.get(dt(2, "c")).get(dt(3, "d")).wantRunning("T1 W I")
	b.get(dt(4, "e")).wantRunning("W I") // past the withdrawn edge, 4
}

func TestFlowControlConfirmation_12_2_3_9(t *testing.T) {
	b := newRig(t, Config{}).open(4)
	b.get(ak(0, 4, 0)).want("").get(ak(0, 4, 0)).want("AK0/4 FCC{0 0 4}") // a
	b.get(fcc(0, 0, 4)).want("")
	b.get(ak(0, 5, 0)).want("")
	b.get(ak(0, 2, 1)).want("").get(ak(0, 3, 1)).want("AK0/4 FCC{0 1 3}") // c
	newRig(t, Config{}).open(0).get(ak(0, 1, 0)).want("AK0/4 FCC{0 0 1}") // b
}

func TestAKsWaitForALUnlessRequested_12_2_3_8_1(t *testing.T) {
	config := proposing(tpdu.RequestAck)
	config.Timers.AL = 30 * time.Millisecond
	b := newRig(t, config).open(2)
	b.get(dt(0, "a")).want("TDTind a").get(dt(1, "b")).want("TDTind b").expire(timerAL).want("AK2/4")
	asking := dt(2, "c")
	asking.RequestAck = true
	b.get(asking).want("TDTind c, AK3/4").wantRunning("W I")
	b.send(strings.Repeat("x", 300)).want("DT0, DT1 ROA")
}

func TestExtendedCreditIsToppedUpAfterTheHandshake(t *testing.T) {
	call := cr(0)
	third := ak(0, 4, 0)
	call.Extended = true
	third.Format = tpdu.Extended
	b := newRig(t, Config{}).get(call)
	if got := b.take(b.entity.Accept(0, ours, 1000, nil)).sent()[0].(tpdu.CC).Credit; got != 15 {
		t.Errorf("the CC gives %d", got)
	}
	b.get(third).want("AK0/1000")
}

func TestSelectiveAcknowledgement_6_13_4_4(t *testing.T) {
	config := proposing(tpdu.SelectiveAck)
	config.Propose.Extended = true
	b := newRig(t, config).open(4).grant(20)
	for _, n := range []uint32{3, 4, 5, 7, 8, 12, 13, 14, 15, 17} {
		early := dt(n, "x")
		early.Format = tpdu.Extended
		b.get(early)
	}
	b.want("AK0/20 [{3 5} {7 8} {12 15} {17 17}]") // the example of 13.9.4 d

	gaps := ak(0, 5, 0)
	gaps.Selective = []tpdu.Block{{First: 1, Last: 1}, {First: 3, Last: 3}}
	newRig(t, proposing(tpdu.SelectiveAck)).open(5).send(strings.Repeat("x", 5*119)).get(gaps).expire(timerT1).want("DT0, DT2")
}

func TestADTThatIsAcknowledgedSelectivelyIsNeverSentAgain_6_13_4_4(t *testing.T) {
	sent := func(first, last uint32) *rig {
		held := ak(0, 4, 0)
		held.Selective = []tpdu.Block{{First: first, Last: last}}
		return newRig(t, proposing(tpdu.SelectiveAck)).open(4).send(strings.Repeat("x", 4*119)).get(held)
	}
	b := sent(1, 3).get(ak(0, 1, 1))
	if waiting, _ := b.entity.Backlog(ours); waiting != 0 {
		t.Errorf("%d DTs wait to be sent", waiting)
	}
	b.get(ak(0, 5, 1)).want("AK0/4 FCC{0 1 5}").send("x").want("DT4").expire(timerT1).want("DT0")
	sent(1, 2).get(ak(0, 0, 1)).get(ak(0, 4, 1)).want("AK0/4 FCC{0 1 4}, DT0, DT3")
	// A peer cannot ask again for what it has acknowledged.
	sent(1, 2).get(ak(1, 4, 0)).expire(timerT1).want("DT3")
	sent(1, 3).get(ak(1, 4, 0)).wantRunning("W I")
}

func TestExpeditedData_12_2_3_4_2(t *testing.T) {
	b := newRig(t, proposing(tpdu.Expedited)).open(4)
	b.get(ed(1, "x")).want("").because(reason.FirstEDNotZero).get(ea(0)).want("").because(reason.EAWithoutED)
	b.get(ed(0, "a")).want("TEXind a, EA0").get(ed(0, "a")).want("EA0").get(ed(2, "c")).want("")
	b.get(ed(1, "b")).want("TEXind b, EA1").get(ed(0, "a")).want("")

	b.expedite("1").want("ED0").send("after").want("").expedite("2").want("")
	b.get(ea(1)).want("").expire(timerT1).want("ED0").get(ea(0)).want("ED1, DT0")

	newRig(t, Config{}).open(4).expedite("x").want("").because(reason.NotExpedited)
	newRig(t, proposing(tpdu.Expedited)).open(0).send("before").expedite("x").want("ED0")
}

func TestNumbersAreFrozenForL_12_2_1_1_6(t *testing.T) {
	b := newRig(t, proposing(tpdu.Expedited)).open(15)
	// With DT 113 in, a credit of 15 would open the receiver's window as far as 128, which is 0 again.
	for n := range uint32(113) {
		b.send("x").want(fmt.Sprint("DT", n)).get(ak(n+1, 15, 0))
	}
	b.send("x").want("").wantRunning("W I L")
	b.expire(timerL).want("DT113")
	if b.now != b.entity.connections.find(ours).timers.L {
		t.Errorf("thawed at %v", b.now)
	}

	b = newRig(t, proposing(tpdu.Expedited)).open(15)
	for n := range uint32(127) {
		b.expedite("x").want(fmt.Sprint("ED", n)).get(ea(n))
	}
	b.expedite("x").want("").expire(timerL).want("ED127").get(ea(127)).expedite("x").want("ED0")
}
