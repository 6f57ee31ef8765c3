package check

import "example.com/tpdu-explorer/core/tpdu"

// A window is what a sender has been granted, worked out afresh from the TPDUs that reached it.
type window struct {
	lower, credit int64
	subsequence   uint16
	sent          int64 // one past the highest DT sent
	granted       int   // the event that last moved it
}

// ahead says how many numbers lie from the lower edge up to one on the wire.
func (w *window) ahead(number uint32, format tpdu.Format) int64 {
	return (int64(number) - w.lower) & int64(format.Modulus()-1)
}

// grant takes an AK unless it is out of sequence (12.2.3.7) or acknowledges what was never sent.
func (w *window) grant(ak tpdu.AK) {
	advance, credit := w.ahead(ak.Next, ak.Format), int64(ak.Credit)
	newer := ak.Subsequence > w.subsequence || ak.Subsequence == w.subsequence && credit >= w.credit
	if advance <= w.sent-w.lower && (advance > 0 || newer) {
		w.lower, w.credit, w.subsequence = w.lower+advance, credit, ak.Subsequence
	}
}

// reject takes an RJ, which may lower the upper edge (11.2.3.2).
func (w *window) reject(rj tpdu.RJ) {
	if advance := w.ahead(rj.Next, rj.Format); advance <= w.sent-w.lower {
		w.lower, w.credit = w.lower+advance, int64(rj.Credit)
	}
}

// credited reports whether a connection on these terms has windows (6.16).
func credited(t tpdu.Terms) bool { return t.Class >= 2 && !t.NoFlowControl }

// admit reports whether a DT is inside the window.
func (w *window) admit(dt tpdu.DT) bool {
	ahead := w.ahead(dt.Number, dt.Format)
	if ahead >= w.credit {
		return false
	}
	w.sent = max(w.sent, w.lower+ahead+1)
	return true
}
