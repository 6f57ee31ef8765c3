package cotp

import (
	"testing"
	"time"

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

func TestAnEDIsDeliveredOnceAcrossAResynchronization(t *testing.T) {
	for class, want := range map[int]string{1: "EA0", 2: "TEXind x, EA0", 3: "EA0"} {
		overCONS(t, class, expediting()).after(opened + "ED ED").want(want)
	}
}
