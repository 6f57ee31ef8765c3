package cotp

import (
	"testing"

	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/vocab"
)

func TestAReferenceIsFrozenForL_6_18(t *testing.T) {
	b := newRig(t, Config{References: 1}).open(4).get(dr(theirs, ours))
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
