package cotp

import (
	"testing"
	"time"

	"example.com/tpdu-explorer/core/tpdu"
)

func TestBothEndsGiveTheTermsThatTheCCSelected(t *testing.T) {
	const ms = time.Millisecond
	proposed := Options{Extended: true, Additional: tpdu.Expedited | tpdu.SelectiveAck}
	initiator := overCONS(t, 4, Config{Size: 2048, Propose: proposed, Timers: Timers{AL: 5 * ms}})
	responder := overCONS(t, 4, Config{Size: 512, Decline: Options{Additional: tpdu.Expedited}, Timers: Timers{AL: 30 * ms}})
	responder.get(initiator.connect().nconf().sent()...)
	initiator.get(responder.accept().sent()...)

	want := tpdu.Terms{Class: 4, Format: tpdu.Extended, Options: tpdu.SelectiveAck, Size: 512}
	// T1 is 100 ms each way, the time that the other end may take to acknowledge, and 10 ms.
	for end, t1 := range map[*rig]time.Duration{initiator: 240 * ms, responder: 215 * ms} {
		terms, timers, ok := end.entity.Terms(ours)
		if terms != want || timers.T1 != t1 || timers.N != 8 || !ok {
			t.Errorf("got %+v, %+v, %t; want %+v and a T1 of %v", terms, timers, ok, want, t1)
		}
	}
}

func TestTheTermsHaveTheClassThatWasSelected(t *testing.T) {
	b := overCONS(t, 4, expediting()).after("TCONreq NCONconf CC2")
	if terms, _, _ := b.entity.Terms(ours); terms != (tpdu.Terms{Class: 2, Options: tpdu.Expedited, Size: 128}) {
		t.Errorf("got %+v", terms)
	}
}

func TestThereAreTermsOnlyFromTheCCUntilTheConnectionEnds(t *testing.T) {
	for words, want := range map[string]bool{
		"":                          false,
		"TCONreq NCONconf":          false,
		"TCONreq NCONconf CC-large": false,
		"CR":                        false,
		"CR TCONresp":               true,
		opened:                      true,
		opened + "TDISreq":          true,
		opened + "TDISreq DC":       false,
		opened + "DR":               false,
	} {
		for class := 1; class <= 4; class++ {
			b := overCONS(t, class, expediting()).after(words)
			if _, _, ok := b.entity.Terms(ours); ok != want {
				t.Errorf("class %d after %q: got %t", class, words, ok)
			}
		}
	}
}
