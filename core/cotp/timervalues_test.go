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
