package ectp

import (
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/reason"
)

var refusingTC = packet.Packet{Type: packet.TC, F: true}

func TestANodeThatItsOnlyPossibleParentRefusesGivesUpAtOnce_8_2_2(t *testing.T) {
	for role, tree := range map[Role]uint8{LO: twoLevels, LE: oneLevel} {
		r := newRig(t, rigConfig(role))
		flat := cr
		flat.Info.Value.Tree = tree
		r.receive("S", flat, "T-CREATE")
		r.receive("S", hb(0), "S:TJ")
		r.receive("S", refusingTC, "T-LEAVE")
	}
}

func TestASearchThatHearsNobodySaysSo(t *testing.T) {
	r := newRig(t, rigConfig(LE))
	r.receive("S", cr, "T-CREATE")
	for range 1 + r.config.Timers.MRN {
		r.wantWhy(r.Expire(0, timerSearch), reason.ECTPSearchListens)
	}
	r.wantWhy(r.Expire(0, timerSearch), reason.ECTPNoneHeard)
}

func TestASearchSaysWhomItTurnsTo(t *testing.T) {
	r := newRig(t, rigConfig(LE))
	r.receive("S", cr, "T-CREATE")
	r.receive("M", hb(1), "")
	r.receive("S", hb(0), "")
	r.wantWhy(r.Expire(0, timerSearch), reason.ECTPSearchOn)
	r.wantWhy(r.Expire(0, timerSearch), reason.ECTPSearchAwaits)
	for range r.config.Timers.MRN {
		r.wantWhy(r.give("M", refusingTC), reason.ECTPRefused)
		r.wantWhy(r.give("S", refusingTC), reason.ECTPLastRefused)
		r.wantWhy(r.Expire(0, timerSearch), reason.ECTPSearchAgain)
	}
	r.give("M", refusingTC)
	r.give("S", refusingTC)
	r.wantWhy(r.Expire(0, timerSearch), reason.ECTPNoPlace)
}

func TestAnOwnerWhoseTCsNeverArriveIsNotAskedForEver_10_2f(t *testing.T) {
	r := newRig(t, rigConfig(LE))
	r.receive("S", cr, "T-CREATE")
	for range maxSilences {
		r.receive("L", hb(1), "L:TJ")
		r.expire(timerRXT, "L:TJ")
		r.expire(timerRXT, "L:TJ")
		r.wantWhy(r.Expire(0, timerRXT), reason.ECTPLastCandidateSilent)
	}
	r.receive("L", hb(1), "")
	for range r.config.Timers.MRN {
		r.expire(timerSearch, "")
	}
	r.wantWhy(r.Expire(0, timerSearch), reason.ECTPNoneAccepted)
}

func TestAnLOThatHasLostItsParentSendsNoCC(t *testing.T) {
	r := joinedLO(t)
	r.Expire(time.Second, watchParent("L"))
	r.wantWhy(r.Expire(time.Second, timerTCT), reason.ECTPAggregateAlone)
}
