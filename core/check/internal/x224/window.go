package x224

import "example.com/tpdu-explorer/core/tpdu"

// A window is what a sender has been granted, worked out afresh from the TPDUs that reached it.
// It counts DTs from zero, and does not wrap as the numbers on the wire do.
type window struct {
	lower, credit int64
	subsequence   uint16
	// sent is one past the highest DT that has been sent.
	sent int64
	// grantSeq is the event that last moved the window.
	grantSeq int
}

// usesCredit reports whether a connection on these terms has explicit flow control, and so has windows (6.16).
func usesCredit(t tpdu.Terms) bool { return t.Class >= 2 && !t.NoFlowControl }

// numbersDTs reports whether a connection on these terms uses the number field of its DTs.
func numbersDTs(t tpdu.Terms) bool { return t.Class != 0 && !t.NoFlowControl }

// distance says how many numbers lie from a count of DTs up to a number on the wire, going forwards.
func distance(from int64, number uint32, format tpdu.Format) int64 {
	return (int64(number) - from) & int64(format.Modulus()-1)
}

// applyAK takes an AK unless it is out of sequence (12.2.3.7) or acknowledges what was never sent.
func (w *window) applyAK(ak tpdu.AK) {
	lower := w.lower + distance(w.lower, ak.Next, ak.Format)
	if lower > w.sent || !w.inSequence(lower, &ak) {
		return
	}
	w.lower = lower
	w.credit = int64(ak.Credit)
	w.subsequence = ak.Subsequence
}

// inSequence reports whether an AK with this lower edge is no older than the last. AKs are ordered by their lower
// edge, then by their subsequence number, and then by their credit (12.2.3.7).
func (w *window) inSequence(lower int64, ak *tpdu.AK) bool {
	switch {
	case lower != w.lower:
		return lower > w.lower
	case ak.Subsequence != w.subsequence:
		return ak.Subsequence > w.subsequence
	default:
		return int64(ak.Credit) >= w.credit
	}
}

// applyRJ takes an RJ, which may lower the upper edge (11.2.3.2), unless it acknowledges what was never sent.
func (w *window) applyRJ(rj tpdu.RJ) {
	lower := w.lower + distance(w.lower, rj.Next, rj.Format)
	if lower > w.sent {
		return
	}
	w.lower = lower
	w.credit = int64(rj.Credit)
}

// contains reports whether a DT is inside the window.
func (w *window) contains(dt *tpdu.DT) bool {
	return distance(w.lower, dt.Number, dt.Format) < w.credit
}

// recordDT takes a DT that has been sent inside the window.
func (w *window) recordDT(dt *tpdu.DT) {
	w.sent = max(w.sent, w.lower+distance(w.lower, dt.Number, dt.Format)+1)
}
