package monitor

import (
	"time"

	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// A receiver is the DTs that have reached an end, and the window that its AKs and RJs have given.
type receiver struct {
	// The DTs below arrived have all come within a window that was once granted, so the end may acknowledge them.
	// Those below taken came within the window of the moment, so it must have kept them.
	arrived, taken int64
	// early has the DTs of class 4 that have come beyond a gap.
	early map[int64]bool
	dtSeq int

	granted grant
	// grantedAt is when the number and subsequence of granted were first seen.
	grantedAt time.Duration
	// highestUpper and highestCredit are the most that the end has ever granted.
	highestUpper, highestCredit int64
	// staleAKs counts the AKs of a capture that are out of sequence, and too late to have been merely overtaken.
	staleAKs int
}

func (r *receiver) grant(g grant) {
	r.granted = g
	r.taken = max(r.taken, g.lower)
	r.highestUpper = max(r.highestUpper, g.upper())
	r.highestCredit = max(r.highestCredit, g.credit)
}

// receiveDT takes a DT. Classes 0 to 3 trust their network to keep DTs in order, so there a gap is a protocol error.
func (e *End) receiveDT(dt *tpdu.DT, t *Passage) bool {
	if !e.agreed || !e.numbersDTs() {
		return true
	}
	r := &e.receiver
	count := nearest(dt.Number, r.taken, e.format())
	r.dtSeq = t.Seq
	if e.usesCredit() && count >= r.highestUpper && e.setting.live() {
		return false
	}
	if count > r.arrived && !e.is(rule.Class4) {
		return false
	}
	if len(r.early) == maxEarlyInCapture && !e.setting.live() {
		clear(r.early)
		r.arrived = max(r.arrived, count)
	}
	r.noteArrival(count)

	inWindow := !e.usesCredit() || count < r.granted.upper()
	repeated := count < r.granted.lower && count >= r.granted.lower-r.highestCredit
	switch {
	case count == r.taken && inWindow:
		r.taken++
		if dt.RequestAck {
			e.owe(requestedAK, t, 0)
		}
		if e.establishment.ackTime.Present {
			e.owe(timelyAK, t, count)
		}
	case repeated || !inWindow:
		e.owe(windowAK, t, 0)
	}
	if !e.setting.live() {
		r.taken = max(r.taken, r.arrived)
	}
	return count >= 0 && (count >= r.arrived-1 || !e.is(rule.Class2)) || e.is(rule.Class4)
}

// maxEarlyInCapture is how many DTs beyond a gap a capture remembers, before it takes the gap for filled unseen.
const maxEarlyInCapture = 256

func (r *receiver) noteArrival(count int64) {
	if count > r.arrived {
		if r.early == nil {
			r.early = map[int64]bool{}
		}
		r.early[count] = true
	}
	if count != r.arrived {
		return
	}
	r.arrived++
	for len(r.early) > 0 && r.early[r.arrived] {
		delete(r.early, r.arrived)
		r.arrived++
	}
}

// grantIn gives the window of an AK or RJ that the end sends.
func (e *End) grantIn(w *tpdu.Window, seq int) grant {
	r := &e.receiver
	lower := between(w.Next, r.granted.lower, max(r.arrived, r.granted.lower), e.format())
	return grant{lower: lower, credit: int64(w.Credit), seq: seq}
}

// checkAcknowledgement requires that an AK or RJ acknowledge only what has arrived, and take nothing back.
func (e *End) checkAcknowledgement(v *verdict, w *tpdu.Window) {
	r := &e.receiver
	lower := e.grantIn(w, NoProof).lower
	if lower > r.arrived || lower < 0 {
		v.breaksWith(&rule.AckOnlyReceived, r.dtSeq, wrap(r.arrived, e.format()))
	}
	if lower < r.granted.lower {
		v.breaksWith(&rule.AckNeverLower, r.granted.seq, wrap(r.granted.lower, e.format()))
	}
	if lower < r.taken && e.recovery.owesRJ {
		v.breaksWith(&rule.RJNamesNextDT, r.dtSeq, wrap(r.taken, e.format()))
	}
	if int(w.Credit) != tpdu.Normal.MaxCredit() {
		v.breaks(&rule.Class1Credit, NoProof)
	}
}

// checkAK judges an AK. Only class 4 may lower the upper edge with one, and it then needs a subsequence number.
func (e *End) checkAK(v *verdict, ak *tpdu.AK, at time.Duration) {
	e.checkAcknowledgement(v, &ak.Window)
	r := &e.receiver
	g := e.grantIn(&ak.Window, NoProof)
	g.subsequence = ak.Subsequence
	if g.upper() < r.granted.upper() {
		v.breaks(&rule.UpperEdgeStays, r.granted.seq)
	}
	if e.setting.live() {
		e.checkSubsequence(v, &g)
	} else {
		e.checkCapturedSubsequence(v, &g, at)
	}
	for _, block := range ak.Selective {
		if !e.holds(block, g.lower) {
			v.breaks(&rule.SelectOnlyHeld, r.dtSeq)
		}
	}
	if ak.Confirmation.Present && !e.confirms(&ak.Confirmation.Value) {
		v.breaks(&rule.ConfirmLastAK, e.sender.window.seq)
	}
	owed := e.debts.find(timelyAK)
	if owed != nil && owed.overdue(at) && g.lower > owed.value {
		v.breaksWith(&rule.AckInTime, owed.seq, wrap(owed.value, e.format()))
	}
}

// checkSubsequence requires 0 with a new number, one more when only the credit falls, and otherwise the same (12.2.3.8.2).
// An AK that found no network connection has not been seen, so after a failure the subsequence may run ahead.
func (e *End) checkSubsequence(v *verdict, g *grant) {
	last := &e.receiver.granted
	var due uint16
	if g.lower == last.lower {
		due = last.subsequence
		if g.credit < last.credit {
			due++
		}
	}
	if g.subsequence < due || g.subsequence > due && !e.recovery.unseen {
		v.breaksWith(&rule.Subsequence, last.seq, int64(due))
	}
}

// holds reports whether a block of a selective acknowledgement lies beyond the lower edge, and has only DTs that have arrived.
func (e *End) holds(block tpdu.Block, lower int64) bool {
	r := &e.receiver
	first := nearest(block.First, lower, e.format())
	last := nearest(block.Last, lower, e.format())
	if first < lower || last < first {
		return false
	}
	for count := max(first, r.arrived); count <= last; count++ {
		if !r.early[count] {
			return false
		}
	}
	return true
}

// confirms reports whether a flow control confirmation repeats the last AK that the end has accepted (12.2.3.9).
func (e *End) confirms(c *tpdu.Confirmation) bool {
	w := &e.sender.window
	return int64(c.LowerEdge) == wrap(w.lower, e.format()) && c.Subsequence == w.subsequence && int64(c.Credit) == w.credit
}

func (e *End) recordAK(ak *tpdu.AK, t *Passage) {
	r := &e.receiver
	g := e.grantIn(&ak.Window, t.Seq)
	g.subsequence = ak.Subsequence
	if r.stale(&g, t.At) {
		r.staleAKs++
	}
	overtaken := e.is(rule.Class4) && !e.setting.live() && g.precedes(&r.granted)
	if overtaken {
		return
	}
	if g.lower != r.granted.lower || g.subsequence != r.granted.subsequence {
		r.grantedAt = t.At
	}
	r.staleAKs = 0
	e.recordGrant(g)
}

func (e *End) recordRJ(rj *tpdu.RJ, t *Passage) {
	e.recordGrant(e.grantIn(&rj.Window, t.Seq))
	e.recovery.owesRJ = false
	e.recovery.pending = false
}

// recordGrant takes the window of an AK or RJ. In a capture it also stands for the DTs below it that were missed.
func (e *End) recordGrant(g grant) {
	r := &e.receiver
	r.grant(g)
	if g.lower > r.arrived {
		for count := range r.early {
			if count < g.lower {
				delete(r.early, count)
			}
		}
		r.arrived = g.lower - 1
		r.noteArrival(r.arrived)
	}
	e.debts.pay(requestedAK)
	e.debts.pay(windowAK)
	if owed := e.debts.find(timelyAK); owed != nil && g.lower > owed.value {
		e.debts.pay(timelyAK)
	}
}
