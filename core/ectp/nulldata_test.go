package ectp

import (
	"slices"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/vocab"
)

// restartsNDT reports whether some outputs start NDT afresh.
func restartsNDT(outputs []entity.Output) bool {
	return slices.ContainsFunc(outputs, func(o entity.Output) bool { return o.Kind == entity.StartTimer && o.Timer() == vocab.TimerNDT })
}

func TestEachRDPutsTheNDOffUnlessReceiversBelowAnLOWouldMissIt_8_3(t *testing.T) {
	// The last DT goes at 0 and NDT is 400 ms. With an NFT of 3, a receiver below an LO is left for 800 ms at most.
	for isLO, want := range map[bool][]bool{false: {true, true, true, true}, true: {true, true, false, false}} {
		r := sendingTO(t)
		r.config.Timers.MRN = 9
		lacks15 := ack(15, 1, 0)
		lacks15.Members.Value.Owner = isLO
		var got []bool
		for range want {
			r.now += 200 * time.Millisecond
			r.Expire(r.now, backOff(15))
			outputs := r.give("P", lacks15)
			r.want(outputs, "children:RD 15")
			got = append(got, restartsNDT(outputs))
		}
		if !slices.Equal(got, want) {
			t.Errorf("with an LO %t: got %v, want %v", isLO, got, want)
		}
		if isLO {
			r.wantWhy(r.Expire(r.now, timerNDT), reason.ECTPOnlyRepairs)
		}
	}
}

func TestAnNDSpeaksOfTheLastDTOnlyIfThereHasBeenOne(t *testing.T) {
	r := newRig(t, rigConfig(TO))
	r.Create(0)
	r.expire(timerCCT, "T-CREATE.confirm")
	r.wantWhy(r.Expire(0, timerNDT), reason.ECTPNoDataYet)
	r.want(r.Send(0, []byte("a")), "all:DT 15")
	r.wantWhy(r.Expire(0, timerNDT), reason.ECTPNullData)
}

func TestATerminationThatEndsAPauseSaysSoBeforeTheNextDT_8_5(t *testing.T) {
	r := sendingTO(t)
	r.want(r.SetPaused(0, true), "all:ND F")
	r.want(r.Send(0, []byte("c")), "")
	r.want(r.Terminate(0, false), "all:ND, all:DT 17")
}
