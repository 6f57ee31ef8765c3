package cotp

import (
	"testing"
	"time"

	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

func TestDefaultTimers_12_2_1_1(t *testing.T) {
	const ms = time.Millisecond
	got := Timers{N: 5}.withDefaults(Network{Transit: 100 * ms, Lifetime: 1000 * ms}, announced{ackTime: 200 * ms, inactivity: 10000 * ms})
	// T1 = 100 + 100 + 200 + 10; R = 4 × 410 + 10; L = 1000 + 1000 + 1650 + 200; W = 10000 ÷ 8.
	want := Timers{T1: 410 * ms, L: 3850 * ms, W: 1250 * ms, I: 16000 * ms, N: 5}
	// With no TTR announced, TWR is 2 minutes. TS1 and TS2 are 2 × TTR + 4 × 100.
	want.TTR = 30000 * ms
	want.TWR = 120000 * ms
	want.TS1 = 60400 * ms
	want.TS2 = 60400 * ms
	want.Idle = 10000 * ms
	if got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
	slow := cc(0)
	slow.AckTime = tpdu.Some[uint16](200)
	if b := newRig(t, Config{}).connect().get(slow).send("x"); b.timers[vocab.TimerT1].deadline != 410*ms {
		t.Errorf("T1 is %v once the CC has announced 200 ms", b.timers[vocab.TimerT1].deadline)
	}
}

func TestTheIThatIsAnnouncedIsTheOneThatRuns_12_2_1_1_7(t *testing.T) {
	const ms = time.Millisecond
	for _, own := range []Timers{{}, {AL: 10000 * ms}, {AL: 1234567 * time.Microsecond}, {I: ms / 2}, {I: 5000 * ms}} {
		for _, peersAL := range []uint16{0, 200, 65535} {
			call, answer := cr(0), cc(0)
			call.AckTime = tpdu.Some(peersAL)
			call.Inactivity = tpdu.Some[uint32](16000)
			answer.AckTime = tpdu.Some(peersAL)

			initiator := newRig(t, Config{Timers: own}).connect()
			inCR := initiator.sent()[0].(tpdu.CR).Inactivity.Value
			initiator.get(answer)
			responder := newRig(t, Config{Timers: own}).get(call).accept()
			inCC := responder.sent()[0].(tpdu.CC).Inactivity.Value
			responder.get(ak(0, 4, 0))

			for b, announced := range map[*rig]uint32{initiator: inCR, responder: inCC} {
				if runs := b.timers[vocab.TimerI].deadline; runs != time.Duration(announced)*ms {
					t.Errorf("%+v against an AL of %d ms: announces %d ms, and runs %v", own, peersAL, announced, runs)
				}
			}
		}
	}
}

func TestALIsNoLongerThanCanBeAnnounced_13_3_4(t *testing.T) {
	b := newRig(t, Config{Timers: Timers{AL: time.Hour}}).connect()
	announced := b.sent()[0].(tpdu.CR).AckTime.Value
	if runs := b.get(cc(0)).get(dt(0, "x")).timers[vocab.TimerAL].deadline; announced != 65535 || runs != 65535*time.Millisecond {
		t.Errorf("announces %d ms, and runs %v", announced, runs)
	}
}
