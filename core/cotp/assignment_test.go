package cotp

import (
	"slices"
	"testing"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/vocab"
)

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
		b := overCONS(t, c.first, expediting()).after(c.words)
		b.class = c.second
		b.entity.config.Alternatives = 0
		b.connect().want(map[bool]string{true: "CR", false: "NCONreq"}[c.shares])
	}
	config := expediting()
	config.NoMultiplexing = true
	overCONS(t, 2, config).after(opened).connect().want("NCONreq")
}

func TestOnlyItsOwnerLetsAnIdleNetworkConnectionGo_6_1_1_3(t *testing.T) {
	overCONS(t, 2, expediting()).after(opened + "DR idle").want("NDISreq")
	if b := overCONS(t, 2, expediting()).after("CR TCONresp DR"); len(b.timers) > 0 {
		t.Error(b.timers)
	}
	if b := overCONS(t, 2, expediting()).after(opened + "DR TCONreq"); b.timers[vocab.TimerIdle].deadline != 0 {
		t.Error("it is in use again")
	}
}

func TestSplittingUsesEachNetworkConnectionInTurn_6_23(t *testing.T) {
	b := overCONS(t, 4, expediting()).after(opened + "split NCONconf")
	used := []entity.NC{b.lastTransmit().NC}
	for range 3 {
		used = append(used, b.after("TDTreq").lastTransmit().NC)
	}
	used = append(used, b.after("NDISind").want("").after("TDTreq").lastTransmit().NC)
	if !slices.Equal(used, []entity.NC{2, 1, 2, 1, 1}) {
		t.Error(used)
	}
	overCONS(t, 3, expediting()).after(opened + "split").want("").because(reason.CannotSplit)
	// A responder that is left without any finds one itself in the end.
	overCONS(t, 4, Config{}).after("CR TCONresp AK TDTreq NDISind T1 T1").want("").after("T1").want("NCONreq")
}
