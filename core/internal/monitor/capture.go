package monitor

import (
	"time"

	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// A capture shows what passed one point, and not what arrived, so it proves no rule of the form "after it has received".
// TCP says when something is missing, so there the capture does prove that a TPDU had not arrived. Among datagrams any
// frame may be missing, repeated or out of order, and only what two TPDUs show by contradicting each other is proved.

// maxReordering is the longest time by which one AK of a capture is taken to overtake two others.
const maxReordering = 2 * time.Second

// MissSent notes that the capture lacks some of what the end has sent.
func (e *End) MissSent() {
	e.doubt(rule.Terms)
	e.recovery.unseen = true
}

// MissReceived notes that the capture lacks some of what has been sent to the end.
func (e *End) MissReceived() {
	e.doubt(rule.Sent)
	// What is missing may be an RJ or a repeated CR.
	e.sender.mayGoBack = true
	e.establishment.crPending = e.establishment.crPending || !e.initiator
}

// checkCapturedSubsequence applies the rule of 12.2.3.8.2 where AKs may be missing or overtaken.
func (e *End) checkCapturedSubsequence(v *verdict, g *grant, at time.Duration) {
	r := &e.receiver
	if r.stale(g, at) && r.staleAKs == 1 {
		v.breaksWith(&rule.SubsequenceStays, r.granted.seq, int64(r.granted.subsequence))
	}
}

// stale reports whether an AK has a lower subsequence than one with the same number that was seen long before.
func (r *receiver) stale(g *grant, at time.Duration) bool {
	return g.lower == r.granted.lower && g.subsequence < r.granted.subsequence && at-r.grantedAt > maxReordering
}

// KeepsSendingStaleAKs reports whether the end goes on with AKs that are out of sequence, after it has been proved to.
func (e *End) KeepsSendingStaleAKs() bool { return e.receiver.staleAKs > 2 }

// LacksCredit reports whether no window that has been seen has room for a DT that the end sends.
func (e *End) LacksCredit(dt *tpdu.DT) bool {
	return e.agreed && e.usesCredit() && e.sender.granted && !e.inWindow(e.countOf(dt))
}

// LacksDT gives the first DT that an AK or RJ of the end's acknowledges, and that has not been seen.
func (e *End) LacksDT(w *tpdu.Window) (number int64, lacks bool) {
	r := &e.receiver
	return wrap(r.arrived, e.format()), e.agreed && e.grantIn(w, NoProof).lower > r.arrived
}

// noteMissedCC takes a TPDU of the data transfer phase. If no CC has been seen, the capture lacks it, or the TPDU is of
// an older connection whose start it lacks.
func (e *End) noteMissedCC() {
	if !e.agreed && !e.setting.live() {
		e.MissSent()
	}
}
