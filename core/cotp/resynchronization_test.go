package cotp

import (
	"testing"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

func TestTTRAndTWR_6_12_4(t *testing.T) {
	config := expediting()
	config.Timers.TTR = 2500 * time.Millisecond
	cr := overCONS(t, 3, config).connect().nconf().sent()[0].(tpdu.CR)
	// TWR must exceed the 3 s announced, plus 100 ms each for the disconnect and a TPDU.
	if twr := overCONS(t, 3, Config{}).get(cr).ndis().timers[vocab.TimerTWR].deadline; cr.Reassignment.Value != 3 || twr <= 3200*time.Millisecond || twr > 5*time.Second {
		t.Errorf("announced %v, waits %v", cr.Reassignment, twr)
	}
	if twr := overCONS(t, 3, Config{}).after("CR NDISind").timers[vocab.TimerTWR].deadline; twr != 2*time.Minute {
		t.Errorf("waits %v by default", twr)
	}
	overCONS(t, 3, config).after(opened + "NRSTind TTR TWR").want("TDISind, NDISreq").wantRunning("L")
}

// reports lists the warnings that the last input caused.
func (b *rig) reports() (names vocab.Finding) {
	for _, o := range b.last {
		if o.Kind == entity.Report {
			names += vocab.Finding(o.Name)
		}
	}
	return names
}

// The rig's network takes 100 ms, so a disconnection and a TPDU take 200 ms.
func TestATTROrTWROutsideItsBoundsIsReported_6_12_4(t *testing.T) {
	const ms = time.Millisecond
	for _, c := range []struct {
		class int
		ttr   time.Duration
		want  vocab.Finding
	}{
		{1, 0, ""}, {1, 119800 * ms, ""}, {2, time.Hour, ""},
		{1, 119801 * ms, finding.TTRTooLong}, {3, time.Hour, finding.TTRTooLong},
	} {
		if got := overCONS(t, c.class, Config{Timers: Timers{TTR: c.ttr}}).connect().reports(); got != c.want {
			t.Errorf("%+v: reports %q", c, got)
		}
	}
	five, none := tpdu.Some[uint16](5), tpdu.Optional[uint16]{}
	for _, c := range []struct {
		class int
		ttr   tpdu.Optional[uint16]
		twr   time.Duration
		want  vocab.Finding
	}{
		{1, five, 0, ""}, {1, five, 5201 * ms, ""}, {3, none, 0, ""}, {2, none, ms, ""},
		{1, five, 5200 * ms, finding.TWRTooShort}, {3, none, time.Minute, finding.TWRNotDefault},
	} {
		call := tpdu.CR{Connect: connectAs(c.class, 0)}
		call.Reassignment = c.ttr
		if got := overCONS(t, c.class, Config{Timers: Timers{TWR: c.twr}}).get(call).reports(); got != c.want {
			t.Errorf("%+v: reports %q", c, got)
		}
	}
}

func TestATTROfZeroMeansNoReassignment_6_12_4(t *testing.T) {
	for _, class := range []int{1, 3} {
		b := overCONS(t, class, expediting()).after("no-TTR TCONreq NCONconf")
		if ttr := b.sent()[0].(tpdu.CR).Reassignment; ttr != tpdu.Some[uint16](0) {
			t.Errorf("announces %v", ttr)
		}
		// A reset leaves the network connection, and is mended (6.14.4.1 b).
		b.after("CC NRSTind TTR RJ").wantRunning("").wantState(open)
		b.ndis().want("TDISind").wantRunning("L").wantState(closed)
	}
}

func TestAnEDIsDeliveredOnceAcrossAResynchronization(t *testing.T) {
	for class, want := range map[int]string{1: "EA0", 2: "TEXind x, EA0", 3: "EA0"} {
		overCONS(t, class, expediting()).after(opened + "ED ED").want(want)
	}
}
