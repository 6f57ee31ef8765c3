package cotp

import (
	"testing"
	"time"

	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/vocab"
)

func TestAReferenceIsFrozenForLongerThanL_6_18_2_3(t *testing.T) {
	b := newRig(t, Config{References: 1, Timers: Timers{L: 3 * time.Second}}).open(4).get(dr(theirs, ours))
	if frozen := b.timers[vocab.TimerL].deadline; frozen != 3010*time.Millisecond {
		t.Errorf("frozen for %v, want L and 10 ms", frozen)
	}
	b.connect().want("TDISind").because(reason.NoReference)
	b.get(cr(0)).want("DR 0>77 135")
	b.expire(timerL).connect().want("CR").wantState(wfcc)
}

func TestAReferenceIsFrozenForLongerThanTWR_6_18_2_2(t *testing.T) {
	config := expediting()
	config.References = 1
	b := overCONS(t, 1, config).after(opened + "DR")
	if frozen := b.timers[vocab.TimerL].deadline; frozen <= b.entity.connections.holder(ours).timers.TWR {
		t.Errorf("frozen for %v", frozen)
	}
	b.connect().want("TDISind").after("L TCONreq").want("CR")
}
