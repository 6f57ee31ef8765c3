package cotp

import (
	"bytes"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

func TestAResponderLowersAndDeclinesButAddsNothing_6_5_5(t *testing.T) {
	all := tpdu.OptionsOf(4)
	for name, tc := range map[string]struct {
		config  Config
		propose func(*tpdu.CR)
		want    tpdu.Terms
	}{
		"everything": {
			Config{}, func(c *tpdu.CR) {
				c.Extended, c.SizeCode, c.Options = true, tpdu.Some[uint8](13), tpdu.Some[tpdu.Options](0xff)
			},
			tpdu.Terms{Class: 4, Format: tpdu.Extended, Options: all, Size: 8192},
		},
		"no options parameter asks for expedited data": {
			Config{}, func(c *tpdu.CR) { c.Options.Present = false }, tpdu.Terms{Class: 4, Options: tpdu.Expedited, Size: 128},
		},
		"declined, and non-blocking goes with expedited": {
			Config{Decline: Options{Extended: true, Additional: tpdu.Expedited}}, func(c *tpdu.CR) { c.Extended, c.Options.Value = true, all },
			tpdu.Terms{Class: 4, Options: all &^ tpdu.Expedited &^ tpdu.NonBlockingExpedited, Size: 128},
		},
		"its own proposals do not count": {
			Config{Propose: Options{Extended: true, Additional: all}, Size: 1024}, func(*tpdu.CR) {}, tpdu.Terms{Class: 4, Size: 128},
		},
		"a power of two within its limit": {
			Config{Size: 640}, func(c *tpdu.CR) { c.SizeCode = tpdu.Some[uint8](11) }, tpdu.Terms{Class: 4, Size: 512},
		},
		"a preferred size within the network's limit": {
			Config{Network: Network{MaxNSDU: 700}}, func(c *tpdu.CR) { c.PreferredSize = tpdu.Some[uint32](100) }, tpdu.Terms{Class: 4, Size: 640},
		},
	} {
		proposal := cr(0)
		tc.propose(&proposal)
		got := newRig(t, tc.config).get(proposal).accept().sent()[0].(tpdu.CC)
		if got.Terms() != tc.want || got.Checksum != tc.want.Checksummed() {
			t.Errorf("%s: selected %+v with checksum %v, want %+v", name, got.Terms(), got.Checksum, tc.want)
		}
		if got.PreferredSize.Present != proposal.PreferredSize.Present || got.SizeCode.Present == got.PreferredSize.Present || got.Inactivity.Present {
			t.Errorf("%s: wrong parameters in %+v", name, got)
		}
	}
}

func TestASizeThatIsNoPowerOfTwoIsProposedInBothParameters_6_5_5k(t *testing.T) {
	got := newRig(t, Config{Size: 1408}).connect().sent()[0].(tpdu.CR)
	if got.SizeCode != tpdu.Some[uint8](10) || got.PreferredSize != tpdu.Some[uint32](11) {
		t.Errorf("proposed %+v and %+v", got.SizeCode, got.PreferredSize)
	}
}

func TestACCThatAddsToTheProposalIsReleased(t *testing.T) {
	for _, add := range []func(*tpdu.CC){
		func(c *tpdu.CC) { c.Extended = true },
		func(c *tpdu.CC) { c.Options.Value = tpdu.SelectiveAck },
		func(c *tpdu.CC) { c.SizeCode = tpdu.Some[uint8](8) },
		func(c *tpdu.CC) { c.PreferredSize = tpdu.Some[uint32](1) },
	} {
		c := cc(0)
		add(&c)
		newRig(t, Config{}).connect().get(c).want("TDISind, DR 1>77 130").because(reason.NotProposed)
	}
}

func TestTheCCEchoesTheSelectors(t *testing.T) {
	c := cr(0)
	c.Calling, c.Called, c.SizeCode = []byte{1, 0}, []byte{1, 2}, tpdu.Some[uint8](10)
	got := newRig(t, Config{}).get(c).accept().sent()[0].(tpdu.CC)
	if !bytes.Equal(got.Calling, c.Calling) || !bytes.Equal(got.Called, c.Called) || got.SizeCode != c.SizeCode {
		t.Errorf("CC %+v", got)
	}
}

func TestTheLongestCRFitsIn128Octets(t *testing.T) {
	b := newRig(t, Config{Size: 1<<30 - 128, Selector: make([]byte, 28)})
	b.take(b.entity.Connect(0, Request{Peer: "B", Called: make([]byte, 28), Data: make([]byte, 32)})).want("CR")
	if got := len(b.sent()[0].Append(nil)); got > 128 {
		t.Errorf("%d octets", got)
	}
}

func TestRefusal_6_6(t *testing.T) {
	newRig(t, Config{Selector: []byte("mail")}).get(cr(0)).want("DR 0>77 3")
	newRig(t, Config{Unsupported: tpdu.ClassesOf(4)}).get(cr(0)).want("DR 0>77 130")
	tooMuch := cr(0)
	tooMuch.Data = make([]byte, 33)
	newRig(t, Config{}).get(tooMuch).want("DR 0>77 133")
	// An entity that knows nothing of checksums refuses without one (6.17.3), and a refusal gets no DC.
	newRig(t, Config{}).connect().get(tpdu.DR{Dst: ours}).want("TDISind").wantState(refwait)
}

func TestUserDataTravelInCRCCAndDR(t *testing.T) {
	call, answer, release := cr(0), cc(0), dr(theirs, ours)
	call.Data, answer.Data, release.Data = []byte("hello"), []byte("welcome"), []byte("bye")
	newRig(t, Config{}).get(call).want("TCONind hello")
	newRig(t, Config{}).connect().get(answer).want("TCONconf welcome, AK0/4").get(release).want("TDISind bye, DC 1>77")
}

func TestAssociation_6_9_2_4_2(t *testing.T) {
	// A CC or DR from another connection of the peer's leaves this one alone.
	other := cc(0)
	other.Src = 78
	b := newRig(t, Config{}).open(4)
	b.get(other).want("DR 1>78 132").get(dr(78, ours)).want("DC 1>78").get(dr(0, ours)).want("").wantState(open)
	b.take(b.entity.Network(0, entity.Indication{Name: entity.NDataIndication, Peer: "C", Octets: dr(theirs, ours).Append(nil)})).want("DC 1>77").wantState(open)
	// A DR that was sent before the CC arrived is matched by its source.
	newRig(t, Config{}).get(cr(0)).accept().get(dr(theirs, 0)).want("TDISind, DC 0>77").wantState(refwait)
}

func TestConcatenatedTPDUsAreTakenInOrderOrNotAtAll_6_9_2_4_1(t *testing.T) {
	b := newRig(t, Config{}).open(0).send("a")
	damaged := dt(0, "x").Append(ak(0, 1, 0).Append(nil))
	damaged[len(damaged)-1]++
	b.getOctets(damaged).want("").because(reason.WrongChecksum)
	b.get(ak(0, 1, 0), dt(0, "x")).want("AK0/4 FCC{0 0 1}, DT0, TDTind x, AK1/4")
}

func TestChecksumsAreRequiredUnlessAgreedOtherwise_6_17_3(t *testing.T) {
	bare := dt(0, "x")
	bare.Checksum = false
	newRig(t, Config{}).open(4).get(bare).want("").because(reason.NoChecksum)
	if newRig(t, proposing(tpdu.NoChecksum)).open(4).get(bare).want("TDTind x, AK1/4").sent()[0].(tpdu.AK).Checksum {
		t.Error("the AK has a checksum")
	}
	call, answer := cr(0), cc(0)
	call.Checksum, answer.Checksum = false, false
	newRig(t, Config{}).get(call).want("").because(reason.NoChecksum)
	newRig(t, Config{}).connect().get(answer).want("").because(reason.NoChecksum)
}

func TestAnInvalidTPDUGetsAnER_6_22_2_3(t *testing.T) {
	extended, asking := dt(0, "x"), dt(0, "x")
	extended.Format, asking.RequestAck = tpdu.Extended, true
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

func TestAReferenceIsFrozenForL_6_18(t *testing.T) {
	b := newRig(t, Config{References: 1}).open(4).get(dr(theirs, ours))
	b.connect().want("TDISind").because(reason.NoReference)
	b.get(cr(0)).want("DR 0>77 135")
	b.expire(timerL).connect().want("CR").wantState(wfcc)
}

func TestDefaultTimers_12_2_1_1(t *testing.T) {
	const ms = time.Millisecond
	got := Timers{N: 5}.withDefaults(Network{Transit: 100 * ms, Lifetime: 1000 * ms}, announced{ackTime: 200 * ms, inactivity: 10000 * ms})
	// T1 = 100 + 100 + 200 + 10; R = 4 × 410 + 10; L = 1000 + 1000 + 1650 + 200; W = 10000 ÷ 8.
	want := Timers{T1: 410 * ms, L: 3850 * ms, W: 1250 * ms, I: 16000 * ms, N: 5}
	// With no TTR announced, TWR is 2 minutes. TS1 and TS2 are 2 × TTR + 4 × 100.
	want.TTR, want.TWR, want.TS1, want.TS2, want.Idle = 30000*ms, 120000*ms, 60400*ms, 60400*ms, 10000*ms
	if got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
	slow := cc(0)
	slow.AckTime = tpdu.Some[uint16](200)
	if b := newRig(t, Config{}).connect().get(slow).send("x"); b.timers["T1"].deadline != 410*ms {
		t.Errorf("T1 is %v once the CC has announced 200 ms", b.timers["T1"].deadline)
	}
}
