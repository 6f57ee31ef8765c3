package ectp

import (
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/reason"
)

var nd = packet.Packet{Type: packet.ND, Number: 1}

// thaw lets the time of the freeze pass.
func (r *rig) thaw() {
	r.now += r.config.Timers.Longest()
	r.expire(timerFrozen, "")
}

func TestAReceiverThatMissesTheCROfASecondConnectionJoinsLate_8_6(t *testing.T) {
	r := joinedLE(t, 7)
	r.receive("S", whole(1), "T-DATA 1")
	r.receive("S", packet.Packet{Type: packet.CT, Number: 1}, "T-TERMINATE")
	r.thaw()
	r.wantWhy(r.give("S", hb(0)), reason.ECTPMissedCR)
	r.receive("S", jc(2), "T-JOIN.confirm")
}

func TestAnEjectedReceiverStaysOutUntilItHasHeardOfTheEnd_8_7_2(t *testing.T) {
	r := joinedLE(t, 7)
	r.receive("L", packet.Packet{Type: packet.LR}, "T-LEAVE")
	r.now += time.Second
	r.receive("S", nd, "")
	r.now += time.Second
	r.expire(timerFrozen, "")
	r.receive("S", nd, "")
	r.receive("S", packet.Packet{Type: packet.CT}, "")
	r.receive("S", nd, "S:JR")
}

func TestAReceiverThatHasLostTheTOLearnsFromTheJCWhetherTheConnectionIsNew(t *testing.T) {
	for isn, want := range map[packet.Number]string{1: "", 2: "T-JOIN.confirm"} {
		r := joinedLE(t, 7)
		r.receive("S", whole(1), "T-DATA 1")
		r.now += time.Minute
		r.expire(watchTop("S"), "T-TERMINATE")
		r.thaw()
		r.wantWhy(r.give("S", nd), reason.ECTPHearsAgain)
		r.receive("S", jc(isn), want)
		r.receive("S", nd, "")
	}
}

func TestAJoinThatFoundNoTOKeepsTheNodeOutOfNoLaterConnection(t *testing.T) {
	for heard, want := range map[bool]string{false: "S:JR", true: ""} {
		r := newRig(t, rigConfig(LE))
		r.want(r.Join(0), "S:JR")
		for _, then := range []string{"S:JR", "S:JR", "T-LEAVE"} {
			r.now += r.config.Timers.RXT
			if heard {
				r.give("S", nd)
			}
			r.expire(timerRXT, then)
		}
		r.now += time.Second
		r.receive("S", nd, "")
		r.expire(timerFrozen, "")
		r.receive("S", nd, want)
	}
}
