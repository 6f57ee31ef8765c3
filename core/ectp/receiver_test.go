package ectp

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// admittedLate gives a receiver whose user has joined, and that has no parent yet. The ISN is 1.
func admittedLate(t testing.TB) *rig {
	t.Helper()
	r := newRig(t, rigConfig(LE))
	r.want(r.Join(0), "S:JR")
	r.receive("S", jc(1), "T-JOIN.confirm")
	return r
}

func jc(isn packet.Number) packet.Packet {
	return packet.Packet{Type: packet.JC, Number: isn, Info: tpdu.Some(rigInfo)}
}

// whole is a DT that ends its TSDU, and has its own number as its data.
func whole(n packet.Number) packet.Packet {
	return packet.Packet{Type: packet.DT, Number: n, F: true, Data: fmt.Append(nil, n)}
}

func TestALateJoinerDeliversWhatItReceivedBeforeItHadAParent_8_3(t *testing.T) {
	r := admittedLate(t)
	r.receive("S", whole(5), "")
	r.receive("S", whole(4), "")
	r.receive("S", whole(7), "")
	r.receive("L", hb(1), "L:TJ")
	tc := acceptingTC(1)
	tc.Number = 8
	r.receive("L", tc, "T-DATA 4, T-DATA 5, T-REPORT, T-DATA 7")
}

func TestAReceiverDeliversAllThatItHoldsHoweverItsPartEnds_8_3(t *testing.T) {
	const held = "T-DATA 1, T-REPORT, T-DATA 3"
	for want, end := range map[string]func(r *rig) []entity.Output{
		held + ", T-REPORT, T-TERMINATE": func(r *rig) []entity.Output { return r.give("S", packet.Packet{Type: packet.CT, Number: 4}) },
		held + ", T-TERMINATE":           func(r *rig) []entity.Output { return r.Expire(time.Hour, watchTop("S")) },
		held:                             func(r *rig) []entity.Output { return r.Leave(0) },
	} {
		r := admittedLate(t)
		r.receive("S", whole(1), "")
		r.receive("S", whole(3), "")
		r.want(end(r), want)
	}

	r := joinedLE(t, 7)
	r.receive("S", whole(2), "")
	r.receive("L", packet.Packet{Type: packet.LR}, "T-REPORT, T-DATA 2, T-LEAVE")
}

func TestAPacketThatIsNotNeededIsExplainedByItsOwnCause(t *testing.T) {
	r := admittedLate(t)
	r.receive("S", whole(4), "")
	r.receive("S", whole(6), "")
	r.receive("L", hb(1), "L:TJ")
	tc := acceptingTC(1)
	tc.Number = 6
	r.receive("L", tc, "T-DATA 4, T-REPORT, T-DATA 6")

	rd := whole(4)
	rd.Type = packet.RD
	r.wantWhy(r.give("S", whole(3)), reason.ECTPBeforeStart)
	r.wantWhy(r.give("S", whole(4)), reason.ECTPDuplicateDT)
	r.wantWhy(r.give("L", rd), reason.ECTPDuplicate)
	r.wantWhy(r.give("S", whole(5)), reason.ECTPTooLate)
}

func TestAStragglerFromBeforeTheISNDoesNotStartAStream(t *testing.T) {
	r := newRig(t, rigConfig(LE))
	r.Join(0)
	r.give("S", jc(10))
	r.wantWhy(r.give("S", whole(9)), reason.ECTPBeforeStart)
	r.want(r.Leave(0), "")
}

func TestOnlyAWholeTSDUIsCalledComplete(t *testing.T) {
	r := joinedLE(t, 7)
	for _, p := range []packet.Packet{dt(1), whole(3), whole(4), dt(5)} {
		r.give("S", p)
	}
	var got []entity.Why
	for _, o := range r.give("S", packet.Packet{Type: packet.CT, F: true, Number: 5}) {
		if o.Kind == entity.Indicate && o.Primitive() == vocab.TDataIndication {
			got = append(got, o.Why)
		}
	}
	want := []entity.Why{reason.ECTPDeliverPart, reason.ECTPDeliverEnd, reason.ECTPDeliver, reason.ECTPDeliverPart}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestABitmapOfMoreThanSevenWordsIsUsedAsFarAsItsValidLengthReaches_9_2_1(t *testing.T) {
	r := newRig(t, rigConfig(LE))
	wide := cr
	wide.Info.Value.Words = 8
	r.receive("S", wide, "T-CREATE")
	r.receive("L", hb(1), "L:TJ")
	r.receive("L", acceptingTC(1), "L:CC")
	r.receive("S", dt(256), "L:ACK 1 "+strings.Repeat("0", 255))
}

func TestALateJoinerBelievesNoNumberFarBehindItsFirstPacket(t *testing.T) {
	r := admittedLate(t)
	r.receive("S", whole(1<<30), "")
	r.wantWhy(r.give("S", whole(1)), reason.ECTPInvalid)
	r.receive("L", hb(1), "L:TJ")
	r.receive("L", acceptingTC(1), "")
	if gap := r.receiver.high - r.receiver.next; gap != maxAhead {
		t.Errorf("its stream begins %d packets back", gap)
	}
}
